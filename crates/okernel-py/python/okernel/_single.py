"""The questions about one polygon."""

from __future__ import annotations

import numpy as np
import shapely

from . import _inputs, _native
from ._angle import Angle
from ._inputs import AngleLike, Crs, Orientations, Range
from ._results import Curve, Interval, Kernel, Margin, Optimum, Path, Sweep

FINEST_STEP = 1e-4


def sweep(
    polygon: object,
    orientations: Orientations = (0, 90),
    margin: float | None = None,
    within: Range | None = None,
    *,
    crs: Crs = "auto",
) -> Sweep:
    """Finds every angle with a kernel, and the angles of greatest and least area and perimeter.

    `margin` also asks for the angle whose least area within ± so many degrees is greatest.
    `within` restricts all answers to the angles from its first counterclockwise to its second.
    """
    question = _inputs.sweep_question(orientations, margin, within)
    nonempty, whole, optima, safe, _ = _inputs.answer(polygon, crs, question)
    max_area, min_area, max_perimeter, min_perimeter = (
        best and Optimum(best[0], Angle(best[1]), *best[2:5], shapely.from_wkb(best[5]))
        for best in optima
    )
    return Sweep(
        _intervals(nonempty),
        _intervals(whole),
        max_area,
        min_area,
        max_perimeter,
        min_perimeter,
        safe and Margin(safe[0], Angle(safe[1]), safe[2], shapely.from_wkb(safe[3])),
    )


def kernel(
    polygon: object,
    angle: AngleLike = 0,
    orientations: Orientations = (0, 90),
    *,
    crs: Crs = "auto",
) -> Kernel:
    """The kernel with the orientations turned by `angle`."""
    question = _native.Question.kernel(_inputs.exact_set(orientations), _inputs.turn(angle))
    return _kernel(*_inputs.answer(polygon, crs, question))


def classical_kernel(polygon: object, *, crs: Crs = "auto") -> Kernel:
    """The points that see all of the polygon along straight lines."""
    question = _native.Question.kernel(None, _inputs.exact(0))
    return _kernel(*_inputs.answer(polygon, crs, question))


def angles_from(
    polygon: object,
    point: object,
    orientations: Orientations = (0, 90),
    within: Range | None = None,
    *,
    crs: Crs = "auto",
) -> list[Interval]:
    """The angles at which `point`, a pair or a Shapely point of the polygon, is in the kernel."""
    question = _inputs.sweep_question(orientations, None, within, _inputs.point(point, "point"))
    return _intervals(_inputs.answer(polygon, crs, question)[-1])


def path(
    polygon: object,
    start: object,
    end: object,
    angle: AngleLike = 0,
    orientations: Orientations = (0, 90),
    *,
    crs: Crs = "auto",
) -> Path | None:
    """The shortest path that is monotone in each orientation turned by `angle`, or `None`."""
    ends = [_inputs.point(start, "start"), _inputs.point(end, "end")]
    question = _native.Question.path(_inputs.exact_set(orientations), _inputs.turn(angle), ends)
    found = _inputs.answer(polygon, crs, question)
    return found and Path(found[0], shapely.from_wkb(found[1]), found[2])


def curve(
    polygon: object, orientations: Orientations = (0, 90), step: float = 0.25, *, crs: Crs = "auto"
) -> Curve:
    """Area and perimeter against the angle, for plotting. Both are 0 where there is no kernel.

    It has both sides of every jump, and between jumps a sample at least every `step` degrees.
    """
    with _inputs.naming("step"):
        if not float(step) >= FINEST_STEP:
            raise ValueError(f"{step} is not at least {FINEST_STEP} degrees")
    samples = _inputs.polygon(polygon, crs).curve(_inputs.exact_set(orientations), float(step))
    angle, area, perimeter = np.array(samples).T.copy()
    # Rounding could swap the ends of cells that are narrower than a float resolves.
    return Curve(np.maximum.accumulate(angle.clip(-90, 90)), area, perimeter)


def _intervals(ends: list[list[_native.ExactAngle]]) -> list[Interval]:
    return [Interval(Angle(start), Angle(end)) for start, end in ends]


def _kernel(area: float, perimeter: float, components: int, wkb: bytes) -> Kernel:
    return Kernel(area, perimeter, components, shapely.from_wkb(wkb))

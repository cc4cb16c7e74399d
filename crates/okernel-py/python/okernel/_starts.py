"""What one start reaches, and the fewest starts that reach everything."""

from __future__ import annotations

import json
from collections.abc import Iterable

import shapely
from shapely.geometry import shape

from . import _inputs, _native
from ._angle import Angle
from ._inputs import AngleLike, Crs, Orientations, Progress
from ._results import Cover, Reach, Start


def reach(
    polygon: object,
    start: object = None,
    angle: AngleLike = 0,
    orientations: Orientations = (0, 90),
    *,
    crs: Crs = "auto",
    progress: Progress = None,
) -> Reach:
    """All that monotone paths reach from `start`, or without one from the start that does best.

    During a long search, `progress` is called with the share of the most work that is done.
    """
    point = None if start is None else _inputs.point(start, "start")
    question = _native.Question.reach(_inputs.exact_set(orientations), _inputs.turn(angle), point)
    turn, at, area, region, room, exact = _inputs.answer(polygon, crs, question, progress)
    return Reach(
        Angle(turn),
        shapely.Point(at),
        area,
        shapely.from_wkb(region),
        None if room is None else shapely.from_wkb(room),
        exact,
    )


def cover(
    polygon: object,
    starts: Iterable[object] = (),
    angle: AngleLike = 0,
    orientations: Orientations = (0, 90),
    *,
    crs: Crs = "auto",
    progress: Progress = None,
) -> Cover:
    """The fewest starts that together reach all of the polygon. The given `starts` are kept.

    During a long search, `progress` is called with the share of the allowed work that is spent.
    """
    with _inputs.naming("starts"):
        listed = list(getattr(starts, "geoms", starts))
    points = [_inputs.point(start, f"starts[{index}]") for index, start in enumerate(listed)]
    question = _native.Question.cover(_inputs.exact_set(orientations), _inputs.turn(angle), points)
    turn, text = _inputs.answer(polygon, crs, question, progress)
    record = json.loads(text)
    found = [
        Start(
            shapely.Point(start["point"]),
            shape(start["room"]),
            start["exact"],
            float(start["area"]),
            float(start["total"]),
        )
        for start in record["starts"]
    ]
    goals = shapely.MultiPoint(record["goals"])
    return Cover(Angle(turn), record["count"], record["at_least"], goals, found)

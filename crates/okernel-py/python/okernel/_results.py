"""The answers. Their fields have the names that the command's JSON gives them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from ._angle import Angle


class Interval(NamedTuple):
    """A closed range of angles, or a single angle if the ends are the same."""

    start: Angle
    end: Angle

    def __repr__(self) -> str:
        return f"({self.start}, {self.end})"


@dataclass(frozen=True)
class Optimum:
    """A greatest or least area or perimeter, right to 1e-9 of the polygon's own."""

    value: float
    angle: Angle
    attained: bool
    """If false, the value is a limit that kernels beside the angle come arbitrarily close to."""
    isolated: bool
    """Whether the value holds at this exact angle alone."""
    direction: str | None
    """The angle as `dx:dy`, where rounded degrees may miss it."""
    kernel: BaseGeometry = field(repr=False)
    """The kernel at the angle, or the limiting shape if the value is not attained."""


@dataclass(frozen=True)
class Margin:
    """The best angle for a heading that may be off by `degrees` on either side."""

    degrees: float
    angle: Angle
    area: float
    """The least area at any angle of that window."""
    kernel: BaseGeometry = field(repr=False)
    """The kernel at the angle itself."""


@dataclass(frozen=True, repr=False)
class Sweep:
    """All that is known over all angles. The optima are `None` if there is never a kernel."""

    nonempty: list[Interval]
    """The angles at which there is a kernel, if only a point."""
    whole: list[Interval]
    """The angles at which the kernel is the whole polygon."""
    max_area: Optimum | None
    min_area: Optimum | None
    max_perimeter: Optimum | None
    min_perimeter: Optimum | None
    margin: Margin | None
    """`None` unless a margin was asked for and some window has a kernel throughout."""

    def __repr__(self) -> str:
        lines = (f"    {name}={value!r},\n" for name, value in vars(self).items())
        return f"Sweep(\n{''.join(lines)})"


@dataclass(frozen=True)
class Kernel:
    """A kernel at one angle. It may be empty, a point or a line, and have several parts."""

    area: float
    perimeter: float
    components: int
    geometry: BaseGeometry

    @property
    def __geo_interface__(self) -> dict[str, object]:
        return dict(self.geometry.__geo_interface__)


@dataclass(frozen=True)
class Path:
    """A monotone path, which bends only at vertices."""

    length: float
    geometry: BaseGeometry
    shortest: bool = False
    """Whether it is known to be the shortest. Only among 20,000 vertices or more may it not be."""

    @property
    def __geo_interface__(self) -> dict[str, object]:
        return dict(self.geometry.__geo_interface__)


@dataclass(frozen=True)
class Reach:
    """What one start reaches. It may have holes, and whiskers, which are lines."""

    angle: Angle
    start: shapely.Point
    area: float
    geometry: BaseGeometry
    room: BaseGeometry | None
    """Where the best start may move and reach the same. A start that was given has none."""
    exact: bool | None
    """Whether the best start is in its room, which may be too thin to hold a float."""

    @property
    def __geo_interface__(self) -> dict[str, object]:
        return dict(self.geometry.__geo_interface__)


@dataclass(frozen=True)
class Start:
    """One of the starts that reach everything."""

    point: shapely.Point
    room: BaseGeometry
    """The starts may all move in their rooms at once, and still reach everything."""
    exact: bool
    """Whether the point is in the room, which may be too thin to hold a float."""
    area: float
    """What it reaches alone."""
    total: float
    """What it reaches together with those before it."""


@dataclass(frozen=True)
class Cover:
    """The fewest starts that together reach all of a polygon."""

    angle: Angle
    count: int
    at_least: int
    """A proved lower bound. It is `count` unless the search passed the limit on its work."""
    goals: shapely.MultiPoint
    """Points that no fewer than `at_least` starts can reach."""
    starts: list[Start]
    """Those that were given, and then each time the one that adds the most."""

    @property
    def __geo_interface__(self) -> dict[str, object]:
        return dict(shapely.MultiPoint([start.point for start in self.starts]).__geo_interface__)


class Curve(NamedTuple):
    """The kernel's measures from −90° to 90°. An angle repeats where they may jump."""

    angle: NDArray[np.float64]
    area: NDArray[np.float64]
    perimeter: NDArray[np.float64]

    def __repr__(self) -> str:
        return f"Curve(angle, area and perimeter at {len(self.angle)} samples)"

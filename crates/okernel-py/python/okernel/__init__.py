"""Exact O-kernels of polygons.

The O-kernel is the region from which every point of a polygon can be reached by a path that is
monotone in each of a set of orientations. `sweep` finds the angles by which to turn that set.
Where there is no kernel, `reach` tells what one start reaches, and `cover` how many it takes.

A polygon is a Shapely geometry, anything with `__geo_interface__`, an N × 2 array, or a list of
such arrays with the outer ring first. Angles are in degrees, counterclockwise from the x axis.
An `angle` may also be "walls": that of the outer ring's longest edge.
With `crs="lonlat"`, coordinates are longitude and latitude, and measures are in metres.
Bad input raises a `ValueError` that says where the fault is.
"""

from importlib.metadata import version

from ._angle import Angle
from ._inputs import ReadingWarning
from ._many import sweep_many
from ._prepare import prepare, read_map
from ._results import Cover, Curve, Interval, Kernel, Margin, Optimum, Path, Reach, Start, Sweep
from ._single import angles_from, classical_kernel, curve, kernel, path, sweep
from ._starts import cover, reach

__version__: str = version("okernel")

__all__ = [
    "Angle",
    "Cover",
    "Curve",
    "Interval",
    "Kernel",
    "Margin",
    "Optimum",
    "Path",
    "Reach",
    "ReadingWarning",
    "Start",
    "Sweep",
    "angles_from",
    "classical_kernel",
    "cover",
    "curve",
    "kernel",
    "path",
    "prepare",
    "reach",
    "read_map",
    "sweep",
    "sweep_many",
]

"""From what users pass to what the native module takes."""

from __future__ import annotations

import struct
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeAlias, TypeVar

import numpy as np
import shapely
import shapely.geometry

from . import _native
from ._angle import Angle

AngleLike: TypeAlias = float | str
Orientations: TypeAlias = AngleLike | Iterable[AngleLike]
Range: TypeAlias = tuple[AngleLike, AngleLike]
Progress: TypeAlias = Callable[[float], object] | None
_Answer = TypeVar("_Answer")
Crs: TypeAlias = object
"""`"auto"`, `"planar"`, `"lonlat"`, or a system such as `"EPSG:4326"` or a `pyproj.CRS`."""

NO_GEOMETRY = "there is no geometry"


class ReadingWarning(UserWarning):
    """The coordinates may have been read in the wrong system, had to be rounded, or left nothing."""


@contextmanager
def naming(argument: str) -> Iterator[None]:
    """Turns any complaint about an argument into a `ValueError` that names it."""
    try:
        yield
    except (
        ValueError,
        TypeError,
        LookupError,
        AttributeError,
        OverflowError,
        shapely.errors.ShapelyError,
    ) as error:
        raise ValueError(f"{argument}: {error!s:.200}") from None


def exact(angle: AngleLike, argument: str = "angle") -> _native.ExactAngle:
    with naming(argument):
        return Angle(angle)._exact


def turn(angle: AngleLike) -> _native.ExactAngle | None:
    """An angle, or `None` for that of the walls."""
    return None if isinstance(angle, str) and angle.strip().lower() == "walls" else exact(angle)


def exact_set(orientations: Orientations) -> list[_native.ExactAngle]:
    with naming("orientations"):
        if isinstance(orientations, str):
            orientations = orientations.split(",")
        listed = list(orientations) if isinstance(orientations, Iterable) else [orientations]
    return [exact(angle, f"orientations[{index}]") for index, angle in enumerate(listed)]


def sweep_question(
    orientations: Orientations,
    margin: float | None = None,
    within: Range | None = None,
    start: list[float] | None = None,
) -> _native.Question[_native._Sweep]:
    angles = exact_set(orientations)
    with naming("margin"):
        margin = None if margin is None else float(margin)
    return _native.Question.sweep(angles, margin, None if within is None else _ends(within), start)


def _ends(within: Range) -> list[_native.ExactAngle] | None:
    if isinstance(within, str) or not isinstance(within, Iterable) or len(ends := [*within]) != 2:
        raise ValueError("within: it must be two angles, such as (-10, 10)")
    angles = [exact(end, "within") for end in ends]
    # As angles, 0 and 180 are the same line, but the range between them is every line.
    are_degrees = not any(":" in str(end) or "°" in str(end) for end in ends)
    return None if are_degrees and float(ends[1]) - float(ends[0]) >= 180 else angles


def point(given: object, argument: str) -> list[float]:
    with naming(argument):
        if hasattr(given, "__geo_interface__"):
            given = shapely.get_coordinates(shapely.geometry.shape(given))
        values = np.asarray(given, dtype=float).ravel()
        if len(values) != 2 or not np.isfinite(values).all():
            raise ValueError("it must be one point, with a finite x and y")
        return [float(value) for value in values]


def wkb(given: object) -> bytes:
    if given is None:
        raise ValueError(NO_GEOMETRY)
    if isinstance(given, shapely.Geometry):
        return shapely.to_wkb(given)
    with naming("polygon"):
        if isinstance(given, str | bytes):
            raise TypeError("it is text or bytes; read it with shapely.from_wkt or from_wkb")
        description: Any = getattr(given, "__geo_interface__", given)
        if not isinstance(description, Mapping):
            return _rings_as_wkb(given)
        if description.get("type") == "FeatureCollection":
            raise ValueError("it is a collection; pass one of its geometries, or use sweep_many")
        return shapely.to_wkb(
            shapely.geometry.shape(dict(description.get("geometry") or description))
        )


def _rings_as_wkb(given: Any) -> bytes:
    """Bypasses Shapely, which refuses a short ring without saying which."""
    if not isinstance(given, Iterable):
        raise TypeError(f"{given!r:.40} is neither a geometry nor an N × 2 array")
    items: Any = np.asarray(given) if hasattr(given, "__array__") else list(given)
    rings = items if len(items) > 0 and np.ndim(items[0]) == 2 else [items]
    parts = [struct.pack("<BII", 1, 3, len(rings))]
    for index, ring in enumerate(rings):
        with naming(f"ring {index}"):
            array = np.asarray(ring, dtype="<f8")
            if array.ndim != 2 or array.shape[1] != 2:
                raise ValueError(f"its shape is {array.shape}, and not N × 2")
        parts += [struct.pack("<I", len(array)), array.tobytes()]
    return b"".join(parts)


def reading(crs: Crs, declared: object = None) -> tuple[str, str]:
    """How coordinates are to be read, and the name of their system."""
    name = "auto" if crs is None else crs.to_wkt() if hasattr(crs, "to_wkt") else str(crs)
    if name in ("auto", "planar", "lonlat"):
        return name, reading(declared)[1] if declared else ""
    return "named", name


def polygon(given: object, crs: Crs, level: int = 3) -> _native.Polygon:
    native = _native.Polygon(wkb(given), reading(crs))
    for message in native.warnings():
        warnings.warn(message, ReadingWarning, stacklevel=level)
    return native


def answer(
    given: object, crs: Crs, question: _native.Question[_Answer], progress: Progress = None
) -> _Answer:
    """Asks about a polygon. Warnings name the line that called the public function."""
    found, caveats = polygon(given, crs, level=4).answer(question, progress)
    for message in caveats:
        warnings.warn(message, ReadingWarning, stacklevel=3)
    return found


def wkb_or_error(given: object) -> bytes | str:
    try:
        return wkb(given)
    except ValueError as error:
        return str(error)


def series(given: Any) -> Any:
    """The geometries of a GeoSeries or a GeoDataFrame, or else `None`."""
    # Whoever has one has imported GeoPandas.
    geopandas = sys.modules.get("geopandas")
    is_frame = geopandas and isinstance(given, geopandas.GeoSeries | geopandas.GeoDataFrame)
    return given.geometry if is_frame else None

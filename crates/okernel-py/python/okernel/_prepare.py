"""From a robot's map or a rough outline to polygons that are safe to plan on."""

from __future__ import annotations

import logging
import math
import os
import warnings
from typing import Any

import shapely

from . import _inputs, _native
from ._inputs import Crs, ReadingWarning


def read_map(path: str | os.PathLike[str]) -> shapely.MultiPolygon:
    """The free space of the occupancy map that a YAML file describes, the largest piece first."""
    return shapely.MultiPolygon([(rings[0], rings[1:]) for rings in _native.read_map(path)])


def prepare(
    geometry: object,
    *,
    nested: bool = False,
    obstacles: object = None,
    min_area: float = 0,
    clearance: float = 0,
    crs: Crs = "auto",
) -> Any:
    """Repairs a geometry, or each of a GeoSeries or GeoDataFrame, and then takes these steps.

    `nested` makes each feature that lies mostly inside a larger one a hole in that.
    `obstacles`, which is a geometry, a list or a GeoSeries, is subtracted.
    `min_area` fills smaller holes, and in the end drops smaller pieces.
    `clearance` moves every wall inwards, with mitred corners.

    The result is of the same kind, with the same index. What became an obstacle or vanished is an
    empty polygon. The logger "okernel" hears at the level INFO what was changed.
    """
    for name, size in [("min_area", min_area), ("clearance", clearance)]:
        with _inputs.naming(name):
            if not 0 <= float(size) < math.inf:
                raise ValueError(f"{size} is not a number of 0 or more")
    series, others = _inputs.series(geometry), _inputs.series(obstacles)
    if series is not None and others is not None and series.crs and others.crs:
        others = others.to_crs(series.crs)
    if others is None:
        others = [] if obstacles is None else obstacles
    with _inputs.naming("obstacles"):
        is_many = isinstance(others, list | tuple) or _inputs.series(others) is not None
        blocked = [_inputs.wkb(other) for other in (others if is_many else [others])]
    rows, lost, account = _native.prepare(
        [_inputs.wkb(geometry)] if series is None else [_inputs.wkb_or_error(it) for it in series],
        blocked,
        _inputs.reading(crs, None if series is None else series.crs),
        (bool(nested), float(min_area), float(clearance)),
    )
    errors = [(index, error) for index, (_, error) in enumerate(rows) if error]
    if errors and series is None:
        raise ValueError(errors[0][1])
    for message in lost + [f"feature {index} is left out: {error}" for index, error in errors]:
        warnings.warn(message, ReadingWarning, stacklevel=2)
    for line in account:
        logging.getLogger("okernel").info(line)
    prepared = [shapely.from_wkb(wkb) for wkb, _ in rows]
    if series is None:
        return prepared[0]
    column = type(series)(prepared, index=series.index, crs=series.crs, name=series.name)
    frame: Any = geometry
    return frame.set_geometry(column) if hasattr(frame, "columns") else column

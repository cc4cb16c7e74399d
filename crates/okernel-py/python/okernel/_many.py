"""Many polygons at once."""

from __future__ import annotations

import math
import operator
import warnings
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from . import _inputs, _native
from ._inputs import Crs, Orientations, Range, ReadingWarning

# Python looks for Ctrl-C only between calls into Shapely, so each takes a slice.
SLICE = 50_000


def sweep_many(
    geometries: Iterable[object],
    orientations: Orientations = (0, 90),
    margin: float | None = None,
    within: Range | None = None,
    *,
    crs: Crs = "auto",
    threads: int | None = None,
) -> Any:
    """Sweeps many polygons on all cores, or on `threads` of them, into the command's flat fields.

    A GeoSeries or GeoDataFrame gives a GeoDataFrame with its index and system. If that system is
    in degrees, measures are in metres. Any other sequence gives a list of dictionaries.

    Each part of a multipolygon has a row of its own. A bad polygon has a row with an `error`.
    The geometry is `kernel`: that of the margin if there is one, and else that of greatest area.
    """
    question = _inputs.sweep_question(orientations, margin, within)
    with _inputs.naming("threads"):
        if threads is not None and not 1 <= operator.index(threads) <= 4096:
            raise ValueError(f"{threads} is not from 1 to 4096")
    with _inputs.naming("geometries"):
        series = _inputs.series(geometries)
    if series is not None:
        items = [wkb or _inputs.NO_GEOMETRY for wkb in _in_slices(shapely.to_wkb, series.array)]
    else:
        with _inputs.naming("geometries"):
            is_table = hasattr(geometries, "columns")
            if is_table or isinstance(geometries, str | bytes | dict | shapely.Geometry):
                raise TypeError("it must be a GeoSeries or a sequence of polygons")
            items = [_inputs.wkb_or_error(geometry) for geometry in geometries]
    reading = _inputs.reading(crs, None if series is None else series.crs)
    columns, doubt = _native.answer_many(items, question, reading, threads)
    if doubt:
        warnings.warn(doubt, ReadingWarning, stacklevel=2)
    table = [
        _Column(name, kind, np.frombuffer(floats), rest) for name, kind, floats, rest in columns
    ]
    if series is not None:
        return _frame(table, series)
    names, values = [column.name for column in table], [column.as_list() for column in table]
    return [dict(zip(names, row, strict=True)) for row in zip(*values, strict=True)]


def _in_slices(convert: Any, values: Any) -> NDArray[np.object_]:
    array = np.asarray(values, dtype=object)
    return np.concatenate(
        [convert(part) for part in np.array_split(array, 1 + len(array) // SLICE)]
    )


class _Column(NamedTuple):
    name: str
    kind: str
    """Its type in pandas."""
    floats: NDArray[np.float64]
    """For each row its number, or the position of its text or WKB, or NaN."""
    objects: list[Any]

    def whole_numbers(self) -> NDArray[np.int64]:
        return np.nan_to_num(self.floats, nan=-1).astype(np.int64)

    def geometries(self) -> NDArray[np.object_]:
        return _in_slices(shapely.from_wkb, [*self.objects, None])[self.whole_numbers()]

    def as_list(self) -> list[Any]:
        if self.kind == "geometry":
            return list(self.geometries())
        convert: Any = {"float64": float, "boolean": bool, "string": self._object}.get(
            self.kind, int
        )
        return [None if math.isnan(value) else convert(value) for value in self.floats.tolist()]

    def as_array(self, crs: object) -> Any:
        import geopandas
        import pandas

        match self.kind:
            case "geometry":
                return geopandas.array.GeometryArray(self.geometries(), crs=crs)
            case "string":
                texts = pandas.array(self.objects, dtype="string")
                return texts.take(self.whole_numbers(), allow_fill=True)
            case "boolean":
                return pandas.arrays.BooleanArray(self.floats == 1, np.isnan(self.floats))
            case "Int64":
                return pandas.arrays.IntegerArray(self.whole_numbers(), np.isnan(self.floats))
        return self.floats.astype(self.kind)

    def _object(self, position: float) -> Any:
        return self.objects[int(position)]


def _frame(table: list[_Column], series: Any) -> Any:
    import geopandas

    index = series.index.take(table[0].whole_numbers())
    # A file cannot hold an index beside a column of the same name.
    names = [f"okernel_{name}" if name in index.names else name for name, *_ in table]
    data = {name: column.as_array(series.crs) for name, column in zip(names, table, strict=True)}
    return geopandas.GeoDataFrame(data, index=index, geometry=names[-1], copy=False)

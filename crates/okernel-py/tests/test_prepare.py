"""Occupancy maps, and preparing outlines."""

import logging
import pathlib

import geopandas
import okernel
import pytest
import shapely

BOW_TIE = shapely.from_wkt("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))")


def test_a_refusal_names_the_repair(caplog: pytest.LogCaptureFixture) -> None:
    with pytest.raises(ValueError, match="okernel.prepare"):
        okernel.kernel(BOW_TIE)
    with caplog.at_level(logging.INFO):
        assert okernel.prepare(BOW_TIE).equals(shapely.make_valid(BOW_TIE))
    assert "repaired 1 feature" in caplog.text


def test_the_steps_agree_with_geos() -> None:
    hall, shelf = shapely.box(0, 0, 20, 10), shapely.Polygon([(4, -1), (9, 3), (5, 6)])
    expected = (hall - shelf).buffer(-0.5, join_style="mitre")
    assert (okernel.prepare(hall, obstacles=shelf, clearance=0.5) ^ expected).area < 1e-12


def test_a_frame_keeps_its_rows_and_says_what_vanished() -> None:
    shapes = [shapely.box(0, 0, 9, 9), shapely.box(2, 2, 4, 4), shapely.box(20, 0, 21, 1), None]
    frame = geopandas.GeoDataFrame({"n": range(4)}, list("abcd"), geometry=shapes, crs=25832)
    with pytest.warns(okernel.ReadingWarning) as caught:
        prepared = okernel.prepare(frame, nested=True, min_area=2)
    assert [str(it.message)[:18] for it in caught] == ["feature 2 vanishes", "feature 3 is left "]
    assert (list(prepared.index), prepared.crs) == (list("abcd"), frame.crs)
    assert list(prepared.area[:3]) == [77, 0, 0]
    assert frame.area.iloc[0] == 81


def test_a_map_is_a_multipolygon() -> None:
    folder = pathlib.Path(__file__).parents[3] / "fixtures/maps"
    floor = okernel.prepare(okernel.read_map(folder / "workshop.yaml"), min_area=0.5)
    assert floor.area == 248
    with pytest.raises(ValueError, match=r"workshop\.yaml"):
        okernel.read_map(folder / "workshop.png")

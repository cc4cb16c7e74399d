"""What a start reaches, and the fewest starts."""

import pickle

import okernel
import pytest
import shapely

CUP = shapely.from_wkt("POLYGON ((0 0, 6 0, 6 4, 4 4, 4 2, 2 2, 2 4, 0 4, 0 0))")


def hall(side: int) -> shapely.Polygon:
    """Pillars that are out of line, so that their windows cross often."""
    corners = [
        (10 * i + 1 + (i * 7 + j * j * 3) % 61 / 10, 10 * j + 1 + (i * i * 5 + j * 11) % 59 / 10)
        for i in range(side)
        for j in range(side)
    ]
    holes = [shapely.box(x, y, x + 2, y + 2).exterior for x, y in corners]
    return shapely.Polygon(shapely.box(0, 0, 10 * side, 10 * side).exterior, holes)


def test_a_reach_is_a_geometry_with_an_area() -> None:
    reach = okernel.reach(CUP, (1, 3))
    assert reach.geometry.equals(CUP - shapely.box(4, 2, 6, 4))
    assert (reach.area, reach.start, reach.room) == (16, shapely.Point(1, 3), None)
    assert pickle.loads(pickle.dumps(reach)) == reach


def test_the_room_of_the_best_start_is_the_kernel() -> None:
    best = okernel.reach(CUP)
    assert best.exact and best.room.equals(okernel.kernel(CUP).geometry)


def test_a_cover_keeps_its_given_starts() -> None:
    cover = okernel.cover(CUP, shapely.MultiPoint([(1, 3)]))
    assert (cover.count, cover.at_least) == (2, 2)
    assert [start.total for start in cover.starts] == [16, 20]
    assert cover.starts[1].room.contains(cover.starts[1].point)
    assert not okernel.reach(CUP, (1, 3)).geometry.intersects(cover.goals)
    assert pickle.loads(pickle.dumps(cover)) == cover


def test_walls_is_an_angle() -> None:
    turned = shapely.from_wkt("POLYGON ((0 0, 12 9, 9 13, 1 7, -2 11, -6 8, 0 0))")
    assert okernel.kernel(turned, "walls").area == turned.area
    assert okernel.cover(turned, angle="walls").angle == okernel.Angle("4:3")


def test_a_point_just_outside_moves_in_and_another_is_refused() -> None:
    with pytest.warns(okernel.ReadingWarning, match="only by rounding") as caught:
        assert okernel.reach(CUP, (2 + 4e-16, 3)).start == shapely.Point(2, 3)
    assert caught[0].filename == __file__
    with pytest.raises(ValueError, match=r"0\.5 from its nearest point \(2, 3\)"):
        okernel.cover(CUP, [(2.5, 3)])


def test_a_long_search_shows_progress_and_stops() -> None:
    def interrupt(share: float) -> None:
        if share > 0:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        okernel.cover(hall(18), progress=interrupt)

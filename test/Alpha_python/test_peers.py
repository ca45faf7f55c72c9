"""The module beside GUDHI and shapely, and known values."""

from math import pi

import cgal_alpha as ca
import gudhi
import numpy as np
import pytest
import shapely.geometry
from tool import SCANS


def cloud(kind, d, n=300):
    rng = np.random.default_rng(d)
    if kind == "kitten":
        return np.loadtxt(SCANS / "kitten.xyz")[:, :3]
    return rng.random((n, d)) if kind == "random" else np.unique(rng.integers(0, 24 // d, (n, d)), axis=0)


def long_bars(bars):
    """GUDHI's values are not the nearest doubles, which may turn a tie into a tiny bar."""
    return bars[bars[:, 2] - bars[:, 1] > 1e-12 * np.abs(bars[:, 1])]


def bars_of(tree):
    return np.array([(k, *bar) for k, bar in tree.persistence(2, persistence_dim_max=True)])


@pytest.mark.parametrize(
    "kind, d, is_weighted",
    [(kind, d, weighted) for kind in ["random", "integers"] for d in (2, 3, 4) for weighted in (False, True)]
    + [("kitten", 3, False)],
)
def test_barcodes_are_gudhis(kind, d, is_weighted):
    points = cloud(kind, d, 300 if d < 4 else 60)
    weights = np.arange(len(points)) % 4 / (256 if kind == "random" else 2) if is_weighted else None
    peer = gudhi.AlphaComplex(points, weights=list(weights) if is_weighted else None, precision="exact")
    theirs = long_bars(bars_of(peer.create_simplex_tree()))
    ours = ca.persistence(points, weights)
    for degree in range(d + 1):
        a, b = (bars[bars[:, 0] == degree, 1:] for bars in (long_bars(ours), theirs))
        np.testing.assert_allclose(np.sort(a, axis=0), np.sort(b, axis=0), rtol=1e-15)
        np.testing.assert_allclose(np.sort(abs(a).sum(axis=1)), np.sort(abs(b).sum(axis=1)), rtol=1e-14)
    assert sorted(bars_of(ca.alpha_complex(points, weights).to_simplex_tree()).tolist()) == ours.tolist()


def test_simplex_tree():
    points = cloud("random", 3)
    theirs = gudhi.AlphaComplex(points, precision="exact").create_simplex_tree(0.01)
    ours = ca.alpha_complex(points, alpha=0.01).to_simplex_tree()
    assert ours.num_simplices() == theirs.num_simplices() and ours.dimension() == 3
    assert all(ours.filtration(simplex) == pytest.approx(value, 1e-14) for simplex, value in theirs.get_simplices())
    torus = ca.alpha_complex(points, lattice=[1, 1, 1]).to_simplex_tree()
    torus.compute_persistence(2, persistence_dim_max=True)
    assert torus.betti_numbers() == [1, 3, 3, 1]
    with pytest.raises(ValueError, match="small a periodic cell"):
        ca.alpha_complex(points[:2], lattice=[1, 1, 1]).to_simplex_tree()


def leaves(geometry):
    """The polygons, lines and points, byte for byte. Versions of shapely give an empty collection different types."""
    return [leaf for part in geometry.geoms for leaf in leaves(part)] if hasattr(geometry, "geoms") else [geometry.wkb]


@pytest.mark.parametrize("keywords", [{}, dict(regularized=False), dict(manifold=True), dict(order=2)], ids=str)
@pytest.mark.parametrize(
    "kind, alpha",
    [("random", a) for a in [0, 0.001, 0.002, "auto", np.inf]] + [("integers", a) for a in [0.5, 1, 1.25, "auto"]],
)
def test_shapely_takes_the_polygons(kind, alpha, keywords):
    points = cloud(kind, 2, 300 if kind == "random" else 150)
    shape = ca.alpha_shape(points, alpha=alpha, **keywords)
    geometry = shapely.geometry.shape(shape)
    assert geometry.is_valid and geometry.area == pytest.approx(shape.volume, 1e-12)
    assert leaves(shape.to_shapely()) == leaves(geometry)
    solid = geometry.geoms[0] if geometry.geom_type == "GeometryCollection" and not geometry.is_empty else geometry
    if not solid.is_empty:
        assert solid.geom_type == "MultiPolygon" and solid.length == pytest.approx(shape.perimeter, 1e-12)
        assert all(part.exterior.is_ccw and not any(hole.is_ccw for hole in part.interiors) for part in solid.geoms)
    queries = np.random.default_rng(0).random((100, 2)) * points.max()
    assert shape.contains(queries).tolist() == [solid.covers(shapely.geometry.Point(q)) for q in queries]


@pytest.mark.parametrize("regularized", [False, True])
def test_shapely_takes_a_periodic_piece(regularized):
    shape = ca.alpha_shape(cloud("random", 2), alpha=0.001, lattice=[1, 1], regularized=regularized)
    geometry = shape.to_shapely()
    assert leaves(geometry) == leaves(shapely.geometry.shape(shape))
    assert geometry.area == pytest.approx(shape.volume, 1e-12)


def test_known_values():
    lens = ca.union_of_balls([[0, 0, 0], [1, 0, 0]], radii=1)
    assert (lens.area, lens.volume) == pytest.approx((6 * pi, 9 * pi / 4), 1e-12)
    passing = ca.kinetic([[[0, 0], [-4, 3]], [[0, 0], [12, 3]]], alpha=6.25)
    assert passing.times.tolist() == [0, 0.5] and passing.betti_numbers.tolist() == [[1, 0, 0], [2, 0, 0]]
    assert not hasattr(ca.alpha_shape(cloud("random", 3)), "__geo_interface__")
    with pytest.raises(ValueError, match="only shapes in 2D"):
        ca.alpha_shape(cloud("random", 3)).to_shapely()

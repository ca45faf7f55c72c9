"""Barcodes against GUDHI's exact mode, on made-up and on real data."""

import gudhi
import numpy as np
import pytest
from tool import SCANS, atoms, rows, run, table


def assert_same_barcode(ours, points, weights=None):
    weights = None if weights is None else weights.tolist()
    tree = gudhi.AlphaComplex(points=points, weights=weights, precision="exact").create_simplex_tree()
    theirs = [(dimension, *bar) for dimension, bar in tree.persistence(2, persistence_dim_max=True)]
    # GUDHI does not round to nearest: its values may be one unit in the last place off.
    for degree in range(points.shape[1]):
        a, b = (
            np.array([bar[1:] for bar in bars if bar[0] == degree and bar[2] - bar[1] > 1e-14 * abs(bar[1])])
            for bars in (rows(ours), theirs)
        )
        assert a.shape == b.shape
        np.testing.assert_allclose(np.sort(a, axis=0), np.sort(b, axis=0), rtol=3e-16, atol=0)
        if a.size:
            lengths = [np.sort(bars[:, 1] - bars[:, 0]) for bars in (a, b)]
            np.testing.assert_allclose(*lengths, rtol=0, atol=1e-15 * abs(a[np.isfinite(a)]).max())


@pytest.mark.parametrize("dimension,size", [(1, 200), (2, 1000), (3, 400), (4, 100), (5, 35)])
@pytest.mark.parametrize("integers", [False, True])
def test_random_points(dimension, size, integers):
    generator = np.random.default_rng(dimension)
    points = generator.random((size, dimension)) * size ** (1 / dimension)
    weights = generator.random(size) - 0.3
    if integers:
        points = np.unique(np.round(points), axis=0)
        weights = np.round(2 * weights[: len(points)]) / 2
    assert_same_barcode(run("persistence", "-", stdin=table(points)), points)
    weighted = table(np.column_stack([points, weights]))
    assert_same_barcode(run("persistence", "-", "--weight-column", stdin=weighted), points, weights)


def test_scan():
    path = SCANS / "kitten.xyz"
    assert_same_barcode(run("persistence", path), np.loadtxt(path)[:, :3])


def test_protein():
    balls = np.array(atoms())
    ours = run("persistence", "-", "--radius-column", stdin=table(balls))
    assert_same_barcode(ours, balls[:, :3], balls[:, 3] * balls[:, 3])

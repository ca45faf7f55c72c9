"""The commands `refine` and `delaunay`, the methods of `complex`, and the order-k commands."""

import numpy as np
import pytest
from scipy.spatial import Delaunay, Voronoi, cKDTree
from tool import PROTEINS, atoms, refusal, rows, run, summary, table

TRIANGLE = "0 0\n6 0\n3 4\n"


@pytest.mark.parametrize("dimension", [2, 3])
def test_refine(dimension):
    points = np.random.default_rng(1).random((40, dimension))
    lines = [line.split() for line in run("refine", "-", "--tau", 3.5, stdin=table(points)).splitlines()]
    superset = np.array([line[1:] for line in lines], dtype=float)
    assert (superset[:40] == points).all() and {line[0] for line in lines[40:]} == {"steiner", "boundary"}
    diagram, spacing = Voronoi(superset), cKDTree(superset).query(superset, 2)[0][:, 1]
    for i in (i for i, line in enumerate(lines) if line[0] != "boundary"):
        region = diagram.regions[diagram.point_region[i]]
        assert -1 not in region
        assert np.linalg.norm(diagram.vertices[region] - superset[i], axis=1).max() <= 3.5001 * spacing[i] / 2


def test_refine_refusals():
    assert "greater than 2" in refusal("refine", "-", "--tau", 2, status=2)
    assert "spread" in refusal("refine", "-", stdin="0 0\n1 1\n1 1.0000000000000002\n")


@pytest.mark.parametrize("method", ["full", "refinement"])
def test_delaunay(method):
    points = np.random.default_rng(2).random((60, 3))
    expected = sorted(tuple(sorted(cell)) for cell in Delaunay(points).simplices)
    assert rows(run("delaunay", "-", "--method", method, stdin=table(points))) == expected
    assert ("flips" in summary("delaunay", "-", "--method", method, stdin=table(points))) == (method == "refinement")
    lines = run("delaunay", "-", "--method", method, "--voronoi", stdin=TRIANGLE).splitlines()
    assert lines[:2] == ["vertex 3 0.875", "face 2 0 ; 0 ; 0"] and lines[-1] == "face 0 1 ; 0 ; 0 1 2"


@pytest.mark.parametrize("method", ["auto", "refinement", "local"])
def test_methods_agree(method):
    text = table(np.random.default_rng(3).integers(0, 9, (300, 4)) / [1, 1, 1, 4])
    options = ["complex", "-", "--weight-column", "--alpha", 0.5]
    assert run(*options, "--method", method, stdin=text) == run(*options, "--method", "full", stdin=text)
    assert summary(*options, "--method", method, stdin=text)["method"] in (
        [method] if method != "auto" else ["full", "local"]
    )


def test_rhomboids_and_mosaics():
    assert run("rhomboids", "-", "--order", 3, stdin=TRIANGLE) == "9.765625 ; ; 0 1 2\n"
    assert summary("rhomboids", "-", "--order", 3, "--all-faces", stdin=TRIANGLE)["counts"] == [8, 12, 6, 1]
    mosaic = run("mosaic", "-", "--order", 2, stdin=TRIANGLE).splitlines()
    assert mosaic[0] == "0 6.25 ; 0 2" and mosaic[-1] == "2 9.765625 ; 0 1 ; 0 2 ; 1 2"
    assert summary("mosaic", "-", "--order", 1.5, stdin=TRIANGLE)["counts"] == [6, 6, 1]
    assert run("mosaic", "-", "--order", 2, "--voronoi", stdin=TRIANGLE).startswith(
        "vertex 3 0.875\nface 2 0 ; 0 ; 0 2\n"
    )
    assert run("persistence", "-", "--order", 2, stdin=TRIANGLE) == "0 6.25 9.765625\n0 6.25 inf\n0 9 9.765625\n"


def test_order_with_weights():
    hiding, options = "-3 0\n0 16\n0.5 0\n3 0\n", ["-", "--weight-column", "--order"]
    assert run("persistence", *options, 2, stdin=hiding) == "0 0 1.5625\n0 0 3.0625\n0 0 inf\n"
    assert run("persistence", *options, 2, "--alpha", 2, stdin=hiding) == "0 0 1.5625\n0 0 inf\n0 0 inf\n"
    assert (
        run("rhomboids", *options, 2, "--alpha", -1, "--all-faces", stdin=hiding) == "-16 ; ;\n-16 ; 1 ;\n-16 ; ; 1\n"
    )
    assert run("bifiltration", *options, 2, "--alpha", -17, stdin=hiding) == "scc2020\n2\n0 0 0\n"


def test_twofold_cover_of_a_protein():
    path = PROTEINS / "1ubq.pdb"
    assert run("persistence", path, "--order", 1) == run("persistence", path)
    # Its first piece is where the two balls meet that overlap most.
    balls = np.array(atoms())
    first, second = np.triu_indices(len(balls), 1)
    distance = np.linalg.norm(balls[first, :3] - balls[second, :3], axis=1)
    a, b = balls[first, 3] ** 2, balls[second, 3] ** 2
    offset = np.clip((distance**2 + a - b) / (2 * distance), 0, distance)
    bars = np.array(rows(run("persistence", path, "--order", 2)))
    (forever,) = bars[np.isinf(bars[:, 2])]
    assert forever[1] == pytest.approx(np.maximum(offset**2 - a, (distance - offset) ** 2 - b).min())
    early = bars[bars[:, 1] <= 0]
    early[early[:, 2] > 0, 2] = np.inf
    assert sorted(map(tuple, rows(run("persistence", path, "--order", 2, "--alpha", 0)))) == sorted(map(tuple, early))


def test_order_refusals():
    assert "above the number of points" in refusal("mosaic", "-", "--order", 4, stdin=TRIANGLE)
    for order in [0, 1.5, "inf"]:
        refusal("rhomboids", "-", "--order", order, status=2)


def test_bifiltration_files():
    two = "0 0\n2 0\n"
    assert run("bifiltration", "-", "--order", 1, stdin=two) == "scc2020\n2\n1 2 0\n1 -1 ; 0 1\n0 -1 ;\n0 -1 ;\n"
    firep = run("bifiltration", "-", "--order", 2, "--format", "firep", "--degree", 0, stdin=two).splitlines()
    assert firep[0] == "firep" and firep[3:] == ["2 3 0", "1 -1 ; 0 2", "1 -1 ; 1 2", "0 -1 ;", "0 -1 ;", "1 -2 ;"]

"""What shape hands on: indices, sides of points, manifolds and pictures."""

import itertools
from collections import Counter
from xml.etree import ElementTree

import meshio
import numpy as np
import pytest
from scipy.spatial import ConvexHull
from shapely import wkt
from shapely.geometry import Point
from tool import SCANS, notes, refusal, rows, run, summary, table

TET = table([[1, 1, 1], [0, 0, 0], [6, 0, 0], [0, 6, 0], [0, 0, 6]])


def volume_of(points, triangles):
    return np.linalg.det(points[triangles]).sum() / 6


def test_indices_are_those_of_the_input_and_oriented():
    points = np.random.default_rng(1).random((80, 3))
    facets = np.array(rows(run("shape", "-", "--alpha", "inf", "--indices", stdin=table(points))), dtype=int)
    hull = ConvexHull(points)
    assert sorted(map(sorted, facets.tolist())) == sorted(map(sorted, hull.simplices.tolist()))
    assert volume_of(points, facets) == pytest.approx(hull.volume)
    assert sorted(rows(run("shape", "-", "--indices", stdin="1 1\n0 0\n6 0\n0 6\n"))) == [(1, 2), (2, 3), (3, 1)]


@pytest.mark.parametrize("order", [[], ["--order", 2]])
def test_contains_in_the_plane_is_as_shapely(tmp_path, order):
    random = np.random.default_rng(2)
    points = table(np.unique(random.integers(0, 16, (120, 2)), axis=0))
    queries = list(itertools.product(np.arange(-1, 17, 0.25), repeat=2))
    (tmp_path / "queries.txt").write_text(table(queries))
    command = ["shape", "-", "--radius", 1.6, "--regularized", *order]
    shape = wkt.loads(run(*command, stdin=points))
    expected = [
        "inside" if shape.contains(q) else "boundary" if shape.touches(q) else "outside" for q in map(Point, queries)
    ]
    assert run(*command, "--contains", tmp_path / "queries.txt", stdin=points).split() == expected
    report = summary(*command, "--contains", tmp_path / "queries.txt", stdin=points)
    assert {side: report[side] for side in ["inside", "boundary", "outside"]} == Counter(expected)


def test_contains_in_space(tmp_path):
    (tmp_path / "tet.txt").write_text(TET)
    queries = table([[1, 2, 2], [2, 2, 2], [2, 2, np.nextafter(2, 3)], [3, 0, 0], [-1, 0, 0]])
    sides = run("shape", tmp_path / "tet.txt", "--contains", "-", stdin=queries).split()
    assert sides == ["inside", "boundary", "outside", "boundary", "outside"]
    assert "2 coordinates" in refusal("shape", tmp_path / "tet.txt", "--contains", "-", stdin="1 2\n")
    for options in (["--contains", "-"], ["--indices", "--order", 2], ["--indices", "-o", tmp_path / "a.ply"]):
        refusal("shape", "-", *options, stdin=TET, status=2)


def test_manifold(tmp_path):
    points = table(np.random.default_rng(3).random((1500, 3)))
    command = ["shape", "-", "--radius", 0.075]
    assert "not a manifold" in notes(*command, "--regularized", stdin=points)
    assert "not a manifold" not in notes(*command, "--manifold", "-o", tmp_path / "a.ply", stdin=points)
    mesh = meshio.read(tmp_path / "a.ply")
    triangles = mesh.cells_dict["triangle"]
    edges = Counter((int(t[i]), int(t[i - 1])) for t in triangles for i in range(3))
    assert all(count == 1 and edges[b, a] == 1 for (a, b), count in edges.items())
    assert volume_of(mesh.points, triangles) == pytest.approx(summary(*command, stdin=points)["volume"])


def test_picture_of_a_solid(tmp_path):
    # Three sides of a cube face the viewer, each in a shade of its own.
    run(
        "shape",
        "-",
        "-o",
        tmp_path / "a.svg",
        stdin=table(itertools.product([0, 1e-200], repeat=3)),
    )
    fills = Counter(path.get("fill") for path in ElementTree.parse(tmp_path / "a.svg").findall("{*}g/{*}path"))
    assert sorted(fills.values()) == [2, 2, 2]
    run("shape", SCANS / "kitten.xyz", "--radius", 0.02, "-o", tmp_path / "a.svg")
    assert len(ElementTree.parse(tmp_path / "a.svg").findall("{*}g/{*}path")) > 5000


def test_flips_is_a_method():
    points = table(np.random.default_rng(4).integers(0, 9, (200, 3)))
    command = ["complex", "-", "--alpha", 2]
    assert run(*command, "--method", "flips", stdin=points) == run(*command, "--method", "full", stdin=points)
    report = summary(*command, "--method", "flips", stdin=points)
    assert report["method"] == "flips" and report["flips"] > 0


@pytest.mark.parametrize("option", [[], ["--regularized"], ["--manifold"]])
def test_shape_of_no_points(option):
    assert run("shape", "-", "--alpha", 1, *option) == "OFF\n0 0 0\n"


@pytest.mark.parametrize("axis", range(3))
def test_points_in_a_plane_of_space(tmp_path, axis):
    flat = np.unique(np.random.default_rng(axis).integers(0, 9, (60, 2)), axis=0)
    space = table(np.insert(flat, axis, 7, axis=1))
    for command in (["shape", "--alpha", "auto", "--regularized"], ["shape", "--radius", 1], ["delaunay", "--volumes"]):
        assert run(*command, "-", stdin=space) == run(*command, "-", stdin=table(flat))
    command = ["shape", "-", "--radius", 1, "--regularized"]
    run(*command, "-o", tmp_path / "a.ply", stdin=space)
    mesh = meshio.read(tmp_path / "a.ply")
    corners = mesh.points[mesh.cells_dict["triangle"]]
    area = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1).sum() / 2
    assert area == summary(*command, stdin=space)["area"] > 0 and set(mesh.points[:, axis]) == {7}
    (tmp_path / "queries.txt").write_text(table([np.insert([4, 4], axis, height) for height in (7, 8)]))
    assert run("shape", "-", "--contains", tmp_path / "queries.txt", stdin=space) == "inside\noutside\n"


@pytest.mark.parametrize("box,volume", [("3,4,inf", 12), ("3,4,5", 60)])
def test_a_layer_is_flat_unless_it_is_stacked(box, volume):
    assert summary("delaunay", "-", "--volumes", "--box", box, stdin="0 0 1\n1 2 1\n2 1 1\n")["volume"] == volume

"""Each function gives what the tool gives, on random points and on small integers."""

import json
from math import inf

import cgal_alpha as ca
import numpy as np
import pytest
from tool import rows, run, summary, table


class Case:
    """Some points, as keywords and as the tool's arguments."""

    def __init__(self, folder, seed, d, space):
        rng = np.random.default_rng(seed)
        n = 40 if d < 4 else 14
        self.points = rng.integers(0, 5, (n, d)).astype(float) if seed % 2 else 5 * rng.random((n, d))
        self.keywords, self.arguments = {}, [folder / "points.txt"]
        self.arguments[0].write_text(table(self.points))
        if seed >= 2:
            self.keywords["weights"] = rng.integers(0, 4, n) / 4
            self.arguments += ["--weights", folder / "weights.txt"]
            self.arguments[-1].write_text(table(self.keywords["weights"][:, None]))
        if space == "box":
            self.keywords["lattice"] = [5] * (d - 1) + [inf if seed % 2 else 6]
            self.arguments += ["--box", ",".join(map(str, self.keywords["lattice"]))]
        elif space == "oblique":
            self.keywords["lattice"] = vectors = 5 * np.eye(d) + np.eye(d, k=1)
            self.arguments += ["--lattice", ";".join(",".join(map(str, vector)) for vector in vectors)]

    def ours(self, function, **keywords):
        return function(self.points, **self.keywords | keywords)

    def tool(self, command, *arguments, call=run):
        return call(command, *self.arguments, *arguments)


@pytest.fixture(
    params=[(seed, d, space) for seed in range(4) for d in (2, 3) for space in ("open", "box", "oblique")], ids=str
)
def case(request, tmp_path):
    return Case(tmp_path, *request.param)


def tuples(array):
    return list(map(tuple, array.tolist()))


def words(simplex, offsets):
    """A simplex as the tool writes it."""
    steps = [":" + ",".join(map(str, offset)) if len(offset) else "" for offset in offsets]
    return [f"{v}{offset}" for v, offset in zip(simplex, steps, strict=True)]


def test_persistence(case):
    assert tuples(case.ours(ca.persistence)) == rows(case.tool("persistence")) != []
    assert tuples(case.ours(ca.persistence, alpha=1.25, max_dim=1)) == rows(
        case.tool("persistence", "--alpha", 1.25, "--max-dim", 1)
    )
    assert tuples(case.ours(ca.persistence, min_persistence=0.125, as_radii=True)) == rows(
        case.tool("persistence", "--min-persistence", 0.125, "--as-radii")
    )


@pytest.mark.parametrize("seed, d, order", [(0, 2, 3), (1, 3, 2), (3, 2, 2), (2, 4, 2), (1, 1, 1), (0, 5, 1)])
def test_orders_and_dimensions(tmp_path, seed, d, order):
    case = Case(tmp_path, seed, d, "open")
    assert tuples(case.ours(ca.persistence, order=order, alpha=9)) == rows(
        case.tool("persistence", "--order", order, "--alpha", 9)
    )
    if d in (2, 3):
        shape = case.ours(ca.alpha_shape, order=order)
        theirs = case.tool("shape", "--order", order, "--alpha", "auto", "--regularized", call=summary)
        assert (shape.alpha, shape.volume, shape.indices) == (theirs["alpha"], theirs["volume"], None)


@pytest.mark.parametrize(
    "keywords, arguments", [({}, []), (dict(alpha=1.25, max_dim=1), ["--alpha", 1.25, "--max-dim", 1])]
)
def test_complex(case, keywords, arguments):
    complex = case.ours(ca.alpha_complex, **keywords)
    ours = [
        (k, words(simplex, complex.offsets[k][i] if complex.offsets else [()] * (k + 1)), complex.values[k][i])
        for k, level in enumerate(complex.simplices)
        for i, simplex in enumerate(level)
    ]
    lines = map(str.split, case.tool("complex", *arguments).splitlines())
    assert ours == sorted(((int(k), vertices, float(value)) for k, *vertices, value in lines), key=lambda row: row[0])


def test_cycles(case):
    cycles = case.ours(ca.cycles, min_persistence=0.125)
    lines = case.tool("persistence", "--cycles", "--min-persistence", 0.125).splitlines()
    assert len(cycles) == len(lines) > 0 and cycles[-1][:3] == tuple(cycles.bars[-1])
    for cycle, line in zip(cycles, lines, strict=True):
        bar, birth, death, *cells = map(str.split, line.split(";"))
        assert cycle[:3] == tuple(map(float, bar))
        assert list(map(words, cycle.simplices, cycle.offsets)) == cells and cells[-1] == birth
        assert words(cycle.death_simplex, cycle.death_offsets) == death


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("alpha, flag", [("auto", "--regularized"), (1.25, "--manifold"), (0.75, None)])
def test_shape(case, tmp_path, alpha, flag):
    shape = case.ours(ca.alpha_shape, alpha=alpha, components=2, regularized=bool(flag), manifold=flag == "--manifold")
    arguments = ["shape", "--alpha", alpha, "--components", 2, *filter(None, [flag])]
    theirs = case.tool(*arguments, call=summary)
    assert all(getattr(shape, key) == theirs[key] for key in ["alpha", "volume", "area", "components"])
    d = case.points.shape[1]
    assert shape.perimeter == theirs.get("perimeter", 0)
    assert list(map(len, shape.singular_faces)) == theirs["singular_faces"][:d]
    if d == 2:
        case.tool(*arguments, "-o", tmp_path / "shape.geojson")
        assert json.loads(json.dumps(shape.__geo_interface__)) == json.loads((tmp_path / "shape.geojson").read_text())
    else:
        faces = [(3, *face) for face in [*shape.faces, *shape.singular_faces[2]]]
        assert rows(case.tool(*arguments).split("\n", 2)[2]) == tuples(shape.vertices) + faces
    if "lattice" not in case.keywords:
        assert tuples(shape.indices[shape.faces]) == rows(case.tool(*arguments, "--indices"))
        assert np.array_equal(shape.vertices, case.points[shape.indices])

    queries = np.vstack([case.points, np.random.default_rng(0).integers(-2, 12, (60, d)) / 2])
    (tmp_path / "queries.txt").write_text(table(queries))
    sides = case.tool(*arguments, "--contains", tmp_path / "queries.txt").split()
    assert [["outside", "boundary", "inside"][side + 1] for side in shape.side(queries)] == sides
    assert shape.contains(queries).tolist() == [side != "outside" for side in sides]


def test_union_of_balls(case):
    is_weighted = "weights" in case.keywords
    keywords, arguments = (
        (dict(probe=0.25), ["--probe", 0.25]) if is_weighted else (dict(radii=0.75), ["--radius", 0.75])
    )
    for voids in (False, True):
        union = case.ours(ca.union_of_balls, voids=voids, **keywords)
        boundaries = union.perimeters if case.points.shape[1] == 2 else union.areas
        assert list(zip(range(40), boundaries, union.volumes, strict=True)) == rows(case.tool("measure", *arguments))
        assert (union.voids is not None) == voids
    theirs = case.tool("measure", *arguments, call=summary)
    assert (union.area, union.volume, union.perimeter) == (theirs["area"], theirs["volume"], theirs.get("perimeter", 0))
    assert [
        (void.area, void.volume, void.perimeter, void.balls.tolist(), void.directions)
        for void in sorted(union.voids, key=lambda void: void.directions > 0)
    ] == [
        (void["area"], void["volume"], void.get("perimeter", 0), void["balls"], len(void.get("directions", [])))
        for void in theirs["voids"] + theirs.get("channels", [])
    ]


def assert_history(history, *arguments):
    assert tuples(history.bars) == rows(run("kinetic", *arguments, "--barcode")) != []
    assert tuples(np.column_stack([history.times, history.betti_numbers])) == rows(
        run("kinetic", *arguments, "--betti")
    )


@pytest.mark.parametrize("size", [None, "weights", "radii"])
@pytest.mark.parametrize("seed, d", [(0, 2), (1, 2), (2, 3), (3, 3)])
def test_kinetic(tmp_path, seed, d, size):
    rng, path = np.random.default_rng(seed), tmp_path / "tracks.csv"
    frames = rng.integers(0, 4, (5, 12, d)) if seed % 2 else 4 * rng.random((5, 12, d))
    sizes, times = rng.integers(0, 4, (5, 12)) / 4, np.array([-1, 0, 0.5, 3, 4])
    film = np.array([[i, times[t], *frames[t, i], sizes[t, i]] for t in range(5) for i in range(12)])
    option = {None: [], "weights": ["--weight-from", "s"], "radii": ["--radius-from", "s"]}[size]

    def check(history):
        np.savetxt(path, film, "%.17g", ",", header=",".join(["id", "t", *"xyz"[:d], "s"]), comments="")
        assert_history(history, path, "--alpha", 0.75, *option)

    check(ca.kinetic(frames, alpha=0.75, times=times, **({size: sizes} if size else {})))
    # Without some rows, tracks start late, end early and have gaps.
    film = rng.permutation(film)[:45]
    check(
        ca.kinetic(film[:, 2:-1], alpha=0.75, ids=film[:, 0], times=film[:, 1], **({size: film[:, -1]} if size else {}))
    )
    keywords = {"weight_from" if size == "weights" else "radius_from": "s"} if size else {}
    check(ca.kinetic(ca.read(path, tracks=True, **keywords), alpha=0.75))

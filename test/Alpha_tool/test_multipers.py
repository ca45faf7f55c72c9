"""With the manual's recipe, multipers finds the bars of each order in our scc2020 files."""

import re
from pathlib import Path

import numpy as np
import pytest
from tool import rows, run, table

CHAPTER = Path(__file__).parents[2] / "doc/Rhomboid_tiling_d/Rhomboid_tiling_d.txt"
ORDER = 3


@pytest.fixture(scope="module")
def recipe():
    (code,) = re.findall(r"^\\code\{\.py\}\n(.*?)^\\endcode", CHAPTER.read_text(), re.M | re.S)
    names = {}
    exec(code, names)
    return names["read_bifiltration"], names["bars_at_order"]


def sphere(count, dimension):
    """Points near a sphere, whose covers have holes of every degree below the dimension."""
    random = np.random.default_rng(dimension)
    points = random.normal(size=(count, dimension))
    return points / np.linalg.norm(points, axis=1, keepdims=True) + 0.05 * random.random(points.shape)


@pytest.mark.parametrize("slicing", [[], ["--sliced"]])
@pytest.mark.parametrize("dimension", [2, 3, 4])
def test_bars_along_each_order(recipe, tmp_path, dimension, slicing):
    read_bifiltration, bars_at_order = recipe
    points, path = table(sphere(12, dimension)), tmp_path / "points.scc"
    expected = {k: sorted(rows(run("persistence", "-", "--order", k, stdin=points))) for k in range(1, ORDER + 1)}
    assert {bar[0] for bars in expected.values() for bar in bars} == set(range(dimension))

    run("bifiltration", "-", "--order", ORDER, *slicing, "-o", path, stdin=points)
    slicer = read_bifiltration(path)
    assert {k: bars_at_order(slicer, k) for k in expected} == expected

    # The last degrees have no bars, and some of their blocks are empty.
    for degree in range(dimension + 3):
        run("bifiltration", "-", "--order", ORDER, "--degree", degree, *slicing, "-o", path, stdin=points)
        slicer = read_bifiltration(path, degree)
        for k, bars in expected.items():
            found = [bar for bar in bars_at_order(slicer, k) if bar[0] == degree]
            assert found == [bar for bar in bars if bar[0] == degree], (degree, k)


@pytest.mark.parametrize(
    ("points", "options"),
    [
        ("0 0\n", []),
        ("0 0\n6 0\n3 4\n", ["--alpha", 1]),
        ("0 0\n6 0\n3 4\n", ["--alpha", 9]),
        ("0 0 2\n6 0 1\n3 4 3\n", ["--radius-column"]),
    ],
)
def test_few_cells_limits_and_weights(recipe, tmp_path, points, options):
    read_bifiltration, bars_at_order = recipe
    path = tmp_path / "points.scc"
    run("bifiltration", "-", "--order", 1, *options, "-o", path, stdin=points)
    expected = sorted(rows(run("persistence", "-", "--order", 1, *options, stdin=points)))
    assert expected and bars_at_order(read_bifiltration(path), 1) == expected

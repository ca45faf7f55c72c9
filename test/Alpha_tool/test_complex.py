"""The output of `complex` and `persistence`."""

import math
import random

import pytest
from tool import call, rows, run, summary, table

TRIANGLE = "0 0\n6 0\n3 4\n"


def test_listing():
    assert run("complex", "-", stdin=TRIANGLE) == (
        "0 0 0\n0 1 0\n0 2 0\n1 0 2 6.25\n1 1 2 6.25\n1 0 1 9\n2 0 1 2 9.765625\n"
    )
    assert run("persistence", "-", stdin=TRIANGLE) == "0 0 6.25\n0 0 6.25\n0 0 inf\n1 9 9.765625\n"


def test_limits():
    assert summary("complex", "-", "--radius", 2.5, stdin=TRIANGLE)["counts"] == [3, 2]
    assert summary("complex", "-", "--max-dim", 0, stdin=TRIANGLE)["counts"] == [3]
    assert summary("complex", "-", "--alpha", "-1e-3", stdin=TRIANGLE)["counts"] == []
    assert run("persistence", "-", "--alpha", 9, stdin=TRIANGLE).endswith("1 9 inf\n")
    assert run("persistence", "-", "--max-dim", 1, stdin=TRIANGLE).endswith("1 9 9.765625\n")
    assert run("persistence", "-", "--max-dim", 0, stdin=TRIANGLE).endswith("0 0 inf\n")


def test_intervals():
    obtuse = "0 0\n8 0\n4 1\n"
    lines = run("complex", "-", "--intervals", stdin=obtuse).splitlines()
    assert lines[0] == "0 0 0 0 4.25 72.25 0 1"
    assert lines[-2:] == ["1 0 1 72.25 16 72.25 72.25 1 1", "2 0 1 2 72.25 72.25 72.25 72.25 0 0"]
    assert run("complex", "-", "--intervals", "--alpha", 5, stdin=obtuse).splitlines() == lines[:5]


def test_summary():
    result = summary("complex", "-", "--weight-column", stdin="0 0 9\n2 0 0\n4 0 9\n0 0 9\n")
    expected = {"points": 4, "dimension": 2, "counts": [2, 1], "value_sum": -23, "duplicates": [3], "hidden": [1]}
    assert {key: result[key] for key in expected} == expected


def test_three_ways_to_give_weights(tmp_path):
    (tmp_path / "w").write_text("9\n0.25\n")
    expected = run("complex", "-", "--weights", tmp_path / "w", stdin="0 0\n5 0\n")
    assert expected.startswith("0 0 -9\n0 1 -0.25\n")
    (tmp_path / "w").write_text("id,weight,remark,\n1,9,big,\n2,0.25,small,\n")
    assert run("complex", "-", "--weights", tmp_path / "w", stdin="0 0\n5 0\n") == expected
    assert run("complex", "-", "--weight-column", stdin="0 0 9\n5 0 0.25\n") == expected
    assert run("complex", "-", "--radius-column", "--columns", "1,3", stdin="0 7 0 3\n5 8 0 .5\n") == expected


@pytest.mark.parametrize("text", ["", "# nothing\n", "x,y\n", "OFF\n0 0 0\n"])
def test_no_points(text):
    assert call("persistence", "-", stdin=text) == (0, "", "cgal-alpha: note: standard input: there are no points\n")


def test_one_point_has_no_warning():
    assert call("complex", "-", stdin="7 8 9\n") == (0, "0 0 0\n", "")


def test_threads_and_order():
    generator = random.Random(1)
    points = table([generator.randrange(40) for _ in range(3)] for _ in range(30000))
    one = run("complex", "-", "--threads", 1, stdin=points)
    assert run("complex", "-", "--threads", 2, stdin=points) == one
    keys = [(row[-1], row[0], row[1:-1]) for row in rows(one)]
    assert keys == sorted(keys) and all(map(math.isfinite, (key[0] for key in keys)))

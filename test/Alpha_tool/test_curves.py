"""On curves the default avoids the whole triangulation, in every space. It must still agree with that."""

import math
import random

import pytest
from tool import run, summary, table

BOX = ["--box", "3.5,2.5,2.5"]


def rings(size, heaviest=None):
    generator = random.Random(size)
    angles = [2 * math.pi * (i + generator.random()) / size for i in range(size)]
    rows = [[math.cos(u), math.sin(u), 0] if i % 2 else [1 + math.cos(u), 0, math.sin(u)] for i, u in enumerate(angles)]
    return table(row + ([heaviest * generator.random()] if heaviest else []) for row in rows)


def test_hidden_points_in_a_box():
    call, points = ["complex", "-", "--weight-column", "--alpha", 0, *BOX], rings(1100, 0.0004)
    found, expected = summary(*call, stdin=points), summary(*call, "--method", "full", stdin=points)
    assert found["method"] != "full" and len(expected["hidden"]) > 100
    assert (found["hidden"], found["counts"]) == (expected["hidden"], expected["counts"])


@pytest.mark.parametrize("radius", [0.002, 0.05, 0.24])
def test_the_channel_round_two_rings_fills_the_box(radius):
    report = summary("measure", "-", "--radius", radius, *BOX, stdin=rings(1100))
    (channel,) = report["channels"]
    assert report["voids"] == [] and channel["balls"] == list(range(1100))
    assert channel["volume"] + report["volume"] == pytest.approx(3.5 * 2.5 * 2.5, rel=1e-9)
    assert channel["area"] == pytest.approx(report["area"], rel=1e-9)


def helix(size):
    """Two in three balls lie inside the others."""
    angles = [2 * math.pi * i / size for i in range(size)]
    return table([5 * math.cos(u), 5 * math.sin(u), 6 * u, 0.3 if i % 3 else 1.75] for i, u in enumerate(angles))


def test_a_helix_among_its_copies():
    report = summary("measure", "-", "--radius-column", "--box", "40,40,40", stdin=helix(3000))
    assert report["channels"][0]["volume"] + report["volume"] == pytest.approx(40**3, rel=1e-9)


@pytest.mark.parametrize("box", ["40,40,40", "11,60,40", "11,inf,40"])
def test_hidden_points_of_a_helix_in_blocks(box):
    call = ["-", "--radius-column", "--box", box]
    ways = [["--method", "full"], ["--blocks", 4]]
    whole, parts = (summary("complex", *call, "--alpha", 0, *way, stdin=helix(300))["hidden"] for way in ways)
    assert whole == parts and len(whole) > 100


@pytest.mark.parametrize("way", [[], BOX, ["--blocks", 2], ["--order", 2]])
def test_narrow_gaps(way):
    """Each ring has one loop, which lasts past the radius 1/2 at which the two meet."""
    bars = run("persistence", "-", "--radius", 0.24 if way == BOX else 0.45, *way, stdin=rings(3000)).splitlines()
    assert sorted(bar[0] for bar in bars if bar.endswith("inf")) == list("0011")


def test_cycles_in_many_dimensions_need_no_limit():
    points = table(
        [math.cos(k * i * math.pi / 10 + p) / k**2 for k in range(1, 16) for p in (0, 1.5)] for i in range(20)
    )
    call = ["persistence", "-", "--max-dim", 1, "--cycles"]
    assert run(*call, stdin=points) == run(*call, "--alpha", 1e6, "--method", "local", stdin=points)
    assert summary(*call, stdin=points)["infinite_bars"] == [1, 0]

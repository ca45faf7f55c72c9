"""Where results go, in which format, and the options that choose among bars."""

import csv
import json
import subprocess

import numpy as np
import pytest
from tool import TOOL, notes, refusal, rows, run, summary

TRIANGLE = "0 0\n6 0\n3 4\n"


@pytest.mark.parametrize("extension", ["png", "vtk", "npy", "json", "gz", "pdf", "xlsx", "firep", "xyz"])
@pytest.mark.parametrize("command", ["complex", "persistence", "shape", "bifiltration --order 2", "kinetic --radius 1"])
def test_no_listing_under_the_name_of_a_format(tmp_path, command, extension):
    assert f".{extension}" in refusal(
        *command.split(), "-", "-o", tmp_path / f"a.{extension}", stdin=TRIANGLE, status=2
    )
    assert list(tmp_path.iterdir()) == []


def test_formats_by_extension(tmp_path):
    run("persistence", "-", "-o", tmp_path / "a.CSV", stdin=TRIANGLE)
    assert list(csv.DictReader((tmp_path / "a.CSV").read_text().splitlines()))[-1] == {
        "dimension": "1",
        "birth": "9",
        "death": "9.765625",
    }
    run("complex", "-", "--summary", "-o", tmp_path / "a.json", stdin=TRIANGLE)
    assert json.loads((tmp_path / "a.json").read_text())["counts"] == [3, 3, 1]
    assert "2D" in refusal("shape", "-", "-o", tmp_path / "a.stl", stdin=TRIANGLE)
    assert "2D" in refusal("shape", "-", "-o", tmp_path / "a.geojson", stdin="0 0 0\n")


@pytest.mark.parametrize("target", ["/dev/stderr", "/dev/fd/2", "/proc/self/fd/2", "/dev/fd/1", "link"])
@pytest.mark.parametrize("mode", ["a", "w"])
def test_a_log_is_not_replaced(tmp_path, target, mode):
    (tmp_path / "link").symlink_to("/dev/stderr")
    with open(tmp_path / "log", mode) as log:
        print("before", file=log, flush=True)
        subprocess.run(
            [TOOL, "complex", "-", "-o", target], input=b"1 2\n", stdout=log, stderr=log, cwd=tmp_path, check=True
        )
        print("after", file=log)
    assert (tmp_path / "log").read_text() == "before\n0 0 0\nafter\n"


def test_short_bars_and_radii():
    def bars(*options):
        return rows(run("persistence", "-", *options, stdin=TRIANGLE))

    assert bars("--min-persistence", 0.765625) == [(0, 0, 6.25)] * 2 + [(0, 0, np.inf)]
    assert len(bars("--min-persistence", 0.76)) == 4 and bars("--min-persistence", 1e300) == [(0, 0, np.inf)]
    assert bars("--as-radii")[1:] == [(0, 0, 2.5), (0, 0, np.inf), (1, 3, 3.125)]
    assert len(bars("--as-radii", "--min-persistence", 0.125)) == 3
    assert summary("persistence", "-", "--min-persistence", 1, stdin=TRIANGLE)["finite_bars"] == [2]
    assert run("persistence", "-", "--min-persistence", 7, "--cycles", stdin=TRIANGLE) == "0 0 inf ; 0 ; ; 0\n"
    assert run("persistence", "-", "--as-radii", "--radius-column", stdin="0 0 3\n") == "0 -3 inf\n"
    refusal("persistence", "-", "--min-persistence", -1, status=2)


def test_pinched_surfaces_are_pointed_out():
    def said(text):
        return notes("shape", "-", "--radius", 2, "--regularized", stdin=text)

    assert "1 edge and 0 further" in said("0 0 1\n0 0 -1\n3 1 0\n3 -1 0\n-3 1 0\n-3 -1 0\n")
    assert "0 edges and 1 further" in said("0 0 0\n3 1 0\n3 -1 0\n3 0 1\n-3 1 0\n-3 -1 0\n-3 0 1\n")
    assert "manifold" not in said("0 0 0\n3 1 0\n3 -1 0\n3 0 1\n")

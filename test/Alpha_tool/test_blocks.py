"""--blocks prints what one piece does."""

import itertools
import json
import subprocess

import gudhi
import large_files
import numpy as np
import pytest
from large_files import RADIUS, SIZE
from tool import PROTEINS, SCANS, TOOL, call, refusal, rows, run, summary, table

GRID = table(itertools.product(range(14), repeat=3))
CLOUD = np.random.default_rng(5).random((6000, 4)) * [18, 18, 18, 1]


def without_method(text):
    """The blocks choose their builders on their own."""
    return {key: value for key, value in json.loads(text).items() if key not in ["method", "steiner_points", "flips"]}


@pytest.mark.parametrize("blocks", [1, 5, 40])
@pytest.mark.parametrize(
    "points,options",
    [
        (GRID, ["--alpha", 0.75]),
        (GRID + table(itertools.product([3, 17], repeat=3)), ["--alpha", 0.5, "--box", "14,14,inf", "--max-dim", 1]),
        (table(CLOUD), ["--radius", 0.7, "--radius-column"]),
        (table(CLOUD[:, :3]), ["--radius", 1, "--lattice", "18,0,0;3,18,0;0,-2,18"]),
    ],
    ids=["grid", "slab", "weights", "oblique"],
)
def test_counts_and_bars(points, options, blocks):
    whole, parts = (
        run("complex", "-", *options, "--summary", *more, stdin=points) for more in [[], ["--blocks", blocks]]
    )
    assert without_method(whole) == without_method(parts)
    for more in [[], ["--as-radii", "--min-persistence", 0.2]]:
        arguments = ["persistence", "-", *options, *more]
        assert run(*arguments, "--blocks", blocks, stdin=points) == run(*arguments, stdin=points) != ""


def test_bars_are_those_of_gudhi():
    tree = gudhi.AlphaComplex(points=CLOUD[:, :3], precision="exact").create_simplex_tree(max_alpha_square=1.2)
    theirs = sorted((k, *ends) for k, ends in tree.persistence(homology_coeff_field=2, persistence_dim_max=True))
    ours = rows(run("persistence", "-", "--alpha", 1.2, "--blocks", 12, stdin=table(CLOUD[:, :3])))
    assert len(ours) == len(theirs) and np.allclose(ours, theirs, 1e-12, 0)


@pytest.mark.parametrize("method", ["auto", "full", "local", "refinement", "flips"])
def test_each_builder_on_a_scan(method):
    arguments = ["persistence", SCANS / "kitten.xyz", "--radius", 0.03]
    assert run(*arguments, "--method", method, "--blocks", 6) == run(*arguments)
    assert method in ["auto", summary(*arguments, "--method", method, "--blocks", 2)["method"]]


@pytest.mark.parametrize("options", [[], ["--by", "residue"], ["--summary"], ["--box", "44,45,50", "--summary"]])
def test_measures_of_a_protein(options):
    arguments = ["measure", PROTEINS / "1ubq.pdb", "--probe", 0.6, *options]
    whole, parts = (run(*arguments, *more).replace(",", " ").split() for more in [[], ["--blocks", 4]])
    assert len(whole) == len(parts) and any("void" in word for word in whole)
    assert all(a == b or float(a) == pytest.approx(float(b), rel=1e-9) for a, b in zip(whole, parts, strict=True))


@pytest.mark.parametrize("name", large_files.WRITERS)
def test_files_are_read_in_parts(tmp_path, name):
    arguments = ["measure", large_files.write(tmp_path, name), "--radius", RADIUS]
    status, out, notes = call(*arguments, "--blocks", 2)
    assert (status, out, notes) == call(*arguments) and len(rows(out)) == SIZE


def test_options_apply_to_all_parts(tmp_path):
    dump, weights = large_files.write(tmp_path, "a.lammpstrj"), tmp_path / "weights.txt"
    np.savetxt(weights, np.random.default_rng(1).random(SIZE) / 50)
    arguments = ["persistence", dump, "--frame", 1, "--periodic", "--weights", weights, "--alpha", 0.01]
    assert call(*arguments, "--blocks", 3) == call(*arguments)
    weights.write_text("1\n" * 40000)
    assert f"40000 weights for the {SIZE} points" in refusal(*arguments, "--blocks", 3)


def test_a_bad_point_has_its_index_in_the_file(tmp_path):
    points = np.column_stack([large_files.points(), np.ones(SIZE)])
    points[66000, 3], points[67000, 1] = -1, np.nan
    np.save(tmp_path / "bad.npy", points)
    for options, index in [(["--radius-column"], 66000), (["--columns", "1-3"], 67000)]:
        arguments = ["persistence", tmp_path / "bad.npy", "--alpha", 0, *options]
        assert f"point {index}" in refusal(*arguments, "--blocks", 2) == refusal(*arguments)


@pytest.mark.parametrize(
    "arguments,status,cause",
    [
        (["persistence"], 2, "finite --alpha"),
        (["complex", "--summary", "--alpha", "inf"], 2, "finite --alpha"),
        (["complex", "--alpha", 1], 2, "--summary"),
        (["persistence", "--alpha", 1, "--cycles"], 2, "--cycles"),
        (["persistence", "--alpha", 1, "--order", 2], 2, "--order"),
        (["shape", "--alpha", 1], 2, "--blocks"),
        (["persistence", "--radius", 6], 1, "halo of a block would hold most of the input"),
        (["measure", "--radius", 6], 1, "halo"),
        (["measure"], 1, "no radii"),
    ],
)
def test_refusals(arguments, status, cause):
    assert cause in refusal(arguments[0], "-", *arguments[1:], "--blocks", 8, stdin=GRID, status=status)


def test_one_block_with_a_halo_of_copies():
    arguments = ["persistence", "-", "--box", "18,18,18", "--alpha", 1e300, "--blocks", 1]
    assert "many times over" in refusal(*arguments, stdin=table(CLOUD[:, :3]))


def test_no_points():
    for command in [["persistence", "--alpha", 1], ["complex", "--alpha", 1], ["measure"]]:
        assert call(*command, "-", "--summary", "--blocks", 3) == call(*command, "-", "--summary")


def test_memory_follows_the_block(tmp_path):
    np.save(tmp_path / "cube.npy", np.random.default_rng(1).random((200_000, 3)))

    def peak(*options):
        arguments = [TOOL, "persistence", tmp_path / "cube.npy", "--radius", 0.025, "--min-persistence", 3e-4, *options]
        result = subprocess.run(["/usr/bin/time", "-f", "%M", *map(str, arguments)], capture_output=True, check=True)
        return result.stdout, int(result.stderr)

    (whole, much), (parts, little) = peak("--threads", 1), peak("--threads", 1, "--blocks", 32)
    assert whole == parts and little < much / 2

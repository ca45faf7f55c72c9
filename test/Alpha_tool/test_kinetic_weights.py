"""The command `kinetic` with weights, and with points that meet, against the command `complex`."""

import json
import subprocess

import numpy as np
import pytest
from tool import PROTEINS, call, notes, refusal, rows, run, summary, table

GROWING = "id,t,x,y,z,size\n1,0,0,0,0,0\n1,1,0,0,0,4\n2,0,2,0,0,1\n2,1,2,0,0,1\n"


def replayed(log, times):
    """The complex just after each of the times."""
    lines, present = [json.loads(line) for line in log.splitlines()][::-1], set()
    for time in times:
        while lines and lines[-1]["time"] <= time:
            line = lines.pop()
            removed, added = (set(map(tuple, line[key])) for key in ["removed", "added"])
            assert removed <= present and not added & present
            present = present - removed | added
        yield present


def static(*arguments, first_id=0, **options):
    return {tuple(int(v) + first_id for v in row[1:-1]) for row in rows(run("complex", *arguments, **options))}


def times_of(*arguments, **options):
    return [json.loads(line)["time"] for line in run("kinetic", *arguments, **options).splitlines()]


def test_what_is_given_changes_linearly():
    assert times_of("-", "--radius-from", "size", stdin=GROWING) == [0, 0.25, 0.75]
    assert times_of("-", "--weight-from", 6, stdin=GROWING) == [0, 0.25]
    assert times_of("-", "--radius-from", "size", "--alpha", -4, stdin=GROWING) == [0.5]
    assert times_of("-", "--radius-from", "size", "--delaunay", stdin=GROWING) == [0]
    assert times_of("-", "--radius", 0.5, stdin=GROWING) == [0]
    bare = GROWING.split("\n", 1)[1]
    flat = "".join(",".join(np.delete(line.split(","), 4)) + "\n" for line in bare.splitlines())
    for text, arguments in [(bare, [6]), (flat, [5]), (bare, [6, "--columns", "1-4"])]:
        assert times_of("-", "--radius-from", *arguments, stdin=text) == [0, 0.25, 0.75]


def test_refusals():
    message = refusal("kinetic", "-", "--radius-from", "size", stdin=GROWING.replace(",4\n", ",-4\n"))
    assert "line 3" in message and "negative" in message
    assert "line 3" in refusal("kinetic", "-", "--weight-from", "size", stdin=GROWING.replace(",4\n", ",\n"))
    assert "'mass'" in refusal("kinetic", "-", "--radius-from", "mass", stdin=GROWING)
    assert "no elements" in refusal("kinetic", "-", "--atom-radii", stdin=GROWING)
    for wrong in [
        ["--radius-from", "t"],
        ["--radius-from", 6, "--atom-radii"],
        ["--atom-radii", "--delaunay", "--alpha", 0],
    ]:
        refusal("kinetic", "-", *wrong, stdin=GROWING, status=2)


@pytest.mark.parametrize("dimension", [2, 3])
@pytest.mark.parametrize(
    ("kind", "options"), [("radius", []), ("weight", ["--alpha", 0.5]), ("weight", ["--delaunay"])]
)
def test_random_balls(dimension, kind, options):
    generator = np.random.default_rng(dimension)
    frames = generator.integers(0, 4 << 16, (3, 40, dimension + 1)) / 65536
    frames[:, :, -1] = frames[:, :, -1] / 4 if kind == "radius" else frames[:, :, -1] - 3
    text = " ".join(["id", "t", *"xyz"[:dimension], "size"]) + "\n"
    text += table((i, t, *ball) for t, frame in enumerate(frames) for i, ball in enumerate(frame))
    arguments = ["-", f"--{kind}-from", "size", *options]
    times = np.arange(17) / 8
    alpha = [] if "--delaunay" in options else options or ["--alpha", 0]
    for time, present in zip(times, replayed(run("kinetic", *arguments, stdin=text), times), strict=True):
        first = min(int(time), 1)
        balls = frames[first] + (time - first) * (frames[first + 1] - frames[first])
        assert present == static("-", f"--{kind}-from", dimension + 1, *alpha, stdin=table(balls))
    counts = summary("kinetic", *arguments, stdin=text)
    assert counts["hiding_events"] > 0 and counts["emerging_events"] > 0 and counts["meeting_events"] == 0


def test_lammps_run_with_growing_grains(tmp_path):
    script = """units lj
atom_style sphere 1
lattice fcc 0.8442
region box block 0 3 0 3 0 3
create_box 2 box
create_atoms 1 box
set type 1 type/fraction 2 0.4 12345
set type 1 diameter 1.1
set type 2 diameter 1.5
group small type 1
velocity all create 2 87287
pair_style lj/cut 2.5
pair_coeff * * 1 1
variable size equal ramp(0.4,1.8)
fix 1 all nve
fix 2 small adapt 1 atom diameter v_size mass no
run 20
reset_timestep 0
dump 1 all custom 20 grains.dump id element xu yu zu radius
dump_modify 1 format float %.17g element C H sort id
run 100
"""
    subprocess.run(["lmp", "-log", "none", "-screen", "none"], input=script.encode(), cwd=tmp_path, check=True)
    path = tmp_path / "grains.dump"
    for sizes in [["--ignore-cell", "--radius-from", "radius"], ["--ignore-cell", "--atom-radii", "--alpha", -1.5]]:
        alpha = [] if "--alpha" in sizes else ["--alpha", 0]
        log = run("kinetic", path, *sizes)
        assert log.count("\n") > 200
        for frame, present in enumerate(replayed(log, range(0, 101, 20))):
            assert present == static(path, *sizes, *alpha, "--frame", frame, first_id=1)


def test_nmr_ensemble():
    path = PROTEINS / "1d3z.pdb"
    for model, present in enumerate(replayed(run("kinetic", path, "--atom-radii"), range(1, 11)), 1):
        assert len(present) > 7000 and present == static(path, "--alpha", 0, "--model", model)
    first = run("kinetic", path, "--radius", 1.3).split("\n", 1)[0]
    assert next(replayed(first, [1])) == static(path, "--radius", 1.3, "--no-weights")


def test_cell_divides():
    text = "id,t,x,y,z\nmother,0,0,0,0\nmother,2,2,0,0\nbud,1,1,0,0\nbud,2,1,5,0\n"
    status, out, err = call("kinetic", "-", "--radius", 1, "--betti", stdin=text)
    assert status == 0 and rows(out) == [(0, 1, 0, 0), (pytest.approx(1 + 2 / 26**0.5, 1e-15), 2, 0, 0)]
    assert "'bud' and 'mother' meet at time 1;" in err
    assert summary("kinetic", "-", "--radius", 1, stdin=text)["meeting_events"] == 1
    assert notes("kinetic", "-", "--radius", 1, stdin=text.replace("bud,1,1", "bud,1,1.5")) == ""


def test_cells_on_pixels():
    generator = np.random.default_rng(3)
    frames = generator.integers(0, 40, (150, 2)) + np.cumsum(generator.integers(-1, 2, (9, 150, 2)), axis=0)
    text = "TRACK_ID FRAME POSITION_X POSITION_Y\n"
    text += table((i, t, *p) for t, frame in enumerate(frames) for i, p in enumerate(frame))
    steps = rows(run("kinetic", "-", "--radius", 2.3, "--betti", stdin=text))
    for time in np.arange(33) / 4:
        first = min(int(time), 7)
        points = frames[first] + (time - first) * (frames[first + 1] - frames[first])
        bars = rows(run("persistence", "-", "--radius", 2.3, stdin=table(points)))
        expected = tuple(sum(bar[0] == k and bar[2] == np.inf for bar in bars) for k in range(3))
        assert [step for step in steps if step[0] <= time][-1][1:] == expected
    assert "later moments" in notes("kinetic", "-", "--radius", 2.3, "--summary", stdin=text)

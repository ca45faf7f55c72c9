"""The command `kinetic` on long films, which it streams, and on threads."""

import gzip
import json
import os
import resource
import subprocess

import numpy as np
import pytest
from tool import TOOL, call, rows, run, table


def film(frames, points=24):
    """Rows of id, t, x, y, z of slow points. Every other one lives for 50 frames, and is then followed by another."""
    generator = np.random.default_rng(5)
    places = generator.random((points, 3)) * 3
    phases = generator.random((points, 3)) * 6
    t, i = np.divmod(np.arange(frames * points), points)
    ids = i + i % 2 * points * ((t + i) // 50)
    return np.column_stack([ids, t, places[i] + 0.3 * np.sin(phases[i] + t[:, None] / 150)])


def as_csv(samples):
    return "id,t,x,y,z\n" + "".join(f"{i:.0f},{t:.0f},{x:.9f},{y:.9f},{z:.9f}\n" for i, t, x, y, z in samples)


@pytest.fixture(scope="module")
def samples():
    whole = film(4000).round(9)
    # One track has a gap that is longer than a batch.
    return whole[(whole[:, 0] != 2) | (whole[:, 1] % 3500 == 0) | (whole[:, 1] == 3999)]


@pytest.fixture(scope="module")
def log(samples):
    return run("kinetic", "-", "--radius", 0.8, "--threads", 1, stdin=as_csv(samples))


def test_log_against_frames(samples, log):
    present, lines = set(), [json.loads(line) for line in log.splitlines()][::-1]
    for time in [0, 1001.5, 1333.5, 2500.5, 2667.5, 3999]:
        while lines and lines[-1]["time"] <= time:
            line = lines.pop()
            present = present - set(map(tuple, line["removed"])) | set(map(tuple, line["added"]))
        tracks = {int(i): samples[samples[:, 0] == i] for i in np.unique(samples[:, 0])}
        ids = [i for i, own in tracks.items() if own[0, 1] <= time < own[-1, 1] or time == own[-1, 1] == 3999]
        points = [[np.interp(time, tracks[i][:, 1], tracks[i][:, j]) for j in (2, 3, 4)] for i in ids]
        cells = rows(run("complex", "-", "--radius", 0.8, stdin=table(points)))
        assert present == {tuple(ids[int(v)] for v in cell[1:-1]) for cell in cells}


def test_threads_and_encodings(samples, log, tmp_path):
    text = as_csv(samples)
    by_track = as_csv(samples[np.argsort(-samples[:, 0], kind="stable")])
    path = tmp_path / "film.csv"
    for data in [
        by_track.encode(),
        gzip.compress(text.encode(), 1),
        text.replace("\n", "\r\n").encode("utf-16"),
        text.replace("id,", "id\xa0,").encode(),
    ]:
        path.write_bytes(data)
        assert run("kinetic", path, "--radius", 0.8, "--threads", 3) == log
    for option in ["--summary", "--barcode"]:
        assert len({call("kinetic", path, "--radius", 0.8, option, "--threads", n) for n in (1, 2)}) == 1


def test_without_room_for_temporary_files(samples, log, tmp_path):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (400_001, 400_001))

    arguments = ["kinetic", "-", "--radius", 0.8]
    assert run(*arguments, stdin=as_csv(samples), env=os.environ | {"TMPDIR": str(tmp_path / "none")}) == log
    assert (
        run(*arguments, stdin=as_csv(samples), env=os.environ | {"TMPDIR": str(tmp_path)}, preexec_fn=limit_files)
        == log
    )
    assert list(tmp_path.iterdir()) == []


def test_late_fault_comes_before_any_output(samples):
    status, out, err = call("kinetic", "-", "--radius", 0.8, stdin=as_csv(samples) + "0,1,2,3,4\n")
    assert (status, out) == (1, "") and f"line {len(samples) + 2}" in err and "twice at time 1" in err


def test_memory_does_not_follow_the_film(tmp_path):
    def kilobytes(frames):
        path = tmp_path / "film.csv"
        samples = film(frames)
        path.write_text(as_csv(samples[samples[:, 0] % 2 == 0]))
        command = [
            "/usr/bin/time",
            "-f",
            "%M",
            TOOL,
            "kinetic",
            path,
            "--radius",
            "0.8",
            "--threads",
            "1",
            "-o",
            os.devnull,
        ]
        return int(subprocess.run(command, capture_output=True, check=True).stderr), path.stat().st_size // 1024

    (short, _), (long, size) = kilobytes(10_000), kilobytes(50_000)
    assert long < short + size / 4

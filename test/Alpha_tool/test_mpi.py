"""cgal-alpha-mpi prints once what cgal-alpha does, and fails as one."""

import itertools
import os
import signal
import subprocess
import time
from pathlib import Path

import large_files
import laspy
import numpy as np
import pyproj
import pytest
from large_files import RADIUS, SIZE
from tool import PROTEINS, TOOL, call, run, table

PROGRAM = TOOL + "-mpi"


def command(ranks, *arguments, wrapper=()):
    """-q keeps mpirun from adding to a failure's message."""
    return ["mpirun", "-q", "-n", str(ranks), *wrapper, PROGRAM, *map(str, arguments)]


def on_ranks(ranks, *arguments, stdin="", **options):
    result = subprocess.run(
        command(ranks, *arguments, **options), input=stdin, capture_output=True, text=True, timeout=300, check=False
    )
    return result.returncode, result.stdout, result.stderr.replace("cgal-alpha-mpi", "cgal-alpha")


def failure(ranks, *arguments, status=1, **options):
    actual, out, err = on_ranks(ranks, *arguments, **options)
    assert (actual, out, err.count("\n")) == (status, "", 1), err
    return err


@pytest.fixture
def earlier(tmp_path):
    """An output that a failure must leave as it is, with nothing beside it."""
    path = tmp_path / "out" / "bars.txt"
    path.parent.mkdir()
    path.write_text("earlier\n")
    yield path
    assert path.read_text() == "earlier\n" and list(path.parent.iterdir()) == [path]


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    path = tmp_path_factory.mktemp("large") / "cube.npy"
    np.save(path, np.random.default_rng(1).random((2_000_000, 3)))
    return ["persistence", path, "--radius", 0.012, "--threads", 1]


@pytest.mark.parametrize("ranks", [1, 2, 3, 4, 5])
def test_clusters_and_few_points(tmp_path, ranks):
    random = np.random.default_rng(ranks)
    clusters = [random.normal(centre, n ** (1 / 3) / 2, (n, 3)) for centre, n in [(0, 6000), (1e3, 500), (-1e6, 3)]]
    np.save(tmp_path / "clusters.npy", np.vstack(clusters))
    np.save(tmp_path / "three.npy", [[0, 0], [6, 0], [3, 4]])
    np.save(tmp_path / "none.npy", np.zeros((0, 3)))
    grid = table(itertools.product(range(12), repeat=3))
    for arguments, stdin in [
        (["persistence", tmp_path / "clusters.npy", "--radius", 1.2], ""),
        (["persistence", tmp_path / "three.npy", "--alpha", 10], ""),
        (["complex", tmp_path / "none.npy", "--alpha", 1, "--summary"], ""),
        (["complex", "-", "--alpha", 0.75, "--box", "12,12,12", "--summary", "--blocks", 7], grid),
        (["measure", PROTEINS / "1ubq.pdb", "--by", "residue"], ""),
    ]:
        assert on_ranks(ranks, *arguments, stdin=stdin) == call(*arguments, stdin=stdin)


@pytest.mark.parametrize("system", [32631, 4326])
def test_withheld_points_and_degrees(tmp_path, system):
    header = laspy.LasHeader(version="1.2", point_format=0)
    header.scales = [1e-5, 1e-5, 1e-3]
    header.add_crs(pyproj.CRS(system))
    scan = laspy.LasData(header)
    scan.x, scan.y, scan.z = np.random.default_rng(2).random((3, 900))
    scan.withheld = (np.arange(900) < 400) | (np.arange(900) % 7 == 0)
    scan.write(tmp_path / "a.las")
    arguments = ["persistence", tmp_path / "a.las", "--radius", 3000 if system == 4326 else 0.08]
    assert on_ranks(3, *arguments) == call(*arguments)


@pytest.mark.parametrize("name", ["columns.npy", "a.las", "a.txt.gz", "a.lammpstrj"])
def test_shares_and_streams(tmp_path, name):
    arguments = ["measure", large_files.write(tmp_path, name), "--radius", RADIUS]
    assert on_ranks(3, *arguments) == call(*arguments)


def test_output_files(tmp_path):
    arguments = ["persistence", large_files.write(tmp_path, "a.lammpstrj"), "--periodic", "--radius", RADIUS]
    assert on_ranks(2, *arguments, "-o", tmp_path / "ranks.csv")[:2] == (0, "")
    run(*arguments, "-o", tmp_path / "one.csv")
    assert (tmp_path / "ranks.csv").read_text() == (tmp_path / "one.csv").read_text()
    assert (tmp_path / "ranks.csv").stat().st_mode == (tmp_path / "one.csv").stat().st_mode
    assert "cannot write" in failure(2, *arguments, "-o", tmp_path / "no" / "folder")


def test_help_and_wrong_usage():
    status, out, _ = on_ranks(3, "--help")
    assert status == 0 and out.count("Usage:") == 1 and "persistence" in out and "kinetic" not in out
    assert "finite --alpha" in failure(3, "persistence", "-", status=2)
    assert "cannot work in blocks" in failure(2, "shape", "-", "--alpha", 1, status=2)


def test_bad_data_on_one_rank(tmp_path, earlier):
    points = large_files.points()
    np.save(tmp_path / "good.npy", points)
    assert "halo" in failure(4, "persistence", tmp_path / "good.npy", "--radius", 100, "-o", earlier)
    points[[50000, SIZE - 1], 2] = np.nan
    np.save(tmp_path / "bad.npy", points)
    np.savetxt(tmp_path / "bad.txt", points)
    for name, cause in [("bad.npy", "point 50000, column 3"), ("bad.txt", "line 50001"), ("absent", "cannot open")]:
        assert cause in failure(5, "persistence", tmp_path / name, "--alpha", 1, "-o", earlier)


def test_lack_of_memory_on_one_rank(large, earlier):
    limited = ["sh", "-c", '[ "$OMPI_COMM_WORLD_RANK" != 1 ] || ulimit -v 800000; exec "$@"', "sh"]
    message = failure(3, *large, "--blocks", 3, "-o", earlier, wrapper=limited)
    assert "out of memory" in message and "--blocks" in message


def processes_of(mpirun):
    """By rank."""
    found = {}
    for child in Path(f"/proc/{mpirun.pid}/task/{mpirun.pid}/children").read_text().split():
        for entry in Path(f"/proc/{child}/environ").read_bytes().split(b"\0"):
            if entry.startswith(b"OMPI_COMM_WORLD_RANK="):
                found[int(entry.split(b"=")[1])] = int(child)
    return found


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()[0] != "Z"
    except OSError:
        return False


@pytest.mark.parametrize("victim", [0, 2])
def test_a_killed_rank(large, earlier, victim):
    with subprocess.Popen(command(3, *large, "-o", earlier), stdout=subprocess.PIPE) as mpirun:
        while len(ranks := processes_of(mpirun)) < 3:
            assert mpirun.poll() is None
            time.sleep(0.1)
        time.sleep(2)  # the work takes several times as long
        os.kill(ranks[victim], signal.SIGKILL)
        out, _ = mpirun.communicate(timeout=120)
    assert mpirun.returncode != 0 and out == b"" and not any(map(is_running, ranks.values()))

"""Blocks beside one piece, ranks beside one rank, and what the number of blocks costs."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
import workloads
from harness import Bench, figure

# Open MPI must be told that ranks may outnumber the cores, and be root's.
MPI_ENVIRONMENT = ["OMPI_ALLOW_RUN_AS_ROOT=1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1"]
MOST_RANKS = 64


def save(bench: Bench, name: str, points: workloads.Points) -> Path:
    path = bench.folder / f"{name}.npy"
    np.save(path, points)
    return path


def barcode_of(path: Path, radius: float) -> list[object]:
    """The bars that are left are about one in a thousand."""
    return ["persistence", path, "--radius", radius, "--min-persistence", radius**2 / 3]


def cube_barcode(bench: Bench, n: int) -> list[object]:
    return barcode_of(save(bench, "cube", workloads.cube(n, 3)), 1.5 * n ** (-1 / 3))


def on_ranks(bench: Bench, ranks: int, *arguments: object) -> list[object]:
    mpirun = ["env", *MPI_ENVIRONMENT, "mpirun", "--oversubscribe", "-n", ranks]
    return [*mpirun, bench.build / "bin" / "cgal-alpha-mpi", *arguments, "--threads", 1]


def compare(bench: Bench) -> None:
    bench = replace(bench, slow_seconds=60)
    n = bench.size(2_000_000)
    if bench.wants(name := f"blocks: 64, the barcode of cube d=3 n={n:,}"):
        arguments = cube_barcode(bench, n)
        for suffix, threads in [("", 1), (", two threads", 2)]:
            whole = {"one piece": bench.tool(*arguments, threads=threads)}
            bench.compare(name + suffix, bench.tool(*arguments, "--blocks", 64, threads=threads), whole)

    if bench.wants(name := f"blocks: two ranks, from file to bars, cube d=3 n={n:,}"):
        arguments = [*cube_barcode(bench, n), "--blocks", 64, "-o", os.devnull]
        bench.compare(
            name,
            bench.process(*on_ranks(bench, 2, *arguments)),
            {"one rank": bench.process(*on_ranks(bench, 1, *arguments))},
        )

    n = bench.size(500_000)
    spacing = n ** (-1 / 3)

    def cube() -> Path:
        return save(bench, "cube", workloads.cube(n, 3))

    def weighted() -> list[object]:
        return [save(bench, "balls", workloads.with_weights(workloads.cube(n, 3), spacing)), "--weight-column"]

    tasks: dict[str, Callable[[], list[object]]] = {
        "the barcode of terrain": lambda: barcode_of(save(bench, "terrain", workloads.terrain(n)), 1.5 * n**-0.5),
        "the barcode of fcc": lambda: barcode_of(save(bench, "fcc", workloads.fcc(n)), 2),
        "the barcode of a periodic cube": lambda: [*barcode_of(cube(), 1.5 * spacing), "--box", "1,1,1"],
        "the counts of a weighted cube": lambda: ["complex", *weighted(), "--radius", spacing / 2],
        "the measures and voids of a weighted cube": lambda: ["measure", *weighted()],
    }
    for label, task in tasks.items():
        if bench.wants(name := f"blocks: 16, {label} n={n:,}"):
            arguments = task()
            bench.compare(name, bench.tool(*arguments, "--blocks", 16), {"one piece": bench.tool(*arguments)})

    n = bench.size(30_000_000) // (10 if bench.quick else 1)
    if bench.wants(name := f"blocks: 512, the barcode of cube d=3 n={n:,}"):
        large = barcode_of(save(bench, "large", workloads.cube(n, 3)), 1.5 * n ** (-1 / 3))
        tenth = bench.tool(*cube_barcode(bench, n // 10))
        bench.compare(name, bench.tool(*large, "--blocks", 512), {"a tenth of the points in one piece": tenth})


def study(bench: Bench) -> None:
    """Up to MOST_RANKS, each block has a rank of its own, so that all that crosses a wall is sent."""
    n = bench.size(2_000_000)
    if not bench.wants("blocks: halos and merging"):
        return
    arguments = cube_barcode(bench, n)
    bench.start_table(
        [
            f"Blocks of cube n={n:,}",
            "Ranks",
            "Halo points, %",
            "Cells left to merge, %",
            "MB sent",
            "For each point, bytes",
        ]
    )
    for blocks in [2**i for i in range(1, 5 if bench.quick else 10)]:
        ranks = min(blocks, MOST_RANKS)
        report = bench.execute(*on_ranks(bench, ranks, *arguments, "--blocks", blocks, "--summary", "--timings")).report
        shares = [100 * report["halo_points"] / n, 100 * report["cells_to_merge"] / report["cells"]]
        bench.add_row(
            [str(blocks), str(ranks), *map(figure, [*shares, report["bytes_sent"] / 1e6, report["bytes_sent"] / n])]
        )

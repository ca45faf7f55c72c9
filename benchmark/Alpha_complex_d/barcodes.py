"""From points to bars: beside peers, on two threads, and as the points grow in number."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import workloads
from harness import Bench, Program

from Alpha_complex_d.sampled import SIZES


def compare(bench: Bench) -> None:
    for d, size in [(2, 1_000_000), (3, 200_000), (4, 10_000)]:
        n = bench.size(size)
        if bench.wants(name := f"barcode: cube d={d} n={n:,}"):
            cube = bench.file("cube", workloads.cube(n, d))
            others = {
                "GUDHI fast": bench.python_peer("gudhi-barcode", cube),
                "GeoPH": bench.python_peer("geoph", cube),
                "the whole complex, without bars": bench.tool("complex", cube),
                "a tenth of the points": bench.tool("persistence", bench.file("tenth", workloads.cube(n // 10, d))),
            }
            if d <= 3:
                others |= {
                    f"oineus, {way}": bench.python_peer("oineus", cube, way) for way in ["homology", "cohomology"]
                }
            bench.compare(name, bench.tool("persistence", cube), others)

    for make, size in SIZES.items():
        if bench.wants(name := f"barcode: {make.__name__} n={bench.size(size):,}"):
            path = bench.file(make.__name__, make(bench.size(size)))
            gudhi = bench.python_peer("gudhi-barcode", path)
            bench.compare(name, bench.tool("persistence", path), {"GUDHI fast": gudhi})

    n = bench.size(5_000_000)
    if bench.wants(name := f"growth: the barcode of cube d=3 n={n:,}"):
        large, tenth = (bench.tool("persistence", bench.file(f"cube-{m}", workloads.cube(m, 3))) for m in [n, n // 10])
        bench.compare(name, large, {"a tenth of the points": tenth})

    def from_file_to_listing(path: Path, threads: int, copies: int = 1) -> Program:
        tool = bench.build / "bin" / "cgal-alpha"
        return bench.process(tool, "persistence", path, "--threads", threads, "-o", os.devnull, copies=copies)

    inputs: dict[str, tuple[int, Callable[[int], workloads.Points]]] = {
        "cube d=2": (1_000_000, lambda m: workloads.cube(m, 2)),
        "cube d=3": (200_000, lambda m: workloads.cube(m, 3)),
        "cube d=4": (10_000, lambda m: workloads.cube(m, 4)),
        "donut": (50_000, workloads.donut),
    }
    for label, (size, sample) in inputs.items():
        if bench.wants(name := f"threads: two, from file to bars, {label} n={bench.size(size):,}"):
            path = bench.file("threads", sample(bench.size(size)))
            # Two processes share nothing, so they show what this machine's second core is worth at the moment.
            others = {
                "one thread": from_file_to_listing(path, 1),
                "two such processes at once": from_file_to_listing(path, 1, copies=2),
            }
            replace(bench, repeats=5 * bench.repeats).compare(name, from_file_to_listing(path, 2), others)

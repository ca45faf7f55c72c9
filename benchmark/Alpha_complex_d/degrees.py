"""Barcodes with a highest degree and no limit on alpha."""

import workloads
from harness import Bench


def compare(bench: Bench) -> None:
    for label, points in [
        ("cube d=2", workloads.cube(bench.size(1_000_000), 2)),
        ("cube d=3", workloads.cube(bench.size(200_000), 3)),
        ("rings", workloads.rings(bench.size(64_000))),
        ("cube d=8", workloads.cube(bench.size(20_000), 8)),
        ("torus d=50", workloads.torus(bench.size(20_000), 50)),
        ("cube d=100", workloads.cube(bench.size(5000), 100)),
    ]:
        if bench.wants(name := f"degree 0: {label} n={len(points):,}"):
            path = bench.file("forest", points)
            ours = bench.tool("persistence", path, "--max-dim", 0)
            bench.compare(name, ours, {"quitefastmst": bench.python_peer("spanning-tree", path)})
    for d in [8, 12]:
        if bench.wants(name := f"degree 1: a noisy sine in a window of {d}, n={bench.size(400)}"):
            path = bench.file("sine", workloads.noisy_sine(bench.size(400), d))
            ours = bench.tool("persistence", path, "--max-dim", 1)
            bench.compare(name, ours, {"GUDHI's collapsed Rips": bench.python_peer("rips", path, "inf")})

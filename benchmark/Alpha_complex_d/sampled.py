"""Samples of surfaces, curves and crystals, which are degenerate but for rounding."""

import workloads
from harness import Bench, simplices

SIZES = {
    workloads.sphere: 50_000,
    workloads.donut: 50_000,
    workloads.tilted: 50_000,
    workloads.box: 50_000,
    workloads.lorenz: 50_000,
    workloads.fcc: 50_000,
    workloads.dome: 50_000,
    workloads.roof: 50_000,
    workloads.cylinder: 20_000,
    workloads.delay: 2_000,
    workloads.knot: 2_000,
}


def compare(bench: Bench) -> None:
    n = bench.size(50_000)
    if bench.wants(name := f"sampled: the whole complex of cube d=3 n={n:,}"):
        others = {
            f"{make.__name__} n={bench.size(size):,}": bench.tool(
                "complex", bench.file(make.__name__, make(bench.size(size)))
            )
            for make, size in SIZES.items()
        }
        bench.compare(
            name, bench.tool("complex", bench.file("cube", workloads.cube(n, 3))), others, ("simplex", simplices)
        )

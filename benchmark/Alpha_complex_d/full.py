"""The builder `full`: the whole sorted filtration with rounded values."""

from pathlib import Path

import workloads
from harness import Bench, Program, simplices


def compare(bench: Bench) -> None:
    def full(path: Path, *options: str, threads: int = 1) -> Program:
        return bench.tool("complex", path, "--method", "full", *options, threads=threads)

    for d, size in [(2, 1_000_000), (3, 200_000), (4, 10_000)]:
        n = bench.size(size)
        name = f"full: cube d={d} n={n:,}"
        if not bench.wants(name):
            continue
        cube = bench.file("cube", workloads.cube(n, d))
        others = {"GUDHI fast": bench.python_peer("gudhi", cube), "two threads": full(cube, threads=2)}
        if d <= 3:
            others["CGAL's bare Delaunay triangulation"] = bench.program("cgal_peers", "delaunay", cube)
            others["diode"] = bench.python_peer("diode", cube)
        if d == 3:
            others["Alpha_shape_3"] = bench.program("cgal_peers", "alpha_shape", cube)
            others["Fixed_alpha_shape_3, one alpha"] = bench.program(
                "cgal_peers", "fixed_alpha_shape", cube, n ** (-2 / 3)
            )
        others["a tenth of the points"] = full(bench.file("tenth", workloads.cube(n // 10, d)))
        bench.compare(name, full(cube), others)

        lattice = workloads.grid(round(n ** (1 / d)), d)
        kinds = {
            "weighted": full(bench.file("weighted", workloads.weighted_cube(n, d)), "--weight-column"),
            "integer grid": full(bench.file("grid", lattice)),
            "grid of tenths": full(bench.file("tenths", lattice / 10)),
        }
        if d == 3:
            kinds["scan kitten.xyz"] = full(bench.build / "data" / "kitten.xyz", "--columns", "1-3")
        bench.compare(name, full(cube), kinds, ("simplex", simplices))

    for d, size, peer in [(2, 1_000_000, "shull"), (3, 200_000, "HXT"), (3, 1_000_000, "HXT")]:
        if bench.wants(name := f"triangulation: cube d={d} n={bench.size(size):,}"):
            cube = bench.file("cube", workloads.cube(bench.size(size), d))
            others = {
                peer: bench.python_peer(peer.lower(), cube),
                "two threads": bench.tool("delaunay", cube, threads=2),
            }
            bench.compare(name, bench.tool("delaunay", cube), others)

    if bench.wants(name := f"shape: cube d=3 n={bench.size(1_000_000):,}, automatic alpha"):
        cube = bench.file("cube", workloads.cube(bench.size(1_000_000), 3))
        bench.compare(name, bench.tool("shape", cube, "--alpha", "auto"), {"the whole complex": full(cube)})

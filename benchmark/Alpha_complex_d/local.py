"""The builder `local` in high dimension."""

import workloads
from harness import Bench, Program, simplices


def compare(bench: Bench) -> None:
    def torus(n: int, d: int, command: str, *options: object) -> Program:
        path = bench.file(f"torus-{n}-{d}", workloads.torus(n, d))
        return bench.tool(command, path, "--method", "local", "--alpha", workloads.torus_alpha(n), *options)

    n = 300 if bench.quick else 2000
    if bench.wants(name := f"local: torus d=6 n={n:,}"):
        gudhi = bench.python_peer("gudhi", bench.file("torus", workloads.torus(n, 6)), workloads.torus_alpha(n))
        bench.compare(name, torus(n, 6, "complex"), {"GUDHI fast": gudhi})

    def local(label: str, points: workloads.Points, alpha: float) -> Program:
        return bench.tool("complex", bench.file(label, points), "--method", "local", "--alpha", alpha)

    n = bench.size(10_000)
    if bench.wants(name := f"local: cube d=6 n={n:,}"):
        points = 10 * workloads.cube(n, 6)
        kinds = {
            "cut to ten integers": local("integers", points // 1, 2.25),
            "those as tenths": local("tenths", points // 1 / 10, 0.0225),
            "rounded to two digits": local("digits", points.round(1), 2.25),
            "integer grid n=729": local("grid", workloads.grid(3, 6), 0.75),
        }
        bench.compare(name, local("cube", points, 2.25), kinds, ("simplex", simplices))

    n = bench.size(20_000)
    for d in [20, 100]:
        if bench.wants(name := f"local: torus d={d} n={n:,}, up to triangles"):
            tenth = {"a tenth of the points": torus(n // 10, d, "complex", "--max-dim", 2)}
            bench.compare(name, torus(n, d, "complex", "--max-dim", 2), tenth)
        for m in [n // 10, n]:
            if bench.wants(name := f"local: torus d={d} n={m:,}, barcode to H1"):
                ours = torus(m, d, "persistence", "--max-dim", 1)
                rips = bench.python_peer("rips", bench.folder / f"torus-{m}-{d}.txt", workloads.torus_alpha(m))
                sizes = f"{rips().report['size']:,} simplices to our {ours().report['cells']:,}"
                bench.compare(name, ours, {f"GUDHI's collapsed Rips ({sizes})": rips})

"""Periodic space beside the same points in open space, and beside diode."""

import os
import subprocess
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
import workloads
from harness import Bench, Run

ZEOLITES = Path("/usr/share/avogadro2/crystals/zeolites")


def melt(bench: Bench, n: int) -> Path:
    """A dump of about n atoms of a Lennard-Jones liquid. LAMMPS is slow, so the file is kept."""
    side = round((n / 4) ** (1 / 3))
    path = bench.folder / f"melt-{side}.dump"
    script = f"""lattice fcc 0.8442
region box block 0 {side} 0 {side} 0 {side}
create_box 1 box
create_atoms 1 box
mass 1 1
velocity all create 3 87287
pair_style lj/cut 2.5
pair_coeff 1 1 1 1
fix 1 all nve
run 250
write_dump all custom melting.dump id x y z
"""
    if not path.exists():
        subprocess.run(["lmp", "-log", "none", "-screen", "none"], input=script.encode(), cwd=bench.folder, check=True)
        (bench.folder / "melting.dump").replace(path)
    return path


def check_beside_diode(bench: Bench) -> None:
    """diode takes too long to install for the tests, so its complexes are compared with ours here."""
    import diode

    for label, points, fill in [
        ("2D", workloads.cube(3000, 2), diode.fill_periodic_alpha_shapes),
        ("3D", workloads.cube(3000, 3), diode.fill_periodic_alpha_shapes),
        ("weighted", workloads.weighted_cube(3000, 3), diode.fill_weighted_periodic_alpha_shapes),
    ]:
        options = ["--box", "1,1" if label == "2D" else "1,1,1", *(["--weight-column"] if label == "weighted" else [])]
        command = [bench.build / "bin" / "cgal-alpha", "complex", bench.file("cube", points), *options]
        ours = {}
        for line in subprocess.run(
            list(map(str, command)), capture_output=True, text=True, check=True
        ).stdout.splitlines():
            _, *vertices, value = line.split()
            ours[tuple(int(vertex.split(":")[0]) for vertex in vertices)] = float(value)
        theirs = {tuple(sorted(vertices)): value for vertices, value in fill(points, exact=True)}
        if ours.keys() != theirs.keys() or not np.allclose(
            [theirs[key] for key in ours], list(ours.values()), 1e-9, 1e-12
        ):
            raise RuntimeError(f"diode gives another periodic complex ({label})")


def compare_zeolites(bench: Bench) -> None:
    tool, paths = bench.build / "bin" / "cgal-alpha", sorted(ZEOLITES.glob("*.cif"))
    paths = paths[: bench.size(len(paths))]
    options = ["--threads", "1", "-o", os.devnull]

    def one_process_each() -> Run:
        peak = bench.process(tool, "persistence", max(paths, key=lambda p: p.stat().st_size), "--periodic", *options)()
        start = time.perf_counter()
        for path in paths:
            subprocess.run([tool, "persistence", path, "--periodic", *options], stderr=subprocess.DEVNULL, check=True)
        return Run(time.perf_counter() - start, peak.megabytes, {})

    n = bench.size(400_000)
    if bench.wants(name := f"periodic: {len(paths)} zeolites, from file to bars, a process each"):
        cube = bench.process(tool, "persistence", bench.file("cube", workloads.cube(n, 3)), *options)
        bench.compare(name, one_process_each, {f"cube d=3 n={n:,} in open space": cube})


def compare(bench: Bench) -> None:
    n = bench.size(100_000)
    brick, oblique = workloads.cube(n, 3) * [1, 1.2, 1.5], np.array([[1, 0, 0], [0.5, 0.9, 0], [0.3, -0.4, 0.8]])
    side = 2 * round((2 * n) ** (1 / 3) / 2)
    inputs: dict[str, tuple[Callable[[], Path], list[str]]] = {
        f"box 1x1.2x1.5 n={n:,}": (lambda: bench.file("brick", brick), ["--box", "1,1.2,1.5"]),
        "melt": (lambda: melt(bench, n), ["--periodic"]),
        "oblique cell": (
            lambda: bench.file("oblique", workloads.cube(n, 3) @ oblique),
            ["--lattice", ";".join(",".join(map(str, vector)) for vector in oblique)],
        ),
        "fcc": (
            lambda: bench.file("fcc", workloads.fcc(side**3 // 2, side)),
            ["--box", ",".join([str(side * 1.8075)] * 3)],
        ),
        "slab": (lambda: bench.file("brick", brick), ["--box", "1,1.2,inf"]),
        "slab in a vacuum": (lambda: bench.file("brick", brick), ["--box", "1,1.2,4"]),
        "wire": (lambda: bench.file("brick", brick), ["--box", "inf,inf,1.5"]),
        f"square n={5 * n:,}": (lambda: bench.file("square", workloads.cube(5 * n, 2)), ["--box", "1,1"]),
        f"cube d=4 n={n // 10:,}": (lambda: bench.file("cube", workloads.cube(n // 10, 4)), ["--box", "1,1,1,1"]),
        "cube d=5 n=300": (lambda: bench.file("cube", workloads.cube(bench.size(300), 5)), ["--box", "1,1,1,1,1"]),
        f"a straight chain of {n // 10:,} in a vacuum": (
            lambda: bench.file("chain", np.outer(np.arange(1, n // 10 + 1), [1.1, 0.7, 0.3])),
            ["--box", ",".join([str(n // 5)] * 3)],
        ),
    }
    for i, (label, (make, options)) in enumerate(inputs.items()):
        for command, result in [("persistence", "bars"), ("complex", "complex")][: 2 if i < 2 else 1]:
            if bench.wants(name := f"periodic: {result} of {label}"):
                path = make()
                replace(bench, repeats=3 * bench.repeats).compare(
                    name,
                    bench.tool(command, path, *options),
                    {"open space": bench.tool(command, path, "--ignore-cell")},
                )

    if bench.wants(name := f"periodic: bars of cube d=3 n={n:,}"):
        check_beside_diode(bench)
        path = bench.file("cube", workloads.cube(n, 3))
        diode = bench.python_peer("diode-periodic-barcode", path)
        bench.compare(
            name, bench.tool("persistence", path, "--box", "1,1,1"), {"diode with GUDHI's persistence": diode}
        )
    compare_zeolites(bench)

"""Rhomboid tilings: speed, the experiments of Edelsbrunner and Osang's Section 5, and multipers as a reader."""

import subprocess
import sys

import numpy as np
import workloads
from Alpha_complex_d.journeys import PROTEIN
from harness import Bench, Program, simplices
from matplotlib.figure import Figure

PER_RHOMBOID = ("rhomboid", simplices)


def compare(bench: Bench) -> None:
    def tiling(n: int, d: int, k: int) -> Program:
        return tiling_of(bench, f"ball-{n}", workloads.ball(n, d), k)

    probe = [bench.multipers_python, "-c", "from multipers.filtrations import RhomboidBifiltration"]
    for n, d, k in [(200, 3, 4), (bench.size(2000), 2, 8)]:
        if not bench.wants(name := f"rhomboids: bifiltration, ball d={d} n={n:,} k={k}"):
            continue
        if subprocess.run(probe, capture_output=True, check=False).returncode != 0:
            print(f"{name} needs a newer multipers: see --multipers-python", file=sys.stderr)
            continue
        path = bench.file("ball", workloads.ball(n, d))
        peer = bench.python_peer("multipers", path, k, python=bench.multipers_python)
        bench.compare(name, bench.tool("bifiltration", path, "--order", k, "--degree", 1), {"multipers": peer})
    n = bench.size(20_000)
    if bench.wants(name := f"rhomboids: ball d=3 n={n:,} k=4"):
        bench.compare(name, tiling(n, 3, 4), {"a tenth of the points": tiling(n // 10, 3, 4)}, PER_RHOMBOID)
    compare_weights(bench)
    compare_limits(bench)


def tiling_of(bench: Bench, name: str, points: workloads.Points, k: int, *options: object) -> Program:
    return bench.tool("rhomboids", bench.file(name, points), "--order", k, "--all-faces", *options)


def compare_weights(bench: Bench) -> None:
    """Radii of up to 2 spacings hide about half of the points, and those of up to 10 about nine in ten."""
    n = bench.size(10_000)
    for label, points, spacing, k in [
        ("cube d=2", workloads.cube(n, 2), n ** (-1 / 2), 6),
        ("cube d=3", workloads.cube(n, 3), n ** (-1 / 3), 4),
        ("cube d=4", workloads.cube(n // 10, 4), (n // 10) ** (-1 / 4), 3),
        ("donut", workloads.donut(n // 2), 8 * (n // 2) ** (-1 / 2), 3),
    ]:
        for spacings in [0.5, 2, 10]:
            if bench.wants(name := f"rhomboids: {label} n={len(points):,} k={k}, radii to {spacings} spacings"):
                weighted = workloads.with_weights(points, spacings * spacing)
                ours = tiling_of(bench, "weighted", weighted, k, "--weight-column")
                bench.compare(name, ours, {"no weights": tiling_of(bench, "plain", points, k)}, PER_RHOMBOID)
    protein = ["rhomboids", PROTEIN, "--order", 4, "--all-faces"]
    plain = {"no weights": bench.tool(*protein, "--no-weights")}
    bench.compare(f"rhomboids: protein {PROTEIN.name} k=4", bench.tool(*protein), plain, PER_RHOMBOID)


def compare_limits(bench: Bench) -> None:
    for label, points, k, option, limits in [
        ("cube d=3", workloads.cube(4000, 3), 5, ["--radius"], [0.04, 0.06, 1]),
        ("donut", workloads.donut(3000), 3, ["--radius"], [0.2]),
        ("grid d=3", workloads.grid(16, 3), 3, ["--radius"], [0.75, 0.9]),
        (
            "cube d=3, radii to 2 spacings",
            workloads.weighted_cube(4000, 3, 2),
            4,
            ["--weight-column", "--alpha"],
            [-0.01, 0],
        ),
    ]:
        for limit in limits:
            if bench.wants(name := f"rhomboids: {label} n={len(points):,} k={k} {option[-1][2:]}={limit}"):
                ours = tiling_of(bench, "limited", points, k, *option, limit)
                bench.compare(name, ours, {"no limit": tiling_of(bench, "limited", points, k, *option[:-1])})
    n = bench.size(40_000)
    if bench.wants(name := f"rhomboids: rings n={n:,} k=3 radius=0.003"):
        ours = tiling_of(bench, "rings", workloads.rings(n), 3, "--radius", 0.003)
        bench.compare(
            name, ours, {"ball d=3, no limit": tiling_of(bench, "ball", workloads.ball(n, 3), 3)}, PER_RHOMBOID
        )


def section_5(bench: Bench) -> None:
    n = 50 if bench.quick else 200
    kinds = {
        "moment curve": workloads.moment_curve(n),
        "torus": workloads.torus_surface(n),
        "ball": workloads.ball(n, 3),
        "polytope": workloads.polytope(n),
    }
    figure = Figure(figsize=(11, 8), layout="constrained")
    vertices, cells, generations, clusters = figure.subplots(2, 2).flat
    orders = np.arange(1, n + 1)
    bench.start_table(
        [f"Points, n={n}", "Top rhomboids", "Order with most cells", "Cells there", "Cells for each vertex there"]
    )
    for label, points in kinds.items():
        report = bench.program("mosaic_sizes", bench.file("study", points))().report
        # A rhomboid anchored at depth i gives a cell of generation g to the mosaic of order i + g.
        by_generation = np.array([np.pad(report["rhomboids"], (g, 0))[:n] for g in range(3)])
        total = by_generation.sum(axis=0)
        vertices.plot(orders, report["vertices"], label=label)
        cells.plot(orders, total)
        peak = int(total.argmax())
        bench.add_row(
            [
                label,
                f"{sum(report['rhomboids']):,}",
                str(peak + 1),
                f"{total[peak]:,}",
                f"{total[peak] / report['vertices'][peak]:.2f}",
            ]
        )
        for g in range(3 if label == "ball" else 0):
            generations.plot(orders[:-1], by_generation[g, :-1] / total[:-1], label=f"generation {g + 1}")
    m = n // 2
    wanted = [2, m // 2, m * 9 // 10]
    report = bench.program("mosaic_sizes", bench.file("study", workloads.ball(m, 3)), *wanted)().report
    for k in wanted:
        sizes, counts = np.unique(report[str(k)], return_counts=True)
        clusters.semilogy(sizes, counts, "o", label=f"order {k}")
    vertices.set(xlabel="order k", ylabel="vertices", title=f"n = {n}")
    cells.set(xlabel="order k", ylabel="3-cells", title=f"n = {n}")
    generations.set(xlabel="order k", ylabel="share of the 3-cells", title=f"ball, n = {n}")
    clusters.set(xlabel="cells in a cluster", ylabel="clusters", title=f"ball, n = {m}")
    for axes in (vertices, generations, clusters):
        axes.legend()
    figure.savefig(bench.folder / "mosaic_study.png", dpi=80)


def read_by_multipers(bench: Bench) -> None:
    """multipers must find our barcodes along the lines of fixed k in our scc2020 files."""
    import multipers

    tool, path = bench.build / "bin" / "cgal-alpha", bench.file("study", workloads.ball(40, 2))
    bars = 0
    for options in [[], ["--sliced"]]:
        scc = bench.folder / "study.scc"
        subprocess.run([tool, "bifiltration", path, "--order", "4", "-o", scc, *options], check=True)
        # The shift passes over the empty block that ends the chain complex.
        slicer = multipers.Slicer(dtype=np.float64)._build_from_scc_file(str(scc), shift_dimension=-1)
        for k in range(1, 5):
            barcode = slicer.persistence_on_line([0, -k], [1, 0], full=False)
            theirs = sorted((degree, b, d) for degree, part in enumerate(barcode) for b, d in part if b < d)
            text = subprocess.run(
                [tool, "persistence", path, "--order", str(k)], check=True, capture_output=True
            ).stdout
            if theirs != [tuple(map(float, line.split())) for line in text.splitlines()]:
                raise RuntimeError(f"multipers finds other bars at order {k}")
            bars += len(theirs)
    bench.add_line(
        f"\nmultipers finds the same {bars} bars, for k = 1 to 4, in the sliced and the unsliced scc2020 file."
    )


def study(bench: Bench) -> None:
    if bench.wants("study: multipers"):
        read_by_multipers(bench)
    if bench.wants("study: mosaics"):
        section_5(bench)

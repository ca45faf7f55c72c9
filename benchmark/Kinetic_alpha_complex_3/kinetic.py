"""Kinetic alpha complexes: speed, and Tables 1 to 4 of Kerber and Edelsbrunner."""

from pathlib import Path

import workloads
from harness import Bench, Run, figure

RADIUS = workloads.CELLS_RADIUS


def cells(bench: Bench, n: int, bends: int, on_grid: bool = False) -> Path:
    return bench.file(f"cells-{n}-{on_grid}", workloads.cells(n, bends, on_grid), "id t x y z")


def events(run: Run) -> float:
    return float(run.report["flip_events"] + run.report["radius_events"])


def compare(bench: Bench) -> None:
    bends = bench.size(40)
    for n in [160, 1600]:
        if not bench.wants(name := f"kinetic: cells n={n:,}, {bends} bends"):
            continue
        path, frames = cells(bench, n, bends), bench.file("frames", workloads.cells(n, bends)[:, 2:])
        others = {
            "Fixed_alpha_shape_3 at each frame": bench.program("cgal_peers", "fixed_alpha_shape", frames, RADIUS**2, n),
            "the Delaunay triangulation alone": bench.tool("kinetic", path, "--delaunay"),
            "a start on a grid": bench.tool("kinetic", cells(bench, n, bends, True), "--radius", RADIUS),
        }
        if n == 160:
            others["the plain kernel with filter and cache"] = bench.program(
                "time_kinetic", path, RADIUS**2, "plain", 1234
            )
        bench.compare(name, bench.tool("kinetic", path, "--radius", RADIUS), others)
    if not bench.quick and bench.wants(name := "kinetic: cells n=16,000, 40 bends"):
        large, small = (bench.tool("kinetic", cells(bench, n, bends), "--radius", RADIUS) for n in [16_000, 1600])
        bench.compare(name, large, {"a tenth of the points": small}, ("event", events))


def study(bench: Bench) -> None:
    if not bench.wants("study: kinetic"):
        return
    bench.start_table(
        [
            "Points, bends",
            "Flips",
            "Radius events",
            "Delaunay s",
            "No optimization s",
            "With 1 s",
            "1-2 s",
            "1-3 s",
            "1-4 s",
            "Default kernel s",
            "Radius certificates without / with 1",
            "Filtered",
            "Cache hits",
        ]
    )
    for n, bends in [(10, 5), (20, 5)] if bench.quick else [(10, 10), (20, 5), (20, 10), (40, 10)]:
        path = cells(bench, n, bends)
        delaunay = bench.program("time_kinetic", path, "inf", "plain", 0)()
        runs = [bench.program("time_kinetic", path, RADIUS**2, "plain", on)() for on in [0, 1, 12, 123, 1234]]
        default = bench.program("time_kinetic", path, RADIUS**2, "filtered", 1234)()
        counts = runs[-1].report
        bench.add_row(
            [
                f"{n}, {bends}",
                f"{counts['flip_events']:,}",
                f"{counts['radius_events']:,}",
                *(figure(run.seconds) for run in [delaunay, *runs, default]),
                f"{runs[0].report['radius_certificates']:,} / {counts['radius_certificates']:,}",
                *(f"{counts[key] / counts['certificates']:.0%}" for key in ["filtered_certificates", "cache_hits"]),
            ]
        )

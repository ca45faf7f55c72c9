"""The Python module beside the same work in C++, and its outlines beside alphashape's."""

import json
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import workloads
from harness import Bench, Program


def array_file(bench: Bench, points: workloads.Points) -> Path:
    np.save(path := bench.folder / "points.npy", points)
    return path


def module(bench: Bench, *arguments: object) -> Program:
    return lambda: bench.execute(sys.executable, Path(__file__).with_name("time_module.py"), *arguments)


def compare_library(bench: Bench) -> None:
    """Each side gives its fastest call: on a virtual machine, fresh memory can add a quarter to the first one."""
    large = [
        (function, d, n) for function in ["persistence", "alpha_complex"] for d, n in [(2, 1_000_000), (3, 200_000)]
    ]
    for function, d, n in [*large, ("cycles", 3, 50_000), ("persistence", 3, 1000), ("persistence", 3, 100)]:
        if bench.wants(name := f"python: {function}, cube d={d} n={n:,}"):
            arguments = function, array_file(bench, workloads.cube(bench.size(n), d)), max(4, 100_000 // n)
            bench.compare(
                name, module(bench, *arguments), {"the library's call": bench.program("time_calls", *arguments)}
            )


def compare_tool(bench: Bench) -> None:
    def row(function: str, label: str, points: workloads.Points, keywords: dict[str, object], command: str) -> None:
        if bench.wants(name := f"python: {function}, {label}"):
            verb, *arguments = command.split()
            path = bench.file("tracks", points, "id t x y z") if function == "kinetic" else array_file(bench, points)
            ours = module(bench, function, path, 1, json.dumps(keywords))
            bench.compare(name, ours, {"the tool": bench.tool(verb, path, *arguments)})

    n = bench.size(100_000)
    cube, few = workloads.cube(n, 3), workloads.cube(n // 25, 3)
    row("persistence", f"sphere n={n:,}", workloads.sphere(n), {}, "persistence")
    row("persistence", f"periodic cube d=3 n={n:,}", cube, {"lattice": [1, 1, 1]}, "persistence --box 1,1,1")
    row("persistence", f"cube d=3 n={len(few):,} k=3", few, {"order": 3}, "persistence --order 3")
    row("alpha_shape", f"donut n={n:,}", workloads.donut(n), {}, "shape --alpha auto --regularized")
    row("union_of_balls", f"cube d=3 n={n:,}", cube, {"radii": 0.02, "voids": True}, "measure --radius 0.02")
    tracks = workloads.cells(bench.size(1600), 20)
    row("kinetic", f"cells n={bench.size(1600):,}", tracks, {"alpha": 0.5}, "kinetic --alpha 0.5 --barcode")


def compare_outlines(bench: Bench) -> None:
    """Radii are in mean spacings. Below one, a uniform sample falls into thousands of pieces and holes."""
    n = bench.size(100_000)
    x, y = workloads.cube(n, 2).T
    ring = np.sqrt(0.25 + 0.75 * x)[:, None] * np.column_stack([np.cos(2 * np.pi * y), np.sin(2 * np.pi * y)])
    for label, points, spacing, radius, way in [
        ("cube", workloads.cube(n, 2), n**-0.5, 3, ""),
        ("annulus", ring, (0.75 * np.pi / n) ** 0.5, 2, ""),
        ("a rounded cube", np.round(20 * workloads.cube(n, 2), 2), 20 * n**-0.5, 2, ""),
        ("cube", workloads.cube(n, 2), n**-0.5, 0.9, ""),
        ("cube", workloads.cube(n, 2), n**-0.5, 0.9, "__geo_interface__"),
    ]:
        if bench.wants(name := f"python: outline of {label} d=2 n={n:,}, radius {radius}" + (way and f", by `{way}`")):
            path = bench.file("outline", points)
            others = {"alphashape": bench.python_peer("alphashape", path, radius * spacing)}
            bench.compare(name, bench.python_peer("outline", path, radius * spacing, way), others)


def compare(bench: Bench) -> None:
    close = replace(bench, repeats=1 if bench.quick else 3 * bench.repeats)
    compare_library(close)
    compare_tool(close)
    compare_outlines(replace(bench, slow_seconds=60))

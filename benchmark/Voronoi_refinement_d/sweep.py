"""The automatic choice beside the best builder, over all radii."""

import json
import math
import subprocess
from pathlib import Path

import numpy as np
import workloads
from harness import Bench, figure
from scipy.spatial import cKDTree

METHODS = ["auto", "local", "refinement", "full"]
SPACINGS = [0.1, 0.51, 0.75, 1, 1.15, 1.3, 1.6, 2, 3, 6, 100]


def build(bench: Bench, path: Path, radius: float, method: str, limit: float) -> tuple[float, str]:
    """Returns the time and the builder that did the work. A builder is stopped once it has lost."""
    tool = bench.build / "bin" / "cgal-alpha"
    options = ["--radius", repr(radius), "--method", method, "--threads", "1", "--summary", "--timings"]
    try:
        result = subprocess.run([tool, "complex", path, *options], capture_output=True, check=True, timeout=limit)
    except subprocess.TimeoutExpired:
        return math.inf, method
    report = json.loads(result.stdout)
    return float(report["seconds"]["build"]), str(report["method"])


def loss(bench: Bench, path: Path, radius: float) -> tuple[float, str]:
    """Noise only ever adds time, so the least of the runs counts, and a large ratio is run more often."""
    least = dict.fromkeys(METHODS, math.inf)
    ratio, chosen = math.inf, ""
    for turn in range(4 * bench.repeats):
        for method in METHODS:
            best = min(least.values())
            if turn == 0 or method == "auto" or least[method] < 2 * best:
                seconds, builder = build(bench, path, radius, method, 600 if method == "auto" else 1.5 * best + 0.05)
                least[method] = min(least[method], seconds)
                chosen = builder if method == "auto" else chosen
        best = min(least[method] for method in METHODS[1:])
        ratio = least["auto"] / best
        if best < math.inf and ratio < 1.25:
            break
    return ratio, chosen


def study(bench: Bench) -> None:
    if not bench.wants("study: sweep"):
        return
    inputs = {
        "cube d=3": workloads.cube(1000, 3),
        "ball d=3": workloads.ball(20_000, 3),
        "scan kitten.xyz": np.loadtxt(bench.build / "data" / "kitten.xyz")[:, :3],
        "torus surface d=3": workloads.torus_surface(6000),
        "rings": workloads.rings(600),
        "grid d=3": workloads.grid(20, 3),
        "grid of tenths d=3": workloads.grid(15, 3) / 10,
        "cube d=4": workloads.cube(2000, 4),
        "torus d=4": workloads.torus(1000, 4),
        "grid d=4": workloads.grid(6, 4),
        "cube d=5": workloads.cube(300, 5),
        "grid d=5": workloads.grid(3, 5),
        "cube d=6": workloads.cube(100, 6),
        "grid d=6": workloads.grid(2, 6),
    }
    bench.start_table(["Points", "Builders taken, by rising radius", "Median ratio", "Worst ratio", "At spacings"])
    for label, points in list(inputs.items())[: 3 if bench.quick else None]:
        spacing = float(cKDTree(points).query(points, 2)[0][:, 1].mean())
        radii = [factor * spacing for factor in SPACINGS] + [1e150]
        path = bench.file("sweep", points)
        ratios, builders = zip(*(loss(bench, path, radius) for radius in radii), strict=True)
        worst = int(np.argmax(ratios))
        taken = ", ".join(name for i, name in enumerate(builders) if i == 0 or name != builders[i - 1])
        cells = [figure(float(np.median(ratios))), figure(ratios[worst]), f"{radii[worst] / spacing:.3g}"]
        bench.add_row([f"{label} n={len(points):,}", taken, *cells])

"""Output-sensitive builders, the cost of a flip, and the automatic choice."""

from pathlib import Path

import numpy as np
import workloads
from harness import Bench, Program, simplices
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.spatial import KDTree
from scipy.spatial.distance import pdist

ALPHA = workloads.RINGS_ALPHA


def compare_sizes(bench: Bench) -> None:
    def refined(kind: str, n: int) -> Program:
        path = bench.file(f"{kind}-{n}", getattr(workloads, kind)(n))
        return bench.tool("complex", path, "--method", "refinement", "--alpha", ALPHA)

    for kind in ["rings", "skew"]:
        for n in [bench.size(40_000), bench.size(400_000)]:
            if bench.wants(name := f"refinement: {kind} n={n:,}"):
                bench.compare(name, refined(kind, n), {"a tenth of the points": refined(kind, n // 10)})

    for kind in ["rings", "skew"]:
        n = bench.size(40_000)
        if bench.wants(name := f"method flips: {kind} n={n:,}"):
            path = bench.file(kind, getattr(workloads, kind)(n))
            flipped = bench.tool("complex", path, "--method", "flips", "--alpha", ALPHA)
            bench.compare(name, flipped, {"refinement": refined(kind, n)})

    rings = workloads.rings(4000)
    for label, points in [
        ("padded to d=6", np.pad(rings, [(0, 0), (0, 3)])),
        ("repeated in d=6", np.hstack([rings, rings]) / np.sqrt(2)),
        ("moved by 1e12", rings + 1e12),
    ]:
        if bench.wants(name := f"refinement: rings n=4,000, {label}"):
            moved = bench.tool("complex", bench.file("moved", points), "--method", "refinement", "--alpha", ALPHA)
            bench.compare(name, moved, {"the plain rings": refined("rings", 4000)})

    for kind, n in [("rings", 4000), ("moment_curve", 2000)]:
        n = n // 4 if bench.quick else n
        if bench.wants(name := f"auto: {kind.replace('_', ' ')} n={n:,}"):
            path, alpha = bench.file(kind, getattr(workloads, kind)(n)), ALPHA if kind == "rings" else 1e-5
            others = {"GUDHI fast": bench.python_peer("gudhi", path, alpha)}
            others["refinement"] = bench.tool("complex", path, "--method", "refinement", "--alpha", alpha)
            bench.compare(name, bench.tool("complex", path, "--alpha", alpha), others)

    n = bench.size(200_000)
    if bench.wants(name := f"flips: cube d=3 n={n:,}, tau 12"):
        path = bench.file("cube", workloads.cube(n, 3))
        others = {"Delaunay_triangulation_3": bench.program("cgal_peers", "delaunay", path)}
        unit = ("flip or point", lambda run: float(run.report.get("flips") or run.report["vertices"]))
        bench.compare(name, bench.program("time_flips", path, 12), others, unit)
    if bench.wants(name := f"MeshVoronoi: cube d=3 n={n:,}"):
        path = bench.file("cube", workloads.cube(n, 3))
        mesh_voronoi = bench.tool("delaunay", path, "--method", "refinement")
        bench.compare(name, mesh_voronoi, {"full": bench.tool("delaunay", path)})


def compare_cliffs(bench: Bench) -> None:
    """The default builder, where a gap is narrow or hidden points are hard to tell. The curves lie 1 apart."""

    def curves(kind: str, n: int, radius: float, *options: str) -> Program:
        return bench.tool(
            "complex", bench.file(f"{kind}-{n}", getattr(workloads, kind)(n)), "--radius", radius, *options
        )

    n = bench.size(16_000)
    for kind, radius in [("rings", 0.2), ("rings", 0.45), ("rings", 0.499), ("rings", 0.49999), ("skew", 0.499)]:
        if bench.wants(name := f"gaps: {kind} n={n:,}, radius {radius}"):
            others = {"four times the points": curves(kind, 4 * n, radius)}
            if radius == 0.45:
                others["flips"] = curves(kind, n, radius, "--method", "flips")
            bench.compare(name, curves(kind, n, radius), others)

    if bench.wants(name := f"deep points: two short skew lines and a point between, n={n:,}"):

        def triangulation(size: int, *options: str) -> Program:
            points = np.vstack([workloads.skew(size) * [0.4, 0.4, 1], [0, 0, 0.5]])
            return bench.tool("delaunay", bench.file(f"between-{size}", points), *options)

        others = {
            "four times the points": triangulation(4 * n),
            "MeshVoronoi": triangulation(n, "--method", "refinement"),
        }
        bench.compare(name, triangulation(n), others)

    for kind, n, least, most in [("tilted", 10_000, 0.5, 0.7), ("terrain", 30_000, 0, 2), ("sphere", 30_000, 0.3, 1)]:
        points = getattr(workloads, kind)(n := bench.size(n))
        spacing = 2 * KDTree(points).query(points, 2)[0][:, 1].mean()
        weights = (spacing * np.random.default_rng(1).uniform(least, most, n)) ** 2
        for command in ["complex", "persistence"]:
            if bench.wants(name := f"hidden: {command}, balls on {kind} n={n:,}"):
                path = bench.file("balls", np.column_stack([points, weights]))
                call = [command, path, "--weight-column", "--alpha", "0"]
                bench.compare(name, bench.tool(*call), {"full": bench.tool(*call, "--method", "full")})


def compare_choices(bench: Bench) -> None:
    """A builder is left out where it would take minutes."""
    n, m = bench.size(100_000), bench.size(10_000)
    every = ["full", "refinement", "local"]
    cases: list[tuple[str, workloads.Points | Path, float, list[str]]] = [
        (f"cube d=2 n={n:,}", workloads.cube(n, 2), 0.5 / n, every),
        (f"cube d=3 n={n:,}", workloads.cube(n, 3), 0.1 * n ** (-2 / 3), every),
        (f"ball d=3 n={n:,}", workloads.ball(n, 3), 2 * n ** (-2 / 3), every),
        (f"cube d=4 n={m:,}", workloads.cube(m, 4), 0.4 * m ** (-1 / 2), every),
        ("grid d=3 n=8,000", workloads.grid(20, 3), 0.75, every),
        ("scan kitten.xyz", bench.build / "data" / "kitten.xyz", 0.0004, every),
        ("protein 1a0q.pdb", Path("/usr/share/freesasa/test-data/1a0q.pdb"), 0, every),
        (f"rings n={4 * m:,}", workloads.rings(4 * m), ALPHA, every[1:2] if 4 * m > 20_000 else every[1:]),
        (f"skew n={m:,}", workloads.skew(m), ALPHA, every[1:]),
        ("torus d=6 n=2,000", workloads.torus(2000, 6), 0.03, every[2:]),
        ("torus d=100 n=2,000", workloads.torus(2000, 100), 0.015, every[2:]),
    ]
    for label, points, alpha, methods in cases:
        if bench.wants(name := f"choice: {label}, alpha {alpha:.2g}"):
            path = points if isinstance(points, Path) else bench.file("choice", points)
            programs = {method: bench.tool("complex", path, "--alpha", alpha, "--method", method) for method in methods}
            best = min(methods, key={method: program().seconds for method, program in programs.items()}.__getitem__)
            automatic = bench.tool("complex", path, "--alpha", alpha)
            bench.compare(
                f"{name}, takes {automatic().report['method']}",
                automatic,
                {f"the best builder, {best}": programs[best]},
            )


def compare(bench: Bench) -> None:
    compare_sizes(bench)
    compare_cliffs(bench)
    compare_choices(bench)


def plot_growth(bench: Bench, axes: Axes) -> None:
    """The default builder beside Sheehy's Theorem 8. Here f is the size of the complex at the radius itself."""
    for kind, radius in [("rings", 0.1), ("rings", 0.45), ("rings", 0.499), ("skew", 0.45)]:
        seconds, bounds = [], []
        for n in [bench.size(4000 * 4**i) for i in range(4)]:
            points = getattr(workloads, kind)(n)
            run = bench.tool("complex", bench.file("study", points), "--radius", radius)()
            closest = KDTree(points).query(points, 2)[0][:, 1].min()
            seconds.append(run.seconds)
            bounds.append(simplices(run) * np.log2(n) * np.log2(radius / closest))
        axes.loglog(bounds, seconds, "o-", label=f"{kind}, radius {radius}")
    axes.loglog(bounds, seconds[0] * np.array(bounds) / bounds[0], "k:", label="in proportion to the bound")
    axes.set(xlabel="f log₂ n log₂(r/s)", ylabel="seconds", title="The default builder, n = 4,000 to 256,000")
    axes.legend()


def study(bench: Bench) -> None:
    if not bench.wants("study: refinement"):
        return
    figure = Figure(figsize=(10, 8), layout="constrained")
    (flips, growth), (by_n, by_tau) = figure.subplots(2, 2)
    plot_growth(bench, growth)
    kinds = {"cube, d=3": lambda n: workloads.cube(n, 3), "rings": workloads.rings, "skew": workloads.skew}

    def superset_ratio(points: workloads.Points, tau: float) -> float:
        report = bench.tool("refine", bench.file("study", points), "--tau", tau)().report
        return float(1 + (report["steiner_points"] + report["boundary_points"]) / len(points))

    for label, make in kinds.items():
        counts, bounds = [], []
        for n in [50, 100, 200, 400, 800]:
            path, distances = bench.file("study", make(n)), pdist(make(n))
            counts.append(bench.tool("delaunay", path, "--method", "refinement")().report["flips"])
            bounds.append(simplices(bench.tool("complex", path)()) * np.log2(distances.max() / distances.min()))
        flips.loglog(bounds, counts, "o-", label=label)
        sizes, taus = [100, 300, 1000, 3000] + ([] if bench.quick else [10_000]), [2.5, 3, 4, 6, 12]
        by_n.loglog(sizes, [superset_ratio(make(n), 4) for n in sizes], "o-", label=label)
        by_tau.semilogy(taus, [superset_ratio(make(1000), tau) for tau in taus], "o-", label=label)
    flips.set(xlabel="f log₂ Δ", ylabel="flips", title="MeshVoronoi, n = 50 to 800")
    by_n.set(xlabel="n", ylabel="superset size / n", title="τ = 4")
    by_tau.set(xlabel="τ", ylabel="superset size / n", title="n = 1,000")
    flips.legend()
    figure.savefig(bench.folder / "refinement_study.png", dpi=80)

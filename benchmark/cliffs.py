"""Looks for cliffs: crosses kinds of input with radii and commands, and reports what costs most for its output."""

import json
import math
import statistics
import subprocess
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np
import workloads
from harness import Bench, figure
from scipy.spatial import KDTree
from workloads import Points

KINDS: dict[str, Callable[[int], Points]] = {
    "volume": lambda n: workloads.cube(n, 3),
    "surface": workloads.donut,
    "plane": lambda n: np.pad(workloads.cube(n, 2), [(0, 0), (0, 1)]),
    "curve": workloads.rings,
    "lattice": workloads.fcc,
}
SPACINGS = [0.6, 3, math.inf]
COMMANDS = ["complex", "persistence", "shape", "measure", "delaunay"]


@dataclass(frozen=True)
class Case:
    kind: str
    is_turned: bool
    is_weighted: bool
    is_periodic: bool
    spacings: float  # the radius

    def __str__(self) -> str:
        words = {"turned": self.is_turned, "weighted": self.is_weighted, "periodic": self.is_periodic}
        radius = "no limit" if math.isinf(self.spacings) else f"radius {self.spacings}"
        return ", ".join([self.kind, *(word for word, holds in words.items() if holds), radius])

    @property
    def commands(self) -> list[str]:
        """Only `delaunay` takes no limit, and shapes and measures need one."""
        left_out = ["shape", "measure"] if math.isinf(self.spacings) else ["delaunay"]
        return [command for command in COMMANDS if command not in left_out]

    def arguments(self, bench: Bench, n: int) -> list[object]:
        """Writes the input. Weights are for radii of up to a spacing, and a box leaves a spacing between the copies."""
        # A curve's whole triangulation is quadratic.
        points = KINDS[self.kind](n // 10 if self.kind == "curve" and math.isinf(self.spacings) else n)
        points = workloads.turned(points) if self.is_turned else points
        spacing = float(KDTree(points).query(points, 4)[0][:, 3].mean())
        rows = workloads.with_weights(points, spacing) if self.is_weighted else points
        arguments: list[object] = [bench.file(f"cliff-{n}", rows)] + ["--weight-column"] * self.is_weighted
        if self.is_periodic:
            arguments += ["--box", ",".join(map(str, np.ptp(points, axis=0) + spacing))]
        return arguments + ([] if math.isinf(self.spacings) else ["--alpha", (self.spacings * spacing) ** 2])


def run(bench: Bench, command: str, arguments: list[object], limit: float) -> tuple[float, int]:
    """Returns the time without reading, and the size of a complex. The time is infinite past the limit."""
    call = [bench.build / "bin" / "cgal-alpha", command, *arguments, "--threads", 1, "--summary", "--timings"]
    try:
        result = subprocess.run(list(map(str, call)), capture_output=True, check=True, timeout=limit)
    except subprocess.TimeoutExpired:
        return math.inf, 0
    report = json.loads(result.stdout)
    return sum(report["seconds"].values()) - report["seconds"]["read"], sum(report.get("counts", []))


def costs(bench: Bench, case: Case, n: int) -> Iterator[float]:
    """The microseconds of each command for each unit: a simplex of the complex, or a tenth of a point."""
    arguments, units = case.arguments(bench, n), 10 * n
    for command in case.commands:
        seconds, size = run(bench, command, arguments, 5 if bench.quick else 60)
        units += size if command == "complex" else 0
        yield 1e6 * seconds / units


def study(bench: Bench) -> None:
    if not bench.wants("study: cliffs"):
        return
    n = 1000 if bench.quick else 2000
    found, either = {}, [False, True]
    for case in (Case(*choice) for choice in product(KINDS, either, either, either, SPACINGS)):
        for command, small, large in zip(case.commands, costs(bench, case, n), costs(bench, case, 10 * n), strict=True):
            found[command, case] = large, large / small

    bench.start_table(
        ["Command", "Cases", "Usual µs for each unit", "Worst over usual", "There", "Worst growth", "There"]
    )
    for command in COMMANDS:
        cases = {case: pair for (name, case), pair in found.items() if name == command}
        usual = statistics.median(cost for cost, _ in cases.values())
        costly, growing = max(cases, key=lambda case: cases[case][0]), max(cases, key=lambda case: cases[case][1])
        cells = [figure(usual), figure(cases[costly][0] / usual), str(costly), figure(cases[growing][1]), str(growing)]
        bench.add_row([command, str(len(cases)), *cells])
    lines = [f"{command}\t{case}\t{cost:.3g}\t{growth:.3g}\n" for (command, case), (cost, growth) in found.items()]
    (bench.folder / "cliffs.tsv").write_text("".join(lines))

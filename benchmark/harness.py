"""Runs programs side by side, and collects their ratios into one table."""

import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from itertools import cycle
from pathlib import Path
from typing import Any

import numpy as np
from workloads import Points


@dataclass
class Run:
    seconds: float
    megabytes: float
    report: dict[str, Any]


Program = Callable[[], Run]


def median(runs: Sequence[Run], measure: Callable[[Run], float]) -> float:
    return statistics.median(map(measure, runs))


def figure(x: float) -> str:
    return f"{x:,.0f}" if x >= 100 else f"{x:.3g}"


@dataclass
class Bench:
    build: Path
    quick: bool
    repeats: int
    pattern: str
    lines: list[str] = field(default_factory=list)
    slow_seconds: float = 12
    multipers_python: str = sys.executable

    @property
    def folder(self) -> Path:
        return self.build / "benchmark"

    def size(self, n: int) -> int:
        """Quick mode takes a tenth of a large workload."""
        return n // 10 if self.quick else n

    def file(self, name: str, points: Points, header: str = "") -> Path:
        path = self.folder / f"{name}.txt"
        np.savetxt(path, points, fmt="%.17g", header=header, comments="")
        return path

    def execute(self, *command: object) -> Run:
        """Runs a program that prints a JSON object with its own time, which leaves out reading the input."""
        peak = self.folder / "peak"
        one_thread = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"], "1")
        arguments = ["/usr/bin/time", "-f", "%M", "-o", str(peak), *map(str, command)]
        result = subprocess.run(arguments, capture_output=True, text=True, check=False, env=os.environ | one_thread)
        if result.returncode != 0:
            raise RuntimeError(f"{command[0]} failed: {result.stderr}")
        report = json.loads(result.stdout.splitlines()[-1])
        seconds = report["seconds"]
        if isinstance(seconds, dict):
            seconds = sum(value for phase, value in seconds.items() if phase != "read")
        return Run(seconds, int(peak.read_text()) / 1024 - report.get("baseline_megabytes", 0), report)

    def process(self, *command: object, copies: int = 1) -> Program:
        """For a program that does not time itself: the wall time of all of it, or of several copies at once."""

        def megabytes_of_run(copy: int) -> float:
            peak = self.folder / f"peak-{copy}"
            arguments = ["/usr/bin/time", "-f", "%M", "-o", str(peak), *map(str, command)]
            subprocess.run(arguments, capture_output=True, check=True)
            return int(peak.read_text()) / 1024

        def run() -> Run:
            start = time.perf_counter()
            with ThreadPoolExecutor(copies) as pool:
                megabytes = sum(pool.map(megabytes_of_run, range(copies)))
            return Run(time.perf_counter() - start, megabytes, {})

        return run

    def tool(self, *arguments: object, threads: int = 1) -> Program:
        tool = self.build / "bin" / "cgal-alpha"
        return lambda: self.execute(tool, *arguments, "--summary", "--timings", "--threads", threads)

    def program(self, name: str, *arguments: object) -> Program:
        return lambda: self.execute(self.folder / name, *arguments)

    def python_peer(self, *arguments: object, python: str = sys.executable) -> Program:
        return lambda: self.execute(python, Path(__file__).with_name("peers.py"), *arguments)

    def wants(self, name: str) -> bool:
        return self.pattern in name

    def compare(
        self,
        name: str,
        ours: Program,
        others: dict[str, Program],
        unit: tuple[str, Callable[[Run], float]] | None = None,
    ) -> list[Run]:
        """Adds a row for each of `others`. The programs take turns, and a slow one runs only once.

        With a `unit`, such as the number of simplices, time and memory are compared for each unit.
        """
        if not self.wants(name):
            return []
        own: list[Run] = []
        theirs: dict[str, list[Run]] = {label: [] for label in others}
        for _ in range(self.repeats):
            if not own or own[0].seconds < self.slow_seconds:
                own.append(ours())
            for label, program in others.items():
                if not theirs[label] or theirs[label][0].seconds < self.slow_seconds:
                    theirs[label].append(program())
        count = unit[1] if unit else lambda _: 1.0
        for label, runs in theirs.items():
            pairs = list(zip(own, cycle(runs), strict=False))
            slower = statistics.median(b.seconds / count(b) / (a.seconds / count(a)) for a, b in pairs)
            memory = statistics.median(b.megabytes / count(b) / (a.megabytes / count(a)) for a, b in pairs)
            cells = [name, label + (f", per {unit[0]}" if unit else "")]
            for side in (own, runs):
                cells += [figure(median(side, lambda r: r.seconds)), figure(median(side, lambda r: r.megabytes))]
            self.add_row([*cells, figure(slower), figure(memory)])
        return own

    def add_row(self, cells: Sequence[str]) -> None:
        self.add_line("| " + " | ".join(cells) + " |")

    def add_line(self, line: str) -> None:
        self.lines.append(line)
        print(line, flush=True)

    def start_table(self, headings: Sequence[str]) -> None:
        self.add_line("")
        self.add_row(headings)
        self.add_row(["---"] * len(headings))


def simplices(run: Run) -> float:
    return float(sum(run.report["counts"]))

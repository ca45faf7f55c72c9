"""Reading a large table, and measuring a protein."""

from pathlib import Path

import workloads
from harness import Bench, Run

PROTEIN = Path("/usr/share/freesasa/test-data/1a0q.pdb")


def compare(bench: Bench) -> None:
    n = bench.size(1_000_000)
    if bench.wants(name := f"reading: cube d=2 n={n:,}, as a table"):
        build = bench.tool("complex", bench.file("cube", workloads.cube(n, 2)))

        def read() -> Run:
            run = build()
            return Run(run.report["seconds"]["read"], run.megabytes, run.report)

        bench.compare(name, read, {"building its complex": build})

    # Whole processes, since FreeSASA does not time itself.
    ours = bench.process(bench.build / "bin" / "cgal-alpha", "measure", PROTEIN, "--probe", 1.4, "--threads", 1)
    theirs = bench.process("freesasa", "--n-threads=1", "--hetatm", "--no-warnings", PROTEIN)
    bench.compare("measure: 1a0q.pdb, areas, volumes and voids", ours, {"FreeSASA's default, areas only": theirs})

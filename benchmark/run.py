"""Prints one table of every workload beside its peers. scripts/benchmark builds and installs what it needs."""

import argparse
import platform
from importlib.metadata import version
from pathlib import Path

import cliffs
from Alpha_blocks_d import blocks
from Alpha_complex_d import barcodes, cgal_types, degrees, full, journeys, local, sampled
from Alpha_python import calls
from harness import Bench
from Kinetic_alpha_complex_3 import kinetic
from page import PAGE, with_new_rows
from Periodic_alpha_complex_d import periodic
from Rhomboid_tiling_d import rhomboids
from Voronoi_refinement_d import refinement, sweep


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="the build folder")
    parser.add_argument("--quick", action="store_true", help="small inputs, and --repeats 1")
    parser.add_argument("--repeats", type=int, default=3, help="rounds; close contests take more (default: 3)")
    parser.add_argument("--only", default="", metavar="TEXT", help="only the workloads whose name contains this")
    parser.add_argument("--write", action="store_true", help="puts the new figures into the performance page")
    parser.add_argument(
        "--multipers-python", metavar="PATH", help="a Python with multipers 2.7, whose wheels need glibc 2.39"
    )
    arguments = parser.parse_args()
    if arguments.write and arguments.quick:
        parser.error("the figures of --quick are not fit for --write")

    bench = Bench(arguments.build, arguments.quick, 1 if arguments.quick else arguments.repeats, arguments.only)
    bench.multipers_python = arguments.multipers_python or bench.multipers_python
    names = ["gudhi", "diode", "oineus", "quitefastmst", "geoph", "gmsh", "shull", "multipers", "alphashape"]
    peers = ", ".join(f"{name} {version(name)}" for name in names)
    bench.add_line(f"{platform.machine()}, one thread unless stated; {peers}. Ratios are the other's over ours.")
    bench.start_table(
        ["Workload", "Beside", "Our s", "Our MB", "Its s", "Its MB", "Its time / ours", "Its memory / ours"]
    )
    sections = [
        barcodes,
        degrees,
        full,
        sampled,
        cgal_types,
        refinement,
        local,
        periodic,
        blocks,
        rhomboids,
        kinetic,
        journeys,
    ]
    sections += [calls]
    # The last two studies only count, so the machine need not stay quiet for them.
    studies = [refinement, sweep, cliffs, kinetic, blocks, rhomboids]
    unplaced: list[str] = []
    # A whole run takes hours, so what has been measured is stored after each step.
    for step in [section.compare for section in sections] + [section.study for section in studies]:
        step(bench)
        (bench.folder / "results.md").write_text("\n".join(bench.lines) + "\n")
        if arguments.write:
            text, unplaced = with_new_rows(PAGE.read_text(), bench.lines)
            PAGE.write_text(text)
    if arguments.write:
        print("".join(f"The page has no place for {row}\n" for row in unplaced), end="")
        print("Now run scripts/figures, and compare the words of the page and of the README with the new rows.")


if __name__ == "__main__":
    main()

"""Writes the compile commands for clang-tidy, and prints their files: lint_units.py BUILD OUTPUT.

Most of clang-tidy's time goes to CGAL's headers. So tests that are compiled alike become one unit, each in a
namespace of its own.
"""

import json
import re
import sys
from collections import defaultdict
from pathlib import Path

MOST_IN_A_UNIT = 6


def can_be_joined(source: Path) -> bool:
    text = source.read_text()
    is_test = source.name.startswith("test_") and "return 0;" in text
    # Exact_rational.h of CGAL 5.5 has no guard, and scripts/lint treats the users of graphs apart.
    obstacles = r"namespace (CGAL|std|boost)|^#define|Exact_rational.h|copy_to_face_graph.h"
    return is_test and not re.search(obstacles, text, re.M)


def joined(sources: list[Path]) -> str:
    lines = [line for source in sources for line in re.findall("^#include.*", source.read_text(), re.M)]
    lines += [f'namespace joined_{source.stem} {{\n#include "{source}"\n}}' for source in sources]
    return "\n".join(lines) + "\n"


def main() -> None:
    build, output = map(Path, sys.argv[1:])
    units: dict[Path, str] = {}
    groups: dict[str, list[Path]] = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"])
        # Without the precompiled header, which is g++'s own, a missing include shows here.
        flags = re.sub(r"-Winvalid-pch .*cmake_pch.hxx| -O\d| -o .*", "", entry["command"])
        if can_be_joined(source):
            groups[f'{" ".join(flags.split())} "-I{source.parent}"'].append(source)
        elif not re.search("precompiled_kernel|/nanobind/src/", str(source)):
            units[source] = flags
    for flags, sources in groups.items():
        for first in range(0, len(sources), MOST_IN_A_UNIT):
            unit = output / f"{sources[first].stem}_and_others.cpp"
            unit.write_text(joined(sources[first : first + MOST_IN_A_UNIT]))
            units = {unit: flags} | units
    commands = [
        {"directory": str(build), "file": str(unit), "command": f'{flags} -c "{unit}"'} for unit, flags in units.items()
    ]
    (output / "compile_commands.json").write_text(json.dumps(commands))
    print(*units, sep="\n")


if __name__ == "__main__":
    main()

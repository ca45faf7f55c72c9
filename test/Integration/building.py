"""What the tests that run compilers share."""

import os
import re
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["CGAL_ALPHA_BUILD_DIR"])
CGAL = f"-DCGAL_DIR={os.environ['CGAL_DIR']}"


def run(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def joined(sources):
    """One program of several, so that CGAL is compiled once. Its argument is the index of the one to run."""
    if len(sources) == 1:
        return sources[0].read_text()
    lines = [line for source in sources for line in re.findall("^#include.*", source.read_text(), re.M)]
    lines += [f'namespace program_{i} {{\n#include "{source}"\n}}' for i, source in enumerate(sources)]
    cases = "".join(f"case {i}: return program_{i}::main();" for i in range(len(sources)))
    return "\n".join([*lines, f"int main(int, char** argv) {{ switch(std::atoi(argv[1])) {{ {cases} }} }}\n"])


def main_build_options(names):
    """The options that set these variables as the main build has them. The names are joined by |."""
    return [f"-D{line}" for line in re.findall(f"^(?:{names}):.*", (BUILD / "CMakeCache.txt").read_text(), re.M)]


def copy_to_repository(source):
    """Makes a git repository of the project as it is now, with the branch main."""
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", BUILD.name))
    git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy"]):
        run(*git, *command)

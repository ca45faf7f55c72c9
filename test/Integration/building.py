"""What the tests that run compilers share."""

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["CGAL_ALPHA_BUILD_DIR"])
CGAL = f"-DCGAL_DIR={os.environ['CGAL_DIR']}"


def run(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout

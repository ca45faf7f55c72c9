"""pip builds a wheel from a git URL, which works in a clean environment; and what is missing is named."""

import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from building import BUILD, CGAL, ROOT, copy_to_repository, main_build_options, run

ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("install")
    source, python = folder / "source", folder / "environment/bin/python"
    copy_to_repository(source)
    run(sys.executable, "-m", "venv", folder / "environment", env=ENVIRONMENT)

    # With the main build's options and relative paths, ccache has most of the objects.
    names = "CMAKE_CXX_COMPILER|CMAKE_CXX_COMPILER_LAUNCHER|CGAL_ALPHA_WARNINGS_AS_ERRORS"
    options = main_build_options(names)
    cached = {
        "SKBUILD_CMAKE_ARGS": ";".join([CGAL, *options]),
        "SKBUILD_BUILD_DIR": "build",
        "CMAKE_BUILD_PARALLEL_LEVEL": "2",
    }
    cached |= {"TMPDIR": str(folder), "CCACHE_BASEDIR": str(folder)}
    run(python, "-m", "pip", "wheel", "--no-deps", f"git+file://{source}", cwd=folder, env=ENVIRONMENT | cached)
    shutil.rmtree(source)
    (wheel,) = folder.glob("*.whl")
    run(python, "-m", "pip", "install", wheel, env=ENVIRONMENT)
    return folder, python, wheel


def test_wheel(installed):
    folder, python, wheel = installed
    script = "import cgal_alpha as ca; print(ca.__version__, ca.persistence([[0, 0], [6, 0], [3, 4]])[-1].tolist())"
    version = run(BUILD / "bin/cgal-alpha", "--version").split()[-1]
    assert run(python, "-c", script, cwd=folder, env=ENVIRONMENT) == f"{version} [1.0, 9.0, 9.765625]\n"
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
    assert {"cgal_alpha/py.typed", "cgal_alpha/_engine.pyi"} <= set(names) and f"-{version}-" in wheel.name
    assert all(name.startswith("cgal_alpha") for name in names)


def test_import_names_the_missing_package(installed, tmp_path):
    """A copy of the module asks for another version of each library in turn."""
    folder, python, _ = installed
    shutil.copytree(next(folder.glob("environment/lib/*/site-packages/cgal_alpha")), tmp_path / "cgal_alpha")
    (module,) = tmp_path.glob("*/*.so")
    content = module.read_bytes()
    needed = set(re.findall(r"NEEDED +(\S+)", run("objdump", "-p", module)))
    libraries = [name for name in needed if not re.match(r"ld-|lib(c|m|gcc_s|stdc\+\+)\.", name)]
    assert len(libraries) >= 4
    for name in libraries:
        module.write_bytes(content.replace(f"\0{name}\0".encode(), f"\0{name[:-1]}X\0".encode()))
        result = subprocess.run(
            [python, "-c", "import cgal_alpha"],
            cwd=tmp_path,
            env=ENVIRONMENT,
            capture_output=True,
            text=True,
            check=False,
        )
        (package,) = re.findall(r"ImportError: .*apt-get install (\S+)", result.stderr)
        assert not shutil.which("dpkg") or f"/{name}\n" in run("dpkg", "-L", package)


def test_build_names_the_missing_packages(tmp_path):
    hidden = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ["CGAL", "TBB"]] + ["-DPHAT_INCLUDE_DIR="]
    with pytest.raises(AssertionError, match="apt-get install libcgal-dev libtbb-dev libphat-dev\n"):
        run(
            "cmake",
            "-S",
            ROOT,
            "-B",
            tmp_path,
            "-DCGAL_ALPHA_BUILD_PYTHON=ON",
            f"-DPython_EXECUTABLE={sys.executable}",
            *hidden,
        )

"""The headers, the folders of each package and the installed package, each used on its own."""

import json
import os
import platform
import re
import shlex
import shutil
import subprocess
import tarfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["CGAL_ALPHA_BUILD_DIR"])
CGAL = f"-DCGAL_DIR={os.environ['CGAL_DIR']}"
COMPILE = [
    os.environ["CXX"],
    "-std=c++17",
    "-Wall",
    "-Wextra",
    "-Werror",
    f"-I{ROOT / 'include'}",
    *shlex.split(os.environ["CGAL_FLAGS"]),
]
PUBLIC = sorted(
    path.relative_to(ROOT / "include")
    for folder in ["", "Kinetic"]
    for path in (ROOT / "include/CGAL" / folder).glob("*.h")
)
ROOMS = {
    "Alpha_complex_d": "support numbers points spheres triangulation filtration local persistence shapes",
    "Kinetic_alpha_complex_3": "roots certificates mesh",
}
GMP = ["-lgmpxx", "-lgmp", "-lmpfr"]
NEED_PHAT = {"persistence_diagram.h", "representative_cycles.h", "Zigzag_barcode.h"}
EXCESS_PRECISION = "#include <CGAL/Alpha_complex_d/internal/support/Default_arithmetic.h>\n"
LARGE_INTEGERS = """#include <CGAL/Alpha_complex_traits_d.h>
#include <cstdint>
#include <cstdio>
int main()
{
  using Point = std::array<std::int64_t, 1>;
  for(const std::int64_t x : {INT64_C(1) << 53, (INT64_C(1) << 53) + 1, INT64_MAX, INT64_MIN})
    try {
      CGAL::Alpha_complex_traits_d<Point>().coordinate({x}, 0);
      std::fputs("exact ", stdout);
    } catch(const std::invalid_argument&) {
      std::fputs("refused ", stdout);
    }
}
"""


def run(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def test_each_header_compiles_alone_without_tbb_and_phat(tmp_path):
    # These take most of the time. Each is precompiled for the headers that reach it anyway.
    bases = {name: tmp_path / name for name in ["Alpha_complex_d.h", "Gmpq.h"]}
    for name, path in bases.items():
        path.write_text(f"#include <CGAL/{name}>\n")
        run(*COMPILE, "-x", "c++-header", path, "-o", f"{path}.gch")

    def check(header):
        source = f"#include <{header}>\n"
        files = run(*COMPILE, "-M", "-x", "c++", "-", input=source)
        assert "/tbb/parallel_for.h" not in files and ("/phat/" in files) == (header.name in NEED_PHAT), header
        first = next((["-include", path] for name, path in bases.items() if f"/CGAL/{name}" in files), [])
        run(*COMPILE, *first, "-fsyntax-only", "-x", "c++", "-", input=source)

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(check, PUBLIC))


@pytest.mark.parametrize(
    "flag", ["-ffast-math", "-Ofast", "-funsafe-math-optimizations", "-ffinite-math-only", "-freciprocal-math"]
)
def test_fast_math_does_not_compile(flag):
    with pytest.raises(AssertionError, match="need IEEE 754 arithmetic"):
        run(
            *COMPILE, flag, "-fsyntax-only", "-x", "c++", ROOT / "include/CGAL/Alpha_complex_d/internal/support/basic.h"
        )


@pytest.mark.skipif(platform.machine() != "x86_64", reason="the flags are those of x86")
def test_other_floating_point_formats(tmp_path):
    with pytest.raises(AssertionError, match="without excess precision"):
        run(*COMPILE, "-mno-sse", "-mfpmath=387", "-E", "-P", "-x", "c++", "-", input=EXCESS_PRECISION)
    run(*COMPILE, "-mlong-double-64", "-x", "c++", "-", "-o", tmp_path / "integers", *GMP, input=LARGE_INTEGERS)
    assert run(tmp_path / "integers") == "exact refused refused exact "


@pytest.mark.parametrize("package", ROOMS)
def test_rooms_use_only_earlier_ones(package):
    rooms, folder = ROOMS[package].split(), ROOT / "include/CGAL" / package / "internal"
    assert {path.name for path in folder.iterdir()} == set(rooms)
    for path in folder.glob("*/*.h"):
        for room in re.findall(f"<CGAL/{package}/internal/(\\w+)/", path.read_text()):
            assert rooms.index(room) <= rooms.index(path.parent.name), (path, room)


@pytest.mark.parametrize("name", ["alpha_triangulation", "triangulation_out"])
def test_headers_alone_give_what_the_compiled_engine_does(tmp_path, name):
    example = Path("examples/Voronoi_refinement_d") / name
    run(*COMPILE, "-frounding-math", ROOT / example.with_suffix(".cpp"), *GMP, "-o", tmp_path / name)
    assert run(tmp_path / name) == run(BUILD / example)


def test_two_translation_units_link(tmp_path):
    (tmp_path / "all.cpp").write_text("".join(f"#include <{header}>\n" for header in PUBLIC))
    run(*COMPILE, "-c", "all.cpp", cwd=tmp_path)
    shutil.copy(tmp_path / "all.o", tmp_path / "again.o")
    (tmp_path / "main.cpp").write_text("int main() {}\n")
    run(os.environ["CXX"], "main.cpp", "all.o", "again.o", *GMP, cwd=tmp_path)


def compile_flags(folder):
    """By source file, without the output and the precompiled header."""
    return {
        entry["file"]: re.sub(r"-o \S+|-Winvalid-pch .*cmake_pch.hxx", "", entry["command"]).split()
        for entry in json.loads((folder / "compile_commands.json").read_text())
    }


@pytest.mark.parametrize("package", sorted(path.name for path in (ROOT / "package_info").iterdir()))
@pytest.mark.parametrize("kind", ["test", "examples"])
def test_folders_stand_alone(tmp_path, kind, package):
    names = "CMAKE_BUILD_TYPE|CMAKE_CXX_FLAGS|CMAKE_CXX_COMPILER_LAUNCHER|CGAL_ALPHA_WARNINGS_AS_ERRORS"
    options = [f"-D{line}" for line in re.findall(f"^(?:{names}):.*", (BUILD / "CMakeCache.txt").read_text(), re.M)]
    options += [CGAL, "-DBUILD_TESTING=ON", "-DCGAL_ENABLE_TESTING=ON", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON"]
    run("cmake", "-S", ROOT / kind / package, "-B", tmp_path, *options)
    sources = list((ROOT / kind / package).glob("*.cpp"))
    listed = re.findall(r"execution[ _]+of[ _]+([a-z]\w*)", run("ctest", "-N", cwd=tmp_path))
    assert set(listed) == {source.stem for source in sources}
    # The main build has run the same commands, so only the smallest folder is built again.
    alone, together = compile_flags(tmp_path), compile_flags(BUILD)
    assert all(str(source) in alone for source in sources) and alone.items() <= together.items()
    if len(sources) == 1:
        run("cmake", "--build", tmp_path, "-j", 2)
        run("ctest", "--no-tests=error", cwd=tmp_path)


def configure_consumer(folder, lines, *options, target="alpha"):
    (folder / "CMakeLists.txt").write_text(
        f"cmake_minimum_required(VERSION 3.18)\nproject(consumer CXX)\n{lines}\n"
        f'add_executable(program "{ROOT}/examples/Alpha_complex_d/barcode.cpp")\n'
        f"target_link_libraries(program PRIVATE CGAL::{target})\n"
    )
    run("cmake", "-S", folder, "-B", folder / "out", CGAL, "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *options)


def run_consumer(folder, *arguments, **options):
    configure_consumer(folder, *arguments, **options)
    assert run("cmake", "--build", folder / "out").count("Building CXX") == 1
    assert "H1 [9, 9.76562)" in run(folder / "out/program")


def test_archive_serves_find_package(tmp_path):
    run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as archive:
        archive.extractall(tmp_path / "unpacked")
    prefix = next((tmp_path / "unpacked").iterdir())
    assert run(prefix / "bin/cgal-alpha", "persistence", "-", input="0 0\n6 0\n3 4\n").endswith("1 9 9.765625\n")
    run_consumer(tmp_path, "find_package(CGAL_alpha REQUIRED)", f"-DCMAKE_PREFIX_PATH={prefix}")
    run_consumer(tmp_path, "find_package(CGAL_alpha REQUIRED)", target="alpha_compiled")
    symbols = run("nm", "-C", next((tmp_path / "out").rglob("barcode.cpp.o")))
    assert re.search(r" U .*build_\w+<-1>", symbols) and "Incremental_triangulation" not in symbols
    configure_consumer(
        tmp_path, "find_package(CGAL_alpha REQUIRED)", "-DCGAL_ALPHA_WITH_TBB=OFF", target="alpha_compiled"
    )
    (flags,) = compile_flags(tmp_path / "out").values()
    assert ("-DCGAL_ALPHA_COMPILED" in flags) == ("tbb" not in run("nm", "-u", next(prefix.rglob("*.a"))))


def test_fetch_content_without_tbb_and_avx2(tmp_path):
    source = tmp_path / "source"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", BUILD.name))
    git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy"]):
        run(*git, *command)
    lines = f'include(FetchContent)\nFetchContent_Declare(alpha GIT_REPOSITORY "file://{source}" GIT_TAG main)\n'
    run_consumer(
        tmp_path,
        lines + "FetchContent_MakeAvailable(alpha)",
        "-DCGAL_ALPHA_WITH_TBB=OFF",
        "-DCMAKE_CXX_FLAGS=-DCGAL_ALPHA_COMPLEX_NO_AVX2",
    )

"""The headers, each used on its own and without the compiled engine."""

import os
import platform
import re
import shlex
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from building import BUILD, ROOT, run

COMPILE = [
    os.environ["CXX"],
    "-std=c++17",
    "-Wall",
    "-Wextra",
    "-Werror",
    f"-I{ROOT / 'include'}",
    "-DOMPI_SKIP_MPICXX",
    *shlex.split(os.environ["CGAL_FLAGS"]),
]
PUBLIC = sorted(
    path.relative_to(ROOT / "include")
    for folder in ["", "Kinetic"]
    for path in (ROOT / "include/CGAL" / folder).glob("*.h")
)
ROOMS = {
    "Alpha_blocks_d": "partition barcode measures",
    "Alpha_complex_d": "support numbers points spheres triangulation filtration local persistence shapes",
    "Kinetic_alpha_complex_3": "rings roots certificates mesh stretches",
    "Voronoi_refinement_d": "superset flips fence builders handles",
}
GMP = ["-lgmpxx", "-lgmp", "-lmpfr"]
NEED_PHAT = {
    "make_alpha_barcode.h",
    "make_block_barcode.h",
    "make_full_alpha_barcode.h",
    "make_periodic_alpha_barcode.h",
    "persistence_diagram.h",
    "representative_cycles.h",
    "Zigzag_barcode.h",
}
NEED_MPI = {"make_distributed_alpha_blocks.h", "Mpi_block_team.h"}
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


def test_each_header_compiles_alone_and_reaches_only_what_it_needs(tmp_path):
    # These take most of the time. Each is precompiled for the headers that reach it anyway.
    bases = {name: tmp_path / name for name in ["Alpha_complex_d.h", "Gmpq.h"]}
    for name, path in bases.items():
        path.write_text(f"#include <CGAL/{name}>\n")
        run(*COMPILE, "-x", "c++-header", path, "-o", f"{path}.gch")

    def check(header):
        source = f"#include <{header}>\n"
        files = run(*COMPILE, "-M", "-x", "c++", "-", input=source)
        assert "/tbb/parallel_for.h" not in files and ("/phat/" in files) == (header.name in NEED_PHAT), header
        assert ("/mpi.h" in files) == (header.name in NEED_MPI), header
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


def test_a_bare_number_after_blocks_does_not_compile():
    """It could be taken for a degree or for a least persistence."""
    source = "#include <CGAL/make_block_barcode.h>\nauto f(CGAL::Alpha_blocks_d b) { return make_block_barcode(b, 1); }"
    with pytest.raises(AssertionError, match="Ask by an Alpha_request"):
        run(*COMPILE, "-DCGAL_ALPHA_COMPILED", "-fsyntax-only", "-x", "c++", "-", input=source)


def test_apps_use_the_public_interface_alone():
    """The names after `internal` are those of the friend functions that open a public class."""
    friends = {
        name
        for path in PUBLIC
        for name in re.findall(r"friend [^(;{]*?(\w+)\(", (ROOT / "include" / path).read_text())
    }
    assert {"data_of", "quotient_of"} <= friends
    for path in [*(ROOT / "apps").rglob("*.h"), *(ROOT / "apps").rglob("*.cpp")]:
        code = re.sub("//.*", "", path.read_text())
        assert not re.findall(rf"\b(?:internal\b|Alpha_complexes\b|(?:{'|'.join(friends)})\()", code), path


def test_no_name_is_a_macro_elsewhere():
    """<windows.h> defines the first names, and <sys/types.h> the calls on BSD and macOS."""
    for path in (ROOT / "include").rglob("*.h"):
        code = re.sub(r'//.*|"[^"\n]*"', "", path.read_text())
        assert not re.findall(r"\b(?:near|far|small|interface|IN|OUT)\b|\b(?:minor|major|min|max)\(", code), path


@pytest.mark.parametrize("package", ROOMS)
def test_rooms_use_only_earlier_ones(package):
    rooms, folder = ROOMS[package].split(), ROOT / "include/CGAL" / package / "internal"
    assert {path.name for path in folder.iterdir()} == set(rooms)
    for path in folder.glob("*/*.h"):
        for room in re.findall(f"<CGAL/{package}/internal/(\\w+)/", path.read_text()):
            assert rooms.index(room) <= rooms.index(path.parent.name), (path, room)


@pytest.mark.parametrize(
    "name", ["alpha_triangulation", "first_program", "triangulation_out", "one_point", "foam_in_blocks"]
)
def test_headers_alone_give_what_the_compiled_engine_does(tmp_path, name):
    example = next(ROOT.glob(f"examples/*/{name}.cpp")).relative_to(ROOT).with_suffix("")
    run(*COMPILE, "-frounding-math", ROOT / example.with_suffix(".cpp"), *GMP, "-o", tmp_path / name)
    assert run(tmp_path / name) == run(BUILD / example)


def test_two_translation_units_link(tmp_path):
    (tmp_path / "all.cpp").write_text("".join(f"#include <{header}>\n" for header in PUBLIC))
    run(*COMPILE, "-c", "all.cpp", cwd=tmp_path)
    shutil.copy(tmp_path / "all.o", tmp_path / "again.o")
    (tmp_path / "main.cpp").write_text("int main() {}\n")
    run(os.environ["CXX"], "main.cpp", "all.o", "again.o", *GMP, cwd=tmp_path)

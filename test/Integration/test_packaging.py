"""The folders of each package and the installed package, each used on its own."""

import json
import os
import re
import tarfile
from pathlib import Path

import pytest
from building import BUILD, CGAL, ROOT, copy_to_repository, main_build_options, run


def compile_flags(folder):
    """By source file, also for those that are joined into one. The names of files and folders are left out."""
    flags = {}
    for entry in json.loads((folder / "compile_commands.json").read_text()):
        words = re.sub(r"-[oc] \S+|-I\S+/(test|examples)/[A-Z]\w+", "", entry["command"]).split()
        joined = re.findall('^#include "(/.*)"', Path(entry["file"]).read_text(), re.M)
        flags |= dict.fromkeys(joined or [entry["file"]], words)
    return flags


def configure_alone(source, folder):
    names = "CMAKE_BUILD_TYPE|CMAKE_CXX_FLAGS|CMAKE_CXX_COMPILER_LAUNCHER|CGAL_ALPHA_WARNINGS_AS_ERRORS"
    testing = ["-DBUILD_TESTING=ON", "-DCGAL_ENABLE_TESTING=ON", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON"]
    run("cmake", "-S", source, "-B", folder, CGAL, *main_build_options(names), *testing)


@pytest.mark.parametrize("package", sorted(path.name for path in (ROOT / "package_info").iterdir()))
@pytest.mark.parametrize("kind", ["test", "examples"])
def test_folders_stand_alone(tmp_path, kind, package):
    configure_alone(ROOT / kind / package, tmp_path)
    sources = list((ROOT / kind / package).glob("*.cpp"))
    listed = re.findall(r"execution[ _]+of[ _]+([a-z]\w*)", run("ctest", "-N", cwd=tmp_path))
    assert set(listed) == {source.stem for source in sources}
    # The main build has compiled these sources with the same flags, and test_headers.py checks their includes.
    alone, together = compile_flags(tmp_path), compile_flags(BUILD)
    assert set(map(str, sources)) <= alone.keys()
    for source, flags in alone.items():
        assert flags == together[source], source


def test_example_runs_from_its_folder_alone(tmp_path):
    """In a copy of the project the relative paths are the main build's, so ccache has the engine."""
    source = tmp_path / "source"
    copy_to_repository(source)
    configure_alone(source / "examples/Alpha_complex_d", source / "build")
    run("cmake", "--build", source / "build", "-j", 2, "-t", "barcode", env=os.environ | {"CCACHE_BASEDIR": tmp_path})
    run("ctest", "--no-tests=error", "-R", "^execution.*[ _]barcode$", "-FS", "^[a-z]", cwd=source / "build")


def configure_consumer(folder, lines, *options, target="alpha", example="Alpha_complex_d/barcode"):
    (folder / "CMakeLists.txt").write_text(
        f"cmake_minimum_required(VERSION 3.18)\nproject(consumer CXX)\n{lines}\n"
        f'add_executable(program "{ROOT}/examples/{example}.cpp")\n'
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
        tmp_path,
        "find_package(CGAL_alpha REQUIRED COMPONENTS MPI)",
        target="alpha_compiled CGAL::alpha_mpi",
        example="Alpha_blocks_d/crystal_on_ranks",
    )
    run("cmake", "--build", tmp_path / "out")
    assert "1 3 3 1" in run(tmp_path / "out/program") and "libmpi" not in run("ldd", prefix / "bin/cgal-alpha")
    configure_consumer(
        tmp_path, "find_package(CGAL_alpha REQUIRED)", "-DCGAL_ALPHA_WITH_TBB=OFF", target="alpha_compiled"
    )
    (flags,) = compile_flags(tmp_path / "out").values()
    assert ("-DCGAL_ALPHA_COMPILED" in flags) == ("tbb" not in run("nm", "-u", next(prefix.rglob("*.a"))))


def test_fetch_content_without_tbb_and_avx2(tmp_path):
    source = tmp_path / "source"
    copy_to_repository(source)
    lines = f'include(FetchContent)\nFetchContent_Declare(alpha GIT_REPOSITORY "file://{source}" GIT_TAG main)\n'
    run_consumer(
        tmp_path,
        lines + "FetchContent_MakeAvailable(alpha)",
        "-DCGAL_ALPHA_WITH_TBB=OFF",
        "-DCMAKE_CXX_FLAGS=-DCGAL_ALPHA_COMPLEX_NO_AVX2",
    )

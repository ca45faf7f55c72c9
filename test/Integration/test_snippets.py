"""The code in the README and on the migration page compiles, and runs under AddressSanitizer."""

import os
import re

from building import BUILD, ROOT, run

# What the migration page takes for granted. Each of its snippets starts from a fresh copy.
CONTEXT = r"""
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <iostream>

using Point = CGAL::Epick::Point_3;
using Delaunay = CGAL::Delaunay_triangulation_3<CGAL::Epick>;

struct Tree
{
  using Vertex_handle = int;
  using Filtration_value = double;
  template <class Range> void insert_simplex(const Range&, double) {}
};

struct Is_right
{
  std::array<const CGAL::Kinetic::Motion_piece_3*, 1> points;
  const auto& pieces() const { return points; }
  bool operator==(const Is_right& other) const { return points == other.points; }
  std::size_t hash() const { return 0; }
  template <class Ring> typename Ring::Polynomial function(const Ring& r) const { return r.position(*points[0])[0]; }
};

struct Context
{
  using Simulator = CGAL::Kinetic::Simulator<Is_right, int>;
  std::vector<Point> points = {{0, 0, 0}, {6, 0, 0}, {3, 4, 0}, {3, 1, 5}, {3, 1, 1}};
  double alpha = 1000, time = 2;
  std::uint32_t n = 1, s = 7, number = 0;
  int event = 0;
  Point point = {1, 1, 1};
  CGAL::Epick::Iso_cuboid_3 cuboid = {0, 0, 0, 7, 7, 7};
  Delaunay triangulation = Delaunay(points.begin(), points.end());
  CGAL::Alpha_complex_d complex = CGAL::make_alpha_complex(points);
  CGAL::Alpha_shape_boundary boundary = CGAL::make_alpha_shape_boundary(complex, alpha);
  CGAL::Surface_mesh<Point> mesh;
  Tree tree;
  CGAL::Kinetic::Trajectory_3 trajectory = CGAL::Kinetic::Trajectory_3(0, {1, 0, 0}).line_to(1, {-1, 0, 0});
  CGAL::Kinetic::Delaunay_triangulation_3<> moving;
  Simulator simulator = Simulator(Simulator::Time(0));
  Is_right certificate = {};

  Context()
  {
    moving.insert(trajectory);
    moving.advance_to(0);
    simulator.insert(trajectory);
    std::vector<int> events;
    simulator.advance(events);
    certificate.points[0] = &simulator.piece(0);
  }
};
"""


def output_of(source, folder):
    (folder / "snippets.cpp").write_text(source)
    has_tbb = "tbb" in run("nm", "-u", BUILD / "libCGAL_alpha_compiled.a")
    flags = ["-std=c++17", "-frounding-math", "-fsanitize=address", "-DCGAL_ALPHA_COMPILED", "-I", ROOT / "include"]
    flags += os.environ["CGAL_FLAGS"].split() + has_tbb * ["-DCGAL_LINKED_WITH_TBB"]
    libraries = [BUILD / "libCGAL_alpha_compiled.a", "-lgmpxx", "-lmpfr", "-lgmp"] + has_tbb * ["-ltbb", "-ltbbmalloc"]
    run("clang++", *flags, "snippets.cpp", *libraries, cwd=folder)
    return run(folder / "a.out", env=os.environ | {"ASAN_OPTIONS": "detect_leaks=0:detect_stack_use_after_return=1"})


def blocks(text, language):
    return re.findall(f"^```{language}\n(.*?)^```", text, re.M | re.S)


def test_readme(tmp_path):
    text = (ROOT / "README.md").read_text()
    (program,), (output,) = blocks(text, "cpp"), blocks(text, "text")
    assert output_of(program, tmp_path) == output
    assert len(blocks(text, "sh")[0].splitlines()) == 2
    assert all(os.access(ROOT / line.split()[0], os.X_OK) for line in blocks(text, "sh")[0].splitlines())


def statement(span, namespace):
    """A bare name must exist, and a command of the tool is tried at once."""
    if span.startswith("cgal-alpha "):
        assert run(BUILD / "bin/cgal-alpha", *span.split()[1:], "-", input="0 0\n6 0\n3 4\n")
        return ""
    if not span.isidentifier():
        return f"{span};"
    return "" if any(ROOT.glob(f"doc/*/Concepts/{span}.h")) else f"using {namespace}::{span};"


def test_migration_page(tmp_path):
    text = (ROOT / "doc/pages/migrating.md").read_text()
    snippets = blocks(text, "cpp")
    for section in text.split("\n## "):
        namespace = "CGAL::Kinetic" if "`CGAL::Kinetic`" in section else "CGAL"
        for cell in re.findall(r"^\|.*\| (.*`.*) \|$", section, re.M):
            statements = [statement(span, namespace) for span in re.findall("`(.*?)`", cell)]
            snippets.append("\n".join([f"using namespace {namespace};", *statements]))
    assert len(snippets) > 25

    headers = sorted([*ROOT.glob("include/CGAL/*.h"), *ROOT.glob("include/CGAL/Kinetic/*.h")])
    source = "".join(f'#include "{path}"\n' for path in headers if "distributed" not in path.name) + CONTEXT
    for i, snippet in enumerate(snippets):
        source += f"struct Snippet_{i} : Context {{ void run() {{\n{snippet}\n}} }};\n"
    source += "int main() {\n" + "".join(f"Snippet_{i}().run();\n" for i in range(len(snippets))) + "}\n"
    components, cells = map(int, output_of(source, tmp_path).split())
    assert components == 1 and cells > 5

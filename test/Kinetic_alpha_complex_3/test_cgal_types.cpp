// SPDX-License-Identifier: GPL-3.0-or-later

// A kernel's points go in; its points, CGAL's triangulations and static complexes come out.

#include "motions.h"

#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Kinetic/Regular_triangulation_3.h>
#include <CGAL/Kinetic/make_snapshot.h>
#include <CGAL/Regular_triangulation_3.h>
#include <CGAL/Simple_cartesian.h>

#include <set>

using namespace test;
namespace Kinetic = CGAL::Kinetic;
using Exact = CGAL::Simple_cartesian<CGAL::Gmpq>;

namespace {

template <class Kernel>
void check_trajectories()
{
  using Point = typename Kernel::Point_3;
  using Weighted = typename Kernel::Weighted_point_3;
  const Trajectory plain =
      Trajectory(0, Point(1, 2, 3)).line_to(1, Point(4, 5, 6)).curve_to(2, {Point(0, 0, 0), Point(1, 1, 1)});
  CHECK(plain.size_kind() == Size_kind::NONE);
  CHECK(plain.piece(1).degree == 2);
  CHECK(plain.piece(1).control_points[0] == Trajectory::Point{4, 5, 6});
  Trajectory path(0, Point(0, 0, 0));
  path.line_to(3, Weighted(Point(1, 0, 0), -2))
      .line_to(4, {2, 0, 0})
      .curve_to(5, std::vector{Weighted(Point(3, 0, 0), 7)});
  CHECK(path.start_size() == 0);
  CHECK(path.control_size(0, 1) == -2);
  CHECK(path.control_size(1, 1) == -2);
  CHECK(path.control_size(2, 1) == 7);
  CHECK_THROWS(std::invalid_argument, path.line_to(6, Trajectory::Ball{{0, 0, 0}, 1}));
  CHECK(path.end_time() == 5);

  Kinetic::Regular_triangulation_3<> triangulation(Motion{path});
  triangulation.advance_to(1);
  using FT = typename Kernel::FT;
  const auto site = triangulation.position<Weighted>(0);
  CHECK(site.point() == Point(FT(1) / 3, 0, 0));
  CHECK(site.weight() == FT(-2) / 3);
  CHECK(triangulation.position<Point>(0) == site.point());
  CHECK(triangulation.position(0) == Trajectory::Point{1. / 3, 0, 0});
  CHECK(triangulation.weight(0) == -2. / 3);
}

template <class Triangulation>
void check_copy(const Motion& motion)
{
  Kinetic::Regular_triangulation_3<> kinetic(motion);
  Triangulation copy;
  for(const double time : {0.3, 1.7, 3.9}) {
    kinetic.advance_to(time);
    const auto vertices = kinetic.copy_to(copy);
    CHECK(copy.is_valid());
    CHECK(vertices.size() + kinetic.hidden_points().size() == kinetic.points().size());
    std::map<typename Triangulation::Vertex_handle, std::uint32_t> number;
    for(const auto& [v, handle] : vertices)
      number[handle] = v;
    for(const auto& [v, handle] : vertices) {
      std::vector<typename Triangulation::Vertex_handle> around;
      std::vector<typename Triangulation::Cell_handle> cells;
      copy.finite_adjacent_vertices(handle, std::back_inserter(around));
      copy.finite_incident_cells(handle, std::back_inserter(cells));
      std::set<std::uint32_t> expected;
      for(const auto other : around)
        expected.insert(number.at(other));
      const std::vector<Kinetic::Simplex> star = kinetic.incident_simplices(v);
      CHECK(kinetic.adjacent_vertices(v) == Simplex(expected.begin(), expected.end()));
      CHECK(std::size_t(std::count_if(star.begin(), star.end(),
                                      [](const auto& s) { return s.size() == 4; })) == cells.size());
      for(const auto c : cells)
        CHECK(kinetic.contains(
            {number[c->vertex(0)], number[c->vertex(1)], number[c->vertex(2)], number[c->vertex(3)]}));
    }
    for(const std::uint32_t v : kinetic.hidden_points()) {
      CHECK(kinetic.incident_simplices(v).empty());
      CHECK(vertices.count(v) == 0);
    }
  }
}

// A snapshot has the exact values of the points' present places, and up to alpha the kinetic simplices.
void check_snapshot(const Motion& motion, double alpha)
{
  Kinetic::Alpha_complex_3<> kinetic(motion, alpha);
  for(const double time : {0.3, 1.7, 3.9}) {
    kinetic.advance_to(time);
    const std::vector<std::uint32_t> numbers = kinetic.points();
    std::vector<Exact_site> sites;
    for(const std::uint32_t v : numbers) {
      const auto [x, y, z, w] = site_at(motion, v, time).value();
      sites.push_back({{x, y, z}, w});
    }
    const Complex whole = Kinetic::make_snapshot(kinetic), cut = Kinetic::make_snapshot(kinetic, alpha);
    const auto expected = brute_force_complex(sites);
    CHECK(whole.size() == expected.size());
    for(const std::uint32_t s : whole.filtration())
      CHECK(whole.exact_alpha(s) == expected.at(vertices_of(whole, s)).value);

    CHECK(cut.size() == kinetic.simplices().size());
    std::set<Simplex> present;
    for(const Kinetic::Simplex& simplex : kinetic.simplices())
      present.emplace(simplex.begin(), simplex.end());
    for(const std::uint32_t s : cut.filtration()) {
      Simplex simplex;
      for(const std::uint32_t v : cut.vertices(s))
        simplex.push_back(numbers[v]);
      CHECK(present.count(simplex) == 1);
    }
  }
}

} // namespace

int main()
{
  check_trajectories<CGAL::Epick>();
  check_trajectories<Exact>();
  CHECK_THROWS(std::invalid_argument, Trajectory(0, Exact::Point_3(CGAL::Gmpq(1, 3), 0, 0)));
  CHECK_THROWS(std::invalid_argument, Trajectory(0, Trajectory::Ball{{0, 0, 0}, -1}));
  CHECK_THROWS(std::invalid_argument, Trajectory(0, Trajectory::Weighted_point{{0, 0, 0}, inf}));

  Random random(23);
  const Motion weighted = random_motion(random, 60, {false, 3, 2, true, 0, Size_kind::WEIGHT});
  check_copy<CGAL::Regular_triangulation_3<Exact>>(weighted);
  check_copy<CGAL::Delaunay_triangulation_3<CGAL::Epick>>(random_motion(random, 60, {}));
  CHECK_THROWS(std::invalid_argument, check_copy<CGAL::Delaunay_triangulation_3<CGAL::Epick>>(weighted));
  check_snapshot(random_motion(random, 12, {false, 3, 2, true, 0, Size_kind::WEIGHT}), 1);
  check_snapshot(random_motion(random, 9, {}), 2);
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

#include "triangulations_out.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Regular_triangulation_2.h>
#include <CGAL/make_delaunay_cells.h>

using namespace test;

int main()
{
  using Delaunay = CGAL::Delaunay_triangulation_2<CGAL::Epick>;
  using Regular = CGAL::Regular_triangulation_2<CGAL::Epick>;
  Random random(51);
  check_cells_out(Delaunay(), random, 2, false, remove_from_both);
  check_cells_out(Regular(), random, 2, true, remove_from_both);
  check_superset_out(Delaunay(), random, 2);
  check_superset_out(Regular(), random, 2);
  check_heap_out(Regular(), random, 2);

  Delaunay delaunay;
  CGAL::copy_to_triangulation(full_cells(cloud_of({{0, 0}, {6, 0}, {0, 8}})), delaunay);
  CHECK(delaunay.dual(delaunay.locate({1, 1})) == CGAL::Epick::Point_2(3, 4));
  CHECK_THROWS(std::invalid_argument,
               CGAL::copy_to_triangulation(full_cells(cloud_of({{0, 0}}, {1})), delaunay));
  CHECK_THROWS(std::invalid_argument,
               CGAL::copy_to_triangulation(full_cells(cloud_of({{0, 0, 0}})), delaunay));
  const std::vector<std::vector<Rational>> third = {{Rational(1, 3), Rational(0)}};
  CHECK_THROWS(std::invalid_argument,
               CGAL::copy_to_triangulation(CGAL::make_full_delaunay_cells(third), delaunay));
  CHECK(delaunay.number_of_vertices() == 3);

  // Neighbours share all vertices but one, and the hull of a 5 by 5 grid has 16 edges.
  const CGAL::Delaunay_cells_d cells = full_cells(grid({0, 1, 2, 3, 4}, 2));
  int on_hull = 0;
  for(std::size_t c = 0; c < cells.size(); ++c)
    for(int i = 0; i < 3; ++i) {
      const std::optional<std::size_t> other = cells.neighbor(c, i);
      on_hull += int(!other);
      for(int l = 0; l < 3 && other; ++l)
        CHECK(std::count(cells.vertices(*other).begin(), cells.vertices(*other).end(),
                         cells.vertices(c)[l]) == int(l != i));
    }
  CHECK(on_hull == 16);
  CHECK(cells.point(7) == std::vector<double>{1, 2});
  CHECK(cells.weight(7) == 0);
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

#include "triangulations_out.h"

#include <CGAL/Delaunay_triangulation.h>
#include <CGAL/Epick_d.h>
#include <CGAL/Regular_triangulation.h>

using namespace test;

int main()
{
  using K = CGAL::Epick_d<CGAL::Dynamic_dimension_tag>;
  Random random(53);
  const auto remove_nothing = [](auto&... /*arguments*/) {};
  for(const int d : {2, 4}) {
    check_cells_out(CGAL::Delaunay_triangulation<K>(d), random, d, false, remove_nothing);
    check_cells_out(CGAL::Regular_triangulation<K>(d), random, d, true, remove_nothing);
  }
  check_superset_out(CGAL::Delaunay_triangulation<K>(2), random, 2);

  CGAL::Regular_triangulation<K> regular(2);
  CGAL::copy_to_triangulation(full_cells(cloud_of({{0, 0}, {4, 0}, {0, 4}, {1, 1}}, {0, 0, 0, -20})),
                              regular);
  CHECK(regular.number_of_vertices() == 3);
  CHECK(regular.number_of_hidden_vertices() == 1);
  CHECK_THROWS(std::invalid_argument, CGAL::copy_to_triangulation(full_cells(grid({0, 1}, 3)), regular));
  return 0;
}

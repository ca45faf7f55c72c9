// SPDX-License-Identifier: GPL-3.0-or-later

#include "triangulations_out.h"

#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Regular_triangulation_3.h>

using namespace test;

int main()
{
  using Delaunay = CGAL::Delaunay_triangulation_3<CGAL::Epick>;
  using Regular = CGAL::Regular_triangulation_3<CGAL::Epick>;
  Random random(52);
  check_cells_out(Delaunay(), random, 3, false, remove_from_both);
  check_cells_out(Regular(), random, 3, true, remove_from_both);
  check_superset_out(Delaunay(), random, 3);
  check_heap_out(Regular(), random, 3);

  Delaunay delaunay;
  CGAL::copy_to_triangulation(full_cells(cloud_of({{0, 0, 0}, {6, 0, 0}, {0, 8, 0}, {0, 0, 4}})), delaunay);
  CHECK(delaunay.dual(delaunay.locate({1, 1, 1})) == CGAL::Epick::Point_3(3, 4, 2));
  return 0;
}

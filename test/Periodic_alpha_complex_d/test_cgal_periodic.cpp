// SPDX-License-Identifier: GPL-3.0-or-later

// The cells against those of CGAL's periodic triangulation, in its own types, ties included.

#include "Cloud.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Periodic_3_Delaunay_triangulation_3.h>
#include <CGAL/Periodic_3_Delaunay_triangulation_traits_3.h>
#include <CGAL/make_periodic_alpha_complex.h>

#include <set>

using namespace test;
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Triangulation =
    CGAL::Periodic_3_Delaunay_triangulation_3<CGAL::Periodic_3_Delaunay_triangulation_traits_3<Kernel>>;
using Offset = CGAL::Lattice_d::Offset;
using Cell = std::vector<std::pair<Kernel::Point_3, Offset>>;

namespace {

Cell normalized(Cell cell)
{
  std::sort(cell.begin(), cell.end());
  for(int i = 3; i >= 0; --i)
    for(int j = 0; j < 3; ++j)
      cell[i].second[j] -= cell[0].second[j];
  return cell;
}

void check(const std::vector<Kernel::Point_3>& points, const Kernel::Iso_cuboid_3& domain)
{
  Triangulation triangulation(domain);
  triangulation.insert(points.begin(), points.end(), points.size() > 100);
  std::set<Cell> expected, found;
  for(auto t = triangulation.periodic_tetrahedra_begin(Triangulation::UNIQUE);
      t != triangulation.periodic_tetrahedra_end(Triangulation::UNIQUE); ++t) {
    Cell cell;
    for(const auto& [p, offset] : *t)
      cell.emplace_back(p, Offset{offset.x(), offset.y(), offset.z()});
    expected.insert(normalized(cell));
  }

  const CGAL::Periodic_alpha_complex_d complex =
      CGAL::make_periodic_alpha_complex(points, CGAL::Lattice_d::of_domain(domain));
  for(const std::uint32_t s : complex.filtration()) {
    Cell cell;
    for(int i = 0; i < 4 && complex.dimension(s) == 3; ++i)
      cell.emplace_back(complex.point<Kernel::Point_3>(complex.vertices(s)[i]), complex.offset(s, i));
    if(!cell.empty())
      found.insert(normalized(cell));
  }
  CHECK(found == expected);
  CHECK(found.size() == triangulation.number_of_cells());
}

} // namespace

int main()
{
  Random random(33);
  for(const int n : {1, 4, 800})
    for(const bool is_integer : {false, true}) {
      std::vector<Kernel::Point_3> points;
      const auto x = [&] { return is_integer ? integer(random, -4, 5) : real(random, -4, 6); };
      for(int i = 0; i < n; ++i) {
        const std::array<double, 3> p = {x(), x(), x()};
        points.emplace_back(p[0], p[1], p[2]);
      }
      check(points, {-4, -4, -4, 6, 6, 6});
    }

  const CGAL::Lattice_d slab(std::vector<Kernel::Vector_3>{{2, 0, 0}, {1, 2, 0}});
  CHECK(slab.rank() == 2);
  CHECK(slab.vector<Kernel::Vector_3>(1) == Kernel::Vector_3(1, 2, 0));
  const auto rectangle = CGAL::Lattice_d::of_domain(Kernel::Iso_rectangle_2(0.1, 0, 1, 3));
  CHECK(rectangle.vector<std::vector<CGAL::Gmpq>>(0)[0] == 1 - CGAL::Gmpq(0.1));
  return 0;
}

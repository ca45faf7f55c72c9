// SPDX-License-Identifier: GPL-3.0-or-later

// CGAL's dD points and triangulations as the input, and the other point types that the traits deduce.

#include "triangulation_checks.h"

#include <CGAL/Delaunay_triangulation.h>
#include <CGAL/Epeck_d.h>
#include <CGAL/Epick_d.h>
#include <CGAL/Regular_triangulation.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/make_full_alpha_complex.h>

using namespace test;

namespace {

using Dynamic = CGAL::Epick_d<CGAL::Dynamic_dimension_tag>;
using Fixed = CGAL::Epick_d<CGAL::Dimension_tag<4>>;
using Exact = CGAL::Epeck_d<CGAL::Dynamic_dimension_tag>;

void exact_points()
{
  std::vector<Exact::Weighted_point_d> points;
  for(const Site& p : grid({0, 1}, 4)) {
    std::vector<Exact::FT> x;
    for(const double whole : p.x)
      x.push_back(Exact::FT(whole) / 3);
    points.emplace_back(Exact::Point_d(x.begin(), x.end()), Exact::FT(1) / 7);
  }
  const Complex complex = CGAL::make_full_alpha_complex(points, CGAL::parameters::geom_traits(Exact()));
  CHECK(complex.number_of_simplices(4) == 24);
  CHECK(complex.exact_alpha(complex.size() - 1) == Rational(1, 9) - Rational(1, 7));
  const auto back = complex.point<Exact::Weighted_point_d>(15);
  CHECK(back.weight() == points[15].weight());
  CHECK(back.point()[3] == points[15].point()[3]);
  CHECK(complex.point<Fixed::Point_d>(15)[3] == 1. / 3);
  CHECK(complex.point<Dynamic::Point_d>(15).dimension() == 4);
}

} // namespace

int main()
{
  exact_points();
  Random random(8);
  for(const Kind kind : {Kind::REAL, Kind::INTEGER, Kind::FLAT})
    for(const int n : {0, 1, 2, 4, 30}) {
      const Cloud cloud = random_cloud(random, kind, n, 4, true);
      std::vector<Fixed::Weighted_point_d> weighted;
      CGAL::Delaunay_triangulation<Dynamic> delaunay(4);
      for(const Site& p : cloud) {
        delaunay.insert(Dynamic::Point_d(p.x.begin(), p.x.end()));
        weighted.emplace_back(Fixed::Point_d(p.x.begin(), p.x.end()), p.w);
      }
      checked_complex_of(delaunay);
      const Complex complex = CGAL::make_full_alpha_complex(weighted);
      CHECK(is_same_filtration(complex, full(cloud)));
      // CGAL's sort in d dimensions reads the first point of an empty range.
      if(kind == Kind::REAL && n > 0) {
        CGAL::Regular_triangulation<Fixed> regular(4);
        regular.insert(weighted.begin(), weighted.end());
        CHECK(checked_complex_of(regular).size() == complex.size());
      }
    }
  return 0;
}

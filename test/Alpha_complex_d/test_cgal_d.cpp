// SPDX-License-Identifier: GPL-3.0-or-later

// CGAL's dD points and triangulations as the input, and the other point types that the traits deduce.

#include "triangulation_checks.h"

#include <CGAL/Delaunay_triangulation.h>
#include <CGAL/Epick_d.h>
#include <CGAL/Regular_triangulation.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/make_full_alpha_complex.h>

using namespace test;

namespace {

using Dynamic = CGAL::Epick_d<CGAL::Dynamic_dimension_tag>;
using Fixed = CGAL::Epick_d<CGAL::Dimension_tag<4>>;
using Exact = CGAL::Simple_cartesian<Rational>;

template <class Point>
using Input =
    CGAL::Alpha_complexes::internal::Input<std::vector<Point>, CGAL::parameters::Default_named_parameters>;

static_assert(Input<Fixed::Point_d>::dimension == 4 && !Input<Fixed::Point_d>::Traits::Weighted_tag::value);
static_assert(Input<Dynamic::Point_d>::dimension == CGAL::Alpha_complexes::internal::dynamic);
static_assert(Input<Exact::Weighted_point_3>::dimension == 3 &&
              Input<Exact::Weighted_point_3>::Traits::Weighted_tag::value);
static_assert(Input<std::array<float, 5>>::dimension == 5);

template <class Point>
double last_coordinate(const Point& p)
{
  const auto table = Input<Point>::read({p}, CGAL::parameters::default_values());
  return table.point(0)[table.dimension() - 1] + 100 * table.weight(0);
}

void point_types()
{
  CHECK(last_coordinate(Exact::Weighted_point_2(Exact::Point_2(1, Rational(1, 4)), 2)) == 200.25);
  CHECK(last_coordinate(std::vector<int>{1, 2, 3}) == 3 &&
        last_coordinate(Fixed::Point_d(1., 2., 3., 5.)) == 5);
  CHECK_THROWS(std::invalid_argument, last_coordinate(Exact::Point_3(0, 0, Rational(1, 3))));
  CHECK_THROWS(std::invalid_argument,
               last_coordinate(std::array<std::int64_t, 1>{(std::int64_t(1) << 53) + 1}));
}

} // namespace

int main()
{
  point_types();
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

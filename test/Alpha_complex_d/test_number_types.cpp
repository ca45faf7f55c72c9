// SPDX-License-Identifier: GPL-3.0-or-later

// The types in which users hold their numbers and points, on the way in and on the way out.

#include "complexes.h"

#include <CGAL/Exact_integer.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/MP_Float.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Quotient.h>
#include <CGAL/Simple_homogeneous.h>
#include <CGAL/make_alpha_shape_boundary.h>
#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/persistence_diagram.h>

#include <boost/multiprecision/cpp_int.hpp>

using namespace test;

namespace {

template <class K>
void grid_of_thirds()
{
  using FT = typename K::FT;
  std::vector<typename K::Point_3> points;
  for(const Site& p : grid({0, 1, 2, 3}, 3))
    points.emplace_back(int(p.x[0]), int(p.x[1]), int(p.x[2]), 3);
  const Complex complex = CGAL::make_full_alpha_complex(points, CGAL::parameters::geom_traits(K()));
  CHECK(CGAL::persistence_diagram(complex, CGAL::parameters::default_values()).size() == 172);
  CHECK(complex.exact_alpha(64) == Rational(1, 36));
  CHECK(complex.point<typename K::Point_3>(7) == points[7]);
  CHECK(CGAL::make_full_alpha_complex(points, FT(1) / FT(36)).number_of_simplices(1) == 144);
  CHECK(CGAL::make_full_alpha_complex(points, 1. / 36).number_of_simplices(1) == 0);
  const auto shape = CGAL::make_alpha_shape_boundary(complex, FT(1) / FT(12));
  CHECK(shape.volume() == 1);
  CHECK(shape.template point<typename K::Point_3>(5) == points[shape.input_index(5)]);
}

// Three points on a line, the first at `far`, of which the doubles would be one.
template <class Number>
void neighbours_of(const Number& far)
{
  const std::vector<std::array<Number, 1>> points = {
      {far}, {Number(far - Number(2))}, {Number(far - Number(6))}};
  const Complex complex = CGAL::make_full_alpha_complex(points);
  CHECK(complex.size() == 5);
  CHECK(complex.alpha(3) == 1);
  CHECK(complex.alpha(4) == 4);
  CHECK(complex.point<std::array<Number, 1>>(1) == points[1]);
}

// Numbers at, beside and halfway between doubles, over their whole range.
void rounding(Random& random)
{
  for(int round = 0; round < 3000; ++round) {
    const double x = std::ldexp(round % 3 == 0 ? 1 : real(random, -1, 1), integer(random, -1074, 1020));
    const Rational step = Rational(std::nextafter(x, round % 2 == 0 ? inf : -inf)) - x;
    const Rational hair = Rational(std::ldexp(double(integer(random, -1, 1)), -integer(random, 1, 250))) / 3;
    const Rational exact = x + step * (Rational(integer(random, 0, 1), 2) + hair);
    const Complex complex = CGAL::make_full_alpha_complex(std::vector<std::array<Rational, 1>>{{exact}});
    CHECK(is_nearest(complex.point(0)[0], exact));
    CHECK(complex.point<std::vector<Rational>>(0)[0] == exact);
  }
}

void traits_and_refusals()
{
  using K = CGAL::Epick;
  const std::vector<K::Point_3> terrain = {{0, 0, 5}, {6, 0, -7}, {3, 4, std::nan("")}};
  const Complex flat = CGAL::make_full_alpha_complex(
      terrain, CGAL::parameters::geom_traits(CGAL::Projection_traits_xy_3<K>()));
  CHECK(flat.ambient_dimension() == 2);
  CHECK(flat.exact_alpha(6) == Rational(625, 64));
  CHECK_THROWS(std::invalid_argument, flat.point<K::Point_3>(0));
  CHECK_THROWS(std::invalid_argument, flat.point<std::array<double, 3>>(0));

  const CGAL::Epeck::Point_2 a(0, 0), b(0.1, 1e-30);
  const std::vector<CGAL::Epeck::Weighted_point_2> weighted = {
      {a, 0}, {CGAL::midpoint(b, {1, 1}), CGAL::Epeck::FT(1) / 3}};
  const Complex complex =
      CGAL::make_full_alpha_complex(weighted, 5, CGAL::parameters::geom_traits(CGAL::Epeck()));
  const auto back = complex.point<CGAL::Epeck::Weighted_point_2>(1);
  CHECK(back.point() == weighted[1].point());
  CHECK(back.weight() == weighted[1].weight());
  CHECK_THROWS(std::domain_error, complex.point<std::vector<long>>(1));

  const Rational huge = Rational(1e300) * Rational(1e300);
  CHECK_THROWS(std::invalid_argument,
               CGAL::make_full_alpha_complex(std::vector<std::array<Rational, 1>>{{huge}}));
  CHECK(CGAL::make_full_alpha_complex(weighted, huge).size() == 3);
}

} // namespace

int main()
{
  grid_of_thirds<CGAL::Epeck>();
  grid_of_thirds<CGAL::Simple_cartesian<CGAL::Exact_rational>>();
  grid_of_thirds<CGAL::Simple_homogeneous<CGAL::Exact_integer>>();
  neighbours_of((std::numeric_limits<std::int64_t>::max)());
  neighbours_of((std::numeric_limits<std::int64_t>::min)() + 6);
  neighbours_of((std::numeric_limits<std::uint64_t>::max)());
  neighbours_of(std::ldexp(1.L, std::numeric_limits<long double>::digits - 1));
  neighbours_of(CGAL::Exact_integer("100000000000000000000000000000000000000000001"));
  neighbours_of(boost::multiprecision::cpp_int("-100000000000000000000000000000000000000000001"));
  neighbours_of(CGAL::Gmpz("100000000000000000000000000000000000000000001"));
  neighbours_of(CGAL::MP_Float(1e40));
  neighbours_of(CGAL::Quotient<CGAL::MP_Float>(1e40, 3));
  Random random(42);
  rounding(random);
  traits_and_refusals();
  return 0;
}

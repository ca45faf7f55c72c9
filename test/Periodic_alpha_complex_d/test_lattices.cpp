// SPDX-License-Identifier: GPL-3.0-or-later

// Known barcodes, extreme lattices, and bad ones.

#include "crystals.h"

#include <CGAL/make_periodic_alpha_barcode.h>
#include <CGAL/make_periodic_alpha_complex.h>
#include <CGAL/persistence_diagram.h>

using namespace test;
using CGAL::Lattice_d;
using Points = std::vector<std::vector<double>>;

namespace {

// The infinite bar of degree 0 is understood.
void check_bars(const Points& points, const Lattice_d& lattice,
                const std::vector<std::pair<int, Bar>>& counted)
{
  Barcode expected = {{0, 0, inf}};
  for(const auto& [count, bar] : counted)
    expected.insert(expected.end(), count, bar);
  std::sort(expected.begin(), expected.end());
  CHECK(barcode_of(CGAL::make_periodic_alpha_barcode(points, lattice)) == expected);
  CHECK(barcode_of(CGAL::persistence_diagram(CGAL::make_periodic_alpha_complex(points, lattice))) ==
        expected);
}

void check_known_bars()
{
  check_bars({{0, 0, 0}}, Lattice_d::box({1, 1, 1}),
             {{3, {1, 0.25, inf}}, {3, {2, 0.5, inf}}, {1, {3, 0.75, inf}}});
  check_bars({{0.1, 0.2, 0.3}}, {{0, 1, 1}, {1, 0, 1}, {1, 1, 0}},
             {{3, {1, 0.5, 2. / 3}},
              {3, {1, 0.5, inf}},
              {2, {2, 2. / 3, 0.75}},
              {3, {2, 2. / 3, inf}},
              {1, {3, 1, inf}}});
  check_bars({{0, 0}}, {{6, 0}, {3, 4}},
             {{2, {1, 6.25, inf}}, {1, {1, 9, 625. / 64}}, {1, {2, 625. / 64, inf}}});
  check_bars({{0, 0, 0}}, Lattice_d::box({2, 2, inf}), {{2, {1, 1, inf}}, {1, {2, 2, inf}}});
  check_bars({{0, 0, 0}, {2, 0, 0}, {0, 2, 0}, {2, 2, 0}}, {{0, 0, 2}},
             {{3, {0, 0, 1}}, {4, {1, 1, 2}}, {1, {1, 1, inf}}, {1, {2, 2, 3}}});
  check_bars({{0}, {7}}, Lattice_d::box({3}), {{1, {0, 0, 0.25}}, {1, {1, 1, inf}}});
  check_bars({{0, 0, 0, 0, 0}}, Lattice_d::box({2, 2, 2, 2, 2}),
             {{5, {1, 1, inf}}, {10, {2, 2, inf}}, {10, {3, 3, inf}}, {5, {4, 4, inf}}, {1, {5, 5, inf}}});
}

// None of these needs more copies than a cube does.
void check_extremes()
{
  check_bars({{0, 0}}, Lattice_d::box({0x1p-400, 2}),
             {{1, {1, 0x1p-802, inf}}, {1, {1, 1, inf}}, {1, {2, 1, inf}}});
  check_bars({{0, 0}}, {{2, 0}, {2e15, 2}}, {{2, {1, 1, inf}}, {1, {2, 2, inf}}});
  for(const int exponent : {-500, 500}) {
    const double side = std::ldexp(2, exponent), area = std::ldexp(1, 2 * exponent);
    check_bars({{side / 3, 0}}, Lattice_d::box({side, side}), {{2, {1, area, inf}}, {1, {2, 2 * area, inf}}});
  }

  const Lattice_d square = Lattice_d::box({2, 2});
  const Points far = {{1e300, -1e200}, {1, 1}};
  CHECK(barcode_of(CGAL::make_periodic_alpha_barcode(far, square)) ==
        barcode_of(CGAL::make_periodic_alpha_barcode(Points{{0, 0}, {1, 1}}, square)));
  CHECK_THROWS(std::range_error, CGAL::make_periodic_alpha_complex(far, square));

  const Periodic heavy =
      CGAL::make_periodic_alpha_complex(cloud_of({{0, 0}, {1, 1}}, {0, 0x1p50}), square, 0, site_traits());
  CHECK(heavy.hidden_points() == Simplex{0});
  CHECK(heavy.size() == 6);
  CHECK(heavy.alpha(5) == 2 - 0x1p50);

  const Periodic copies = CGAL::make_periodic_alpha_complex(Points{{0.5, 0}, {-3.5, 2}, {0.5, 1}}, square);
  CHECK(copies.duplicates() == std::vector<std::pair<std::uint32_t, std::uint32_t>>{{1, 0}});
  CHECK(copies.point(1, {1, -2}) == std::vector{-1.5, -2.});
  CHECK(copies.number_of_simplices(0) == 2);

  const Periodic none = CGAL::make_periodic_alpha_complex(Points(), square);
  CHECK(none.size() == 0);
  CHECK(none.is_valid());
  CHECK(CGAL::make_periodic_alpha_barcode(Points(), square).empty());
}

// A ring round the last axis of a torus in 12 dimensions, whose whole complex no one could build.
void check_high_dimension()
{
  Points points(8, std::vector<double>(12, 0.25));
  for(std::size_t i = 0; i < points.size(); ++i)
    points[i].back() = double(i);
  const Lattice_d lattice = Lattice_d::box(std::vector<double>(12, 8));
  Barcode expected(7, {0, 0, 0.25});
  expected.insert(expected.end(), {{0, 0, inf}, {1, 0.25, inf}});
  CHECK(barcode_of(CGAL::make_periodic_alpha_barcode(points, lattice, 0.3)) == expected);
  CHECK_THROWS(std::length_error, CGAL::make_periodic_alpha_barcode(points, lattice));
  Points many(100, points[0]);
  for(std::size_t i = 0; i < many.size(); ++i)
    many[i][0] = double(i) / 16;
  CHECK_THROWS(std::length_error, CGAL::make_periodic_alpha_complex(many, lattice, 1e6));
}

// The triangulation of curves is quadratic, and a limit on alpha spares it.
void check_curves()
{
  Random random(3);
  const Crystal rings(linked_rings(random, 1500), {{2.5, 0, 0}, {0, 2.5, 0}, {0, 0.5, 2.5}});
  const Periodic complex = periodic(rings, 0.004);
  CHECK(complex.statistics().method != CGAL::Alpha_method::FULL);
  CHECK(is_same_complex(complex, periodic(rings, 0.004, any_dimension, Engine::WHOLE)));
}

void check_refusals()
{
  using Bad = std::invalid_argument;
  CHECK_THROWS(Bad, Lattice_d(Points()));
  CHECK_THROWS(Bad, Lattice_d({{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}));
  CHECK_THROWS(Bad, Lattice_d({{1, 0}, {0, 1}, {1, 1}}));
  CHECK_THROWS(Bad, Lattice_d({{1, 0}, {0, 0}}));
  CHECK_THROWS(Bad, Lattice_d({{1, 0}, {0, 1, 0}}));
  for(const double bad : {inf, std::nan("")})
    CHECK_THROWS(Bad, Lattice_d({{1, 0}, {0, bad}}));
  for(const double bad : {0., -1., -inf, std::nan("")})
    CHECK_THROWS(Bad, Lattice_d::box({1, bad}));
  CHECK_THROWS(Bad, Lattice_d::box({inf, inf}));
  CHECK_THROWS(Bad, CGAL::make_periodic_alpha_complex(Points{{0, 0, 0}}, Lattice_d::box({1, 1})));
  CHECK_THROWS(Bad, CGAL::make_periodic_alpha_barcode(Points{{0, inf}}, Lattice_d::box({1, 1})));
  CHECK_THROWS(std::overflow_error,
               CGAL::make_periodic_alpha_complex(Points{{0, 0}}, Lattice_d::box({1e200, 1})));
}

} // namespace

int main()
{
  check_known_bars();
  check_extremes();
  check_high_dimension();
  check_curves();
  check_refusals();
  return 0;
}

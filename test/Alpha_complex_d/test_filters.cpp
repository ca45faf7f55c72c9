// SPDX-License-Identifier: GPL-3.0-or-later

// The floating-point filters at their limits: nearly degenerate simplices, and extreme exponents.

#include "brute_force.h"

#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>
#include <CGAL/Alpha_complex_d/internal/spheres/measure_simplices.h>

#include <numeric>

using namespace test;
namespace impl = CGAL::Alpha_complexes::internal;

namespace {

// Points that are nearly on a sphere, on a lattice or in a hyperplane, moved and scaled.
Cloud delicate_cloud(Random& random, int n, int d)
{
  Cloud cloud = random_cloud(random, integer(random, 0, 1) == 0 ? Kind::REAL : Kind::DECIMAL, n, d,
                             integer(random, 0, 2) == 0);
  const int style = integer(random, 0, 2),
            exponent = integer(random, 0, 2) == 0 ? integer(random, -545, 480) : 0;
  const double noise = std::ldexp(1., -integer(random, 5, 60)), shift = integer(random, 0, 1) * 1000.;
  for(Site& p : cloud) {
    const double norm = std::sqrt(std::inner_product(p.x.begin(), p.x.end(), p.x.begin(), 1e-300));
    if(style == 1)
      p.x.back() = 0.3 * p.x.front();
    for(double& x : p.x)
      x = std::ldexp((style == 0 ? x / norm : x) + noise * real(random) + shift, exponent);
    p.w = std::ldexp(p.w, 2 * exponent);
  }
  return noted(cloud);
}

// The filters of a fixed dimension, four spheres at once included, against exact arithmetic alone.
template <int D>
void check_tuned_filters(const impl::Point_table& table)
{
  const impl::Power_predicates<D> predicates(table, impl::all_axes(D));
  Simplex cell(D + 1);
  std::iota(cell.begin(), cell.end(), 0);
  CHECK(predicates.orientation_with(cell.data(), 0, D + 1) ==
        CGAL::sign(predicates.template exact_determinant<false>(cell.data() + 1, D + 1)));
  const int side =
      CGAL::sign(predicates.template exact_determinant<true>(cell.data(), D + 1)) * (D % 2 == 0 ? 1 : -1);
  CHECK(predicates.power_side(cell.data(), D + 1) == side);
  CHECK(side == 0 || predicates.is_in_conflict(cell.data(), D + 1) == (side > 0));

  const impl::Exact_orthosphere exact(table, cell.data(), D);
  Simplex cells;
  for(int turn = 0; turn < 4; ++turn)
    std::rotate_copy(cell.begin(), cell.begin() + turn % (D + 1), cell.end(), std::back_inserter(cells));
  const std::array<std::uint8_t, 4> is_attached = {};
  std::array<impl::Index, 4> negative = {};
  std::array<double, 4> values = {};
  impl::measure_simplices<D, D>(table, impl::infinity,
                                {cells.data(), D, 4, is_attached.data(), negative.data(), values.data()});
  for(std::size_t i = 0; i < cells.size(); ++i) {
    const std::size_t s = i / (D + 1);
    CHECK(values[s] == impl::round_to_nearest(exact.size()));
    CHECK(((negative[s] >> (i % (D + 1))) & 1U) ==
          (CGAL::sign(exact.barycentric_numerator(int(cells[i]))) == CGAL::NEGATIVE));
  }
}

// Returns whether the determinants of a cloud of tenths were short.
bool check_short_determinants(const Cloud& cloud, int d)
{
  impl::Point_table table(d);
  for(const Site& p : cloud)
    table.push_back(p.x.data(), p.w);
  Simplex rows(d + 1);
  std::iota(rows.begin(), rows.end(), 0);
  const impl::Power_predicates<> predicates(table, impl::all_axes(d));
  const auto plain = impl::Short_determinant::sign(table, impl::all_axes(d), rows.data(), d + 1, false),
             lifted = impl::Short_determinant::sign(table, impl::all_axes(d), rows.data(), d + 1, true);
  CHECK(!plain || *plain == CGAL::sign(predicates.exact_determinant<false>(rows.data(), d + 1)));
  CHECK(!lifted || *lifted == CGAL::sign(predicates.exact_determinant<true>(rows.data(), d + 1)));
  return plain && lifted;
}

void check_cloud(const Cloud& cloud, int d)
{
  impl::Point_table table(d);
  for(const Site& p : cloud)
    table.push_back(p.x.data(), p.w);
  const std::vector<Exact_site> sites = exact_sites(cloud);
  Simplex simplex = {0};
  std::optional<Sphere> sphere = orthosphere(sites, simplex);
  for(int k = 1; k <= d; ++k) {
    const Sphere facet = *sphere;
    simplex.push_back(k);
    sphere = orthosphere(sites, simplex);
    if(!sphere)
      return;
    const impl::Orthosphere<> filtered(table, simplex.data(), k);
    CHECK(filtered.size() == impl::infinity ? sphere->size > 1e308
                                            : is_nearest(filtered.size(), sphere->size));
    CHECK(((filtered.signs().negative >> k) == 1) == (power(facet, sites[k]) < 0));
  }
  impl::with_constant<2, 4>(d, [&](auto fixed) {
    if constexpr(fixed != impl::dynamic)
      check_tuned_filters<fixed>(table);
  });
  const impl::Power_predicates<> predicates(table, impl::all_axes(d));
  CHECK(predicates.orientation(simplex.data()) * predicates.power_side(simplex.data(), d + 1) ==
        -CGAL::sign(power(*sphere, sites[d + 1])));
}

void check_rounding()
{
  const Rational one(1), tiny(0x1p-1074), largest((std::numeric_limits<double>::max)());
  CHECK(impl::round_to_nearest(one + Rational(0x1p-53)) == 1);
  CHECK(impl::round_to_nearest(one + Rational(0x3p-53)) == 1 + 0x1p-51);
  CHECK(impl::round_to_nearest(-one - Rational(0x1p-53) - tiny) == -1 - 0x1p-52);
  CHECK(impl::round_to_nearest(tiny / 2) == 0 && impl::round_to_nearest(tiny * 2 / 3) == 0x1p-1074);
  CHECK(impl::round_to_nearest(largest + Rational(0x1p969)) < impl::infinity);
  CHECK(impl::round_to_nearest(largest + Rational(0x1p970)) == impl::infinity);
}

} // namespace

int main()
{
  Random random(11);
  for(int d = 1; d <= 8; ++d)
    for(int round = 0; round < 12000 / (d * d); ++round)
      check_cloud(delicate_cloud(random, d + 2, d), d);
  for(int d = 1; d <= 6; ++d) {
    int short_ones = 0;
    for(int round = 0; round < 600; ++round) {
      short_ones +=
          int(check_short_determinants(random_cloud(random, Kind::DECIMAL, d + 2, d, round % 2 == 1), d));
      check_short_determinants(delicate_cloud(random, d + 2, d), d);
    }
    CHECK(short_ones > 300);
  }
  check_rounding();
  return 0;
}

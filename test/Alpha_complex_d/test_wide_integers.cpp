// SPDX-License-Identifier: GPL-3.0-or-later

// Integers of a fixed width and rounded quotients against rationals, with numbers that just fill their words.

#include "brute_force.h"
#include "tables.h"

#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>

#include <numeric>

using namespace test;
namespace impl = CGAL::Alpha_complexes::internal;

namespace {

void check_rounded(const impl::Rounded& rounded, const Rational& exact)
{
  const Rational largest((std::numeric_limits<double>::max)());
  if(CGAL::abs(exact) >= largest)
    CHECK(rounded.nearest * int(CGAL::sign(exact)) ==
          (CGAL::abs(exact) < largest + Rational(0x1p970) ? largest.to_double() : impl::infinity));
  else {
    CHECK(is_nearest(rounded.nearest, exact));
    CHECK((rounded.nearest != 0 || !std::signbit(rounded.nearest)));
  }
  CHECK(rounded.tail ==
        (std::isinf(rounded.nearest) ? -CGAL::sign(exact) : CGAL::compare(exact, Rational(rounded.nearest))));
}

// On a double, in the middle between two, or a little off either; at every exponent and past both ends.
void check_quotient(Random& random)
{
  const double base = integer(random, 0, 3) == 0 ? 1 - 0x1p-53 * integer(random, 0, 2) : real(random, 0.5, 1);
  const std::array<int, 3> exponents = {integer(random, -1140, -1010), integer(random, -1200, 1200),
                                        integer(random, 1022, 1026)};
  const int exponent = exponents[integer(random, 0, 2)],
            kept = integer(random, 0, 1) == 0 ? 53 : integer(random, 1, 53);
  const std::array<double, 3> factors = {
      std::ldexp(1., exponent / 2), std::ldexp(1., exponent - exponent / 2), integer(random, 0, 1) * 2. - 1};
  const double denominator = real(random, 1, 9),
               nudge = std::ldexp(integer(random, -1, 1), -integer(random, 55, 200));
  const auto value = [&](auto zero) -> decltype(zero) {
    using Number = decltype(zero);
    const Number near =
        Number(std::ldexp(std::trunc(std::ldexp(base, kept)), -kept)) + Number(exponent % 2 * 0x1p-54);
    return (near * Number(denominator) + Number(nudge)) * Number(factors[0]) * Number(factors[1]) *
           Number(factors[2]);
  };
  check_rounded(impl::round_quotient(value(impl::Exact_float(0)), impl::Exact_float(denominator)),
                value(Rational(0)) / Rational(denominator));
}

#ifdef CGAL_ALPHA_COMPLEX_WIDE_INTEGERS

// The last point is the origin of the edges. All their coordinates are just below 1, and have a lowest bit of
// 2^-bits. So do the weights, with twice the bits. Random signs make the determinants as large as they can
// be.
Cloud filling(Random& random, int n, int d, int bits, bool is_weighted)
{
  Cloud cloud(n, Site{std::vector<double>(d), 0});
  for(Site& p : cloud) {
    for(double& x : p.x)
      x = (2 * integer(random, 0, 1) - 1) *
          (&p == &cloud.back() ? std::ldexp(1., -bits) : 1 - 0x1p-53 * integer(random, 2, 4));
    if(is_weighted)
      p.w = (2 * integer(random, 0, 1) - 1) * (&p == &cloud.back() ? std::ldexp(1., -2 * bits) : 1 - 0x1p-52);
  }
  return scaled(cloud, integer(random, -300, 300));
}

// Returns whether the numbers were short enough for the determinants.
bool check_table(const Cloud& cloud, const Table& table, bool must_fit = false)
{
  const int d = table.dimension();
  Simplex rows(d + 2);
  std::iota(rows.rbegin(), rows.rend(), 0);
  const std::vector<int> axes = impl::all_axes(d);
  const impl::Power_predicates<> predicates(table, axes);
  const auto plain = impl::determinant_sign_in_wide_integers<false>(table, axes, &rows[1], rows[0]),
             lifted = impl::determinant_sign_in_wide_integers<true>(table, axes, &rows[1], rows[0]);
  CHECK(!plain || *plain == CGAL::sign(predicates.exact_determinant<false>(&rows[1], rows[0])));
  CHECK(!lifted || *lifted == CGAL::sign(predicates.exact_determinant<true>(&rows[1], rows[0])));

  const std::vector<Exact_site> sites = exact_sites(cloud);
  for(int k = 1; k <= d; ++k) {
    const Simplex simplex(rows.begin(), rows.begin() + k + 1);
    const std::optional<Sphere> sphere = orthosphere(sites, simplex);
    if(!sphere)
      break;
    const auto measures = impl::measure_in_wide_integers<true>(table, simplex.data(), k);
    CHECK(measures || !must_fit);
    if(!measures)
      continue;
    check_rounded(measures->size, sphere->size);
    for(int i = 0; i <= k; ++i) {
      Simplex facet = simplex;
      facet.erase(facet.begin() + i);
      const int side = CGAL::sign(power(*orthosphere(sites, facet), sites[simplex[i]]));
      CHECK(int((measures->signs.positive >> i) & 1U) - int((measures->signs.negative >> i) & 1U) == side);
    }
  }
  return plain && lifted;
}

void check_dimension(Random& random, int d)
{
  for(int round = 0; round < 600 / (d * d); ++round) {
    for(const int bits : {58, 59, 60, 119, 120, 121}) {
      const bool fits = bits <= (d <= 4 ? 120 : 59);
      const Cloud cloud = filling(random, d + 2, d, bits, round % 2 == 1);
      CHECK(check_table(cloud, table_of(cloud), fits) == fits);
      CHECK(check_table(cloud, with_tails(table_of(cloud), random)) == fits || bits > 60);
    }
    for(const Kind kind : all_kinds) {
      const Cloud cloud = random_cloud(random, kind, d + 2, d, round % 2 == 1);
      check_table(cloud, table_of(cloud));
      check_table(cloud, with_tails(table_of(cloud), random));
    }
  }
}

#endif

} // namespace

int main()
{
  Random random(12);
  for(int round = 0; round < 100000; ++round)
    check_quotient(random);
#ifdef CGAL_ALPHA_COMPLEX_WIDE_INTEGERS
  for(int d = 1; d <= 6; ++d)
    check_dimension(random, d);
#endif
  return 0;
}

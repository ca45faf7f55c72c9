// SPDX-License-Identifier: GPL-3.0-or-later

// The floating-point filters at their limits: nearly degenerate simplices, and extreme exponents.

#include "brute_force.h"

#include <CGAL/Alpha_complex_d/internal/Orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/Power_predicates.h>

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
  std::vector<int> axes(d);
  std::iota(axes.begin(), axes.end(), 0);
  const impl::Power_predicates<> predicates(table, axes);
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
  check_rounding();
  return 0;
}

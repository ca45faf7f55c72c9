// SPDX-License-Identifier: GPL-3.0-or-later

// All static builders on numbers that are no doubles: against brute force, and against similar clouds of
// doubles.

#include "refinement.h"
#include "tilings.h"

#include <CGAL/Alpha_intervals_d.h>
#include <CGAL/Flip_heap_d.h>
#include <CGAL/Union_of_balls.h>
#include <CGAL/is_mildly_weighted.h>
#include <CGAL/make_alpha_complex.h>
#include <CGAL/make_alpha_complex_by_flips.h>
#include <CGAL/make_full_alpha_barcode.h>
#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/make_local_alpha_complex.h>
#include <CGAL/make_order_k_shape_boundary.h>
#include <CGAL/make_refined_alpha_complex.h>
#include <CGAL/make_rhomboid_tiling.h>

using namespace test;

namespace {

using Sites = std::vector<Exact_site>;

struct Exact_traits
{
  using Point = Exact_site;
  using Dimension = CGAL::Dynamic_dimension_tag;
  using Weighted_tag = std::true_type;

  int dimension(const Point& p) const { return static_cast<int>(p.x.size()); }
  const Rational& coordinate(const Point& p, int j) const { return p.x[j]; }
  const Rational& weight(const Point& p) const { return p.w; }
};

const auto traits = CGAL::parameters::geom_traits(Exact_traits());

Rational power_of_ten(int exponent)
{
  return exponent < 0    ? 1 / power_of_ten(-exponent)
         : exponent == 0 ? Rational(1)
                         : 10 * power_of_ten(exponent - 1);
}

Sites mapped(const Cloud& cloud, const Rational& factor, const Rational& shift)
{
  Sites sites = exact_sites(cloud);
  for(Exact_site& p : sites) {
    for(Rational& x : p.x)
      x = factor * x + shift;
    p.w *= factor * factor;
  }
  return sites;
}

// At the exact value of some simplex, and a hair before it, which no double tells apart.
void check_limits(const Sites& sites, const Complex& whole, Random& random)
{
  const Rational critical =
      whole.exact_alpha(integer(random, 0, int(whole.size()) - 1) / integer(random, 1, 4));
  for(const Rational& alpha : {critical, Rational(critical - power_of_ten(-90))}) {
    const Complex part = CGAL::make_full_alpha_complex(sites, alpha, traits);
    const CGAL::Alpha_intervals_d intervals(whole);
    std::size_t present = 0;
    for(const Complex::Simplex_index s : whole.filtration()) {
      const bool is_present = whole.exact_alpha(s) <= alpha;
      present += std::size_t(is_present);
      CHECK(whole.is_present(s, alpha) == is_present);
      CHECK(part.find(vertices_of(whole, s)).has_value() == is_present);
      CHECK((intervals.classify(s, alpha) != CGAL::Alpha_classification::EXTERIOR) == is_present);
    }
    CHECK(part.size() == present);
    const CGAL::Alpha_barcode bars = CGAL::make_full_alpha_barcode(sites, alpha, traits);
    CHECK(bars.number_of_simplices() == present);
    CHECK(barcode_of(bars) == brute_force_barcode(values_of(part)));
    CHECK(is_same_complex(CGAL::make_local_alpha_complex(sites, alpha, traits), part));
    CHECK(is_same_complex(CGAL::make_refined_alpha_complex(sites, alpha, traits), part));
    CHECK(is_same_complex(CGAL::make_alpha_complex(sites, alpha, traits), part));
    if(sites[0].x.size() < 4)
      CHECK(is_same_complex(CGAL::make_alpha_complex_by_flips(sites, alpha, traits), part));
  }
}

// Small integers, shaken by far less than doubles can see.
void near_ties(Random& random)
{
  for(int round = 0; round < 120; ++round) {
    const int d = 1 + round % 3;
    Sites sites =
        mapped(random_cloud(random, round % 5 == 0 ? Kind::FLAT : Kind::INTEGER, 8, d, round % 2 == 0),
               Rational(1, 1 + round % 7), round % 4 == 0 ? 1000 : 0);
    const Rational hair = power_of_ten(-integer(random, 14, 36));
    for(Exact_site& p : sites) {
      p.x[integer(random, 0, d - 1)] += hair * integer(random, -1, 1);
      p.w += round % 2 == 0 ? hair * integer(random, -1, 1) : 0;
    }
    const Complex complex = CGAL::make_full_alpha_complex(sites, traits);
    const std::map<Simplex, Exact_simplex> expected = brute_force_complex(sites);
    CHECK(complex.size() == expected.size());
    for(const Complex::Simplex_index s : complex.filtration()) {
      const Exact_simplex& exact = expected.at(vertices_of(complex, s));
      CHECK(complex.exact_alpha(s) == exact.value);
      CHECK(is_nearest(complex.alpha(s), exact.value));
      CHECK(complex.is_attached(s) == exact.is_attached);
    }
    check_limits(sites, complex, random);
  }
}

void check_measures(const Complex& complex, const Complex& plain, const Rational& factor)
{
  const int d = plain.ambient_dimension();
  const double f = CGAL::to_double(factor);
  const auto is_close = [&](double a, double b, int degree) {
    return is_within(1e-11 * a, a, b * std::pow(f, degree));
  };
  const CGAL::Alpha_request at_zero = CGAL::Alpha_request().alpha(0);
  const CGAL::Union_of_balls balls(complex, at_zero), plain_balls(plain, at_zero);
  CHECK(is_close(balls.volume(), plain_balls.volume(), d));
  CHECK(is_close(boundary_measure(d, balls), boundary_measure(d, plain_balls), d - 1));
  const Rational alpha = plain.exact_alpha(static_cast<std::uint32_t>(plain.size() * 3 / 4));
  const auto shape = CGAL::make_alpha_shape_boundary(complex, alpha * factor * factor),
             plain_shape = CGAL::make_alpha_shape_boundary(plain, alpha);
  CHECK(shape.regular_facets().size() == plain_shape.regular_facets().size());
  CHECK(shape.polygons().size() == plain_shape.polygons().size());
  CHECK(is_close(shape.volume(), plain_shape.volume(), d));
  CHECK(is_close(boundary_measure(d, shape), boundary_measure(d, plain_shape), d - 1));
}

// Scaling and moving changes no decision, ties included.
void similar_clouds(Random& random)
{
  const std::vector<Rational> factors = {{1, 3}, {7, 10}, power_of_ten(20) + 1, 1, power_of_ten(-20)},
                              shifts = {0,
                                        {1, 7},
                                        power_of_ten(6) + Rational(1, 3),
                                        power_of_ten(50) + power_of_ten(25)};
  for(int round = 0; round < 90; ++round) {
    const int d = 2 + round % 3;
    const Cloud cloud = random_cloud(random, all_kinds[round % 5], d == 4 ? 14 : 70, d, round % 2 == 0);
    const Rational &factor = factors[integer(random, 0, 4)], &shift = shifts[integer(random, 0, 3)];
    const Sites sites = mapped(cloud, factor, shift);
    const Complex plain = full(cloud), complex = CGAL::make_full_alpha_complex(sites, traits);
    CHECK(complex.size() == plain.size());
    CHECK(complex.hidden_points() == plain.hidden_points());
    CHECK(complex.duplicates() == plain.duplicates());
    for(const Complex::Simplex_index s : complex.filtration()) {
      const Complex::Simplex_index t = plain.find(vertices_of(complex, s)).value();
      CHECK(complex.is_attached(s) == plain.is_attached(t));
      CHECK(is_nearest(complex.alpha(s), plain.exact_alpha(t) * factor * factor));
    }
    CHECK(complex.point<std::vector<Rational>>(1) == sites[1].x);
    CHECK(is_nearest(complex.point(1)[0], sites[1].x[0]));
    CHECK(CGAL::is_mildly_weighted(sites, traits) == CGAL::is_mildly_weighted(cloud, site_traits()));
    if(round % 4 == 0 || round % 9 == 0)
      check_limits(sites, complex, random);
    if(d < 4) {
      CHECK(is_same_complex(CGAL::make_refined_alpha_complex(sites, traits), complex));
      if(std::abs(std::log10(CGAL::to_double(factor))) < 10)
        check_measures(complex, plain, factor);
    }
  }
}

void tilings(Random& random)
{
  for(int round = 0; round < 48; ++round) {
    const Cloud cloud = weighted_cloud(random, all_kinds[round % 4], 16, 2 + round % 2, round / 4 % 4);
    // Far from the origin, the nearest doubles of the points say little, or nothing.
    const Rational factor(1, 3),
        shift = Rational(round, 7) + (round % 5 < 2 ? power_of_ten(14 + round % 5 * 4) : Rational(0));
    const Tiling plain = tiling_of(cloud, 3, round < 32 ? 1 : inf),
                 tiling = round < 32 ? CGAL::make_rhomboid_tiling(mapped(cloud, factor, shift), 3,
                                                                  Rational(1, 9), traits)
                                     : CGAL::make_rhomboid_tiling(mapped(cloud, factor, shift), 3, traits);
    CHECK(tiling.size() == plain.size());
    const std::vector<Exact_site> sites = mapped(cloud, factor, shift);
    for(std::size_t r = 0; r < tiling.size(); ++r) {
      const Simplex on(tiling.on(r).begin(), tiling.on(r).end());
      CHECK(on == Simplex(plain.on(r).begin(), plain.on(r).end()));
      if(!on.empty() && tiling.is_interval_top(r))
        CHECK(is_nearest(tiling.alpha(r), orthosphere(sites, on)->size));
    }
    const double volume =
        CGAL::make_alpha_shape_boundary(Mosaic(tiling, 2)).volume() * (round % 2 == 0 ? 9 : 27);
    CHECK(std::abs(volume - CGAL::make_alpha_shape_boundary(Mosaic(plain, 2)).volume()) <= 1e-14 * volume);
  }
}

// Rationals get a fence and a superset too, also in a slanted flat.
void refinement(Random& random)
{
  Sites sites = mapped(linked_rings(random, 600), Rational(1, 3), 0);
  const CGAL::Well_spaced_superset_d superset = CGAL::make_well_spaced_superset(sites, 6, traits);
  CHECK(superset.is_valid());
  CHECK(superset.point<std::vector<Rational>>(0) == sites[superset.input_index(0)].x);
  for(Exact_site& p : sites)
    p.x.push_back(p.x[0] / 7 + p.x[1]);
  const Complex complex = CGAL::make_refined_alpha_complex(sites, Rational(1, 9000), traits);
  CHECK(complex.statistics().steiner_points > 0);
  CHECK(is_same_complex(complex, CGAL::make_local_alpha_complex(sites, Rational(1, 9000), traits)));
}

} // namespace

int main()
{
  Random random(41);
  near_ties(random);
  similar_clouds(random);
  tilings(random);
  refinement(random);
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// Compares all builders, the tiling and the kinetic complex with brute force on tiny integer inputs, in units
// from about 1e-150 to 1e150. Now and then it compares a periodic complex with many copies, and four
// threads with one on larger inputs.
// Usage: soak [CASES [FIRST_SEED]]

#include "crystals.h"
#include "motions.h"
#include "refinement.h"
#include "tilings.h"

#include <CGAL/make_alpha_barcode.h>
#include <CGAL/make_full_alpha_barcode.h>
#include <CGAL/persistence_diagram.h>

using namespace test;

namespace {

// Brute force perturbs by a fixed amount, so it runs in the unit 1, and its values are scaled.
void check_builders(Random& random, int exponent)
{
  const int d = integer(random, 1, 4);
  const Cloud unit = random_cloud(random, integer(random, 0, 2) == 0 ? Kind::FLAT : Kind::INTEGER,
                                  integer(random, 1, 7), d, integer(random, 0, 1) == 1);
  const std::map<Simplex, Exact_simplex> exact = brute_force_complex(unit);
  const double limit = critical_alpha(full(unit), random), alpha = std::ldexp(limit, 2 * exponent);
  const int max_dimension = integer(random, 0, d + 1);
  const Cloud cloud = scaled(unit, exponent);
  const Rational area(std::ldexp(1., 2 * exponent));

  const Complex complex = full(cloud, alpha, max_dimension);
  std::size_t expected = 0;
  for(const auto& [simplex, truth] : exact)
    if(truth.value * area <= alpha && static_cast<int>(simplex.size()) <= max_dimension + 1) {
      ++expected;
      CHECK(is_nearest(complex.alpha(complex.find(simplex).value()), truth.value * area));
    }
  CHECK(complex.size() == expected);
  for(const auto build : {+[](const Cloud&c, double a, int k) { return local(c, a, k); }, refined,
                          +[](const Cloud&c, double a, int k) { return automatic(c, a, k); }})
    CHECK(is_same_complex(build(cloud, alpha, max_dimension), complex));
  if(max_dimension > 0) {
    Barcode bars = brute_force_barcode(values_of(complex));
    bars.erase(std::lower_bound(bars.begin(), bars.end(), Bar{max_dimension, -inf, -inf}), bars.end());
    CHECK(barcode_of(CGAL::make_full_alpha_barcode(cloud, alpha, max_dimension - 1, site_traits())) == bars);
    CHECK(barcode_of(CGAL::make_alpha_barcode(cloud, alpha, max_dimension - 1, site_traits())) == bars);
  }
  if(d <= 3 && std::abs(exponent) < 400)
    check_algorithm_1(cloud, 10, {alpha, inf});
}

void check_threads(Random& random, int exponent)
{
  const int d = integer(random, 2, 4);
  const Cloud cloud = scaled(random_cloud(random, Kind::INTEGER, integer(random, 1200, d == 4 ? 1600 : 4000),
                                          d, integer(random, 0, 1) == 1),
                             exponent);
  const CGAL::Delaunay_cells_d cells = full_cells(cloud, 4), alone = full_cells(cloud);
  CHECK(cells.size() == alone.size());
  for(std::size_t c = 0; c < cells.size(); ++c)
    CHECK(std::equal(cells.vertices(c).begin(), cells.vertices(c).end(), alone.vertices(c).begin()));
  const CGAL::Alpha_barcode bars = with_threads(
      4, [&] { return CGAL::make_alpha_barcode<CGAL::Parallel_if_available_tag>(cloud, site_traits()); });
  CHECK(barcode_of(bars) == barcode_of(CGAL::persistence_diagram(full(cloud))));
}

void check_same_but_for_scale(const Tiling& small, const Tiling& large, int exponent)
{
  CHECK(small.size() == large.size());
  for(std::size_t r = 0; r < small.size(); ++r) {
    CHECK(large.alpha(r) == std::ldexp(small.alpha(r), 2 * exponent));
    CHECK(std::equal(small.on(r).begin(), small.on(r).end(), large.on(r).begin()));
  }
}

// Tiny inputs go against brute force. A limit does more on larger ones, which go against their whole tilings.
void check_rhomboids(Random& random, int exponent)
{
  const bool is_tiny = integer(random, 0, 3) > 0;
  const int d = integer(random, 1, 4), n = is_tiny ? integer(random, 1, 7) : integer(random, 8, 100 / d - 10);
  const int depth = integer(random, 1, is_tiny ? n : 4), wildness = integer(random, 0, wildest);
  const Cloud unit =
      weighted_cloud(random, integer(random, 0, 2) == 0 ? Kind::FLAT : Kind::INTEGER, n, d, wildness);
  const Tiling whole = tiling_of(unit, depth);
  const double alpha = whole.alpha(random() % whole.size());
  if(is_tiny) {
    check_tiling(unit, depth);
    check_tiling(unit, depth, alpha);
  }
  check_cut(unit, whole, alpha);
  // Weights and larger clouds need more room for their values.
  if(wildness > 0 || !is_tiny)
    exponent = std::clamp(exponent, -485, 485);
  const Cloud cloud = scaled(unit, exponent);
  check_same_but_for_scale(whole, tiling_of(cloud, depth), exponent);
  check_same_but_for_scale(tiling_of(unit, depth, alpha),
                           tiling_of(cloud, depth, std::ldexp(alpha, 2 * exponent)), exponent);
}

void check_kinetic(Random& random, int exponent)
{
  const Motion_style style = random_style(random, true, exponent);
  const double alpha = integer(random, 0, 9) == 0 && exponent <= 0
                           ? inf
                           : std::ldexp(integer(random, -1, 10), 2 * exponent - 2);
  check_motion(random_motion(random, integer(random, 1, exponent == 0 ? 8 : 5), style), alpha, exponent);
}

} // namespace

int main(int argc, char** argv)
{
  const std::uint64_t cases = argc > 1 ? std::stoull(argv[1]) : 600,
                      first = argc > 2 ? std::stoull(argv[2]) : 0;
  for(std::uint64_t seed = first; seed < first + cases; ++seed) {
    Random random(seed);
    std::cerr << (seed % 1000 == 0 ? "seed " + std::to_string(seed) + "\n" : "");
    const int exponent = integer(random, 0, 3) == 0 ? integer(random, -498, 498) : 0;
    std::array{check_builders, check_rhomboids, check_kinetic}[seed % 3](random, exponent);
    if(seed % 6 == 0)
      check_crystal(tiny_crystal(random, integer(random, 1, 3)), random);
    if(seed % 50 == 0)
      check_threads(random, std::abs(exponent) > 100 ? 0 : exponent);
  }
  std::cout << cases << " cases agree\n";
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// With a highest degree, the default barcode builds less than the complex, and must still have all of its
// bars.

#include "refinement.h"

#include <CGAL/find_enclosing_alpha.h>
#include <CGAL/make_alpha_barcode.h>
#include <CGAL/persistence_diagram.h>

using namespace test;

namespace {

CGAL::Alpha_barcode check_bars(const Cloud& cloud, const Complex& complex, double alpha, int degree,
                               int threads = 1)
{
  CGAL::Alpha_barcode bars = with_threads(threads, [&] {
    return CGAL::make_alpha_barcode<CGAL::Parallel_if_available_tag>(cloud, alpha, degree, site_traits());
  });
  CHECK(barcode_of(bars) == barcode_of(CGAL::persistence_diagram(complex, degree)));
  return bars;
}

// Few points go to Prim's algorithm, and many to Boruvka's.
void spanning_forests(Random& random)
{
  int forests = 0;
  for(int round = 0; round < 120; ++round) {
    const bool is_large = round % 8 == 7;
    const int d = is_large ? 3 : integer(random, 3, 6), n = is_large ? 1500 : integer(random, 1, 20);
    const Cloud cloud = random_cloud(random, all_kinds[round % 5], n, d, round % 3 > 0);
    const Complex whole = full(cloud, inf, 1);
    const CGAL::Alpha_barcode bars = check_bars(cloud, whole, inf, 0, 1 + round % 16 / 8);
    forests += int(bars.statistics().method == CGAL::Alpha_method::LOCAL &&
                   bars.number_of_simplices() < 2 * cloud.size());
    const double alpha = critical_alpha(whole, random);
    check_bars(cloud, full(cloud, alpha, 1), alpha, 0);
  }
  CHECK(forests > 90);

  // Values near the ends of the range of doubles are left to the other builders.
  for(const int exponent : {-520, -300, 400, 500}) {
    const Cloud cloud = scaled(random_cloud(random, Kind::INTEGER, 20, 3, true), exponent);
    check_bars(cloud, full(cloud, inf, 1), inf, 0);
  }
}

// From the core, every point of the shell is about as near as the nearest.
void core_in_a_shell(Random& random)
{
  Cloud cloud = random_cloud(random, Kind::REAL, 6000, 3, false);
  for(std::size_t i = 0; i < cloud.size(); ++i) {
    std::vector<double>& x = cloud[i].x;
    const double scale = i % 2 == 0 ? 1e-5 : 1 / std::hypot(x[0], x[1], x[2]);
    x = {scale * x[0], scale * x[1], scale * x[2]};
  }
  check_bars(cloud, full(cloud, inf, 1), inf, 0, 2);
}

// A line of 2,000 points in 40 dimensions, whose steps are 1, 2, 3, ... in all coordinates.
void forest_past_all_triangulations()
{
  Cloud cloud;
  for(int i = 0; i < 2000; ++i)
    cloud.push_back({std::vector<double>(40, i * (i + 1.) / 2), 0});
  const CGAL::Alpha_barcode bars = CGAL::make_alpha_barcode(cloud, inf, 0, site_traits());
  CHECK(bars.size() == cloud.size());
  for(std::size_t i = 1; i < bars.size(); ++i)
    CHECK(bars[i - 1].death == double(10 * i * i));
}

void enclosing_limits(Random& random)
{
  int smaller = 0;
  for(int round = 0; round < 40; ++round) {
    const int d = integer(random, 5, 7), degree = 1 + round % 2;
    const Cloud cloud = random_cloud(random, all_kinds[round % 5], integer(random, 1, 14), d, round % 3 == 0);
    const Complex whole = full(cloud);
    const std::size_t size = check_bars(cloud, whole, inf, degree).number_of_simplices();
    smaller += int(size < full(cloud, inf, degree + 1).size());
    const double alpha = CGAL::find_enclosing_alpha(cloud, site_traits());
    CHECK(barcode_of(CGAL::persistence_diagram(full(cloud, alpha))) ==
          barcode_of(CGAL::persistence_diagram(whole)));
  }
  CHECK(smaller > 0);

  // The corners of a cube lie on their smallest enclosing sphere.
  const double alpha = CGAL::find_enclosing_alpha(grid({-1, 1}, 6), site_traits());
  CHECK(alpha >= 6);
  CHECK(alpha < 6.3);
  CHECK(CGAL::find_enclosing_alpha(grid({-1, 1}, 6), 2, site_traits()) == 2);
  CHECK(CGAL::find_enclosing_alpha(Cloud(), site_traits()) == inf);
}

} // namespace

int main()
{
  Random random(34);
  spanning_forests(random);
  forest_past_all_triangulations();
  core_in_a_shell(random);
  enclosing_limits(random);
  return 0;
}

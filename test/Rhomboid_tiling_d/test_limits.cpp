// SPDX-License-Identifier: GPL-3.0-or-later

// A tiling with a limit on alpha is that part of the whole one, and costs no more than it.

#include "tilings.h"

#include <CGAL/Multicover_bifiltration_d.h>

using namespace test;

namespace {

// The limits are values of rhomboids, from those that keep little to those that keep nearly all.
void check_cuts(const Cloud& cloud, int depth, Random& random)
{
  const Tiling whole = tiling_of(cloud, depth);
  std::vector<double> values(whole.size());
  for(std::size_t r = 0; r < whole.size(); ++r)
    values[r] = whole.alpha(r);
  std::sort(values.begin(), values.end());
  for(const double most : {0.1, 0.6, 1.})
    check_cut(cloud, whole, values[std::size_t(real(random, most / 2, most) * double(values.size() - 1))]);
}

// A heavy point hides a crowd, which emerges all at once. So one anchor has hundreds of candidates.
void crowd_under_a_heavy_point(Random& random)
{
  for(const Kind kind : {Kind::REAL, Kind::FLAT}) {
    Cloud cloud = random_cloud(random, kind, 300, 3, false);
    for(const Site& corner : grid({-60, 60}, 3))
      cloud.push_back({corner.x, 1e4});
    cloud.push_back({{0.5, 0.5, 0.5}, 1e4});
    const Tiling whole = tiling_of(cloud, 2);
    for(const double alpha : {0.5, 3.})
      check_cut(cloud, whole, alpha);
  }
}

void limit_below_all_values()
{
  const Cloud cloud = cloud_of({{0, 0}, {4, 0}, {0, 4}}, {2, 1, -1});
  const Tiling none = tiling_of(cloud, 2, -2.5), first = tiling_of(cloud, 2, -2);
  CHECK(none.size() == 0);
  CHECK(none.rhomboids(0).empty());
  CHECK(Mosaic(none, 1.5).size() == 0);
  CHECK(CGAL::Multicover_bifiltration_d(none).dimension() == -1);
  CHECK(first.size() == 3);
  CHECK(first.alpha(0) == -2);
  CHECK(Mosaic(first, 1).size() == 1);
  CHECK(Mosaic(first, 2).size() == 0);
}

// The triangulation of two skew lines has a cell for each pair of their segments: here 4 * 10^8.
void quadratic_triangulation()
{
  constexpr std::size_t n = 20000;
  Cloud cloud;
  for(std::size_t i = 0; i < n; ++i) {
    cloud.push_back({{double(i) - 1e4, 0, 0}, 0});
    cloud.push_back({{0, double(i) - 1e4, 1e4}, 0});
  }
  // On each line, a square has a run of i points inside, and the two beside them on its sphere.
  const Tiling tiling = tiling_of(cloud, 3, 9, 2);
  CHECK(tiling.rhomboids(2).size() == 2 * (3 * n - 6));
  CHECK(tiling.rhomboids(3).empty());
  const Mosaic mosaic(tiling, 3);
  CHECK(mosaic.size() == 2 * (2 * n - 5));
  CHECK(mosaic.alpha(0) == 1);
}

// The whole tiling of these points in 20D could not be stored.
void high_dimension()
{
  constexpr std::size_t d = 20;
  Cloud cloud;
  for(std::size_t i = 0; i < 10 * d; ++i) {
    cloud.push_back(cloud.empty() ? Site{std::vector<double>(d), 0} : cloud.back());
    cloud.back().x[i % d] += 1;
  }
  // The steps of this walk are at right angles, so a ball of squared radius 1/2 holds three points at most.
  const Mosaic mosaic(tiling_of(cloud, 3, 0.5), 3);
  CHECK(mosaic.size() == cloud.size() - 2);
  CHECK(mosaic.alpha(0) == 0.5);
}

} // namespace

int main()
{
  Random random(19);
  for(int d = 1; d <= 4; ++d)
    for(const Kind kind : all_kinds)
      for(int wildness = 0; wildness <= wildest; ++wildness)
        check_cuts(weighted_cloud(random, kind,
                                  d <= 2   ? 80
                                  : d == 3 ? 40
                                           : 20,
                                  d, wildness),
                   integer(random, 2, 5), random);
  for(const int d : {5, 7})
    check_cuts(weighted_cloud(random, Kind::REAL, 14, d, d == 5 ? 0 : 2), 2, random);
  crowd_under_a_heavy_point(random);
  limit_below_all_values();
  quadratic_triangulation();
  high_dimension();
  return 0;
}

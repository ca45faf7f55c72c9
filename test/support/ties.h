// SPDX-License-Identifier: GPL-3.0-or-later

// Unions of balls whose spheres touch, or meet in a single point.

#ifndef CGAL_ALPHA_TEST_TIES_H
#define CGAL_ALPHA_TEST_TIES_H

#include "complexes.h"

namespace test {

inline Cloud grown(Cloud cloud, double weight)
{
  for(Site& p : cloud)
    p.w += weight;
  return cloud;
}

// Balls on random integer points in the wall of the cube [0, 4]^d. Their weights are multiples of 1/16, and
// such that some facet enters the complex exactly at 0.
inline Cloud tied_balls(Random& random, int d, bool has_equal_radii)
{
  for(;;) {
    Cloud cloud;
    for(const Site& p : grid({0, 1, 2, 3, 4}, d))
      if(std::any_of(p.x.begin(), p.x.end(), [](double x) { return x == 0 || x == 4; }) &&
         integer(random, 1, 10) <= (d == 2 ? 7 : 4))
        cloud.push_back({p.x, has_equal_radii ? 0 : integer(random, 0, 6) / 2.});
    const Complex complex = full(cloud, 4);
    std::vector<double> ties;
    for(const Complex::Simplex_index s : complex.filtration())
      if(const double alpha = std::round(16 * complex.alpha(s)) / 16;
         complex.dimension(s) == d - 1 && complex.exact_alpha(s) == Rational(alpha))
        ties.push_back(alpha);
    if(!ties.empty())
      return noted(grown(cloud, ties[integer(random, 0, int(ties.size()) - 1)]));
  }
}

// Compares all measures of the union that `measure` makes of such balls with their limits from above, and
// returns the number of voids. The values of their simplices are fractions with small denominators, so none
// lies in (0, 2^-40]. Over that step a measure changes by a multiple of its root at most.
template <class Measure>
std::size_t check_limit_from_above(const Cloud& cloud, const Measure& measure)
{
  const auto at = measure(cloud), above = measure(grown(cloud, 0x1p-40));
  const auto is_close = [](double a, double b) { return is_within(1e-4, a, b); };
  CHECK(is_close(at.area(), above.area()));
  CHECK(is_close(at.perimeter(), above.perimeter()));
  CHECK(is_close(at.volume(), above.volume()));
  for(std::uint32_t v = 0; v < cloud.size(); ++v) {
    CHECK(is_close(at.area(v), above.area(v)));
    CHECK(is_close(at.perimeter(v), above.perimeter(v)));
    CHECK(is_close(at.volume(v), above.volume(v)));
  }
  const auto voids = at.voids();
  auto limits = above.voids();
  CHECK(voids.size() == limits.size());
  for(const auto& found : voids) {
    const auto limit = std::find_if(limits.begin(), limits.end(), [&](const auto& other) {
      return other.balls == found.balls && is_close(other.area, found.area) &&
             is_close(other.perimeter, found.perimeter) && is_close(other.volume, found.volume);
    });
    CHECK(limit != limits.end());
    limits.erase(limit);
  }
  return voids.size();
}

// Does that for random balls in 2D and 3D, with equal radii and with different ones.
template <class Measure>
void check_ties(int rounds, const Measure& measure)
{
  Random random(5);
  for(const int d : {2, 3}) {
    std::size_t voids = 0;
    for(int round = 0; round < rounds; ++round)
      voids += check_limit_from_above(tied_balls(random, d, round % 2 == 0), measure);
    CHECK(voids > 0);
  }
}

// A periodic cube round such balls, across whose walls some of them meet.
inline std::vector<double> sides_of_box(const Cloud& cloud)
{
  return std::vector<double>(cloud.at(0).x.size(), 7);
}

} // namespace test

#endif // CGAL_ALPHA_TEST_TIES_H

// SPDX-License-Identifier: GPL-3.0-or-later

// The complex does not depend on the input's order, on threads, on the space that the points are written in,
// or on a power of two as the unit. The embedding also compares the tuned triangulations with the one for any
// dimension.

#include "complexes.h"

#include <numeric>

using namespace test;

namespace {

// Simplices by their vertices' coordinates, since a permutation changes which duplicate is kept.
std::map<std::vector<std::vector<double>>, double> geometry_of(const Cloud& cloud)
{
  std::map<std::vector<std::vector<double>>, double> result;
  for(const auto& [simplex, value] : values_of(full(cloud))) {
    std::vector<std::vector<double>> corners;
    for(const std::uint32_t v : simplex)
      corners.push_back(cloud[v].x);
    std::sort(corners.begin(), corners.end());
    result[corners] = value;
  }
  return result;
}

void check_permutation(Cloud cloud, Random& random)
{
  const auto before = geometry_of(cloud);
  std::shuffle(cloud.begin(), cloud.end(), random);
  CHECK(geometry_of(cloud) == before);
}

// Repeating each coordinate four times multiplies squared distances by four.
void check_embedding(const Cloud& cloud)
{
  Cloud wide = cloud;
  for(Site& p : wide) {
    const std::vector<double> x = p.x;
    for(int copy = 1; copy < 4; ++copy)
      p.x.insert(p.x.end(), x.begin(), x.end());
    p.w *= 4;
  }
  std::map<Simplex, double> expected = values_of(full(cloud));
  for(auto& entry : expected)
    entry.second *= 4;
  CHECK(values_of(full(wide)) == expected);
}

void check_scale(const Cloud& cloud, int exponent)
{
  std::map<Simplex, double> expected = values_of(full(cloud, 1e6));
  for(auto& entry : expected)
    entry.second = std::ldexp(entry.second, 2 * exponent);
  CHECK(values_of(full(scaled(cloud, exponent), std::ldexp(1e6, 2 * exponent))) == expected);
}

// In units of the least subnormal number all values round to zero, but the simplices stay.
void check_least_unit(const Cloud& integers)
{
  std::map<Simplex, double> expected = values_of(full(integers));
  for(auto& entry : expected)
    entry.second = 0;
  Cloud tiny = scaled(integers, -1074);
  CHECK(values_of(full(tiny)) == expected);
  // Beside a far point they are one cluster for the spatial sort.
  tiny.push_back({std::vector<double>(tiny[0].x.size(), -1e300), 0});
  expected[{std::uint32_t(integers.size())}] = 0;
  CHECK(values_of(full(tiny, 1)) == expected);
}

} // namespace

int main()
{
  Random random(7);
  for(int d = 1; d <= 6; ++d)
    for(const Kind kind : all_kinds)
      for(int round = 0; round < (d <= 3 ? 8 : 2); ++round) {
        const Cloud cloud =
            random_cloud(random, kind, d <= 3 ? integer(random, 20, 150) : 82 - 11 * d, d, round % 2 == 1);
        check_permutation(cloud, random);
        check_embedding(cloud);
        if(kind != Kind::SPREAD)
          check_scale(cloud, integer(random, -480, 490));
        if((kind == Kind::INTEGER || kind == Kind::FLAT) && round % 2 == 0 && d <= 3)
          check_least_unit(cloud);
      }

  // The centre of a sphere has more neighbours than the table of ridges takes. Embedded, it is in a
  // triangulation that has no such table.
  for(int d = 2; d <= 4; ++d) {
    Cloud cloud = random_cloud(random, Kind::REAL, 400, d, false);
    cloud.back().x.assign(d, 0.);
    for(Site& p : cloud) {
      const double norm = std::sqrt(std::inner_product(p.x.begin(), p.x.end(), p.x.begin(), 1e-300));
      for(double& x : p.x)
        x /= norm;
    }
    check_embedding(noted(cloud));
  }

  for(const auto& [kind, n, d] : {std::tuple(Kind::REAL, 30000, 2),
                                  {Kind::REAL, 22000, 3},
                                  {Kind::INTEGER, 36000, 3},
                                  {Kind::REAL, 600, 4}}) {
    const Cloud cloud = random_cloud(random, kind, n, d, d != 3);
    const Complex two = full(cloud, inf, any_dimension, 2);
    CHECK(is_same_filtration(full(cloud), two));
    CHECK((n > 30000 || two.is_valid()));
  }
  return 0;
}

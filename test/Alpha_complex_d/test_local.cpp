// SPDX-License-Identifier: GPL-3.0-or-later

// The builder `local` gives the complex of `full` to the bit, and works where `full` cannot.

#include "complexes.h"

#include <CGAL/persistence_diagram.h>

#include <numeric>

using namespace test;

namespace {

void equals_full(Random& random)
{
  for(int d = 1; d <= 6; ++d)
    for(const Kind kind : all_kinds)
      for(int round = 0; round < (d <= 3 ? 12 : 4); ++round) {
        const Cloud cloud =
            random_cloud(random, kind, integer(random, 0, d <= 3 ? 30 : 13), d, round % 2 == 1);
        const double alpha = round == 3 ? inf : critical_alpha(full(cloud), random);
        const int max_dimension = integer(random, 0, d + 1);
        const Complex complex = local(cloud, alpha, max_dimension);
        CHECK(is_same_complex(complex, full(cloud, alpha, max_dimension)));
        CHECK(complex.statistics().method == CGAL::Alpha_method::LOCAL);
      }
  // Sparse lattice points have right angles and sizes that equal alpha, but few cospherical sets.
  for(int round = 0; round < 60; ++round) {
    const int d = 2 + round % 4, max_dimension = integer(random, 1, d);
    const double unit = round % 3 == 0 ? 1 : 0.1;
    Cloud cloud(d <= 3 ? 60 : 30, Site{std::vector<double>(d), 0});
    for(Site& p : cloud) {
      std::generate(p.x.begin(), p.x.end(), [&] { return unit * integer(random, 0, 30 / (d * d) + 4); });
      p.w = round % 5 == 0 ? unit * unit * integer(random, 0, 4) : 0;
    }
    const double alpha = unit * unit * integer(random, 4, 24) / 4;
    CHECK(is_same_complex(local(noted(cloud), alpha, max_dimension), full(cloud, alpha, max_dimension)));
  }
  const Cloud large = random_cloud(random, Kind::REAL, 4000, 3, true);
  CHECK(is_same_complex(local(large, 1, 2, 2), full(large, 1, 2)));
}

void repeated_coordinates(Random& random)
{
  for(const Kind kind : {Kind::REAL, Kind::INTEGER}) {
    const Cloud cloud = random_cloud(random, kind, 150, 3, kind == Kind::REAL);
    Cloud wide = cloud;
    for(std::size_t i = 0; i < cloud.size(); ++i) {
      for(int copy = 1; copy < 16; ++copy)
        wide[i].x.insert(wide[i].x.end(), cloud[i].x.begin(), cloud[i].x.end());
      wide[i].w *= 16;
    }
    std::map<Simplex, double> expected = values_of(full(cloud, 1));
    for(auto& entry : expected)
      entry.second *= 16;
    CHECK(values_of(local(wide, 16)) == expected);
    CHECK(expected.size() > 500);
  }
}

// A reflection that mixes all coordinates, and a little noise.
Cloud turned_into_20_dimensions(Cloud cloud, Random& random)
{
  std::vector<double> normal(20);
  std::generate(normal.begin(), normal.end(), [&] { return real(random, -1, 1); });
  const double norm = std::inner_product(normal.begin(), normal.end(), normal.begin(), 0.);
  for(Site& p : cloud) {
    p.x.resize(20, 0.);
    const double along = std::inner_product(normal.begin(), normal.end(), p.x.begin(), 0.) / norm;
    for(int j = 0; j < 20; ++j)
      p.x[j] += real(random, -0.01, 0.01) - 2 * along * normal[j];
  }
  return noted(cloud);
}

std::array<int, 3> betti_numbers(const Cloud& cloud, double alpha)
{
  std::array<int, 3> numbers = {};
  for(const CGAL::Persistence_bar& bar : CGAL::persistence_diagram(local(cloud, alpha, 3), 2))
    numbers.at(bar.dimension) += int(bar.death == inf);
  return numbers;
}

void manifolds(Random& random)
{
  Cloud torus, sphere;
  for(int i = 0; i < 600; ++i) {
    const double u = 6.2832 * i / 600, v = 2.39996 * i, z = 1 - (2 * i + 1) / 600., r = std::sqrt(1 - z * z);
    torus.push_back({{std::cos(u), std::sin(u), std::cos(v), std::sin(v)}, 0});
    sphere.push_back({{r * std::cos(v), r * std::sin(v), z}, 0});
  }
  CHECK(betti_numbers(turned_into_20_dimensions(torus, random), 0.07) == std::array{1, 2, 1});
  CHECK(betti_numbers(turned_into_20_dimensions(sphere, random), 0.03) == std::array{1, 0, 1});
}

} // namespace

int main()
{
  Random random(12);
  equals_full(random);
  repeated_coordinates(random);
  manifolds(random);
  return 0;
}

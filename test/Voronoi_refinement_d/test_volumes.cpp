// SPDX-License-Identifier: GPL-3.0-or-later

// The volumes of power cells against their barycentric subdivisions in rationals, and the bounds behind them.

#include "refinement.h"

#include <CGAL/Power_diagram_d.h>

using namespace test;
namespace impl = CGAL::Alpha_complexes::internal;

namespace {

using Place = std::vector<Rational>;

Rational volume_of_simplex(std::vector<Place> corners)
{
  const Place origin = corners.back();
  corners.pop_back();
  for(Place& corner : corners)
    std::transform(corner.begin(), corner.end(), origin.begin(), corner.begin(), std::minus<>());
  Rational volume = 1;
  for(std::size_t i = 0; i < corners.size(); ++i) {
    const auto pivot = std::find_if(corners.begin() + std::ptrdiff_t(i), corners.end(),
                                    [i](const Place& row) { return row[i] != 0; });
    if(pivot == corners.end())
      return 0;
    std::swap(corners[i], *pivot);
    volume *= corners[i][i] / int(i + 1);
    for(std::size_t l = i + 1; l < corners.size(); ++l)
      for(std::size_t j = corners.size(); j-- > i;)
        corners[l][j] -= corners[l][i] / corners[i][i] * corners[i][j];
  }
  return CGAL::abs(volume);
}

// Of the cones from the centroids in `chain` over the subdivision of face f.
Rational subdivided_volume(const Complex& dual, const std::vector<Place>& centroids, std::uint32_t f,
                           std::vector<Place> chain)
{
  chain.push_back(centroids[f]);
  Rational sum = dual.dimension(f) == dual.dimension() ? volume_of_simplex(chain) : 0;
  for(const std::uint32_t facet : dual.cofacets(f))
    sum += subdivided_volume(dual, centroids, facet, chain);
  return sum;
}

// Returns the number of bounded cells.
int check_volumes(const Cloud& cloud)
{
  const CGAL::Power_diagram_d diagram(full_cells(cloud));
  const Complex& dual = diagram.dual();
  const std::vector<Exact_site> sites = exact_sites(cloud);
  // Any point inside a convex face will do, such as the mean of those of its facets.
  std::vector<Place> centroids(dual.size(), Place(cloud[0].x.size(), 0));
  for(auto f = std::uint32_t(dual.size()); f-- > 0;) {
    if(dual.dimension(f) == dual.dimension())
      centroids[f] = orthosphere(sites, vertices_of(dual, f))->center;
    for(const std::uint32_t facet : dual.cofacets(f))
      for(std::size_t j = 0; j < centroids[f].size() && diagram.is_bounded(f); ++j)
        centroids[f][j] += centroids[facet][j] / int(dual.cofacets(f).size());
  }
  const std::vector<double> volumes = diagram.volumes();
  int bounded = 0;
  for(std::uint32_t v = 0; v < cloud.size(); ++v) {
    const auto cell = diagram.cell(v);
    if(!cell || !diagram.is_bounded(*cell) || dual.dimension() < dual.ambient_dimension()) {
      CHECK(volumes[v] == (cell ? inf : 0));
      continue;
    }
    CHECK(is_nearest(volumes[v], subdivided_volume(dual, centroids, *cell, {})));
    ++bounded;
  }
  return bounded;
}

// Chains of operations in which much cancels.
void check_bounds(Random& random)
{
  using Number = std::pair<impl::Bounded_number, Rational>;
  const auto fresh = [&] {
    const Rational exact = Rational(1, 3) + std::ldexp(real(random, -1, 1), -integer(random, 0, 110));
    return Number(impl::bounded_difference(impl::Exact_number(exact)), exact);
  };
  Number a = fresh();
  for(int step = 0; step < 4 && std::isfinite(a.first.error); ++step) {
    Number b = fresh();
    if(integer(random, 0, 1) == 0)
      std::swap(a, b);
    const int operation = integer(random, 0, b.second == 0 ? 2 : 3);
    a = operation <= 1   ? Number(a.first - b.first, a.second - b.second)
        : operation == 2 ? Number(a.first * b.first, a.second * b.second)
                         : Number(a.first / b.first, a.second / b.second);
    if(std::isfinite(a.first.error))
      CHECK(CGAL::abs(a.second - a.first.parts.high - a.first.parts.low) <= 1.01 * a.first.error);
    CHECK(!std::isfinite(rounded(a.first)) || is_nearest(rounded(a.first), a.second));
  }
}

} // namespace

int main()
{
  Random random(8);
  for(int d = 1; d <= 3; ++d) {
    int bounded = 0;
    for(int round = 0; round < 120 / (d * d); ++round) {
      const Cloud cloud = random_cloud(random, all_kinds[round % 5], d == 3 ? 13 : 10, d, round % 2 == 1);
      bounded += check_volumes(round % 7 == 0 ? scaled(cloud, integer(random, -330, 250)) : cloud);
    }
    CHECK(bounded >= 10);
  }
  CHECK(check_volumes(noted(grid({0.1, 0.2, 0.3, 0.4}, 3))) == 8);
  CHECK(CGAL::Power_diagram_d(full_cells(grid({0, 2, 6}, 4))).volumes()[40] == 81);
  for(int round = 0; round < 20000; ++round)
    check_bounds(random);
  return 0;
}

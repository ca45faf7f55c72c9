// SPDX-License-Identifier: GPL-3.0-or-later

// Rhomboids, radii, boundaries, intervals and geometry.

#include "tilings.h"

#include <CGAL/persistence_diagram.h>

#include <set>

using namespace test;

namespace {

Simplex list(Tiling::Point_range range)
{
  return {range.begin(), range.end()};
}

void check_boundaries(const Tiling& tiling)
{
  for(std::size_t r = 0; r < tiling.size(); ++r) {
    if(static_cast<int>(tiling.inside(r).size()) + tiling.dimension(r) > tiling.depth())
      continue;
    CHECK(tiling.boundary(r).size() == 2 * tiling.on(r).size());
    CHECK(list(tiling.inside(tiling.anchor(r))) == list(tiling.inside(r)));
    std::map<std::size_t, int> twice;
    for(const std::size_t facet : tiling.boundary(r))
      for(const std::size_t ridge : tiling.boundary(facet))
        ++twice[ridge];
    CHECK(std::all_of(twice.begin(), twice.end(), [](const auto& entry) { return entry.second == 2; }));
  }
}

// In general position there is a top rhomboid for each d + 1 points, and the intervals are a partition.
void check_general_position(const Cloud& cloud, int d)
{
  const Tiling tiling = tiling_of(cloud, static_cast<int>(cloud.size()));
  std::size_t subsets = 0, covered = 0;
  for_each_subset(cloud.size(), d + 1, [&](const Simplex& /*subset*/) { ++subsets; });
  CHECK(tiling.rhomboids(d + 1).size() == subsets);

  std::map<Simplex, double> vertices;
  for(const std::size_t v : tiling.rhomboids(0))
    vertices[list(tiling.inside(v))] = tiling.alpha(v);
  for(std::size_t r = 0; r < tiling.size(); ++r)
    if(tiling.is_interval_top(r)) {
      const Tiling::Sets bottom = tiling.interval_bottom(r);
      CHECK(bottom.on.empty());
      CHECK(vertices.at(bottom.inside) == tiling.alpha(r));
      vertices.erase(bottom.inside);
      covered += std::size_t(1) << tiling.dimension(r);
    }
  CHECK(vertices.empty());
  CHECK(covered == tiling.size());
}

void check_order_1(const Cloud& cloud)
{
  const Complex complex = full(cloud);
  const Mosaic mosaic(tiling_of(cloud, 1), 1);
  CHECK(mosaic.size() == complex.size());
  for(const auto s : complex.filtration()) {
    Simplex vertices;
    for(const Mosaic::Vertex& vertex : mosaic.vertices(s))
      vertices.push_back(vertex.at(0));
    CHECK(vertices == vertices_of(complex, s));
    CHECK(mosaic.alpha(s) == complex.alpha(s));
  }
}

// Points emerge within a cell, beyond the hull of the others, and from under a stack.
void emerging_points()
{
  for(const Cloud& cloud :
      {cloud_of({{-3}, {0}, {0.5}, {3}}, {0, 16, 0, 0}), cloud_of({{-2}, {0}, {2}}, {10, 0, 10}),
       cloud_of({{0, 0}, {9, 0}, {0, 9}, {3, 3}, {3, 3}, {2, 1}}, {0, 0, 0, 200, 150, -5})})
    for(const double alpha : {0., 5., 400., inf})
      check_tiling(cloud, static_cast<int>(cloud.size()), alpha);
  const Tiling hidden = tiling_of(cloud_of({{-2}, {0}, {2}}, {10, 0, 10}), 2);
  CHECK(hidden.alpha(0) == -10);
  CHECK(Mosaic(hidden, 1).size() == 3);
  const Mosaic pairs(hidden, 2);
  CHECK(pairs.size() == 5);
  CHECK(pairs.alpha(0) == -6);
  CHECK(pairs.vertices(1) == std::vector<Simplex>{{0, 1}});
  CHECK(pairs.alpha(1) == 2.25);
}

void check_threads(const Cloud& cloud, double alpha)
{
  const Tiling one = tiling_of(cloud, 3, alpha), two = tiling_of(cloud, 3, alpha, 2);
  CHECK(one.size() == two.size());
  CHECK(two.is_valid());
  for(std::size_t r = 0; r < one.size(); ++r) {
    CHECK(one.alpha(r) == two.alpha(r));
    CHECK(list(one.on(r)) == list(two.on(r)));
    CHECK(list(one.inside(r)) == list(two.inside(r)));
  }
}

void geometry_and_refusals()
{
  const Cloud line = cloud_of({{1}, {2}, {4}});
  const Tiling tiling = tiling_of(line, 3);
  const std::size_t last = *std::prev(tiling.rhomboids(2).end());
  CHECK(list(tiling.inside(last)) == Simplex{1});
  CHECK(list(tiling.on(last)) == Simplex{0, 2});
  CHECK(tiling.corners(last) == std::vector<std::vector<double>>{{2, -1}, {3, -2}, {6, -2}, {7, -3}});
  CHECK_THROWS(std::invalid_argument, tiling_of(line, 0));
  CHECK_THROWS(std::invalid_argument, tiling_of(line, 4));
  CHECK_THROWS(std::invalid_argument, Mosaic(tiling, 1.25));
}

// The three points are apart at alpha 1, and the third joins the others at 6.25.
void bars_past_the_limit()
{
  const Cloud points = cloud_of({{0, 0}, {6, 0}, {3, 4}});
  const auto request = CGAL::Alpha_request().alpha(7);
  CHECK_THROWS(std::invalid_argument,
               CGAL::persistence_diagram(Mosaic(tiling_of(points, 1, 1.), 1), request));
  const auto bars = CGAL::persistence_diagram(Mosaic(tiling_of(points, 1, 7.), 1), request);
  CHECK(bars.size() == 3);
  CHECK(bars[0].death == 6.25);
  CHECK(bars[1].death == 6.25);
}

} // namespace

int main()
{
  Random random(16);
  for(int d = 1; d <= 4; ++d)
    for(const Kind kind : all_kinds) {
      for(int round = 0; round < 24; ++round) {
        const int n = integer(random, 1, 8);
        const Cloud cloud = weighted_cloud(random, kind, n, d, round % 4);
        const Tiling whole = tiling_of(cloud, n);
        check_tiling(cloud, round % 8 < 4 ? n : integer(random, 1, n),
                     round % 3 == 0 ? whole.alpha(random() % whole.size()) : inf);
        check_boundaries(whole);
      }
      for(int wildness = 0; wildness <= wildest; ++wildness) {
        check_order_1(weighted_cloud(random, kind, d <= 3 ? 150 : 40, d, wildness));
        if(kind == Kind::REAL)
          check_general_position(weighted_cloud(random, kind, 22 - 3 * d, d, wildness), d);
      }
    }

  check_threads(random_cloud(random, Kind::INTEGER, 400, 3, false), inf);
  check_threads(weighted_cloud(random, Kind::INTEGER, 800, 3, 2), 0);
  emerging_points();
  geometry_and_refusals();
  bars_past_the_limit();
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// Mosaics against their definition, the regular triangulation of weighted barycentres; and their duals.

#include "tilings.h"

#include <CGAL/Order_k_voronoi_d.h>
#include <CGAL/Regular_triangulation_3.h>
#include <CGAL/Simple_cartesian.h>

#include <set>

using namespace test;

namespace {

using K = CGAL::Simple_cartesian<Rational>;

void check_definition(const Cloud& cloud, const Mosaic& mosaic, int k, int d)
{
  CGAL::Regular_triangulation_3<K> triangulation;
  std::map<K::Point_3, Simplex> subset_at;
  for_each_subset(cloud.size(), k, [&](const Simplex& subset) {
    K::Vector_3 mean(0, 0, 0);
    Rational lift = 0;
    for(const std::uint32_t i : subset) {
      const K::Vector_3 p(cloud[i].x[0], cloud[i].x[1], d == 3 ? cloud[i].x[2] : 0.);
      mean = mean + p / k;
      lift += (p.squared_length() - cloud[i].w) / k;
    }
    subset_at[CGAL::ORIGIN + mean] = subset;
    triangulation.insert(K::Weighted_point_3(CGAL::ORIGIN + mean, mean.squared_length() - lift));
  });

  std::set<Simplex> ours, theirs;
  std::vector<std::vector<Simplex>> cells;
  for(const auto c : mosaic.filtration()) {
    if(mosaic.dimension(c) == 0)
      ours.insert(mosaic.vertices(c).at(0));
    if(mosaic.dimension(c) == d) {
      cells.push_back(mosaic.vertices(c));
      CHECK(cells.back().size() == (d == 3 && mosaic.generation(c) == 2 ? 6U : d + 1U));
    }
  }
  for(auto v = triangulation.finite_vertices_begin(); v != triangulation.finite_vertices_end(); ++v)
    theirs.insert(subset_at.at(v->point().point()));
  CHECK(ours == theirs);

  // Each simplex lies in one cell: a simplex is one of them, and an octahedron four.
  std::vector<int> parts(cells.size(), 0);
  for(auto c = triangulation.tds().raw_cells_begin();
      triangulation.dimension() == d && c != triangulation.tds().raw_cells_end(); ++c) {
    if(c->has_vertex(triangulation.infinite_vertex()))
      continue;
    std::set<Simplex> corners;
    for(int i = 0; i <= d; ++i)
      corners.insert(subset_at.at(c->vertex(i)->point().point()));
    const auto holder = std::find_if(cells.begin(), cells.end(), [&](const auto& cell) {
      return std::includes(cell.begin(), cell.end(), corners.begin(), corners.end());
    });
    ++parts.at(holder - cells.begin());
  }
  for(std::size_t c = 0; c < cells.size(); ++c)
    CHECK(parts[c] == (cells[c].size() == 6 ? 4 : 1));
}

// A mosaic is a contractible complex whose facets have the right vertices.
void check_structure(const Mosaic& mosaic)
{
  int euler = 0;
  for(const auto c : mosaic.filtration()) {
    euler += mosaic.dimension(c) % 2 == 0 ? 1 : -1;
    std::map<std::uint32_t, int> twice;
    std::set<Simplex> corners;
    for(const auto facet : mosaic.boundary(c)) {
      CHECK(facet < c);
      for(const auto ridge : mosaic.boundary(facet))
        ++twice[ridge];
      for(const Simplex& vertex : mosaic.vertices(facet))
        corners.insert(vertex);
    }
    CHECK(std::all_of(twice.begin(), twice.end(), [](const auto& entry) { return entry.second == 2; }));
    CHECK(mosaic.dimension(c) == 0 ||
          std::vector<Simplex>(corners.begin(), corners.end()) == mosaic.vertices(c));
  }
  CHECK(euler == 1);
}

// At each vertex of a domain, its points are the nearest. Clusters are connected through facets.
void check_dual_and_clusters(const Cloud& cloud, const Mosaic& mosaic)
{
  const CGAL::Order_k_voronoi_d voronoi(mosaic);
  for(const auto f : mosaic.filtration()) {
    for(const std::size_t v : mosaic.dimension(f) == 0 ? voronoi.vertices(f) : std::vector<std::size_t>()) {
      const Simplex own = mosaic.vertices(f)[0];
      const std::vector<double> x = voronoi.vertex(v);
      double farthest_own = -inf, nearest_other = inf;
      for(std::uint32_t i = 0; i < cloud.size(); ++i) {
        double distance = -cloud[i].w;
        for(std::size_t j = 0; j < x.size(); ++j)
          distance += (x[j] - cloud[i].x[j]) * (x[j] - cloud[i].x[j]);
        if(std::binary_search(own.begin(), own.end(), i))
          farthest_own = (std::max)(farthest_own, distance);
        else
          nearest_other = (std::min)(nearest_other, distance);
      }
      CHECK(farthest_own <= nearest_other + 1e-9 * (1 + std::abs(nearest_other)));
    }
    CHECK(voronoi.dimension(f) != 1 || voronoi.is_bounded(f) == (voronoi.vertices(f).size() == 2));
  }
  std::map<std::uint32_t, std::size_t> cluster_at_facet;
  const auto clusters = mosaic.clusters();
  for(std::size_t i = 0; i < clusters.size(); ++i) {
    std::size_t shared = 0;
    for(const auto c : clusters[i])
      for(const auto facet : mosaic.boundary(c)) {
        const auto [entry, is_new] = cluster_at_facet.emplace(facet, i);
        CHECK(entry->second == i);
        CHECK(mosaic.generation(c) == 1);
        CHECK(mosaic.tiling().anchor(mosaic.rhomboid(c)) ==
              mosaic.tiling().anchor(mosaic.rhomboid(clusters[i][0])));
        shared += std::size_t(!is_new);
      }
    CHECK(shared + 1 >= clusters[i].size());
  }
}

} // namespace

int main()
{
  Random random(17);
  for(int round = 0; round < 8; ++round) {
    const int d = 2 + round / 4;
    const Cloud cloud = weighted_cloud(random, Kind::REAL, 9, d, round % 4);
    const Tiling tiling = tiling_of(cloud, 9);
    for(int k = 1; k <= 9; ++k) {
      check_definition(cloud, Mosaic(tiling, k), k, d);
      check_dual_and_clusters(cloud, Mosaic(tiling, k));
    }
  }
  for(int d = 1; d <= 4; ++d)
    for(const Kind kind : all_kinds) {
      const Tiling tiling = tiling_of(weighted_cloud(random, kind, 9, d, integer(random, 0, wildest)), 9);
      for(int halves = 2; halves <= 18; ++halves)
        check_structure(Mosaic(tiling, halves / 2.));
    }
  const Mosaic half(tiling_of(cloud_of({{0}, {3}}), 2), 1.5);
  CHECK(half.vertices(2) == std::vector<Simplex>{{0, 1}, {1, 0}});
  CHECK(half.point({0, 1}) == std::vector{1.});

  // At one place, the sphere of order k is that of the k-th heaviest point.
  const Tiling stack = tiling_of(cloud_of({{1, 2, 3}, {1, 2, 3}, {1, 2, 3}}, {1, 7, 4}), 3);
  for(const auto& [order, size] : {std::pair(1., -7), {1.5, -4}, {2., -4}, {3., -1}})
    CHECK(CGAL::Order_k_voronoi_d(Mosaic(stack, order)).vertex<K::Weighted_point_3>(0).weight() == size);
  return 0;
}

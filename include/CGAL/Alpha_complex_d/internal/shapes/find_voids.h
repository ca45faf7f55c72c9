// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_FIND_VOIDS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_FIND_VOIDS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Ball_geometry.h>
#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>

#include <CGAL/Alpha_complex_d.h>

#include <map>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

struct Void_data
{
  std::vector<Index> balls;
  Ball_measure measure;
};

// Edelsbrunner's short inclusion-exclusion, for one cell that is not in the complex at 0: the balls reach
// into it by the intersections that belong to its faces in the complex, each weighted by the cell's angle
// there.
inline void add_void_cell(const Alpha_complex_d& complex, const std::vector<bool>& is_present, Index s,
                          std::vector<Index>& balls, Measure_sum& sum)
{
  const Ball_geometry geometry(data_of(complex).points);
  const int d = geometry.dimension();
  const Index* v = complex.vertices(s).begin();
  const std::array<Ball_geometry::Vector, 4> normals = geometry.facet_normals(v);
  // The angle at a vertex is the sum of those at its ridges; in 3D, less pi.
  std::array<std::array<double, 4>, 4> between = {};
  std::array<double, 4> corner = {};
  for(int i = 0; i <= d; ++i)
    for(int l = i + 1; l <= d; ++l) {
      between[i][l] = geometry.dihedral_angle(normals[i], normals[l]);
      for(int m = 0; m <= d; ++m)
        corner[m] += m != i && m != l ? between[i][l] : 0;
    }
  Ball_measure covered;
  for(int i = 0; i <= d; ++i) {
    const Index facet = complex.boundary(s).begin()[i];
    if(is_present[facet])
      covered.add(d == 3 ? geometry.triple(complex.vertices(facet).begin())
                         : geometry.lens(complex.vertices(facet).begin()),
                  d == 3 ? 0.5 : -0.5);
    for(int l = i + 1; l < 4 && d == 3; ++l)
      if(const Index e = complex.boundary(facet).begin()[l - 1]; is_present[e])
        covered.add(geometry.lens(complex.vertices(e).begin()), -between[i][l] / (2 * CGAL_PI));
    Index vertex = s;
    while(complex.dimension(vertex) > 0)
      vertex = complex.boundary(vertex).begin()[int(complex.vertices(vertex)[0] == v[i])];
    if(!is_present[vertex])
      continue;
    covered.add(geometry.ball(v[i]), (d == 3 ? (corner[i] - CGAL_PI) / 2 : corner[i]) / (2 * CGAL_PI));
    balls.push_back(v[i]);
  }
  sum.add({covered.area, geometry.cell_volume(v) - covered.volume});
}

// The bounded components of the complement of the complex at 0, the largest first.
inline std::vector<Void_data> find_voids(const Alpha_complex_d& complex)
{
  const int d = complex.ambient_dimension();
  const auto outside = static_cast<Index>(complex.size());
  std::vector<bool> is_present(complex.size());
  for(Index s = 0; s < outside; ++s)
    is_present[s] = complex.is_present(s, 0);

  Union_find regions(complex.size() + 1);
  const auto unite = [&](Index a, Index b) {
    regions.attach((std::min)(regions.find(a), regions.find(b)),
                   (std::max)(regions.find(a), regions.find(b)));
  };
  std::vector<Index> cells, unmatched(complex.size(), no_index);
  for(Index s = 0; s < outside; ++s) {
    if(is_present[s] || complex.dimension(s) != d)
      continue;
    cells.push_back(s);
    for(const Index facet : complex.boundary(s))
      if(const Index other = std::exchange(unmatched[facet],
                                           unmatched[facet] == no_index && !is_present[facet] ? s : no_index);
         other != no_index)
        unite(s, other);
  }
  for(const Index s : unmatched)
    if(s != no_index)
      unite(s, outside);

  std::map<Index, std::pair<std::vector<Index>, Measure_sum>> by_region;
  for(const Index s : cells)
    if(regions.find(s) != outside) {
      auto& [balls, sum] = by_region[regions.find(s)];
      add_void_cell(complex, is_present, s, balls, sum);
    }
  std::vector<Void_data> voids;
  for(auto& [region, found] : by_region) {
    auto& [balls, sum] = found;
    std::sort(balls.begin(), balls.end());
    balls.erase(std::unique(balls.begin(), balls.end()), balls.end());
    voids.push_back(
        {std::move(balls), {(std::max)(0., sum.area.value()), (std::max)(0., sum.volume.value())}});
  }
  std::stable_sort(voids.begin(), voids.end(), [](const Void_data& a, const Void_data& b) {
    return a.measure.volume > b.measure.volume;
  });
  return voids;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_FIND_VOIDS_H

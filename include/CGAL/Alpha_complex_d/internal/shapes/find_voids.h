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
#include <stdexcept>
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
    for(int dropped = 0; dropped < d; ++dropped)
      vertex = complex.boundary(vertex).begin()[int(dropped >= i)];
    if(!is_present[vertex])
      continue;
    covered.add(geometry.ball(v[i]), (d == 3 ? (corner[i] - CGAL_PI) / 2 : corner[i]) / (2 * CGAL_PI));
    balls.push_back(data_of(complex).owner(v[i]));
  }
  sum.add({covered.area, geometry.cell_volume(v) - covered.volume});
}

// The void that consists of these cells.
inline Void_data measure_void(const Alpha_complex_d& complex, const std::vector<bool>& is_present,
                              const std::vector<Index>& cells)
{
  std::vector<Index> balls;
  Measure_sum sum;
  for(const Index s : cells)
    add_void_cell(complex, is_present, s, balls, sum);
  std::sort(balls.begin(), balls.end());
  balls.erase(std::unique(balls.begin(), balls.end()), balls.end());
  return {std::move(balls), {(std::max)(0., sum.area.value()), (std::max)(0., sum.volume.value())}};
}

inline std::vector<bool> present_at(const Alpha_complex_d& complex, const Alpha_value& alpha)
{
  std::vector<bool> is_present(complex.size());
  for(const Index s : complex.filtration())
    is_present[s] = complex.is_present(s, alpha);
  return is_present;
}

// Voids lie in the cells past any limit on alpha.
inline void require_all_cells(const Alpha_complex_d& complex)
{
  if(complex.alpha_limit() < 1e100)
    throw std::logic_error("voids are known only to a complex without an alpha limit");
}

// The bounded components of the complement of the complex at 0, the largest first.
inline std::vector<Void_data> find_voids(const Alpha_complex_d& complex)
{
  const int d = complex.ambient_dimension();
  const auto outside = static_cast<Index>(complex.size());
  require_all_cells(complex);
  const std::vector<bool> is_present = present_at(complex, 0);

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

  std::map<Index, std::vector<Index>> by_region;
  for(const Index s : cells)
    if(regions.find(s) != outside)
      by_region[regions.find(s)].push_back(s);
  std::vector<Void_data> voids;
  for(const auto& [region, members] : by_region)
    voids.push_back(measure_void(complex, is_present, members));
  std::stable_sort(voids.begin(), voids.end(), [](const Void_data& a, const Void_data& b) {
    return a.measure.volume > b.measure.volume;
  });
  return voids;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_FIND_VOIDS_H

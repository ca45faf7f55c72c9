// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_FIND_DEEP_POINTS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_FIND_DEEP_POINTS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/support/Cell_budget.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Cell_mesh.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Whether a triangulation of so many points has several times the usual cells.
template <int M>
bool is_swollen(const Cell_mesh<M>& mesh, Index points)
{
  const int m = mesh.dimension();
  return m >= 3 && m <= 8 && double(mesh.number_of_cells()) > 4 * usual_cells_per_point(m) * points;
}

// Returns the rows that lie deepest in the orthospheres of many cells of a random sample, ascending.
//
// In random order, a triangulation can grow far past its final size. Two skew lines have quadratically many
// cells until a single point between them comes, and removes nearly all. Such a point is the deepest in most
// of those cells, so the sample finds it, and it can go in early. Finding the points costs about a tenth of
// making the cells. It needs no exact arithmetic, since the order of insertion does not change the result.
template <int M>
std::vector<Index> find_deep_points(const Point_table& points, const Cell_mesh<M>& mesh, Index inserted,
                                    const Execution& execution)
{
  const int m = mesh.dimension(), d = fixed_or<M>(points.dimension());
  const Index period = points.size() / 8 + 64;
  std::vector<Index> deepest;
  std::vector<double> offset(d);
  for(Index c = 0; c < mesh.number_of_slots(); ++c) {
    // The sample depends on the vertices alone, since threads number the cells in any order.
    std::uint64_t hash = 0;
    for(int i = 0; i <= m; ++i)
      hash += mix_hash(mix_hash(1, mesh.vertices(c)[i]), 0);
    if(Index(hash >> 32U) > no_index / period || !mesh.is_finite_cell(c))
      continue;
    execution.report("finding deep points", c, mesh.number_of_slots());
    Simplex_array<Index, M> cell;
    std::partial_sort_copy(mesh.vertices(c), mesh.vertices(c) + m + 1, cell.begin(), cell.end());
    const Orthosphere<M, M> sphere(points, cell.data(), m);
    for(int j = 0; j < d; ++j)
      offset[j] = 2 * sphere.center_offset(j);
    // These are the powers at the centre, less a constant.
    const double* const origin = points.point<M>(cell[0]);
    std::pair<double, Index> least(-points.weight(cell[0]), cell[0]);
    for(Index v = 0; v < points.size(); ++v) {
      double power = -points.weight(v);
      for(int j = 0; j < d; ++j) {
        const double x = points.point<M>(v)[j] - origin[j];
        power += x * (x - offset[j]);
      }
      if(power < least.first)
        least = {power, v};
    }
    deepest.push_back(least.second);
  }

  // An ordinary point removes about m + 1 cells in `inserted`, and gains nothing from going in early.
  const std::size_t enough = 3 + 4 * std::size_t(m + 1) * deepest.size() / inserted;
  std::sort(deepest.begin(), deepest.end());
  std::vector<Index> rows;
  for(std::size_t i = 0; i + enough <= deepest.size(); ++i)
    if(deepest[i] == deepest[i + enough - 1] && (rows.empty() || rows.back() != deepest[i]))
      rows.push_back(deepest[i]);
  return rows;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_FIND_DEEP_POINTS_H

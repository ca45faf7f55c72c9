// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_CLUSTER_FINDER_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_CLUSTER_FINDER_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Affine_hull.h>
#include <CGAL/Alpha_complex_d/internal/points/sort_spatially.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Incremental_triangulation.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>

#include <optional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The top rhomboids at an anchor Q, whose first slices form Edelsbrunner and Osang's clusters.
//
// They are the vertices of Q's chamber in the dual arrangement that lie on lower facets only. So it is enough
// to triangulate the points that give those facets, and to keep the cells whose spheres enclose the points
// that give the upper ones. Only input points meet predicates, under one perturbation for all orders.
template <int D>
class Cluster_finder
{
public:
  Cluster_finder(const Point_table& points, const std::vector<int>& axes)
      : m_points(points), m_axes(axes), m_triangulation(Power_predicates<D>(points, axes))
  {}

  // Appends each top rhomboid's A_on, ascending, to `cells`. The `candidates` lie at distinct places, and are
  // reordered. `execution` hears of the progress, if it is given.
  void find(std::vector<Index>& candidates, const std::vector<Index>& enclosed, Buffer<Index>& cells,
            const Execution* execution)
  {
    const int m = m_triangulation.dimension();
    const auto width = std::size_t(m) + 1;
    if(m == 0) {
      cells.insert(cells.end(), candidates.begin(), candidates.end());
      return;
    }
    if(candidates.size() > 64)
      sort_spatially(m_points, m_axes, candidates);
    if(candidates.size() < width || !move_basis_to_front(candidates))
      return;

    const auto keep_if_enclosing = [&](const Index* cell) {
      if(!std::all_of(enclosed.begin(), enclosed.end(),
                      [&](Index q) { return m_triangulation.predicates().is_in_conflict(cell, q); }))
        return;
      cells.insert(cells.end(), cell, cell + width);
      std::sort(cells.end() - static_cast<std::ptrdiff_t>(width), cells.end());
    };
    if(candidates.size() == width) {
      keep_if_enclosing(candidates.data());
      return;
    }
    m_triangulation.reset(candidates.data());
    for(std::size_t i = width; i < candidates.size(); ++i) {
      m_triangulation.insert(candidates[i]);
      if(execution != nullptr) {
        execution->tick("triangulating", i, candidates.size(), m < 6 ? 256 : 1);
        check_projected_size(m_triangulation.mesh().number_of_cells(), m, static_cast<Index>(i + 1),
                             static_cast<Index>(candidates.size()));
      }
    }
    for(Index c = 0; c < m_triangulation.mesh().number_of_slots(); ++c)
      if(m_triangulation.mesh().is_finite_cell(c))
        keep_if_enclosing(m_triangulation.mesh().vertices(c));
  }

private:
  // Makes the first points a positively oriented cell, unless all lie in a hyperplane.
  bool move_basis_to_front(std::vector<Index>& candidates) const
  {
    const int m = m_triangulation.dimension();
    Sign orientation = m_triangulation.predicates().orientation(candidates.data());
    for(std::size_t i = m + 1; orientation == ZERO && i < (std::min)(candidates.size(), std::size_t(32));
        ++i) {
      std::swap(candidates[m], candidates[i]);
      orientation = m_triangulation.predicates().orientation(candidates.data());
    }
    if(orientation == ZERO) {
      const Affine_hull hull = affine_hull(m_points.subset(candidates), m);
      if(hull.dimension() < m)
        return false;
      for(int i = 0; i <= m; ++i)
        std::swap(candidates[i], candidates[hull.basis[i]]);
      orientation = m_triangulation.predicates().orientation(candidates.data());
    }
    if(orientation == NEGATIVE)
      std::swap(candidates[0], candidates[1]);
    return true;
  }

  const Point_table& m_points;
  const std::vector<int>& m_axes;
  Incremental_triangulation<D> m_triangulation;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_CLUSTER_FINDER_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_CLUSTER_FINDER_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_CLUSTER_FINDER_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Rhomboid_tiling_d/internal/Candidate_triangulation.h>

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
  Cluster_finder(const Point_table& points, const std::vector<int>& axes) : m_triangulation(points, axes) {}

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
    if(candidates.size() < width || m_triangulation.prepare(candidates) < m)
      return;

    const auto keep_if_enclosing = [&](const Index* cell) {
      if(!m_triangulation.encloses(cell, enclosed))
        return;
      cells.insert(cells.end(), cell, cell + width);
      std::sort(cells.end() - static_cast<std::ptrdiff_t>(width), cells.end());
    };
    if(candidates.size() == width) {
      keep_if_enclosing(candidates.data());
      return;
    }
    m_triangulation.build(candidates, execution);
    for(Index c = 0; c < m_triangulation.mesh().number_of_slots(); ++c)
      if(m_triangulation.mesh().is_finite_cell(c))
        keep_if_enclosing(m_triangulation.mesh().vertices(c));
  }

private:
  Candidate_triangulation<D> m_triangulation;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_CLUSTER_FINDER_H

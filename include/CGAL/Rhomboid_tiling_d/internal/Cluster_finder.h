// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_CLUSTER_FINDER_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_CLUSTER_FINDER_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Rhomboid_tiling_d/internal/Candidate_triangulation.h>
#include <CGAL/Rhomboid_tiling_d/internal/point_lists.h>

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
    m_is_built = false;
    if(m == 0) {
      cells.insert(cells.end(), candidates.begin(), candidates.end());
    } else if(candidates.size() > std::size_t(m) && m_triangulation.prepare(candidates) == m) {
      m_is_built = candidates.size() > std::size_t(m) + 1;
      if(!m_is_built) {
        keep_if_enclosing(candidates.data(), enclosed, cells);
        return;
      }
      m_triangulation.build(candidates, execution);
      list_cells(enclosed, cells);
    }
  }

  // Does the same with some `more` candidates than the last time, if that has left a triangulation to go on
  // from.
  bool try_to_extend(const std::vector<Index>& more, const std::vector<Index>& enclosed, Buffer<Index>& cells)
  {
    // Many points need the order that a new start gives them.
    if(!m_is_built || more.size() > 64)
      return false;
    for(const Index candidate : more)
      m_triangulation.insert(candidate);
    list_cells(enclosed, cells);
    return true;
  }

private:
  void list_cells(const std::vector<Index>& enclosed, Buffer<Index>& cells) const
  {
    for(Index c = 0; c < m_triangulation.mesh().number_of_slots(); ++c)
      if(m_triangulation.mesh().is_finite_cell(c))
        keep_if_enclosing(m_triangulation.mesh().vertices(c), enclosed, cells);
  }

  void keep_if_enclosing(const Index* cell, const std::vector<Index>& enclosed, Buffer<Index>& cells) const
  {
    if(m_triangulation.encloses(cell, enclosed))
      append_ascending(cell, m_triangulation.dimension() + 1, cells);
  }

  Candidate_triangulation<D> m_triangulation;
  bool m_is_built = false;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_CLUSTER_FINDER_H

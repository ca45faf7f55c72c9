// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_BISTELLAR_FLIP_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_BISTELLAR_FLIP_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Cell_mesh.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Performs the bistellar flip on the circuit of a cell and a further point q, in any dimension and of any
// degeneracy.
//
// The signs of q's barycentric coordinates split the circuit: `lost` has the vertices with a positive one,
// and `gained` has q and those with a negative one. The flip removes the face `lost` and adds the face
// `gained`. Over each simplex of the common link, the old cells lack one point of `gained` each, and the new
// ones lack one point of `lost` each. If `lost` is one point, it is flipped out; if `gained` is, it is
// flipped in.
template <int D>
class Bistellar_flip
{
public:
  // Flips `cell` with q. The flip must be possible, and the link finite. The old cells stay in the mesh, cut
  // off from it.
  void apply(Cell_mesh<D>& mesh, const Power_predicates<D>& predicates, Index cell, Index q)
  {
    const int d = mesh.dimension();
    for(int i = 0; i <= d; ++i)
      prefetch(mesh.vertices(mesh.neighbors(cell)[i]));
    m_lost.clear();
    for(int i = 0; i <= d; ++i)
      if(predicates.orientation_with(mesh.vertices(cell), i, q) == POSITIVE)
        m_lost.push_back(mesh.vertices(cell)[i]);

    // The old cells that lack q come first, and are joined to one another across the vertices of the link.
    m_old.assign(1, cell);
    m_with_q.clear();
    for(std::size_t next = 0; next < m_old.size(); ++next)
      for(int i = 0; i <= d; ++i) {
        if(contains(m_lost, mesh.vertices(m_old[next])[i]))
          continue;
        const Index neighbor = mesh.neighbors(m_old[next])[i];
        for(int l = 0; l <= d; ++l)
          prefetch(mesh.vertices(mesh.neighbors(neighbor)[l]));
        if(std::vector<Index>& list = mesh.index_of(neighbor, q) < 0 ? m_old : m_with_q;
           !contains(list, neighbor))
          list.push_back(neighbor);
      }

    m_new.resize(m_old.size() * m_lost.size());
    for(Index& c : m_new)
      c = mesh.create_cell();
    for(std::size_t o = 0; o < m_old.size(); ++o)
      for(std::size_t l = 0; l < m_lost.size(); ++l)
        fill(mesh, o, l, q);
    m_old.insert(m_old.end(), m_with_q.begin(), m_with_q.end());
  }

  const std::vector<Index>& old_cells() const { return m_old; }
  const std::vector<Index>& new_cells() const { return m_new; }

private:
  static std::size_t position(const std::vector<Index>& list, Index x)
  {
    std::size_t found = list.size();
    for(std::size_t i = 0; i < list.size(); ++i)
      found = list[i] == x ? i : found;
    return found;
  }
  static bool contains(const std::vector<Index>& list, Index x) { return position(list, x) < list.size(); }

  // Makes the new cell in which q replaces the lost vertex l of the old cell o, and links it. Putting q in
  // the place of a vertex with a positive coordinate keeps the orientation.
  void fill(Cell_mesh<D>& mesh, std::size_t o, std::size_t l, Index q) const
  {
    const std::size_t width = m_lost.size();
    const Index c = m_new[o * width + l], old = m_old[o], v = m_lost[l];
    for(int i = 0; i <= mesh.dimension(); ++i) {
      const Index u = mesh.vertices(old)[i], across = mesh.neighbors(old)[i];
      mesh.vertices(c)[i] = u == v ? q : u;
      if(const std::size_t other = position(m_lost, u); other != l && other < width) {
        mesh.neighbors(c)[i] = m_new[o * width + other];
      } else if(const std::size_t twin = position(m_old, across); twin < m_old.size()) {
        mesh.neighbors(c)[i] = m_new[twin * width + l];
      } else {
        // This facet lies on the boundary of the flip, opposite v in an old cell.
        const Index inside = u == v ? old : across,
                    outside = mesh.neighbors(inside)[mesh.index_of(inside, v)];
        mesh.neighbors(c)[i] = outside;
        mesh.neighbors(outside)[mesh.index_of_neighbor(outside, inside)] = c;
      }
    }
  }

  std::vector<Index> m_lost, m_old, m_new, m_with_q;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_BISTELLAR_FLIP_H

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

    m_old.assign(1, cell);
    for(std::size_t next = 0; next < m_old.size(); ++next)
      for(int i = 0; i <= d; ++i) {
        const Index neighbor = mesh.neighbors(m_old[next])[i];
        prefetch(mesh.vertices(neighbor));
        if(!contains(m_lost, mesh.vertices(m_old[next])[i]) && !contains(m_old, neighbor))
          m_old.push_back(neighbor);
      }

    // Putting q in the place of a vertex with a positive coordinate keeps the orientation.
    m_new.clear();
    for(const Index old : m_old)
      if(mesh.index_of(old, q) < 0)
        for(const Index v : m_lost) {
          const Index c = mesh.create_cell();
          std::replace_copy(mesh.vertices(old), mesh.vertices(old) + d + 1, mesh.vertices(c), v, q);
          std::fill_n(mesh.neighbors(c), d + 1, no_index);
          m_new.push_back(c);
        }
    link(mesh);
  }

  const std::vector<Index>& old_cells() const { return m_old; }
  const std::vector<Index>& new_cells() const { return m_new; }

private:
  static bool contains(const std::vector<Index>& list, Index x)
  {
    return std::find(list.begin(), list.end(), x) != list.end();
  }

  // If a and b share a facet, returns the positions of the vertices opposite it. Otherwise the first is -1.
  static std::pair<int, int> common_facet(const Cell_mesh<D>& mesh, Index a, Index b)
  {
    const int d = mesh.dimension();
    int missing = 0, in_a = 0, in_b = d * (d + 1) / 2;
    for(int i = 0; i <= d; ++i) {
      const int position = mesh.index_of(b, mesh.vertices(a)[i]);
      missing += int(position < 0);
      in_a += position < 0 ? i : 0;
      in_b -= (std::max)(position, 0);
    }
    return {missing == 1 ? in_a : -1, in_b};
  }

  void link(Cell_mesh<D>& mesh) const
  {
    for(std::size_t n = 0; n < m_new.size(); ++n) {
      const Index c = m_new[n];
      for(std::size_t earlier = 0; earlier < n; ++earlier)
        if(const auto [i, l] = common_facet(mesh, c, m_new[earlier]); i >= 0) {
          mesh.neighbors(c)[i] = m_new[earlier];
          mesh.neighbors(m_new[earlier])[l] = c;
        }
      for(const Index old : m_old)
        if(const auto [i, l] = common_facet(mesh, c, old); i >= 0) {
          const Index outside = mesh.neighbors(old)[l];
          mesh.neighbors(c)[i] = outside;
          mesh.neighbors(outside)[mesh.index_of_neighbor(outside, old)] = c;
        }
    }
  }

  std::vector<Index> m_lost, m_old, m_new;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_BISTELLAR_FLIP_H

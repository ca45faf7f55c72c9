// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_RIDGE_MATCHER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_RIDGE_MATCHER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/triangulation/Cell_mesh.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Joins the cells round a new vertex to one another, in 2 to 4 dimensions. Two are neighbours if their bases,
// the facets opposite that vertex, share a ridge. The bases have few vertices, so once these are numbered
// from 0, a ridge is a place in a small table, and no branch depends on the data.
template <int M>
class Ridge_matcher
{
public:
  // Makes room for the vertices up to v. Every finite vertex must be covered before `link` meets it.
  void announce(Index v)
  {
    if(std::size_t(slot(v)) >= m_number.size())
      m_number.resize(std::size_t(slot(v)) + 1 + m_number.size() / 2, 0);
  }

  // Links the cells and returns true; or does nothing, if they have too many vertices. `apex[f]` is the
  // position of the new vertex in `cells[f]`.
  bool link(Cell_mesh<M>& mesh, Span<Index> cells, const Index* apex)
  {
    if(m_first > no_index / 2) {
      std::fill(m_number.begin(), m_number.end(), 0);
      m_first = 0;
    }
    m_cell_at.resize(ridge(most_vertices, most_vertices - 1, most_vertices - 2));
    std::array<Index, M>* const ridges = room(m_ridges, cells.size());
    Index *const numbers = m_number.data(), *const cell_at = m_cell_at.data();
    const Index first = m_first += most_vertices;
    Index next = first;
    for(std::size_t f = 0; f < cells.size(); ++f) {
      if(next + M > first + most_vertices)
        return false;
      const Index c = cells[f], skipped = apex[f];
      std::array<Index, M> base;
      for(Index i = 0; i < M; ++i) {
        Index& number = numbers[slot(mesh.vertices(c)[i + Index(i >= skipped)])];
        const Index old = number, is_new = Index(old < first);
        base[i] = (number = old + ((next - old) & (0 - is_new))) - first;
        next += is_new;
      }
      for(int i = 0; i < M; ++i)
        cell_at[ridges[f][i] = ridge(base[(i + 1) % M], base[(i + 2) % M], base[(i + 3) % M])] = c;
    }

    // The table holds the later cell of each ridge. The earlier one comes first, and takes its place.
    for(std::size_t f = 0; f < cells.size(); ++f) {
      const Index c = cells[f], skipped = apex[f];
      for(Index i = 0; i < M; ++i)
        mesh.neighbors(c)[i + Index(i >= skipped)] = std::exchange(cell_at[ridges[f][i]], c);
    }
    return true;
  }

private:
  static constexpr Index most_vertices = 128;

  // The infinite vertex comes first.
  static Index slot(Index v) { return v - Cell_mesh<M>::infinite_vertex; }

  // Numbers the sets of the first M - 1 arguments, which differ, in colexicographic order with small gaps.
  static Index ridge(Index a, Index b, Index c)
  {
    const Index low = a < b ? a : b, high = a ^ b ^ low;
    if constexpr(M < 4)
      return M == 2 ? a : high * high / 2 + low;
    const Index least = low < c ? low : c, most = high > c ? high : c, middle = a ^ b ^ c ^ least ^ most;
    return most * most * most / 4 + middle * middle / 2 + least;
  }

  std::vector<Index> m_number; // by vertex; those below `m_first` belong to earlier insertions
  Index m_first = 0;
  Buffer<std::array<Index, M>> m_ridges; // by cell
  Buffer<Index> m_cell_at;               // by ridge
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_RIDGE_MATCHER_H

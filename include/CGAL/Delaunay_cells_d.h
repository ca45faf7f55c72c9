// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DELAUNAY_CELLS_D_H
#define CGAL_DELAUNAY_CELLS_D_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Owning_range.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_by_key.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Candidates.h>

#include <CGAL/Alpha_build_statistics.h>

#include <algorithm>
#include <memory>

namespace CGAL {

/// \ingroup PkgVoronoiRefinementDClasses
/// The top-dimensional cells of a Delaunay or regular triangulation, in lexicographic order. A vertex is the
/// position of its point in the input. Ties are broken as in CGAL's triangulations.
class Delaunay_cells_d
{
  using Index = Alpha_complexes::internal::Index;

public:
  /// the position of a point in the input
  using Vertex_index = std::uint32_t;

#ifdef DOXYGEN_RUNNING
  /// a random-access range of `Vertex_index`
  using Vertex_range = unspecified_type;
#else
  using Vertex_range = Alpha_complexes::internal::Span<Index>;

  Delaunay_cells_d(Alpha_complexes::internal::Point_table input, Alpha_complexes::internal::Candidates found,
                   const Alpha_build_statistics& statistics)
      : m_input(std::move(input)), m_width(found.simplices.size()), m_statistics(statistics)
  {
    namespace impl = Alpha_complexes::internal;
    if(m_width == 0)
      return;
    impl::Buffer<Index>& cells = found.simplices.back();
    const std::size_t n = cells.size() / m_width;
    const auto list = [&](std::size_t c) { return cells.data() + c * m_width; };
    impl::Buffer<impl::Keyed_index> order(2 * n);
    for(std::size_t c = 0; c < n; ++c) {
      std::transform(list(c), list(c + 1), list(c), [&](Index v) { return found.input_index[v]; });
      std::sort(list(c), list(c + 1));
      order[c].index = static_cast<Index>(c);
    }
    impl::sort_by_list(order.data(), n, order.data() + n, static_cast<int>(m_width), list);
    // The cells of flat input are facets of several cells of its superset.
    m_vertices.reserve(cells.size());
    for(std::size_t c = 0; c < n; ++c)
      if(c == 0 ||
         !std::equal(list(order[c].index), list(order[c].index) + m_width, list(order[c - 1].index)))
        m_vertices.insert(m_vertices.end(), list(order[c].index), list(order[c].index) + m_width);
  }

  friend const Alpha_complexes::internal::Point_table& input_of(const Delaunay_cells_d& cells)
  {
    return cells.m_input;
  }
#endif

  /// returns the number of input points, duplicates and hidden ones included.
  std::size_t number_of_points() const
  {
    return m_input.size();
  }

  /// returns the number of coordinates of a point.
  int ambient_dimension() const
  {
    return m_input.dimension();
  }

  /// returns the dimension of the cells, which is the one that the points span, or -1 if there are none.
  int dimension() const
  {
    return static_cast<int>(m_width) - 1;
  }

  /// returns the number of cells.
  std::size_t size() const
  {
    return m_vertices.empty() ? 0 : m_vertices.size() / m_width;
  }

  /// returns the vertices of cell `c` in ascending order.
  Vertex_range vertices(std::size_t c) const&
  {
    CGAL_precondition(c < size());
    return {m_vertices.data() + c * m_width, m_width};
  }

  /// returns how the cells were found.
  const Alpha_build_statistics& statistics() const&
  {
    return m_statistics;
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  Alpha_build_statistics statistics() const&&
  {
    return statistics();
  }
  Alpha_complexes::internal::Owning_range<Vertex_range> vertices(std::size_t c) const&&
  {
    const auto copy = std::make_shared<std::vector<Index>>(vertices(c).begin(), vertices(c).end());
    return {{copy->data(), m_width}, copy};
  }
#endif

private:
  Alpha_complexes::internal::Point_table m_input;
  std::size_t m_width;
  Alpha_complexes::internal::Buffer<Index> m_vertices;
  Alpha_build_statistics m_statistics;
};

} // namespace CGAL

#endif // CGAL_DELAUNAY_CELLS_D_H

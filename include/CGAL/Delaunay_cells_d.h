// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DELAUNAY_CELLS_D_H
#define CGAL_DELAUNAY_CELLS_D_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/point_types.h>
#include <CGAL/Alpha_complex_d/internal/support/Owning_range.h>
#include <CGAL/Alpha_complex_d/internal/support/sort_by_key.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Candidates.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Linked_cells.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/distinct_simplices.h>

#include <CGAL/Alpha_build_statistics.h>

#include <algorithm>
#include <memory>
#include <mutex>
#include <optional>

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
                   const Alpha_build_statistics& statistics,
                   const Alpha_complexes::internal::Execution& execution = {})
      : m_input(std::move(input)), m_width(found.simplices.size()), m_statistics(statistics)
  {
    if(m_width == 0)
      return;
    // The cells of flat input are facets of several cells of its superset.
    m_vertices = Alpha_complexes::internal::distinct_simplices(std::move(found.simplices.back()), dimension(),
                                                               found.input_index, execution);
  }

  friend const Alpha_complexes::internal::Point_table& input_of(const Delaunay_cells_d& cells)
  {
    return cells.m_input;
  }

  friend Alpha_complexes::internal::Linked_cells linked_cells_of(const Delaunay_cells_d& cells)
  {
    return {cells.m_input,
            Alpha_complexes::internal::link_cells(cells.m_input, cells.m_vertices, cells.dimension())};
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

  /// returns the cell across the facet of `c` that lacks its `i`-th vertex, unless that facet lies on the
  /// convex hull. The first call takes linear time.
  std::optional<std::size_t> neighbor(std::size_t c, int i) const
  {
    CGAL_precondition(c < size() && i >= 0 && i <= dimension());
    std::call_once(m_adjacency->is_known, [this] {
      m_adjacency->partner = Alpha_complexes::internal::match_facets(m_vertices, dimension() + 1);
    });
    const Index entry = m_adjacency->partner[c * m_width + i];
    return entry == Alpha_complexes::internal::no_index ? std::nullopt : std::optional(entry / m_width);
  }

  /// returns an input point as a `Point`, like `Alpha_complex_d::point()`.
  template <class Point = std::vector<double>>
  Point point(Vertex_index v) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    CGAL_precondition(v < number_of_points());
    return Alpha_complexes::internal::point_as<Point>(m_input.row(v));
  }

  /// returns the weight of an input point, rounded to the nearest `double`.
  double weight(Vertex_index v) const
  {
    CGAL_precondition(v < number_of_points());
    return m_input.weight(v);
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
  struct Adjacency
  {
    std::once_flag is_known;
    Alpha_complexes::internal::Buffer<Index> partner;
  };

  std::shared_ptr<Adjacency> m_adjacency = std::make_shared<Adjacency>();
  Alpha_complexes::internal::Point_table m_input;
  std::size_t m_width;
  Alpha_complexes::internal::Buffer<Index> m_vertices;
  Alpha_build_statistics m_statistics;
};

} // namespace CGAL

#endif // CGAL_DELAUNAY_CELLS_D_H

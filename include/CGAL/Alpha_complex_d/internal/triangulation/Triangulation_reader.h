// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_TRIANGULATION_READER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_TRIANGULATION_READER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Affine_hull.h>
#include <CGAL/Alpha_complex_d/internal/points/Input.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Candidates.h>

#include <unordered_map>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

template <class Triangulation, class = void>
inline constexpr bool is_triangulation_d = false;
template <class Triangulation>
inline constexpr bool is_triangulation_d<Triangulation, std::void_t<typename Triangulation::Full_cell>> =
    true;

template <class Triangulation, class = void>
inline constexpr bool is_triangulation_3 = false;
template <class Triangulation>
inline constexpr bool is_triangulation_3<Triangulation, std::void_t<typename Triangulation::Cell_handle>> =
    true;

// Copies the finite vertices and cells of a CGAL triangulation in 2D, 3D or dD, and checks that it is
// regular. Its type cannot tell: a constrained triangulation may be, and a Delaunay triangulation over an
// inexact kernel may not.
template <class Triangulation>
class Triangulation_reader
{
  using Vertex = typename Triangulation::Vertex;
  using Point = std::decay_t<decltype(std::declval<const Vertex&>().point())>;

public:
  explicit Triangulation_reader(const Triangulation& triangulation) : m_triangulation(triangulation) {}

  // The vertices are numbered in the order of their iterator.
  Candidates read()
  {
    Candidates candidates;
    const auto traits = reading_traits<Point>(m_triangulation.geom_traits());
    Table_writer writer(traits);
    m_row.reserve(m_triangulation.number_of_vertices());
    for(auto v = m_triangulation.finite_vertices_begin(); v != m_triangulation.finite_vertices_end(); ++v) {
      candidates.input_index.push_back(static_cast<Index>(m_row.size()));
      m_row.emplace(&*v, candidates.input_index.back());
      writer.push_back(v->point());
    }
    candidates.points = writer.take();
    if(m_row.empty())
      return candidates;
    if(dimension() > max_simplex_dimension)
      throw std::length_error("the triangulation has more than " + std::to_string(max_simplex_dimension) +
                              " dimensions");
    candidates.simplices.resize(dimension() + 1);
    const Affine_hull hull = affine_hull(candidates.points, dimension() + 1);
    require_regular(hull.dimension() == dimension());
    candidates.simplices.back() =
        dimension() == 0
            ? Buffer<Index>(1, 0)
            : with_tuned_dimension<dynamic>(candidates.points.dimension(), dimension(), [&](auto d) {
                return cells(Power_predicates<d>(candidates.points, hull.axes));
              });
    return candidates;
  }

private:
  int dimension() const
  {
    if constexpr(is_triangulation_d<Triangulation>)
      return m_triangulation.current_dimension();
    else
      return m_triangulation.dimension();
  }

  static void require_regular(bool condition)
  {
    if(!condition)
      throw std::invalid_argument(
          "the triangulation is not a Delaunay or regular triangulation of its vertices");
  }

  // In a degenerate dimension the data structure's cells have fewer vertices, and only raw access sees them.
  template <class Predicates>
  Buffer<Index> cells(const Predicates& predicates) const
  {
    const auto& tds = m_triangulation.tds();
    if constexpr(is_triangulation_d<Triangulation>)
      return finite_cells(tds.full_cells_begin(), tds.full_cells_end(), predicates);
    else if constexpr(is_triangulation_3<Triangulation>)
      return finite_cells(tds.raw_cells_begin(), tds.raw_cells_end(), predicates);
    else
      return finite_cells(tds.faces().begin(), tds.faces().end(), predicates);
  }

  // `no_index` for the infinite vertex.
  template <class Handle>
  Index row_of(const Handle& vertex) const
  {
    const auto row = m_row.find(&*vertex);
    return row == m_row.end() ? no_index : row->second;
  }

  // The vertex of neighbour i that `cell` lacks.
  template <class Cell>
  Index mirror_row(const Cell& cell, int i) const
  {
    const auto neighbor = cell.neighbor(i);
    int l = 0;
    while(l < dimension() && &*neighbor->neighbor(l) != &cell)
      ++l;
    return row_of(neighbor->vertex(l));
  }

  template <class Iterator, class Predicates>
  Buffer<Index> finite_cells(Iterator cell, Iterator end, const Predicates& predicates) const
  {
    Buffer<Index> result;
    const int width = dimension() + 1;
    for(Simplex_array<Index> rows; cell != end; ++cell) {
      for(int i = 0; i < width; ++i)
        rows[i] = row_of(cell->vertex(i));
      const auto infinite =
          static_cast<int>(std::find(rows.data(), rows.data() + width, no_index) - rows.data());
      if(infinite < width) {
        rows[infinite] = mirror_row(*cell, infinite);
        require_regular(rows[infinite] != no_index && is_convex_at(*cell, rows.data(), infinite, predicates));
      } else {
        require_regular(is_regular_at(*cell, rows.data(), predicates));
        result.insert(result.end(), rows.data(), rows.data() + width);
      }
    }
    return result;
  }

  // Each neighbour lies beyond its facet, and not in conflict. Ties may be broken in any way.
  template <class Cell, class Predicates>
  bool is_regular_at(const Cell& cell, const Index* rows, const Predicates& predicates) const
  {
    const Sign orientation = predicates.orientation(rows);
    bool is_regular = orientation != ZERO;
    for(int i = 0; i <= dimension() && is_regular; ++i)
      if(std::less<const Cell*>()(&cell, &*cell.neighbor(i)))
        if(const Index q = mirror_row(cell, i); q != no_index)
          is_regular = predicates.orientation_with(rows, i, q) == -orientation &&
                       predicates.power_side(rows, q) != orientation;
    return is_regular;
  }

  // `rows` are those of the finite cell behind the hull facet opposite `infinite`.
  template <class Cell, class Predicates>
  bool is_convex_at(const Cell& cell, const Index* rows, int infinite, const Predicates& predicates) const
  {
    const Sign outside = -predicates.orientation(rows);
    for(int i = 0; i <= dimension(); ++i)
      if(const Index q = i == infinite ? no_index : mirror_row(cell, i);
         q != no_index && predicates.orientation_with(rows, infinite, q) == outside)
        return false;
    return true;
  }

  const Triangulation& m_triangulation;
  std::unordered_map<const Vertex*, Index> m_row;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_TRIANGULATION_READER_H

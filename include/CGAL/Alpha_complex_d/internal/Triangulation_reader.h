// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_READER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_READER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Input.h>
#include <CGAL/Alpha_complex_d/internal/assemble_complex.h>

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

// Copies the finite vertices and cells of a CGAL triangulation in 2D, 3D or dD.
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
    const Alpha_complex_traits_d<Point> traits;
    Table_writer<Alpha_complex_traits_d<Point>> writer(traits);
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
    candidates.simplices.back() = dimension() == 0 ? Buffer<Index>(1, 0) : cells();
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

  // In a degenerate dimension the data structure's cells have fewer vertices, and only raw access sees them.
  Buffer<Index> cells() const
  {
    const auto& tds = m_triangulation.tds();
    if constexpr(is_triangulation_d<Triangulation>)
      return finite_cells(tds.full_cells_begin(), tds.full_cells_end());
    else if constexpr(is_triangulation_3<Triangulation>)
      return finite_cells(tds.raw_cells_begin(), tds.raw_cells_end());
    else
      return finite_cells(tds.faces().begin(), tds.faces().end());
  }

  template <class Iterator>
  Buffer<Index> finite_cells(Iterator cell, Iterator end) const
  {
    Buffer<Index> result;
    for(; cell != end; ++cell) {
      const std::size_t start = result.size();
      for(int i = 0; i <= dimension(); ++i) {
        const auto row = m_row.find(&*cell->vertex(i));
        if(row == m_row.end()) {
          result.resize(start);
          break;
        }
        result.push_back(row->second);
      }
    }
    return result;
  }

  const Triangulation& m_triangulation;
  std::unordered_map<const Vertex*, Index> m_row;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_READER_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_UNFOLDED_COMPLEX_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_UNFOLDED_COMPLEX_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_data.h>

#include <map>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A finite, non-periodic complex made of translates of a periodic complex's simplices, with their faces. It
// also serves as the source for a Shape_builder, at an alpha where all of it is present. A vertex's input
// index is its position here.
class Unfolded_complex
{
public:
  explicit Unfolded_complex(const Periodic_data& data)
      : m_data(data), m_quotient(data.quotient), m_unmoved(data.quotient.size(), no_index),
        m_mover(data.cell.lattice())
  {}

  // Adds simplex s moved by `shift`, with its faces, unless it is there. Returns its position.
  Index add(Index s, Shift shift)
  {
    Index& known = shift == 0 ? m_unmoved[s] : m_moved.try_emplace({s, shift}, no_index).first->second;
    if(known != no_index)
      return known;
    const int k = m_quotient.dimension(s);
    std::array<Index, 4> facets = {};
    for(int i = 0; i <= k && k > 0; ++i)
      facets[i] = add(m_quotient.boundary(s).begin()[i], shift + m_data.facet_shift(s, i));
    check_number_of_cells(m_cells.size() + 1);
    m_cells.push_back({shift, s, k, facets});
    return known = static_cast<Index>(m_cells.size() - 1);
  }

  Index simplex(Index c) const { return m_cells[c].simplex; }
  Shift shift(Index c) const { return m_cells[c].shift; }

  Index size() const { return static_cast<Index>(m_cells.size()); }
  int dimension(Index c) const { return m_cells[c].dimension; }
  Span<Index> boundary(Index c) const
  {
    return {m_cells[c].facets.data(), std::size_t(dimension(c) > 0 ? dimension(c) + 1 : 0)};
  }

  const Unfolded_complex& complex() const { return *this; }
  int ambient_dimension() const { return m_data.cell.lattice().dimension(); }
  Index surely_present() const { return size(); }
  Index possibly_present() const { return size(); }
  static bool is_present_alone(Index /*c*/) { return true; }
  static Index input_index(Index vertex) { return vertex; }

  std::vector<Exact_number> place(Index vertex) const
  {
    std::vector<Exact_number> row = data_of(m_quotient).points.row(m_quotient.vertices(simplex(vertex))[0]);
    m_mover.move(row, shift(vertex));
    return row;
  }

private:
  struct Cell
  {
    Shift shift;
    Index simplex;
    int dimension;
    std::array<Index, 4> facets;
  };

  const Periodic_data& m_data;
  const Alpha_complex_d& m_quotient;
  std::vector<Cell> m_cells;
  std::vector<Index> m_unmoved; // by simplex
  std::map<std::pair<Index, Shift>, Index> m_moved;
  mutable Row_mover m_mover;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_UNFOLDED_COMPLEX_H

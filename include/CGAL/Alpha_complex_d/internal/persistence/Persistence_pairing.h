// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_PERSISTENCE_PAIRING_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_PERSISTENCE_PAIRING_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/Phat_matrix.h>
#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>

#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The persistence pairs of the cells up to a dimension, in a model of FilteredCellComplex.
//
// Two dimensions need no matrix. Edges pair with vertices by union-find. Top cells pair with their facets
// by union-find on the dual graph, read backwards, if no facet has three cofacets. PHAT reduces the rest,
// less the columns that are known to vanish and the rows that are known not to be pivots.
template <class Complex>
class Persistence_pairing
{
public:
  Persistence_pairing(const Complex& complex, int max_dimension, const Execution& execution)
      : m_complex(complex), m_execution(execution)
  {
    if(complex.size() >= no_index)
      throw std::length_error("the complex has more than 2^32 - 2 cells");
    m_partner.assign(complex.size(), no_index);
    m_dimension.resize(complex.size());
    for(Index c = 0; c < size(); ++c) {
      const int k = complex.dimension(c);
      if(k < 0 || k > 126)
        throw std::invalid_argument("the dimension of a cell must lie between 0 and 126");
      m_dimension[c] = static_cast<std::uint8_t>(k);
      m_top = (std::max)(m_top, (std::min)(k, max_dimension));
    }
    const int lowest = m_top >= 1 && pair_edges() ? 2 : 1;
    const int highest = m_top >= lowest && pair_top_cells() ? m_top - 1 : m_top;
    if(lowest <= highest)
      reduce(lowest, highest);
  }

  Index size() const { return static_cast<Index>(m_partner.size()); }
  int dimension(Index c) const { return m_dimension[c]; }

  // The cell that c is paired with, or `no_index`.
  Index partner(Index c) const { return m_partner[c]; }

private:
  void pair(Index birth, Index death)
  {
    m_partner[birth] = death;
    m_partner[death] = birth;
  }

  template <class Function>
  void for_each_facet(Index c, const Function& f) const
  {
    for(const auto facet : m_complex.boundary(c)) {
      if(std::size_t(facet) >= c || dimension(static_cast<Index>(facet)) + 1 != dimension(c))
        throw std::invalid_argument("a facet must have one dimension less than its cell, and come before it");
      f(static_cast<Index>(facet));
    }
  }

  // Fails, and leaves correct pairs only, if an edge has other than two ends.
  bool pair_edges()
  {
    Union_find components(size());
    std::vector<Index> ends;
    for(Index c = 0; c < size(); ++c) {
      m_execution.tick("pairing edges", c, size(), 65536);
      if(dimension(c) != 1)
        continue;
      ends.clear();
      for_each_facet(c, [&](Index v) { ends.push_back(components.find(v)); });
      if(ends.size() != 2) {
        std::fill(m_partner.begin(), m_partner.end(), no_index);
        return false;
      }
      const auto [elder, younger] = std::minmax(ends[0], ends[1]);
      if(elder != younger) {
        components.attach(younger, elder);
        pair(younger, c);
      }
    }
    return true;
  }

  bool pair_top_cells()
  {
    // A missing cofacet is the outside, which counts as the last cell of all.
    const Index outside = size();
    Buffer<std::array<Index, 2>> sides(size(), {outside, outside});
    bool is_graph = true;
    for(Index c = 0; c < size() && is_graph; ++c) {
      m_execution.tick("pairing top cells", c, 2 * std::size_t(size()), 65536);
      if(dimension(c) == m_top)
        for_each_facet(c, [&](Index facet) {
          is_graph &= sides[facet][1] == outside;
          sides[facet] = {c, sides[facet][0]};
        });
    }
    if(!is_graph)
      return false;

    Union_find voids(std::size_t(size()) + 1);
    for(Index c = size(); c-- > 0;) {
      m_execution.tick("pairing top cells", 2 * std::size_t(size()) - c, 2 * std::size_t(size()), 65536);
      if(dimension(c) + 1 != m_top)
        continue;
      const Index a = voids.find(sides[c][0]), b = voids.find(sides[c][1]);
      if(a != b) {
        voids.attach((std::min)(a, b), (std::max)(a, b));
        pair(c, (std::min)(a, b));
      }
    }
    return true;
  }

  void reduce(int lowest, int highest)
  {
    std::vector<Index> cells, rows;
    Buffer<Index> number(size(), no_index);
    for(Index c = 0; c < size(); ++c)
      if(dimension(c) >= lowest - 1 && dimension(c) <= highest && m_partner[c] == no_index) {
        number[c] = static_cast<Index>(cells.size());
        cells.push_back(c);
      }

    Phat_matrix matrix;
    matrix.columns().start(static_cast<Index>(cells.size()), m_execution);
    for(const Index c : cells) {
      m_execution.tick("filling the matrix", number[c], cells.size(), 65536);
      rows.clear();
      if(dimension(c) >= lowest)
        for_each_facet(c, [&](Index facet) {
          if(number[facet] != no_index)
            rows.push_back(number[facet]);
        });
      matrix.columns().push_back(dimension(c) - lowest + 1, rows);
    }
    release(number);
    matrix.reduce();
    for(Index column = 0; column < cells.size(); ++column)
      if(!matrix.columns().column(column).empty())
        pair(cells[matrix.columns().column(column).back()], cells[column]);
  }

  const Complex& m_complex;
  const Execution& m_execution;
  int m_top = 0;
  Buffer<std::uint8_t> m_dimension;
  Buffer<Index> m_partner;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_PERSISTENCE_PAIRING_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_GRADED_COMPLEX_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_GRADED_COMPLEX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Persistence_pairing.h>

#include <numeric>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A model of FilteredCellComplex up to a dimension, as Persistence_pairing reads it. The simplices of an
// Alpha_complex_d keep the numbers by which they are stored; other cells are numbered by their ranks.
template <class Complex>
class Graded_complex
{
  static constexpr bool is_stored = std::is_same_v<Complex, Alpha_complex_d>;

public:
  Graded_complex(const Complex& complex, int max_dimension, const Execution& execution)
      : m_complex(complex), m_execution(execution)
  {
    if(complex.size() >= no_index)
      throw std::length_error("the complex has more than 2^32 - 2 cells");
    if constexpr(is_stored)
      rank_stored_simplices(max_dimension);
    else
      rank_cells(max_dimension);
  }

  Index position(int k, Index rank) const { return m_positions[k][rank]; }

  int top_dimension() const { return static_cast<int>(m_positions.size()) - 1; }
  Span<Index> ranks(int k) const { return {m_ranks[is_stored ? k : 0].data(), present(k)}; }
  Index present(int k) const { return static_cast<Index>(m_positions[k].size()); }

  Index number([[maybe_unused]] int k, Index rank) const
  {
    if constexpr(is_stored)
      return data_of(m_complex).order.rank(position(k, rank), k);
    else
      return rank;
  }

  auto facet_lister(int k) const
  {
    if constexpr(is_stored)
      return [facets = data_of(m_complex).levels[k].facets.data(), width = std::size_t(k) + 1](Index c) {
        return Span<Index>(facets + c * width, width);
      };
    else
      return [this, k, facets = std::vector<Index>()](Index c) mutable {
        facets.clear();
        for(const auto facet : m_complex.boundary(position(k, c))) {
          if(std::size_t(facet) >= position(k, c) || m_dimensions[facet] + 1 != k)
            throw std::invalid_argument(
                "a facet must have one dimension less than its cell, and come before it");
          facets.push_back(m_numbers[facet]);
        }
        return Span<Index>(facets.data(), facets.size());
      };
  }

  void forget(int /*k*/) const {}

  Buffer<Link> take_ends() const
  {
    Buffer<Link> ends(present(1));
    auto facets_of = facet_lister(1);
    for(Index c = 0; c < ends.size(); ++c) {
      m_execution.tick("pairing", c, ends.size(), 65536);
      const Span<Index> facets = facets_of(c);
      if(facets.size() != 2)
        return {};
      ends[c] = {facets[0], facets[1]};
    }
    return ends;
  }

  Buffer<Link> take_sides() const
  {
    const int top = top_dimension();
    Buffer<Link> sides(present(top - 1), {no_index, no_index});
    auto facets_of = facet_lister(top);
    for(Index c = 0; c < present(top); ++c) {
      m_execution.tick("pairing", c, present(top), 65536);
      for(const Index facet : facets_of(c)) {
        if(sides[facet][1] != no_index)
          return {};
        sides[facet] = {c, sides[facet][0]};
      }
    }
    return sides;
  }

private:
  void rank_stored_simplices(int max_dimension)
  {
    const Filtration_order& order = data_of(m_complex).order;
    const int top = (std::min)(order.top_dimension(), max_dimension);
    for(int k = 0; k <= top; ++k) {
      m_positions.emplace_back(order.count(k));
      m_ranks.emplace_back(order.count(k));
    }
    Simplex_array<Index> next = {};
    for(Index s = 0; s < order.size(); ++s) {
      m_execution.tick("pairing", s, order.size(), 65536);
      if(const int k = order.dimension(s); k <= top) {
        m_positions[k][next[k]] = s;
        m_ranks[k][order.rank(s, k)] = next[k]++;
      }
    }
  }

  void rank_cells(int max_dimension)
  {
    m_dimensions.resize(m_complex.size());
    m_numbers.resize(m_complex.size());
    std::size_t most = 0;
    for(Index c = 0; c < m_numbers.size(); ++c) {
      const int k = m_complex.dimension(c);
      if(k < 0 || k > 126)
        throw std::invalid_argument("the dimension of a cell must lie between 0 and 126");
      m_dimensions[c] = static_cast<std::uint8_t>(k);
      if(k > max_dimension)
        continue;
      if(k > top_dimension())
        m_positions.resize(k + 1);
      m_numbers[c] = present(k);
      m_positions[k].push_back(c);
      most = (std::max)(most, m_positions[k].size());
    }
    m_ranks.emplace_back(most);
    std::iota(m_ranks[0].begin(), m_ranks[0].end(), Index(0));
  }

  const Complex& m_complex;
  const Execution& m_execution;
  std::vector<Buffer<Index>> m_positions; // by dimension and rank
  std::vector<Buffer<Index>> m_ranks;     // by dimension and number; one serves all if they are equal
  Buffer<Index> m_numbers;                // by position, unless the complex stores them
  Buffer<std::uint8_t> m_dimensions;      // likewise
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_GRADED_COMPLEX_H

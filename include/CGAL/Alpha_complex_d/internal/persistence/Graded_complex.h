// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_GRADED_COMPLEX_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_GRADED_COMPLEX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Cell_levels.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Persistence_pairing.h>

#include <numeric>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Adapts a model of FilteredCellComplex, up to a dimension, to the interface that Persistence_pairing reads.
template <class Complex>
class Graded_complex
{
  static constexpr bool is_in_order = Cell_levels<Complex>::is_in_order;

public:
  Graded_complex(const Complex& complex, int max_dimension, const Execution& execution)
      : m_levels(complex, max_dimension), m_execution(execution)
  {
    if constexpr(is_in_order) {
      Index most = 0;
      for(int k = 0; k <= top_dimension(); ++k)
        most = (std::max)(most, m_levels.count(k));
      m_ranks.emplace_back(most);
      std::iota(m_ranks[0].begin(), m_ranks[0].end(), Index(0));
    } else {
      rank_simplices(data_of(complex).order);
    }
  }

  Index position(int k, Index rank) const
  {
    return is_in_order ? m_levels.position(k, rank) : m_positions[k][rank];
  }

  int top_dimension() const { return m_levels.top_dimension(); }
  Span<Index> ranks(int k) const { return {m_ranks[is_in_order ? 0 : k].data(), m_levels.count(k)}; }
  Index present(int k) const { return m_levels.count(k); }
  Index number(int k, Index rank) const { return is_in_order ? rank : m_levels.number(k, position(k, rank)); }
  auto facet_lister(int k) const { return m_levels.facet_lister(k); }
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
  void rank_simplices(const Filtration_order& order)
  {
    for(int k = 0; k <= top_dimension(); ++k) {
      m_positions.emplace_back(order.count(k));
      m_ranks.emplace_back(order.count(k));
    }
    Simplex_array<Index> next = {};
    for(Index s = 0; s < order.size(); ++s) {
      m_execution.tick("pairing", s, order.size(), 65536);
      if(const int k = order.dimension(s); k <= top_dimension()) {
        m_positions[k][next[k]] = s;
        m_ranks[k][order.rank(s, k)] = next[k]++;
      }
    }
  }

  Cell_levels<Complex> m_levels;
  const Execution& m_execution;
  std::vector<Buffer<Index>> m_ranks;     // by dimension and number; one serves all if they are in order
  std::vector<Buffer<Index>> m_positions; // by dimension and rank, if they are not
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_GRADED_COMPLEX_H

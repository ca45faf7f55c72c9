// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MORSE_COMPLEX_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MORSE_COMPLEX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Filtration_order.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Face_table.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Persistence_pairing.h>
#include <CGAL/Alpha_complex_d/internal/points/Row_copies.h>

#include <algorithm>
#include <memory>
#include <unordered_map>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The critical simplices of an alpha complex, as Persistence_pairing reads them. Morse_builder explains them.
// Those past the alpha limit have the value infinity.
class Morse_complex
{
public:
  // The tag of a simplex in a table is one of these:
  //   a point v, if the simplex cancels against its join with v;
  //   the number of points plus the simplex's number, if it is critical;
  //   `vanishes`, if it cancels against a facet.
  static constexpr Index vanishes = no_index - 1;

  struct Level
  {
    Buffer<Index> vertices; // in descending order; only where the pairing needs a matrix
    Buffer<double> values;  // until they are sorted
    std::unique_ptr<Face_table> table;
    Filtration_order order;
  };

  Index points = 0;
  std::shared_ptr<const Row_copies> copies; // in periodic space
  std::vector<Level> levels;
  Buffer<Link> ends, sides;

  void sort(const Execution& execution)
  {
    for(Level& level : levels) {
      std::vector<Buffer<double>> values;
      values.push_back(std::move(level.values));
      level.order = Filtration_order(std::move(values), {}, execution);
    }
  }

  double value(int k, Index rank) const { return levels[k].order.values()[rank]; }

  int top_dimension() const { return static_cast<int>(levels.size()) - 1; }
  Span<Index> ranks(int k) const { return {levels[k].order.positions(0), levels[k].order.size()}; }
  Index number(int k, Index rank) const { return levels[k].order.rank(rank, 0); }

  Index present(int k) const
  {
    const Buffer<double>& values = levels[k].order.values();
    return static_cast<Index>(std::lower_bound(values.begin(), values.end(), infinity) - values.begin());
  }

  Buffer<Link> take_ends() { return std::move(ends); }
  Buffer<Link> take_sides() { return std::move(sides); }

  // Computes the Morse boundary of a critical simplex by following gradient paths to critical facets: a facet
  // that cancels against its join with v is replaced by the other facets of that join.
  class Facet_lister
  {
  public:
    Facet_lister(const Morse_complex& complex, int k)
        : m_vertices(complex.levels[k].vertices.data()), m_table(complex.levels[k - 1].table.get()),
          m_copies(complex.copies.get()), m_first_copy(first_copy(m_copies)), m_points(complex.points),
          m_k(k - 1)
    {}

    Span<Index> operator()(Index c)
    {
      const Index* const simplex = m_vertices + std::size_t(c) * (m_k + 2);
      if(!with_constant<1, 2>(m_k, [&](auto k) { return follow_paths<k>(simplex); }))
        follow_in_order(simplex);
      return {m_found.data(), m_size};
    }

  private:
    static constexpr std::size_t most_steps = 512;

    template <int K>
    const Index* find(const Simplex_array<Index, K>& simplex) const
    {
      if(simplex[0] < m_first_copy)
        return m_table->find<K>(simplex.data());
      // A copy of its own lets the usual simplex stay in registers.
      Simplex_array<Index, K> at_home = simplex;
      Index none = no_index;
      m_copies->bring_home(at_home.data(), fixed_or<K>(m_k) + 1, none);
      return m_table->find<K>(at_home.data());
    }

    // Calls `f` with the record of each facet of the simplex.
    template <int K, class Function>
    void for_facets(const Index* simplex, const Function& f) const
    {
      const int k = fixed_or<K>(m_k);
      for(int skip = 0; skip <= k + 1; ++skip) {
        Simplex_array<Index, K> facet;
        for(int i = 0; i <= k; ++i)
          facet[i] = simplex[i + int(i >= skip)];
        f(find<K>(facet));
      }
    }

    // Calls `f` with the record of each facet that replaces the simplex of `record`.
    template <int K, class Function>
    void for_successors(const Index* record, const Function& f) const
    {
      const int k = fixed_or<K>(m_k);
      for(int skip = 0; skip <= k; ++skip) {
        Simplex_array<Index, K> facet;
        Index apex = record[k + 1];
        for(int i = 0; i < k; ++i) {
          const Index v = record[i + int(i >= skip)];
          facet[i] = v > apex ? v : apex;
          apex ^= v ^ facet[i];
        }
        facet[k] = apex;
        f(find<K>(facet));
      }
    }

    // Follows each gradient path on its own, and returns false if they are long or many.
    template <int K>
    bool follow_paths(const Index* simplex)
    {
      const int k = fixed_or<K>(m_k);
      Index* const found = room(m_found, (most_steps + 2) * (k + 2));
      const Index** const open = room(m_open, (most_steps + 2) * (k + 2));
      std::size_t size = 0, end = 0;
      const auto reach = [&](const Index* record) {
        const Index tag = record[k + 1];
        open[end] = record;
        end += std::size_t(tag < m_points);
        found[size] = tag - m_points;
        size += std::size_t(tag - m_points < vanishes - m_points);
      };
      for_facets<K>(simplex, reach);
      std::size_t next = 0;
      for(; next < end && next < most_steps; ++next)
        for_successors<K>(open[next], reach);
      m_size = size;
      return next == end;
    }

    // Follows the gradient paths in topological order, since they can merge and part again. This visits each
    // simplex once, when all paths to it have been counted.
    CGAL_ALPHA_COMPLEX_COLD void follow_in_order(const Index* simplex)
    {
      struct Arrivals
      {
        Index expected = 0;
        bool is_odd = false;
      };
      std::unordered_map<const Index*, Arrivals> arrivals;
      std::vector<const Index*> open;
      const auto expect = [&](const Index* record) {
        if(arrivals[record].expected++ == 0 && record[m_k + 1] < m_points)
          open.push_back(record);
      };
      for_facets<dynamic>(simplex, expect);
      for(std::size_t next = 0; next < open.size();)
        for_successors<dynamic>(open[next++], expect);

      open.clear();
      m_size = 0;
      Index* const found = room(m_found, arrivals.size());
      bool is_odd = true;
      const auto arrive = [&](const Index* record) {
        Arrivals& here = arrivals[record];
        here.is_odd ^= is_odd;
        if(--here.expected > 0)
          return;
        if(const Index tag = record[m_k + 1]; tag < m_points)
          open.push_back(record);
        else if(tag < vanishes && here.is_odd)
          found[m_size++] = tag - m_points;
      };
      for_facets<dynamic>(simplex, arrive);
      for(std::size_t next = 0; next < open.size();) {
        is_odd = arrivals[open[next]].is_odd;
        for_successors<dynamic>(open[next++], arrive);
      }
    }

    const Index* m_vertices;
    const Face_table* m_table;
    const Row_copies* m_copies;
    Index m_first_copy, m_points;
    int m_k; // of the facets
    Buffer<Index> m_found;
    std::size_t m_size = 0;
    Buffer<const Index*> m_open;
  };

  Facet_lister facet_lister(int k) const { return {*this, k}; }

  void forget(int k)
  {
    release(levels[k].vertices);
    levels[k - 1].table.reset();
  }
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MORSE_COMPLEX_H

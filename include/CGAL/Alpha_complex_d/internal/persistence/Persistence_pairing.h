// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_PERSISTENCE_PAIRING_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_PERSISTENCE_PAIRING_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/Column_reduction.h>
#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>

#include <array>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The two vertices of an edge, or the two top cells beside a facet. `no_index` is the outside.
using Link = std::array<Index, 2>;

// The persistence pairs of a filtered chain complex over Z/2.
//
// Two dimensions need no matrix. Edges pair with vertices by union-find. Top cells pair with their facets
// by union-find on the dual graph, read backwards, if no facet has three cofacets. The rest is reduced,
// less the columns that are known to vanish and the rows that are known not to be pivots.
//
// Within its dimension, a cell has a number, which should follow space, and a rank in the filtration.
// `Cells` gives
//   top_dimension(); ranks(k), by number; number(k, rank);
//   present(k), the rank from which cells never enter, and so end no bar;
//   take_ends() and take_sides(), the Links by number, or none if they make no graph;
//   facet_lister(k), for one thread, which maps a cell's number to the span of its facets' numbers;
//   forget(k), a hint that those facets are not needed again.
class Persistence_pairing
{
public:
  // What `death` gives for a cell that starts no bar.
  static constexpr Index ends_a_bar = no_index - 1;

  template <class Cells>
  Persistence_pairing(Cells& cells, const Execution& execution) : m_deaths(cells.top_dimension() + 1)
  {
    const int top = cells.top_dimension();
    for(int k = 0; k <= top; ++k) {
      m_deaths[k].resize(cells.ranks(k).size());
      execution.for_all("pairing", count(k), [&](Index rank) { m_deaths[k][rank] = no_index; });
    }
    if(top < 1)
      return;

    std::array<Graph, 2> graphs;
    graphs[0] = Graph(cells.take_ends(), cells.ranks(1), cells.ranks(0), false, execution);
    if(top >= 2)
      graphs[1] = Graph(cells.take_sides(), cells.ranks(top - 1), cells.ranks(top), true, execution);
    execution.for_each(2, [&](std::size_t i) { graphs[i].sweep(execution); });
    graphs[0].for_each_merger(execution, [&](Index edge, Index vertex) { pair(0, vertex, edge); });
    graphs[1].for_each_merger(execution, [&](Index facet, Index cell) { pair(top - 1, facet, cell); });

    const int lowest = graphs[0].is_empty() ? 1 : 2, highest = graphs[1].is_empty() ? top : top - 1;
    graphs = {};
    for(int k = highest; k >= lowest; --k)
      reduce(cells, k, execution);
  }

  int top_dimension() const { return static_cast<int>(m_deaths.size()) - 1; }
  Index count(int k) const { return static_cast<Index>(m_deaths[k].size()); }

  // The rank of the cell one dimension up that ends this one's bar, or `no_index`, or `ends_a_bar`.
  Index death(int k, Index rank) const { return m_deaths[k][rank]; }

private:
  // The graph of a union-find pass: links in the order in which they come, between nodes that are numbered
  // from the eldest. In the dual graph, which is read backwards, the eldest is the outside.
  class Graph
  {
  public:
    Graph() = default;

    Graph(const Buffer<Link>& links, Span<Index> link_ranks, Span<Index> node_ranks, bool is_backwards,
          const Execution& execution)
        : m_links(links.size()), m_nodes(static_cast<Index>(node_ranks.size())), m_is_backwards(is_backwards)
    {
      const auto node = [&](Index cell) { return cell == no_index ? 0 : turned(node_ranks[cell], m_nodes); };
      execution.for_all("pairing", links.size(), [&](Index l) {
        m_links[turned(link_ranks[l], last_link())] = {node(links[l][0]), node(links[l][1])};
      });
    }

    bool is_empty() const { return m_links.empty(); }

    // Runs union-find with the elder rule, and leaves in each link the node that dies there, or `no_index`.
    void sweep(const Execution& execution)
    {
      Union_find sets(std::size_t(m_nodes) + 1);
      for(std::size_t l = 0; l < m_links.size(); ++l) {
        execution.tick("pairing", l, m_links.size(), 65536);
        for(int i = 0; i < 2 && l + 16 < m_links.size(); ++i) {
          sets.expect(m_links[l + 16][i]);
          sets.expect_soon(m_links[l + 8][i]);
        }
        const Index a = sets.find(m_links[l][0]), b = sets.find(m_links[l][1]);
        const Index elder = a < b ? a : b, younger = a ^ b ^ elder;
        sets.attach(younger, elder);
        m_links[l][0] = younger | (0 - Index(a == b));
      }
    }

    // Calls `f` with the ranks of a link and of the node that dies there.
    template <class Function>
    void for_each_merger(const Execution& execution, const Function& f) const
    {
      execution.for_all("pairing", m_links.size(), [&](Index l) {
        if(m_links[l][0] != no_index)
          f(turned(l, last_link()), turned(m_links[l][0], m_nodes));
      });
    }

  private:
    Index last_link() const { return static_cast<Index>(m_links.size() - 1); }
    Index turned(Index i, Index last) const { return m_is_backwards ? last - i : i; }

    Buffer<Link> m_links;
    Index m_nodes = 0;
    bool m_is_backwards = false;
  };

  void pair(int k, Index birth, Index death)
  {
    m_deaths[k][birth] = death;
    m_deaths[k + 1][death] = ends_a_bar;
  }

  // Flags, by number, the k-cells below rank `present` that have no partner yet. The flags pass through a bit
  // set by rank, which fits the cache.
  Buffer<std::uint8_t> unpaired(int k, Span<Index> ranks, Index present, const Execution& execution) const
  {
    Buffer<std::uint64_t> bits(ranks.size() / 64 + 1);
    execution.for_blocks("reducing", bits.size(), 512, [&](std::size_t word, std::size_t last) {
      for(; word < last; ++word) {
        std::uint64_t set = 0;
        for(std::size_t rank = 64 * word; rank < (std::min)(64 * word + 64, std::size_t(present)); ++rank)
          set |= std::uint64_t(m_deaths[k][rank] == no_index) << (rank % 64);
        bits[word] = set;
      }
    });
    Buffer<std::uint8_t> flags(ranks.size());
    execution.for_all("reducing", ranks.size(),
                      [&](Index c) { flags[c] = (bits[ranks[c] / 64] >> (ranks[c] % 64)) & 1U; });
    return flags;
  }

  template <class Cells>
  void reduce(Cells& cells, int k, const Execution& execution)
  {
    const Span<Index> column_ranks = cells.ranks(k), row_ranks = cells.ranks(k - 1);
    const Buffer<std::uint8_t> is_column = unpaired(k, column_ranks, cells.present(k), execution),
                               is_row = unpaired(k - 1, row_ranks, count(k - 1), execution);
    Column_reduction matrix(row_ranks, execution);
    execution.share("reducing", column_ranks.size(), 8192, [&](Execution::Blocks& blocks) {
      Column_reduction::Worker worker(matrix);
      auto facets_of = cells.facet_lister(k);
      Buffer<Index> scratch;
      for(std::size_t c = 0, last = 0; blocks.next(c, last);)
        for(; c < last; ++c) {
          if(is_column[c] == 0)
            continue;
          const Span<Index> facets = facets_of(static_cast<Index>(c));
          Index* const rows = room(scratch, facets.size());
          std::size_t size = 0;
          for(const Index facet : facets) {
            rows[size] = facet;
            size += is_row[facet];
          }
          worker.add(column_ranks[c], {rows, size});
        }
    });
    cells.forget(k);
    matrix.finish([&](Index rank) { return cells.number(k - 1, rank); });
    execution.for_all("reducing", row_ranks.size(), [&](Index row) {
      if(const Index column = matrix.owner(row); column != no_index)
        pair(k - 1, row_ranks[row], column);
    });
  }

  std::vector<Buffer<Index>> m_deaths; // by dimension and rank
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_PERSISTENCE_PAIRING_H

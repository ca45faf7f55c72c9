// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PIECE_REDUCER_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PIECE_REDUCER_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_barcode.h>
#include <CGAL/Alpha_blocks_d/internal/barcode/Chain_piece.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Filtration_order.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Persistence_pairing.h>

#include <functional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Takes all bars out of a piece that no other block can change, and leaves what is needed for the rest.
//
// A pair of cells is *shallow* if no facet of the upper one is younger than the lower one, and no cofacet of
// the lower one is older than the upper one. Adding the boundary of the upper to the other cofacets splits
// the pair off the complex as one bar, and leaves all other bars as they are. Only values matter here, so
// each piece may break ties as suits it.
//
// The usual reduction meets the shallow pairs one after another, and this follows it. But it cannot know the
// cofacets of a shared cell, so those cells are *pinned*. A column that ends in a pinned row stays; and since
// it is older than all columns to come, it pins its other rows too. To pin less, it first lets the columns
// of the same value go ahead.
//
// As in Persistence_pairing, the edges and the top cells need only union-find.
class Piece_reducer
{
public:
  using Bar_sink = std::function<void(const Alpha_barcode::Bar&)>;

  // Bars of length zero are left out.
  Piece_reducer(Chain_piece piece, const Bar_sink& sink, const Execution& execution)
      : m_piece(std::move(piece)), m_levels(m_piece.levels.size()), m_sink(sink), m_execution(execution)
  {
    const int top = static_cast<int>(m_levels.size()) - 1;
    for(int k = 0; k <= top; ++k) {
      std::vector<Buffer<double>> values;
      values.push_back(m_piece.levels[k].values);
      m_levels[k].order = Filtration_order(std::move(values), {}, execution);
      m_levels[k].is_gone.assign(m_piece.levels[k].size(), 0);
    }
    const bool is_top_done = top >= 2 && pair_top_cells(top);
    if(top >= 1)
      pair_edges();
    for(int k = top - int(is_top_done); k >= 2; --k)
      reduce(k);
  }

  // A cell that is left with neither facets nor cofacets is an infinite bar.
  Chain_piece take_rest()
  {
    std::vector<Buffer<Index>> numbers; // by rank; at first, 0 for those that stay
    for(const Level& level : m_levels)
      numbers.emplace_back(level.order.size(), no_index);
    for(std::size_t k = 1; k < m_levels.size(); ++k) {
      std::vector<Link>& entries = m_levels[k].entries;
      entries.erase(std::remove_if(entries.begin(), entries.end(),
                                   [&](const Link& entry) {
                                     return (m_levels[k].is_gone[entry[0]] |
                                             m_levels[k - 1].is_gone[entry[1]]) != 0;
                                   }),
                    entries.end());
      for(const auto& [column, row] : entries)
        numbers[k][column] = numbers[k - 1][row] = 0;
    }
    Chain_piece rest;
    for(std::size_t k = 0; k < m_levels.size(); ++k)
      rest.levels.push_back(rest_of_level(int(k), numbers));
    return rest;
  }

private:
  // The cells of one dimension, by rank.
  struct Level
  {
    double value(Index rank) const { return order.values()[rank]; }
    const Index* ranks() const { return order.positions(0); } // by number

    Filtration_order order;
    Buffer<std::uint8_t> is_gone;
    std::vector<Link> entries; // of the boundaries that stay: a cell, and a facet
  };

  Index count(int k) const { return m_levels[k].order.size(); }

  void pair(int k, Index birth, Index death)
  {
    m_levels[k].is_gone[birth] = m_levels[k + 1].is_gone[death] = 1;
    if(m_levels[k].value(birth) < m_levels[k + 1].value(death))
      m_sink({k, m_levels[k].value(birth), m_levels[k + 1].value(death)});
  }

  // By rank.
  Buffer<std::uint8_t> shared_cells(int k) const
  {
    Buffer<std::uint8_t> is_shared(count(k), 0);
    for(Index c = 0; c < m_piece.levels[k].number_of_shared(); ++c)
      is_shared[m_levels[k].ranks()[c]] = 1;
    return is_shared;
  }

  void pair_edges()
  {
    Buffer<Link> ends(count(1));
    const Index* const ranks = m_levels[0].ranks();
    for(Index c = 0; c < count(1); ++c) {
      const Span<Index> facets = m_piece.levels[1].facets_of(c);
      ends[m_levels[1].ranks()[c]] = facets.empty() ? Link{0, 0} : Link{ranks[facets[0]], ranks[facets[1]]};
    }
    sweep<false>(ends, 1, 0);
  }

  // Fails if some facet has three cofacets.
  bool pair_top_cells(int top)
  {
    Buffer<Link> sides(count(top - 1), {0, 0});
    for(Index c = 0; c < count(top); ++c)
      for(const Index facet : m_piece.levels[top].facets_of(c)) {
        if(sides[facet][1] != 0)
          return false;
        sides[facet] = {count(top) - m_levels[top].ranks()[c], sides[facet][0]};
      }
    Buffer<Link> links(sides.size());
    for(Index c = 0; c < links.size(); ++c)
      links[links.size() - 1 - m_levels[top - 1].ranks()[c]] = sides[c];
    release(sides);
    sweep<true>(links, top - 1, top);
    return true;
  }

  // The links come in their order, between nodes that are numbered from the eldest. Backwards, that is the
  // outside, and the matrix is transposed.
  template <bool Backwards>
  void sweep(const Buffer<Link>& links, int link_dimension, int node_dimension)
  {
    if(count(node_dimension) == 0)
      return;
    Level &of_links = m_levels[link_dimension], &of_nodes = m_levels[node_dimension];
    const auto link_rank = [&](Index l) { return Backwards ? Index(links.size()) - 1 - l : l; };
    const auto node_rank = [&](Index node) { return Backwards ? count(node_dimension) - node : node; };
    const auto is_outside = [](Index node) { return Backwards && node == 0; };
    const Buffer<std::uint8_t> is_shared = shared_cells(link_dimension);
    Buffer<std::uint8_t> is_pinned = shared_cells(node_dimension); // by rank
    Union_find sets(std::size_t(count(node_dimension)) + 1);
    std::vector<Index> waiting;
    const auto keep_waiting = [&] {
      for(const Index l : waiting) {
        const Link roots = {sets.find(links[l][0]), sets.find(links[l][1])};
        for(const Index node : roots)
          if(roots[0] != roots[1] && !is_outside(node)) {
            is_pinned[node_rank(node)] = 1;
            if(Backwards)
              of_nodes.entries.push_back({node_rank(node), link_rank(l)});
            else
              of_links.entries.push_back({link_rank(l), node_rank(node)});
          }
      }
      waiting.clear();
    };

    for(Index l = 0; l < links.size(); ++l) {
      m_execution.tick("pairing", l, links.size(), 65536);
      for(int i = 0; i < 2 && l + 16 < links.size(); ++i) {
        sets.expect(links[l + 16][i]);
        sets.expect_soon(links[l + 8][i]);
      }
      const Index rank = link_rank(l);
      if(!waiting.empty() && of_links.value(rank) != of_links.value(link_rank(waiting[0])))
        keep_waiting();
      const Index a = sets.find(links[l][0]), b = sets.find(links[l][1]);
      if(a == b || of_links.is_gone[rank] != 0)
        continue;
      Index elder = (std::min)(a, b), younger = a ^ b ^ elder;
      if(is_pinned[node_rank(younger)] != 0 && !is_outside(elder) &&
         of_nodes.value(node_rank(elder)) == of_nodes.value(node_rank(younger)))
        std::swap(elder, younger);
      if((is_shared[rank] | is_pinned[node_rank(younger)]) != 0) {
        waiting.push_back(l);
        continue;
      }
      sets.attach(younger, elder);
      pair((std::min)(link_dimension, node_dimension), Backwards ? rank : node_rank(younger),
           Backwards ? node_rank(younger) : rank);
    }
    keep_waiting();
  }

  // Between the cells of dimensions k and k - 1 that are left.
  void reduce(int k)
  {
    if(count(k - 1) == 0)
      return;
    Level& columns = m_levels[k];
    Buffer<Index> store; // a column is its size, and then its rows from the youngest
    const Buffer<std::size_t> starts = load_columns(k, store);
    Buffer<std::size_t> owners(count(k - 1), 0); // by row: where its column is stored
    Buffer<std::uint8_t> is_pinned = shared_cells(k - 1);
    phat::bit_tree_column sum;
    sum.init(phat::index(count(k - 1)));
    const auto add = [&](std::size_t start) {
      for(std::size_t i = 1; i <= store[start]; ++i)
        sum.add_index(store[start + i]);
    };
    // Returns the youngest row that no column owns, or `no_index`.
    const auto next_row = [&] {
      for(; !sum.is_empty();) {
        const auto row = static_cast<Index>(sum.get_max_index());
        if(owners[row] == 0)
          return row;
        add(owners[row]);
      }
      return no_index;
    };
    std::vector<std::pair<Index, std::size_t>> waiting;
    const auto keep_waiting = [&] {
      for(const auto& [column, start] : waiting) {
        add(start);
        for(Index row = 0; (row = next_row()) != no_index; sum.add_index(row)) {
          columns.entries.push_back({column, row});
          is_pinned[row] = 1;
        }
      }
      waiting.clear();
    };

    for(Index column = 0; column < count(k); ++column) {
      m_execution.tick("reducing", column, count(k), 65536);
      if(column + 16 < count(k)) {
        prefetch(&store[starts[column + 16]]);
        prefetch(&owners[store[starts[column + 8] + 1]]);
      }
      std::size_t start = starts[column];
      if(start == 0)
        continue;
      if(!waiting.empty() && columns.value(column) != columns.value(waiting[0].first))
        keep_waiting();
      if(owners[store[start + 1]] != 0) {
        add(start);
        if(next_row() == no_index)
          continue;
        start = store.size();
        store.push_back(0);
        for(; !sum.is_empty(); sum.add_index(store.back()), ++store[start])
          store.push_back(static_cast<Index>(sum.get_max_index()));
      }
      if(const Index row = store[start + 1]; is_pinned[row] != 0) {
        waiting.emplace_back(column, start);
      } else {
        owners[row] = start;
        pair(k - 1, row, column);
      }
    }
    keep_waiting();
  }

  // Returns where each column is stored, by rank; or 0, if it is empty. They are read in the order of space.
  Buffer<std::size_t> load_columns(int k, Buffer<Index>& store) const
  {
    const Chain_piece::Level& cells = m_piece.levels[k];
    const Level &columns = m_levels[k], &rows = m_levels[k - 1];
    Buffer<std::size_t> starts(count(k), 0);
    store.reserve(2 * (cells.facets.size() + cells.size()) + 2);
    store.assign(2, 0);
    Buffer<Index> scratch;
    for(Index c = 0; c < count(k); ++c) {
      const Index rank = columns.ranks()[c];
      if(columns.is_gone[rank] != 0)
        continue;
      Index *const first = room(scratch, cells.facets_of(c).size() + 1), *last = first;
      for(const Index facet : cells.facets_of(c)) {
        *last = rows.ranks()[facet];
        last += 1 - rows.is_gone[*last];
      }
      std::sort(first, last, std::greater<>());
      const std::size_t start = store.size();
      store.push_back(0);
      for(const Index* row = first; row != last; ++row) {
        if(row + 1 != last && row[0] == row[1])
          ++row;
        else
          store.push_back(*row);
      }
      store[start] = static_cast<Index>(store.size() - start - 1);
      starts[rank] = store[start] == 0 ? 0 : start;
    }
    return starts;
  }

  // Numbers the cells that stay, in their old order.
  Chain_piece::Level rest_of_level(int k, std::vector<Buffer<Index>>& numbers) const
  {
    const Chain_piece::Level& cells = m_piece.levels[k];
    const Level& level = m_levels[k];
    Chain_piece::Level rest;
    for(Index c = 0; c < cells.size(); ++c) {
      const Index rank = level.ranks()[c];
      const bool is_shared = c < cells.number_of_shared();
      if(numbers[k][rank] != no_index || (is_shared && cells.first_holders[c] != Chain_piece::foreign)) {
        numbers[k][rank] = rest.size();
        rest.values.push_back(cells.values[c]);
        if(is_shared)
          rest.share_as(cells, c);
      } else if(level.is_gone[rank] == 0 && !is_shared) {
        m_sink({k, cells.values[c], infinity});
      }
    }
    check_number_of_cells(level.entries.size());
    rest.starts.assign(std::size_t(rest.size()) + 1, 0);
    for(const Link& entry : level.entries)
      ++rest.starts[numbers[k][entry[0]]];
    std::partial_sum(rest.starts.begin(), rest.starts.end(), rest.starts.begin());
    rest.facets.resize(level.entries.size());
    for(const auto& [column, row] : level.entries)
      rest.facets[--rest.starts[numbers[k][column]]] = numbers[k - 1][row];
    return rest;
  }

  Chain_piece m_piece;
  std::vector<Level> m_levels;
  const Bar_sink& m_sink;
  const Execution& m_execution;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PIECE_REDUCER_H

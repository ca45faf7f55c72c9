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
#include <CGAL/Alpha_blocks_d/internal/barcode/Pinned_matrix.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Filtration_order.h>
#include <CGAL/Alpha_complex_d/internal/persistence/Persistence_pairing.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Reduces a Chain_piece: extracts all bars that no other block can change, and keeps what the rest need.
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
  // Reduces `piece`, and appends to `bars` its bars of non-zero length.
  Piece_reducer(Chain_piece piece, Alpha_barcode::Bars& bars, const Execution& execution)
      : m_piece(std::move(piece)), m_levels(m_piece.levels.size()), m_bars(bars), m_execution(execution)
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

  // Returns the cells that remain. One that has neither facets nor cofacets becomes an infinite bar instead.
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
      m_bars.push_back({k, m_levels[k].value(birth), m_levels[k + 1].value(death)});
  }

  // Flags the shared k-cells, by rank.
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

  // Pairs the top cells by union-find on the dual graph. Returns false if some facet has three cofacets.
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

  // Pairs the edges (`links`) of a graph with its nodes, by union-find and the elder rule. The links come in
  // their order, and nodes are numbered from the eldest. If `Backwards`, node 0 is the outside, and the
  // matrix is transposed.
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

  // Reduces the boundary matrix between the remaining cells of dimensions k and k - 1.
  void reduce(int k)
  {
    if(count(k - 1) == 0)
      return;
    using Column = Pinned_matrix::Column;
    Level& level = m_levels[k];
    Pinned_matrix matrix(shared_cells(k - 1), m_piece.levels[k].facets.size() + count(k));
    const Buffer<Column> columns = load_columns(k, matrix);
    std::vector<std::pair<Index, Column>> waiting;
    const auto keep_waiting = [&] {
      for(const std::pair<Index, Column>& entry : waiting)
        matrix.keep(entry.second, [&](Index row) { level.entries.push_back({entry.first, row}); });
      waiting.clear();
    };

    Buffer<Index> ranks(std::size_t(count(k)) + 1); // of the columns that are not empty
    std::size_t n = 0;
    for(Index rank = 0; rank < count(k); ++rank)
      n += std::size_t(columns[ranks[n] = rank] != Pinned_matrix::empty);
    for(std::size_t i = 0; i < n; ++i) {
      m_execution.tick("reducing", i, n, 4096);
      if(i + 16 < n) {
        matrix.expect(columns[ranks[i + 16]]);
        matrix.expect_soon(columns[ranks[i + 8]]);
      }
      const Index rank = ranks[i];
      if(!waiting.empty() && level.value(rank) != level.value(waiting[0].first))
        keep_waiting();
      const Column column = matrix.reduce(columns[rank]);
      if(column == Pinned_matrix::empty)
        continue;
      if(matrix.try_to_own(column))
        pair(k - 1, matrix.pivot(column), rank);
      else
        waiting.emplace_back(rank, column);
    }
    keep_waiting();
  }

  // Loads the remaining k-cells into `matrix`, reading them in spatial order. Returns their columns by rank.
  Buffer<Pinned_matrix::Column> load_columns(int k, Pinned_matrix& matrix) const
  {
    const Chain_piece::Level& cells = m_piece.levels[k];
    const Level &level = m_levels[k], &below = m_levels[k - 1];
    Buffer<Index> left(std::size_t(count(k)) + 1), row_of(count(k - 1)), scratch;
    std::size_t n = 0;
    for(Index c = 0; c < count(k); ++c)
      n += 1U - level.is_gone[level.ranks()[left[n] = c]];
    for(Index c = 0; c < count(k - 1); ++c)
      row_of[c] = below.ranks()[c] | (0 - Index(below.is_gone[below.ranks()[c]]));
    Buffer<Pinned_matrix::Column> columns(count(k), Pinned_matrix::empty);
    for(const Index c : Span<Index>(left.data(), n)) {
      Index* const rows = room(scratch, cells.facets_of(c).size() + 1);
      std::size_t size = 0;
      for(const Index facet : cells.facets_of(c)) {
        rows[size] = row_of[facet];
        size += std::size_t(row_of[facet] != no_index);
      }
      columns[level.ranks()[c]] = matrix.add_column(rows, size);
    }
    return columns;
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
      if(level.is_gone[rank] != 0)
        continue;
      if(numbers[k][rank] != no_index || (is_shared && cells.first_holders[c] != Chain_piece::foreign)) {
        numbers[k][rank] = rest.size();
        rest.values.push_back(cells.values[c]);
        if(is_shared)
          rest.share_as(cells, c);
      } else if(!is_shared) {
        m_bars.push_back({k, level.value(rank), infinity});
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
  Alpha_barcode::Bars& m_bars;
  const Execution& m_execution;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PIECE_REDUCER_H

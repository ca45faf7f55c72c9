// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_GLUE_PIECES_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_GLUE_PIECES_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/barcode/Chain_piece.h>
#include <CGAL/Alpha_blocks_d/internal/partition/Block_tree.h>
#include <CGAL/Alpha_complex_d/internal/support/Index_table.h>

#include <numeric>
#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Merges the cells of one dimension from several pieces. `numbers` maps each piece's cells to their merged
// numbers: on entry for the dimension below, and on return for this one.
inline Chain_piece::Level glue_level(Block_tree::Node node, const std::vector<Chain_piece::Level>& parts,
                                     std::vector<Buffer<Index>>& numbers)
{
  const std::vector<Buffer<Index>> below = std::move(numbers);
  numbers.assign(parts.size(), {});
  Chain_piece::Level glued;
  std::size_t shared = 0, cells = 0, facets = 0;
  for(std::size_t p = 0; p < parts.size(); ++p) {
    numbers[p].assign(parts[p].size(), no_index);
    shared += parts[p].number_of_shared();
    cells += parts[p].size();
    facets += parts[p].facets.size();
  }
  glued.values.reserve(cells);
  glued.starts.reserve(cells + 1);
  glued.facets.reserve(facets);
  const auto add = [&](std::size_t p, Index c) {
    numbers[p][c] = glued.size();
    for(const Index facet : parts[p].facets_of(c))
      glued.facets.push_back(below[p][facet]);
    glued.end_cell(parts[p].values[c]);
  };
  const auto for_each_shared = [&](const auto& f) {
    for(std::size_t p = 0; p < parts.size(); ++p)
      for(Index c = 0; c < parts[p].number_of_shared(); ++c)
        f(p, c, parts[p].first_holders[c] == Chain_piece::foreign);
  };

  // Two copies of a cell that stays foreign may wait for its owner.
  for_each_shared([&](std::size_t p, Index c, bool is_foreign) {
    if(!node.has(is_foreign ? parts[p].owner(c) : parts[p].first_holders[c])) {
      glued.share_as(parts[p], c);
      add(p, c);
    }
  });
  for(std::size_t p = 0; p < parts.size(); ++p)
    for(Index c = 0; c < parts[p].size(); ++c)
      if(numbers[p][c] == no_index &&
         (c >= parts[p].number_of_shared() || parts[p].first_holders[c] != Chain_piece::foreign))
        add(p, c);

  // An owned cell comes into the table, and a foreign one then finds it there by its key.
  Index_table owned(shared);
  std::vector<const std::uint64_t*> keys(glued.size());
  const auto enter = [&](std::size_t p, Index c) {
    const Span<std::uint64_t> key(parts[p].key(c), parts[p].key_size);
    const std::uint64_t hash =
        mix_hash(std::accumulate(key.begin(), key.end(), std::uint64_t(0), mix_hash), 0);
    return owned.find_or_add(hash, numbers[p][c],
                             [&](Index known) { return std::equal(key.begin(), key.end(), keys[known]); });
  };
  for_each_shared([&](std::size_t p, Index c, bool is_foreign) {
    if(!is_foreign)
      keys[enter(p, c)] = parts[p].key(c);
  });
  for_each_shared([&](std::size_t p, Index c, bool /*is_foreign*/) {
    if(numbers[p][c] != no_index)
      return;
    const Index number = numbers[p][c] = enter(p, c);
    if(number == no_index || parts[p].values[c] < glued.values[number])
      throw std::logic_error("two blocks disagree on a simplex");
  });
  return glued;
}

// Merges the pieces of a node's children. A foreign cell whose owner is among them is identified with the
// owner's cell.
inline Chain_piece glue_pieces(Block_tree::Node node, std::vector<Chain_piece> pieces)
{
  std::size_t levels = 0;
  for(const Chain_piece& piece : pieces)
    levels = (std::max)(levels, piece.levels.size());
  Chain_piece glued;
  std::vector<Buffer<Index>> numbers;
  for(std::size_t k = 0; k < levels; ++k) {
    std::vector<Chain_piece::Level> parts(pieces.size());
    for(std::size_t p = 0; p < pieces.size(); ++p)
      if(k < pieces[p].levels.size())
        parts[p] = std::move(pieces[p].levels[k]);
    glued.levels.push_back(glue_level(node, parts, numbers));
  }
  return glued;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_GLUE_PIECES_H

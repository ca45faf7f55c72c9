// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_CHAIN_PIECE_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_CHAIN_PIECE_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Block_message.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The part of a filtered chain complex over Z/2 that some blocks hold.
//
// A cell is *shared* if a cofacet or the cell itself belongs to a block outside the piece; then so are its
// facets. One that belongs to such a block is *foreign*. It has no boundary here, and its value is only an
// upper bound. Shared cells are still simplices, and are known by their keys.
struct Chain_piece
{
  static constexpr Index foreign = no_index;

  // The cells of one dimension, the shared ones first.
  struct Level
  {
    Index size() const { return static_cast<Index>(values.size()); }
    Index number_of_shared() const { return static_cast<Index>(first_holders.size()); }
    Span<Index> facets_of(Index c) const { return {facets.data() + starts[c], starts[c + 1] - starts[c]}; }
    const std::uint64_t* key(Index c) const { return keys.data() + c * key_size; }
    Index owner(Index c) const { return static_cast<Index>(*key(c) >> 32U); }

    // Appends a cell whose facets have just been pushed onto `facets`.
    void end_cell(double value)
    {
      check_number_of_cells((std::max)(facets.size(), values.size() + 1));
      values.push_back(value);
      starts.push_back(static_cast<Index>(facets.size()));
    }

    // Makes the next cell a shared one, with the key and first holder of cell c of `other`.
    void share_as(const Level& other, Index c)
    {
      key_size = other.key_size;
      keys.insert(keys.end(), other.key(c), other.key(c) + key_size);
      first_holders.push_back(other.first_holders[c]);
    }

    Buffer<double> values;
    Buffer<Index> starts = {0}, facets; // equal facets cancel

    // Of a shared cell: the least block that owns a cofacet, or `foreign`.
    std::vector<Index> first_holders;

    // Of a shared cell: the Site::name of each vertex in order; then, if periodic, their shifts from the
    // first.
    std::vector<std::uint64_t> keys;
    std::size_t key_size = 0;
  };

  std::size_t size() const
  {
    std::size_t sum = 0;
    for(const Level& level : levels)
      sum += level.size();
    return sum;
  }

  void put(Block_message& message) const
  {
    message.put(levels.size());
    for(const Level& level : levels)
      message.put(level.values, level.starts, level.facets, level.first_holders, level.keys, level.key_size);
  }

  void get(Block_message& message)
  {
    levels.resize(message.take<std::size_t>());
    for(Level& level : levels)
      message.get(level.values, level.starts, level.facets, level.first_holders, level.keys, level.key_size);
  }

  std::vector<Level> levels;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_CHAIN_PIECE_H

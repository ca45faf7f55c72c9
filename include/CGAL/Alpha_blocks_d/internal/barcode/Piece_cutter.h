// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PIECE_CUTTER_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PIECE_CUTTER_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/barcode/Chain_piece.h>
#include <CGAL/Alpha_blocks_d/internal/partition/Block.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Extracts from a block's complex the Chain_piece of the simplices that the block owns, and their facets.
//
// The rows are in the order of their sites: *earlier* ones, the block's own, and *later* ones. So the first
// vertex of a simplex tells its owner, and only the facet that lacks this vertex can have another.
class Piece_cutter
{
public:
  // The block's complex must be built after this constructor, and before `cut`.
  Piece_cutter(const Partition& partition, Block& block)
      : m_block(block), m_data(*m_block.complex), m_is_periodic(partition.copies.has_value())
  {
    const auto row_of = [&](Index place) {
      return static_cast<Index>(
          std::lower_bound(m_block.sites.begin(), m_block.sites.end(), Site{m_block.number, place, 0, 0}) -
          m_block.sites.begin());
    };
    m_first_own = row_of(0);
    m_first_later = row_of(no_index);

    // The ball of any point that is in conflict with a sphere holds its centre. So the halo has all such
    // points if that centre lies in the block's box.
    const Box& box = partition.boxes.of_block(m_block.number);
    for(Index v = m_first_later; v < m_data.points.size(); ++v) {
      const double room = box.clearance(m_data.points.point(v)),
                   weight = m_data.points.exact_weight(v).upper();
      m_trusted.push_back(
          room > 0 && room < 1e150 ? room * room - weight - std::abs(weight) * 0x1p-40 - 1e-300 : -infinity);
      m_data.is_wanted[v] = std::uint8_t(m_trusted.back() > -infinity);
    }
  }

  Chain_piece cut()
  {
    Chain_piece piece;
    for(std::size_t k = 0; k < m_data.levels.size(); ++k) {
      piece.levels.push_back(cut_level(k));
      m_data.levels[k] = {};
      release(m_data.values[k]);
    }
    while(!piece.levels.empty() && piece.levels.back().size() == 0)
      piece.levels.pop_back();
    return piece;
  }

  std::size_t number_of_own_simplices() const { return m_own_simplices; }

private:
  bool is_own(Index row) const { return row - m_first_own < m_first_later - m_first_own; }

  Chain_piece::Level cut_level(std::size_t k)
  {
    const std::size_t width = k + 1, n = m_data.values[k].size();
    const Index* const vertices = m_data.levels[k].vertices.data();
    Buffer<Index> numbers(n, no_index);
    Chain_piece::Level level;
    level.key_size = m_is_periodic ? 2 * width - 1 : width;
    std::vector<Index> cells = share_cells(k, numbers, level);
    const std::size_t shared = cells.size();

    cells.resize(n + 1);
    std::size_t size = shared;
    for(std::size_t s = 0; s < n; ++s) {
      const bool is_new = int(is_own(vertices[s * width])) + int(numbers[s] == no_index) +
                              int(m_data.values[k][s] < infinity) ==
                          3;
      cells[size] = static_cast<Index>(s);
      numbers[s] = is_new ? static_cast<Index>(size) : numbers[s];
      size += std::size_t(is_new);
    }

    check_number_of_cells(size * width);
    level.values.resize(size);
    level.starts.resize(size + 1);
    level.facets.resize(k == 0 ? 0 : size * width);
    const Index* const facets = m_data.levels[k].facets.data();
    Index end = 0;
    for(std::size_t c = 0; c < size; ++c) {
      if(c >= shared || level.first_holders[c] != Chain_piece::foreign) {
        level.values[c] = m_data.values[k][cells[c]];
        ++m_own_simplices;
        for(std::size_t i = 0; i < width && k > 0; ++i)
          level.facets[end++] = m_numbers_below[facets[cells[c] * width + i]];
      }
      level.starts[c + 1] = end;
    }
    level.facets.resize(end);
    m_numbers_below = std::move(numbers);
    return level;
  }

  // Numbers the shared k-simplices (see Chain_piece), and returns them. The foreign ones get their values.
  std::vector<Index> share_cells(std::size_t k, Buffer<Index>& numbers, Chain_piece::Level& level) const
  {
    std::vector<Index> cells;
    for(std::size_t t = 0; k + 1 < m_data.levels.size() && t < m_data.values[k + 1].size(); ++t) {
      const Index* const cofacet = m_data.levels[k + 1].vertices.data() + t * (k + 2);
      if(is_own(cofacet[0]) == is_own(cofacet[1]) || (cofacet[0] < m_first_own && !is_own(cofacet[1])) ||
         m_data.values[k + 1][t] == infinity)
        continue;
      const Index s = m_data.levels[k + 1].facets[t * (k + 2)];
      if(numbers[s] == no_index) {
        numbers[s] = static_cast<Index>(cells.size());
        cells.push_back(s);
        add_key(cofacet + 1, k + 1, level.keys);
        level.first_holders.push_back(Chain_piece::foreign);
        level.values.push_back(is_own(cofacet[1]) ? infinity
                                                  : trusted_value(cofacet + 1, k + 1, m_data.values[k][s]));
      }
      if(is_own(cofacet[1]))
        level.first_holders[numbers[s]] =
            (std::min)(level.first_holders[numbers[s]], m_block.sites[cofacet[0]].block);
      else
        level.values[numbers[s]] = (std::min)(level.values[numbers[s]], m_data.values[k + 1][t]);
    }
    return cells;
  }

  // Returns the `value` of a simplex of later points in this block if it is surely true, else infinity.
  double trusted_value(const Index* simplex, std::size_t size, double value) const
  {
    return std::any_of(simplex, simplex + size, [&](Index v) { return value < m_trusted[v - m_first_later]; })
               ? value
               : infinity;
  }

  void add_key(const Index* simplex, std::size_t size, std::vector<std::uint64_t>& keys) const
  {
    for(std::size_t i = 0; i < size; ++i)
      keys.push_back(m_block.sites[simplex[i]].name());
    for(std::size_t i = 1; i < size && m_is_periodic; ++i)
      keys.push_back(std::uint64_t(m_block.sites[simplex[i]].shift - m_block.sites[simplex[0]].shift));
  }

  const Block& m_block;
  Complex_data& m_data;
  bool m_is_periodic;
  Index m_first_own = 0, m_first_later = 0;
  std::vector<double> m_trusted; // by later row: at that vertex, any value below this is a true one
  Buffer<Index> m_numbers_below;
  std::size_t m_own_simplices = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_PIECE_CUTTER_H

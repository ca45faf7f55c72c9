// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_RHOMBOID_PIECES_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_RHOMBOID_PIECES_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Filtration_order.h>
#include <CGAL/Rhomboid_tiling_d/internal/Tiling_data.h>

#include <map>
#include <tuple>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A cell complex whose cells are rhomboids cut at some depths: slices, and the solid parts between them.
// Whole layers of the tiling (the rhomboids of one depth and dimension) are cut alike, so a cell needs no
// record of its own.
class Rhomboid_pieces
{
public:
  // The parts of a layer's rhomboids between two depths, which are doubled so that halves are whole.
  struct Block
  {
    int depth, dimension;
    int low, high;

    int cell_dimension() const { return dimension - int(low == high && dimension > 0); }
    bool operator<(const Block& other) const
    {
      return std::tie(depth, dimension, low, high) <
             std::tie(other.depth, other.dimension, other.low, other.high);
    }
  };

  explicit Rhomboid_pieces(const Tiling_data& data) : m_data(&data) {}

  // Adds the slices at depth `at` / 2, which form the mosaic of that order.
  void add_slices(int at)
  {
    if(at % 2 == 0)
      add({at / 2, 0, at, at});
    for(int i = (std::max)(0, at / 2 - top()); 2 * i < at; ++i)
      for(int j = 1; j <= top(); ++j)
        if(at < 2 * (i + j))
          add({i, j, at, at});
  }

  // Adds the parts between the depths `low` and `high` of the rhomboids anchored at `least_anchor` or deeper.
  void add_solids(int low, int high, int least_anchor)
  {
    for(int i = least_anchor; i < high; ++i)
      for(int j = 1; j <= top(); ++j)
        if(i + j > low)
          add({i, j, 2 * (std::max)(low, i), 2 * (std::min)(high, i + j)});
  }

  void add_vertices(int depth) { add({depth, 0, 2 * depth, 2 * depth}); }

  int dimension() const { return static_cast<int>(m_by_dimension.size()) - 1; }
  Index count(int k) const { return m_by_dimension[k].first.back(); }

  // The block and the rhomboid of cell `number` of dimension k.
  std::pair<Block, Rhomboid_key> cell(int k, Index number) const
  {
    const Blocks& all = m_by_dimension[k];
    const std::size_t b =
        std::upper_bound(all.first.begin(), all.first.end(), number) - all.first.begin() - 1;
    return {all.blocks[b], {all.blocks[b].depth, all.blocks[b].dimension, number - all.first[b]}};
  }

  Buffer<double> values(int k) const
  {
    Buffer<double> result;
    result.reserve(count(k));
    for(const Block& block : m_by_dimension[k].blocks) {
      const Buffer<double>& part = m_data->layer(block.depth, block.dimension).values;
      result.insert(result.end(), part.begin(), part.end());
    }
    return result;
  }

  // Calls `f` with the number of each facet.
  template <class Function>
  void for_each_facet(int k, Index number, const Function& f) const
  {
    if(k == 0)
      return;
    const auto [block, whole] = cell(k, number);
    const Index vertex = m_data->anchor(whole);
    for(const bool moves_inside : {false, true}) {
      const int i = block.depth + int(moves_inside), j = block.dimension - 1;
      const Block side{i, j, (std::max)(block.low, 2 * i), (std::min)(block.high, 2 * (i + j))};
      const bool is_slice = block.low == block.high;
      if(is_slice ? 2 * i < block.low && block.low < 2 * (i + j) : j == 0 || side.low < side.high) {
        const Index first = m_first.at(side);
        for(int l = 0; l <= j; ++l)
          f(first + m_data->facet(whole, vertex, l, moves_inside).rank);
      }
    }
    if(block.low < block.high) {
      for(const int cut : {block.low, block.high})
        if(2 * block.depth < cut && cut < 2 * (block.depth + block.dimension))
          f(m_first.at({block.depth, block.dimension, cut, cut}) + whole.rank);
    } else if(block.dimension == 2 && block.low == 2 * block.depth + 2) {
      // The diagonal of a square ends in vertices, and not in slices of its edges.
      for(const Index point : m_data->on(whole))
        f(m_first.at({block.depth + 1, 0, block.low, block.low}) +
          m_data->with_point(block.depth, vertex, point));
    }
  }

private:
  struct Blocks
  {
    std::vector<Block> blocks;
    std::vector<Index> first = {0};
  };

  int top() const { return m_data->affine_dimension + 1; }

  void add(const Block& block)
  {
    const Index size = m_data->layer(block.depth, block.dimension).size();
    if(size == 0)
      return;
    m_by_dimension.resize((std::max)(dimension(), block.cell_dimension()) + 1);
    Blocks& all = m_by_dimension[block.cell_dimension()];
    check_number_of_cells(std::size_t(all.first.back()) + size);
    m_first[block] = all.first.back();
    all.blocks.push_back(block);
    all.first.push_back(all.first.back() + size);
  }

  const Tiling_data* m_data;
  std::vector<Blocks> m_by_dimension;
  std::map<Block, Index> m_first;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_RHOMBOID_PIECES_H

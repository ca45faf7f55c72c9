// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_FIND_BLOCK_BARCODE_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_FIND_BLOCK_BARCODE_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/barcode/Piece_cutter.h>
#include <CGAL/Alpha_blocks_d/internal/barcode/Piece_reducer.h>
#include <CGAL/Alpha_blocks_d/internal/barcode/glue_pieces.h>
#include <CGAL/Alpha_blocks_d/internal/partition/merge_up.h>
#include <CGAL/Alpha_complex_d/internal/persistence/list_bars.h>
#include <CGAL/Block_barcode.h>

#include <atomic>
#include <mutex>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Appends `bars` to `sorted`, ordered by birth and then by death.
inline void append_sorted(const Alpha_barcode::Bars& bars, Alpha_barcode::Bars& sorted,
                          const Execution& execution)
{
  check_number_of_cells(bars.size());
  const std::size_t n = bars.size(), start = sorted.size();
  Buffer<Keyed_index> items(2 * n), work;
  execution.for_all("listing bars", n, [&](Index i) { items[i] = {sortable_bits(bars[i].birth), i}; });
  sort_on_threads(items.data(), n, items.data() + n, execution);
  sorted.resize(start + n);
  execution.for_all("listing bars", n, [&](Index i) { sorted[start + i] = bars[items[i].index]; });
  Alpha_barcode::Bars copy;
  const Execution quiet;
  for_each_tie(items.data(), n, [&](const Keyed_index* run, std::size_t count) {
    sort_by_death(sorted.data() + start + (run - items.data()), count, work, copy, quiet);
  });
}

template <class Given_partition>
Block_barcode find_block_barcode(const Given_partition& partition, int max_dimension,
                                 const Bar_filter& filter, const Execution& execution)
{
  Block_team& team = *partition.team;
  Block_barcode result;
  team.together([&] {
    team.require_same(max_dimension, "the highest degree");
    team.require_same(std::array{filter.min_persistence, double(filter.as_radii)}, "the least persistence");
    const Limits limits{partition.alpha, max_dimension};
    Block_builder builder(partition, execution);
    std::vector<Alpha_barcode::Bars> bars((std::min)(limits.dimension, max_simplex_dimension + 1));
    std::mutex mutex;
    const auto reduce = [&](Chain_piece piece, const Execution& step) {
      Alpha_barcode::Bars found;
      Chain_piece rest = Piece_reducer(std::move(piece), found, step).take_rest();
      const std::lock_guard lock(mutex);
      for(const Alpha_barcode::Bar& bar : found)
        if(bar.dimension < limits.dimension && filter.keeps(bar.birth, bar.death))
          bars[bar.dimension].push_back(bar);
      return rest;
    };
    const auto merge = [&](Block_tree::Node node, std::vector<Chain_piece> children, const Execution& step) {
      return reduce(glue_pieces(node, std::move(children)), step);
    };
    std::atomic<std::uint64_t> simplices = 0, cells_to_merge = 0;
    const auto cut = [&](Index number, const Execution& step) {
      Block block = builder.gather(number, limits);
      Piece_cutter cutter(partition, block);
      builder.build(block, step);
      Chain_piece piece = cutter.cut();
      simplices += cutter.number_of_own_simplices();
      return piece;
    };
    const auto leaf = [&](Index number, const Execution& step) {
      Chain_piece rest = reduce(cut(number, step), step);
      cells_to_merge += rest.size();
      // A single block in periodic space must still be glued to itself.
      return partition.tree.root().is_leaf() ? merge(partition.tree.root(), {std::move(rest)}, step)
                                             : std::move(rest);
    };
    [[maybe_unused]] const auto rest = merge_up<Chain_piece>(builder, leaf, merge);
    CGAL_assertion(rest.size() == 0);

    Alpha_barcode::Bars sorted;
    const int degrees = (std::min)(int(bars.size()), partition.points.dimension() + 1);
    std::size_t size = 0;
    for(int k = 0; k < degrees; ++k) {
      filter.convert(bars[k]);
      team.collect(bars[k]);
      size += bars[k].size();
    }
    sorted.reserve(size);
    for(int k = 0; k < degrees; ++k)
      append_sorted(std::exchange(bars[k], {}), sorted, execution);
    const std::uint64_t all_simplices = team.sum(simplices.load());
    result = {std::move(sorted), all_simplices, builder.statistics(cells_to_merge)};
  });
  return result;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_BARCODE_FIND_BLOCK_BARCODE_H

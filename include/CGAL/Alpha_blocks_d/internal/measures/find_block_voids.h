// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_FIND_BLOCK_VOIDS_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_FIND_BLOCK_VOIDS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/measures/Void_node.h>
#include <CGAL/Alpha_blocks_d/internal/partition/Block.h>
#include <CGAL/Alpha_blocks_d/internal/partition/merge_up.h>

#include <optional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Adds a coarse grid of empty balls round a block's points, as far as it lies in the block's region. Points
// of a surface have huge empty spheres on both sides, so without it few would be complete (see Void_piece).
// Empty balls change only the cells that the voids are cut into.
inline void add_empty_balls(const Partition& partition, Index block, Void_piece& piece)
{
  const int d = piece.points.dimension();
  std::array<double, 3> low = {}, extent = {};
  for(int j = 0; j < d; ++j) {
    const auto [least, most] = piece.points.range(j);
    low[j] = least;
    extent[j] = most - least;
  }
  const double longest = *std::max_element(extent.begin(), extent.end());
  if(!(longest > 1e-100 && longest < 1e40))
    return;
  // Two layers lie beyond the points, since the outer one is on the hull and keeps its neighbours.
  const auto nodes_along = [&](int j, double step) { return j < d ? std::size_t(extent[j] / step) + 5 : 1; };
  const auto nodes = [&](double step) {
    return nodes_along(0, step) * nodes_along(1, step) * nodes_along(2, step);
  };
  double step = longest;
  while(nodes(step / 1.1) < piece.points.size() / 24)
    step /= 1.1;

  const Box region = partition.region({block, block + 1});
  for(std::size_t node = 0, n = nodes(step); node < n; ++node) {
    std::array<double, 3> x = {};
    for(std::size_t j = 0, rest = node; j < std::size_t(d); rest /= nodes_along(int(j++), step))
      x[j] = low[j] + (double(rest % nodes_along(int(j), step)) - 1.5) * step;
    if(region.clearance(x.data()) > 0 && (!partition.copies || partition.copies->clearance(x.data()) > 0))
      piece.vertices.push_back(
          {~Global_index(0), Site{block, piece.points.push_back(x.data(), -step * step / 1024), 0, 0}.name(),
           false});
  }
}

template <class Given_partition>
std::vector<Empty_region> find_block_voids(const Given_partition& partition, const Exact_number& alpha,
                                           const Execution& execution)
{
  Block_team& team = *partition.team;
  std::vector<Empty_region> found;
  team.together([&] {
    if(partition.number_of_points == 0)
      return;
    const Block_builder builder(partition, execution);
    std::mutex mutex;
    const auto finish = [&](Void_node& node, const Execution& step) {
      std::vector<Empty_region> whole;
      Void_piece rest = node.finish(whole, step);
      const std::lock_guard lock(mutex);
      std::move(whole.begin(), whole.end(), std::back_inserter(found));
      return rest;
    };
    const auto leaf = [&](Index block, const Execution& step) {
      constexpr std::size_t few_points = 4096;
      const Span<Index> rows = partition.rows_of(block);
      Void_piece piece{partition.points.subset(rows).grown(alpha), {}, {}, {}};
      for(Index place = 0; place < rows.size(); ++place)
        piece.vertices.push_back({partition.index(rows[place]), Site{block, place, 0, 0}.name(), false});
      std::optional<Void_node> node(std::in_place, partition, alpha, Partition::Node{block, block + 1}, piece,
                                    step);
      if(rows.size() > few_points && 10 * node->rows_to_keep().size() > 9 * rows.size()) {
        add_empty_balls(partition, block, piece);
        node.emplace(partition, alpha, Partition::Node{block, block + 1}, std::move(piece), step);
      }
      return finish(*node, step);
    };
    const auto merge = [&](Partition::Node node, std::vector<Void_piece> children, const Execution& step) {
      children[0].append(std::move(children[1]));
      Void_node merged(partition, alpha, node, std::move(children[0]), step);
      return finish(merged, step);
    };
    merge_up<Void_piece>(builder, leaf, merge);

    Block_team::Messages out(team.size());
    for(const Empty_region& region : std::exchange(found, {}))
      region.put(out[0]);
    for(Block_message& message : team.exchange(std::move(out)))
      while(!message.is_read())
        found.emplace_back().get(message);
    // Regions of equal volume come in the same order as without blocks.
    std::sort(found.begin(), found.end(), [](const Empty_region& a, const Empty_region& b) {
      const double x = larger(0, a.measure.volume.value()), y = larger(0, b.measure.volume.value());
      return x != y ? x > y : b.widest < a.widest;
    });
  });
  return found;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_FIND_BLOCK_VOIDS_H

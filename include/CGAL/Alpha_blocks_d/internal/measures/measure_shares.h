// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_MEASURE_SHARES_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_MEASURE_SHARES_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/measures/Union_data.h>
#include <CGAL/Alpha_blocks_d/internal/partition/Block.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Share_measurer.h>
#include <CGAL/Exact_sum.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Sends each share back to the rank that supplied its point.
inline std::vector<Ball_measure> return_shares(const Partition& partition, std::vector<Ball_measure> shares)
{
  Block_team& team = *partition.team;
  if(team.size() == 1)
    return shares;
  Block_team::Messages out(team.size());
  std::size_t row = 0;
  for(int rank = 0; rank < team.size(); ++rank)
    for(Index i = 0; i < partition.arrivals[rank]; ++i)
      out[rank].put(shares[row++]);
  release(shares);
  Block_team::Messages in = team.exchange(std::move(out));
  shares.reserve(partition.destinations.size());
  for(const int rank : partition.destinations)
    shares.push_back(in[rank].take<Ball_measure>());
  return shares;
}

// Measures each ball's share of the union, block by block. A share depends only on the simplices at its ball.
// With the rows in input order, its terms are added in the same order as without blocks.
template <class Given_partition>
Union_data measure_shares(const Given_partition& partition, const Exact_number& asked,
                          const Execution& execution)
{
  Block_team& team = *partition.team;
  Union_data result;
  team.together([&] {
    if(partition.number_of_points > 0)
      require_plane_or_space(partition.points.dimension());
    const bool has_weights =
        partition.number_of_points == 0 || partition.lightest < 0 || partition.heaviest > 0;
    const Exact_number& alpha = result.alpha = alpha_of_balls(asked, has_weights, partition.alpha);
    team.require_same(alpha, "the alpha of the balls");
    if(partition.alpha < alpha)
      throw std::invalid_argument("the blocks are cut before the alpha of the balls");
    Block_builder builder(partition, execution);
    std::vector<Ball_measure> shares(partition.points.size());
    builder.for_each(partition.own_blocks(), [&](Index number, const Execution& step) {
      Block block = builder.gather(number, {alpha, unlimited_dimension}, true);
      block.complex->needs_order = true;
      builder.build(block, step);
      const std::vector<Ball_measure> found = shares_of_balls(Alpha_complex_d(block.complex), alpha, {});
      for(Index v = 0; v < block.sites.size(); ++v)
        if(block.is_own(v))
          shares[partition.rows_of(number)[block.sites[v].place]] = found[v];
    });
    Exact_sum boundary, volume;
    for(const Ball_measure& share : shares) {
      boundary += share.boundary;
      volume += share.volume;
    }
    result.shares = return_shares(partition, std::move(shares));
    result.total.boundary = team.sum(boundary).value();
    result.total.volume = team.sum(volume).value();
    result.statistics = builder.statistics();
  });
  return result;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_MEASURE_SHARES_H

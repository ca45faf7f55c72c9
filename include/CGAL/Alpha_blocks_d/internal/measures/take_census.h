// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_TAKE_CENSUS_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_TAKE_CENSUS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/measures/Hidden_search.h>
#include <CGAL/Alpha_blocks_d/internal/partition/Block.h>
#include <CGAL/Block_census.h>
#include <CGAL/Exact_sum.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Handles a block's own points that are not vertices within alpha. Those hidden in the block are hidden among
// all points, and go to `hidden`; the others go to `search`.
inline void sort_out_others(const Block& block, std::vector<Global_index>& hidden, Hidden_search& search)
{
  const Complex_data& data = *block.complex;
  std::vector<bool> is_settled(block.sites.size(), false);
  for(const Index v : data.hidden) {
    is_settled[v] = true;
    if(block.is_own(v))
      hidden.push_back(block.sites[v].index);
  }
  if(!data.levels.empty())
    for(const Index v : data.levels[0].vertices)
      is_settled[v] = true;
  for(Index v = 0; v < is_settled.size(); ++v)
    if(!is_settled[v] && block.is_own(v))
      search.add(block.sites[v], data.points, v);
}

template <class Given_partition>
Block_census take_census(const Given_partition& partition, int max_dimension, const Execution& execution)
{
  Block_team& team = *partition.team;
  Block_census census;
  team.together([&] {
    team.require_same(max_dimension, "the largest dimension");
    const Limits limits{partition.alpha, max_dimension};
    Block_builder builder(partition, execution);
    Hidden_search search(partition, execution);
    std::vector<std::uint64_t> counts;
    Exact_sum sum;
    census.hidden_points = partition.covered;
    std::mutex mutex;
    builder.for_each(partition.own_blocks(), [&](Index number, const Execution& step) {
      Block block = builder.gather(number, limits);
      const bool may_hide = block.complex->needs_hidden = partition.lightest < partition.heaviest;
      builder.build(block, step);
      const Complex_data& data = *block.complex;
      const std::lock_guard lock(mutex);
      counts.resize((std::max)(counts.size(), data.levels.size()));
      for(std::size_t k = 0; k < data.levels.size(); ++k)
        for(std::size_t s = 0; s < data.values[k].size(); ++s)
          if(block.is_own(data.levels[k].vertices[s * (k + 1)]) && data.values[k][s] < infinity) {
            ++counts[k];
            sum += data.values[k][s];
          }
      if(may_hide)
        sort_out_others(block, census.hidden_points, search);
    });
    while(!counts.empty() && counts.back() == 0)
      counts.pop_back();
    search.run(census.hidden_points);

    for(const std::vector<std::uint64_t>& theirs : team.all_values(counts)) {
      census.counts.resize((std::max)(census.counts.size(), theirs.size()));
      std::transform(theirs.begin(), theirs.end(), census.counts.begin(), census.counts.begin(),
                     std::plus<>());
    }
    census.value_sum = team.sum(sum).value();
    team.collect(census.hidden_points);
    std::sort(census.hidden_points.begin(), census.hidden_points.end());
    std::vector<std::array<Global_index, 2>> duplicates = partition.duplicates;
    team.collect(duplicates);
    std::sort(duplicates.begin(), duplicates.end());
    for(const auto& [copy, original] : duplicates)
      census.duplicates.emplace_back(copy, original);
    census.statistics = builder.statistics();
  });
  return census;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_TAKE_CENSUS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_BLOCK_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_BLOCK_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_block_statistics.h>
#include <CGAL/Alpha_blocks_d/internal/partition/Partition.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Complex_data.h>

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The points of a block and of its halo (the other balls that meet its box), and their complex.
//
// A simplex belongs to the block of its least site. In periodic space that is a translate of a block, so the
// blocks themselves own one simplex of each orbit.
struct Block
{
  bool is_own(Index row) const { return sites[row].block == number && sites[row].shift == 0; }

  Index number;
  std::vector<Site> sites; // by row
  std::shared_ptr<Complex_data> complex;
};

// Builds the complexes of one rank's blocks, and collects their statistics.
class Block_builder
{
public:
  using Work = std::function<void(Index block, const Execution&)>;

  Block_builder(const Partition& partition, const Execution& execution)
      : m_p(partition), m_execution(execution), m_sent_before(partition.team->bytes_sent())
  {}

  // The Execution for work on a node with some of this rank's blocks. It also checks if others have failed.
  Execution execution_at(Partition::Node node) const
  {
    const Partition::Node own = m_p.own_blocks();
    return m_execution.as_step("blocks", (std::min)(node.last, own.last) - 1 - own.first, m_p.tree.per_rank,
                               [&team = *m_p.team] { team.check_others(); });
  }

  // How many blocks to build concurrently. Threads gain more from a block each than from sharing one, and get
  // that as long as the blocks in memory are a small part of all, and of no great size together.
  std::size_t blocks_at_once() const
  {
    constexpr std::size_t most_points = std::size_t(1) << 19U;
    const std::size_t blocks = m_p.tree.per_rank;
    return (std::max)(std::size_t(1), (std::min)({m_execution.threads(), blocks / 16,
                                                  most_points * blocks / (m_p.rows.size() + 1)}));
  }

  // Calls `work` on each of these blocks, from up to `blocks_at_once()` threads.
  void for_each(Partition::Node blocks, const Work& work) const
  {
    const std::size_t width = blocks_at_once();
    const Execution outer =
        m_execution.with_threads(width).within(blocks.first - m_p.own_blocks().first, m_p.tree.per_rank);
    outer.for_blocks("blocks", blocks.last - blocks.first, 1, [&](std::size_t i, std::size_t /*last*/) {
      const Index block = blocks.first + static_cast<Index>(i);
      work(block, execution_at({block, block + 1}).with_threads(m_execution.threads() / width));
    });
  }

  // Collects the points of a block and its halo. The complex is not built yet, and asks for the simplices at
  // the block's own points. The rows are sorted by site, or by input index if `is_by_index`.
  Block gather(Index number, const Limits& limits, bool is_by_index = false) const
  {
    struct Entry
    {
      Site site;
      Index source;
    };
    std::vector<Entry> entries;
    const Index first = m_p.own_blocks().first, b = number - first;
    const auto own_end = static_cast<Index>(m_p.rows.size());
    const auto add = [&](Index position, Index block) {
      entries.push_back(
          {{first + block, position - m_p.starts[block], 0, m_p.index(m_p.rows[position])}, position});
    };
    entries.reserve(m_p.rows_of(number).size() + m_p.halos[b].size());
    for(Index position = m_p.starts[b]; position < m_p.starts[b + 1]; ++position)
      add(position, b);
    for(const Index source : m_p.halos[b]) {
      if(source < own_end)
        add(source, m_p.local_block(source));
      else
        entries.push_back({m_p.ghost_sites[source - own_end], source});
    }
    std::stable_sort(entries.begin(), entries.end(), [is_by_index](const Entry& x, const Entry& y) {
      return is_by_index && x.site.index != y.site.index ? x.site.index < y.site.index : x.site < y.site;
    });

    Block block{number, {}, std::make_shared<Complex_data>()};
    block.complex->limits = limits;
    block.complex->needs_hidden = block.complex->needs_order = false;
    Point_table& points = block.complex->points = Point_table(m_p.points.dimension());
    block.sites.reserve(entries.size());
    for(std::size_t i = 0; i < entries.size(); ++i) {
      if(i + 16 < entries.size())
        m_p.expect(entries[i + 16].source);
      const auto& [site, source] = entries[i];
      block.sites.push_back(site);
      block.complex->is_wanted.push_back(block.is_own(Index(i)));
      if(source < own_end)
        points.push_back(m_p.points, m_p.rows[source]);
      else
        points.push_back(m_p.ghosts, source - own_end);
    }
    return block;
  }

  void build(Block& block, const Execution& execution)
  {
    if(block.sites.empty())
      return;
    std::vector<Index> all(block.sites.size());
    std::iota(all.begin(), all.end(), Index(0));
    m_p.engine.builder(*block.complex, all, execution);
    const Alpha_build_statistics& statistics = block.complex->statistics;
    const std::lock_guard lock(m_mutex);
    m_tally.points_by_method.at(std::size_t(statistics.method)) += all.size();
    m_tally.steiner_points += statistics.steiner_points;
    m_tally.flips += statistics.flips;
  }

  const Partition& partition() const { return m_p; }

  // Sums the statistics of all ranks. All call this when their work is done.
  Alpha_block_statistics statistics(std::uint64_t cells_to_merge = 0) const
  {
    Block_team& team = *m_p.team;
    Alpha_block_statistics result;
    result.bytes_sent = team.sum(m_p.bytes_sent + team.bytes_sent() - m_sent_before);
    result.cells_to_merge = team.sum(cells_to_merge);
    result.blocks = m_p.tree.number_of_blocks();
    result.halo_points = m_p.halo_points;
    std::array<std::uint64_t, 4> points = {};
    for(const Tally& tally : team.all_values(m_tally)) {
      std::transform(points.begin(), points.end(), tally.points_by_method.begin(), points.begin(),
                     std::plus<>());
      result.steiner_points += tally.steiner_points;
      result.flips += tally.flips;
    }
    result.method = Alpha_method(std::max_element(points.begin(), points.end()) - points.begin());
    return result;
  }

private:
  struct Tally
  {
    std::array<std::uint64_t, 4> points_by_method;
    std::uint64_t steiner_points, flips;
  };

  const Partition& m_p;
  const Execution& m_execution;
  std::uint64_t m_sent_before;
  std::mutex m_mutex;
  Tally m_tally = {};
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_BLOCK_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_HALO_FINDER_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_HALO_FINDER_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/Partition.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Finds the halo of each block of a Partition: the other balls, periodic copies included, that meet its box.
class Halo_finder
{
public:
  Halo_finder(Partition& partition, const Execution& execution)
      : m_p(partition), m_team(*partition.team), m_execution(execution), m_own(partition.own_blocks()),
        m_largest_radius(radius_bound(partition.heaviest, partition.alpha.upper())),
        m_ball(partition.points.dimension()), m_copy(partition.points.dimension())
  {}

  void run()
  {
    m_p.boxes = m_p.boxes_at(m_p.alpha);
    m_p.ghosts = Point_table(m_p.points.dimension());
    m_p.halos.resize(m_p.tree.per_rank);
    check_sizes();

    Block_team::Messages out(m_team.size());
    for(Index block = m_own.first, position = 0; block < m_own.last; ++block)
      for(Index place = 0; place < m_p.rows_of(block).size(); ++place, ++position) {
        m_execution.tick("finding halos", position, m_p.rows.size());
        m_p.expect(position + 16);
        deal_out({block, place, 0, m_p.index(m_p.rows[position])}, position, out);
      }
    for(Block_message& message : m_team.exchange(std::move(out)))
      while(!message.is_read()) {
        m_p.ghost_sites.push_back(message.take<Site>());
        const Index ghost = message.get_row(m_p.ghosts);
        check_number_of_cells(m_p.rows.size() + m_p.ghosts.size());
        for_each_in_reach(m_p.ghosts, ghost, m_own, [&](Index block) {
          m_p.halos[block - m_own.first].push_back(Index(m_p.rows.size()) + ghost);
        });
      }
    Global_index total = 0;
    for(std::vector<Index>& halo : m_p.halos) {
      halo.shrink_to_fit();
      total += halo.size();
    }
    m_p.halo_points = m_team.sum(total);
  }

private:
  // Calls `f` with each block under `node` whose box meets the ball of `row`.
  template <class Function>
  void for_each_in_reach(const Point_table& points, Index row, Partition::Node node, const Function& f)
  {
    m_ball.set_around(points.point(row), radius_bound(points, row, m_p.alpha));
    m_p.boxes.for_each_meeting(m_ball, node, f);
  }

  // Calls `f(table, row, shift)` for a point and for those of its copies that some block may need, unless its
  // ball is empty. The values of a block's faces depend on the neighbours of its neighbours.
  template <class Function>
  void for_each_copy(Index row, const Function& f)
  {
    const double radius = radius_bound(m_p.points, row, m_p.alpha);
    if(radius < 0)
      return;
    f(m_p.points, row, Shift(0));
    if(m_p.copies)
      m_p.copies->for_each_shift_near(m_p.points.point(row), radius + m_largest_radius, 2, [&](Shift shift) {
        if(shift == 0)
          return;
        f(m_copy, m_copy.push_back(m_p.copies->moved(m_p.points.row(row), shift)), shift);
        m_copy.pop_back();
      });
  }

  // Adds a point and its copies to the halos that need them. Another rank gets each once, as a *ghost*, and
  // finds the blocks itself.
  void deal_out(Site site, Index position, Block_team::Messages& out)
  {
    for_each_copy(m_p.rows[position], [&](const Point_table& points, Index row, Shift shift) {
      site.shift = shift;
      int last_rank = -1;
      for_each_in_reach(points, row, m_p.tree.root(), [&](Index block) {
        if(shift == 0 && m_own.has(block)) {
          if(block != site.block)
            m_p.halos[block - m_own.first].push_back(position);
        } else if(const int rank = m_p.tree.rank_of(block); std::exchange(last_rank, rank) != rank) {
          out[rank].put(site);
          out[rank].put_row(points, row);
        }
      });
    });
  }

  // Throws if a sample shows that the halos would be too large. They themselves might not fit in memory.
  void check_sizes()
  {
    const Index blocks = m_p.tree.number_of_blocks();
    std::vector<double> halos(blocks, 0.), sizes(blocks, 0.);
    double copies = 0;
    std::vector<Index> last_seen(blocks, no_index);
    const auto n = static_cast<Index>(m_p.rows.size()), samples = (std::min)(n, Index(2048));
    for(Index s = 0; s < samples && (blocks > 1 || m_p.copies); ++s) {
      const Index position = samples == n ? s : scattered_index(s, n),
                  own = m_own.first + m_p.local_block(position);
      sizes[own] += double(n) / samples;
      for_each_copy(m_p.rows[position], [&](const Point_table& points, Index row, Shift shift) {
        copies += shift == 0 ? 0 : double(n) / samples;
        for_each_in_reach(points, row, m_p.tree.root(), [&](Index block) {
          if(block != own && std::exchange(last_seen[block], s) != s)
            halos[block] += double(n) / samples;
        });
      });
    }
    Block_team::Messages out(m_team.size());
    for(Index block = 0; block < blocks; ++block)
      out[m_p.tree.rank_of(block)].put(halos[block]);
    std::fill(halos.begin(), halos.end(), 0.);
    for(Block_message& message : m_team.exchange(std::move(out)))
      for(Index block = m_own.first; block < m_own.last; ++block)
        halos[block] += message.take<double>();
    const double total = m_team.sum(double(n));
    for(Index block = m_own.first; block < m_own.last; ++block)
      if(const double others = total - sizes[block]; halos[block] > 0.75 * others + 100)
        throw std::invalid_argument("the halo of a block would hold most of the input, about " +
                                    std::to_string(std::lround(100 * halos[block] / others)) +
                                    "% of the points outside it: the balls are too large for blocks");
    // A single block has no points outside it, but it has its own copies. A thin cell may need a whole shell.
    if(m_team.sum(copies) > 26 * total + 0x1p20)
      throw std::invalid_argument("the halos would hold the input many times over, in periodic copies: the "
                                  "balls are too large for blocks");
  }

  Partition& m_p;
  Block_team& m_team;
  const Execution& m_execution;
  Partition::Node m_own;
  double m_largest_radius;
  Box m_ball;
  Point_table m_copy;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_HALO_FINDER_H

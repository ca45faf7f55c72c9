// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_TEST_BLOCKS_H
#define CGAL_ALPHA_TEST_BLOCKS_H

#include "crystals.h"

#include <CGAL/Alpha_blocks_d.h>

#include <functional>
#include <optional>

namespace test {

using Block_team = CGAL::Block_team;

// What is to be worked through in blocks.
struct Block_case
{
  explicit Block_case(const Cloud& cloud, double limit = 0, std::size_t count = 1);

  std::vector<Exact_site> sites;
  std::optional<CGAL::Lattice_d> lattice;
  double alpha;
  std::size_t blocks;
  int max_dimension = any_dimension;
};

// Of any kind, dimension and lattice, with an alpha at which some simplex enters.
Block_case random_block_case(Random& random, int most_points);

// Balls that leave voids between them.
Block_case random_ball_case(Random& random, int most_points);

// The points that one rank brings. Which they are is a matter of chance, and some ranks have none.
struct Rank_share
{
  Rank_share(const Block_case& given, int rank, int ranks);

  std::vector<Exact_site> sites;
  std::vector<std::uint64_t> indices; // past 32 bits, with gaps, and in no order
};

CGAL::Alpha_blocks_d cut(const Block_case& given, const Rank_share& share,
                         const std::shared_ptr<Block_team>& team);

// Each rank compares what it gets with the results of one piece. The second returns the number of voids.
void check_counts_and_bars(const Block_case& given, const CGAL::Alpha_blocks_d& blocks, int rank);
std::size_t check_union(const Block_case& given, const Rank_share& share, const CGAL::Alpha_blocks_d& blocks,
                        int rank);

// Runs `f` on a thread for each rank of a team.
void on_ranks(int ranks, const std::function<void(const std::shared_ptr<Block_team>&)>& f);

} // namespace test

#endif // CGAL_ALPHA_TEST_BLOCKS_H

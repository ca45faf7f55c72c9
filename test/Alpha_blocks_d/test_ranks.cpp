// SPDX-License-Identifier: GPL-3.0-or-later

// The library over MPI. It runs alone, or under mpirun with any number of ranks.

#include "blocks.h"

#include <CGAL/make_block_barcode.h>
#include <CGAL/make_distributed_alpha_blocks.h>

#include <boost/mpi/environment.hpp>

namespace {

using namespace test;

CGAL::Alpha_blocks_d distribute(const boost::mpi::communicator& ranks, const Block_case& given,
                                const Rank_share& share)
{
  const auto np = CGAL::parameters::geom_traits(Exact_site_traits());
  return given.lattice ? CGAL::make_distributed_alpha_blocks(ranks, share.sites, share.indices,
                                                             *given.lattice, given.alpha, given.blocks, np)
                       : CGAL::make_distributed_alpha_blocks(ranks, share.sites, share.indices, given.alpha,
                                                             given.blocks, np);
}

void test_random_cases(const boost::mpi::communicator& ranks)
{
  for(int seed = 0; seed < 12; ++seed) {
    Random random(100 * ranks.size() + seed);
    const Block_case given = seed % 3 == 0 ? random_ball_case(random, 150) : random_block_case(random, 150);
    const Rank_share share(given, ranks.rank(), ranks.size());
    if(seed % 3 == 0)
      check_union(given, share, distribute(ranks, given, share), ranks.rank());
    else
      check_counts_and_bars(given, distribute(ranks, given, share), ranks.rank());
  }
}

// Clusters of very different sizes, far apart. No rank ends up with much more than its part of them.
void test_clusters(const boost::mpi::communicator& ranks)
{
  Random random(7);
  Cloud cloud;
  for(const int n : {3000, 700, 20, 1})
    for(int i = 0; i < n; ++i)
      cloud.push_back({{1e6 / n + real(random, 0, std::sqrt(n)), real(random, 0, std::sqrt(n)) - n}, 0});
  const Block_case given(cloud, 1, CGAL::automatic_blocks);
  const CGAL::Alpha_blocks_d blocks = distribute(ranks, given, Rank_share(given, ranks.rank(), ranks.size()));
  CHECK(data_of(blocks).points.size() <= cloud.size() / ranks.size() + 1);
  check_counts_and_bars(given, blocks, ranks.rank());
}

struct Last_rank_stops
{
  bool progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/) const { return !is_last; }

  bool is_last;
};

void test_failures(const boost::mpi::communicator& ranks)
{
  const bool is_last = ranks.rank() == ranks.size() - 1;
  std::vector<std::array<double, 2>> points = {{double(ranks.rank()), 0}, {double(ranks.rank()), 1}};
  const std::vector<int> indices = {2 * ranks.rank(), 2 * ranks.rank() + 1};
  const CGAL::Alpha_blocks_d blocks = CGAL::make_distributed_alpha_blocks(ranks, points, indices, 1);
  CHECK_THROWS(CGAL::Cancelled_exception,
               CGAL::make_block_barcode(blocks, CGAL::Alpha_request().max_degree(1),
                                        CGAL::parameters::visitor(Last_rank_stops{is_last})));
  CHECK(CGAL::make_block_barcode(blocks).size() == std::size_t(ranks.rank() == 0 ? 3 * ranks.size() - 1 : 0));

  const auto stops = CGAL::parameters::visitor(Last_rank_stops{is_last});
  CHECK_THROWS(CGAL::Cancelled_exception,
               CGAL::make_distributed_alpha_blocks(ranks, points, indices, 1, stops));
  CHECK_THROWS(
      CGAL::Cancelled_exception,
      CGAL::make_distributed_alpha_blocks(ranks, points, indices, CGAL::Lattice_d::box({9, 9}), 1, stops));

  points[1][0] = is_last ? inf : 0;
  try {
    CGAL::make_distributed_alpha_blocks(ranks, points, indices, 1);
    CHECK(false);
  } catch(const std::invalid_argument& error) {
    CHECK(std::string(error.what()).find("on rank " + std::to_string(ranks.size() - 1) + ", point 1 has") ==
          0);
  }
}

} // namespace

int main(int argc, char** argv)
{
  const boost::mpi::environment environment(argc, argv);
  const boost::mpi::communicator world;
  test_failures(world);
  test_random_cases(world);
  test_clusters(world.split(world.rank() % 2));
  test_clusters(world);
}

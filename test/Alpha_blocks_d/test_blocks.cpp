// SPDX-License-Identifier: GPL-3.0-or-later

// Counts, bars and measures in blocks are those of one piece, on any number of ranks.
// Usage: test_blocks [CASES [FIRST_SEED]]

#include "blocks.h"

namespace {

using namespace test;

void check_complex(const Block_case& given, int ranks)
{
  on_ranks(ranks, [&](const std::shared_ptr<Block_team>& team) {
    check_counts_and_bars(given, cut(given, Rank_share(given, team->rank(), ranks), team), team->rank());
  });
}

std::size_t check_balls(const Block_case& given, int ranks)
{
  std::size_t voids = 0;
  on_ranks(ranks, [&](const std::shared_ptr<Block_team>& team) {
    const Rank_share share(given, team->rank(), ranks);
    const std::size_t found = check_union(given, share, cut(given, share, team), team->rank());
    if(team->is_root())
      voids = found;
  });
  return voids;
}

void test_random_cases(int cases, int first_seed)
{
  std::size_t voids = 0;
  for(int seed = first_seed; seed < first_seed + cases; ++seed) {
    Random random(seed);
    const int ranks = integer(random, 0, 1) == 0 ? 1 : integer(random, 2, 5), most = seed % 4 == 0 ? 400 : 60;
    const Block_case given = seed % 3 == 0 ? random_ball_case(random, most) : random_block_case(random, most);
    context += ", seed " + std::to_string(seed);
    if(seed % 3 == 0)
      voids += check_balls(given, ranks);
    else
      check_complex(given, ranks);
  }
  CHECK(voids > 0);
}

// Most points of these blocks are far from any other block.
void test_large_blocks()
{
  Random random(1);
  std::size_t voids = 0;
  for(const Kind kind : {Kind::REAL, Kind::INTEGER, Kind::DECIMAL})
    for(const int d : {2, 3}) {
      const bool is_weighted = integer(random, 0, 1) == 0;
      const Crystal crystal = random_crystal(random, kind, d == 2 ? 3000 : 4000, d, d, is_weighted);
      const double spacing =
                       std::pow(CGAL::to_double(crystal.volume()) / double(crystal.sites.size()), 1. / d),
                   unit = spacing * spacing;
      Block_case given({}, unit / 4, integer(random, 3, 9));
      given.sites = crystal.sites;
      for(const bool is_periodic : {false, true}) {
        if(is_periodic)
          given.lattice.emplace(crystal.basis);
        check_complex(given, 1 + int(is_periodic));
        Block_case balls = given;
        balls.alpha = 0;
        for(Exact_site& site : balls.sites)
          site.w = site.w / 16 + unit / 2;
        voids += check_balls(balls, 2 - int(is_periodic));
      }
    }
  CHECK(voids > 100);
}

void test_grids()
{
  const std::vector<double> values = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  for(const double alpha : {0.25, 0.5, 0.75})
    for(const std::size_t blocks : {2, 7, 27}) {
      Block_case given(noted(grid(values, 3)), alpha, blocks);
      if(blocks == 7)
        given.lattice = CGAL::Lattice_d::box({12, 12, 12});
      check_complex(given, 1);
    }
}

// A hollow ball of balls, with another inside it: the void between them meets all blocks, and has two walls.
void test_shells()
{
  Cloud cloud;
  for(const auto& [n, radius] : {std::pair(9000, 30.), std::pair(500, 7.)})
    for(int i = 0; i < n; ++i) {
      const double z = 1 - (2 * i + 1.) / n, r = radius * std::sqrt(1 - z * z), angle = 2.399963229728653 * i;
      cloud.push_back({{r * std::cos(angle), r * std::sin(angle), radius * z}, 1});
    }
  for(const std::size_t blocks : {2, 9})
    CHECK(check_balls(Block_case(noted(cloud), 0, blocks), 1) == 2);
}

// The power cells of light points on the hull start far outside, and some other block decides on them.
void test_far_witnesses()
{
  Random random(2);
  Cloud cloud;
  for(int i = 0; i < 3000; ++i)
    cloud.push_back({{real(random, 0, 100), i % 3 == 0 ? 0 : real(random, 0, 30)}, real(random, -40, 1)});
  check_complex(Block_case(noted(cloud), 0, 12), 3);
}

} // namespace

int main(int argc, char** argv)
{
  test_random_cases(argc > 1 ? std::atoi(argv[1]) : 300, argc > 2 ? std::atoi(argv[2]) : 0);
  if(argc == 1) {
    test_large_blocks();
    test_grids();
    test_shells();
    test_far_witnesses();
  }
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// Known answers, refusals, threads, and failures on one rank of several.

#include "blocks.h"
#include "ties.h"

#include <CGAL/Block_union_of_balls.h>
#include <CGAL/Exact_sum.h>
#include <CGAL/make_alpha_blocks.h>
#include <CGAL/make_block_barcode.h>
#include <CGAL/make_block_census.h>

#include <atomic>

namespace {

using namespace test;
using Counts = std::vector<std::uint64_t>;

struct Stop_after
{
  bool progress(const char* /*phase*/, std::size_t done, std::size_t total)
  {
    CHECK(done <= total);
    return reports-- > 0;
  }

  int reports;
};

Cloud cube(int n)
{
  Random random(n);
  Cloud cloud(n);
  for(Site& p : cloud)
    p.x = {real(random), real(random), real(random)};
  return cloud;
}

void test_exact_sum()
{
  Random random(1);
  for(int round = 0; round < 200; ++round) {
    std::array<CGAL::Exact_sum, 2> halves;
    Rational exact = 0;
    const int low = integer(random, -1080, 1000), high = (std::min)(low + integer(random, 0, 200), 1010);
    for(int i = 0; i < 50; ++i) {
      const double term = std::ldexp(real(random, -1, 1), integer(random, low, high));
      halves[i % 2] += term;
      exact += term;
    }
    halves[0] += halves[1];
    CHECK(is_nearest(halves[0].value(), exact));
  }
  CGAL::Exact_sum many;
  for(int i = 0; i < 1 << 22; ++i)
    many += 1 - 0x1p-53;
  CHECK(many.value() == 0x1p22 * (1 - 0x1p-53));
}

// Per point, the cubic lattice has 3 edges, 3 squares and a cube, which close at 1/4, 1/2 and 3/4.
void test_cubic_lattice()
{
  constexpr std::size_t n = 1000;
  const Cloud cloud = grid({0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, 3);
  const CGAL::Lattice_d box = CGAL::Lattice_d::box({10, 10, 10});
  for(const std::size_t count : {1, 2, 8, 13}) {
    const CGAL::Alpha_blocks_d blocks = CGAL::make_alpha_blocks(cloud, box, 0.75, count, site_traits());
    CHECK(blocks.number_of_blocks() == count);
    CHECK(blocks.ambient_dimension() == 3);
    CHECK(blocks.number_of_halo_points() > 0);
    CHECK(CGAL::make_block_census(blocks).counts == Counts{n, 7 * n, 12 * n, 6 * n});
    std::map<std::tuple<int, double, double>, std::size_t> found;
    for(const auto& bar : CGAL::make_block_barcode(blocks))
      ++found[{bar.dimension, bar.birth, bar.death}];
    CHECK(found == decltype(found){{{0, 0, 0.25}, n - 1},
                                   {{0, 0, inf}, 1},
                                   {{1, 0.25, 0.5}, 2 * n - 2},
                                   {{1, 0.25, inf}, 3},
                                   {{2, 0.5, 0.75}, n - 1},
                                   {{2, 0.5, inf}, 3},
                                   {{3, 0.75, inf}, 1}});
    CHECK(CGAL::make_block_barcode(blocks, CGAL::Alpha_request().min_persistence(0.25)).size() == 8);
    CHECK(
        CGAL::make_block_barcode(blocks, CGAL::Alpha_request().min_persistence(0.25).max_degree(1)).size() ==
        4);
  }

  Cloud balls = cloud;
  for(Site& p : balls)
    p.w = 0.16;
  const CGAL::Block_union_of_balls apart(CGAL::make_alpha_blocks(balls, box, 0, 5, site_traits()));
  const double volume = n * 4 * CGAL_PI * 0.064 / 3;
  CHECK(std::abs(apart.volume() - volume) < 1e-9);
  CHECK(std::abs(apart.area(7) - 4 * CGAL_PI * 0.16) < 1e-12);
  const auto channels = apart.voids();
  CHECK(channels.size() == 1);
  CHECK(channels[0].directions.size() == 3);
  CHECK(channels[0].balls.size() == n);
  CHECK(std::abs(channels[0].volume - (n - volume)) < 1e-9);
}

// Four discs of radius 1 touch round a void.
void test_discs()
{
  const Cloud discs = grown(grid({0, 2}, 2), 1);
  const CGAL::Block_union_of_balls ring(CGAL::make_alpha_blocks(discs, 0, 2, site_traits()));
  const auto is_close = [](double a, double b) { return is_within(1e-12, a, b); };
  CHECK(is_close(ring.area(), 4 * CGAL_PI));
  CHECK(is_close(ring.perimeter(), 8 * CGAL_PI));
  CHECK(is_close(ring.area(3), CGAL_PI));
  CHECK(is_close(ring.perimeter(3), 2 * CGAL_PI));
  const auto found = ring.voids().at(0);
  CHECK(is_close(found.area, 4 - CGAL_PI));
  CHECK(is_close(found.perimeter, 2 * CGAL_PI));
  CHECK(ring.volume() == ring.area());
  CHECK(ring.volume(3) == ring.area(3));
  CHECK(found.volume == found.area);
}

void test_ties()
{
  check_ties(20, [](const Cloud& cloud) {
    return CGAL::Block_union_of_balls(CGAL::make_alpha_blocks(cloud, 0, 3, site_traits()));
  });
  check_ties(4, [](const Cloud& cloud) {
    const CGAL::Lattice_d box = CGAL::Lattice_d::box(sides_of_box(cloud));
    return CGAL::Block_union_of_balls(CGAL::make_alpha_blocks(cloud, box, 0, 2, site_traits()));
  });
}

void test_few_points()
{
  const CGAL::Alpha_blocks_d none = CGAL::make_alpha_blocks(Cloud(), 1, 8, site_traits());
  CHECK(none.number_of_points() == 0);
  CHECK(none.ambient_dimension() == 0);
  CHECK(none.number_of_blocks() == 1);
  CHECK(CGAL::make_block_census(none).counts.empty());
  CHECK(CGAL::make_block_barcode(none).empty());
  CHECK(CGAL::Block_union_of_balls(none).volume() == 0);
  CHECK(CGAL::Block_union_of_balls(none).voids().empty());

  const std::vector<std::array<double, 2>> triangle = {{0, 0}, {6, 0}, {3, 4}};
  const CGAL::Block_barcode bars = CGAL::make_block_barcode(CGAL::make_alpha_blocks(triangle, 10, 1000));
  CHECK(bars.statistics().blocks == 3);
  CHECK(bars.size() == 4);
  CHECK(bars[3].birth == 9);
  CHECK(bars[3].death == 625. / 64);
  CHECK(CGAL::make_block_census(CGAL::make_alpha_blocks(triangle, -inf)).counts.empty());
}

void test_refusals()
{
  const Cloud cloud = cube(3000);
  CHECK_THROWS(std::invalid_argument, CGAL::make_alpha_blocks(cloud, inf, 2, site_traits()));
  CHECK_THROWS(std::invalid_argument, CGAL::make_alpha_blocks(cloud, std::nan(""), 2, site_traits()));
  CHECK_THROWS(std::invalid_argument, CGAL::make_alpha_blocks(cloud, 0.1, 2, site_traits()));
  CHECK_THROWS(std::invalid_argument,
               CGAL::make_alpha_blocks(cloud, CGAL::Lattice_d::box({1, 1}), 0, 2, site_traits()));
  CHECK(CGAL::make_alpha_blocks(cloud, 0.1, 1, site_traits()).number_of_halo_points() == 0);

  const CGAL::Alpha_blocks_d blocks = CGAL::make_alpha_blocks(cloud, -1, 2, site_traits());
  CHECK_THROWS(std::invalid_argument, CGAL::Block_union_of_balls(blocks));
  CHECK_THROWS(std::invalid_argument, CGAL::make_block_census(blocks, -1));
  CHECK_THROWS(std::invalid_argument, CGAL::make_block_barcode(blocks, CGAL::Alpha_request().max_degree(-1)));
}

void test_threads()
{
  using Tag = CGAL::Parallel_if_available_tag;
  Cloud cloud = cube(6000);
  Random random(3);
  for(Site& p : cloud)
    p.w = real(random, 0, 0.003);
  const CGAL::Alpha_blocks_d blocks = CGAL::make_alpha_blocks(cloud, 0, 50, site_traits());
  const auto results = [&](int threads) {
    return with_threads(threads, [&] {
      const CGAL::Block_census census = CGAL::make_block_census<Tag>(blocks);
      const CGAL::Block_union_of_balls balls(blocks, Tag());
      std::vector<double> volumes = {balls.volume()};
      for(const auto& found : balls.voids<Tag>())
        volumes.push_back(found.volume);
      CHECK(volumes.size() > 1);
      CHECK(!census.hidden_points.empty());
      return std::tuple(census.counts, census.hidden_points,
                        barcode_of(CGAL::make_block_barcode<Tag>(blocks)), volumes);
    });
  };
  CHECK(results(1) == results(3));
}

// `work` takes named parameters. With a visitor that lets it go on it gives `expected`, and the visitor can
// stop it at its first report and at its last.
template <class Work>
void check_visitor(double expected, const Work& work)
{
  constexpr int plenty = 1 << 30;
  Stop_after visitor{plenty};
  const auto np = CGAL::parameters::visitor(std::ref(visitor));
  CHECK(std::abs(double(work(np)) - expected) < 1e-12);
  const int reports = plenty - visitor.reports;
  CHECK(reports > 0);
  for(const int allowed : {0, reports - 1}) {
    visitor.reports = allowed;
    CHECK_THROWS(CGAL::Cancelled_exception, work(np));
  }
}

// Named parameters may follow any argument.
void test_visitors()
{
  const CGAL::Alpha_blocks_d discs = CGAL::make_alpha_blocks(grown(grid({0, 2}, 2), 1), 0, 2, site_traits());
  check_visitor(4 * CGAL_PI, [&](const auto& np) { return CGAL::Block_union_of_balls(discs, np).area(); });
  check_visitor(4 * CGAL_PI, [&](const auto& np) {
    return CGAL::Block_union_of_balls(discs, CGAL::Sequential_tag(), np).area();
  });
  check_visitor(1, [&](const auto& np) { return CGAL::Block_union_of_balls(discs).voids(np).size(); });

  // The discs touch in four points. Three of their four components die at an age of 1, and a loop is born.
  check_visitor(4, [&](const auto& np) { return CGAL::make_block_census(discs, np).counts.at(1); });
  check_visitor(5, [&](const auto& np) { return CGAL::make_block_barcode(discs, np).size(); });
  check_visitor(2, [&](const auto& np) {
    return CGAL::make_block_barcode(discs, CGAL::Alpha_request().min_persistence(1), np).size();
  });

  // In a box of side 4, each corner of the square has four neighbours.
  const std::vector<std::array<double, 2>> square = {{0, 0}, {0, 2}, {2, 0}, {2, 2}};
  const auto edges = [](const CGAL::Alpha_blocks_d& blocks) {
    return CGAL::make_block_census(blocks).counts.at(1);
  };
  check_visitor(4, [&](const auto& np) { return edges(CGAL::make_alpha_blocks(square, 1, np)); });
  check_visitor(8, [&](const auto& np) {
    return edges(CGAL::make_alpha_blocks(square, CGAL::Lattice_d::box({4, 4}), 1, np));
  });
}

// Wherever one rank stops, all throw; and the team can go on.
void test_failures()
{
  const Block_case given(cube(600), 0.01, 6);
  std::atomic<int> cancelled = 0;
  on_ranks(3, [&](const std::shared_ptr<Block_team>& team) {
    Rank_share share(given, team->rank(), 3);
    const CGAL::Alpha_blocks_d blocks = cut(given, share, team);
    for(int reports = 0; reports < 200; reports += 1 + reports / 4) {
      const auto np = CGAL::parameters::visitor(Stop_after{team->rank() == reports % 3 ? reports : 1 << 30});
      cancelled += int(throws<CGAL::Cancelled_exception>(
          [&] { CGAL::make_block_barcode(blocks, CGAL::Alpha_request().max_degree(2), np); }));
    }
    CHECK_THROWS(std::invalid_argument, CGAL::make_block_census(blocks, team->rank()));
    CHECK_THROWS(std::invalid_argument,
                 CGAL::Block_union_of_balls(blocks, CGAL::Alpha_request().alpha(-team->rank())));
    CHECK_THROWS(std::bad_alloc,
                 team->together([&] { team->rank() == 2 ? throw std::bad_alloc() : team->sum(1); }));

    Block_case other = given;
    other.alpha += team->rank();
    CHECK_THROWS(std::invalid_argument, cut(other, share, team));
    share.indices.resize(share.indices.size() + std::size_t(team->rank() == 1));
    CHECK_THROWS(std::invalid_argument, team->together([&] { cut(given, share, team); }));
    check_counts_and_bars(given, blocks, team->rank());
  });
  CHECK(cancelled > 15);
  CHECK(cancelled % 3 == 0);
}

} // namespace

int main()
{
  test_exact_sum();
  test_cubic_lattice();
  test_discs();
  test_ties();
  test_few_points();
  test_refusals();
  test_threads();
  test_visitors();
  test_failures();
  return 0;
}

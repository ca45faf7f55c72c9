// SPDX-License-Identifier: GPL-3.0-or-later

#include "blocks.h"

#include <CGAL/Block_union_of_balls.h>
#include <CGAL/Periodic_union_of_balls.h>
#include <CGAL/make_alpha_blocks.h>
#include <CGAL/make_block_barcode.h>
#include <CGAL/make_block_census.h>
#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/make_periodic_alpha_complex.h>
#include <CGAL/persistence_diagram.h>

#include <condition_variable>
#include <thread>

namespace test {
namespace {

namespace impl = CGAL::Alpha_complexes::internal;

std::uint64_t global_index(std::size_t position)
{
  return (std::uint64_t(5) << 32U) + 3 * position;
}

std::vector<std::uint64_t> global_indices(const std::vector<std::uint32_t>& positions)
{
  std::vector<std::uint64_t> indices(positions.size());
  std::transform(positions.begin(), positions.end(), indices.begin(), global_index);
  return indices;
}

// Calls `f` with the complex in one piece.
template <class Function>
auto with_whole(const Block_case& given, double alpha, int dimension, const Function& f)
{
  return given.lattice ? f(CGAL::make_periodic_alpha_complex(given.sites, *given.lattice, alpha, dimension,
                                                             exact_traits()))
                       : f(CGAL::make_full_alpha_complex(given.sites, alpha, dimension, exact_traits()));
}

Block_case random_case(Random& random, Kind kind, int n, int d, bool is_weighted, int exponent = 0)
{
  const bool is_periodic = integer(random, 0, 2) == 0;
  Crystal crystal =
      random_crystal(random, kind, n, d, integer(random, 0, 1) == 0 ? d : integer(random, 1, d), is_weighted);
  const Rational scale = std::ldexp(1., exponent);
  for(Exact_site& site : crystal.sites) {
    site.w *= scale * scale;
    for(Rational& x : site.x)
      x *= scale;
  }
  for(std::vector<Rational>& vector : crystal.basis)
    for(Rational& x : vector)
      x *= scale;
  Block_case result({}, 0, integer(random, 1, integer(random, 2, 20)));
  result.sites = crystal.sites;
  if(is_periodic)
    result.lattice.emplace(crystal.basis);
  return result;
}

void note(const Block_case& given)
{
  std::ostringstream text;
  text.precision(17);
  text << (given.lattice ? "periodic, " : "open, ") << given.sites.size() << " points, alpha " << given.alpha
       << ", " << given.blocks << " blocks";
  context += text.str();
}

// What the threads of a team show one another.
struct Board
{
  explicit Board(int ranks) : numbers(ranks), messages(ranks) {}

  void wait_for_all()
  {
    std::unique_lock lock(mutex);
    const std::size_t round = arrivals++ / numbers.size();
    has_arrived.notify_all();
    has_arrived.wait(lock, [&] { return arrivals / numbers.size() > round; });
  }

  std::vector<std::vector<std::uint64_t>> numbers;
  std::vector<std::vector<const CGAL::Block_message*>> messages;
  std::mutex mutex;
  std::condition_variable has_arrived;
  std::size_t arrivals = 0;
};

class Thread_team : public Block_team
{
public:
  Thread_team(Board& board, int rank) : Block_team(rank, int(board.numbers.size())), m_board(board) {}

private:
  std::vector<std::uint64_t> roll_call(const std::vector<std::uint64_t>& numbers) override
  {
    m_board.numbers[rank()] = numbers;
    m_board.wait_for_all();
    std::vector<std::uint64_t> answers;
    for(const std::vector<std::uint64_t>& theirs : m_board.numbers)
      answers.push_back(theirs[rank()]);
    m_board.wait_for_all();
    return answers;
  }

  void transfer(const std::vector<const CGAL::Block_message*>& out, Messages& in) override
  {
    m_board.messages[rank()] = out;
    m_board.wait_for_all();
    for(int r = 0; r < size(); ++r)
      if(r != rank()) {
        CHECK(in[r].bytes().size() == m_board.messages[r][rank()]->bytes().size());
        in[r].bytes() = m_board.messages[r][rank()]->bytes();
      }
    m_board.wait_for_all();
  }

  Board& m_board;
};

} // namespace

Block_case::Block_case(const Cloud& cloud, double limit, std::size_t count)
    : sites(exact_sites(cloud)), alpha(limit), blocks(count)
{}

Block_case random_block_case(Random& random, int most_points)
{
  const int d = std::array{1, 2, 2, 2, 3, 3, 3, 4}[integer(random, 0, 7)];
  const Kind kind = all_kinds[integer(random, 0, 4)];
  const int n = integer(random, 1, d == 4 ? most_points / 8 + 1 : most_points);
  const int exponent = integer(random, 0, 7) == 0 ? std::array{-530, -200, 130}[integer(random, 0, 2)] : 0;
  Block_case result =
      random_case(random, kind, exponent == 0 ? n : n / 4 + 1, d, integer(random, 0, 1) == 0, exponent);
  if(d == 4)
    result.lattice.reset();
  // Small values are the likelier, so that a block does not see all points.
  const double share = std::pow(real(random), 2);
  result.alpha = with_whole(result, 1e100, any_dimension, [&](const auto& whole) {
    return whole.alpha(std::uint32_t(share * double(whole.size())));
  });
  if(integer(random, 0, 3) == 0)
    result.alpha = std::nextafter(result.alpha, -inf);
  if(integer(random, 0, 3) == 0)
    result.max_dimension = integer(random, 0, d);
  note(result);
  return result;
}

Block_case random_ball_case(Random& random, int most_points)
{
  const int d = integer(random, 2, 3);
  const Kind kind = all_kinds[integer(random, 0, 3)];
  const int n = integer(random, 1, most_points);
  Block_case result = random_case(random, kind, n, d, integer(random, 0, 2) == 0);
  const double share = real(random, 0.1, 0.9);
  const double growth = with_whole(result, 1e100, any_dimension, [&](const auto& whole) {
    return whole.alpha(std::uint32_t(share * double(whole.size())));
  });
  for(Exact_site& site : result.sites)
    site.w += growth;
  note(result);
  return result;
}

Rank_share::Rank_share(const Block_case& given, int rank, int ranks)
{
  Random random(given.sites.size());
  std::vector<std::size_t> order(given.sites.size());
  std::iota(order.begin(), order.end(), std::size_t(0));
  std::shuffle(order.begin(), order.end(), random);
  const int first = integer(random, 0, ranks / 2);
  for(const std::size_t v : order)
    if(integer(random, first, ranks - 1) == rank) {
      sites.push_back(given.sites[v]);
      indices.push_back(global_index(v));
    }
}

CGAL::Alpha_blocks_d cut(const Block_case& given, const Rank_share& share,
                         const std::shared_ptr<Block_team>& team)
{
  CGAL::Alpha_block_input input(team);
  input.append_with_indices(share.sites, share.indices, exact_traits());
  return given.lattice ? CGAL::make_alpha_blocks(input, *given.lattice, given.alpha, given.blocks)
                       : CGAL::make_alpha_blocks(input, given.alpha, given.blocks);
}

void check_counts_and_bars(const Block_case& given, const CGAL::Alpha_blocks_d& blocks, int rank)
{
  const CGAL::Block_census census = CGAL::make_block_census(blocks, given.max_dimension);
  const int degree = (std::max)(given.max_dimension - 1, 0);
  const CGAL::Block_barcode bars = CGAL::make_block_barcode(blocks, CGAL::Alpha_request().max_degree(degree));
  CHECK(blocks.number_of_points() == given.sites.size());
  if(rank > 0) {
    CHECK(bars.empty());
    CHECK(census.hidden_points.empty());
    CHECK(census.duplicates.empty());
    return;
  }
  with_whole(given, given.alpha, given.max_dimension, [&](const auto& whole) {
    std::vector<std::uint64_t> counts(whole.dimension() + 1);
    Rational sum = 0;
    for(const auto s : whole.filtration()) {
      ++counts[whole.dimension(s)];
      sum += whole.alpha(s);
    }
    CHECK(census.counts == counts);
    CHECK(is_nearest(census.value_sum, sum));
    CHECK(census.hidden_points == global_indices(whole.hidden_points()));
    std::vector<std::pair<std::uint64_t, std::uint64_t>> duplicates;
    for(const auto& [copy, original] : whole.duplicates())
      duplicates.emplace_back(global_index(copy), global_index(original));
    CHECK(census.duplicates == duplicates);
  });
  with_whole(given, given.alpha, degree + 1, [&](const auto& whole) {
    CHECK(bars.number_of_simplices() == whole.size());
    CHECK(barcode_of(bars) == barcode_of(CGAL::persistence_diagram(whole, degree)));
  });
}

std::size_t check_union(const Block_case& given, const Rank_share& share, const CGAL::Alpha_blocks_d& blocks,
                        int rank)
{
  const CGAL::Alpha_request at_zero = CGAL::Alpha_request().alpha(0);
  const CGAL::Block_union_of_balls balls(blocks, at_zero);
  std::vector<CGAL::Block_union_of_balls::Void> voids = balls.voids();
  return with_whole(given, 1e100, any_dimension, [&](const auto& complex) {
    const CGAL::Ball_union whole(complex, at_zero);
    const auto is_near = [](double x, double y, double scale) {
      return std::abs(x - y) <= 1e-9 * (y + scale);
    };
    CHECK(is_near(balls.area(), whole.area(), 0));
    CHECK(is_near(balls.volume(), whole.volume(), 0));
    CHECK(is_near(balls.perimeter(), whole.perimeter(), 0));
    for(std::size_t i = 0; i < share.indices.size(); ++i) {
      const auto v = std::uint32_t((share.indices[i] - global_index(0)) / 3);
      const double slack = given.lattice ? 1e-9 : 0;
      CHECK(std::abs(balls.area(i) - whole.area(v)) <= slack * whole.area());
      CHECK(std::abs(balls.perimeter(i) - whole.perimeter(v)) <= slack * whole.perimeter());
      CHECK(std::abs(balls.volume(i) - whole.volume(v)) <= slack * whole.volume());
    }
    if(rank > 0) {
      CHECK(voids.empty());
      return std::size_t(0);
    }
    const auto expected = whole.voids();
    CHECK(voids.size() == expected.size());
    CHECK(std::is_sorted(voids.begin(), voids.end(),
                         [](const auto& a, const auto& b) { return a.volume > b.volume; }));
    for(const auto& one : expected) {
      const auto found = std::find_if(voids.begin(), voids.end(), [&](const auto& other) {
        return other.balls == global_indices(one.balls) && other.directions == one.directions &&
               is_near(other.area, one.area, 1e-3 * whole.area()) &&
               is_near(other.perimeter, one.perimeter, 1e-3 * whole.perimeter()) &&
               is_near(other.volume, one.volume, 1e-3 * whole.volume());
      });
      CHECK(found != voids.end());
      voids.erase(found);
    }
    return expected.size();
  });
}

void on_ranks(int ranks, const std::function<void(const std::shared_ptr<Block_team>&)>& f)
{
  Board board(ranks);
  std::vector<std::thread> threads;
  for(int rank = 0; rank < ranks; ++rank)
    threads.emplace_back([&, rank] { f(std::make_shared<Thread_team>(board, rank)); });
  for(std::thread& thread : threads)
    thread.join();
}

} // namespace test

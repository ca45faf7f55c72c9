// SPDX-License-Identifier: GPL-3.0-or-later

// A user's certificate on the simulator, with pieces that change in place.

#include "check.h"

#include <CGAL/Kinetic/Simulator.h>

namespace Kinetic = CGAL::Kinetic;

namespace {

// Positive while a point is left of x = 1. Nothing in it tells that its piece has changed.
struct Is_before_wall
{
  std::array<const Kinetic::Motion_piece_3*, 1> point;

  const auto& pieces() const { return point; }
  bool operator==(const Is_before_wall& other) const { return point == other.point; }
  std::size_t hash() const { return 0; }

  template <class Ring>
  typename Ring::Polynomial function(const Ring& ring) const
  {
    return ring.length(1) - ring.position(*point[0])[0];
  }
};

using Simulator = Kinetic::Simulator<Is_before_wall, int>;

// The structure is one watch, and knows nothing of bends.
void watches()
{
  using Path = Kinetic::Trajectory_3;
  Simulator simulator(Simulator::Time(0));
  simulator.insert(Path(0, {0, 0, 0}).line_to(1, {0.5, 0, 0}).line_to(2, {2, 0, 0}));
  std::vector<std::pair<double, int>> seen;
  const auto run_to = [&](double end) {
    for(std::vector<int> events; simulator.has_event_by(end);) {
      const double time = simulator.next_event_time();
      simulator.advance(events);
      CHECK(events == std::vector<int>(seen.empty() ? 0 : 1, 7));
      CHECK(simulator.inserted().size() == std::size_t(seen.empty()));
      CHECK(simulator.removed().size() == std::size_t(!simulator.is_present(0)));
      if(simulator.is_present(0))
        simulator.unwatch(simulator.watch({{&simulator.piece(0)}}, 8).key);
      seen.emplace_back(time, simulator.is_present(0) ? simulator.watch({{&simulator.piece(0)}}, 7).sign : 0);
    }
  };
  run_to(100);
  simulator.extend(0, 4, {0, 0, 0});
  run_to(2);
  // It jumps before it can fail at time 3.
  simulator.set_trajectory(0, Path(2, {-2, 0, 0}).line_to(6, {2, 0, 0}));
  run_to(5);
  simulator.remove(0);
  run_to(100);
  CHECK(seen == std::vector<std::pair<double, int>>{
                    {0, 1}, {1, 1}, {4. / 3, -1}, {2, -1}, {2, -1}, {2, 1}, {5, -1}, {5, 0}});
  CHECK_THROWS(std::out_of_range, simulator.piece(0));
}

} // namespace

int main()
{
  watches();
  Simulator simulator(Simulator::Time(0));
  const auto& kernel = simulator.root_kernel();
  std::array<std::array<double, 3>, 2> ends = {{{0, 0, 0}, {3, 0, 0}}};
  Kinetic::Motion_piece_3 piece{0, 1, 1, ends.data()};
  const auto failure = [&] { return simulator.forecast({{&piece}}).failure_time.value(); };

  const Simulator::Time third = failure();
  CHECK(kernel.compare(failure(), third) == CGAL::EQUAL);
  CHECK(simulator.statistics().cache_hits == 1);
  // This root is too close to the last for doubles to tell them apart.
  ends[1][0] = std::nextafter(3., 4.);
  const Simulator::Time sooner = failure();
  ends[1][0] = 7;
  const Simulator::Time seventh = failure();
  piece.end = 2;
  CHECK(kernel.to_double(failure()) == 2. / 7);
  CHECK(simulator.statistics().cache_hits == 1);
  CHECK(kernel.to_double(third) == 1. / 3);
  CHECK(kernel.to_double(seventh) == 1. / 7);
  CHECK(kernel.compare(sooner, third) == CGAL::SMALLER);
  ends[1][0] = 0.5;
  CHECK(!simulator.forecast({{&piece}}).failure_time);

  simulator.schedule(third, 5);
  Simulator copy = simulator;
  std::vector<int> events;
  copy.advance(events);
  CHECK(events == std::vector{5});
  CHECK(!copy.has_event_by(1));
  CHECK(simulator.has_event_by(1));
  return 0;
}

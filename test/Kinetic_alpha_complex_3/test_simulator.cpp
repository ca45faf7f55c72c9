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

} // namespace

int main()
{
  using Simulator = Kinetic::Simulator<Is_before_wall, int>;
  Simulator simulator(Simulator::Time(0));
  const auto& kernel = simulator.root_kernel();
  std::array<std::array<double, 3>, 2> ends = {{{0, 0, 0}, {3, 0, 0}}};
  Kinetic::Motion_piece_3 piece{0, 1, 1, ends.data()};
  const auto failure = [&] { return simulator.forecast({{&piece}}).failure_time.value(); };

  const Simulator::Time third = failure();
  CHECK(kernel.compare(failure(), third) == CGAL::EQUAL && simulator.statistics().cache_hits == 1);
  // This root is too close to the last for doubles to tell them apart.
  ends[1][0] = std::nextafter(3., 4.);
  const Simulator::Time sooner = failure();
  ends[1][0] = 7;
  const Simulator::Time seventh = failure();
  piece.end = 2;
  CHECK(kernel.to_double(failure()) == 2. / 7 && simulator.statistics().cache_hits == 1);
  CHECK(kernel.to_double(third) == 1. / 3 && kernel.to_double(seventh) == 1. / 7 &&
        kernel.compare(sooner, third) == CGAL::SMALLER);
  ends[1][0] = 0.5;
  CHECK(!simulator.forecast({{&piece}}).failure_time);
  return 0;
}

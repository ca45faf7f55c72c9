// SPDX-License-Identifier: GPL-3.0-or-later

// Events whose times and effects are known, and what the barcode makes of them.

#include "motions.h"

#include <CGAL/Kinetic/Delaunay_triangulation_3.h>
#include <CGAL/Kinetic/Regular_triangulation_3.h>
#include <CGAL/Kinetic/Zigzag_barcode.h>

#include <numeric>

namespace Kinetic = CGAL::Kinetic;
using test::at_rest;
using test::inf;
using test::Motion;
using test::Trajectory;
using Entry = test::Log::Entry;
using Ball = Trajectory::Ball;
using Weighted = Trajectory::Weighted_point;
using Simplices = std::vector<test::Simplex>;

namespace {

template <class Structure>
std::vector<Entry> log_of(Structure structure)
{
  test::Log log;
  while(structure.advance(log))
    CHECK(structure.audit());
  return log.entries;
}

test::Barcode barcode_of(const Motion& motion, double alpha)
{
  Kinetic::Zigzag_barcode zigzag;
  Kinetic::Alpha_complex_3<>(motion, alpha).advance_to(inf, zigzag);
  return test::barcode_of(zigzag.bars());
}

void one_flip()
{
  Motion motion;
  for(const Trajectory::Point& p : {Trajectory::Point{2, 0, 0}, {-1, 2, 0}, {-1, -2, 0}, {0, 0, 4}})
    motion.push_back(at_rest(p, 0.5, 1.5));
  motion.push_back(Trajectory(0.5, {0, 0, -0.5}).line_to(1.5, {0, 0, -1.5}));
  const std::vector<Entry> log = log_of(Kinetic::Delaunay_triangulation_3<>(motion));
  CHECK(log.size() == 2);
  CHECK(log[1].time == 7. / 6);
  CHECK(log[1].added == Simplices{{0, 1, 2}, {0, 1, 2, 3}, {0, 1, 2, 4}});
  CHECK(log[1].removed ==
        Simplices{{0, 1, 3, 4}, {0, 2, 3, 4}, {1, 2, 3, 4}, {0, 3, 4}, {1, 3, 4}, {2, 3, 4}, {3, 4}});
}

void passing_by()
{
  const Motion motion = {at_rest({0, 0, 0}, -4, 4), Trajectory(-4, {-4, 1, 0}).line_to(4, {4, 1, 0})};
  const std::vector<Entry> log = log_of(Kinetic::Alpha_complex_3<>(motion, 0.75));
  CHECK(log.size() == 3);
  CHECK(log[1].time == -std::sqrt(2.));
  CHECK(log[2].time == std::sqrt(2.));
  CHECK(log[2].removed == Simplices{{0, 1}});
  CHECK(barcode_of(motion, 0.75) ==
        test::Barcode{{0, -4, -std::sqrt(2.)}, {0, -4, inf}, {0, std::sqrt(2.), inf}});
  // The balls only touch, for an instant.
  CHECK(log_of(Kinetic::Alpha_complex_3<>(motion, 0.25)).size() == 1);
}

// An edge that is always just short leaves while a point is in its ball, although no certificate changes
// sign.
void tight_edge()
{
  const Motion motion = {at_rest({-1, 0, 0}, 0, 4), at_rest({1, 0, 0}, 0, 4),
                         Trajectory(0, {0, 1.5, 0}).line_to(4, {0, 0.5, 0})};
  const std::vector<Entry> log = log_of(Kinetic::Alpha_complex_3<>(motion, 1));
  CHECK(log.size() == 2);
  CHECK(log[1].time == 2);
  CHECK(log[1].removed == Simplices{{0, 1}});
  CHECK(log[1].added.empty());
}

// A cube is sheared through its upright position, so two of its walls flip while it is hollow.
void void_survives_flat_flips()
{
  Motion motion;
  for(const test::Site& p : test::grid({0, 8}, 3))
    motion.push_back(Trajectory(0, {p.x[0] - p.x[1] / 8, p.x[1], p.x[2]})
                         .line_to(2, {p.x[0] + p.x[1] / 8, p.x[1], p.x[2]}));
  CHECK(log_of(Kinetic::Alpha_complex_3<>(motion, 40)).size() >= 2);
  CHECK(barcode_of(motion, 40) == test::Barcode{{0, 0, inf}, {2, 0, inf}});
}

void lifetimes()
{
  const Motion visitors = {at_rest({0, 0, 0}, 0, 3), at_rest({1, 0, 0}, 1, 2), at_rest({1, 0, 0}, 2, 3),
                           Trajectory(3, {9, 9, 9})};
  const std::vector<Entry> log = log_of(Kinetic::Alpha_complex_3<>(visitors, 1));
  CHECK(log.size() == 4);
  CHECK(log[2].removed == Simplices{{0, 1}, {1}});
  CHECK(log[2].added == Simplices{{2}, {0, 2}});
  CHECK(log[3].time == 3);
  CHECK(log_of(Kinetic::Alpha_complex_3<>(Motion(), 1)).empty());

  CHECK_THROWS(std::invalid_argument, Trajectory(0, {0, 0, 0}).line_to(0, {1, 0, 0}));
  CHECK_THROWS(std::invalid_argument, Trajectory(0, {0, inf, 0}));
}

void meetings()
{
  Kinetic::Alpha_complex_3<> complex(Motion{at_rest({5, 5, 5}, 0, 3), at_rest({0, 0, 0}, 0, 3),
                                            Trajectory(0, {-1, 0, 0}).line_to(3, {8, 0, 0})},
                                     1);
  complex.advance_to(inf);
  const Kinetic::Meeting meeting = complex.statistics().first_meeting.value();
  CHECK(complex.statistics().meeting_events == 1);
  CHECK(meeting.first == 1);
  CHECK(meeting.second == 2);
  CHECK(meeting.time == 1. / 3);

  // Together from time 1 to 2, when the first stands for both.
  const Motion pair = {
      Trajectory(0, {-1, 0, 0}).line_to(1, {0, 0, 0}).line_to(2, {0, 1, 0}).line_to(3, {0, 2, 0}),
      Trajectory(0, {1, 0, 0}).line_to(1, {0, 0, 0}).line_to(2, {0, 1, 0}).line_to(3, {1, 1, 0})};
  const std::vector<Entry> log = log_of(Kinetic::Alpha_complex_3<>(pair, 4));
  CHECK(log.size() == 3);
  CHECK(log[1] == Entry{1, {{0, 1}, {1}}, {}});
  CHECK(log[2] == Entry{2, {}, {{1}, {0, 1}}});
  CHECK(barcode_of(pair, 4) == test::Barcode{{0, 0, inf}});
}

// The union of the balls keeps its component and its tunnel, whatever happens to the ring's first point.
void features_survive_meetings()
{
  const auto ring_with = [](Motion motion) {
    for(const Trajectory::Point& p : {Trajectory::Point{4, 4, 0}, {0, 8, 0}, {-4, 4, 0}})
      motion.push_back(at_rest(p, 0, 2));
    return barcode_of(motion, 12);
  };
  const test::Barcode whole = {{0, 0, inf}, {1, 0, inf}};
  const Trajectory::Point here = {0, 0, 0}, left = {-0.5, 0, 0}, right = {0.5, 0, 0};
  // Two pass through each other; one divides; two fuse; one takes over from another nearby.
  CHECK(ring_with({Trajectory(0, left).line_to(2, right), Trajectory(0, right).line_to(2, left)}) == whole);
  CHECK(ring_with({at_rest(here, 0, 1), Trajectory(1, here).line_to(2, left),
                   Trajectory(1, here).line_to(2, right)}) == whole);
  CHECK(ring_with({Trajectory(0, left).line_to(1, here), Trajectory(0, right).line_to(1, here),
                   at_rest(here, 1, 2)}) == whole);
  CHECK(ring_with({at_rest(left, 0, 1), at_rest(right, 1, 2)}) == whole);
  // One comes and goes in the middle of an edge.
  CHECK(ring_with({at_rest(here, 0, 2), at_rest({2, 2, 0}, 0.5, 1.5)}) == whole);
  // Two at one place trade their weights, and a light one hides on an edge.
  CHECK(ring_with({Trajectory(0, Weighted{here, 0}).line_to(2, Weighted{here, 1}),
                   Trajectory(0, Weighted{here, 1}).line_to(2, Weighted{here, 0})}) == whole);
  CHECK(ring_with({at_rest(here, 0, 2), Trajectory(0, {2, 2, 0}).line_to(2, Weighted{{2, 2, 0}, -11})}) ==
        whole);
}

void check_all_numberings(const Motion& motion, double alpha, const test::Barcode& expected)
{
  std::vector<std::size_t> order(motion.size());
  std::iota(order.begin(), order.end(), 0);
  do {
    Motion renumbered;
    for(const std::size_t v : order)
      renumbered.push_back(motion[v]);
    CHECK(barcode_of(renumbered, alpha) == expected);
  } while(std::next_permutation(order.begin(), order.end()));
}

// Balls of radius 0 are one component while they are at one place.
void bare_points_meet()
{
  const Trajectory::Point here = {0, 0, 0}, left = {-1, 0, 0}, right = {1, 0, 0};
  // The younger one ends, whichever is the vertex afterwards.
  check_all_numberings({at_rest(here, 0, 3), Trajectory(1, left).line_to(2, here).line_to(3, here)}, 0,
                       {{0, 0, inf}, {0, 1, 2}});
  // One takes over where another ends.
  check_all_numberings({Trajectory(0, left).line_to(1, here), Trajectory(1, here).line_to(2, right)}, 0,
                       {{0, 0, inf}});
  // One changes its partner, which in some numberings changes no vertex.
  check_all_numberings({Trajectory(0, left).line_to(2, right), Trajectory(0, right).line_to(2, left),
                        Trajectory(0, left).line_to(1, here).line_to(2, left)},
                       0, {{0, 0, 1}, {0, 0, inf}, {0, 1, inf}});

  // So two that pass through each other make a change that has nothing but a bridge.
  const Motion passing = {at_rest(here, 0, 2), Trajectory(0, left).line_to(2, right)};
  CHECK(log_of(Kinetic::Alpha_complex_3<>(passing, 0)) ==
        std::vector<Entry>{{0, {}, {{0}, {1}}}, {1, {}, {}}});
  check_all_numberings(passing, 0, {{0, 0, 1}, {0, 0, inf}, {0, 1, inf}});
}

// Three balls at the corners of a square just reach its centre. The fourth does so at time 1, which closes
// the hole among them for an instant.
void tight_square()
{
  const Motion motion = {Trajectory(0, {-0.25, -0.25, 0}).line_to(1, {0, 0, 0}).line_to(2, {-0.25, -0.25, 0}),
                         at_rest({2, 0, 0}, 0, 2), at_rest({2, 2, 0}, 0, 2), at_rest({0, 2, 0}, 0, 2)};
  check_all_numberings(motion, 2, {{0, 0, inf}, {1, 0, 1}, {1, 1, inf}});
}

// In the middle of a tetrahedron with the squared circumradius 3, a point is hidden while its weight is below
// -3.
void hiding_and_coming_back()
{
  Motion motion;
  for(const Trajectory::Point& p : {Trajectory::Point{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}})
    motion.push_back(at_rest(p, 0, 2));
  motion.push_back(
      Trajectory(0, {0, 0, 0}).line_to(1, Weighted{{0, 0, 0}, -9}).line_to(2, Weighted{{0, 0, 0}, 3}));
  const std::vector<Entry> log = log_of(Kinetic::Regular_triangulation_3<>(motion));
  CHECK(log.size() == 3);
  CHECK(log[1].time == 1. / 3);
  CHECK(log[1].removed.size() == 15);
  CHECK(log[1].added == Simplices{{0, 1, 2, 3}});
  CHECK(log[2].time == 1.5);
  CHECK(log[2].added.size() == 15);
  CHECK(log[2].added[0] == test::Simplex{4});
  Kinetic::Regular_triangulation_3<> triangulation(motion);
  triangulation.advance_to(1);
  CHECK(triangulation.hidden_points() == test::Simplex{4});
  CHECK(triangulation.points().size() == 5);
  triangulation.advance_to(2);
  const Kinetic::Statistics& counts = triangulation.statistics();
  CHECK(triangulation.hidden_points().empty());
  CHECK(counts.hiding_events == 1);
  CHECK(counts.emerging_events == 1);
  CHECK(counts.degenerate_events == 0);
  CHECK_THROWS(std::invalid_argument, Kinetic::Delaunay_triangulation_3<>(motion));
}

// A ball grows towards a point at distance 2 with the radius 1, and swallows it at the radius 3.
void growing_ball()
{
  const Trajectory other = Trajectory(0, Ball{{2, 0, 0}, 1}).line_to(1, {2, 0, 0});
  const auto times_with = [&](const Trajectory& growing) {
    std::vector<double> times;
    for(const Entry& entry : log_of(Kinetic::Alpha_complex_3<>(Motion{growing, other}, 0)))
      times.push_back(entry.time);
    return times;
  };
  CHECK(times_with(Trajectory(0, Ball{{0, 0, 0}, 0}).line_to(1, Ball{{0, 0, 0}, 4})) ==
        std::vector{0., 0.25, 0.75});
  CHECK(times_with(Trajectory(0, Weighted{{0, 0, 0}, -4}).line_to(1, Weighted{{0, 0, 0}, 12})) ==
        std::vector{0., 0.25, 0.3125, 0.8125});
}

} // namespace

int main()
{
  one_flip();
  passing_by();
  tight_edge();
  void_survives_flat_flips();
  lifetimes();
  meetings();
  features_survive_meetings();
  bare_points_meet();
  tight_square();
  hiding_and_coming_back();
  growing_ball();
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// Random and degenerate motions against static builds.

#include "motions.h"

#include <CGAL/Kinetic/Alpha_complex_3.h>
#include <CGAL/Kinetic/Zigzag_barcode.h>

using namespace test;

namespace {

// A lattice under the linear map that goes from the identity to `last` in two time units, and back.
Motion moving_grid(int side, int d, const std::array<Trajectory::Point, 3>& last,
                   const Trajectory::Point& shift, double spacing = 1)
{
  std::vector<double> values;
  for(int i = 0; i < side; ++i)
    values.push_back(i * spacing);
  Motion motion;
  for(Site p : grid(values, d)) {
    p.x.resize(3, 0.);
    Trajectory::Point there = shift;
    for(int i = 0; i < 3; ++i)
      for(int j = 0; j < 3; ++j)
        there[i] += last[i][j] * p.x[j];
    const Trajectory::Point here = {p.x[0], p.x[1], p.x[2]};
    motion.push_back(Trajectory(0, here).line_to(2, there).line_to(4, here));
  }
  return motion;
}

void grids()
{
  using Map = std::array<Trajectory::Point, 3>;
  const Map same = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}, grown = {{{2, 0, 0}, {0, 2, 0}, {0, 0, 2}}};
  const Map sheared = {{{1, 2, 0}, {0, 1, 0}, {0, 0, 1}}}, turned = {{{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}};
  for(const int d : {1, 2, 3})
    for(const double alpha : {0.25, 0.5, 0.625, inf})
      for(const Map& map : {same, grown, sheared, turned})
        CHECK(check_motion(moving_grid(3, d, map, {1, 2, 3}), alpha).meeting_events == 0);
  check_motion(moving_grid(3, 3, same, {0, 0, 0}, 0.1), 0.006);
}

// Through one point, a line or a plane between two bends, and at a bend.
void collapsing_grids()
{
  using Map = std::array<Trajectory::Point, 3>;
  const Map through_point = {{{-2, 0, 0}, {0, -2, 0}, {0, 0, -2}}}, to_point = {};
  const Map through_line = {{{-1, 0, 0}, {0, -1, 0}, {0, 0, 1}}},
            to_plane = {{{0, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  for(const int d : {1, 2, 3})
    for(const double alpha : {0.5, inf}) {
      for(const Map& map : {through_point, through_line})
        CHECK(check_motion(moving_grid(3, d, map, {1, 2, 3}), alpha).meeting_events == 2);
      for(const Map& map : {to_point, to_plane})
        CHECK(check_motion(moving_grid(3, d, map, {1, 2, 3}), alpha).meeting_events == 1);
    }
}

// Two points pass through each other just as one bends that is far from both.
void meeting_at_a_distant_bend(Random& random)
{
  Motion motion = {Trajectory(0, {-1, 0, 0}).line_to(2, {1, 0, 0}),
                   Trajectory(0, {0, -1, 0}).line_to(2, {0, 1, 0}),
                   Trajectory(0, {90, 0, 0}).line_to(1, {91, 0, 0}).line_to(2, {90, 0, 0})};
  for(const Site& p : grid({-8, 8}, 3)) {
    const Trajectory::Point corner = {p.x[0] + integer(random, 0, 8) / 8., p.x[1], p.x[2]};
    motion.push_back(Trajectory(0, corner).line_to(2, corner));
  }
  CHECK(check_motion(motion, 1).meeting_events == 1);
}

// At the bend a cell turns over, although none of its triangles' certificates changes its sign.
void cell_turns_over_unseen()
{
  const auto path = [](const Trajectory::Point& a, const Trajectory::Point& b, const Trajectory::Point& c) {
    return Trajectory(0, a).line_to(1, b).line_to(2, c);
  };
  check_motion({path({2, 1, 0}, {2, 1, -1}, {1, 1, -1}), path({2, 0, 2}, {2, 0, 2}, {2, 0, 2}),
                path({1, 1, 1}, {1.5, 0.5, 0.5}, {2, 0, 0}), path({2, 0, 0}, {1, 1, -1}, {0, 2, -2}),
                path({0, 4, 4}, {-1, 3, 5}, {-1, 3, 5}), path({2, 1, 2}, {2, 0, 1}, {1.5, -0.5, 1})},
               inf);
}

// Coarsely, and without the short ones.
Barcode long_bars(const Motion& motion, double alpha)
{
  CGAL::Kinetic::Zigzag_barcode zigzag;
  CGAL::Kinetic::Alpha_complex_3<>(motion, alpha).advance_to(inf, zigzag);
  Barcode bars;
  for(const Bar& bar : barcode_of(zigzag.bars()))
    if(bar.death - bar.birth > 0.01)
      bars.push_back({bar.dimension, std::floor(100 * bar.birth + 0.37), std::floor(100 * bar.death + 0.37)});
  std::sort(bars.begin(), bars.end());
  return bars;
}

// Shaken a little, no points meet and all flips are generic. A bar that a degenerate moment breaks would
// show.
void bars_are_stable(Random& random)
{
  for(int round = 0; round < 60; ++round) {
    const Motion motion =
        random_motion(random, 8, {true, 2 + round % 2, 1, false, 0, Size_kind(round % 3 / 2), true});
    Motion shaken;
    for(const Trajectory& path : motion) {
      const auto shake = [&](std::size_t i, int k) {
        Trajectory::Weighted_point site{path.piece(i).control_points[k], path.control_size(i, k)};
        for(double& x : site.point)
          x += 1e-5 * real(random);
        return site;
      };
      shaken.emplace_back(path.start_time(), shake(0, 0));
      for(std::size_t i = 0; i < path.number_of_pieces(); ++i)
        shaken.back().line_to(path.piece(i).end, shake(i, 1));
    }
    const double alpha = 0.2891 + round % 5 / 4.;
    context = "round " + std::to_string(round);
    CHECK(long_bars(motion, alpha) == long_bars(shaken, alpha));
  }
}

// The corners of a square or a cube with the side 2, of which some come twice. At each frame, a few are a
// step away from their place. So circles and spheres of the squared radii 2 and 3 come and go.
Motion restless_corners(Random& random, int d, bool has_weights, bool has_lifetimes)
{
  Motion motion;
  for(const Site& corner : grid({0, 2}, d))
    for(int copies = integer(random, 0, 7) == 0 ? 2 : 1; copies > 0; --copies) {
      const auto draw = [&] {
        Trajectory::Weighted_point site{{}, 0};
        const int reach = int(integer(random, 0, 2) == 0);
        for(int j = 0; j < d; ++j)
          site.point[j] = corner.x[j] + integer(random, -reach, reach);
        site.weight = integer(random, 0, 3) == 0 ? integer(random, -2, 1) : 0;
        return site;
      };
      const auto spare_frames = [&] {
        return has_lifetimes && integer(random, 0, 3) == 0 ? integer(random, 1, 2) : 0;
      };
      const int birth = spare_frames(), death = 6 - spare_frames();
      Trajectory& path =
          has_weights ? motion.emplace_back(birth, draw()) : motion.emplace_back(birth, draw().point);
      for(int time = birth + 1; time <= death; ++time)
        has_weights ? path.line_to(time, draw()) : path.line_to(time, draw().point);
    }
  return motion;
}

// Returns how many bars there are.
std::size_t check_numberings(Motion motion, double alpha, Random& random)
{
  const auto bars = [&] {
    CGAL::Kinetic::Zigzag_barcode zigzag;
    CGAL::Kinetic::Alpha_complex_3<>(motion, alpha).advance_to(inf, zigzag);
    return barcode_of(zigzag.bars());
  };
  const Barcode expected = bars();
  std::reverse(motion.begin(), motion.end());
  CHECK(bars() == expected);
  std::rotate(motion.begin(), motion.begin() + integer(random, 1, int(motion.size()) - 1), motion.end());
  CHECK(bars() == expected);
  return expected.size();
}

// The numbers choose the vertex among points at one place, and the triangulation of points on one sphere.
void bars_ignore_numbers(Random& random)
{
  std::size_t bars = 0;
  for(int round = 0; round < 120; ++round) {
    context = "round " + std::to_string(round);
    const Motion crowd =
        random_motion(random, 5, {true, 1 + round % 5 % 3, 1, round % 2 == 0, 0, Size_kind(round % 3), true});
    bars += check_numberings(crowd, round % 4 < 3 ? 0 : integer(random, 1, 4) / 4., random);
    const int d = round % 10 == 0 ? 3 : 2;
    bars += check_numberings(restless_corners(random, d, round % 3 == 0, round % 4 == 0),
                             d == 3 ? integer(random, 2, 3) : 2, random);
  }
  CHECK(bars > 600);
}

} // namespace

int main()
{
  Random random(19);
  std::size_t meetings = 0, hidden = 0, emerged = 0, flips = 0, degenerate = 0;
  for(int round = 0; round < 240; ++round) {
    const Motion_style style = random_style(random, round % 2 == 1);
    const double alpha = round % 11 == 0 ? inf : integer(random, -1, 12) / 4.;
    const auto counts =
        check_motion(random_motion(random, integer(random, 1, round < 220 ? 8 : 16), style), alpha);
    meetings += counts.meeting_events;
    hidden += counts.hiding_events;
    emerged += counts.emerging_events;
    flips += counts.flip_events;
    degenerate += counts.degenerate_events;
  }
  CHECK(meetings > 100);
  CHECK(hidden > 100);
  CHECK(emerged > 100);
  CHECK(degenerate > 100);
  CHECK(flips > degenerate + 500);
  grids();
  collapsing_grids();
  cell_turns_over_unseen();
  bars_are_stable(random);
  bars_ignore_numbers(random);
  meeting_at_a_distant_bend(random);
  return 0;
}

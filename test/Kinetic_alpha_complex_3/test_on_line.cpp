// SPDX-License-Identifier: GPL-3.0-or-later

// Motion that is given while the structure runs, against the same motion given beforehand.

#include "motions.h"

#include <CGAL/Kinetic/Alpha_complex_3.h>

using namespace test;
using Structure = CGAL::Kinetic::Alpha_complex_3<>;

namespace {

// Hands over each piece at its start: before the structure gets there, or when it has come to rest there.
Log fed_piece_by_piece(const Motion& motion, double alpha, bool looks_ahead)
{
  Structure complex(alpha);
  Log log;
  for(int time = 0; time <= 4; ++time) {
    for(std::uint32_t v = 0; v < motion.size(); ++v)
      for(std::size_t i = 0; i < motion[v].number_of_pieces(); ++i) {
        if(motion[v].piece(i).start == time && i == 0)
          complex.set_trajectory(v, part_of(motion[v], 0, 1));
        else if(motion[v].piece(i).start == time)
          complex.extend(v, part_of(motion[v], i, i + 1));
      }
    complex.advance_to(looks_ahead ? time : std::nextafter(time + 1., 0.), log);
    CHECK(complex.audit());
  }
  complex.advance_to(inf, log);
  return log;
}

// Each piece comes with a wrong sequel, which is replaced or cut off once the structure has entered it.
Log fed_with_corrections(const Motion& motion, double alpha)
{
  Structure complex(alpha);
  Log log;
  for(int time = 0; time < 4; ++time) {
    complex.advance_to(time, log);
    for(std::uint32_t v = 0; v < motion.size(); ++v) {
      for(std::size_t i = 0; i < motion[v].number_of_pieces(); ++i)
        if(Trajectory part = part_of(motion[v], i, i + 1); part.start_time() == time)
          complex.set_trajectory(v, part.end_time() < 4 ? part.line_to(9, {1, 1, double(v)}) : part);
      if(motion[v].end_time() == time)
        complex.remove(v);
    }
  }
  complex.advance_to(inf, log);
  return log;
}

// All points rest at each frame, and only then learn where they go.
Log fed_from_rest(const Motion& motion, double alpha)
{
  Structure complex(alpha);
  Log log;
  for(const Trajectory& path : motion)
    complex.insert(part_of(path, 0, 0));
  for(int time = 0; time < 4; ++time) {
    complex.advance_to(time, log);
    CHECK(!complex.has_next_event());
    for(std::uint32_t v = 0; v < motion.size(); ++v)
      complex.extend(
          v, time + 1,
          Trajectory::Ball{motion[v].piece(time).control_points[1], motion[v].control_size(time, 1)});
  }
  complex.advance_to(inf, log);
  return log;
}

// The same with a bend at every whole time.
Motion as_film(const Motion& motion)
{
  Motion film;
  for(std::size_t v = 0; v < motion.size(); ++v)
    for(int time = 0; time <= 4; ++time) {
      const auto x = site_at(motion, v, time).value();
      const Trajectory::Ball ball{{to_double(x[0]), to_double(x[1]), to_double(x[2])},
                                  std::sqrt(std::abs(to_double(x[3])))};
      if(time == 0)
        film.emplace_back(0, ball);
      else
        film.back().line_to(time, ball);
    }
  return film;
}

Log given_beforehand(const Motion& motion, double alpha)
{
  Log log;
  Structure(motion, alpha).advance_to(inf, log);
  return log;
}

// Points turn off, or jump, in the middle of a piece.
void check_detours(const Motion& motion, double alpha, Random& random)
{
  Structure complex(motion, alpha);
  complex.advance_to(1.5);
  Motion rest;
  for(std::uint32_t v = 0; v < motion.size(); ++v) {
    Trajectory::Point p = complex.position(v);
    p[0] += integer(random, 0, 1);
    rest.push_back(Trajectory(1.5, Trajectory::Weighted_point{p, complex.weight(v)})
                       .line_to(4, motion[v].end_position()));
    complex.set_trajectory(v, rest.back());
  }
  const CGAL::Kinetic::Statistics before = complex.statistics();
  Structure fresh(rest, alpha);
  complex.advance_to(1.5);
  fresh.advance_to(1.5);
  CHECK(complex.audit());
  CHECK(complex.simplices() == fresh.simplices());
  CHECK(complex.statistics().bend_events == before.bend_events + motion.size());
  CHECK(complex.statistics().removal_events == 0);
  CHECK(complex.statistics().insertion_events == 0);
  Log log, expected;
  complex.advance_to(inf, log);
  fresh.advance_to(inf, expected);
  CHECK(log.entries == expected.entries);
}

// The last event lies between two doubles, on either side of its rounding.
void changes_at_irrational_times()
{
  for(int k = 2; k < 12; ++k) {
    Structure complex(Motion{at_rest({0, 0, 0}, -9, 9), Trajectory(-9, {-9, 1, 0}).line_to(9, {9, 1, 0})},
                      k / 4.);
    complex.advance();
    complex.advance();
    const double now = complex.time();
    CHECK(now == -std::sqrt(k - 1.));
    CHECK(complex.contains({0, 1}));
    complex.set_trajectory(1, Trajectory(now, complex.position(1)).line_to(9, {0, 0.5, 0}));
    CHECK(complex.insert(at_rest({0, -0.25, 0}, now, 9)) == 2);
    CHECK(complex.next_event_time() >= now);
    CHECK(!complex.is_present(2));
    complex.advance();
    CHECK(complex.audit());
    CHECK(complex.time() <= std::nextafter(now, inf));
    CHECK(complex.contains({0, 2}));
  }
}

void refusals()
{
  Structure complex(Motion{at_rest({0, 0, 0}, 0, 2), at_rest({1, 0, 0}, 0, 2), at_rest({2, 0, 0}, 1.5, 2)},
                    1);
  complex.advance_to(1);
  CHECK_THROWS(std::invalid_argument, complex.insert(at_rest({5, 0, 0}, 0.5, 2)));
  CHECK_THROWS(std::invalid_argument, complex.set_trajectory(0, at_rest({5, 0, 0}, 1.5, 2)));
  CHECK_THROWS(std::invalid_argument, complex.extend(0, at_rest({5, 0, 0}, 2, 3)));
  CHECK_THROWS(std::invalid_argument, complex.extend(0, 2, {5, 0, 0}));
  CHECK_THROWS(std::length_error, complex.set_trajectory(1U << 31U, at_rest({5, 0, 0}, 1, 2)));
  CHECK_THROWS(std::out_of_range, complex.remove(3));
  CHECK_THROWS(std::out_of_range, complex.position(2));
  CHECK(complex.next_event_time() == 1.5);
  complex.remove(2);
  complex.remove(1);
  CHECK_THROWS(std::out_of_range, complex.extend(1, 3, {5, 0, 0}));
  CHECK(complex.contains({0, 1}));
  CHECK(complex.next_event_time() == 1);

  // It rests from time 2, and goes on from 7.
  complex.advance_to(7);
  complex.extend(0, 9, {2, 0, 0});
  complex.advance_to(8);
  CHECK(complex.points() == Simplex{0});
  CHECK(complex.position(0) == Trajectory::Point{1, 0, 0});
  CHECK(complex.insert(at_rest({}, 8, 9)) == 3);
  complex.advance_to(inf);
  CHECK_THROWS(std::invalid_argument, complex.remove(0));
}

} // namespace

int main()
{
  Random random(21);
  std::size_t changes = 0;
  for(int round = 0; round < 120; ++round) {
    const Motion_style style = random_style(random, round % 2 == 1);
    const Motion motion = random_motion(random, integer(random, 1, 12), style);
    const double alpha = round % 7 == 0 ? inf : integer(random, 0, 8) / 4.;
    context = "round " + std::to_string(round);
    const Log expected = given_beforehand(motion, alpha);
    changes += expected.entries.size();
    CHECK(fed_piece_by_piece(motion, alpha, true).entries == expected.entries);
    CHECK(fed_piece_by_piece(motion, alpha, false).entries == expected.entries);
    CHECK(fed_with_corrections(motion, alpha).merged() == expected.merged());
    if(!style.has_lifetimes) {
      CHECK(fed_from_rest(as_film(motion), alpha).merged() ==
            given_beforehand(as_film(motion), alpha).merged());
      check_detours(motion, alpha, random);
    }
  }
  CHECK(changes > 2000);
  changes_at_irrational_times();
  refusals();
  return 0;
}

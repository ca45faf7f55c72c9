// SPDX-License-Identifier: GPL-3.0-or-later

// Events whose times and effects are known, and what the barcode makes of them.

#include "motions.h"

#include <CGAL/Kinetic/Delaunay_triangulation_3.h>
#include <CGAL/Kinetic/Zigzag_barcode.h>

namespace Kinetic = CGAL::Kinetic;
using test::inf;
using test::Motion;
using test::Trajectory;
using Simplices = std::vector<test::Simplex>;

namespace {

struct Entry
{
  double time;
  Simplices removed, added;
};

Simplices copy_of(const std::vector<Kinetic::Simplex>& simplices)
{
  Simplices copy;
  for(const Kinetic::Simplex& simplex : simplices)
    copy.emplace_back(simplex.begin(), simplex.end());
  return copy;
}

template <class Structure>
std::vector<Entry> log_of(Structure structure)
{
  std::vector<Entry> log;
  while(structure.advance([&](const Kinetic::Change& change) {
    log.push_back({change.time(), copy_of(change.removed), copy_of(change.added)});
  }))
    CHECK(structure.audit());
  return log;
}

test::Barcode barcode_of(const Motion& motion, double alpha)
{
  Kinetic::Zigzag_barcode zigzag;
  Kinetic::Alpha_complex_3<>(motion, alpha).advance_to(inf, zigzag);
  return test::barcode_of(zigzag.bars());
}

Trajectory at_rest(const Trajectory::Point& p, double start, double end)
{
  return Trajectory(start, p).line_to(end, p);
}

void one_flip()
{
  Motion motion;
  for(const Trajectory::Point& p : {Trajectory::Point{2, 0, 0}, {-1, 2, 0}, {-1, -2, 0}, {0, 0, 4}})
    motion.push_back(at_rest(p, 0.5, 1.5));
  motion.push_back(Trajectory(0.5, {0, 0, -0.5}).line_to(1.5, {0, 0, -1.5}));
  const std::vector<Entry> log = log_of(Kinetic::Delaunay_triangulation_3<>(motion));
  CHECK(log.size() == 2 && log[1].time == 7. / 6 &&
        log[1].added == Simplices{{0, 1, 2}, {0, 1, 2, 3}, {0, 1, 2, 4}});
  CHECK(log[1].removed ==
        Simplices{{0, 1, 3, 4}, {0, 2, 3, 4}, {1, 2, 3, 4}, {0, 3, 4}, {1, 3, 4}, {2, 3, 4}, {3, 4}});
}

void passing_by()
{
  const Motion motion = {at_rest({0, 0, 0}, -4, 4), Trajectory(-4, {-4, 1, 0}).line_to(4, {4, 1, 0})};
  const std::vector<Entry> log = log_of(Kinetic::Alpha_complex_3<>(motion, 0.75));
  CHECK(log.size() == 3 && log[1].time == -std::sqrt(2.) && log[2].time == std::sqrt(2.) &&
        log[2].removed == Simplices{{0, 1}});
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
  CHECK(log.size() == 2 && log[1].time == 2 && log[1].removed == Simplices{{0, 1}} && log[1].added.empty());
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

void lifetimes_and_collisions()
{
  const Motion visitors = {at_rest({0, 0, 0}, 0, 3), at_rest({1, 0, 0}, 1, 2), at_rest({1, 0, 0}, 2, 3),
                           Trajectory(3, {9, 9, 9})};
  const std::vector<Entry> log = log_of(Kinetic::Alpha_complex_3<>(visitors, 1));
  CHECK(log.size() == 4 && log[2].removed == Simplices{{0, 1}, {1}} &&
        log[2].added == Simplices{{2}, {0, 2}} && log[3].time == 3);
  CHECK(log_of(Kinetic::Alpha_complex_3<>(Motion(), 1)).empty());

  Kinetic::Alpha_complex_3<> complex(Motion{at_rest({5, 5, 5}, 0, 3), at_rest({0, 0, 0}, 0, 3),
                                            Trajectory(0, {-1, 0, 0}).line_to(3, {8, 0, 0})},
                                     1);
  try {
    complex.advance_to(3);
    CHECK(false);
  } catch(const Kinetic::Collision_exception& collision) {
    CHECK(collision.first == 1 && collision.second == 2 && collision.time == 1. / 3 && complex.audit() &&
          complex.contains({2, 1}));
  }
  CHECK_THROWS(std::invalid_argument, Trajectory(0, {0, 0, 0}).line_to(0, {1, 0, 0}));
  CHECK_THROWS(std::invalid_argument, Trajectory(0, {0, inf, 0}));
}

} // namespace

int main()
{
  one_flip();
  passing_by();
  tight_edge();
  void_survives_flat_flips();
  lifetimes_and_collisions();
  return 0;
}

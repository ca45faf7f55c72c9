// SPDX-License-Identifier: GPL-3.0-or-later

#include "motions.h"

#include <CGAL/Kinetic/Alpha_complex_3.h>
#include <CGAL/Kinetic/Zigzag_barcode.h>

#include <set>

namespace test {
namespace {

namespace Kinetic = CGAL::Kinetic;
using Betti = std::array<std::size_t, 3>;

std::optional<std::vector<double>> position(const Trajectory& trajectory, double time)
{
  for(std::size_t i = 0; i < trajectory.number_of_pieces(); ++i) {
    const Kinetic::Motion_piece_3 piece = trajectory.piece(i);
    if(time < piece.start || time > piece.end)
      continue;
    std::vector<Trajectory::Point> p(piece.control_points, piece.control_points + piece.degree + 1);
    const double s = (time - piece.start) / (piece.end - piece.start);
    for(; p.size() > 1; p.pop_back())
      for(std::size_t l = 0; l + 1 < p.size(); ++l)
        for(int j = 0; j < 3; ++j)
          p[l][j] += s * (p[l + 1][j] - p[l][j]);
    return std::vector<double>(p[0].begin(), p[0].end());
  }
  return std::nullopt;
}

std::set<Simplex> static_complex(const Motion& motion, double time, double alpha)
{
  Cloud cloud;
  Simplex number;
  for(std::uint32_t v = 0; v < motion.size(); ++v)
    if(const auto x = position(motion[v], time)) {
      cloud.push_back({*x, 0});
      number.push_back(v);
    }
  std::set<Simplex> simplices;
  for(const auto& entry : values_of(full(cloud, alpha))) {
    Simplex simplex = entry.first;
    for(std::uint32_t& v : simplex)
      v = number[v];
    simplices.insert(simplex);
  }
  return simplices;
}

// This also fails if a face is missing.
Betti betti_numbers(const std::set<Simplex>& simplices)
{
  std::map<Simplex, double> values;
  for(const Simplex& simplex : simplices)
    values[simplex] = 0;
  Betti numbers = {};
  for(const Bar& bar : brute_force_barcode(values))
    ++numbers.at(bar.dimension);
  return numbers;
}

void describe(const Motion& motion, double alpha)
{
  std::ostringstream text;
  text.precision(17);
  text << "alpha " << alpha << '\n';
  for(const Trajectory& trajectory : motion) {
    for(std::size_t i = 0; i < trajectory.number_of_pieces(); ++i) {
      const Kinetic::Motion_piece_3 piece = trajectory.piece(i);
      text << '[' << piece.start << ' ' << piece.end << ']';
      for(int l = 0; l <= piece.degree; ++l)
        text << " (" << piece.control_points[l][0] << ' ' << piece.control_points[l][1] << ' '
             << piece.control_points[l][2] << ") ";
    }
    text << '\n';
  }
  context = text.str();
}

void check_collision(const Motion& motion, const Kinetic::Collision_exception& collision)
{
  const std::vector<double> a = position(motion[collision.first], collision.time).value(),
                            b = position(motion[collision.second], collision.time).value();
  double scale = 0;
  for(const std::uint32_t v : {collision.first, collision.second})
    for(std::size_t i = 0; i < motion[v].number_of_pieces(); ++i)
      for(int l = 0; l <= motion[v].piece(i).degree; ++l)
        for(const double x : motion[v].piece(i).control_points[l])
          scale = (std::max)(scale, std::abs(x));
  for(int j = 0; j < 3; ++j)
    CHECK(std::abs(a[j] - b[j]) <= 1e-12 * scale);
}

} // namespace

Motion random_motion(Random& random, int n, const Motion_style& style)
{
  const int side = static_cast<int>(std::pow(n, 1. / style.dimension)) + 2;
  const auto near = [&](Trajectory::Point p, int low, int high) {
    for(int j = 0; j < style.dimension; ++j)
      p[j] += std::ldexp(style.is_integer ? integer(random, low, high)
                                          : integer(random, low * 65536, high * 65536) / 65536.,
                         style.exponent);
    return p;
  };
  Motion motion;
  while(static_cast<int>(motion.size()) < n) {
    const int birth = style.has_lifetimes ? integer(random, 0, 1) * integer(random, 0, 3) : 0;
    const int death =
        style.has_lifetimes && !motion.empty() ? (std::min)(4, birth + integer(random, 1, 6)) : 4;
    Trajectory trajectory(birth, near({0, 0, 0}, 0, side));
    if(std::any_of(motion.begin(), motion.end(), [&](const Trajectory& other) {
         return other.start_position() == trajectory.start_position();
       }))
      continue;
    const int reach = integer(random, 0, 3) == 0 ? 0 : 1;
    for(int time = birth; time < death;) {
      time += time + 2 <= death ? integer(random, 1, 2) : 1;
      std::vector<Trajectory::Point> controls(integer(random, 1, style.degree));
      std::generate(controls.begin(), controls.end(),
                    [&] { return near(trajectory.end_position(), -reach, reach); });
      trajectory.curve_to(time, controls);
    }
    motion.push_back(trajectory);
  }
  return motion;
}

bool check_motion(const Motion& motion, double alpha, bool is_generic, int samples)
{
  describe(motion, alpha);
  Kinetic::Alpha_complex_3<> complex(motion, alpha);
  Kinetic::Zigzag_barcode zigzag;
  std::set<Simplex> seen;
  const auto watch = [&](const Kinetic::Change& change) {
    zigzag(change);
    for(const Kinetic::Simplex& simplex : change.removed)
      CHECK(seen.erase({simplex.begin(), simplex.end()}) == 1);
    for(const Kinetic::Simplex& simplex : change.added)
      CHECK(seen.emplace(simplex.begin(), simplex.end()).second && complex.contains(simplex));
  };
  const auto current = [&] {
    std::set<Simplex> simplices;
    for(const Kinetic::Simplex& simplex : complex.simplices())
      simplices.emplace(simplex.begin(), simplex.end());
    return simplices;
  };

  std::map<double, Betti> expected;
  bool has_collided = false;
  try {
    for(int i = 0; i < samples; ++i) {
      // An odd multiple of 1/1024 is no event of such coarse motions.
      const double time = (2 * std::floor(2048 * (i + 0.37) / samples) + 1) / 1024;
      complex.advance_to(time, watch);
      const std::set<Simplex> truth = static_complex(motion, time, alpha);
      CHECK(complex.audit() && current() == seen && complex.time() == time);
      CHECK((!is_generic || seen == truth) && betti_numbers(seen) == (expected[time] = betti_numbers(truth)));
    }
    complex.advance_to(inf, watch);
  } catch(const Kinetic::Collision_exception& collision) {
    has_collided = true;
    check_collision(motion, collision);
    CHECK_THROWS(Kinetic::Collision_exception, complex.advance_to(inf));
  }
  CHECK(complex.audit() && current() == seen);

  const std::vector<Kinetic::Betti_numbers> steps = Kinetic::betti_numbers_over_time(zigzag.bars());
  for(const auto& [time, numbers] : expected) {
    const auto next = std::find_if(steps.begin(), steps.end(),
                                   [&t = time](const Kinetic::Betti_numbers& step) { return step.time > t; });
    CHECK(numbers == (next == steps.begin() ? Betti() : std::prev(next)->numbers));
  }
  return !has_collided;
}

} // namespace test

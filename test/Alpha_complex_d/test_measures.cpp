// SPDX-License-Identifier: GPL-3.0-or-later

// Unions of balls against closed forms, lattices and sampling; and at ties, against their limits from above.

#include "ties.h"

#include <CGAL/Union_of_balls.h>

using namespace test;

namespace {

constexpr double pi = 3.141592653589793;

bool is_close(double a, double b, double tolerance = 1e-11)
{
  return is_within(tolerance * (1 + std::abs(b)), a, b);
}

CGAL::Union_of_balls measure(const Cloud& cloud, double weight = 0)
{
  return CGAL::Union_of_balls(full(noted(grown(cloud, weight))));
}

void closed_forms()
{
  const auto two = measure(cloud_of({{0, 0, 0}, {1, 0, 0}, {0, 0, 0}, {0.5, 0, 0}}, {1, 1, 1, 0.01}));
  CHECK(is_close(two.area(), 6 * pi));
  CHECK(is_close(two.volume(), 9 * pi / 4));
  CHECK(is_close(two.area(1), 3 * pi));
  CHECK(two.volume(2) == 0);
  CHECK(two.volume(3) == 0);
  const auto touching = measure(cloud_of({{0, 0, 0}, {3, 0, 0}, {1, 0, 0}}, {4, 1, 1}));
  CHECK(is_close(touching.area(), 20 * pi));
  CHECK(is_close(touching.volume(), 12 * pi));
  const auto discs = measure(cloud_of({{0, 0}, {1, 0}}), 1);
  CHECK(is_close(discs.perimeter(), 8 * pi / 3));
  CHECK(is_close(discs.area(), 4 * pi / 3 + std::sqrt(3.) / 2));
  CHECK(is_close(discs.perimeter(1), 4 * pi / 3));
  CHECK(is_close(discs.area(1), 2 * pi / 3 + std::sqrt(3.) / 4));
  CHECK(discs.volume() == discs.area());
  CHECK(discs.volume(1) == discs.area(1));
  CHECK(two.perimeter() == 0);
  CHECK(two.perimeter(1) == 0);
  CHECK(measure({}).perimeter() == 0);
  CHECK(measure({}).area() == 0);
  CHECK(measure(cloud_of({{1, 2}}), -1).volume() == 0);

  const auto ring = measure(grid({0, 2}, 2), 1);
  CHECK(ring.voids().size() == 1);
  CHECK(is_close(ring.voids()[0].volume, 4 - pi));
  CHECK(is_close(ring.voids()[0].perimeter, 2 * pi));
  CHECK(ring.voids()[0].balls.size() == 4);
  CHECK(is_close(ring.voids()[0].area, 4 - pi));
}

// At squared radius 1/2, four spheres meet at the centre of each square, and each cube has a void. A ball's
// caps of height r - 1/2 touch but do not overlap.
void lattices()
{
  for(const double unit : {1., 0.1}) {
    const double r = std::sqrt(0.5), h = r - 0.5, u2 = unit * unit, u3 = u2 * unit,
                 tolerance = unit == 1 ? 1e-11 : 1e-8;
    const double cap_area = 2 * pi * r * h, cap_volume = pi * h * h * (r - h / 3), area = 2 * pi,
                 volume = 2 * pi * r / 3;
    const auto balls = measure(grid({unit, 2 * unit, 3 * unit}, 3), 0.5 * u2);
    CHECK(is_close(balls.area() / u2, 27 * area - 108 * cap_area, tolerance));
    CHECK(is_close(balls.volume() / u3, 27 * volume - 108 * cap_volume));
    CHECK(is_close(balls.volume(13) / u3, volume - 6 * cap_volume));
    // In tenths, rounding decides whether the squares are closed.
    if(unit != 1)
      continue;
    CHECK(balls.voids().size() == 8);
    for(const auto& found : balls.voids()) {
      CHECK(is_close(found.volume, 1 - volume + 6 * cap_volume));
      CHECK(is_close(found.area, area - 6 * cap_area));
    }
  }
  const auto filled = measure(grid({0, 1, 2}, 3), 0.75);
  CHECK(filled.area(13) < 1e-12);
  CHECK(is_close(filled.volume(13), 1));
  CHECK(filled.voids().empty());
}

// The middle ball is buried in part, so all that is left of it is the wall of the voids round it.
void void_between_overlapping_balls()
{
  const auto balls = measure(grid({0, 1, 2}, 3), 0.6);
  CHECK(balls.voids().size() == 8);
  CHECK(is_close(balls.voids()[3].volume, 1 - balls.volume(13)));
  CHECK(is_close(balls.voids()[3].area, balls.area(13)));
  CHECK(balls.voids()[3].perimeter == 0);
}

// Rays from each centre in evenly spread directions: where do they leave the ball, and where the power cell?
void check_by_sampling(const Cloud& cloud, int d)
{
  const CGAL::Union_of_balls balls(full(cloud, 0));
  const std::vector<std::pair<std::uint32_t, std::uint32_t>> duplicates = full(cloud).duplicates();
  constexpr int rays = 20000;
  for(std::uint32_t v = 0; v < cloud.size(); ++v) {
    if(cloud[v].w <= 0 ||
       std::any_of(duplicates.begin(), duplicates.end(), [&](const auto& pair) { return pair.first == v; }))
      continue;
    const double r = std::sqrt(cloud[v].w), share = 2 * (d - 1) * pi / rays;
    double boundary = 0, volume = 0;
    for(int i = 0; i < rays; ++i) {
      const double z = d == 3 ? 1 - (2 * i + 1.) / rays : 0,
                   angle = d == 3 ? 2.399963229728653 * i : 2 * pi * (i + 0.5) / rays;
      const std::array<double, 3> ray = {std::sqrt(1 - z * z) * std::cos(angle),
                                         std::sqrt(1 - z * z) * std::sin(angle), z};
      double from = 0, to = inf;
      for(const Site& other : cloud) {
        double along = 0, bound = cloud[v].w - other.w;
        for(int j = 0; j < d; ++j) {
          along += 2 * ray[j] * (other.x[j] - cloud[v].x[j]);
          bound += std::pow(other.x[j] - cloud[v].x[j], 2);
        }
        if(along < 0)
          from = (std::max)(from, bound / along);
        else if(along > 0 || bound < 0)
          to = (std::min)(to, bound / along);
      }
      boundary += from < r && r < to ? share * std::pow(r, d - 1) : 0;
      volume +=
          from < (std::min)(to, r) ? share * (std::pow((std::min)(to, r), d) - std::pow(from, d)) / d : 0;
    }
    CHECK(std::abs(boundary_measure(d, balls, v) - boundary) < 0.003 * share * rays * std::pow(r, d - 1));
    CHECK(std::abs(balls.volume(v) - volume) < 0.001 * share * rays * std::pow(r, d));
  }
}

} // namespace

int main()
{
  closed_forms();
  lattices();
  void_between_overlapping_balls();
  check_ties(100, [](const Cloud& cloud) { return measure(cloud); });
  Random random(22);
  for(const int d : {2, 3})
    for(const Kind kind : {Kind::REAL, Kind::INTEGER, Kind::DECIMAL, Kind::FLAT})
      for(int round = 0; round < 5; ++round)
        check_by_sampling(random_cloud(random, kind, 20, d, true), d);
  return 0;
}

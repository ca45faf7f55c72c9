// SPDX-License-Identifier: GPL-3.0-or-later

// Badly conditioned unions of balls against MPFR. The argument, if any, is the number of rounds.

#include "complexes.h"
#include "precise_union.h"

#include <CGAL/Union_of_balls.h>

using namespace test;

namespace {

constexpr double pi = 3.141592653589793;
double worst = 0;

// A hundred times tighter than the manual's promise.
void check_close(double ours, double precise, double scale)
{
  worst = (std::max)(worst, std::abs(ours - precise) / scale);
  CHECK(std::abs(ours - precise) <= 1e-11 * scale);
}

void check_union(const Cloud& cloud)
{
  const Complex complex = full(noted(cloud), 0);
  const CGAL::Union_of_balls balls(complex);
  const Union_measures precise = precise_union(cloud);
  const int d = complex.ambient_dimension();
  check_close(boundary_measure(d, balls), precise.boundary, precise.boundary);
  check_close(balls.volume(), precise.volume, precise.volume);
  for(std::uint32_t v = 0; v < cloud.size() && complex.duplicates().empty(); ++v)
    check_close(boundary_measure(d, balls, v), precise.boundaries[v],
                d == 3 ? 4 * pi * cloud[v].w : 2 * pi * std::sqrt(cloud[v].w));
}

Cloud shaken(Cloud cloud, double amount, bool with_weights, Random& random)
{
  for(Site& p : cloud) {
    for(double& x : p.x)
      x += amount * real(random, -1, 1);
    p.w *= 1 + (with_weights ? amount * real(random, -1, 1) : 0);
  }
  return cloud;
}

Cloud with_weight(Cloud cloud, double weight)
{
  for(Site& p : cloud)
    p.w = weight;
  return cloud;
}

Cloud joined(Cloud a, const Cloud& b)
{
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

// Small balls that nearly touch a large one, from within and from without, and one another.
Cloud tangencies(int d, double amount, Random& random)
{
  const double large = std::pow(10, integer(random, 0, 6));
  Cloud cloud = {{std::vector<double>(d, 0.), large * large}};
  for(int i = 0; i < 6; ++i) {
    const double distance = large + (i % 3 - 1) * 0.5 + amount * real(random, -1, 1),
                 angle = std::floor(i / 3.) / large;
    cloud.push_back({{distance * std::cos(angle), distance * std::sin(angle)}, 0.25});
    cloud.back().x.resize(d, amount * real(random));
  }
  return cloud;
}

void check_kinds(int d, double amount, bool with_weights, Random& random)
{
  Cloud few = with_weight(random_cloud(random, Kind::REAL, 4, d, false), 4);
  for(Site& p : few)
    p.w += with_weights ? real(random, -3, 3) : 0;
  check_union(joined(joined(few, shaken(few, amount, with_weights, random)),
                     shaken({few[0], few[0]}, amount, with_weights, random)));
  // At these weights the balls meet in the middle of an edge, a square and a cube.
  const Cloud lattice = d == 2 ? grid({0, 1, 2}, 2) : grid({0, 1}, 3);
  const double weight = std::array{0.25, 0.5, 0.75, 1.3}[integer(random, 0, 3)];
  check_union(shaken(with_weight(lattice, weight), amount, with_weights, random));
  check_union(
      shaken(with_weight(random_cloud(random, Kind::FLAT, 7, d, false), 3), amount, with_weights, random));
  check_union(scaled(tangencies(d, amount, random), integer(random, -70, 70)));
}

// Copies too close for the reference change no measure, not even that of a void.
void check_copies(int d, double amount, Random& random)
{
  const Cloud cube = with_weight(grid({0, 1}, d), d == 2 ? 0.3 : 0.6);
  const CGAL::Union_of_balls plain(full(cube));
  const CGAL::Union_of_balls copied(full(
      noted(joined(shaken(cube, amount, false, random), shaken(joined(cube, cube), amount, false, random))),
      1e100));
  const double boundary = boundary_measure(d, plain);
  check_close(boundary_measure(d, copied), boundary, boundary);
  check_close(copied.volume(), plain.volume(), plain.volume());
  check_close(copied.voids().at(0).area, plain.voids().at(0).area, plain.area());
  check_close(copied.voids().at(0).perimeter, plain.voids().at(0).perimeter, boundary);
  check_close(copied.voids().at(0).volume, plain.voids().at(0).volume, plain.volume());
}

} // namespace

int main(int argc, char** argv)
{
  const Cloud near_copy =
      with_weight(cloud_of({{.3, .3, .3}, {.3, 1.9, 0}, {1.1, 1, .1}, {0.1 + 0.2, .3, .3}}), 1);
  check_close(CGAL::Union_of_balls(full(near_copy)).volume(), 10.5316154409816, 1);

  Random random(31);
  for(int round = 0; round < (argc > 1 ? std::stoi(argv[1]) : 2); ++round)
    for(const int d : {2, 3}) {
      for(const double amount : {0., 1e-25, 2e-16, 1e-15, 1e-13, 1e-10, 1e-7, 1e-4, 1e-2})
        check_kinds(d, amount, round % 2 == 1, random);
      for(const double amount : {1e-15, 1e-60, 1e-170, 1e-300, 2e-323})
        check_copies(d, amount, random);
    }
  std::cout << "The largest relative error is " << worst << '\n';
  return 0;
}

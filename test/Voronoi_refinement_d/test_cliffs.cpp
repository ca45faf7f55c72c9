// SPDX-License-Identifier: GPL-3.0-or-later

// Inputs on which a builder changes its course to stay cheap. The result must still be that of `full`.

#include "refinement.h"

#include <CGAL/Union_of_balls.h>
#include <CGAL/is_triangulation_large.h>
#include <CGAL/make_delaunay_cells.h>
#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/make_refined_alpha_complex.h>

#include <set>

using namespace test;

namespace {

struct Phases
{
  bool progress(const char* phase, std::size_t /*done*/, std::size_t /*total*/)
  {
    seen.insert(phase);
    return true;
  }

  std::set<std::string> seen;
};

// Returns whether gaps were plugged.
bool check_refinement(const Cloud& cloud, double alpha)
{
  Phases phases;
  const auto np = site_traits().visitor(std::ref(phases));
  CHECK(is_same_complex(CGAL::make_refined_alpha_complex(noted(cloud), alpha, np), full(cloud, alpha)));
  return phases.seen.count("plugging gaps") > 0;
}

// Two skew lines of integer points, `distance` apart. Their weights are integers too.
Cloud integer_lines(Random& random, int distance, int heaviest)
{
  Cloud cloud;
  for(int i = -110; i <= 110; ++i) {
    cloud.push_back({{double(i), 0, 0}, double(integer(random, 0, heaviest))});
    cloud.push_back({{0, double(i), double(distance)}, double(integer(random, 0, heaviest))});
  }
  return cloud;
}

// The balls of the two lines miss each other, touch exactly, or overlap.
void gaps_with_ties(Random& random)
{
  int plugged = 0;
  for(int round = 0; round < 12; ++round) {
    const int half = integer(random, 40, 100), heaviest = round % 2;
    Cloud cloud = integer_lines(random, 2 * half, heaviest);
    for(Site& p : cloud)
      if(round % 6 == 5)
        p.x.push_back(p.x[0] + 2 * p.x[1] - p.x[2]);
    const std::array<int, 4> excesses = {-50 * half, -2, 0, 400};
    plugged += int(check_refinement(cloud, half * half + excesses[round / 2 % 4] - heaviest));
  }
  CHECK(plugged >= 8);
}

// Thirds are no doubles, so the plugs go into a table of rationals.
void gaps_with_rationals(Random& random)
{
  std::vector<std::vector<Rational>> points;
  for(const Site& p : integer_lines(random, 120, 0))
    points.push_back({Rational(p.x[0]) / 3, Rational(p.x[1]) / 3, Rational(p.x[2]) / 3});
  Phases phases;
  const Complex found =
      CGAL::make_refined_alpha_complex(points, 390, CGAL::parameters::visitor(std::ref(phases)));
  CHECK(phases.seen.count("plugging gaps") == 1);
  CHECK(is_same_complex(found, CGAL::make_full_alpha_complex(points, 390)));
}

// Up to the radius 1/2, each ring is a closed path.
void gaps_between_rings(Random& random)
{
  const Cloud few = linked_rings(random, 600), many = linked_rings(random, 6000);
  CHECK(check_refinement(few, 0.2));
  CHECK(check_refinement(few, 0.26));
  Cloud heavy = few;
  for(Site& p : heavy)
    p.w = 1.2;
  CHECK(check_refinement(heavy, -1));
  CHECK(automatic(many, 0.2, any_dimension, 2).statistics().steiner_points ==
        automatic(many, 0.2).statistics().steiner_points);
  for(const double radius : {0.2, 0.45, 0.499}) {
    const Complex complex = automatic(many, radius * radius);
    CHECK(complex.number_of_simplices(1) == many.size());
    CHECK(complex.size() == 2 * many.size());
    CHECK(complex.statistics().steiner_points < many.size() / 3);
  }
}

// On a surface a triangulation finds them. On curves that grows too large, and they are tested one by one.
void hidden_points(Random& random)
{
  Cloud plane(1000), rings = linked_rings(random, 1500);
  for(Site& p : plane) {
    const double u = real(random), v = real(random);
    p = {{u, v, u / 3 + v / 7}, real(random, 0, 0.004)};
  }
  for(Site& p : rings)
    p.w = real(random, 0, 0.002);
  for(const Cloud& cloud : {plane, rings}) {
    const Complex expected = full(noted(cloud), 0);
    CHECK(expected.hidden_points().size() > 50);
    CHECK(is_same_complex(local(cloud, 0), expected));
  }
}

// A point between two short skew lines is in all spheres that touch both. It is joined to each edge of one
// line and an end of the other.
void one_point_between_lines()
{
  constexpr int n = 4000;
  Cloud cloud = skew_lines(n);
  for(Site& p : cloud)
    p.x = {p.x[0] / 4, p.x[1] / 4, p.x[2]};
  cloud.push_back({{0, 0, 0.5}, 0});
  for(const int threads : {1, 2}) {
    Phases phases;
    const CGAL::Delaunay_cells_d cells = with_threads(threads, [&] {
      return CGAL::make_full_delaunay_cells<CGAL::Parallel_if_available_tag>(
          cloud, site_traits().visitor(std::ref(phases)));
    });
    CHECK(phases.seen.count("finding deep points") == 1);
    CHECK(cells.size() == 2 * n - 4);
    for(std::size_t c = 0; c < cells.size(); ++c)
      CHECK(cells.vertices(c).back() == n);
  }
}

// Flat simplices in many dimensions have centres that doubles cannot place.
void nearly_flat_in_many_dimensions(Random& random)
{
  Cloud cloud = random_cloud(random, Kind::REAL, 16, 7, false);
  for(Site& p : cloud)
    for(int j = 2; j < 7; ++j)
      p.x[j] = p.x[0] * j + p.x[1] + 1e-4 * p.x[j];
  for(const double alpha : {1., 100., 1e6})
    CHECK(is_same_complex(local(noted(cloud), alpha, 3), full(cloud, alpha, 3)));
}

// Two rings beside a closed cage of six balls. The whole complex needs no plugs, and so is the reference.
void voids_beside_curves(Random& random)
{
  Cloud cloud = linked_rings(random, 1100);
  CHECK(CGAL::is_triangulation_large(cloud, site_traits()));
  CHECK(!CGAL::is_triangulation_large(random_cloud(random, Kind::REAL, 1100, 3, true), site_traits()));
  for(Site& p : cloud)
    p.w = 0.0004;
  for(int i = 0; i < 6; ++i) {
    cloud.push_back({{0.5, 0, 0}, 0.0075});
    cloud.back().x[i / 2] += i % 2 == 0 ? 0.1 : -0.1;
  }
  Phases phases;
  const auto found =
                 CGAL::Union_of_balls(automatic(cloud, 0)).voids(CGAL::parameters::visitor(std::ref(phases))),
             expected = CGAL::Union_of_balls(full(cloud)).voids();
  CHECK(phases.seen.count("plugging gaps") == 1);
  CHECK(expected.size() == 1);
  CHECK(found.size() == 1);
  CHECK(found[0].balls == expected[0].balls);
  CHECK(std::abs(found[0].volume / expected[0].volume - 1) < 1e-9);

  for(Site& p : cloud)
    p.w -= 0.0004;
  const auto grown =
      CGAL::Union_of_balls(automatic(cloud, 0.0004), CGAL::Alpha_request().alpha(0.0004)).voids();
  CHECK(grown.size() == 1);
  CHECK(grown[0].balls == expected[0].balls);
  CHECK(std::abs(grown[0].volume / expected[0].volume - 1) < 1e-9);
}

} // namespace

int main()
{
  Random random(33);
  gaps_with_ties(random);
  gaps_with_rationals(random);
  gaps_between_rings(random);
  hidden_points(random);
  one_point_between_lines();
  voids_beside_curves(random);
  nearly_flat_in_many_dimensions(random);
  return 0;
}

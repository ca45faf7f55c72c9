// SPDX-License-Identifier: GPL-3.0-or-later

// Refinement, Algorithm 1, MeshVoronoi and the automatic choice all give what `full` gives.

#include "refinement.h"

#include <CGAL/Power_diagram_d.h>

using namespace test;

namespace {

using Method = CGAL::Alpha_method;

std::vector<Simplex> list_of(const CGAL::Delaunay_cells_d& cells)
{
  std::vector<Simplex> list;
  for(std::size_t c = 0; c < cells.size(); ++c)
    list.emplace_back(cells.vertices(c).begin(), cells.vertices(c).end());
  return list;
}

// Returns whether a fence was needed.
bool check_fence(const Cloud& cloud, const Complex& whole, Random& random)
{
  const double alpha = critical_alpha(whole, random);
  const int max_dimension = integer(random, 1, 5);
  const Complex expected = full(cloud, alpha, max_dimension), complex = refined(cloud, alpha, max_dimension);
  CHECK(is_same_complex(complex, expected));
  CHECK(is_same_complex(automatic(cloud, alpha, max_dimension), expected));
  return complex.statistics().steiner_points > 0;
}

void check_flips(const Cloud& cloud, Random& random)
{
  const Complex whole = full(cloud);
  CHECK(is_same_complex(refined(cloud), whole));
  std::vector<Simplex> top;
  for(const auto& [simplex, value] : values_of(whole))
    if(static_cast<int>(simplex.size()) == whole.dimension() + 1)
      top.push_back(simplex);
  const CGAL::Delaunay_cells_d cells = refined_cells(cloud);
  CHECK(list_of(cells) == top);
  CHECK(list_of(full_cells(cloud)) == top);
  CHECK(cells.statistics().method == Method::REFINEMENT);
  CHECK(cells.number_of_points() == cloud.size());
  CHECK(cells.ambient_dimension() == whole.ambient_dimension());
  check_algorithm_1(cloud, 8, {critical_alpha(whole, random), critical_alpha(whole, random), inf});
}

// An obtuse triangle's long edge has a small sphere, but must wait for the triangle.
void step_7_is_corrected()
{
  check_algorithm_1(cloud_of({{0, 0}, {8, 0}, {4, 1}}), 3, {16, 70, 72.25});
}

void past_the_limits_of_refinement()
{
  const Cloud close = cloud_of({{0, 0}, {1, 1}, {1, std::nextafter(1., 2.)}, {2, 0}});
  CHECK(is_same_complex(refined(close), full(close)));
  CHECK(refined_cells(close).statistics().method == Method::FULL);
}

void choices(Random& random)
{
  const Cloud rings = linked_rings(random, 3000), cube = random_cloud(random, Kind::REAL, 2000, 3, false);
  const Complex sparse = automatic(rings, 0.003);
  CHECK(sparse.statistics().method == Method::REFINEMENT);
  CHECK(sparse.size() == 6000);
  CHECK(sparse.statistics().steiner_points < 3000);
  CHECK(automatic(cube, 4).statistics().method == Method::FULL);
  CHECK(automatic(cube, 0.01).statistics().method == Method::LOCAL);

  const Cloud high = random_cloud(random, Kind::REAL, 2000, 20, false);
  CHECK(automatic(high, 1, any_dimension, 2).statistics().method == Method::LOCAL);
  CHECK_THROWS(std::length_error, automatic(high));
  const Cloud few = random_cloud(random, Kind::REAL, 30, 60, false);
  CHECK(automatic(few, inf, 2).size() == 30 + 435 + 4060);
}

void generous_limits(Random& random)
{
  for(int d = 3; d <= 5; ++d)
    for(const double alpha : {1e4, 1e300}) {
      const Cloud cloud = random_cloud(random, Kind::REAL, d == 3 ? 1000 : 100, d, false);
      const Complex complex = automatic(cloud, alpha);
      CHECK(complex.statistics().method == Method::FULL);
      CHECK(is_same_complex(complex, full(cloud, alpha)));
    }
}

// A crowd that the sample misses must not be left to `local`, on any number of threads.
void hidden_crowd(Random& random)
{
  Cloud cloud = random_cloud(random, Kind::REAL, 6000, 3, false);
  for(const Site& p : scaled(random_cloud(random, Kind::REAL, 150, 3, false), -12))
    cloud.push_back(p);
  for(const int threads : {1, 2}) {
    const Complex complex = automatic(cloud, 0.01, any_dimension, threads);
    CHECK(complex.statistics().method == Method::FULL);
    CHECK(is_same_complex(complex, full(cloud, 0.01)));
  }
}

// The fence stays in the flat that the points span, wherever that lies.
void flat_and_distant_input(Random& random)
{
  using Row = std::vector<double>;
  const Cloud rings = linked_rings(random, 600);
  const auto check = [&](double alpha, const auto& move) {
    Cloud cloud = rings;
    for(Site& p : cloud)
      p.x = move(p.x[0], p.x[1], p.x[2]);
    const Complex complex = refined(noted(cloud), alpha);
    CHECK(is_same_complex(complex, local(cloud, alpha)));
    return complex.statistics();
  };
  const auto is_fenced = [](const CGAL::Alpha_build_statistics& s) {
    return s.method == Method::REFINEMENT && s.steiner_points > 200 && s.steiner_points < 2500;
  };
  CHECK(is_fenced(check(0.002, [](double x, double y, double z) { return Row{x, y, z, 0, 0}; })));
  CHECK(
      is_fenced(check(0.002, [](double x, double y, double z) { return Row{0.1, x, 7, y, 0, z, 0, 0, 1}; })));
  CHECK(is_fenced(check(0.002, [](double x, double y, double z) { return Row{x, y, z, x, -2 * y, z}; })));
  CHECK(is_fenced(check(0.002, [](double x, double y, double z) {
    return Row{x + 1e12, y - 1e12, z + 1e12};
  })));
  CHECK(is_fenced(check(4e6, [](double x, double y, double z) {
    const double a = std::round(1e4 * x), b = std::round(1e4 * y), c = std::round(1e4 * z);
    return Row{3 * a, 3 * b + 1, 3 * c, a + b - c, 5 - b};
  })));
  // Rounding makes these span all six dimensions, and refinement says that it gave way.
  CHECK(check(0.002, [](double x, double y, double z) {
          return Row{x, y, z, 0.1 * x + y / 3, 0.7 * y + z / 7, 0.3 * z + x / 9};
        }).method == Method::LOCAL);

  Cloud padded(rings.begin(), rings.begin() + 30);
  for(Site& p : padded)
    p.x.resize(6, 1.5);
  CHECK(refined_cells(padded).statistics().method == Method::REFINEMENT);
  CHECK(is_same_complex(refined(padded), full(padded)));
}

void power_diagram(Random& random)
{
  const CGAL::Power_diagram_d cross(refined_cells(cloud_of({{0, 0}, {2, 0}, {0, 4}, {-2, 0}, {0, -4}})));
  const auto middle = *cross.cell(0), side = *cross.dual().find({0, 1});
  CHECK(cross.vertex(0) == std::vector{1., 2.});
  CHECK(cross.is_bounded(middle));
  CHECK(!cross.is_bounded(*cross.cell(1)));
  CHECK(cross.faces(middle).size() == 8);
  CHECK(cross.vertices(side) == std::vector<std::size_t>{0, 1});
  CHECK(cross.aspect_ratio(middle) == std::sqrt(5.));
  CHECK(cross.aspect_ratio(side) == std::sqrt(5.));
  CHECK(cross.aspect_ratio(*cross.dual().find({0, 2})) == std::sqrt(1.25));
  CHECK(cross.aspect_ratio(*cross.cell(2)) == inf);

  const Cloud cloud = random_cloud(random, Kind::INTEGER, 30, 3, true);
  const CGAL::Delaunay_cells_d cells = refined_cells(cloud);
  const CGAL::Power_diagram_d diagram(cells);
  for(std::size_t c = 0; c < cells.size(); ++c) {
    const Simplex simplex = list_of(cells)[c];
    const Sphere sphere = *orthosphere(exact_sites(cloud), simplex);
    for(int j = 0; j < 3; ++j)
      CHECK(is_nearest(diagram.vertex(c)[j], sphere.center[j]));
    const std::vector<std::size_t> corners = diagram.vertices(*diagram.cell(simplex[0]));
    CHECK(std::binary_search(corners.begin(), corners.end(), c));
  }
}

} // namespace

int main()
{
  Random random(15);
  int fences = 0;
  for(int d = 1; d <= 4; ++d)
    for(const Kind kind : all_kinds)
      for(const bool weighted : {false, true}) {
        if(d < 4 || kind != Kind::SPREAD)
          check_flips(random_cloud(random, kind,
                                   integer(random, 0,
                                           d <= 2   ? 40
                                           : d == 3 ? 20
                                                    : 9),
                                   d, weighted),
                      random);
        const Cloud cloud = random_cloud(random, kind, d <= 3 ? 300 : 80, d, weighted);
        fences += int(check_fence(cloud, full(cloud), random));
      }
  for(const Cloud& cloud : {skew_lines(120), moment_curve(100, 3), linked_rings(random, 120),
                            grid({0, 1, 2, 3, 4}, 3), grid({.1, .2, .3, .4}, 3)}) {
    check_flips(noted(cloud), random);
    for(const double alpha : {0., 0.0009, 0.01, 0.25})
      CHECK(is_same_complex(refined(cloud, alpha), full(cloud, alpha)));
  }
  CHECK(fences >= 10);
  step_7_is_corrected();
  past_the_limits_of_refinement();
  choices(random);
  generous_limits(random);
  hidden_crowd(random);
  flat_and_distant_input(random);
  power_diagram(random);
  return 0;
}

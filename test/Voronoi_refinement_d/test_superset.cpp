// SPDX-License-Identifier: GPL-3.0-or-later

// Sparse Voronoi Refinement: aspect ratios, grading, intermediate sizes, queries and refusals.

#include "complexes.h"

#include <CGAL/is_mildly_weighted.h>
#include <CGAL/make_well_spaced_superset.h>

#include <set>

using namespace test;

namespace {

using Superset = CGAL::Well_spaced_superset_d;

Superset refine(const Cloud& cloud, double tau)
{
  return CGAL::make_well_spaced_superset(cloud, tau, site_traits());
}

double distance(const std::vector<double>& a, const std::vector<double>& b)
{
  double sum = 0;
  for(std::size_t j = 0; j < a.size(); ++j)
    sum += (a[j] - b[j]) * (a[j] - b[j]);
  return std::sqrt(sum);
}

// The ratios come from a triangulation of the superset that knows nothing of the refinement.
void check(const Cloud& cloud, double tau)
{
  const Superset superset = refine(cloud, tau);
  Cloud all;
  for(std::uint32_t v = 0; v < superset.size(); ++v)
    all.push_back({{superset.point(v).begin(), superset.point(v).end()}, 0});
  const Complex complex = full(all);
  const int d = superset.ambient_dimension();
  CHECK(superset.is_valid());
  CHECK(complex.number_of_simplices(d) == superset.number_of_cells());
  CHECK(complex.duplicates().empty());
  CHECK(superset.peak_number_of_cells() < 2 * superset.number_of_cells() + 50);

  std::set<std::vector<double>> locations;
  for(const Site& p : cloud)
    locations.insert(p.x);
  CHECK(superset.number_of_input_points() == locations.size());
  for(std::uint32_t v = 0; v < superset.size(); ++v) {
    CHECK((superset.kind(v) == Superset::Kind::INPUT) == (v < locations.size()));
    CHECK(v >= locations.size() || cloud[superset.input_index(v)].x == all[v].x);
    if(superset.kind(v) == Superset::Kind::BOUNDARY)
      continue;
    // The shortest edge has the least value, which is the squared in-radius.
    const Simplex star = complex.cofaces(*complex.find({v}));
    CHECK(complex.exact_alpha(star.back()) <=
          Rational(tau) * Rational(tau) * complex.exact_alpha(star.front()));
    CHECK(std::abs(superset.aspect_ratio(v) -
                   std::sqrt(complex.alpha(star.back()) / complex.alpha(star.front()))) < 1e-12);
    if(locations.size() < 2)
      continue;
    std::vector<double> distances;
    for(const std::vector<double>& x : locations)
      distances.push_back(distance(x, all[v].x));
    std::nth_element(distances.begin(), distances.begin() + 1, distances.end());
    CHECK(std::abs(superset.feature_size(all[v].x) - distances[1]) <= 1e-14 * distances[1]);
    // Graded, with twice the constant that holds when no point waits.
    CHECK(distances[1] <= 4 * tau / (tau - 2) * 2 * std::sqrt(complex.alpha(star.front())));
  }
}

void mildness()
{
  const auto is_mild = [](const Cloud& cloud) { return CGAL::is_mildly_weighted(cloud, site_traits()); };
  CHECK(is_mild(cloud_of({{0, 0}, {2, 0}, {2, 0}})));
  CHECK(is_mild(cloud_of({{0, 0}, {2, 0}}, {std::nextafter(1., 0.), 0.5})));
  CHECK(!is_mild(cloud_of({{0, 0}, {2, 0}}, {1, 0})));
  CHECK(!is_mild(cloud_of({{0, 0}, {2, 0}}, {-0.1, 0})));
  CHECK(!is_mild(cloud_of({{0, 0}, {0, 0}}, {0.1, 0})));
}

void refusals()
{
  const Cloud two = cloud_of({{0, 0}, {1, 0}});
  for(const double tau : {2., 1., inf, std::nan("")})
    CHECK_THROWS(std::invalid_argument, refine(two, tau));
  CHECK_THROWS(std::range_error, refine(cloud_of({{0, 0}, {1, 1}, {1, std::nextafter(1., 2.)}}), 3));
  CHECK_THROWS(std::range_error, refine(cloud_of({{0, 0}, {1e-200, 0}, {1, 1}}), 3));
  CHECK_THROWS(std::range_error, refine(cloud_of({{0, 0}, {1e200, 0}}), 3));
  CHECK_THROWS(std::length_error, refine(cloud_of({std::vector<double>(7)}), 3));
  CHECK(refine({}, 3).size() == 0);
}

} // namespace

int main()
{
  Random random(13);
  for(int d = 1; d <= 4; ++d)
    for(const Kind kind : all_kinds)
      for(const int n : {1, 2, d <= 2 ? 100 : d == 3 ? 25 : 6})
        if(d < 4 || kind != Kind::SPREAD)
          check(random_cloud(random, kind, n, d, false), d <= 2 ? real(random, 2.1, 4) : real(random, 3, 8));
  check(random_cloud(random, Kind::REAL, 10, 2, false), 2.001);
  check(cloud_of({{0, 0}, {1e-100, 0}, {1, 1}}), 3);
  check(skew_lines(60), 4);
  check(linked_rings(random, 60), 6);
  mildness();
  refusals();
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// Simplices, values, intervals and queries against the definitions, in dimensions 1 to 5.

#include "complexes.h"

#include <CGAL/Alpha_intervals_d.h>

using namespace test;

namespace {

using Expected = std::map<Simplex, Exact_simplex>;
using Class = CGAL::Alpha_classification;

bool is_proper_face(const Simplex& face, const Simplex& simplex)
{
  return face.size() < simplex.size() &&
         std::includes(simplex.begin(), simplex.end(), face.begin(), face.end());
}

void check_simplices(const Complex& complex, const Expected& expected)
{
  CHECK(complex.is_valid());
  CHECK(complex.size() == expected.size());
  for(const auto& [simplex, exact] : expected) {
    const auto s = complex.find(simplex);
    CHECK(s);
    CHECK(vertices_of(complex, *s) == simplex);
    CHECK(is_nearest(complex.alpha(*s), exact.value));
    CHECK(complex.exact_alpha(*s) == exact.value);
    CHECK(complex.is_attached(*s) == exact.is_attached);
    Simplex cofaces, cofacets;
    for(const auto t : complex.filtration())
      if(is_proper_face(simplex, vertices_of(complex, t))) {
        cofaces.push_back(t);
        if(complex.vertices(t).size() == simplex.size() + 1)
          cofacets.push_back(t);
      }
    CHECK(complex.cofaces(*s) == cofaces);
    CHECK(Simplex(complex.cofacets(*s).begin(), complex.cofacets(*s).end()) == cofacets);
  }
}

void check_missing_points(const Cloud& cloud, const Complex& complex, const Expected& expected)
{
  Simplex hidden;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> duplicates;
  for(std::uint32_t i = 0; i < cloud.size(); ++i) {
    std::uint32_t first = 0;
    while(cloud[first].x != cloud[i].x || cloud[first].w != cloud[i].w)
      ++first;
    if(first < i)
      duplicates.emplace_back(i, first);
    else if(expected.count({i}) == 0)
      hidden.push_back(i);
    CHECK(complex.find({i}).has_value() == (expected.count({i}) > 0));
  }
  CHECK(complex.hidden_points() == hidden);
  CHECK(complex.duplicates() == duplicates);
}

struct Thresholds
{
  Rational lower, upper;
  bool is_on_hull;
};

// Section 5's definitions: over all proper cofaces, and not by the recursion of rule 5.3.
Thresholds thresholds(const Simplex& simplex, const Expected& expected, std::size_t top)
{
  std::vector<Rational> unattached, all;
  bool is_on_hull = false;
  for(const auto& [other, exact] : expected) {
    if(is_proper_face(simplex, other) || (other == simplex && other.size() == top)) {
      all.push_back(exact.size);
      if(!exact.is_attached)
        unattached.push_back(exact.size);
    }
    if(other.size() + 1 == top && (other == simplex || is_proper_face(simplex, other)))
      is_on_hull |= std::count_if(expected.begin(), expected.end(), [&facet = other](const auto& entry) {
                      return is_proper_face(facet, entry.first);
                    }) == 1;
  }
  return {*std::min_element(unattached.begin(), unattached.end()), *std::max_element(all.begin(), all.end()),
          is_on_hull};
}

void check_intervals(const Complex& complex, const Complex& cut, const Expected& expected)
{
  const CGAL::Alpha_intervals_d intervals(complex), cut_intervals(cut);
  for(const auto& [simplex, exact] : expected) {
    const auto s = *complex.find(simplex);
    const Thresholds mu = thresholds(simplex, expected, complex.dimension() + 1);
    CHECK(is_nearest(intervals.size(s), exact.size));
    CHECK(intervals.is_on_hull(s) == mu.is_on_hull);
    CHECK(is_nearest(intervals.mu_lower(s), mu.lower));
    CHECK(is_nearest(intervals.mu_upper(s), mu.upper));
    CHECK(!exact.is_attached || intervals.interval(s, Class::SINGULAR).is_empty());
    CHECK(intervals.interval(s, Class::INTERIOR).is_empty() == mu.is_on_hull);
    for(const double alpha :
        {complex.alpha(s), intervals.mu_lower(s), intervals.mu_upper(s), cut.alpha_limit()}) {
      const Class type = exact.value > alpha                   ? Class::EXTERIOR
                         : !mu.is_on_hull && mu.upper <= alpha ? Class::INTERIOR
                         : mu.lower <= alpha                   ? Class::REGULAR
                                                               : Class::SINGULAR;
      CHECK(intervals.classify(s, alpha) == type);
      if(alpha <= cut.alpha_limit() && cut.find(simplex))
        CHECK(cut_intervals.classify(*cut.find(simplex), alpha) == type);
    }
  }
}

void check_cloud(const Cloud& cloud, Random& random)
{
  const Expected expected = brute_force_complex(cloud);
  const Complex complex = full(cloud);
  check_simplices(complex, expected);
  check_missing_points(cloud, complex, expected);

  const std::vector<double> critical = complex.critical_values();
  CHECK(std::adjacent_find(critical.begin(), critical.end(), std::greater_equal<>()) == critical.end());
  const double alpha = critical[random() % critical.size()];
  const auto max_dimension = static_cast<std::size_t>(integer(random, 0, 3));
  std::map<Simplex, double> kept;
  for(const auto& [simplex, value] : values_of(complex)) {
    CHECK(std::binary_search(critical.begin(), critical.end(), value));
    if(expected.at(simplex).value <= alpha && simplex.size() <= max_dimension + 1)
      kept[simplex] = value;
  }
  const Complex cut = full(cloud, alpha, static_cast<int>(max_dimension));
  CHECK(cut.is_valid());
  CHECK(values_of(cut) == kept);
  CHECK(cut.hidden_points() == complex.hidden_points());
  check_intervals(complex, full(cloud, alpha), expected);
}

} // namespace

int main()
{
  Random random(2026);
  for(int d = 1; d <= 5; ++d)
    for(const Kind kind : all_kinds)
      for(int round = 0; round < (d <= 3 ? 40 : 10); ++round)
        check_cloud(random_cloud(random, kind, integer(random, 1, d <= 3 ? 10 : 9), d, round % 2 == 1),
                    random);
  return 0;
}

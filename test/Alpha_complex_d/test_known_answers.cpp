// SPDX-License-Identifier: GPL-3.0-or-later

// Small inputs with a trait that breaks other tools, and answers that can be checked by hand.

#include "complexes.h"

#include <CGAL/persistence_diagram.h>

using namespace test;

namespace {

using Values = std::map<Simplex, double>;

Barcode bars(const Cloud& cloud, int degree)
{
  Barcode result = barcode_of(CGAL::persistence_diagram(full(cloud, inf, degree + 1), degree));
  result.erase(
      std::remove_if(result.begin(), result.end(), [&](const Bar& bar) { return bar.dimension != degree; }),
      result.end());
  return result;
}

void flat_input()
{
  const Cloud square = cloud_of({{0, 0, 5}, {2, 0, 5}, {2, 2, 5}, {0, 2, 5}});
  CHECK(values_of(full(square)) == Values{{{0}, 0},
                                          {{1}, 0},
                                          {{2}, 0},
                                          {{3}, 0},
                                          {{0, 1}, 1},
                                          {{1, 2}, 1},
                                          {{2, 3}, 1},
                                          {{0, 3}, 1},
                                          {{1, 3}, 2},
                                          {{0, 1, 3}, 2},
                                          {{1, 2, 3}, 2}});
  CHECK(bars(square, 1) == Barcode{{1, 1, 2}});
  CHECK(values_of(full(cloud_of({{0, 0}, {3, 4}, {9, 12}}))) ==
        Values{{{0}, 0}, {{1}, 0}, {{2}, 0}, {{0, 1}, 6.25}, {{1, 2}, 25}});
  CHECK(values_of(full(cloud_of({{7, 8, 9}}))) == Values{{{0}, 0}});
  CHECK(full({}).size() == 0);
  CHECK(full({}).dimension() == -1);
  CHECK(CGAL::persistence_diagram(full({})).empty());
  CHECK(full(square, -1).size() == 0);
}

void ties()
{
  const Cloud cube = grid({0, 2}, 3);
  Barcode components(7, {0, 0, 1});
  components.push_back({0, 0, inf});
  CHECK(bars(cube, 0) == components);
  CHECK(bars(cube, 1) == Barcode(5, {1, 1, 2}));
  CHECK(bars(cube, 2) == Barcode{{2, 2, 3}});

  const Cloud tenths = grid({.1, .2, .3, .4}, 3);
  CHECK(bars(tenths, 0).size() == 64);
  CHECK(bars(tenths, 1).size() == 81);
  CHECK(bars(tenths, 2).size() == 27);
}

void attachment()
{
  const Cloud sliver = cloud_of({{0, 0}, {1, 0x1p-30}, {2, 0}});
  const Values values = values_of(full(sliver));
  CHECK(values.at({0, 2}) == 0x1p58);
  CHECK(values.at({0, 1, 2}) == 0x1p58);
  CHECK(bars(sliver, 1).empty());

  const Values obtuse = values_of(full(cloud_of({{0, 0}, {8, 0}, {4, 1}})));
  CHECK(obtuse.at({0, 1}) == 72.25);
  CHECK(obtuse.at({0, 1, 2}) == 72.25);
  CHECK(values_of(full(cloud_of({{0, 0}, {1, 0}}, {9, 0}))) == Values{{{0}, -9}, {{1}, 16}, {{0, 1}, 16}});
}

void repeated_and_hidden_points()
{
  const Complex twice = full(cloud_of({{0, 0}, {4, 0}, {-0., 0}, {0, 3}}));
  CHECK(twice.number_of_simplices(0) == 3);
  CHECK(twice.hidden_points().empty());
  CHECK(twice.duplicates() == std::vector<std::pair<std::uint32_t, std::uint32_t>>{{2, 0}});

  const Complex between = full(cloud_of({{0, 0}, {2, 0}, {4, 0}}, {9, 0, 9}));
  CHECK(between.hidden_points() == Simplex{1});
  CHECK(values_of(between) == Values{{{0}, -9}, {{2}, -9}, {{0, 2}, -5}});

  const Complex heavier = full(cloud_of({{0, 0}, {0, 0}, {4, 0}}, {1, 4, 0}));
  CHECK(heavier.hidden_points() == Simplex{0});
  CHECK(heavier.duplicates().empty());
  CHECK(values_of(heavier) == Values{{{1}, -4}, {{2}, 0}, {{1, 2}, 2.25}});
}

void order_and_limits()
{
  const Values values = values_of(full(cloud_of({{9, 0, 0}, {0, 0, 0}, {0, 5, 0}, {0, 0, 1}})));
  CHECK(values.at({1, 3}) == 0.25);
  CHECK(values.at({1, 2}) == 6.25);
  CHECK(values.at({0, 1}) == 20.25);

  Cloud cross(8, Site{{0, 0, 0, 0}, 0});
  for(int i = 0; i < 8; ++i)
    cross[i].x[i / 2] = i % 2 == 0 ? 1 : -1;
  const Complex cut = full(cross, 0.6);
  CHECK(cut.number_of_simplices(0) == 8);
  CHECK(cut.number_of_simplices(1) == 24);
  CHECK(cut.dimension() == 1);

  CHECK(bars(cloud_of({{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}), 1) == Barcode(3, {1, 2, 8. / 3}));
  CHECK(bars(cloud_of({{0, 0}, {6, 0}, {3, 4}}), 1) == Barcode{{1, 9, 625. / 64}});
}

void shapes()
{
  const Complex pinched = full(
      cloud_of({{0, 0, 0}, {3, 1, 0}, {3, -1, 1}, {3, -1, -1}, {-3, 1, 0}, {-3, -1, 1}, {-3, -1, -1}}), 4);
  CHECK(pinched.number_of_simplices(3) == 2);
  CHECK(pinched.find({0, 1, 2, 3}));
  CHECK(pinched.find({0, 4, 5, 6}));
  CHECK(pinched.size() == 29);

  const Cloud five = cloud_of({{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 1}});
  CHECK(bars(five, 0)[3].death == 0.5);
  CHECK(full(five, 1).number_of_simplices(2) == 4);
  CHECK(full(five, std::nextafter(1., 0.)).number_of_simplices(2) == 0);
}

// 8/3 rounds down, so at that double the triangles, whose value prints the same, are not there yet.
void the_limit_is_exact()
{
  const Cloud tetrahedron = cloud_of({{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}});
  CHECK(full(tetrahedron, 8. / 3).dimension() == 1);
  CHECK(full(tetrahedron, std::nextafter(8. / 3, 3.)).dimension() == 2);
  const Complex whole = full(tetrahedron);
  const auto triangle = *whole.find({2, 0, 1});
  CHECK(whole.alpha(triangle) == 8. / 3);
  CHECK(!whole.is_present(triangle, 8. / 3));
  CHECK(whole.exact_alpha(triangle) == Rational(8, 3));
}

void bad_input()
{
  CHECK_THROWS(std::invalid_argument, full(cloud_of({{0, 0}, {1, std::nan("")}})));
  CHECK_THROWS(std::invalid_argument, full(cloud_of({{0, 0}, {1, 1}}, {0, inf})));
  CHECK_THROWS(std::invalid_argument, full(cloud_of({{0, 0}, {1, 1, 1}})));
  CHECK_THROWS(std::invalid_argument, full(cloud_of({{0, 0}}), std::nan("")));
  CHECK_THROWS(std::invalid_argument, full(cloud_of({{0, 0}}), 1, -1));

  const Cloud huge = cloud_of({{0, 0}, {1e200, 0}, {0, 1}});
  CHECK_THROWS(std::overflow_error, full(huge));
  CHECK(full(huge, 1e300).size() == 4);
  CHECK(full(huge, inf, 0).size() == 3);

  Random random(1);
  CHECK_THROWS(std::length_error, full(random_cloud(random, Kind::REAL, 40, 30, false)));
  CHECK(full(random_cloud(random, Kind::REAL, 7, 200, false)).size() == 127);
}

void damage_is_noticed()
{
  using Data = CGAL::Alpha_complexes::internal::Complex_data;
  const std::vector<void (*)(Data&)> damages = {
      [](Data& data) { data.limits.alpha = 9; },
      [](Data& data) { std::swap(data.levels[2].facets[0], data.levels[2].facets[1]); },
      [](Data& data) {
        data.points = data.points.subset(Simplex{2, 1, 0});
      }};
  for(const auto damage : damages) {
    const Complex complex = full(cloud_of({{0, 0}, {6, 0}, {3, 4}}));
    CHECK(complex.is_valid());
    damage(const_cast<Data&>(data_of(complex)));
    CHECK(!complex.is_valid());
  }
}

} // namespace

int main()
{
  flat_input();
  ties();
  attachment();
  repeated_and_hidden_points();
  order_and_limits();
  shapes();
  the_limit_is_exact();
  bad_input();
  damage_is_noticed();
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// Boundaries of alpha shapes: orientation, measures, polygons with holes, and the choice of alpha.

#include "complexes.h"

#include <CGAL/make_alpha_shape_boundary.h>

#include <set>

using namespace test;

namespace {

using Shape = CGAL::Alpha_shape_boundary;
using Mode = CGAL::Alpha_shape_mode;

Shape shape_of(const Cloud& cloud, double alpha, Mode mode = Mode::GENERAL)
{
  return CGAL::make_alpha_shape_boundary(full(cloud, alpha), alpha, mode);
}

double volume_of(const Cloud& cloud, const Simplex& cell)
{
  std::array<std::array<double, 3>, 3> e = {{{}, {}, {0, 0, 1}}};
  for(std::size_t i = 1; i < cell.size(); ++i)
    for(std::size_t j = 0; j + 1 < cell.size(); ++j)
      e[i - 1][j] = cloud[cell[i]].x[j] - cloud[cell[0]].x[j];
  double sum = 0;
  for(int i = 0; i < 3; ++i)
    sum += e[0][i] * (e[1][(i + 1) % 3] * e[2][(i + 2) % 3] - e[1][(i + 2) % 3] * e[2][(i + 1) % 3]);
  return std::abs(sum) / (cell.size() == 4 ? 6 : 2);
}

double ring_area(const Shape& shape, const Shape::Face& ring)
{
  double sum = 0;
  for(std::size_t i = 0; i < ring.size(); ++i) {
    const auto &p = shape.points()[ring[i]], &q = shape.points()[ring[(i + 1) % ring.size()]];
    sum += (p[0] * q[1] - p[1] * q[0]) / 2;
  }
  return sum;
}

// The volume comes from the oriented boundary, so comparing it with the cells' checks the orientation.
void check_random(const Cloud& cloud, int d, double alpha)
{
  const Shape shape = shape_of(cloud, alpha);
  double volume = 0, enclosed = 0;
  for(const auto& [simplex, value] : values_of(full(cloud, alpha)))
    volume += static_cast<int>(simplex.size()) == d + 1 ? volume_of(cloud, simplex) : 0;
  CHECK(std::abs(shape.volume() - volume) < 1e-9);
  CHECK(d == 3 || shape.polygons().size() == shape.number_of_solid_components());
  for(const std::vector<Shape::Face>& rings : shape.polygons())
    for(const Shape::Face& ring : rings) {
      CHECK(std::set<std::size_t>(ring.begin(), ring.end()).size() == ring.size());
      CHECK((ring_area(shape, ring) > 0) == (&ring == rings.data()));
      enclosed += ring_area(shape, ring);
    }
  CHECK(d == 3 || std::abs(enclosed - volume) < 1e-9);

  const Complex whole = full(cloud);
  const auto is_solid = [&](double at) {
    const Complex complex = full(cloud, at);
    std::set<std::uint32_t> covered;
    for(const auto s : complex.filtration())
      if(complex.dimension(s) == d)
        covered.insert(complex.vertices(s).begin(), complex.vertices(s).end());
    return covered.size() == whole.number_of_simplices(0) &&
           shape_of(cloud, at).number_of_solid_components() <= 2;
  };
  const double least = CGAL::find_solid_alpha(whole, 2);
  CHECK(is_solid(least));
  CHECK(!is_solid(std::nextafter(least, -inf)));
}

void known_answers()
{
  const Cloud pinched =
      cloud_of({{0, 0, 0}, {3, 1, 0}, {3, -1, 1}, {3, -1, -1}, {-3, 1, 0}, {-3, -1, 1}, {-3, -1, -1}});
  const Shape two = shape_of(pinched, 4);
  CHECK(two.volume() == 4);
  CHECK(two.regular_facets().size() == 8);
  CHECK(two.number_of_components() == 1);
  CHECK(two.number_of_solid_components() == 2);
  std::vector<std::array<double, 3>> points(1);
  std::vector<std::array<int, 3>> triangles;
  two.append_to_polygon_soup(points, triangles);
  CHECK(points.size() == 8);
  CHECK(triangles.size() == 8);
  CHECK(points[triangles[0][0]] == two.points()[two.regular_facets()[0][0]]);

  const Cloud five = cloud_of({{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 1}});
  CHECK(CGAL::find_solid_alpha(full(five)) == 1);
  CHECK(shape_of(five, 1).perimeter() == 8);
  CHECK(shape_of(five, 1).area() == 4);
  CHECK(shape_of(five, 1).volume() == 4);
  CHECK(shape_of(five, 1).manifold().perimeter() == 8);
  CHECK(shape_of(five, 1).manifold().area() == 4);
  const Shape cross = shape_of(five, 0.5);
  CHECK(std::abs(cross.singular_length() - 4 * std::sqrt(2.)) < 1e-14);
  CHECK(cross.singular_area() == 0);
  CHECK(cross.perimeter() == 0);
  CHECK(cross.area() == 0);
  CHECK(shape_of(five, 0.5).singular_edges().size() == 4);
  CHECK(shape_of(five, 0.5, Mode::REGULARIZED).points().empty());

  const Cloud flat = cloud_of({{0, 0, 5}, {2, 0, 5}, {2, 2, 5}, {0, 2, 5}});
  CHECK(shape_of(flat, 2).singular_triangles().size() == 2);
  CHECK(shape_of(flat, 2).singular_area() == 4);
  CHECK(shape_of(flat, 2).volume() == 0);
  CHECK(shape_of(flat, 2).singular_length() == 0);
  CHECK(shape_of(flat, 1).singular_length() == 8);
  CHECK(shape_of(cloud_of({{0, 0, 0}, {1, 2, 2}}), 3).singular_length() == 3);
  const Shape cube = shape_of(grid({0, 2}, 3), 3);
  CHECK(cube.area() == 24);
  CHECK(cube.volume() == 8);
  CHECK(cube.perimeter() == 0);
  CHECK_THROWS(std::domain_error, CGAL::find_solid_alpha(full(flat)));
  CHECK_THROWS(std::invalid_argument, CGAL::make_alpha_shape_boundary(full(flat, 1), 2));
}

} // namespace

int main()
{
  known_answers();
  Random random(21);
  for(const int d : {2, 3})
    for(const Kind kind : {Kind::REAL, Kind::INTEGER})
      for(int round = 0; round < 10; ++round)
        check_random(random_cloud(random, kind, 90, d, round % 2 == 1), d, integer(random, 1, 8) / 4.);
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// Shapes as CGAL's meshes and polygons, and the sides of points, on inputs where solids touch all over.

#include "complexes.h"

#include <CGAL/Alpha_intervals_d.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/manifoldness.h>
#include <CGAL/Polygon_mesh_processing/measure.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/Side_of_alpha_shape.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/copy_to_face_graph.h>
#include <CGAL/make_alpha_shape_boundary.h>
#include <CGAL/make_full_alpha_complex.h>

#include <set>

using namespace test;

namespace {

using K = CGAL::Simple_cartesian<Rational>;
namespace PMP = CGAL::Polygon_mesh_processing;

void check_mesh(const Cloud& cloud, const CGAL::Alpha_shape_boundary& shape)
{
  using Mesh = CGAL::Surface_mesh<CGAL::Epeck::Point_3>;
  Mesh mesh;
  for(const auto& [vertex, i] : CGAL::copy_to_face_graph(shape, mesh)) {
    CHECK(mesh.point(vertex).z() == cloud[shape.input_index(i)].x[2]);
    CHECK(!PMP::is_non_manifold_vertex(vertex, mesh));
  }
  CHECK(mesh.is_valid());
  CHECK(CGAL::is_closed(mesh));
  CHECK(mesh.number_of_faces() == shape.regular_facets().size());
  const CGAL::Epeck::FT volume = mesh.is_empty() ? 0 : PMP::volume(mesh);
  CHECK(volume > std::nextafter(shape.volume(), -inf));
  CHECK(volume < std::nextafter(shape.volume(), inf));
  std::set<std::pair<Mesh::Vertex_index, Mesh::Vertex_index>> ends;
  for(const Mesh::Halfedge_index h : mesh.halfedges())
    CHECK(ends.emplace(mesh.source(h), mesh.target(h)).second);
}

struct Stop_at_once
{
  bool progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/) const { return false; }
};

void check_cancelled_copy()
{
  const CGAL::Alpha_shape_boundary cube = CGAL::make_alpha_shape_boundary(full(grid({0, 1}, 3)), 1);
  CGAL::Surface_mesh<CGAL::Epeck::Point_3> mesh;
  CHECK_THROWS(CGAL::Cancelled_exception,
               CGAL::copy_to_face_graph(cube, mesh, CGAL::parameters::visitor(Stop_at_once())));
  CHECK(mesh.is_empty());
}

void check_polygons(const CGAL::Alpha_shape_boundary& shape)
{
  Rational area(0);
  for(const auto& polygon : shape.polygons_with_holes<CGAL::Polygon_with_holes_2<K>>()) {
    CHECK(polygon.outer_boundary().is_simple());
    CHECK(polygon.outer_boundary().is_counterclockwise_oriented());
    area += polygon.outer_boundary().area();
    for(auto hole = polygon.holes_begin(); hole != polygon.holes_end(); ++hole)
      area += hole->area();
  }
  const CGAL::Alpha_shape_boundary apart = shape.manifold();
  CHECK(is_nearest(shape.volume(), area));
  CHECK(apart.points().size() == shape.regular_facets().size());
}

// The centroid of a simplex lies in no other, so its side follows from the simplex's class.
void check_sides(const Complex& complex, const CGAL::Alpha_shape_boundary& shape, double alpha)
{
  const CGAL::Side_of_alpha_shape side_of(shape);
  const CGAL::Alpha_intervals_d intervals(complex);
  const int d = complex.ambient_dimension();
  std::vector<std::vector<Rational>> centroids;
  std::vector<CGAL::Bounded_side> sides;
  for(const Complex::Simplex_index s : complex.filtration()) {
    std::vector<Rational> centroid(d, Rational(0));
    for(const std::uint32_t v : complex.vertices(s))
      for(int j = 0; j < d; ++j)
        centroid[j] += Rational(complex.point(v)[j]) / (complex.dimension(s) + 1);
    const CGAL::Alpha_classification type = intervals.classify(s, alpha);
    const bool is_inside = type == CGAL::Alpha_classification::INTERIOR && complex.dimension() == d;
    CHECK(side_of(centroid) == (type == CGAL::Alpha_classification::EXTERIOR ? CGAL::ON_UNBOUNDED_SIDE
                                : is_inside                                  ? CGAL::ON_BOUNDED_SIDE
                                                                             : CGAL::ON_BOUNDARY));
    centroids.push_back(centroid);
    sides.push_back(side_of(centroid));
    centroid[0] -= 1000;
    CHECK(side_of(centroid) == CGAL::ON_UNBOUNDED_SIDE);
  }
  CHECK(side_of.sides<CGAL::Parallel_if_available_tag>(centroids) == sides);
  CHECK_THROWS(std::invalid_argument, side_of(std::vector<double>(d + 1, 0.)));
  CHECK_THROWS(std::invalid_argument, side_of(std::vector<double>(d, inf)));
}

} // namespace

int main()
{
  check_cancelled_copy();
  Random random(61);
  std::size_t copies = 0;
  for(int round = 0; round < 60; ++round) {
    const int d = round % 3 == 0 ? 2 : 3;
    const Cloud cloud = random_cloud(random, all_kinds[round % 5], 90, d, round % 4 == 0);
    const Complex complex = full(cloud);
    const double alpha =
        complex.alpha(static_cast<std::uint32_t>(real(random, 0.2, 0.8) * double(complex.size())));
    const CGAL::Alpha_shape_boundary shape = CGAL::make_alpha_shape_boundary(complex, alpha);
    check_sides(complex, shape, alpha);
    if(d == 2)
      check_polygons(shape);
    else
      check_mesh(cloud, shape);
    copies +=
        shape.manifold().points().size() -
        CGAL::make_alpha_shape_boundary(complex, alpha, CGAL::Alpha_shape_mode::REGULARIZED).points().size();
  }
  CHECK(copies > 100);
  return 0;
}

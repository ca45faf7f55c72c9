// SPDX-License-Identifier: GPL-3.0-or-later

#include "engine/shapes.h"

#include "engine/Point_rows.h"

#include <CGAL/Periodic_alpha_shape.h>
#include <CGAL/Side_of_periodic_alpha_shape.h>
#include <CGAL/make_order_k_shape_boundary.h>

#include <mutex>

namespace alpha_tool {
namespace {

using Boundary = CGAL::Alpha_shape_boundary;

// Returns a function that locates queries. At its first call, `make(work)` gives the Side_of_alpha_shape.
template <class Make>
auto lazy_classifier(const Make& make)
{
  return [make, mutex = std::make_shared<std::mutex>(),
          side_of = std::make_shared<std::optional<CGAL::Side_of_alpha_shape>>()](Work& work,
                                                                                  const Point_file& queries) {
    if(const std::lock_guard lock(*mutex); !*side_of)
      side_of->emplace(make(work));
    const std::vector<CGAL::Bounded_side> sides =
        (*side_of)->sides<Concurrency_tag>(rows_of(queries), parameters_for(queries, work));
    return Sides(sides.begin(), sides.end());
  };
}

CGAL::Alpha_shape_mode mode_of(const Options& options)
{
  return options.regularized || options.manifold ? CGAL::Alpha_shape_mode::REGULARIZED
                                                 : CGAL::Alpha_shape_mode::GENERAL;
}

Boundary build_boundary(Work& work, const Point_file& points, double& alpha)
{
  const Options& options = work.options;
  const auto np = visitor_for(work);
  if(options.order > 0) {
    const auto mosaic = [&] {
      return CGAL::Order_k_mosaic_d(build_tiling(work, points, alpha), options.order, np);
    };
    if(options.finds_alpha)
      alpha = CGAL::find_solid_alpha(mosaic(), options.components, np);
    return CGAL::make_alpha_shape_boundary(mosaic(), mode_of(options), np);
  }
  const CGAL::Alpha_complex_d complex = build_complex(work, points, alpha, CGAL::unlimited_dimension);
  if(options.finds_alpha)
    alpha = CGAL::find_solid_alpha(complex, options.components, np);
  return CGAL::make_alpha_shape_boundary(complex, alpha, mode_of(options), np);
}

Found_shape build_open_shape(Work& work, const Point_file& points)
{
  double alpha = work.options.alpha;
  const auto shape = std::make_shared<Boundary>(build_boundary(work, points, alpha));
  if(work.options.manifold)
    *shape = shape->manifold(visitor_for(work));
  return {alpha,
          shape->area(),
          shape->volume(),
          shape->perimeter(),
          shape,
          shape,
          {},
          lazy_classifier(
              [shape](Work& later) { return CGAL::Side_of_alpha_shape(*shape, visitor_for(later)); })};
}

Found_shape build_periodic_shape(Work& work, const Point_file& points, const CGAL::Lattice_d& lattice)
{
  const Options& options = work.options;
  const auto np = visitor_for(work);
  const Periodic_complex complex =
      build_complex(work, points, lattice, options.alpha, CGAL::unlimited_dimension);
  const double alpha =
      options.finds_alpha ? CGAL::find_solid_alpha(complex, options.components, np) : options.alpha;
  const CGAL::Alpha_shape_mode mode = mode_of(options);
  const auto shape = std::make_shared<const CGAL::Periodic_alpha_shape>(complex, alpha, mode, np);
  const Boundary& boundary = shape->boundary();
  return {alpha,
          boundary.area(),
          boundary.volume(),
          boundary.perimeter(),
          {shape, &boundary},
          options.manifold ? std::make_shared<const Boundary>(shape->piece().manifold(np))
                           : std::shared_ptr<const Boundary>(shape, &shape->piece()),
          [shape](std::size_t i) { return shape->boundary_offset(i); },
          lazy_classifier([=](Work& later) {
            return CGAL::Side_of_periodic_alpha_shape(complex, alpha, mode, visitor_for(later));
          })};
}

// Makes the shape take its queries in the input's coordinates.
void convert_queries(Found_shape& shape, const Point_file& points)
{
  shape.sides_of = [sides_of = shape.sides_of, plane = points.plane, map = points.map,
                    projection = points.projection](Work& work, const Point_file& given) {
    Point_file queries = given;
    const bool leaves_plane = plane && given.dimension == 3;
    if(leaves_plane)
      queries.drop_axis(plane->first);
    if(projection) {
      Map_projection::Extent extent((queries.needs_projection() ? queries.map : map)->axes);
      for(std::size_t i = 0; i < queries.size(); ++i)
        extent.add(queries.point(i), queries.name);
      projection->project(queries.coordinates.data(), queries.size(), queries.dimension, extent.axes);
    }
    Sides sides = sides_of(work, queries);
    for(std::size_t i = 0; i < sides.size() && leaves_plane; ++i)
      if(given.point(i)[plane->first] != plane->second)
        sides[i] = -1;
    return sides;
  };
}

void measure_on_ellipsoid(Found_shape& shape, const Map_projection& projection)
{
  shape.area = shape.perimeter = 0;
  for(const std::vector<Boundary::Face>& rings : shape.boundary->polygons())
    for(const Boundary::Face& ring : rings) {
      std::vector<Map_projection::Place> corners;
      for(const std::size_t v : ring)
        corners.push_back(
            projection.degrees_of({shape.boundary->points()[v][0], shape.boundary->points()[v][1]}));
      const Ring_measures measures(corners);
      shape.area += measures.area;
      shape.perimeter += measures.perimeter;
    }
  shape.volume = shape.area;
}

} // namespace

std::vector<Vector> own_places(const Boundary& shape, const Point_file& points)
{
  std::vector<Vector> places = shape.points();
  if(!points.projection)
    return places;
  for(Vector& p : places)
    points.unproject(p.data());
  const auto shift = [&](const Vector& p) { return points.projection->shift_across_date_line(p[0]); };
  const auto is_across = [&](const Boundary::Face& face) {
    return shift(places[face[0]]) != shift(places[face[1]]);
  };
  if(std::any_of(shape.regular_facets().begin(), shape.regular_facets().end(), is_across) ||
     std::any_of(shape.singular_edges().begin(), shape.singular_edges().end(), is_across))
    for(Vector& p : places)
      p[0] += shift(p);
  return places;
}

Found_shape build_shape(Work& work, const Point_file& points)
{
  const std::optional<CGAL::Lattice_d> lattice = lattice_of(work, points);
  Found_shape shape = lattice ? build_periodic_shape(work, points, *lattice) : build_open_shape(work, points);
  if(points.plane || points.projection)
    convert_queries(shape, points);
  if(points.projection && points.dimension == 2)
    measure_on_ellipsoid(shape, *points.projection);
  work.end_phase("shape");
  return shape;
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands/commands.h"
#include "draw/pictures.h"
#include "engine/builders.h"

#include <CGAL/make_alpha_shape_boundary.h>
#include <CGAL/make_order_k_shape_boundary.h>

namespace alpha_tool {
namespace {

using Shape = CGAL::Alpha_shape_boundary;
using Face = Shape::Face;

std::vector<Face> triangles_of(const Shape& shape)
{
  std::vector<Face> triangles = shape.regular_facets();
  triangles.insert(triangles.end(), shape.singular_triangles().begin(), shape.singular_triangles().end());
  return triangles;
}

void write_rows(Output& out, const Shape& shape, const std::vector<Face>& triangles)
{
  for(const auto& p : shape.points())
    out.join(p) << '\n';
  for(const Face& triangle : triangles)
    (out << "3 ").join(triangle) << '\n';
}

void write_off(Job& job, const Shape& shape)
{
  const std::vector<Face> triangles = triangles_of(shape);
  job.out << "OFF\n" << shape.points().size() << ' ' << triangles.size() << " 0\n";
  write_rows(job.out, shape, triangles);
  if(!shape.singular_edges().empty())
    job.note("OFF has no edges, so " + count_of(shape.singular_edges().size(), "singular edge") +
             " show as points only; .obj and .ply keep them");
}

void write_ply(Output& out, const Shape& shape)
{
  const std::vector<Face> triangles = triangles_of(shape);
  out << "ply\nformat ascii 1.0\nelement vertex " << shape.points().size()
      << "\nproperty double x\nproperty double y\nproperty double z\n";
  out << "element face " << triangles.size() << "\nproperty list uchar int vertex_indices\n";
  if(!shape.singular_edges().empty())
    out << "element edge " << shape.singular_edges().size()
        << "\nproperty int vertex1\nproperty int vertex2\n";
  write_rows(out << "end_header\n", shape, triangles);
  for(const Face& edge : shape.singular_edges())
    out.join(edge) << '\n';
}

void write_obj(Output& out, const Shape& shape)
{
  for(const auto& p : shape.points())
    (out << "v ").join(p) << '\n';
  for(const Face& f : triangles_of(shape))
    out << "f " << f[0] + 1 << ' ' << f[1] + 1 << ' ' << f[2] + 1 << '\n';
  for(const Face& edge : shape.singular_edges())
    out << "l " << edge[0] + 1 << ' ' << edge[1] + 1 << '\n';
  for(const std::size_t v : shape.singular_vertices())
    out << "p " << v + 1 << '\n';
}

std::vector<Point_2> path_of(const Shape& shape, const Face& face, bool is_closed)
{
  std::vector<Point_2> path;
  for(std::size_t i = 0; i < face.size() + std::size_t(is_closed); ++i)
    path.push_back({shape.points()[face[i % face.size()]][0], shape.points()[face[i % face.size()]][1]});
  return path;
}

// Writes " (a, b, ...)", or " EMPTY".
template <class Range, class Write>
void write_wkt_list(Output& out, const Range& items, const Write& write)
{
  const char* separator = "(";
  for(const auto& item : items)
    write(out << std::exchange(separator, ", "), item);
  out << (items.empty() ? "EMPTY" : ")");
}

void write_wkt(Output& out, const Shape& shape)
{
  const auto path = [&](const Face& face, bool is_closed) {
    write_wkt_list(out, path_of(shape, face, is_closed), [](Output& to, const Point_2& p) { to.join(p); });
  };
  const bool is_mixed = !shape.singular_edges().empty() || !shape.singular_vertices().empty();
  write_wkt_list(out << (is_mixed ? "GEOMETRYCOLLECTION (" : "") << "MULTIPOLYGON ", shape.polygons(),
                 [&](Output& to, const std::vector<Face>& rings) {
                   write_wkt_list(to, rings, [&](Output& /*to*/, const Face& ring) { path(ring, true); });
                 });
  if(is_mixed) {
    write_wkt_list(out << ", MULTILINESTRING ", shape.singular_edges(),
                   [&](Output& /*to*/, const Face& edge) { path(edge, false); });
    write_wkt_list(out << ", MULTIPOINT ", shape.singular_vertices(),
                   [&](Output& /*to*/, std::size_t v) { path({v}, false); });
  }
  out << (is_mixed ? ")\n" : "\n");
}

void write_svg(Job& job, const Point_file& points, const Shape& shape, double alpha)
{
  Plot plot =
      plane_plot(points, (job.options.order > 0 ? "order-" + format_number(job.options.order) + " " : "") +
                             "alpha shape" + at_alpha(alpha));
  Plot::Layer solid{"solid", Plot::Mark::AREA, Plot::colors[5], {}, true, true},
      edges{"singular edges", Plot::Mark::LINE, Plot::colors[1], {}};
  Plot::Layer dots{"singular vertices", Plot::Mark::DOT, Plot::colors[1], {}};
  for(const std::vector<Face>& rings : shape.polygons())
    for(const Face& ring : rings)
      solid.paths.push_back(path_of(shape, ring, true));
  for(const Face& edge : shape.singular_edges())
    edges.paths.push_back(path_of(shape, edge, false));
  for(const std::size_t v : shape.singular_vertices())
    dots.paths.push_back(path_of(shape, {v}, false));
  for(const Plot::Layer& layer :
      {solid, {"boundary", Plot::Mark::LINE, Plot::colors[0], solid.paths}, edges, input_layer(points), dots})
    plot.add(layer);
  plot.write(job.out);
}

Shape build_shape(Job& job, const Point_file& points, double& alpha)
{
  const Options& options = job.options;
  const auto mode =
      options.regularized ? CGAL::Alpha_shape_mode::REGULARIZED : CGAL::Alpha_shape_mode::GENERAL;
  if(options.order > 0) {
    if(options.finds_alpha)
      alpha = CGAL::find_solid_alpha(CGAL::Order_k_mosaic_d(build_tiling(job, points, alpha), options.order),
                                     options.components);
    return CGAL::make_alpha_shape_boundary(
        CGAL::Order_k_mosaic_d(build_tiling(job, points, alpha), options.order), mode);
  }
  const CGAL::Alpha_complex_d complex = build_complex(job, points, alpha, CGAL::unlimited_dimension);
  if(options.finds_alpha)
    alpha = CGAL::find_solid_alpha(complex, options.components);
  return CGAL::make_alpha_shape_boundary(complex, alpha, mode);
}

} // namespace

void run_shape(Job& job)
{
  std::string format = job.special_format({".off", ".ply", ".obj", ".wkt", ".svg"});
  const Point_file points = job.read_points();
  if(points.size() > 0 && points.dimension != 2 && points.dimension != 3)
    throw File_error(points.name, "a shape needs points in 2D or 3D, and these have " +
                                      count_of(points.dimension, "coordinate") + " (see --columns)");
  if(format.empty())
    format = points.dimension == 2 ? ".wkt" : ".off";
  if(format == ".wkt" || format == ".svg")
    require_plane(points);
  else if(points.dimension == 2)
    throw File_error(points.name, "the shape of points in 2D is written as .wkt or .svg");

  double alpha = job.options.alpha;
  const Shape shape = build_shape(job, points, alpha);
  job.end_phase("shape");
  const bool is_plane = points.dimension == 2;
  if(job.options.summary) {
    Json_object summary = summary_of(points)
                              .add("alpha", alpha)
                              .add("volume", shape.volume())
                              .add("area", shape.area())
                              .add("singular_area", shape.singular_area());
    summary.add("components", shape.number_of_components())
        .add("solid_components", shape.number_of_solid_components())
        .add("regular_facets", shape.regular_facets().size());
    job.write_summary(summary.add("singular_faces",
                                  std::array{shape.singular_vertices().size(), shape.singular_edges().size(),
                                             shape.singular_triangles().size()}));
    return;
  }
  job.note("alpha " + format_number(alpha) + (is_plane ? ", area " : ", volume ") +
           format_number(shape.volume()) + (is_plane ? ", perimeter " : ", area ") +
           format_number(shape.area()) + ", " + count_of(shape.number_of_components(), "component"));
  if(format == ".off")
    write_off(job, shape);
  else if(format == ".svg")
    write_svg(job, points, shape, alpha);
  else
    (format == ".ply" ? write_ply : format == ".obj" ? write_obj : write_wkt)(job.out, shape);
}

} // namespace alpha_tool

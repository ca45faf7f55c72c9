// SPDX-License-Identifier: GPL-3.0-or-later

#include "Job.h"
#include "commands/commands.h"
#include "commands/summaries.h"
#include "draw/pictures.h"
#include "draw/shape_files.h"
#include "draw/shape_picture.h"
#include "engine/plane.h"
#include "engine/shapes.h"

namespace alpha_tool {
namespace {

void write_svg(Job& job, const Point_file& points, const Shape& shape, double alpha)
{
  const std::string subject =
      (job.options.order > 0 ? "order-" + format_number(job.options.order) + " " : "") + "alpha shape" +
      at_alpha(alpha);
  if(points.dimension == 3)
    return write_shaded(job.out, shape, base_name(points.name) + ": " + subject);
  Plot plot = plane_plot(points, subject);
  Plot::Layer solid{"solid", Plot::Mark::AREA, Plot::colors[5], {}, true, true},
      edges{"singular edges", Plot::Mark::LINE, Plot::colors[1], {}};
  Plot::Layer dots{"singular vertices", Plot::Mark::DOT, Plot::colors[1], {}};
  for(const std::vector<Face>& rings : shape.polygons())
    for(const Face& ring : rings)
      solid.paths.push_back(path_of(shape.points(), ring, true));
  for(const Face& edge : shape.singular_edges())
    edges.paths.push_back(path_of(shape.points(), edge, false));
  for(const std::size_t v : shape.singular_vertices())
    dots.paths.push_back(path_of(shape.points(), {v}, false));
  for(const Plot::Layer& layer :
      {solid, {"boundary", Plot::Mark::LINE, Plot::colors[0], solid.paths}, edges, input_layer(points), dots})
    plot.add(layer);
  plot.write(job.out);
}

// Adds a note if solids touch in an edge or a vertex. Their surface is then no manifold, which printers and
// mesh libraries refuse.
void note_pinches(Job& job, const Shape& shape)
{
  // Round each vertex, a triangle leads from one neighbour to the next. A manifold has one such cycle.
  std::vector<std::array<std::size_t, 3>> steps;
  for(const Face& f : shape.regular_facets())
    for(std::size_t i = 0; i < 3; ++i)
      steps.push_back({f[i], f[(i + 1) % 3], f[(i + 2) % 3]});
  std::sort(steps.begin(), steps.end());
  std::size_t edges = 0, vertices = 0;
  for(auto first = steps.begin(); first != steps.end();) {
    const std::size_t v = (*first)[0];
    const auto last = std::find_if(first, steps.end(), [&](const auto& step) { return step[0] != v; });
    bool is_on_pinched_edge = false;
    for(auto step = first + 1; step != last; ++step)
      if((*step)[1] == step[-1][1]) {
        is_on_pinched_edge = true;
        edges += std::size_t(v < (*step)[1] && (step + 1 == last || step[1][1] != (*step)[1]));
      }
    std::ptrdiff_t length = 1;
    for(std::size_t next = (*first)[2]; !is_on_pinched_edge && next != (*first)[1]; ++length)
      next = (*std::lower_bound(first, last, std::array<std::size_t, 3>{v, next, 0}))[2];
    vertices += std::size_t(!is_on_pinched_edge && length < last - first);
    first = last;
  }
  if(edges + vertices > 0)
    job.note("the surface is not a manifold: solids touch in " + count_of(edges, "edge") + " and " +
             count_of(vertices, "further point") + "; --manifold splits them");
}

void write_indices(Output& out, const Found_shape& shape)
{
  for(const Face& facet : shape.boundary->regular_facets())
    for(std::size_t i = 0; i < facet.size(); ++i) {
      const std::size_t index = shape.boundary->input_index(facet[i]);
      (shape.offset_of ? write_copy(out, index, shape.offset_of(facet[i])) : out << index)
          << (i + 1 < facet.size() ? ' ' : '\n');
    }
}

// Whether queries in one reference system can be located in a shape in another. Those that name none are
// taken to be in the shape's, unless only the shape is in degrees.
bool may_locate(const Reference_system& queries, const Reference_system& shape)
{
  if(queries.needs_projection())
    return shape.needs_projection();
  if(shape.needs_projection())
    return !shape.is_in_degrees() && !queries.is_stated;
  return queries.stated_code() == 0 || shape.stated_code() == 0 || queries.code == shape.code;
}

// Reads the query points of --contains. The options that describe the input's file do not apply to this one,
// and a molecule keeps all its atoms.
Point_file read_queries(Job& job, const Point_file& points)
{
  Read_options read;
  read.ignores_radii = true;
  read.keeps_waters = true;
  read.ignores_cell = true;
  read.skips_projection = true;
  read.is_planar = job.options.read.is_planar;
  Point_file queries = job.read_points(job.options.contains_path, read);
  if(points.map && queries.map && points.dimension == 2 && !points.plane && queries.dimension == 3)
    queries.drop_axis(2);
  if(points.map && queries.map && queries.size() > 0 && !may_locate(*queries.map, *points.map))
    throw File_error(queries.name, "the points are in another reference system than those of the shape");
  if(queries.size() > 0 && points.size() > 0 && queries.dimension != points.dimension &&
     !(points.plane && queries.dimension == 3))
    throw File_error(queries.name, "the points have " + count_of(queries.dimension, "coordinate") +
                                       ", and those of the shape have " + std::to_string(points.dimension));
  return queries;
}

// The numbers of query points outside, on the boundary and inside.
using Side_counts = std::array<std::size_t, 3>;

// Writes each point's side, unless there is to be a summary.
Side_counts write_sides(Job& job, const Sides& sides)
{
  Side_counts counts = {};
  for(const std::int8_t side : sides) {
    ++counts[1 + side];
    if(!job.options.summary)
      job.out << std::array{"outside\n", "boundary\n", "inside\n"}[1 + side];
  }
  job.end_phase("contains");
  return counts;
}

// Reports the measures in the summary, or else in a note. Returns whether the shape is still to be written.
bool report_measures(Job& job, const Point_file& points, const Found_shape& found, const Side_counts& sides)
{
  const Shape& shape = *found.boundary;
  const bool has_queries = !job.options.contains_path.empty();
  const bool is_plane = points.dimension == 2;
  if(job.options.summary) {
    Json_object summary =
        summary_of(points).add("alpha", found.alpha).add("volume", found.volume).add("area", found.area);
    if(is_plane)
      summary.add("perimeter", found.perimeter).add("singular_length", shape.singular_length());
    else
      summary.add("singular_area", shape.singular_area());
    summary.add("components", shape.number_of_components())
        .add("solid_components", shape.number_of_solid_components())
        .add("regular_facets", shape.regular_facets().size());
    if(has_queries)
      summary.add("inside", sides[2]).add("boundary", sides[1]).add("outside", sides[0]);
    job.write_summary(summary.add("singular_faces",
                                  std::array{shape.singular_vertices().size(), shape.singular_edges().size(),
                                             shape.singular_triangles().size()}));
    return false;
  }
  job.note("alpha " + format_number(found.alpha) + (is_plane ? ", area " : ", volume ") +
           format_number(found.volume) + (is_plane ? ", perimeter " : ", area ") +
           format_number(is_plane ? found.perimeter : found.area) + ", " +
           count_of(shape.number_of_components(), "component"));
  return !has_queries;
}

bool is_mesh(const std::string& format)
{
  return is_among(format, ".off .ply .obj .stl");
}

void write_file(Job& job, const Placed_shape& shape, const std::string& format)
{
  const std::size_t edges = shape.keeps_edges ? shape.faces.singular_edges().size() : 0,
                    vertices = shape.keeps_edges ? shape.faces.singular_vertices().size() : 0;
  if(format == ".off" && edges > 0)
    job.note("OFF has no edges, so " + count_of(edges, "singular edge") +
             " show as points only; .obj and .ply keep them");
  if(format == ".stl" && edges + vertices > 0)
    job.note("STL has only triangles, so " + std::to_string(edges + vertices) +
             " singular edges and vertices are left out; .obj and .ply keep them");
  const std::map<std::string, void (*)(Output&, const Placed_shape&)> writers = {
      {".off", write_off}, {".ply", write_ply}, {".obj", write_obj},
      {".stl", write_stl}, {".wkt", write_wkt}, {".geojson", write_geojson}};
  writers.at(format)(job.out, shape);
}

// Writes the shape of coplanar points as a 3D mesh. The triangles of a shape in a plane are the singular ones
// of the same points in space.
void write_flat_mesh(Job& job, const Point_file& in_space, double alpha, const std::string& format)
{
  struct Quiet_work final : Work
  {
    Quiet_work(const Options& given, Job& outer) : Work(given), job(outer) {}
    bool progress(const char* phase, std::size_t done, std::size_t total) override
    {
      return job.progress(phase, done, total);
    }
    void note(const std::string& /*text*/) override {}
    Job& job;
  };
  Options options = job.options;
  options.alpha = alpha;
  const bool is_regularized = options.regularized || options.manifold;
  options.finds_alpha = options.regularized = options.manifold = false;
  Quiet_work work(options, job);
  const Found_shape shape = build_shape(work, in_space);
  write_file(job, {*shape.boundary, own_places(*shape.boundary, in_space), {}, !is_regularized}, format);
}

// Builds the shape and writes what the options ask for. `in_space` holds the same points before they were
// taken in a plane, if a mesh of them is wanted.
void report_shape(Job& job, const Point_file& points, const std::optional<Point_file>& in_space,
                  const std::string& format)
{
  const Options& options = job.options;
  const Point_file queries = options.contains_path.empty() ? Point_file() : read_queries(job, points);
  const Found_shape shape = build_shape(job, points);
  const Side_counts sides =
      options.contains_path.empty() ? Side_counts() : write_sides(job, shape.sides_of(job, queries));
  if(!report_measures(job, points, shape, sides))
    return;
  if(points.dimension != 2 && !shape.offset_of)
    note_pinches(job, *shape.boundary);
  if(options.indices)
    return write_indices(job.out, shape);
  if(in_space)
    return write_flat_mesh(job, *in_space, shape.alpha, format);
  const bool is_closed = options.manifold || points.dimension == 2 || !shape.offset_of;
  if(!is_closed)
    job.note("this is one period of the surface, and open where the next joins; --manifold closes it there");
  const Shape& faces = is_closed ? *shape.closed : *shape.boundary;
  if(format == ".svg")
    write_svg(job, points, faces, shape.alpha);
  else
    write_file(job, {faces, own_places(faces, points), points.map}, format);
}

// Throws a File_error if the outline would lose its reference system, and so land elsewhere on the map.
void check_system(const Options& options, const Point_file& points, const std::string& format)
{
  if(!points.map || !points.map->is_stated || points.map->code > 0 || options.read.is_planar ||
     options.summary)
    return;
  const bool has_name = !points.map->name().empty();
  if(format == ".wkt" || (format == ".geojson" && !has_name))
    throw File_error(points.name, "the reference system has no EPSG code, so the outline cannot name it: " +
                                      std::string(has_name ? "write .geojson, or " : "") +
                                      "pass --planar to write bare coordinates");
}

void check_usage(const Options& options)
{
  if(options.indices && !options.contains_path.empty())
    throw Usage_error("--indices and --contains ask for different listings; give one");
  if(options.indices && options.order > 0)
    throw Usage_error(
        "--indices is not for --order: the corners of an order-k shape are means of input points");
  if(options.contains_path == "-" && options.input_path == "-")
    throw Usage_error("only one of FILE and --contains can be standard input");
}

} // namespace

void run_shape(Job& job)
{
  check_usage(job.options);
  const bool has_queries = !job.options.contains_path.empty(),
             is_listing = has_queries || job.options.indices;
  std::string format = is_listing
                           ? job.special_format({})
                           : job.special_format({".off", ".ply", ".obj", ".stl", ".wkt", ".geojson", ".svg"});
  Point_file points = job.read_points();
  if(points.size() > 0 && points.dimension != 2 && points.dimension != 3)
    throw File_error(points.name, "a shape needs points in 2D or 3D, and these have " +
                                      count_of(points.dimension, "coordinate") + " (see --columns)");
  std::optional<Point_file> in_space = take_in_plane(job, points);
  if(!is_mesh(format))
    in_space.reset();
  if(points.map && points.dimension == 3 &&
     (is_among(format, ".wkt .geojson") ||
      (points.map->is_in_degrees() && !is_mesh(format) && job.options.read.columns.empty()))) {
    points.drop_axis(2);
    job.note(points.name + ": the heights are left out of the outline");
  }
  if(format.empty() && !is_listing)
    format = points.dimension == 2 ? ".wkt" : ".off";
  check_system(job.options, points, format);
  if(format == ".geojson" && points.size() > 0 && !points.projection &&
     !(points.map && points.map->is_stated) && !Map_projection::are_degrees(points.point(0)))
    job.note(
        "the input names no reference system, so tell a GIS program which it is, or it will read degrees");
  if((format == ".wkt" || format == ".geojson") && points.dimension == 3)
    throw File_error(points.name,
                     "a " + format + " file is for points in 2D; write these as .off, .ply, .obj or .stl");
  if(is_mesh(format) && points.dimension == 2 && !in_space)
    throw File_error(points.name, "the shape of points in 2D is written as .wkt, .geojson or .svg");

  report_shape(job, points, in_space, format);
}

} // namespace alpha_tool

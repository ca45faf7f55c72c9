// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands/summaries.h"
#include "commands/voronoi.h"
#include "draw/Vtu_mesh.h"
#include "engine/periodic.h"
#include "engine/plane.h"

#include <CGAL/Exact_sum.h>
#include <CGAL/Periodic_power_diagram_d.h>
#include <CGAL/Power_diagram_d.h>

namespace alpha_tool {
namespace {

using Periodic_diagram = CGAL::Periodic_power_diagram_d;

Plot::Layer voronoi_edges(const CGAL::Power_diagram_d& diagram,
                          const std::function<std::vector<Point_2>(std::uint32_t)>& corners_of)
{
  return voronoi_layer(diagram, corners_of);
}

// Draws the edges of a periodic Voronoi diagram. In a strip, a ray leaves across the edge that it is dual to.
Plot::Layer voronoi_edges(const Periodic_diagram& diagram,
                          const std::function<std::vector<Point_2>(std::uint32_t)>& corners_of)
{
  Plot::Layer layer{"Voronoi edges", Plot::Mark::LINE, Plot::colors[1], {}, false};
  const Periodic_complex complex = diagram.dual();
  for(const std::uint32_t edge : complex.filtration()) {
    if(complex.dimension(edge) != 1 || complex.dimension() != 2)
      continue;
    const auto ends = diagram.vertices(edge);
    std::vector<Point_2>& path = layer.paths.emplace_back();
    for(const auto& [c, offset] : ends)
      path.push_back(diagram.vertex<Point_2>(c, offset));
    if(ends.size() > 1)
      continue;
    const std::uint32_t triangle = diagram.simplex(ends[0].first);
    Point_2 inner = diagram.vertex<Point_2>(ends[0].first);
    for(int j = 0; j < 2; ++j) {
      inner[j] = path[0][j] - inner[j];
      for(const Point_2& corner : corners_of(triangle))
        inner[j] += corner[j] / 3;
    }
    path = voronoi_ray(path[0], corners_of(edge)[0], corners_of(edge)[1], inner);
  }
  return layer;
}

template <class Diagram>
void write_diagram_svg(Job& job, const Point_file& points, const Diagram& diagram)
{
  const bool is_weighted = !points.weights.empty();
  Plot plot = plane_plot(points, job.options.voronoi ? (is_weighted ? "power diagram" : "Voronoi diagram")
                                 : is_weighted       ? "regular triangulation"
                                                     : "Delaunay triangulation");
  const auto& complex = diagram.dual();
  Drawn_points drawn(points);
  const auto corners_of = [&](std::uint32_t s) {
    std::vector<Point_2> corners;
    for(const auto v : drawn.rows_of(complex, s))
      corners.push_back({drawn.point(v)[0], drawn.point(v)[1]});
    return corners;
  };
  Plot::Layer edges{
      "Delaunay edges", Plot::Mark::LINE, job.options.voronoi ? "#bbbbbb" : Plot::colors[0], {}};
  for(const auto s : complex.filtration())
    if(complex.dimension(s) == 1)
      edges.paths.push_back(corners_of(s));
  plot.add(std::move(edges));
  if(job.options.voronoi)
    plot.add(voronoi_edges(diagram, corners_of));
  plot.add(input_layer(points));
  plot.write(job.out);
}

void write_volumes(Job& job, const std::vector<double>& volumes, Json_object summary)
{
  job.end_phase("volumes");
  CGAL::Exact_sum sum;
  for(std::size_t v = 0; v < volumes.size(); ++v) {
    sum += std::isfinite(volumes[v]) ? volumes[v] : 0;
    if(!job.options.summary)
      job.out << v << ' ' << volumes[v] << '\n';
  }
  if(job.options.summary)
    job.write_summary(
        summary.add("volume", sum.value())
            .add("unbounded", std::count(volumes.begin(), volumes.end(), CGAL::unlimited_alpha)));
}

template <class Diagram>
void report_diagram(Job& job, const Point_file& points, const Diagram& diagram, Json_object summary,
                    const std::string& format)
{
  job.end_phase("voronoi");
  if(job.options.volumes)
    write_volumes(job, diagram.volumes(), summary);
  else if(job.options.summary)
    job.write_summary(summary.add("faces", diagram.dual().size()));
  else if(format == ".svg")
    write_diagram_svg(job, points, diagram);
  else
    write_voronoi(job.out, diagram,
                  [&, dual = diagram.dual()](auto f) { write_simplex(job.out << " ; ", dual, f); });
}

// Writes the cells as a listing or as a VTU mesh. `rows_of(drawn, c)` gives the corners of cell c for a mesh,
// and `write(c)` lists them.
template <class Rows_of, class Write>
void report_cells(Job& job, const Point_file& points, std::size_t size, const std::string& format,
                  const Rows_of& rows_of, const Write& write)
{
  Vtu_mesh mesh;
  Drawn_points drawn(points);
  for(std::size_t c = 0; c < size; ++c)
    if(format == ".vtu")
      mesh.add(rows_of(drawn, c));
    else
      write(c) << '\n';
  if(format != ".vtu")
    return;
  mesh.set_points(drawn, points);
  mesh.write(job.out);
}

} // namespace

void run_delaunay(Job& job)
{
  const Options& options = job.options;
  if(options.volumes && options.voronoi)
    throw Usage_error("--volumes and --voronoi ask for different listings; give one");
  const std::string format = options.volumes   ? job.special_format({})
                             : options.voronoi ? job.special_format({".svg"})
                                               : job.special_format({".svg", ".vtu"});
  Point_file points = job.read_points();
  if(options.volumes)
    take_in_plane(job, points);
  if(format == ".svg")
    require_plane(points);
  if(format == ".vtu")
    Vtu_mesh::check_dimension(points);
  const bool needs_diagram = options.voronoi || options.volumes || format == ".svg";

  if(const std::optional<CGAL::Lattice_d> lattice = lattice_of(job, points)) {
    const Periodic_complex complex =
        build_complex(job, points, *lattice, CGAL::unlimited_alpha, CGAL::unlimited_dimension);
    const std::size_t size = complex.number_of_simplices(complex.dimension());
    const Json_object summary = summary_of(points, complex.statistics()).add("cells", size);
    if(options.summary && !needs_diagram)
      return job.write_summary(summary);
    const Periodic_diagram diagram(complex);
    if(needs_diagram)
      return report_diagram(job, points, diagram, summary, format);
    return report_cells(
        job, points, size, format,
        [&](Drawn_points& drawn, std::size_t c) { return drawn.rows_of(complex, diagram.simplex(c)); },
        [&](std::size_t c) -> Output& { return write_simplex(job.out, complex, diagram.simplex(c)); });
  }

  const CGAL::Delaunay_cells_d cells = build_delaunay(job, points);
  const Json_object summary = summary_of(points, cells.statistics()).add("cells", cells.size());
  if(needs_diagram)
    report_diagram(job, points, CGAL::Power_diagram_d(cells), summary, format);
  else if(options.summary)
    job.write_summary(summary);
  else
    report_cells(
        job, points, cells.size(), format,
        [&](Drawn_points& /*drawn*/, std::size_t c) { return cells.vertices(c); },
        [&](std::size_t c) -> Output& { return job.out.join(cells.vertices(c)); });
}

} // namespace alpha_tool

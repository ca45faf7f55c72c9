// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands/commands.h"
#include "commands/voronoi.h"
#include "draw/Vtu_mesh.h"
#include "engine/builders.h"

#include <CGAL/Power_diagram_d.h>

namespace alpha_tool {
namespace {

void write_svg(Job& job, const Point_file& points, const CGAL::Power_diagram_d& diagram)
{
  const bool is_weighted = !points.weights.empty();
  Plot plot = plane_plot(points, job.options.voronoi ? (is_weighted ? "power diagram" : "Voronoi diagram")
                                 : is_weighted       ? "regular triangulation"
                                                     : "Delaunay triangulation");
  const auto corners_of = [&](std::uint32_t s) {
    std::vector<Point_2> corners;
    for(const auto v : diagram.dual().vertices(s))
      corners.push_back({points.point(v)[0], points.point(v)[1]});
    return corners;
  };
  Plot::Layer edges{
      "Delaunay edges", Plot::Mark::LINE, job.options.voronoi ? "#bbbbbb" : Plot::colors[0], {}};
  for(const auto s : diagram.dual().filtration())
    if(diagram.dual().dimension(s) == 1)
      edges.paths.push_back(corners_of(s));
  plot.add(std::move(edges));
  if(job.options.voronoi)
    plot.add(voronoi_layer(diagram, corners_of));
  plot.add(input_layer(points));
  plot.write(job.out);
}

} // namespace

void run_delaunay(Job& job)
{
  const Options& options = job.options;
  const std::string format =
      options.voronoi ? job.special_format({".svg"}) : job.special_format({".svg", ".vtu"});
  const Point_file points = job.read_points();
  if(format == ".svg")
    require_plane(points);
  const CGAL::Delaunay_cells_d cells = build_delaunay(job, points);
  std::optional<CGAL::Power_diagram_d> diagram;
  if(options.voronoi || format == ".svg") {
    diagram.emplace(cells);
    job.end_phase("voronoi");
  }

  if(options.summary) {
    Json_object summary = summary_of(points, cells.statistics()).add("cells", cells.size());
    job.write_summary(diagram ? summary.add("faces", diagram->dual().size()) : summary);
  } else if(format == ".svg") {
    write_svg(job, points, *diagram);
  } else if(format == ".vtu") {
    Vtu_mesh mesh(points);
    for(std::size_t c = 0; c < cells.size(); ++c)
      mesh.add(cells.vertices(c));
    mesh.write(job.out);
  } else if(diagram) {
    write_voronoi(job.out, *diagram,
                  [&](std::uint32_t f) { (job.out << " ; ").join(diagram->dual().vertices(f)); });
  } else {
    for(std::size_t c = 0; c < cells.size(); ++c)
      job.out.join(cells.vertices(c)) << '\n';
  }
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

// The commands that list a rhomboid tiling, its slices and its bifiltration.

#include "Job.h"
#include "commands/commands.h"
#include "commands/summaries.h"
#include "commands/voronoi.h"
#include "engine/Point_rows.h"
#include "engine/builders.h"

#include <CGAL/Exact_sum.h>
#include <CGAL/Multicover_bifiltration_d.h>
#include <CGAL/Order_k_voronoi_d.h>

namespace alpha_tool {
namespace {

using Mosaic = CGAL::Order_k_mosaic_d;
using Bifiltration = CGAL::Multicover_bifiltration_d;

void write_vertices(Output& out, const Mosaic& mosaic, Mosaic::Cell_index c)
{
  for(const Mosaic::Vertex& vertex : mosaic.vertices(c))
    (out << " ; ").join(vertex);
}

void write_svg(Job& job, const Point_file& points, const Mosaic& mosaic,
               const std::optional<CGAL::Order_k_voronoi_d>& voronoi)
{
  const double order = mosaic.order();
  const std::string name =
      (order == std::floor(order) ? "order-" : "degree-") + format_number(std::ceil(order));
  Plot plot = plane_plot(points, name + (voronoi ? " Voronoi tessellation" : " Delaunay mosaic") +
                                     at_alpha(job.options.alpha));
  const auto corners_of = [&](Mosaic::Cell_index c) {
    std::vector<Point_2> corners;
    for(const Mosaic::Vertex& vertex : mosaic.vertices(c))
      corners.push_back({mosaic.point(vertex)[0], mosaic.point(vertex)[1]});
    // A cell is convex, so angles round its mean put the corners in order.
    Point_2 mean = {};
    for(const Point_2& p : corners)
      mean = {mean[0] + p[0] / double(corners.size()), mean[1] + p[1] / double(corners.size())};
    const auto angle = [&](const Point_2& p) { return std::atan2(p[1] - mean[1], p[0] - mean[0]); };
    std::sort(corners.begin(), corners.end(),
              [&](const Point_2& p, const Point_2& q) { return angle(p) < angle(q); });
    return corners;
  };

  std::map<double, Plot::Layer> by_generation;
  Plot::Layer edges{"mosaic's edges", Plot::Mark::LINE, voronoi ? "#bbbbbb" : Plot::colors[0], {}},
      vertices{"mosaic's vertices", Plot::Mark::DOT, edges.color, {}};
  for(const auto c : mosaic.filtration())
    (mosaic.dimension(c) == 0   ? vertices
     : mosaic.dimension(c) == 1 ? edges
                                : by_generation[mosaic.generation(c)])
        .paths.push_back(corners_of(c));
  for(auto& [generation, layer] : by_generation)
    if(!voronoi)
      plot.add({"generation " + format_number(generation), Plot::Mark::AREA,
                Plot::colors[generation <= 1   ? 5
                             : generation <= 2 ? 4
                                               : 2],
                std::move(layer.paths)});
  plot.add(std::move(edges));
  plot.add(voronoi ? voronoi_layer(*voronoi, corners_of) : std::move(vertices));
  plot.add(input_layer(points));
  plot.write(job.out);
}

void write_block(Output& out, const Bifiltration& cells, int k, bool has_boundaries)
{
  for(std::uint32_t c = 0; c < cells.number_of_cells(k); ++c) {
    out << cells.alpha(k, c) << ' ' << -cells.order(k, c) << " ;";
    for(const std::uint32_t facet : has_boundaries ? cells.boundary(k, c) : std::vector<std::uint32_t>())
      out << ' ' << facet;
    out << '\n';
  }
}

} // namespace

void run_rhomboids(Job& job)
{
  job.special_format({});
  const Point_file points = job.read_points();
  const CGAL::Rhomboid_tiling_d tiling = build_tiling(job, points, job.options.alpha);
  std::vector<std::size_t> counts(tiling.dimension() + 1, 0);
  CGAL::Exact_sum sum;
  for(int j = job.options.all_faces ? 0 : tiling.dimension(); j <= tiling.dimension(); ++j)
    for(const std::size_t r : tiling.rhomboids(j)) {
      const double alpha = tiling.alpha(r);
      ++counts[j];
      sum += alpha;
      if(job.options.summary)
        continue;
      job.out << alpha;
      for(const auto& set : {tiling.inside(r), tiling.on(r)})
        (job.out << (set.empty() ? " ;" : " ; ")).join(set);
      job.out << '\n';
    }
  if(job.options.summary)
    job.write_summary(summary_of(points)
                          .add("order", job.options.order)
                          .add("counts", counts)
                          .add("value_sum", sum.value()));
}

void run_mosaic(Job& job)
{
  const Options& options = job.options;
  const std::string format = job.special_format({".svg"});
  if(options.voronoi && options.has_alpha)
    throw Usage_error("--voronoi needs the whole mosaic, and takes no --alpha");
  const Point_file points = job.read_points();
  if(!format.empty())
    require_plane(points);
  const Mosaic mosaic(build_tiling(job, points, options.alpha), options.order, visitor_for(job));
  std::optional<CGAL::Order_k_voronoi_d> voronoi;
  if(options.voronoi)
    voronoi.emplace(mosaic);
  job.end_phase("slice");

  if(options.summary) {
    std::vector<std::size_t> counts;
    CGAL::Exact_sum sum;
    for(const auto c : mosaic.filtration()) {
      counts.resize((std::max)(counts.size(), std::size_t(mosaic.dimension(c)) + 1));
      ++counts[mosaic.dimension(c)];
      sum += mosaic.alpha(c);
    }
    job.write_summary(
        summary_of(points).add("order", options.order).add("counts", counts).add("value_sum", sum.value()));
  } else if(!format.empty()) {
    write_svg(job, points, mosaic, voronoi);
  } else if(voronoi) {
    write_voronoi(job.out, *voronoi, [&](Mosaic::Cell_index c) { write_vertices(job.out, mosaic, c); });
  } else {
    for(const auto c : mosaic.filtration()) {
      write_vertices(job.out << mosaic.dimension(c) << ' ' << mosaic.alpha(c), mosaic, c);
      job.out << '\n';
    }
  }
}

void run_bifiltration(Job& job)
{
  const Options& options = job.options;
  job.special_format({job.options.format == "firep" ? ".firep" : ".scc"});
  const Point_file points = job.read_points();
  const Bifiltration cells(build_tiling(job, points, options.alpha), options.sliced
                                                                         ? CGAL::Rhomboid_slicing::SLICED
                                                                         : CGAL::Rhomboid_slicing::UNSLICED);
  job.end_phase("cut");
  if(options.summary) {
    std::vector<std::size_t> counts;
    for(int k = 0; k <= cells.dimension(); ++k)
      counts.push_back(cells.number_of_cells(k));
    job.write_summary(summary_of(points).add("order", options.order).add("counts", counts));
    return;
  }

  const bool is_firep = options.format == "firep";
  const int degree = (std::min)(options.degree < 0 && is_firep ? 1 : options.degree, 1000);
  const int highest = degree < 0 ? (std::max)(cells.dimension(), 1) : degree + 1,
            lowest = degree < 0 ? 0 : degree - 1;
  job.out << (is_firep ? "firep\n" + name_of_alpha(points) + "\n-k\n" : "scc2020\n2\n");
  for(int k = highest; k >= lowest; --k)
    job.out << (k == highest ? "" : " ") << cells.number_of_cells(k);
  // In scc2020 the last block has no lines, so an empty one follows those that are written.
  job.out << (is_firep || lowest < 0 ? "\n" : " 0\n");
  for(int k = highest; k >= lowest + int(is_firep); --k)
    write_block(job.out, cells, k, k > lowest);
}

} // namespace alpha_tool

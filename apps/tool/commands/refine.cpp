// SPDX-License-Identifier: GPL-3.0-or-later

#include "Job.h"
#include "commands/commands.h"
#include "commands/summaries.h"
#include "draw/pictures.h"
#include "engine/builders.h"

#include <CGAL/Well_spaced_superset_d.h>

#include <numeric>
#include <set>

namespace alpha_tool {
namespace {

using Superset = CGAL::Well_spaced_superset_d;

void write_svg(Output& out, const Point_file& points, const Superset& superset)
{
  Plot plot = plane_plot(points, "well-spaced superset for tau = " + format_number(superset.tau()));
  const auto at = [&](std::uint32_t v) { return Point_2{superset.point(v)[0], superset.point(v)[1]}; };
  std::set<std::pair<std::uint32_t, std::uint32_t>> seen;
  Plot::Layer edges{"Delaunay edges", Plot::Mark::LINE, "#aaaaaa", {}, false};
  for(std::size_t c = 0; c < superset.number_of_cells(); ++c)
    for(int i = 0; i < 3; ++i)
      if(const auto [edge, is_new] =
             seen.insert(std::minmax(superset.cell(c)[i], superset.cell(c)[(i + 1) % 3]));
         is_new)
        edges.paths.push_back({at(edge->first), at(edge->second)});
  Plot::Layer steiner{"Steiner points", Plot::Mark::DOT, Plot::colors[1], {}},
      boundary{"boundary points", Plot::Mark::DOT, Plot::colors[2], {}, false};
  for(auto v = static_cast<std::uint32_t>(superset.number_of_input_points()); v < superset.size(); ++v)
    (superset.kind(v) == Superset::Kind::STEINER ? steiner : boundary).paths.push_back({at(v)});
  for(const Plot::Layer& layer : {edges, boundary, steiner, input_layer(points)})
    plot.add(layer);
  plot.write(out);
}

} // namespace

void run_refine(Job& job)
{
  const std::string format = job.special_format({".svg"});
  const Point_file points = job.read_points();
  if(!format.empty())
    require_plane(points);
  const Superset superset = build_superset(job, points);
  if(!format.empty()) {
    write_svg(job.out, points, superset);
    return;
  }

  // The input comes first, in its own order.
  std::vector<std::uint32_t> order(superset.size());
  std::iota(order.begin(), order.end(), 0U);
  std::sort(
      order.data(), order.data() + superset.number_of_input_points(),
      [&](std::uint32_t a, std::uint32_t b) { return superset.input_index(a) < superset.input_index(b); });
  std::array<std::size_t, 3> counts = {};
  for(const std::uint32_t v : order) {
    const auto kind = static_cast<std::size_t>(superset.kind(v));
    ++counts[kind];
    if(!job.options.summary)
      (job.out << std::array{"input ", "steiner ", "boundary "}[kind]).join(superset.point(v)) << '\n';
  }
  if(job.options.summary)
    job.write_summary(summary_of(points)
                          .add("tau", superset.tau())
                          .add("input_points", counts[0])
                          .add("steiner_points", counts[1])
                          .add("boundary_points", counts[2])
                          .add("cells", superset.number_of_cells())
                          .add("peak_cells", superset.peak_number_of_cells()));
}

} // namespace alpha_tool

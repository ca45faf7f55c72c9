// SPDX-License-Identifier: GPL-3.0-or-later

#include "draw/pictures.h"

#include "errors.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <limits>
#include <map>
#include <set>
#include <sstream>

namespace alpha_tool {

std::string base_name(const std::string& path)
{
  return std::filesystem::path(path).filename().string();
}

void require_plane(const Point_file& points)
{
  if(points.size() > 0 && points.dimension != 2)
    throw File_error(points.name, "SVG and WKT are for points in 2D, and these have " +
                                      count_of(points.dimension, "coordinate") +
                                      "; see --columns, or write .vtu or .ply");
}

Plot plane_plot(const Point_file& points, const std::string& subject)
{
  require_plane(points);
  const std::string unit = points.projection ? " (in metres from the middle)" : " (in the input's unit)";
  return {base_name(points.name) + ": " + subject, "x" + unit, "y" + unit};
}

Plot::Layer input_layer(const Point_file& points)
{
  Plot::Layer layer{"input points", Plot::Mark::DOT, "#111111", {}};
  for(std::size_t i = 0; i < points.size(); ++i)
    layer.paths.push_back({{points.point(i)[0], points.point(i)[1]}});
  return layer;
}

std::string at_alpha(double alpha)
{
  std::ostringstream text;
  if(!std::isinf(alpha))
    text << " at alpha = " << alpha;
  return text.str();
}

void Planar_cells::draw(Plot& plot, const std::string& vertex_label)
{
  plot.add({"triangles", Plot::Mark::AREA, Plot::colors[5], std::move(m_cells[2])});
  plot.add({"edges", Plot::Mark::LINE, Plot::colors[0], std::move(m_cells[1])});
  plot.add({vertex_label, Plot::Mark::DOT, Plot::colors[0], std::move(m_cells[0])});
}

std::vector<Point_2> voronoi_ray(const Point_2& from, const Point_2& a, const Point_2& b,
                                 const Point_2& inner)
{
  const Point_2 normal = {b[1] - a[1], a[0] - b[0]};
  const double reach =
      1000 + 2 * std::hypot(from[0] - a[0], from[1] - a[1]) / std::hypot(normal[0], normal[1]);
  const double step = normal[0] * (inner[0] - a[0]) + normal[1] * (inner[1] - a[1]) > 0 ? -reach : reach;
  return {from, {from[0] + step * normal[0], from[1] + step * normal[1]}};
}

void write_diagram(Output& out, const std::vector<CGAL::Alpha_bar>& bars, const std::string& title,
                   const std::string& unit)
{
  double low = bars.empty() ? 0 : bars[0].birth, high = low;
  for(const CGAL::Alpha_bar& bar : bars) {
    low = (std::min)(low, bar.birth);
    high = (std::max)(high, std::isinf(bar.death) ? bar.birth : bar.death);
  }
  const double span = high > low ? high - low : 1, never = high + span / 10;
  Plot plot(title, "birth (" + unit + ")", "death (" + unit + ")");
  plot.add({"birth = death", Plot::Mark::LINE, Plot::colors[6], {{{low, low}, {never, never}}}});
  plot.add({"never dies", Plot::Mark::DASHED_LINE, Plot::colors[6], {{{low, never}, {never, never}}}});

  // Dots that would cover one another are drawn once.
  std::map<int, std::pair<std::size_t, Plot::Layer>> layers;
  std::set<std::array<double, 3>> taken;
  for(const CGAL::Alpha_bar& bar : bars) {
    const Point_2 p = {bar.birth, (std::min)(bar.death, never)};
    auto& [count, layer] = layers[bar.dimension];
    ++count;
    if(taken
           .insert({double(bar.dimension), std::round((p[0] - low) / span * 1200),
                    std::round((p[1] - low) / span * 1200)})
           .second)
      layer.paths.push_back({p});
  }
  for(auto& [degree, entry] : layers) {
    const std::string name = degree < 3 ? std::array{" components", " loops", " voids"}[degree] : "";
    plot.add({"H" + std::to_string(degree) + name + " (" + std::to_string(entry.first) + ")", Plot::Mark::DOT,
              Plot::colors[degree % 6], std::move(entry.second.paths)});
  }
  plot.write(out);
}

} // namespace alpha_tool

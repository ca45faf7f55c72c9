// SPDX-License-Identifier: GPL-3.0-or-later

#include "engine/balls.h"

#include "engine/Point_rows.h"
#include "engine/periodic.h"

#include <CGAL/Periodic_union_of_balls.h>

namespace alpha_tool {

void inflate(Point_file& points, const Options& options)
{
  if(points.size() > 0 && points.dimension != 2 && points.dimension != 3)
    throw File_error(points.name, "balls are measured in 2D or 3D, and these points have " +
                                      count_of(points.dimension, "coordinate") + " (see --radius-column)");
  const bool are_equal =
      options.radius || (points.weights.empty() && options.has_alpha && options.alpha >= 0);
  if(points.size() > 0 && points.weights.empty() && !options.has_alpha)
    throw File_error(
        points.name,
        "the points have no radii: pass --radius, --radii, --radius-column, --radius-from or --weights");
  if(are_equal) {
    const double radius = options.radius.value_or(std::sqrt(options.alpha));
    points.weights.assign(points.size(),
                          options.probe > 0 ? CGAL::square(radius + options.probe) : options.alpha);
    return;
  }
  points.weights.resize(points.size(), 0);
  for(std::size_t i = 0; i < points.size(); ++i) {
    double& weight = points.weights[i];
    if(options.probe > 0 && weight < 0)
      throw File_error(points.name, "point " + std::to_string(points.first + i) +
                                        " has a negative weight, so there is no radius to add --probe to");
    if(options.probe > 0)
      weight = CGAL::square((points.radii.empty() ? std::sqrt(weight) : points.radii[i]) + options.probe);
    if(options.has_alpha)
      weight += options.alpha;
  }
}

Union_measures measure_union(Work& work, const Point_file& points, bool wants_voids)
{
  Union_measures measures;
  with_builder(work, points, [&](const auto& build) {
    const auto complex = build(wants_voids ? 1e100 : 0, CGAL::unlimited_dimension);
    constexpr bool is_periodic = std::is_same_v<decltype(complex), const Periodic_complex>;
    const std::conditional_t<is_periodic, CGAL::Periodic_union_of_balls, CGAL::Union_of_balls> balls(
        complex, visitor_for(work));
    const int d = points.dimension;
    measures.boundary = boundary_size(d, balls.area(), balls.perimeter());
    measures.volume = balls.volume();
    for(std::uint32_t v = 0; v < points.size(); ++v) {
      measures.boundaries.push_back(boundary_size(d, balls.area(v), balls.perimeter(v)));
      measures.volumes.push_back(balls.volume(v));
    }
    if(!wants_voids)
      return;
    for(auto& found : balls.voids(visitor_for(work))) {
      measures.voids.push_back({{found.balls.begin(), found.balls.end()},
                                boundary_size(d, found.area, found.perimeter),
                                found.volume,
                                {}});
      if constexpr(is_periodic)
        measures.voids.back().directions = std::move(found.directions);
    }
  });
  return measures;
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "engine/Point_rows.h"
#include "engine/builders.h"

#include <CGAL/make_rhomboid_tiling.h>

namespace alpha_tool {

CGAL::Rhomboid_tiling_d build_tiling(Job& job, const Point_file& points, double alpha)
{
  const double order = job.options.order;
  if(std::any_of(points.weights.begin(), points.weights.end(), [](double weight) { return weight != 0; }))
    throw File_error(points.name, "--order is for points without weights; --no-weights ignores them");
  if(order > double(points.size()))
    throw File_error(points.name, "the order " + format_number(order) + " is above the number of points, " +
                                      std::to_string(points.size()));
  CGAL::Rhomboid_tiling_d tiling = CGAL::make_rhomboid_tiling<Concurrency_tag>(
      rows_of(points), static_cast<int>(std::ceil(order)), alpha, parameters_for(points, job.progress));
  job.end_phase("build");
  return tiling;
}

} // namespace alpha_tool

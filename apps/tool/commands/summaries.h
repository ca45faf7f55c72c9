// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_SUMMARIES_H
#define ALPHA_TOOL_SUMMARIES_H

#include "engine/builders.h"
#include "io/Json_object.h"

namespace alpha_tool {

// The keys that summaries start with.
inline Json_object summary_of(std::uint64_t points, int dimension)
{
  return Json_object().add("points", points).add("dimension", dimension);
}

inline Json_object summary_of(const Point_file& points)
{
  return summary_of(points.size(), points.dimension);
}

inline Json_object with_method(Json_object summary, const CGAL::Alpha_build_statistics& statistics)
{
  summary.add("method", name_of(statistics.method));
  if(statistics.method == CGAL::Alpha_method::REFINEMENT || statistics.method == CGAL::Alpha_method::FLIPS)
    summary.add("steiner_points", statistics.steiner_points).add("flips", statistics.flips);
  return summary;
}

inline Json_object summary_of(const Point_file& points, const CGAL::Alpha_build_statistics& statistics)
{
  return with_method(summary_of(points), statistics);
}

} // namespace alpha_tool

#endif // ALPHA_TOOL_SUMMARIES_H

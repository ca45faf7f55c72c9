// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_BUILDERS_H
#define ALPHA_TOOL_BUILDERS_H

#include "engine/Work.h"
#include "errors.h"
#include "io/Json_object.h"
#include "io/Output.h"

#include <CGAL/Alpha_build_statistics.h>

namespace CGAL {
class Alpha_barcode;
class Alpha_complex_d;
class Delaunay_cells_d;
class Rhomboid_tiling_d;
class Well_spaced_superset_d;
} // namespace CGAL

// The library's builders on a file's points. All follow the work's options and end its phase "build".
namespace alpha_tool {

CGAL::Alpha_complex_d build_complex(Work& work, const Point_file& points, double alpha, int max_dimension);
// For the methods `auto` and `full`.
CGAL::Alpha_barcode build_barcode(Work& work, const Point_file& points);
CGAL::Delaunay_cells_d build_delaunay(Work& work, const Point_file& points);
CGAL::Well_spaced_superset_d build_superset(Work& work, const Point_file& points);

inline const char* name_of(CGAL::Alpha_method method)
{
  return std::array{"full", "refinement", "local", "flips"}[static_cast<std::size_t>(method)];
}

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

// Up to the work's order, rounded up.
CGAL::Rhomboid_tiling_d build_tiling(Work& work, const Point_file& points, double alpha);

} // namespace alpha_tool

#endif // ALPHA_TOOL_BUILDERS_H

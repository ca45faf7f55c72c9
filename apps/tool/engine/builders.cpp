// SPDX-License-Identifier: GPL-3.0-or-later

#include "engine/builders.h"
#include "engine/Point_rows.h"

#include <CGAL/make_alpha_barcode.h>
#include <CGAL/make_alpha_complex.h>
#include <CGAL/make_alpha_complex_by_flips.h>
#include <CGAL/make_delaunay_cells.h>
#include <CGAL/make_full_alpha_barcode.h>
#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/make_local_alpha_complex.h>
#include <CGAL/make_refined_alpha_complex.h>
#include <CGAL/make_rhomboid_tiling.h>
#include <CGAL/make_well_spaced_superset.h>

namespace alpha_tool {
namespace {

template <class Result>
Result finished(Work& work, Result result)
{
  work.end_phase("build");
  return result;
}

template <class Result>
Result noting_fallback(Work& work, Result result)
{
  const std::string used = name_of(result.statistics().method);
  if(used != work.options.method)
    work.note("the dimension or the spread of the points is past the limits of refinement, so --method " +
              used + " was used");
  return finished(work, std::move(result));
}

} // namespace

CGAL::Alpha_complex_d build_complex(Work& work, const Point_file& points, double alpha, int max_dimension)
{
  const std::string& method = work.options.method;
  const auto rows = rows_of(points);
  const auto np = parameters_for(points, work);
  if(method == "flips")
    return noting_fallback(
        work, CGAL::make_alpha_complex_by_flips<Concurrency_tag>(rows, alpha, max_dimension, np));
  if(method == "refinement")
    return noting_fallback(work,
                           CGAL::make_refined_alpha_complex<Concurrency_tag>(rows, alpha, max_dimension, np));
  return finished(work, method == "full"
                            ? CGAL::make_full_alpha_complex<Concurrency_tag>(rows, alpha, max_dimension, np)
                        : method == "local"
                            ? CGAL::make_local_alpha_complex<Concurrency_tag>(rows, alpha, max_dimension, np)
                            : CGAL::make_alpha_complex<Concurrency_tag>(rows, alpha, max_dimension, np));
}

CGAL::Alpha_barcode build_barcode(Work& work, const Point_file& points)
{
  const Options& options = work.options;
  const auto rows = rows_of(points);
  const auto np = parameters_for(points, work);
  return finished(
      work,
      options.method == "full"
          ? CGAL::make_full_alpha_barcode<Concurrency_tag>(rows, options.alpha, options.max_dimension, np)
          : CGAL::make_alpha_barcode<Concurrency_tag>(rows, options.alpha, options.max_dimension, np));
}

CGAL::Delaunay_cells_d build_delaunay(Work& work, const Point_file& points)
{
  const auto np = parameters_for(points, work);
  if(work.options.method == "refinement")
    return noting_fallback(work, CGAL::make_refined_delaunay_cells(rows_of(points), np));
  return finished(work, CGAL::make_full_delaunay_cells<Concurrency_tag>(rows_of(points), np));
}

CGAL::Well_spaced_superset_d build_superset(Work& work, const Point_file& points)
{
  return finished(
      work, CGAL::make_well_spaced_superset(rows_of(points), work.options.tau, parameters_for(points, work)));
}

CGAL::Rhomboid_tiling_d build_tiling(Work& work, const Point_file& points, double alpha)
{
  const double order = work.options.order;
  if(order > double(points.size()))
    throw File_error(points.name, "the order " + format_number(order) + " is above the number of points, " +
                                      std::to_string(points.size()));
  CGAL::Rhomboid_tiling_d tiling = CGAL::make_rhomboid_tiling<Concurrency_tag>(
      rows_of(points), static_cast<int>(std::ceil(order)), alpha, parameters_for(points, work));
  work.end_phase("build");
  return tiling;
}

} // namespace alpha_tool

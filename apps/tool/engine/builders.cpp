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
Result finished(Job& job, Result result)
{
  job.end_phase("build");
  return result;
}

template <class Result>
Result noting_fallback(Job& job, Result result)
{
  const std::string used = name_of(result.statistics().method);
  if(used != job.options.method)
    job.note("the dimension or the spread of the points is past the limits of refinement, so --method " +
             used + " was used");
  return finished(job, std::move(result));
}

} // namespace

CGAL::Alpha_complex_d build_complex(Job& job, const Point_file& points, double alpha, int max_dimension)
{
  const std::string& method = job.options.method;
  const auto rows = rows_of(points);
  const auto np = parameters_for(points, job.progress);
  if(method == "flips")
    return noting_fallback(
        job, CGAL::make_alpha_complex_by_flips<Concurrency_tag>(rows, alpha, max_dimension, np));
  if(method == "refinement")
    return noting_fallback(job,
                           CGAL::make_refined_alpha_complex<Concurrency_tag>(rows, alpha, max_dimension, np));
  return finished(job, method == "full"
                           ? CGAL::make_full_alpha_complex<Concurrency_tag>(rows, alpha, max_dimension, np)
                       : method == "local"
                           ? CGAL::make_local_alpha_complex<Concurrency_tag>(rows, alpha, max_dimension, np)
                           : CGAL::make_alpha_complex<Concurrency_tag>(rows, alpha, max_dimension, np));
}

CGAL::Alpha_barcode build_barcode(Job& job, const Point_file& points)
{
  const Options& options = job.options;
  const auto rows = rows_of(points);
  const auto np = parameters_for(points, job.progress);
  return finished(
      job,
      options.method == "full"
          ? CGAL::make_full_alpha_barcode<Concurrency_tag>(rows, options.alpha, options.max_dimension, np)
          : CGAL::make_alpha_barcode<Concurrency_tag>(rows, options.alpha, options.max_dimension, np));
}

CGAL::Delaunay_cells_d build_delaunay(Job& job, const Point_file& points)
{
  const auto np = parameters_for(points, job.progress);
  if(job.options.method == "refinement")
    return noting_fallback(job, CGAL::make_refined_delaunay_cells(rows_of(points), np));
  return finished(job, CGAL::make_full_delaunay_cells<Concurrency_tag>(rows_of(points), np));
}

CGAL::Well_spaced_superset_d build_superset(Job& job, const Point_file& points)
{
  return finished(job, CGAL::make_well_spaced_superset(rows_of(points), job.options.tau,
                                                       parameters_for(points, job.progress)));
}

CGAL::Rhomboid_tiling_d build_tiling(Job& job, const Point_file& points, double alpha)
{
  const double order = job.options.order;
  if(order > double(points.size()))
    throw File_error(points.name, "the order " + format_number(order) + " is above the number of points, " +
                                      std::to_string(points.size()));
  CGAL::Rhomboid_tiling_d tiling = CGAL::make_rhomboid_tiling<Concurrency_tag>(
      rows_of(points), static_cast<int>(std::ceil(order)), alpha, parameters_for(points, job.progress));
  job.end_phase("build");
  return tiling;
}

} // namespace alpha_tool

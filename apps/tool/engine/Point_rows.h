// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_POINT_ROWS_H
#define ALPHA_TOOL_POINT_ROWS_H

#include "engine/Work.h"
#include "io/Point_file.h"

#include <CGAL/Alpha_request.h>
#include <CGAL/Dimension.h>
#include <CGAL/Named_function_parameters.h>
#include <CGAL/tags.h>

#include <boost/range/irange.hpp>

#include <functional>

namespace alpha_tool {

using Concurrency_tag = CGAL::Parallel_if_available_tag;

// Makes a request with the options' builder, threads, blocks and bars. It has no limits yet.
CGAL::Alpha_request request_of(const Options& options);

// Like `request_of`, for a barcode up to the options' alpha and degree.
inline CGAL::Alpha_request barcode_request_of(const Options& options)
{
  return request_of(options).alpha(options.alpha).max_degree(options.max_dimension);
}

// A model of AlphaComplexTraits_d whose points are the row numbers of a Point_file.
struct Row_traits
{
  using Point = std::size_t;
  using Dimension = CGAL::Dynamic_dimension_tag;
  using Weighted_tag = CGAL::Tag_true;

  int dimension(Point /*row*/) const { return file->dimension; }
  double coordinate(Point row, int j) const { return file->point(row)[j]; }
  double weight(Point row) const { return file->weights.empty() ? 0 : file->weights[row]; }

  const Point_file* file = nullptr;
};

inline auto rows_of(const Point_file& file)
{
  return boost::irange(std::size_t(0), file.size());
}

inline auto visitor_for(Work& work)
{
  return CGAL::parameters::visitor(std::ref(work));
}

inline auto parameters_for(const Point_file& file, Work& work)
{
  return CGAL::parameters::geom_traits(Row_traits{&file}).visitor(std::ref(work));
}

} // namespace alpha_tool

#endif // ALPHA_TOOL_POINT_ROWS_H

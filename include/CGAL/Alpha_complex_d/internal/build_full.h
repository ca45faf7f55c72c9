// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_BUILD_FULL_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_BUILD_FULL_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Point_selection.h>
#include <CGAL/Alpha_complex_d/internal/assemble_complex.h>
#include <CGAL/Alpha_complex_d/internal/spatial_order.h>
#include <CGAL/Alpha_complex_d/internal/triangulate_2.h>
#include <CGAL/Alpha_complex_d/internal/triangulate_3.h>
#include <CGAL/Alpha_complex_d/internal/triangulate_d.h>

#include <memory>

namespace CGAL::Alpha_complexes::internal {

// The distinct points of an input, ready for insertion.
struct Prepared_points
{
  Point_table points;
  std::vector<Index> input_index;
  Affine_hull hull;
};

template <int D>
Prepared_points prepare_points(const Point_table& input, std::vector<Index> distinct,
                               const std::vector<int>& axes)
{
  sort_spatially<D>(input, axes, distinct);
  Point_table points = input.subset(distinct);
  Affine_hull hull = hull_to_triangulate(points);
  return {std::move(points), std::move(distinct), std::move(hull)};
}

// The cells of the regular triangulation. If D is 2 or 3, the points span R^D.
template <int D, bool Weighted, class ConcurrencyTag>
Buffer<Index> triangulate(const Point_table& points, const Affine_hull& hull, const Execution& execution)
{
  if constexpr(D == dynamic) {
    return points.dimension() == 4 && hull.dimension() == 4 ? triangulate_d<4>(points, hull, execution)
                                                            : triangulate_d<dynamic>(points, hull, execution);
  } else if constexpr(Weighted) {
    if(!points.has_weights())
      return triangulate<D, false, ConcurrencyTag>(points, hull, execution);
    if constexpr(D == 2)
      return triangulate_2<true>(points, execution);
    else
      return triangulate_3<true>(points, execution);
  } else if constexpr(D == 2) {
    return triangulate_2<false>(points, execution);
  } else {
    if constexpr(std::is_convertible_v<ConcurrencyTag, Parallel_tag>)
      if(execution.threads() > 1)
        return triangulate_3_concurrently<ConcurrencyTag>(points, execution);
    return triangulate_3<false>(points, execution);
  }
}

// Calls `f` with 2 or 3 as a constant if the points span that space, else with `dynamic`. A static
// dimension D rules the other cases out at compile time.
template <int D, class Function>
decltype(auto) with_tuned_dimension(int ambient_dimension, int affine_dimension, const Function& f)
{
  const int d = ambient_dimension == affine_dimension ? ambient_dimension : 0;
  return with_constant<(D == dynamic || D == 2 ? 2 : 3), (D == dynamic || D == 3 ? 3 : D == 2 ? 2 : 0)>(d, f);
}

inline void record_hidden(Complex_data& data, const std::vector<Index>& hidden)
{
  data.hidden.insert(data.hidden.end(), hidden.begin(), hidden.end());
  std::sort(data.hidden.begin(), data.hidden.end());
}

// Takes the input into a new complex, notes its repeated points there, and returns the distinct ones.
inline std::vector<Index> start_complex(Complex_data& data, Point_table points, const Limits& limits)
{
  Point_selection selection(points);
  data.points = std::move(points);
  data.limits = limits;
  data.duplicates = std::move(selection.duplicates);
  data.hidden = std::move(selection.covered);
  return std::move(selection.kept);
}

// The builder `full`: the faces of the whole regular triangulation.
template <int D, bool Weighted, class ConcurrencyTag>
std::shared_ptr<Complex_data> build_full(Point_table input, const Limits& limits, const Execution& execution)
{
  auto data = std::make_shared<Complex_data>();
  std::vector<Index> distinct = start_complex(*data, std::move(input), limits);
  const Affine_hull hull = hull_to_triangulate(data->points);

  if(distinct.empty())
    return data;

  with_tuned_dimension<D>(data->points.dimension(), hull.dimension(), [&](auto d) {
    Prepared_points prepared = prepare_points<d>(data->points, std::move(distinct), hull.axes);
    std::vector<Buffer<Index>> simplices(hull.dimension() + 1);
    simplices.back() = triangulate<d, Weighted, ConcurrencyTag>(prepared.points, prepared.hull, execution);
    Candidates candidates{std::move(prepared.points), std::move(prepared.input_index), std::move(simplices)};
    record_hidden(*data, assemble_complex<d>(std::move(candidates), *data, execution));
  });
  return data;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_BUILD_FULL_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILD_AUTOMATICALLY_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILD_AUTOMATICALLY_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/Local_builder.h>
#include <CGAL/Alpha_complex_d/internal/build_full.h>
#include <CGAL/Voronoi_refinement_d/internal/build_in_fence.h>

#include <array>

namespace CGAL::Alpha_complexes::internal {

// What `full` costs in dimension m, in the unit of Local_builder's work. Only the ratios matter.
struct Triangulation_cost
{
  static constexpr int largest_dimension = 8;

  // Of uniform points, far from their boundary. Points near a surface of lower dimension have fewer.
  static double cells_per_point(int m)
  {
    return std::array<double, 9>{1, 1, 2, 6.8, 32, 187, 1300, 1e4, 9e4}[m];
  }

  static double of_cell(int m)
  {
    return std::array<double, 9>{0, 300, 400, 750, 1750, 4500, 9000, 20000, 50000}[m];
  }
};

// Chooses a builder from evidence that is cheap and does not depend on timing: the dimension that the points
// span, the work of `local` on a sample, and how fast the triangulation grows.
template <int D>
void choose_and_build(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  const auto is_full_within = [&](double cells_per_point) {
    try {
      build_full_within<D>({cells_per_point}, data, distinct, execution);
      return true;
    } catch(const Cell_budget::Exceeded&) {
      return false;
    }
  };
  const int m = affine_hull(data.points, Triangulation_cost::largest_dimension + 1).dimension();
  const bool is_high = m > Triangulation_cost::largest_dimension;
  const double n = double(distinct.size());
  // In a plane the triangulation is always small; and without limits, it is the answer.
  const bool is_whole =
      data.limits.alpha == infinity &&
      (!is_high || data.limits.dimension >= (std::min)(n - 1, double(data.points.dimension())));
  if(m <= 2 || is_whole) {
    is_full_within(infinity);
    return;
  }

  // Hours of work, or a hundredth of a second for each point.
  const double hopeless = (std::max)(4e12, 2e7 * n);
  const double typical =
      is_high ? hopeless : n * Triangulation_cost::cells_per_point(m) * Triangulation_cost::of_cell(m);
  std::optional<Local_builder> local(std::in_place, data, distinct);
  const double local_work = local->estimate_work(typical, execution);
  if(m == 3 && local_work > typical) {
    local.reset();
    if(is_full_within(24))
      return;
    if(data.points.dimension() <= max_refinement_dimension)
      build_in_fence<D>(data, distinct, execution);
    else
      is_full_within(infinity);
    return;
  }
  if(local_work >= hopeless) {
    is_full_within(infinity);
    return;
  }
  // A triangulation may well be smaller than typical, so it gets a try unless `local` is far ahead.
  if(m == 3 || is_high || 20 * local_work < typical ||
     !is_full_within(local_work / n / Triangulation_cost::of_cell(m)))
    local->build(execution);
}

template <int D>
void build_automatically(Complex_data& data, const std::vector<Index>& distinct, const Execution& execution)
{
  // In the plane there is no choice to make, and no need to compile the other builders.
  if constexpr(D == 1 || D == 2)
    build_full<D>(data, distinct, execution);
  else
    choose_and_build<D>(data, distinct, execution);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILD_AUTOMATICALLY_H

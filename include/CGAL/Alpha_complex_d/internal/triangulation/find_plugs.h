// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_FIND_PLUGS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_FIND_PLUGS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_selection.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Gap_plugger.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Whether the triangulation has more than `factor` times the usual cells. It stops once that is clear.
template <int D>
bool has_many_cells(const Point_table& input, double factor, const Execution& execution)
{
  try {
    with_points_to_triangulate<D>(input, [&](auto d, auto /*tuned*/, const Point_table& points,
                                             const Affine_hull& hull) {
      if(hull.dimension() >= 3 && hull.dimension() <= 8)
        triangulate_input<d>(points, Point_selection(points, execution).kept, hull,
                             Cell_budget::times_usual(factor, hull.dimension(), points.size()), execution);
    });
    return false;
  } catch(const Budget_exceeded&) {
    return true;
  }
}

// Whether a sample of the points has several times the usual cells, as one of curves has. The whole
// triangulation then has some tens of times as many, or more. That cannot be in a plane.
template <int D>
bool is_sample_swollen(const Point_table& input, const Execution& execution)
{
  if(input.size() < 1024 || input.dimension() < 3)
    return false;
  std::vector<Index> rows((std::max)(input.size() / 8, Index(512)));
  for(Index i = 0; i < rows.size(); ++i)
    rows[i] = Index((mix_hash(mix_hash(1, i), 0) >> 8U) % input.size());
  return has_many_cells<D>(input.subset(rows), 4, execution);
}

// Returns plugs (see Gap_plugger) that keep the whole triangulation of some points small, and whose balls are
// empty at alpha 0. `fence` holds the Steiner points that they have already.
template <int D>
Point_table find_plugs(const Point_table& input, const Point_table& fence, const Execution& execution)
{
  Point_table points(input.dimension());
  for(const Point_table* part : {&fence, &input}) {
    std::vector<Index> order = Point_selection(*part, execution).kept;
    points.append(sorted_subset(*part, all_axes(input.dimension()), order, execution));
  }
  const Affine_hull hull = hull_to_triangulate(points);
  // A weight on the scale of the others keeps the numbers short.
  const double heaviest = larger(0, points.largest_weight());
  const Index first = points.size();
  with_tuned_dimension<D, 4>(points.dimension(), hull.dimension(), [&](auto d) {
    Gap_plugger<d>(points, hull, fence.size(), heaviest).run(execution);
  });
  Point_table plugs(input.dimension());
  for(Index v = first; v < points.size(); ++v)
    plugs.push_back(points, v);
  return plugs;
}

CGAL_ALPHA_COMPLEX_PRECOMPILED(bool has_many_cells<dynamic>(const Point_table&, double, const Execution&))
CGAL_ALPHA_COMPLEX_PRECOMPILED(bool is_sample_swollen<dynamic>(const Point_table&, const Execution&))
CGAL_ALPHA_COMPLEX_PRECOMPILED(Point_table find_plugs<dynamic>(const Point_table&, const Point_table&,
                                                               const Execution&))

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_FIND_PLUGS_H

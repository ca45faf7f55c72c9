// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_IS_MILD_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_IS_MILD_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Ball_search.h>
#include <CGAL/Alpha_complex_d/internal/points/Exact_rows.h>

namespace CGAL::Alpha_complexes::internal {

// Whether every point has a radius below half its distance from the nearest other point.
inline bool is_mild(const Point_table& input)
{
  if(!input.has_weights())
    return true;
  const Point_selection selection(input);
  const Point_table points = input.subset(selection.kept);
  const Ball_search search(points, std::vector<double>(points.size(), 0.));
  bool result = selection.covered.empty();
  for(Index v = 0; v < points.size() && result; ++v) {
    const Exact_number weight = points.exact_weight(v);
    result = 0 <= weight;
    if(result)
      search.for_each_meeting(points.point(v), 2 * radius_bound(weight.upper(), 0), [&](Index q) {
        // The lift of q over v is the squared distance, less w(q), plus w(v).
        const Exact_rows rows(points, &q, 1, v);
        result = result && (q == v || rows.lift(q, v) + rows.weight(q) > Exact_float(5) * rows.weight(v));
      });
  }
  return result;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_IS_MILD_H

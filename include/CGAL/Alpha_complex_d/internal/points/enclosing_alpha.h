// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_ENCLOSING_ALPHA_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_ENCLOSING_ALPHA_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Projection.h>

#include <cmath>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Returns an alpha at which all balls have a common point, within a few percent of the least. It stops early
// if it finds two balls that do not meet by `limit`, and the result is then above that.
//
// Any point gives such an alpha, namely its largest power. Badoiu and Clarkson's steps towards the ball of
// that power, from "Smaller core-sets for balls", find a good one.
inline double enclosing_alpha(const Point_table& points, double limit, const Execution& execution)
{
  if(points.size() == 0)
    return infinity;
  constexpr int steps = 128;
  const int d = points.dimension();
  const double blur = d * points.position_error() + 1e-150, slack = 1 + 4 * (d + 8) * roundoff;
  std::vector<double> center(points.point(0), points.point(0) + d);
  double least = infinity;
  for(int step = 0; step < steps; ++step) {
    std::pair<double, Index> largest(-infinity, 0);
    for(Index v = 0; v < points.size(); ++v) {
      execution.tick("enclosing the points", std::size_t(step) * points.size() + v,
                     std::size_t(steps) * points.size());
      const double distance = (std::sqrt(squared_distance(center.data(), points.point(v), d)) + blur) * slack;
      largest = (std::max)(largest, {distance * distance - points.exact_weight(v).lower(), v});
    }
    const Index farthest = largest.second;
    const double squared_radius = limit + larger(points.weight(0), points.weight(farthest));
    if(!(largest.first < infinity) ||
       4 * squared_radius < squared_distance(points.point(0), points.point(farthest), d))
      break;
    least = (std::min)(least, std::nextafter(largest.first, infinity));
    for(int j = 0; j < d; ++j)
      center[j] += (points.point(farthest)[j] - center[j]) / (step + 2);
  }
  return least;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_ENCLOSING_ALPHA_H

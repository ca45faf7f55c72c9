// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_BALL_MEETINGS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_BALL_MEETINGS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Ball_search.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>

#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The alphas at which balls appear, and at which two of them first meet. These decide the components of the
// union of the balls, and so all bars of degree 0. Both are rounded to nearest, and are infinite past a
// limit.
class Ball_meetings
{
public:
  // Whether the squares of all lengths stay far from overflow and underflow, as the filters here need.
  static bool are_in_range(const Point_table& points)
  {
    double extent = 0, heaviest = 0;
    for(Index v = 0; v < points.size(); ++v) {
      extent = larger(extent, squared_distance(points.point(v), points.point(0), points.dimension()));
      heaviest = larger(heaviest, std::abs(points.weight(v)));
    }
    return extent > 1e-200 && extent + heaviest < 1e280;
  }

  // No two points may lie at one place.
  Ball_meetings(Point_table points, const Exact_number& limit)
      : m_points(std::move(points)), m_limit(limit), m_weights(m_points.has_weights() ? m_points.size() : 0),
        m_blur(2 * m_points.dimension() * m_points.position_error() + 1e-150),
        m_slack(1 + 4 * (m_points.dimension() + 8) * roundoff)
  {
    for(Index v = 0; v < m_weights.size(); ++v)
      m_weights[v] = m_points.exact_weight(v).upper();
  }

  const Point_table& points() const { return m_points; }

  // A number above all values that are within the limit.
  double past_limit() const { return std::nextafter(m_limit.upper(), infinity); }

  double birth(Index v) const { return m_points.has_ball(v, m_limit) ? 0. - m_points.weight(v) : infinity; }

  // An upper bound on a weight.
  double weight(Index v) const { return m_weights.empty() ? 0 : m_weights[v]; }

  // Two balls whose weights are at most these can meet before alpha only if their centres, as doubles, lie
  // within this distance. It is negative if one of them appears no earlier.
  double reach(double first, double second, double alpha) const
  {
    if(alpha + (std::min)(first, second) <= 0)
      return -1;
    const double radius = radius_bound(first, alpha);
    return (radius + (first == second ? radius : radius_bound(second, alpha)) + m_blur) * m_slack;
  }

  // Lowers `alpha` to the value at which two balls meet, and returns whether that is less.
  bool lower(double& alpha, Index a, Index b) const
  {
    const double most = reach(weight(a), weight(b), alpha);
    if(most < 0 || squared_distance(m_points.point(a), m_points.point(b), m_points.dimension()) > most * most)
      return false;
    const double value = meeting(a, b);
    return value < std::exchange(alpha, (std::min)(alpha, value));
  }

private:
  double meeting(Index a, Index b) const
  {
    const std::array<Index, 2> edge = {a, b};
    const Orthosphere<1> sphere(m_points, edge.data(), 1);
    // If the centre lies beyond an end, the ball there appears inside the other one.
    if(m_points.has_weights() && sphere.signs().negative != 0)
      return (std::max)(birth(a), birth(b));
    return sphere.is_size_at_most(m_limit) ? sphere.size() : infinity;
  }

  Point_table m_points;
  Exact_number m_limit;
  std::vector<double> m_weights;
  double m_blur, m_slack; // the absolute and the relative error of a computed distance
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_BALL_MEETINGS_H

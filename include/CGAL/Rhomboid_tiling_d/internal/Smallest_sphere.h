// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_SMALLEST_SPHERE_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_SMALLEST_SPHERE_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>
#include <CGAL/Rhomboid_tiling_d/internal/Coordinates.h>
#include <CGAL/Rhomboid_tiling_d/internal/is_exactly_inside.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The smallest orthosphere of a K-simplex in R^D, with exact tests of which points it encloses.
template <int K, int D>
class Smallest_sphere
{
public:
  // `vertices` must outlive this object.
  Smallest_sphere(const Point_table& points, const Index* vertices, int k)
      : m_points(points), m_vertices(vertices), m_k(k), m_sphere(points, vertices, k)
  {}

  // Whether the points are affinely dependent. Nothing else may be asked if so.
  bool is_degenerate() const
  {
    return k() > 1 && !(m_sphere.barycentric_error() < infinity) && m_sphere.exact().is_degenerate();
  }

  // An upper bound on the squared radius, or NaN.
  double largest_size() const
  {
    return m_sphere.rough_size() + 2 * (m_sphere.rough_size_error() + m_points.weight_error());
  }

  bool is_size_at_most(const Exact_number& alpha) const { return m_sphere.is_size_at_most(alpha); }

  // Whether all of `inside` are inside the sphere, and all of `others` but its own vertices are outside.
  bool separates(const std::vector<Index>& inside, const std::vector<Index>& others) const
  {
    Coordinates<D> center(d());
    for(int j = 0; j < d(); ++j)
      center[j] = m_sphere.center_offset(j);
    const double error = m_sphere.center_error();
    const auto all_pass = [&](const auto& test) {
      return std::all_of(inside.begin(), inside.end(), [&](Index q) { return test(q, NEGATIVE); }) &&
             std::all_of(others.begin(), others.end(),
                         [&](Index q) { return is_own(q) || test(q, POSITIVE); });
    };
    // Most spheres fail clearly for some point, so exact arithmetic waits until all have been seen.
    bool is_certain = true;
    const auto may_be = [&](Index q, Sign wanted) {
      const Sign side = filtered_side(q, center, error);
      is_certain &= side != ZERO;
      return side != -wanted;
    };
    const auto is_exactly = [&](Index q, Sign wanted) {
      return filtered_side(q, center, error) == wanted ||
             is_exactly_inside(m_points, m_vertices, k(), q) == (wanted == NEGATIVE);
    };
    return all_pass(may_be) && (is_certain || all_pass(is_exactly));
  }

private:
  int k() const { return fixed_or<K>(m_k); }
  int d() const { return fixed_or<D>(m_points.dimension()); }
  bool is_own(Index q) const { return std::count(m_vertices, m_vertices + k() + 1, q) > 0; }

  // The side of q by a floating-point filter: negative inside, and zero if in doubt. For the edge e from
  // vertex 0 to q and the offset c of the centre, it is the sign of e . (e - 2 c) + w_0 - w_q. Each
  // difference is off by 4 u, and c by `center_error`.
  Sign filtered_side(Index q, const Coordinates<D>& center, double center_error) const
  {
    const Index origin = m_vertices[0];
    double excess = m_points.weight_difference(origin, q), magnitude = std::abs(excess), length = 0;
    for(int j = 0; j < d(); ++j) {
      const double e = m_points.is_rounded() ? m_points.difference(q, origin, j)
                                             : m_points.point<D>(q)[j] - m_points.point<D>(origin)[j];
      excess += e * (e - 2 * center[j]);
      magnitude += std::abs(e) * (std::abs(e) + 2 * std::abs(center[j]));
      length += std::abs(e);
    }
    const double error = 3 * length * center_error + (d() + 16) * roundoff * magnitude + 1e-300;
    return Sign(int(excess > error) - int(excess < -error));
  }

  const Point_table& m_points;
  const Index* m_vertices;
  int m_k;
  Orthosphere<K, D> m_sphere;
};

// Calls `f` with the smallest sphere of a k-simplex, with k as a compile-time constant if it is small.
template <int D, class Function>
auto with_smallest_sphere(const Point_table& points, const Index* vertices, int k, const Function& f)
{
  return with_constant < 0, D == dynamic ? 2 : D > (k, [&](auto fixed) {
                                                 return f(Smallest_sphere<fixed, D>(points, vertices, k));
                                               });
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_SMALLEST_SPHERE_H

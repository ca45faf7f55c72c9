// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_FACE_REGION_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_FACE_REGION_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Weighted_point_tree.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A conservative region for pruning a kd-tree search: a wedge that contains the convex hull of the points on
// a rhomboid's spheres (A_on) and the centres of those spheres whose size is the limit on alpha.
//
// Take the first point of A_on as the origin. For the edge e to a point p, a centre x has e . x <= h, with
// h = (|e|^2 - w_p + w_0) / 2, if p is outside; and equality if p is on the sphere. Any multiples of those
// equations may be added, and we choose them to make e normal to A_on. A point y = mu x + (1 - mu) z, with z
// in the simplex of A_on, then has e . y <= mu h + (1 - mu) e . z. If x is rho from that simplex's flat, mu
// is at most |y| / rho.
template <int D>
class Face_region
{
public:
  explicit Face_region(const Point_table& points) : m_points(points) {}

  // Sets the region for the spheres through `on` that enclose `inside` and no point of `others`. `rho` is a
  // lower bound on the distance of their centres from the flat of `on`.
  void set(Span<Index> on, Span<Index> inside, const std::vector<Index>& others, double rho)
  {
    m_on = on;
    m_inverse_rho = (1 + slack()) / rho;
    m_planes.resize(2 * on.size() + inside.size() + others.size());
    m_normals.resize(m_planes.size() * d());
    m_size = 0;
    for(const double sign : {1., -1.})
      for(std::size_t i = 1; i < on.size(); ++i)
        add(on[i], sign, i - 1);
    for(const Index q : inside)
      add(q, -1, on.size() - 1);
    for(const Index p : others)
      if(std::find(on.begin(), on.end(), p) == on.end())
        add(p, 1, on.size() - 1);
  }

  bool may_meet(const Weighted_point_tree::Box& box) const
  {
    const double* origin = m_points.point<D>(m_on[0]);
    double length = 0;
    for(int j = 0; j < d(); ++j)
      length += larger(origin[j] - box.low(j), box.high(j) - origin[j]);
    const double mu = length * m_inverse_rho < 1 ? length * m_inverse_rho : 1;
    for(std::size_t i = m_size; i-- > 0;) {
      double least = 0;
      for(int j = 0; j < d(); ++j)
        least += normal(i)[j] * (box.side(j, normal(i)[j] < 0) - origin[j]);
      if(least > mu * m_planes[i].at_center + m_planes[i].at_simplex +
                     slack() * m_planes[i].normal_magnitude * length &&
         least < infinity)
        return false;
    }
    return true;
  }

private:
  // One half-space of the wedge. A magnitude is the sum of the absolute terms of a number, or of any
  // coordinate. Its product with `slack()` bounds the error of that number, and of a dot product.
  struct Plane
  {
    double height, height_magnitude, normal_magnitude;
    double at_center, at_simplex; // upper bounds on e . x and e . z, and on 0
  };

  int d() const { return fixed_or<D>(m_points.dimension()); }
  double slack() const { return 4 * (d() + double(m_on.size() * m_on.size()) + 8) * roundoff; }
  const double* normal(std::size_t i) const { return m_normals.data() + i * d(); }
  double dot(const double* a, const double* b) const { return std::inner_product(a, a + d(), b, 0.); }

  // Adds the half-space of p, orthogonalised against the first `equations` planes (Gram-Schmidt).
  void add(Index p, double sign, std::size_t equations)
  {
    double* const e = m_normals.data() + m_size * d();
    Plane& plane = m_planes[m_size++];
    plane.normal_magnitude = 1e-280;
    for(int j = 0; j < d(); ++j) {
      e[j] = sign * m_points.difference(p, m_on[0], j);
      plane.normal_magnitude += std::abs(e[j]);
    }
    const double weight_drop = m_points.weight_difference(m_on[0], p);
    plane.height = sign / 2 * (dot(e, e) + weight_drop);
    plane.height_magnitude = dot(e, e) + std::abs(weight_drop) + 1e-280;
    for(std::size_t i = 0; i < equations; ++i) {
      const double factor = dot(e, normal(i)) / dot(normal(i), normal(i));
      for(int j = 0; j < d(); ++j)
        e[j] -= factor * normal(i)[j];
      plane.height -= factor * m_planes[i].height;
      plane.height_magnitude += std::abs(factor) * m_planes[i].height_magnitude;
      plane.normal_magnitude += std::abs(factor) * m_planes[i].normal_magnitude;
    }

    // A sum of absolute values keeps an overflow, which a maximum would lose.
    const auto positive_part = [](double x) { return (x + std::abs(x)) / 2; };
    plane.at_center = positive_part(plane.height) + slack() * plane.height_magnitude;
    plane.at_simplex = 1e-300;
    for(std::size_t i = 1; i < m_on.size(); ++i) {
      double height = 0, length = 0;
      for(int j = 0; j < d(); ++j) {
        height += e[j] * m_points.difference(m_on[i], m_on[0], j);
        length += std::abs(m_points.difference(m_on[i], m_on[0], j));
      }
      plane.at_simplex += positive_part(height) + slack() * plane.normal_magnitude * length;
    }
  }

  const Point_table& m_points;
  Span<Index> m_on;
  double m_inverse_rho = 0;
  std::size_t m_size = 0;
  Buffer<Plane> m_planes;
  Buffer<double> m_normals;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_FACE_REGION_H

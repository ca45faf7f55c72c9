// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_BALL_GEOMETRY_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_BALL_GEOMETRY_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/Orthosphere.h>

#include <CGAL/Simple_cartesian.h>

#include <cmath>

namespace CGAL::Alpha_complexes::internal {

// Of a ball's part in 3D; in 2D, a length and an area.
struct Ball_measure
{
  Ball_measure& add(const Ball_measure& other, double factor)
  {
    area += factor * other.area;
    volume += factor * other.volume;
    return *this;
  }

  double area = 0, volume = 0;
};

// Lengths and angles among the balls of a table in 2D or 3D. The radii of intersections, which vanish where
// spheres touch, come from correctly rounded sizes; so angles stay accurate in nearly degenerate cases.
class Ball_geometry
{
public:
  using Vector = Simple_cartesian<double>::Vector_3;

  // Where a third ball k meets the circle in which spheres i and j meet.
  struct Chord
  {
    double half_length; // from the plane of the centres to either point on all three spheres
    double distance;    // from the circle's centre, positive if that is outside the cell of k
    double half_angle() const { return std::atan2(half_length, distance); }
  };

  explicit Ball_geometry(const Point_table& points) : m_points(points) {}

  int dimension() const { return m_points.dimension(); }
  double radius(Index i) const { return std::sqrt((std::max)(0., m_points.weight(i))); }

  Vector edge(Index from, Index to) const
  {
    const double *p = m_points.point(from), *q = m_points.point(to);
    return {q[0] - p[0], q[1] - p[1], dimension() == 3 ? q[2] - p[2] : 0.};
  }

  static double length(const Vector& v) { return std::sqrt(v.squared_length()); }
  static double angle(const Vector& a, const Vector& b)
  {
    return std::atan2(length(cross_product(a, b)), a * b);
  }

  // The signed distance from centre i to the plane in which spheres i and j meet.
  double plane_distance(Index i, Index j) const
  {
    const double squared = edge(i, j).squared_length();
    return (squared + (m_points.weight(i) - m_points.weight(j))) / (2 * std::sqrt(squared));
  }

  // The radius of the intersection of K + 1 spheres.
  template <int K>
  double meeting_radius(const Index* balls) const
  {
    return std::sqrt((std::max)(0., -Orthosphere<K>(m_points, balls, K).size()));
  }

  Chord chord(Index i, Index j, Index k, double half_length) const
  {
    const Vector a = edge(i, j), b = edge(i, k);
    const double lift_a = a.squared_length() + (m_points.weight(i) - m_points.weight(j));
    const double lift_b = b.squared_length() + (m_points.weight(i) - m_points.weight(k));
    return {half_length,
            (lift_b * a.squared_length() - lift_a * (a * b)) / (2 * length(a) * length(cross_product(a, b)))};
  }

  // On sphere i, the angle by which the boundary of the caps of j and k turns where their circles cross.
  double corner(Index i, Index j, Index k, const Chord& on_j, const Chord& on_k) const
  {
    const Vector a = edge(i, j), b = edge(i, k);
    const double l = on_j.half_length;
    return std::atan2(l * radius(i) * length(cross_product(a, b)),
                      l * l * (a * b) - on_j.distance * on_k.distance * length(a) * length(b));
  }

  double dihedral_angle(Index i, Index j, Index k, Index l) const
  {
    return angle(cross_product(edge(i, j), edge(i, k)), cross_product(edge(i, j), edge(i, l)));
  }

  // The orthocentre of a cell, less its first vertex.
  template <int D>
  Vector center(const Index* cell) const
  {
    const Orthosphere<D, D> sphere(m_points, cell, D);
    std::array<double, 3> x = {};
    for(int j = 0; j < D; ++j)
      x[j] = sphere.center_offset(j);
    if(!(sphere.center_error() < 1e-10 * length(edge(cell[0], cell[1])))) {
      const Exact_orthosphere exact = sphere.exact();
      for(int j = 0; j < D; ++j)
        x[j] = exact.center_offset(j);
    }
    return {x[0], x[1], x[2]};
  }

  Ball_measure ball(Index i) const
  {
    const double r = radius(i);
    return dimension() == 3 ? Ball_measure{4 * CGAL_PI * r * r, 4 * CGAL_PI * r * r * r / 3}
                            : Ball_measure{2 * CGAL_PI * r, CGAL_PI * r * r};
  }

  // The intersection of two balls whose spheres meet.
  Ball_measure lens(const Index* pair) const
  {
    Ball_measure sum;
    const double l = meeting_radius<1>(pair);
    for(int side = 0; side < 2; ++side) {
      const double r = radius(pair[side]), x = plane_distance(pair[side], pair[1 - side]), h = r - x,
                   theta = std::atan2(l, x);
      sum.add(dimension() == 3 ? Ball_measure{2 * CGAL_PI * r * h, CGAL_PI * h * h * (r - h / 3)}
                               : Ball_measure{2 * theta * r, theta * r * r - l * x},
              1);
    }
    return sum;
  }

  // The intersection of three balls whose spheres meet. On each sphere it has a digon, by Gauss and Bonnet;
  // and its volume is that of cones from the centres.
  Ball_measure triple(const Index* balls) const
  {
    Ball_measure sum;
    const double l = meeting_radius<2>(balls);
    for(int n = 0; n < 3 && l > 0; ++n) {
      const Index i = balls[n], j = balls[(n + 1) % 3], k = balls[(n + 2) % 3];
      const double r = radius(i);
      const Chord on_j = chord(i, j, k, l), on_k = chord(i, k, j, l);
      double area = r * r * (2 * CGAL_PI - 2 * corner(i, j, k, on_j, on_k)), bases = 0;
      for(const auto& [other, c] : {std::pair(j, on_j), std::pair(k, on_k)}) {
        area -= 2 * r * c.half_angle() * plane_distance(i, other);
        bases +=
            plane_distance(i, other) * (c.half_angle() * (l * l + c.distance * c.distance) - l * c.distance);
      }
      sum.add({area, (r * area - bases) / 3}, 1);
    }
    return sum;
  }

private:
  const Point_table& m_points;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_BALL_GEOMETRY_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_BALL_TERMS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_BALL_TERMS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>

#include <CGAL/Gmpfr.h>
#include <CGAL/Simple_cartesian.h>

#include <cmath>

namespace CGAL::Alpha_complexes::internal {

// The lengths and directions from which a union of balls in 2D or 3D is measured. Each is within 2^-40 of the
// scale that its comment names, however close the centres are to one another, to a line or to a plane.
//
// Each is a polynomial over the root of another. In doubles, their errors are below 32 u times a condition
// number: the size of the monomials over that of the result. Where that passes 256, the polynomials are
// evaluated exactly, and only the quotient is rounded. The edges of a rounded table make the errors up to
// four times as large.
class Ball_terms
{
public:
  using Vector = Simple_cartesian<double>::Vector_3;

  // The plane of three centres i, j and k.
  struct Plane
  {
    Vector normal; // of length 1, along the cross product of the edges from i
    double sine;   // of the angle at i; its own scale
  };

  explicit Ball_terms(const Point_table& points) : m_points(points) {}

  int dimension() const { return m_points.dimension(); }
  double radius(Index i) const { return std::sqrt((std::max)(0., m_points.weight(i))); }
  bool is_smaller(Index i, Index j) const { return m_points.weight_difference(i, j) < 0; }

  Vector edge(Index from, Index to) const
  {
    const auto along = [&](int j) { return j < dimension() ? m_points.difference(to, from, j) : 0; };
    return {along(0), along(1), along(2)};
  }

  // The unit vector from one centre towards another.
  Vector direction(Index from, Index to) const
  {
    Vector a = edge(from, to);
    if(!is_tame(a.squared_length()))
      a = a / (std::max)({std::abs(a.x()), std::abs(a.y()), std::abs(a.z())});
    return a * (1 / length(a));
  }

  Plane plane(Index i, Index j, Index k) const
  {
    const Vector a = edge(i, j), b = edge(i, k), normal = cross_product(a, b);
    const double area = length(normal), sides = std::sqrt(a.squared_length() * b.squared_length());
    if(is_tame(a.squared_length()) && is_tame(b.squared_length()) && is_well_conditioned(sides, area))
      return {normal * (1 / area), area / sides};
    return exact_plane(i, j, k);
  }

  // The signed distance from centre i to the plane in which spheres i and j meet. Its scale is radius i.
  double plane_distance(Index i, Index j) const
  {
    const Vector a = edge(i, j);
    if(is_tame(a.squared_length()) && is_well_conditioned(lift_size(a, i, j), length(a) * radius(i)))
      return lift(a, i, j) / (2 * length(a));
    const Exact_rows rows(m_points, &i, 1, j);
    const Exact_vector exact = exact_edge(rows, i, j);
    return over_root(rows.lift(j, i), rows.scaled(exact * exact, 2)) / 2;
  }

  // The radius of the intersection of K + 1 spheres; it is its own scale.
  template <int K>
  double meeting_radius(const Index* balls) const
  {
    const Orthosphere<K> sphere(m_points, balls, K);
    if(const double size = sphere.size(); std::isnormal(size))
      return std::sqrt((std::max)(0., -size));
    const Exact_orthosphere exact = sphere.exact();
    const Exact_float square = -exact.size_numerator();
    return CGAL::is_positive(square) ? over_root(square, square * exact.size_denominator()) : 0;
  }

  // Returns the exact mask of the negative barycentric coordinates of three balls' orthocentre, the point of
  // their plane with equal power from all three. A ball's bit is set if the line of the opposite side
  // separates its centre from that point.
  Index negative_coordinates(const Index* balls) const
  {
    return Orthosphere<2>(m_points, balls, 2).signs().negative;
  }

  // In the plane where spheres i and j meet, the signed distance from the centre of their circle to the power
  // cell of k. Its scale is the larger of itself and `scale`.
  double chord_distance(Index i, Index j, Index k, double scale) const
  {
    const Vector a = edge(i, j), b = edge(i, k);
    if(is_tame(a.squared_length()) && is_tame(b.squared_length())) {
      const double x = length(a), y = length(b), area = length(cross_product(a, b));
      const double distance = (lift(b, i, k) * (a * a) - lift(a, i, j) * (a * b)) / (2 * x * area);
      if(is_well_conditioned(x * y, area) &&
         is_well_conditioned(lift_size(b, i, k) * x + lift_size(a, i, j) * y,
                             2 * area * larger(scale, std::abs(distance))))
        return distance;
    }
    return exact_chord_distance(i, j, k);
  }

  // The orthocentre of a cell of the complex at 0, less its first vertex. Its scale is that vertex's radius.
  Vector center(const Index* cell) const
  {
    const Frame f = frame(cell);
    Vector sum = NULL_VECTOR;
    double size = 0;
    for(int i = 0; i < dimension(); ++i) {
      sum +=
          lift(f.edges[i], cell[0], cell[i + 1]) * cross_product(f.edges[(i + 1) % 3], f.edges[(i + 2) % 3]);
      size += lift_size(f.edges[i], cell[0], cell[i + 1]) * f.lengths[(i + 1) % 3] * f.lengths[(i + 2) % 3];
    }
    if(f.is_reliable && is_well_conditioned(size, 2 * std::abs(f.determinant) * radius(cell[0])))
      return sum / (2 * f.determinant);
    const Exact_orthosphere exact(m_points, cell, dimension());
    return {exact.center_offset(0), exact.center_offset(1), dimension() == 3 ? exact.center_offset(2) : 0.};
  }

  // The volume of a cell, or its area in 2D. It is its own scale.
  double cell_volume(const Index* cell) const
  {
    const Frame f = frame(cell);
    if(f.is_reliable)
      return std::abs(f.determinant) / (dimension() == 3 ? 6 : 2);
    const Exact_rows rows(m_points, cell, dimension() + 1);
    const auto exact = [&](int i) { return exact_edge(rows, cell[0], cell[i]); };
    const Exact_vector normal = cross_product(exact(1), exact(2));
    return std::abs(over_root(dimension() == 3 ? normal * exact(3) : normal.z(),
                              rows.scaled(Exact_float(dimension() == 3 ? 36 : 4), 2 * dimension())));
  }

  static double length(const Vector& v) { return std::sqrt(v.squared_length()); }

private:
  using Exact_vector = Simple_cartesian<Exact_float>::Vector_3;

  // The edges at a cell's first vertex. In 2D the third is the plane's normal.
  struct Frame
  {
    std::array<Vector, 3> edges;
    std::array<double, 3> lengths;
    double determinant;
    bool is_reliable;
  };

  // Whether products of four lengths like this one neither overflow nor underflow.
  static bool is_tame(double squared_length) { return squared_length > 1e-100 && squared_length < 1e100; }
  static bool is_well_conditioned(double monomials, double result) { return monomials < 256 * result; }

  Exact_vector exact_edge(const Exact_rows& rows, Index from, Index to) const
  {
    const auto along = [&](int j) { return j < dimension() ? rows.difference(to, from, j) : Exact_float(0); };
    return {along(0), along(1), along(2)};
  }

  // Twice the power plane's distance from centre i, times the length of the edge a from i to j.
  double lift(const Vector& a, Index i, Index j) const { return a * a + m_points.weight_difference(i, j); }
  double lift_size(const Vector& a, Index i, Index j) const
  {
    return a * a + std::abs(m_points.weight_difference(i, j));
  }

  Frame frame(const Index* cell) const
  {
    Frame f{{}, {}, 0, true};
    for(int i = 0; i < 3; ++i) {
      f.edges[i] = i < dimension() ? edge(cell[0], cell[i + 1]) : Vector(0, 0, 1);
      f.lengths[i] = length(f.edges[i]);
      f.is_reliable &= is_tame(f.edges[i].squared_length());
    }
    f.determinant = cross_product(f.edges[0], f.edges[1]) * f.edges[2];
    f.is_reliable &= is_well_conditioned(f.lengths[0] * f.lengths[1] * f.lengths[2], std::abs(f.determinant));
    return f;
  }

  // p over the root of q, to a few units in the last place.
  static double over_root(const Exact_float& p, const Exact_float& q)
  {
    const double top = CGAL::to_double(p), bottom = CGAL::to_double(q);
    if(CGAL::is_zero(p) || (std::isnormal(top) && std::isnormal(bottom)))
      return CGAL::is_zero(p) ? 0 : top / std::sqrt(bottom);
    // MPFR's exponents have no such limits.
    Gmpfr quotient(0, 64);
    mpfr_set_q(quotient.fr(), (to_rational(p * p) / to_rational(q)).mpq(), MPFR_RNDN);
    mpfr_sqrt(quotient.fr(), quotient.fr(), MPFR_RNDN);
    return int(CGAL::sign(p)) * mpfr_get_d(quotient.fr(), MPFR_RNDN);
  }

  CGAL_ALPHA_COMPLEX_COLD Plane exact_plane(Index i, Index j, Index k) const
  {
    const Exact_rows rows(m_points, std::array{i, j, k}.data(), 3);
    const Exact_vector a = exact_edge(rows, i, j), b = exact_edge(rows, i, k), n = cross_product(a, b);
    const Exact_float square = n * n;
    return {{over_root(n.x(), square), over_root(n.y(), square), over_root(n.z(), square)},
            over_root(square, square * (a * a) * (b * b))};
  }

  CGAL_ALPHA_COMPLEX_COLD double exact_chord_distance(Index i, Index j, Index k) const
  {
    const Exact_rows rows(m_points, std::array{i, j, k}.data(), 3);
    const Exact_vector a = exact_edge(rows, i, j), b = exact_edge(rows, i, k), n = cross_product(a, b);
    return over_root(rows.lift(k, i) * (a * a) - rows.lift(j, i) * (a * b),
                     rows.scaled((a * a) * (n * n), 2)) /
           2;
  }

  const Point_table& m_points;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_BALL_TERMS_H

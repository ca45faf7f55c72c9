// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_GEOMETRIC_CERTIFICATE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_GEOMETRIC_CERTIFICATE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/common.h>

#include <array>

namespace CGAL::Kinetic::internal {

template <class A, class B>
inline auto minus(const std::array<A, 3>& a, const std::array<B, 3>& b)
{
  return std::array<A, 3>{a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

template <class A, class B>
inline auto dot(const std::array<A, 3>& a, const std::array<B, 3>& b)
{
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

template <class A, class B>
inline auto cross(const std::array<A, 3>& a, const std::array<B, 3>& b)
{
  return std::array{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

template <class S, class A>
inline auto times(const S& s, const std::array<A, 3>& a)
{
  return std::array{s * a[0], s * a[1], s * a[2]};
}

// The polynomials of kinetic Delaunay triangulations and alpha complexes: a model of KineticCertificate.
// Degrees are for linear motion. Radius certificates are positive while a simplex is short, and Gabriel
// certificates while the last point is outside the smallest sphere of the others.
struct Geometric_certificate
{
  using Has_constant_pieces = void;

  enum Kind : std::uint8_t {
    ORIENTATION,               // degree 3: the determinant of the rows (1, p)
    SIDE_OF_SPHERE,            // degree 5: the determinant of the rows (1, p, |p|^2)
    DISTANCE,                  // degree 2
    EDGE_RADIUS,               // degree 2
    TRIANGLE_RADIUS,           // degree 6
    TRIANGLE_RADIUS_BY_CENTER, // degree 10
    TETRAHEDRON_RADIUS,        // degree 8
    EDGE_GABRIEL,              // degree 2
    TRIANGLE_GABRIEL           // degree 6
  };

  Alpha_complexes::internal::Span<const Motion_piece_3*> pieces() const { return {sites.data(), size}; }

  bool operator==(const Geometric_certificate& other) const
  {
    return kind == other.kind && sites == other.sites;
  }

  // From positions and not from addresses, so that the count of cache hits can be repeated.
  std::size_t hash() const
  {
    std::uint64_t result = kind;
    for(const Motion_piece_3* site : pieces()) {
      const std::array<double, 3>& p = site->control_points[0];
      result = mix_hash(result, Alpha_complexes::internal::bits_of(p[0] + 0.7071 * p[1] + 0.5773 * p[2]));
    }
    return mix_hash(result, 0);
  }

  template <class Ring>
  typename Ring::Polynomial function(const Ring& ring) const
  {
    const auto origin = ring.position(*sites[0]);
    const auto edge = [&](int i) {
      return is_direction(i) ? ring.position(*sites[i]) : minus(ring.position(*sites[i]), origin);
    };
    const auto squared_diameter = [&] { return ring.length(alpha) * ring.length(4); };
    const auto a = edge(1);
    if(kind == DISTANCE)
      return dot(a, a);
    if(kind == EDGE_RADIUS)
      return squared_diameter() - dot(a, a);

    const auto b = edge(2);
    if(kind == EDGE_GABRIEL)
      return dot(b, minus(b, a));
    const auto normal = cross(a, b);
    // Twice the circumcentre of the triangle, times |normal|^2.
    const auto triangle_center = [&] {
      return cross(minus(times(dot(a, a), b), times(dot(b, b), a)), normal);
    };
    if(kind == TRIANGLE_RADIUS)
      return squared_diameter() * dot(normal, normal) - dot(a, a) * dot(b, b) * dot(minus(a, b), minus(a, b));
    if(kind == TRIANGLE_RADIUS_BY_CENTER) {
      const auto area = dot(normal, normal);
      const auto center = triangle_center();
      return squared_diameter() * area * area - dot(center, center);
    }

    const auto c = edge(3);
    if(kind == ORIENTATION)
      return dot(normal, c);
    if(kind == TRIANGLE_GABRIEL)
      return dot(c, c) * dot(normal, normal) - dot(c, triangle_center());

    // A direction is a row (0, u, 0). Moving the origin to the first point gives it the lift -2 u . origin.
    const auto lift = [&](int i, const auto& e) {
      return is_direction(i) ? dot(minus(minus(e, e), e), origin) - dot(e, origin) : dot(e, e);
    };
    const auto lift_a = lift(1, a), lift_b = lift(2, b);
    const auto mixed = minus(times(lift_a, b), times(lift_b, a));
    if(kind == TETRAHEDRON_RADIUS) {
      const auto volume = dot(normal, c);
      const auto center = minus(times(dot(c, c), normal), cross(c, mixed));
      return squared_diameter() * (volume * volume) - dot(center, center);
    }
    const auto d = edge(4);
    return dot(normal, minus(times(lift(4, d), c), times(lift(3, c), d))) - dot(mixed, cross(c, d));
  }

  bool is_direction(int i) const { return ((directions >> i) & 1U) != 0; }

  std::array<const Motion_piece_3*, 5> sites = {};
  double alpha = 0;
  Kind kind = ORIENTATION;
  std::uint8_t size = 0;
  std::uint8_t directions = 0; // a bit for each site that is a vector and not a point; never the first
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_GEOMETRIC_CERTIFICATE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_BALL_GEOMETRY_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_BALL_GEOMETRY_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Ball_terms.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Named_measures.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Alpha_complexes::internal {

// The measures of a part of a union of balls, and of the spheres that bound it: a volume and an area in 3D,
// an area and a length in 2D.
struct Ball_measure
{
  Ball_measure& add(const Ball_measure& other, double factor)
  {
    boundary += factor * other.boundary;
    volume += factor * other.volume;
    return *this;
  }

  Named_measures named(int dimension) const { return {dimension, boundary, volume}; }

  double boundary = 0, volume = 0;
};

inline void require_plane_or_space(int dimension)
{
  if(dimension != 2 && dimension != 3)
    throw std::invalid_argument("a union of balls is measured in 2 or 3 dimensions, and the points have " +
                                std::to_string(dimension));
}

// Returns what a union of balls adds to the weights of a complex with this limit. Points without weights have
// no balls but those that the limit gives them.
inline Exact_number alpha_of_balls(const Exact_number& asked, bool has_weights, const Exact_number& limit)
{
  if(asked == -infinity)
    throw std::invalid_argument("the alpha of a union of balls must be finite");
  if(asked < infinity)
    return asked;
  if(!has_weights && (limit < 0 || limit == infinity))
    throw std::invalid_argument("the points have no radii: give them weights, or ask for an alpha");
  return has_weights ? 0 : limit;
}

// A compensated sum of Ball_measures.
struct Measure_sum
{
  void add(const Ball_measure& term)
  {
    boundary += term.boundary;
    volume += term.volume;
  }

  void add(const Measure_sum& other)
  {
    boundary += other.boundary;
    volume += other.volume;
  }

  // Terms of both signs may leave a rounding error below 0.
  Ball_measure value() const { return {(std::max)(0., boundary.value()), (std::max)(0., volume.value())}; }

  Compensated_sum boundary, volume;
};

// Angles and intersections among the balls of a table. These formulas add no error to speak of to that of
// Ball_terms: the two arguments of each atan2 are accurate beside the larger of them.
class Ball_geometry : public Ball_terms
{
public:
  // The chord that a third ball k cuts from the circle in which spheres i and j meet.
  struct Chord
  {
    double half_length; // from the plane of the centres to either point on all three spheres
    double distance;    // from the circle's centre, positive if that is outside the cell of k

    double half_angle() const { return std::atan2(half_length, distance); }
  };

  using Ball_terms::Ball_terms;

  // The angle between two vectors of length 1.
  static double angle(const Vector& a, const Vector& b)
  {
    return std::atan2(length(cross_product(a, b)), a * b);
  }

  Chord chord(Index i, Index j, Index k, double half_length) const
  {
    return {half_length, chord_distance(i, j, k, half_length)};
  }

  // On sphere i, the angle by which the boundary of the caps of j and k turns where their circles cross.
  double corner(Index i, Index j, Index k, const Chord& on_j, const Chord& on_k) const
  {
    // Dividing by the size of each circle keeps the products of tiny ones from underflowing.
    const double l = on_j.half_length, unit_j = 1 / larger(l, std::abs(on_j.distance)),
                 unit_k = 1 / larger(l, std::abs(on_k.distance));
    return std::atan2((l * unit_j) * (radius(i) * unit_k) * plane(i, j, k).sine,
                      (l * unit_j) * (l * unit_k) * (direction(i, j) * direction(i, k)) -
                          (on_j.distance * unit_j) * (on_k.distance * unit_k));
  }

  // The normals of a cell's facets, of length 1. Either all point inwards, or all outwards.
  std::array<Vector, 4> facet_normals(const Index* cell) const
  {
    const int d = dimension();
    std::array<Vector, 4> normals = {NULL_VECTOR, NULL_VECTOR, NULL_VECTOR, NULL_VECTOR};
    for(int i = 0; i <= d; ++i) {
      const Index a = cell[(i + 1) % (d + 1)], b = cell[(i + 2) % (d + 1)];
      normals[i] = d == 2 ? cross_product(direction(a, b), Vector(0, 0, 1))
                          : plane(a, b, cell[(i + 3) % 4]).normal * (i % 2 == 0 ? 1. : -1.);
    }
    return normals;
  }

  // The angle inside a cell between the facets with these normals.
  static double dihedral_angle(const Vector& a, const Vector& b) { return angle(a, -b); }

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
    const double l = meeting_radius<2>(balls);
    if(l == 0)
      return triple_through_one_point(balls);
    Ball_measure sum;
    for(int n = 0; n < 3; ++n) {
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
  // The intersection of three balls whose spheres have just one point p in common. The digons have no corners
  // then, but the intersection need not be small.
  //
  // Let f_i(x) be the power of x from ball i, which is at most 0 in that ball. The point p lies in the plane
  // of the centres, and with its barycentric coordinates b_i, the sum of the b_i f_i(x) is |x - p|^2. Hence:
  // - If no b_i is negative, p alone lies in all three balls.
  // - If only b_k is, ball k holds all that the other two share, so the intersection is their lens.
  // - If b_j and b_k are, those two balls cover ball i, so it is the two lenses of i less that ball.
  Ball_measure triple_through_one_point(const Index* balls) const
  {
    const Index negative = negative_coordinates(balls);
    Ball_measure sum;
    for(int n = 0; n < 3; ++n) {
      const std::array<Index, 2> others = {balls[(n + 1) % 3], balls[(n + 2) % 3]};
      if(((negative >> n) & 1U) != 0)
        sum.add(lens(others.data()), 1);
      else if(count_bits(negative) == 2)
        sum.add(ball(balls[n]), -1);
    }
    return sum;
  }
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_BALL_GEOMETRY_H

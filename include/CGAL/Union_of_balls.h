// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_UNION_OF_BALLS_H
#define CGAL_UNION_OF_BALLS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Share_measurer.h>
#include <CGAL/Alpha_complex_d/internal/shapes/find_voids.h>

#include <stdexcept>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// The space-filling diagram of weighted points in 2D or 3D: the union of the balls whose squared radii are
/// the weights, measured by inclusion and exclusion over the alpha complex at 0.
///
/// In 3D a body has a `volume`, and its surface an `area`. In 2D it has an `area`, which `volume` gives too,
/// and a `perimeter`. A ball's share is its part of its power cell, so hidden points and duplicates have
/// none.
///
/// Which terms enter is decided exactly. The terms hold roots and angles, and are rounded: the totals have a
/// relative error below 10<sup>-9</sup>, also for nearly equal, nearly touching and nearly cospherical balls.
/// A share is as accurate beside its whole ball, and a void beside itself and the balls that line it.
class Union_of_balls
{
public:
  /// A bounded component of the complement of the union.
  struct Void
  {
    std::vector<Alpha_complex_d::Vertex_index> balls; ///< those that line it, ascending
    double area;                                      ///< of its wall in 3D, and of the empty space in 2D
    double volume;                                    ///< of the empty space; in 2D, its area
    double perimeter;                                 ///< the length of its wall in 2D, and 0 in 3D
  };

  /// measures the union. `np` may give a `visitor`, a model of `ProgressVisitor`.
  /// \exception std::invalid_argument unless the points are in 2D or 3D and `complex` reaches 0 in all dimensions
  /// \exception std::overflow_error if lengths are so large, or so small, that a term leaves the range of `double`
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Union_of_balls(const Alpha_complex_d& complex,
                          const NamedParameters& np = parameters::default_values())
      : m_complex(complex)
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    const int d = complex.ambient_dimension();
    if(complex.number_of_points() > 0)
      Alpha_complexes::internal::require_plane_or_space(d);
    if(data_of(complex).limits.alpha < 0 || complex.dimension_limit() < d)
      throw std::invalid_argument("the complex is cut before alpha 0, or below the dimension of its points");
    for(Alpha_complex_d::Vertex_index v = 0; v < complex.number_of_points(); ++v)
      if(complex.weight(v) > 1e60 || (complex.weight(v) > 0 && complex.weight(v) < 1e-60))
        throw std::overflow_error("a union of balls is measured for radii from 1e-30 to 1e30 only");
    m_shares = Alpha_complexes::internal::Share_measurer(
                   complex, Alpha_complexes::internal::Execution::from<Sequential_tag>(np))
                   .shares;
    Alpha_complexes::internal::Measure_sum sum;
    for(const auto& share : m_shares)
      sum.add(share);
    m_total = sum.value();
  }

  /// returns the area of the union's boundary in 3D, the walls of voids included, and that of the union in
  /// 2D.
  double area() const { return m_total.named(dimension()).area; }

  /// returns the length of the union's boundary in 2D, the walls of voids included. It is 0 in 3D.
  double perimeter() const { return m_total.named(dimension()).perimeter; }

  /// returns the volume of the union, which in 2D is its area.
  double volume() const { return m_total.volume; }

  /// returns the area of the boundary that lies on ball `v` in 3D, and that of the ball's share in 2D.
  double area(Alpha_complex_d::Vertex_index v) const { return m_shares.at(v).named(dimension()).area; }

  /// returns the length of the boundary that lies on ball `v` in 2D. It is 0 in 3D.
  double perimeter(Alpha_complex_d::Vertex_index v) const
  {
    return m_shares.at(v).named(dimension()).perimeter;
  }

  /// returns the volume of the share of ball `v`, which in 2D is its area.
  double volume(Alpha_complex_d::Vertex_index v) const { return m_shares.at(v).volume; }

  /// computes the voids, the largest first. `np` may give a `visitor`, a model of `ProgressVisitor`.
  /// \exception std::logic_error if the complex has an alpha limit, since voids lie in the cells past it. A limit
  /// of 1e100 or more is as good as none, and keeps the values of slivers from overflowing.
  template <class NamedParameters = parameters::Default_named_parameters>
  std::vector<Void> voids(const NamedParameters& np = parameters::default_values()) const
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    std::vector<Void> result;
    for(auto& found : Alpha_complexes::internal::find_voids(
            m_complex, Alpha_complexes::internal::Execution::from<Sequential_tag>(np))) {
      const auto [area, volume, perimeter] = found.measure.named(dimension());
      result.push_back({std::move(found.balls), area, volume, perimeter});
    }
    return result;
  }

private:
  friend const std::vector<Alpha_complexes::internal::Ball_measure>& shares_of(const Union_of_balls& balls)
  {
    return balls.m_shares;
  }

  int dimension() const { return m_complex.ambient_dimension(); }

  Alpha_complex_d m_complex;
  std::vector<Alpha_complexes::internal::Ball_measure> m_shares;
  Alpha_complexes::internal::Ball_measure m_total;
};

} // namespace CGAL

#endif // CGAL_UNION_OF_BALLS_H

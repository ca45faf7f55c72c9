// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BALL_MEASURES_H
#define CGAL_BALL_MEASURES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Ball_geometry.h>

#include <cstdint>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// A bounded component of the complement of a union of balls. In periodic space it stands for its translates
/// too, and may be a channel.
///
/// \tparam Index the type of the indices of balls
template <class Index>
struct Alpha_void
{
  std::vector<Index> balls;                          ///< those that line it, ascending
  double area;                                       ///< of its wall in 3D, and of the empty space in 2D
  double volume;                                     ///< of the empty space; in 2D, its area
  double perimeter;                                  ///< the length of its wall in 2D, and 0 in 3D
  std::vector<std::vector<std::int64_t>> directions; ///< as in `Alpha_pore`

  /// returns whether it is no channel.
  bool is_closed() const { return directions.empty(); }
};

/// \ingroup PkgAlphaComplexDClasses
/// The measures of a union of balls in 2D or 3D, and of each ball's share of it. It is the base of the
/// classes that compute them in open space, in periodic space and in blocks.
///
/// In 3D a body has a `volume`, and its surface an `area`. In 2D it has an `area`, which `volume` gives too,
/// and a `perimeter`. A ball's share is its part of its power cell, so hidden points and duplicates have
/// none. In periodic space, the measures are those of one cell of the lattice.
///
/// Which terms enter is decided exactly. The terms hold roots and angles, and are rounded: the totals have a
/// relative error below 10<sup>-9</sup>, also for nearly equal, nearly touching and nearly cospherical balls.
/// A share is as accurate beside its whole ball, and a void beside itself and the balls that line it.
class Ball_measures
{
public:
  /// returns the area of the union's boundary in 3D, the walls of voids included, and that of the union in
  /// 2D.
  double area() const { return m_total.named(m_dimension).area; }

  /// returns the length of the union's boundary in 2D, the walls of voids included. It is 0 in 3D.
  double perimeter() const { return m_total.named(m_dimension).perimeter; }

  /// returns the volume of the union, which in 2D is its area.
  double volume() const { return m_total.volume; }

  /// returns the area of the boundary that lies on ball `v` in 3D, and that of the ball's share in 2D.
  double area(std::size_t v) const { return m_shares.at(v).named(m_dimension).area; }

  /// returns the length of the boundary that lies on ball `v` in 2D. It is 0 in 3D.
  double perimeter(std::size_t v) const { return m_shares.at(v).named(m_dimension).perimeter; }

  /// returns the volume of the share of ball `v`, which in 2D is its area.
  double volume(std::size_t v) const { return m_shares.at(v).volume; }

protected:
  /// \cond
  explicit Ball_measures(int dimension) : m_dimension(dimension) {}

  int m_dimension;
  std::vector<Alpha_complexes::internal::Ball_measure> m_shares;
  Alpha_complexes::internal::Ball_measure m_total;
  /// \endcond
};

} // namespace CGAL

#endif // CGAL_BALL_MEASURES_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_TRAJECTORY_3_H
#define CGAL_KINETIC_TRAJECTORY_3_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Framework
/// A motion from `start` to `end` along a Bézier curve. Its numbers are taken as exact.
struct Motion_piece_3
{
  /// the highest degree of a piece
  static constexpr int max_degree = 5;

  double start; ///< the time at the first control point
  double end;   ///< the time at the last
  int degree;   ///< 1 for motion at constant velocity; 0 for a fixed point, whose times may be infinite

  /// `degree + 1` points, which someone else owns
  const std::array<double, 3>* control_points;
};

/// \ingroup PkgKineticAlphaComplex3Framework
/// A continuous, piecewise polynomial path. The point exists from the first time to the last.
///
/// Pieces are given by Bézier control points, because then they join exactly although all numbers are
/// doubles. Each function throws `std::invalid_argument` unless its numbers are finite and time increases.
///
/// \cgalModels{KineticTrajectory}
class Trajectory_3
{
public:
  /// a position
  using Point = std::array<double, 3>;

  /// starts at `position` at `time`.
  Trajectory_3(double time, const Point& position) : m_times(1, time), m_first(1, 0), m_points(1, position)
  {
    check(time, m_points);
  }

  /// moves on at constant velocity, to be at `position` at `time`.
  Trajectory_3& line_to(double time, const Point& position) & { return curve_to(time, {position}); }

  /// moves on along the Bézier curve from the last position through `control_points`, the last of which is
  /// reached at `time`. Their number is the degree, from 1 to `Motion_piece_3::max_degree`.
  Trajectory_3& curve_to(double time, const std::vector<Point>& control_points) &
  {
    check(time, control_points);
    if(!(time > m_times.back()))
      throw std::invalid_argument("the times of a trajectory must increase");
    if(control_points.empty() || control_points.size() > std::size_t(Motion_piece_3::max_degree))
      throw std::invalid_argument("the degree of a piece must lie between 1 and 5");
    m_points.insert(m_points.end(), control_points.begin(), control_points.end());
    m_times.push_back(time);
    m_first.push_back(m_points.size() - 1);
    return *this;
  }

  /// returns the first time.
  double start_time() const { return m_times.front(); }

  /// returns the position at the first time.
  const Point& start_position() const& { return m_points.front(); }

  /// returns the last time.
  double end_time() const { return m_times.back(); }

  /// returns the position at the last time.
  const Point& end_position() const& { return m_points.back(); }

  /// returns the number of pieces.
  std::size_t number_of_pieces() const { return m_times.size() - 1; }

  /// returns piece `i`, which is valid until the trajectory changes or is destroyed.
  Motion_piece_3 piece(std::size_t i) const
  {
    return {m_times.at(i), m_times.at(i + 1), static_cast<int>(m_first[i + 1] - m_first[i]),
            &m_points[m_first[i]]};
  }

#ifndef DOXYGEN_RUNNING
  // A temporary returns copies, so that nothing dangles.
  Point start_position() const&&
  {
    return start_position();
  }
  Point end_position() const&&
  {
    return end_position();
  }
  Trajectory_3 line_to(double time, const Point& position) &&
  {
    return std::move(line_to(time, position));
  }
  Trajectory_3 curve_to(double time, const std::vector<Point>& control_points) &&
  {
    return std::move(curve_to(time, control_points));
  }
#endif

private:
  static void check(double time, const std::vector<Point>& points)
  {
    bool is_finite = std::isfinite(time);
    for(const Point& p : points)
      is_finite = is_finite && std::isfinite(p[0]) && std::isfinite(p[1]) && std::isfinite(p[2]);
    if(!is_finite)
      throw std::invalid_argument("a time or a position is not finite");
  }

  std::vector<double> m_times;
  std::vector<std::size_t> m_first; // the control point at each time
  std::vector<Point> m_points;
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_TRAJECTORY_3_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_MOVING_POINTS_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_MOVING_POINTS_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/common.h>

#include <CGAL/Interval_nt.h>

#include <algorithm>
#include <map>
#include <stdexcept>
#include <vector>

namespace CGAL::Kinetic::internal {

// A copy of the trajectories, the piece that each is on, and the times at which that changes.
// Those that last to the end are at rest from then on, so that there are signs just after the end too.
class Moving_points
{
public:
  struct Turn
  {
    std::vector<Index> bent, removed, inserted;
  };

  template <class TrajectoryRange>
  explicit Moving_points(const TrajectoryRange& trajectories)
  {
    std::vector<Trajectory_3> copies;
    for(const auto& trajectory : trajectories) {
      Trajectory_3& copy = copies.emplace_back(trajectory.start_time(), trajectory.start_position());
      for(std::size_t i = 0; i < trajectory.number_of_pieces(); ++i) {
        const Motion_piece_3 piece = trajectory.piece(i);
        if(piece.start != copy.end_time() || piece.control_points[0] != copy.end_position())
          throw std::invalid_argument("the pieces of a trajectory must join");
        copy.curve_to(piece.end, {piece.control_points + 1, piece.control_points + piece.degree + 1});
      }
    }
    if(copies.size() >= Index(1) << 31U)
      throw std::length_error("there are more than 2^31 trajectories");
    schedule(copies);
    store(copies);
  }

  Index size() const { return static_cast<Index>(m_current.size()); }
  const std::map<double, Turn>& turns() const { return m_turns; }

  // Null while the point is absent.
  const Motion_piece_3* piece(Index v) const { return m_current[v]; }

  // Turns are applied in their order.
  void apply(const Turn& turn)
  {
    m_replaced.clear();
    for(const std::vector<Index>* list : {&turn.bent, &turn.inserted, &turn.removed})
      for(const Index v : *list)
        m_replaced.emplace_back(
            v, std::exchange(m_current[v], list == &turn.removed ? nullptr : &m_pieces[m_next++]));
  }

  void revert_last(const Turn& turn)
  {
    for(const auto& [v, piece] : m_replaced)
      m_current[v] = piece;
    m_next -= turn.bent.size() + turn.inserted.size();
  }

  // Encloses the dot product of v's position with `direction`, at a time within the given bounds.
  Interval_nt<> project(Index v, const std::array<double, 3>& direction, std::pair<double, double> time) const
  {
    using Interval = Interval_nt<>;
    const Motion_piece_3& p = *m_current[v];
    std::array<Interval, Motion_piece_3::max_degree + 1> x;
    for(int i = 0; i <= p.degree; ++i)
      x[i] = Interval(p.control_points[i][0]) * direction[0] +
             Interval(p.control_points[i][1]) * direction[1] +
             Interval(p.control_points[i][2]) * direction[2];
    const Interval s = (Interval(time) - p.start) / (Interval(p.end) - p.start);
    for(int level = p.degree; level > 0; --level)
      for(int i = 0; i < level; ++i)
        x[i] += s * (x[i + 1] - x[i]);
    return x[0];
  }

private:
  // A point without a piece is gone just after the time at which it appears, and so is never there.
  void schedule(std::vector<Trajectory_3>& trajectories)
  {
    double end = -infinity;
    for(const Trajectory_3& trajectory : trajectories)
      end = (std::max)(end, trajectory.end_time());
    for(Index v = 0; v < trajectories.size(); ++v) {
      Trajectory_3& trajectory = trajectories[v];
      if(trajectory.end_time() == end)
        trajectory.line_to(end + (std::max)(1., std::abs(end) / 1024), trajectory.end_position());
      else if(trajectory.number_of_pieces() > 0)
        m_turns[trajectory.end_time()].removed.push_back(v);
      for(std::size_t i = 0; i < trajectory.number_of_pieces(); ++i) {
        Turn& turn = m_turns[trajectory.piece(i).start];
        (i == 0 ? turn.inserted : turn.bent).push_back(v);
      }
    }
  }

  // Pieces are stored in the order in which they come into use, so that the current ones are close in memory.
  void store(const std::vector<Trajectory_3>& trajectories)
  {
    std::vector<std::size_t> used(trajectories.size(), 0);
    for(const auto& [time, turn] : m_turns)
      for(const std::vector<Index>* list : {&turn.bent, &turn.inserted})
        for(const Index v : *list) {
          const Motion_piece_3& piece = m_pieces.emplace_back(trajectories[v].piece(used[v]++));
          m_control_points.insert(m_control_points.end(), piece.control_points,
                                  piece.control_points + piece.degree + 1);
        }
    const Trajectory_3::Point* next = m_control_points.data();
    for(Motion_piece_3& piece : m_pieces)
      piece.control_points = std::exchange(next, next + piece.degree + 1);
    m_current.assign(trajectories.size(), nullptr);
  }

  std::vector<Motion_piece_3> m_pieces;
  std::vector<Trajectory_3::Point> m_control_points;
  std::map<double, Turn> m_turns;
  std::vector<const Motion_piece_3*> m_current;
  std::vector<std::pair<Index, const Motion_piece_3*>> m_replaced; // by the last turn
  std::size_t m_next = 0;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_MOVING_POINTS_H

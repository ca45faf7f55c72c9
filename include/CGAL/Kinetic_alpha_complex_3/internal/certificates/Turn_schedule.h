// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_TURN_SCHEDULE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_TURN_SCHEDULE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

#include <algorithm>
#include <map>
#include <vector>

namespace CGAL::Kinetic::internal {

// A priority queue of points, by their next *turn*: the time at which one appears, starts a piece or ends.
class Turn_schedule
{
public:
  bool empty() const { return m_turns.empty(); }
  double next_time() const { return m_turns.begin()->first; }

  void set(Index v, double time)
  {
    if(v >= m_times.size())
      m_times.resize(std::size_t(v) + 1, infinity);
    if(m_times[v] == time)
      return;
    cancel(v);
    Turn& turn = m_turns[m_times[v] = time];
    turn.points.push_back(v);
    if(turn.points.size() > 2 * ++turn.count + 8)
      tidy(turn, time);
  }

  void cancel(Index v)
  {
    const double time = std::exchange(m_times[v], infinity);
    if(time < infinity && --m_turns[time].count == 0)
      m_turns.erase(time);
  }

  // Removes the next turn, and returns its points, ascending.
  std::vector<Index> pop()
  {
    auto node = m_turns.extract(m_turns.begin());
    tidy(node.mapped(), node.key());
    for(const Index v : node.mapped().points)
      m_times[v] = infinity;
    return std::move(node.mapped().points);
  }

private:
  struct Turn
  {
    std::vector<Index> points; // with those that have moved to another time
    std::size_t count = 0;     // without them
  };

  void tidy(Turn& turn, double time) const
  {
    std::vector<Index>& points = turn.points;
    points.erase(std::remove_if(points.begin(), points.end(), [&](Index v) { return m_times[v] != time; }),
                 points.end());
    sort_distinct(points);
  }

  std::map<double, Turn> m_turns;
  std::vector<double> m_times; // by point; infinite for none
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_TURN_SCHEDULE_H

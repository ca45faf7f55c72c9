// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_TIMELINE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_TIMELINE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/certificates/Moving_points.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Forecaster.h>

#include <cmath>
#include <vector>

namespace CGAL::Kinetic::internal {

// The clock of a simulation: advances the present time through the events of a queue and the *turns*, at
// which points appear, start a new piece or disappear. A *moment* is all that happens at one exact time.
template <class Certificate, class Event, class Kernel, template <class, class, class> class Queue>
class Timeline : public Forecaster<Certificate, Kernel>
{
public:
  using Time = typename Kernel::Time;

  struct Less
  {
    bool operator()(const Time& a, const Time& b) const { return kernel.compare(a, b) == SMALLER; }
    Kernel kernel;
  };

  using Event_key = typename Queue<Time, Event, Less>::Key;
  using Forecaster<Certificate, Kernel>::kernel;
  using Forecaster<Certificate, Kernel>::now;

  Timeline(Time time, const Optimizations& optimizations)
      : Forecaster<Certificate, Kernel>(std::move(time), optimizations), queue(Less())
  {}

  bool has_event_by(double time) const
  {
    if(points.has_turn() && points.next_turn_time() <= time)
      return true;
    return !queue.empty() &&
           (std::isinf(time) ? time > 0 : kernel.compare(queue.next_time(), Time(time)) != LARGER);
  }

  // Returns the time of the next moment, rounded, or infinity if there is none.
  double next_time() const
  {
    return is_turn_next()  ? points.next_turn_time()
           : queue.empty() ? infinity
                           : kernel.to_double(queue.next_time());
  }

  Present_time present_time() const
  {
    const double nearest = kernel.to_double(now);
    return {nearest,
            kernel.compare(Time(nearest), now) == SMALLER ? std::nextafter(nearest, infinity) : nearest};
  }

  // Advances to the next moment, and replaces `events` by its events. Returns its turn, or null.
  const Moving_points::Turn* advance(std::vector<Event>& events)
  {
    events.clear();
    const bool is_turn = is_turn_next();
    if(is_turn) {
      now = Time(points.next_turn_time());
    } else if(!queue.empty()) {
      now = queue.next_time();
      events.push_back(queue.pop());
    }
    while(!queue.empty() && kernel.compare(queue.next_time(), now) == EQUAL)
      events.push_back(queue.pop());
    if(!is_turn)
      return nullptr;
    const Moving_points::Turn& turn = points.turn();
    if(turn.reuses_pieces)
      this->forget_roots();
    return &turn;
  }

  mutable Queue<Time, Event, Less> queue; // which may put off its sorting
  Moving_points points;

private:
  bool is_turn_next() const
  {
    return points.has_turn() &&
           (queue.empty() || kernel.compare(queue.next_time(), Time(points.next_turn_time())) != SMALLER);
  }
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_TIMELINE_H

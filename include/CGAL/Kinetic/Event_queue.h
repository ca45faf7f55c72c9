// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_EVENT_QUEUE_H
#define CGAL_KINETIC_EVENT_QUEUE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/assertions.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Framework
/// Events in order of time, any of which can be cancelled. It is a binary heap, in which a cancelled event
/// stays until it reaches the top.
///
/// \tparam Less orders times
/// \cgalModels{KineticEventQueue}
template <class Time, class Event, class Less>
class Event_queue
{
public:
  /// names an event while it is in the queue
  using Key = std::uint32_t;

  /// constructs an empty queue.
  explicit Event_queue(const Less& less) : m_later{less} {}

  /// returns whether there is no event.
  bool empty() const { return m_heap.empty(); }

  /// adds an event.
  Key insert(Time time, Event event)
  {
    if(m_free.empty()) {
      m_free.push_back(static_cast<Key>(m_events.size()));
      m_events.emplace_back();
    }
    const Key key = m_free.back();
    m_free.pop_back();
    m_events[key] = std::move(event);
    m_heap.emplace_back(std::move(time), key);
    std::push_heap(m_heap.begin(), m_heap.end(), m_later);
    return key;
  }

  /// removes an event.
  void erase(Key key)
  {
    m_events[key].reset();
    while(!empty() && !m_events[m_heap[0].second]) {
      std::pop_heap(m_heap.begin(), m_heap.end(), m_later);
      m_free.push_back(m_heap.back().second);
      m_heap.pop_back();
    }
  }

  /// returns the time of the first event.
  const Time& next_time() const
  {
    CGAL_precondition(!empty());
    return m_heap[0].first;
  }

  /// removes and returns the first event.
  Event pop()
  {
    CGAL_precondition(!empty());
    Event event = std::move(*m_events[m_heap[0].second]);
    erase(m_heap[0].second);
    return event;
  }

private:
  using Entry = std::pair<Time, Key>;

  struct Later
  {
    bool operator()(const Entry& a, const Entry& b) const { return less(b.first, a.first); }
    Less less;
  };

  Later m_later;
  std::vector<Entry> m_heap;
  std::vector<std::optional<Event>> m_events;
  std::vector<Key> m_free;
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_EVENT_QUEUE_H

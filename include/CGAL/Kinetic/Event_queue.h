// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_EVENT_QUEUE_H
#define CGAL_KINETIC_EVENT_QUEUE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Free_list.h>
#include <CGAL/assertions.h>

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Framework
/// Events in order of time, any of which can be cancelled. It is a binary heap whose events know their
/// places.
///
/// \tparam Time any movable type
/// \tparam Event any movable type
/// \tparam Less a strict weak order on `Time`
template <class Time, class Event, class Less>
class Event_queue
{
public:
  /// names an event while it is in the queue
  using Key = std::uint32_t;

  /// constructs an empty queue.
  explicit Event_queue(const Less& less) : m_less(less) {}

  /// returns whether there is no event.
  bool empty() const { return m_heap.empty(); }

  /// adds an event.
  Key insert(Time time, Event event)
  {
    const Key key = m_free.take_from(m_slots);
    m_slots[key].event.emplace(std::move(event));
    m_heap.push_back({std::move(time), key});
    settle(std::move(m_heap.back()), m_heap.size() - 1);
    return key;
  }

  /// removes an event.
  void erase(Key key)
  {
    const std::size_t hole = m_slots[key].place;
    m_slots[key].event.reset();
    m_free.put(key);
    Entry last = std::move(m_heap.back());
    m_heap.pop_back();
    if(hole < m_heap.size())
      settle(std::move(last), hole);
  }

  /// returns the time of the first event.
  const Time& next_time() const
  {
    CGAL_precondition(!empty());
    return m_heap[0].time;
  }

  /// removes and returns the first event.
  Event pop()
  {
    CGAL_precondition(!empty());
    Event event = std::move(*m_slots[m_heap[0].key].event);
    erase(m_heap[0].key);
    return event;
  }

private:
  struct Entry
  {
    Time time;
    Key key;
  };

  struct Slot
  {
    std::optional<Event> event;
    Key place = 0;
  };

  void put(Entry&& entry, std::size_t place)
  {
    m_slots[entry.key].place = static_cast<Key>(place);
    m_heap[place] = std::move(entry);
  }

  // Moves a hole down to a leaf, and then up to where the entry belongs.
  void settle(Entry entry, std::size_t hole)
  {
    for(std::size_t child = 2 * hole + 1; child < m_heap.size(); hole = child, child = 2 * hole + 1) {
      child += std::size_t(child + 1 < m_heap.size() && m_less(m_heap[child + 1].time, m_heap[child].time));
      put(std::move(m_heap[child]), hole);
    }
    for(; hole > 0 && m_less(entry.time, m_heap[(hole - 1) / 2].time); hole = (hole - 1) / 2)
      put(std::move(m_heap[(hole - 1) / 2]), hole);
    put(std::move(entry), hole);
  }

  Less m_less;
  std::vector<Entry> m_heap;
  std::vector<Slot> m_slots;
  internal::Free_list<Key> m_free;
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_EVENT_QUEUE_H

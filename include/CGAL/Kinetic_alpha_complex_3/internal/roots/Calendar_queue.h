// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_CALENDAR_QUEUE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_CALENDAR_QUEUE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Event_queue.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/common.h>

#include <optional>
#include <vector>

namespace CGAL::Kinetic::internal {

// A KineticEventQueue that orders only the events that are nearly due, as half of all are cancelled before.
// The others wait in unsorted buckets, by the lower ends of their times' intervals. When the buckets run out,
// the events beyond the last one are dealt into new ones.
template <class Time, class Event, class Less>
class Calendar_queue
{
public:
  using Key = Index;

  explicit Calendar_queue(const Less& less) : m_front(less) {}

  bool empty() const { return m_size == 0; }

  Key insert(Time time, Event event)
  {
    if(m_free.empty()) {
      m_free.push_back(static_cast<Key>(m_slots.size()));
      m_slots.emplace_back();
    }
    const Key key = m_free.back();
    m_free.pop_back();
    ++m_size;
    const std::size_t bucket = bucket_of(time.interval().first);
    m_slots[key].event = event;
    if(bucket < m_next) {
      m_slots[key].front_key = m_front.insert(std::move(time), key);
    } else {
      m_slots[key].time.emplace(std::move(time));
      m_buckets[bucket].push_back(key);
    }
    return key;
  }

  // The key of an event in a bucket is free again once that is emptied.
  void erase(Key key)
  {
    --m_size;
    if(m_slots[key].time) {
      m_slots[key].time.reset();
      if(m_slots.size() - m_free.size() > 4 * m_size + 4096)
        for(std::size_t bucket = m_next; bucket <= m_count; ++bucket)
          drop_cancelled(m_buckets[bucket]);
    } else {
      m_front.erase(m_slots[key].front_key);
      m_free.push_back(key);
    }
  }

  const Time& next_time()
  {
    while(m_front.empty() || bucket_of(m_front.next_time().interval().second) >= m_next) {
      if(m_next < m_count)
        bring_forward(m_buckets[m_next++]);
      else if(!deal())
        break;
    }
    return m_front.next_time();
  }

  Event pop()
  {
    next_time();
    --m_size;
    return m_slots[m_free.emplace_back(m_front.pop())].event;
  }

private:
  struct Slot
  {
    std::optional<Time> time; // while the event is in a bucket
    Event event;
    Key front_key;
  };

  // Monotone in the time. Number `m_count` is for what lies beyond the calendar.
  std::size_t bucket_of(double time) const
  {
    if(time > m_last)
      return m_count;
    const double place = (time - m_first) * m_scale;
    return place > 0 ? static_cast<Index>((std::min)(place, double(m_count - 1))) : 0;
  }

  void drop_cancelled(std::vector<Key>& keys)
  {
    std::size_t kept = 0;
    for(const Key key : keys)
      if(m_slots[key].time)
        keys[kept++] = key;
      else
        m_free.push_back(key);
    keys.resize(kept);
  }

  void bring_forward(std::vector<Key>& keys)
  {
    for(const Key key : m_buckets[m_next])
      if(m_next < m_count)
        Alpha_complexes::internal::prefetch(&m_slots[key]);
      else
        break;
    drop_cancelled(keys);
    for(const Key key : keys) {
      m_slots[key].front_key = m_front.insert(std::move(*m_slots[key].time), key);
      m_slots[key].time.reset();
    }
    keys.clear();
  }

  // Returns whether there was anything to deal.
  CGAL_ALPHA_COMPLEX_COLD bool deal()
  {
    drop_cancelled(m_buckets[m_count]);
    if(m_buckets[m_count].empty())
      return false;
    const std::vector<Key> keys = std::exchange(m_buckets[m_count], {});
    m_first = infinity;
    for(const Key key : keys) {
      m_first = (std::min)(m_first, m_slots[key].time->interval().first);
      m_last = (std::max)(m_last, m_slots[key].time->interval().first);
    }
    m_next = 0;
    m_count = keys.size() / 4 + 1;
    m_scale = m_last > m_first ? double(m_count) / (m_last - m_first) : 0;
    m_buckets.resize((std::max)(m_buckets.size(), m_count + 1));
    for(const Key key : keys)
      m_buckets[bucket_of(m_slots[key].time->interval().first)].push_back(key);
    return true;
  }

  Event_queue<Time, Key, Less> m_front; // has all events of the buckets before `m_next`
  std::vector<Slot> m_slots;
  std::vector<Key> m_free;
  std::vector<std::vector<Key>> m_buckets = std::vector<std::vector<Key>>(1);
  std::size_t m_size = 0, m_next = 0, m_count = 0;
  double m_first = 0, m_last = -infinity, m_scale = 0;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_CALENDAR_QUEUE_H

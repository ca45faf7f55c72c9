// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_CALENDAR_QUEUE_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_CALENDAR_QUEUE_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Event_queue.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Free_list.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

#include <vector>

namespace CGAL::Kinetic::internal {

// Prefetches what comparing a time reads. This default does nothing; a root kernel may overload it, by ADL.
template <class Time>
void prefetch_time(const Time& /*time*/)
{}

// A calendar queue: a KineticEventQueue that sorts only the events that are nearly due, as half of all are
// cancelled before. The others wait in unsorted buckets, by the lower ends of their times' intervals. When
// the buckets run out, the events beyond the last one are dealt into new ones.
//
// A cancelled event stays in its bucket, so that cancelling touches one word. Its time is never compared.
template <class Time, class Event, class Less>
class Calendar_queue
{
public:
  using Key = Index;

  explicit Calendar_queue(const Less& less) : m_front(less) {}

  bool empty() const { return m_size == 0; }

  Key insert(Time time, Event event)
  {
    const Key key = m_free.take_from(m_places);
    ++m_size;
    const std::size_t bucket = bucket_of(time.interval().first);
    if(bucket < m_next) {
      m_places[key] = m_front.insert(std::move(time), {event, key});
    } else {
      m_places[key] = waiting;
      m_buckets[bucket].push_back({std::move(time), event, key});
    }
    return key;
  }

  void erase(Key key)
  {
    --m_size;
    if(const Key place = std::exchange(m_places[key], cancelled); place != waiting) {
      m_front.erase(place);
      m_free.put(key);
    } else if(m_places.size() - m_free.size() > 4 * m_size + 4096) {
      for(std::size_t bucket = m_next; bucket <= m_count; ++bucket)
        drop_cancelled(m_buckets[bucket]);
    }
  }

  const Time& next_time()
  {
    while(m_front.empty() || bucket_of(m_front.next_time().interval().second) >= m_next) {
      if(m_next < m_count)
        bring_forward();
      else if(!deal())
        break;
    }
    return m_front.next_time();
  }

  Event pop()
  {
    next_time();
    --m_size;
    const auto [event, key] = m_front.pop();
    m_free.put(key);
    return event;
  }

  std::vector<Event> nearly_due; // those that have left their buckets since the owner last cleared this

private:
  static constexpr Key waiting = no_index, cancelled = no_index - 1;
  static constexpr std::size_t bucket_size = 16; // when they are dealt

  struct Entry
  {
    Time time;
    Event event;
    Key key;
  };

  // Returns the bucket of a time, monotonically. Bucket `m_count` takes what lies beyond the calendar.
  std::size_t bucket_of(double time) const
  {
    if(time > m_last)
      return m_count;
    const double place = (time - m_first) * m_scale;
    return place > 0 ? static_cast<Index>((std::min)(place, double(m_count - 1))) : 0;
  }

  void drop_cancelled(std::vector<Entry>& entries)
  {
    const auto is_gone = [this](const Entry& entry) {
      if(m_places[entry.key] == cancelled)
        m_free.put(entry.key);
      return m_places[entry.key] == cancelled;
    };
    entries.erase(std::remove_if(entries.begin(), entries.end(), is_gone), entries.end());
  }

  CGAL_ALPHA_COMPLEX_COLD void bring_forward()
  {
    std::vector<Entry>& entries = m_buckets[m_next++];
    for(std::size_t i = 0; m_next < m_count && i < m_buckets[m_next].size(); ++i) {
      prefetch_time(m_buckets[m_next][i].time);
      prefetch_lines(&m_places[m_buckets[m_next][i].key]);
    }
    if(m_next + 1 < m_count)
      prefetch_lines<bucket_size>(m_buckets[m_next + 1].data());
    for(Entry& entry : entries)
      if(m_places[entry.key] == cancelled)
        m_free.put(entry.key);
      else
        m_places[entry.key] =
            m_front.insert(std::move(entry.time), {nearly_due.emplace_back(entry.event), entry.key});
    entries.clear();
    if(entries.capacity() > 4 * bucket_size)
      entries.shrink_to_fit();
  }

  // Distributes the events beyond the calendar into new buckets. Returns whether there were any.
  CGAL_ALPHA_COMPLEX_COLD bool deal()
  {
    drop_cancelled(m_buckets[m_count]);
    if(m_buckets[m_count].empty())
      return false;
    std::vector<Entry> entries = std::exchange(m_buckets[m_count], {});
    m_first = infinity;
    for(const Entry& entry : entries) {
      m_first = (std::min)(m_first, entry.time.interval().first);
      m_last = (std::max)(m_last, entry.time.interval().first);
    }
    m_next = 0;
    m_count = entries.size() / bucket_size + 1;
    m_scale = m_last > m_first ? double(m_count) / (m_last - m_first) : 0;
    m_buckets.resize(m_count + 1);
    for(std::size_t bucket = 0; bucket < m_count; ++bucket)
      m_buckets[bucket].reserve(2 * bucket_size);
    for(Entry& entry : entries)
      m_buckets[bucket_of(entry.time.interval().first)].push_back(std::move(entry));
    return true;
  }

  Event_queue<Time, std::pair<Event, Key>, Less> m_front; // has all events of the buckets before `m_next`
  std::vector<Key> m_places; // by key: the key in `m_front`, or `waiting`, or `cancelled`
  Free_list<Key> m_free;
  std::vector<std::vector<Entry>> m_buckets = std::vector<std::vector<Entry>>(1);
  std::size_t m_size = 0, m_next = 0, m_count = 0;
  double m_first = 0, m_last = -infinity, m_scale = 0;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_CALENDAR_QUEUE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_SIMULATOR_H
#define CGAL_KINETIC_SIMULATOR_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Event_queue.h>
#include <CGAL/Kinetic/Filtered_root_kernel.h>
#include <CGAL/Kinetic/Optimizations.h>
#include <CGAL/Kinetic/Statistics.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Root_cache.h>

#include <optional>
#include <vector>

namespace CGAL::Kinetic {

/// \ingroup PkgKineticAlphaComplex3Framework
/// Keeps the time and the events of a kinetic structure, and tells the fate of its certificates.
///
/// A structure is always the one just after the current time, so every sign is taken there. The simulator
/// hands over all events of one time together, and leaves it to the structure to repair itself.
///
/// \tparam Certificate a model of `KineticCertificate`
/// \tparam Event any movable type
/// \tparam RootKernel a template whose instances model `KineticRootKernel`
/// \tparam Queue a template whose instances model `KineticEventQueue`
/// \cgalModels{KineticSimulator}
template <class Certificate, class Event, template <class> class RootKernel = Filtered_root_kernel,
          template <class, class, class> class Queue = Event_queue>
class Simulator
{
public:
  /// the root kernel
  using Root_kernel = RootKernel<Certificate>;

  /// an exact time
  using Time = typename Root_kernel::Time;

private:
  struct Less
  {
    bool operator()(const Time& a, const Time& b) const { return kernel.compare(a, b) == SMALLER; }
    Root_kernel kernel;
  };

public:
  /// names a scheduled event
  using Event_key = typename Queue<Time, Event, Less>::Key;

  /// The sign of a certificate.
  struct Present
  {
    Sign sign;        ///< just after the current time; zero if the certificate vanishes up to its next bend
    bool is_zero_now; ///< whether it vanishes at the current time itself
  };

  /// The sign of a certificate, and its future up to its next bend.
  struct Forecast
  {
    Sign sign;                        ///< as in `Present`
    std::optional<Time> next_root;    ///< when it vanishes next
    std::optional<Time> failure_time; ///< when it changes its sign next
  };

  /// starts at `time`.
  explicit Simulator(Time time, const Optimizations& optimizations = {})
      : m_now(std::move(time)), m_optimizations(optimizations), m_queue(Less())
  {}

  /// returns the root kernel.
  const Root_kernel& root_kernel() const { return m_kernel; }

  /// returns the current time.
  const Time& current_time() const { return m_now; }

  /// returns the counts of certificates, to which a structure adds its events.
  Statistics& statistics() { return m_statistics; }

  /// returns the sign of `certificate`, whose window must hold the current time.
  Present sign_after_now(const Certificate& certificate)
  {
    const internal::Default_arithmetic arithmetic;
    const typename Root_kernel::Function f(certificate);
    Sign sign = m_kernel.certain_sign_at(f, m_now);
    if(sign == ZERO && m_optimizations.descartes_filter)
      sign = m_kernel.descartes_filter(f, m_now);
    if(sign != ZERO)
      return {sign, false};
    const Profile& profile = solve(certificate, f, nullptr);
    Present present{profile.first_sign, profile.first_sign == ZERO};
    if(profile.is_zero_at_start &&
       m_kernel.compare(Time(internal::Window(certificate).start), m_now) == EQUAL)
      present.is_zero_now = true;
    for(const auto& root : profile.roots) {
      const Comparison_result order = m_kernel.compare(root.time, m_now);
      if(order == LARGER)
        break;
      present = {root.sign_after, order == EQUAL};
    }
    return present;
  }

  /// returns the sign and the future of `certificate`, whose window must hold the current time.
  Forecast forecast(const Certificate& certificate)
  {
    const internal::Default_arithmetic arithmetic;
    ++m_statistics.certificates;
    const typename Root_kernel::Function f(certificate);
    if(const Sign sign = m_optimizations.descartes_filter ? m_kernel.descartes_filter(f, m_now) : ZERO;
       sign != ZERO) {
      ++m_statistics.filtered_certificates;
      return {sign, {}, {}};
    }
    const Profile& profile = solve(certificate, f, &m_statistics.cache_hits);
    Forecast result{profile.first_sign, {}, {}};
    for(const auto& root : profile.roots) {
      if(!result.next_root && m_kernel.compare(root.time, m_now) != LARGER) {
        result.sign = root.sign_after;
        continue;
      }
      if(!result.next_root)
        result.next_root = root.time;
      if(root.sign_after != result.sign) {
        result.failure_time = root.time;
        break;
      }
    }
    return result;
  }

  /// schedules `event` at `time`, which must not lie in the past.
  Event_key schedule(Time time, Event event)
  {
    const internal::Default_arithmetic arithmetic;
    return m_queue.insert(std::move(time), std::move(event));
  }

  /// cancels an event that has not happened yet.
  void cancel(Event_key key)
  {
    const internal::Default_arithmetic arithmetic;
    m_queue.erase(key);
  }

  /// returns whether an event is scheduled at `time`, which may be infinite, or before.
  bool has_event_by(double time) const
  {
    const internal::Default_arithmetic arithmetic;
    return !m_queue.empty() &&
           (std::isinf(time) ? time > 0 : m_kernel.compare(m_queue.next_time(), Time(time)) != LARGER);
  }

  /// moves to the time of the next event, and replaces `events` by all events of that time.
  void advance(std::vector<Event>& events)
  {
    const internal::Default_arithmetic arithmetic;
    events.clear();
    if(!m_queue.empty())
      m_now = m_queue.next_time();
    while(!m_queue.empty() && m_kernel.compare(m_queue.next_time(), m_now) == EQUAL)
      events.push_back(m_queue.pop());
  }

private:
  using Profile = Sign_profile<Time>;

  // The result is valid until the next call.
  const Profile& solve(const Certificate& certificate, const typename Root_kernel::Function& f,
                       std::size_t* hits)
  {
    if(!m_optimizations.root_cache)
      return m_last_profile = m_kernel.solve(f);
    const Profile* known = m_cache.find(certificate);
    if(known != nullptr && hits != nullptr)
      ++*hits;
    return known != nullptr ? *known : m_cache.insert(certificate, m_kernel.solve(f));
  }

  Root_kernel m_kernel;
  Time m_now;
  Optimizations m_optimizations;
  Statistics m_statistics;
  Queue<Time, Event, Less> m_queue;
  internal::Root_cache<Certificate, Profile> m_cache;
  Profile m_last_profile;
};

} // namespace CGAL::Kinetic

#endif // CGAL_KINETIC_SIMULATOR_H

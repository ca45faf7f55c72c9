// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_FORECASTER_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_FORECASTER_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Optimizations.h>
#include <CGAL/Kinetic/Sign_profile.h>
#include <CGAL/Kinetic/Statistics.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/Window.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Root_cache.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/roots/Root_shortcuts.h>

#include <functional>
#include <optional>

namespace CGAL::Kinetic::internal {

// Finds the sign of a certificate just after the present time, and its next root. It tries the Descartes
// filter and the root cache before the root kernel. A certificate's window must hold the present time.
template <class Certificate, class Kernel>
class Forecaster
{
  using Shortcuts = Root_shortcuts<Kernel>;
  using Function = typename Kernel::Function;

public:
  using Time = typename Kernel::Time;

  struct Present
  {
    Sign sign; // zero if the certificate vanishes on its whole window
    bool is_zero_now;
  };

  struct Outlook : Present
  {
    std::optional<Time> next_root;
  };

  Forecaster(Time time, const Optimizations& optimizations)
      : now(std::move(time)), m_optimizations(optimizations)
  {}

  // Returns the sign just after the present time, and whether the certificate vanishes at that time.
  Present present(const Certificate& certificate)
  {
    beat();
    if(const Sign sign = sign_after_last_root(certificate); sign != ZERO)
      return {sign, true};
    const Function f = Shortcuts::function(certificate);
    Sign sign = kernel.certain_sign_at(f, now);
    if(sign == ZERO && m_optimizations.descartes_filter)
      sign = kernel.descartes_filter(f, now);
    if(sign != ZERO)
      return {sign, false};
    return read(certificate, solve(certificate, f, nullptr)).first;
  }

  // Returns the sign at the present time itself. This leaves the cache alone, so that the statistics do not
  // depend on who asks.
  Sign sign_now(const Certificate& certificate) const
  {
    if(sign_after_last_root(certificate) != ZERO)
      return ZERO;
    const Function f = Shortcuts::function(certificate);
    if(const Sign sign = kernel.certain_sign_at(f, now); sign != ZERO)
      return sign;
    const Present state = read(certificate, kernel.solve(f)).first;
    return state.is_zero_now ? ZERO : state.sign;
  }

  // Returns what `present` does, and the next root in the certificate's window.
  Outlook outlook(const Certificate& certificate)
  {
    beat();
    ++statistics.certificates;
    Outlook result{{sign_after_last_root(certificate), true}, {}};
    if(result.sign != ZERO) {
      ++statistics.cache_hits;
      return result;
    }
    const Function f = Shortcuts::function(certificate);
    if(m_optimizations.descartes_filter)
      result.sign = Shortcuts::sign_before_last_root(kernel, f, now, result.next_root);
    result.is_zero_now = false;
    if(result.sign == ZERO)
      solve_into(result, certificate, f);
    else
      statistics.filtered_certificates += std::size_t(!result.next_root);
    return result;
  }

  // Like `outlook` above, and sets `failure` to the next time at which the sign changes.
  Outlook outlook(const Certificate& certificate, std::optional<Time>& failure)
  {
    ++statistics.certificates;
    const Function f = Shortcuts::function(certificate);
    if(const Sign sign = m_optimizations.descartes_filter ? kernel.descartes_filter(f, now) : ZERO;
       sign != ZERO) {
      ++statistics.filtered_certificates;
      return {{sign, false}, {}};
    }
    const Profile& profile = solve(certificate, f, &statistics.cache_hits);
    const auto [state, next] = read(certificate, profile);
    for(std::size_t i = next; i < profile.roots.size() && !failure; ++i)
      if(profile.roots[i].sign_after != state.sign)
        failure = profile.roots[i].time;
    return {state, next < profile.roots.size() ? std::optional(profile.roots[next].time) : std::nullopt};
  }

  // Counts a small step of work, and calls `pulse` after each so many.
  void beat()
  {
    if(++m_beats % 1024 == 0 && pulse != nullptr)
      (*pulse)();
  }

  void forget_roots() { m_cache.clear(); }

  Kernel kernel;
  Time now;
  Statistics statistics;
  const std::function<void()>* pulse = nullptr; // is called now and then, and may throw

private:
  using Profile = Sign_profile<Time>;

  Sign sign_after_last_root(const Certificate& certificate) const
  {
    return m_optimizations.root_cache ? Shortcuts::sign_after_last_root(certificate, now) : ZERO;
  }

  // Returns all roots and signs, from the cache if possible. The result is valid until the next call.
  CGAL_ALPHA_COMPLEX_COLD const Profile& solve(const Certificate& certificate, const Function& f,
                                               std::size_t* hits)
  {
    if(!m_optimizations.root_cache)
      return m_last_profile = kernel.solve(f);
    const Profile* known = m_cache.find(certificate);
    if(known != nullptr && hits != nullptr)
      ++*hits;
    return known != nullptr ? *known : m_cache.insert(certificate, kernel.solve(f));
  }

  CGAL_ALPHA_COMPLEX_COLD void solve_into(Outlook& result, const Certificate& certificate, const Function& f)
  {
    const Profile& profile = solve(certificate, f, &statistics.cache_hits);
    const auto [state, next] = read(certificate, profile);
    static_cast<Present&>(result) = state;
    if(next < profile.roots.size())
      result.next_root = profile.roots[next].time;
  }

  // Returns the sign that a profile gives just after now, and the number of its roots up to now.
  std::pair<Present, std::size_t> read(const Certificate& certificate, const Profile& profile) const
  {
    Present state{profile.first_sign, profile.first_sign == ZERO};
    if(!state.is_zero_now && profile.is_zero_at_start)
      state.is_zero_now = kernel.compare(Time(Window(certificate).start), now) == EQUAL;
    std::size_t next = 0;
    for(; next < profile.roots.size(); ++next) {
      const Comparison_result order = kernel.compare(profile.roots[next].time, now);
      if(order == LARGER)
        break;
      state = {profile.roots[next].sign_after, order == EQUAL};
    }
    return {state, next};
  }

  Optimizations m_optimizations;
  Root_cache<Certificate, Profile> m_cache;
  Profile m_last_profile;
  unsigned m_beats = 0;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ROOTS_FORECASTER_H

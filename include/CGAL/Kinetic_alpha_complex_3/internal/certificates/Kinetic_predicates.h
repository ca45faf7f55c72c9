// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_KINETIC_PREDICATES_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_KINETIC_PREDICATES_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Change.h>
#include <CGAL/Kinetic/Collision_exception.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/certificates/Geometric_certificate.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/certificates/Moving_points.h>

#include <algorithm>
#include <vector>

namespace CGAL::Kinetic::internal {

// Predicates just after the current time, which are never zero.
//
// Four more vertices, numbered after the points, lie at R_k u_k, where each R_k is infinitely larger than the
// last. They enclose everything, and the simplices without them are exactly the Delaunay triangulation of the
// points. So hull events are ordinary flips, and flat or tiny inputs are no special case. A determinant is
// linear in the row (1, R u, R^2 |u|^2), so it is a series of certificates, in which that row is a pure lift,
// then a direction, then the origin. The first one that does not vanish up to the next bend decides.
//
// If all vanish, the points stay cospherical, and an infinitesimal lift that grows with the number decides.
template <class Simulator>
class Kinetic_predicates
{
public:
  using Forecast = typename Simulator::Forecast;
  using Present = typename Simulator::Present;

  Kinetic_predicates(const Moving_points& points, Simulator& simulator)
      : m_points(&points), m_simulator(&simulator)
  {}

  static constexpr int dimension() { return 3; }
  Index number_of_points() const { return m_points->size(); }
  bool is_far(Index v) const { return v >= m_points->size(); }

  // On points only, in their order.
  template <class Vertices>
  Geometric_certificate certificate(Geometric_certificate::Kind kind, const Vertices& vertices) const
  {
    Geometric_certificate result;
    result.kind = kind;
    for(const Index v : vertices)
      result.sites[result.size++] = m_points->piece(v);
    return result;
  }

  Present present_orientation(std::array<Index, 4> cell) const
  {
    const Sign parity = sort(cell);
    Present result =
        is_far(cell[0]) ? Present{POSITIVE, false} : orientation_series(cell, Ask_present{m_simulator});
    result.sign = result.sign * parity;
    return result;
  }

  // Positive while q is outside the sphere of a positively oriented cell.
  Forecast forecast_side(const Index* cell, Index q) const
  {
    return side_series(cell, q, Ask_forecast{m_simulator});
  }

  // What Incremental_triangulation asks for.
  Sign orientation(const Index* cell) const
  {
    return present_orientation({cell[0], cell[1], cell[2], cell[3]}).sign;
  }
  Sign orientation_with(const Index* cell, int i, Index q) const
  {
    std::array<Index, 4> changed = {cell[0], cell[1], cell[2], cell[3]};
    changed[i] = q;
    return present_orientation(changed).sign;
  }
  bool is_in_conflict(const Index* cell, Index q) const
  {
    return side_series(cell, q, Ask_present{m_simulator}).sign == NEGATIVE;
  }

  // Throws if two of the points are at one place now. Only those that are close along a slanted line can be.
  void check_distinct(const std::vector<Index>& vertices) const
  {
    std::vector<std::pair<std::pair<double, double>, Index>> shadows;
    for(const Index v : vertices)
      if(!is_far(v))
        shadows.emplace_back(m_points
                                 ->project(v, {0.2718281828, 0.3141592653, 0.1414213562},
                                           m_simulator->current_time().interval())
                                 .pair(),
                             v);
    std::sort(shadows.begin(), shadows.end());
    for(std::size_t i = 0; i < shadows.size(); ++i)
      for(std::size_t l = i + 1; l < shadows.size() && shadows[l].first.first <= shadows[i].first.second;
          ++l) {
        const auto [a, b] = std::minmax(shadows[i].second, shadows[l].second);
        if(m_simulator->sign_after_now(certificate(Geometric_certificate::DISTANCE, std::array{a, b}))
               .is_zero_now)
          throw Collision_exception(a, b, m_simulator->root_kernel().to_double(m_simulator->current_time()));
      }
  }

private:
  struct Ask_present
  {
    Present operator()(const Geometric_certificate& c) const { return simulator->sign_after_now(c); }
    Simulator* simulator;
  };

  struct Ask_forecast
  {
    Forecast operator()(const Geometric_certificate& c) const { return simulator->forecast(c); }
    Simulator* simulator;
  };

  // Returns the sign of the permutation.
  template <std::size_t N>
  static Sign sort(std::array<Index, N>& vertices)
  {
    const std::array<Index, N> before = vertices;
    unsigned inversions = 0;
    for(std::size_t i = 0; i < N; ++i) {
      std::size_t place = 0;
      for(std::size_t l = 0; l < N; ++l) {
        place += std::size_t(before[l] < before[i]);
        inversions += unsigned(l > i && before[l] < before[i]);
      }
      vertices[place] = before[i];
    }
    return inversions % 2 == 0 ? POSITIVE : NEGATIVE;
  }

  // The directions, which are positively oriented round the origin, and then the origin.
  static const Motion_piece_3* fixed_site(Index k)
  {
    static constexpr std::array<std::array<double, 3>, 5> points = {
        {{-13, -17, -11}, {29, -5, -3}, {-7, 31, -2}, {-3, -1, 37}, {0, 0, 0}}};
    static constexpr std::array<Motion_piece_3, 5> sites = {{{-infinity, infinity, 0, &points[0]},
                                                             {-infinity, infinity, 0, &points[1]},
                                                             {-infinity, infinity, 0, &points[2]},
                                                             {-infinity, infinity, 0, &points[3]},
                                                             {-infinity, infinity, 0, &points[4]}}};
    return &sites[k];
  }

  // The terms in which each far vertex is a direction or the origin, the latter for one of them at most. In
  // order of size, the origin is none of them, then the first, and so on; `origin` is its place.
  template <std::size_t N>
  Geometric_certificate term(const std::array<Index, N>& vertices, std::size_t origin) const
  {
    Geometric_certificate result;
    result.kind = N == 4 ? Geometric_certificate::ORIENTATION : Geometric_certificate::SIDE_OF_SPHERE;
    result.size = N;
    for(std::size_t i = 0; i < N; ++i) {
      const bool is_direction = is_far(vertices[i]) && i != origin;
      result.sites[i] = is_far(vertices[i]) ? fixed_site(is_direction ? vertices[i] - m_points->size() : 4)
                                            : m_points->piece(vertices[i]);
      result.directions |= unsigned(is_direction) << i;
    }
    return result;
  }

  template <class Ask>
  auto orientation_series(const std::array<Index, 4>& sorted, const Ask& ask) const
  {
    auto result = ask(term(sorted, 4));
    for(std::size_t origin = 1; origin < 4 && result.sign == ZERO; ++origin)
      if(is_far(sorted[origin]))
        result = ask(term(sorted, origin));
    return result;
  }

  static std::array<Index, 4> without(const std::array<Index, 5>& sorted, std::size_t i)
  {
    std::array<Index, 4> rest;
    std::remove_copy(sorted.begin(), sorted.end(), rest.begin(), sorted[i]);
    return rest;
  }

  // A term's exponents are 2 for the lifted vertex, 0 for the origin and 1 for the others, and the terms are
  // tried by falling exponents, the last vertex first.
  template <class Ask>
  auto side_series(const Index* cell, Index q, const Ask& ask) const
  {
    std::array<Index, 5> sorted = {cell[0], cell[1], cell[2], cell[3], q};
    const Sign parity = sort(sorted);
    decltype(ask(Geometric_certificate())) result{};
    const auto is_decided = [&](decltype(result)&& answer, std::size_t lifted) {
      result = std::move(answer);
      result.sign = result.sign * (lifted % 2 == 0 ? parity : -parity);
      return result.sign != ZERO;
    };
    // Without far vertices there is one term.
    if(!is_far(sorted[4]) && is_decided(ask(certificate(Geometric_certificate::SIDE_OF_SPHERE, sorted)), 6))
      return result;
    const auto far = static_cast<std::size_t>(
        std::count_if(sorted.begin(), sorted.end(), [&](Index v) { return is_far(v); }));
    for(int exponents = std::array{-1, 2, 8, 26, 80}[far]; exponents >= 0; --exponents) {
      std::array<std::size_t, 3> place = {6, 6, 6}, count = {0, 0, 0};
      for(std::size_t i = 5 - far, rest = exponents; i < 5; ++i, rest /= 3) {
        place[rest % 3] = i;
        ++count[rest % 3];
      }
      if(count[0] > 1 || count[2] > 1)
        continue;
      const std::size_t origin = place[0], lifted = place[2];
      if(is_decided(ask(count[2] == 0 ? term(sorted, origin)
                                      : term(without(sorted, lifted), origin - std::size_t(origin > lifted))),
                    lifted))
        return result;
    }
    for(std::size_t lifted = 5 - far;
        lifted-- > 0 && !is_decided(orientation_series(without(sorted, lifted), ask), lifted);) {
    }
    return result;
  }

  const Moving_points* m_points;
  Simulator* m_simulator;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_CERTIFICATES_KINETIC_PREDICATES_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_BOUND_FLIP_TIME_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_BOUND_FLIP_TIME_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Bounded_double_word.h>
#include <CGAL/Alpha_complex_d/internal/numbers/determinant_filter.h>
#include <CGAL/Alpha_complex_d/internal/support/with_fastest_instructions.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/Flip_certificate.h>

#include <array>
#include <cmath>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

namespace CGAL::Alpha_complexes::internal {

struct Time_interval
{
  double lower, upper;
};

inline Time_interval bounds_of(const Exact_flip_time& exact)
{
  const double rounded = exact.rounded_time();
  return {std::nextafter(rounded, -infinity), std::nextafter(rounded, infinity)};
}

// Bounds the time in [0, 1] at which q comes into conflict with a cell, while all weights grow in proportion
// from 0 to those of `weighted`. Returns false if it does not by then.
template <int D>
CGAL_ALPHA_COMPLEX_COLD bool bound_weighing_time(const Power_predicates<D>& plain,
                                                 const Power_predicates<D>& weighted, const Index* cell,
                                                 Index q, Time_interval& time)
{
  if(!weighted.is_in_conflict(cell, q))
    return false;
  // The two determinants have opposite signs, so nothing cancels.
  const Determinant_estimate from = plain.template estimate<true>(cell, q),
                             to = weighted.template estimate<true>(cell, q);
  const double share = 1 / (1 + std::ldexp(std::abs(to.value / from.value), to.exponent - from.exponent));
  const double error = 2 * (from.error / std::abs(from.value) + to.error / std::abs(to.value)) + 8 * roundoff;
  time = error < 0x1p-22 && share > 1e-290 ? Time_interval{share * (1 - error), share * (1 + error)}
                                           : bounds_of(Exact_flip_time(weighted, weighing, cell, q));
  return true;
}

// The first sum of a certificate (see Exact_flip_time) and its rate, both up to the sign (-1)^(d + 1).
template <class Number>
struct Level_and_rate
{
  Number level, rate;
};

// How much faster the weight of v grows than that of q.
inline double speed_over(Index v, Index q, Index inputs)
{
  return int(v < inputs) - int(q < inputs);
}

// Expands the two determinants, whose rows are the vertices of the cell less q. They differ only in their
// last column, so the compiler shares the minors. `difference(a, b)` subtracts two doubles, and `inspect`
// sees the matrix of the level.
template <int D, class Difference, class Inspect>
CGAL_ALPHA_COMPLEX_INLINE auto expand_certificate(const Point_table& points, Index inputs, const Index* cell,
                                                  Index q, const Difference& difference,
                                                  const Inspect& inspect)
{
  using Number = decltype(difference(0., 0.));
  std::array<std::array<Number, D + 1>, D + 1> rows;
  for(int i = 0; i <= D; ++i) {
    for(int j = 0; j < D; ++j)
      rows[i][j] = difference(points.point<D>(cell[i])[j], points.point<D>(q)[j]);
    rows[i][D] = rows[i][0] * rows[i][0];
    for(int j = 1; j < D; ++j)
      rows[i][D] += rows[i][j] * rows[i][j];
    const Number drop = difference(points.weight(q), points.weight(cell[i]));
    inspect(rows[i], drop);
    if(points.has_weights())
      rows[i][D] += drop;
  }
  constexpr auto sets = std::make_integer_sequence<unsigned, (2U << D) - 1>();
  const Number level = expand_by_minors<D + 1>(rows, sets);
  for(int i = 0; i <= D; ++i)
    rows[i][D] = speed_over(cell[i], q, inputs);
  return Level_and_rate<Number>{level, expand_by_minors<D + 1>(rows, sets)};
}

// Estimates them in doubles. In 2D and 3D this is `estimate_determinant` for both at once.
template <int D>
CGAL_ALPHA_COMPLEX_INLINE Level_and_rate<Determinant_estimate>
estimate_certificate(const Power_predicates<D>& predicates, Index inputs, const Index* cell, Index q)
{
  if constexpr(D != dynamic)
    if(!predicates.points().is_rounded()) {
      std::array<double, D + 1> largest = {};
      const auto [level, rate] = expand_certificate<D>(
          predicates.points(), inputs, cell, q, std::minus<>(), [&](const auto& row, double drop) {
            for(int j = 0; j <= D; ++j)
              largest[j] = larger(largest[j], j < D ? std::abs(row[j]) : row[j] + std::abs(drop));
          });
      double volume = 1, least = infinity;
      for(int j = 0; j < D; ++j) {
        volume *= largest[j];
        least = (std::min)(least, largest[j]);
      }
      if(least > 1e-40 && largest[D] < 1e80)
        return {{level, expansion_error(D + 1, D + 4) * volume * largest[D], 0},
                {rate, expansion_error(D + 1, 1) * volume, 0}};
    }
  Simplex_array<double, D> speed;
  for(int i = 0; i <= predicates.dimension(); ++i)
    speed[i] = speed_over(cell[i], q, inputs);
  return {predicates.template estimate<true>(cell, q),
          predicates.estimate_with_column(cell, q, speed.data())};
}

// Computes them in double words. The errors are infinite unless the points are doubles in 2D or 3D.
template <int D>
CGAL_ALPHA_COMPLEX_COLD Level_and_rate<Bounded_number>
precise_certificate(const Point_table& points, Index inputs, [[maybe_unused]] const Index* cell,
                    [[maybe_unused]] Index q)
{
  Level_and_rate<Bounded_number> result = {{{}, infinity}, {{}, infinity}};
  if constexpr(D != dynamic)
    if(!points.is_rounded() && inputs != weighing)
      with_fastest_instructions([&](auto /*has_vectors*/) {
        result = expand_certificate<D>(
            points, inputs, cell, q, [](double a, double b) { return Bounded_number::difference(a, b); },
            [](const auto&... /*row*/) {});
      });
  return result;
}

// Bounds the quotient, if that gives a narrow interval. A wide one would drag all events that it overlaps
// into higher precision.
inline bool bound_quotient(const Determinant_estimate& level, const Determinant_estimate& rate,
                           Time_interval& time)
{
  double center = level.value / rate.value;
  double radius = (level.error + std::abs(center) * rate.error) / (std::abs(rate.value) - rate.error);
  if(level.exponent != rate.exponent) {
    center = std::ldexp(center, level.exponent - rate.exponent);
    radius = std::ldexp(radius, level.exponent - rate.exponent);
  }
  if(!(radius < 0x1p-22 * std::abs(center) && std::abs(center) > 1e-290 && std::abs(center) < 1e290))
    return false;
  radius += 0x1p-20 * radius + 4 * roundoff * std::abs(center);
  time = {center - radius, center + radius};
  return true;
}

// Whether a certificate fails at all, with bounds on its time; or nothing, if the estimates cannot tell.
inline std::optional<bool> bound_failure(const Level_and_rate<Determinant_estimate>& estimates, int d,
                                         Time_interval& time)
{
  if(!estimates.rate.has_certain_sign())
    return std::nullopt;
  if((estimates.rate.value > 0) != (d % 2 == 1))
    return false;
  return bound_quotient(estimates.level, estimates.rate, time) ? std::optional(true) : std::nullopt;
}

// Does what doubles could not. On straight or flat pieces, the affine dependency often lacks all points whose
// weights change against that of q, and then the rate is zero.
template <int D>
CGAL_ALPHA_COMPLEX_COLD bool bound_doubtful_time(const Power_predicates<D>& predicates, Index inputs,
                                                 const Index* cell, Index q,
                                                 const Determinant_estimate& rough_rate, Time_interval& time)
{
  const int d = predicates.dimension();
  if(rough_rate.is_below_power_of_two(predicates.points().unit_exponent() * d))
    return false;
  bool stands_still = !rough_rate.has_certain_sign();
  for(int i = 0; i <= d && stands_still; ++i)
    stands_still = speed_over(cell[i], q, inputs) == 0 || predicates.orientation_with(cell, i, q) == ZERO;
  if(stands_still)
    return false;

  const auto [level, rate] = precise_certificate<D>(predicates.points(), inputs, cell, q);
  const auto estimate = [](const Bounded_number& x) {
    return Determinant_estimate{x.parts.high, 1.01 * (x.error + std::abs(x.parts.low)), 0};
  };
  if(const std::optional<bool> fails = bound_failure({estimate(level), estimate(rate)}, d, time))
    return *fails;

  const Exact_flip_time exact(predicates, inputs, cell, q);
  if(exact.ever_fails())
    time = bounds_of(exact);
  return exact.ever_fails();
}

// Bounds the time at which q comes into conflict with a cell. Returns false if it never does.
template <int D>
bool bound_flip_time(const Power_predicates<D>& predicates, Index inputs, const Index* cell, Index q,
                     Time_interval& time)
{
  bool moves = false;
  for(int i = 0; i <= predicates.dimension(); ++i)
    moves |= (cell[i] < inputs) != (q < inputs);
  if(!moves)
    return false;
  const Level_and_rate<Determinant_estimate> estimates = estimate_certificate(predicates, inputs, cell, q);
  const std::optional<bool> fails = bound_failure(estimates, predicates.dimension(), time);
  return fails ? *fails : bound_doubtful_time(predicates, inputs, cell, q, estimates.rate, time);
}

// The time of a flip, for comparing it with close ones: in double words, and exactly only if those tie.
template <int D>
class Precise_flip_time
{
public:
  Precise_flip_time(const Power_predicates<D>& predicates, Index inputs, const Index* cell, Index q)
      : m_predicates(&predicates), m_inputs(inputs), m_q(q)
  {
    std::copy_n(cell, predicates.dimension() + 1, m_cell.begin());
    const auto [level, rate] = precise_certificate<D>(predicates.points(), inputs, cell, q);
    m_time = level / rate;
  }

  bool is_before(const Precise_flip_time& other) const
  {
    const Sign sign = certain_sign(other.m_time - m_time);
    return sign != ZERO ? sign == POSITIVE : exact().is_before(other.exact(), m_predicates->points());
  }

  // Whether the time, without the perturbation, is at most t.
  bool is_at_most(const Exact_number& t) const
  {
    const Sign sign = t == infinity ? POSITIVE : certain_sign(bounded_difference(t) - m_time);
    return sign != ZERO ? sign == POSITIVE : exact().is_at_most(t);
  }

private:
  const Exact_flip_time& exact() const
  {
    if(!m_exact)
      m_exact = std::make_unique<Exact_flip_time>(*m_predicates, m_inputs, m_cell.data(), m_q);
    return *m_exact;
  }

  const Power_predicates<D>* m_predicates;
  Index m_inputs, m_q;
  Simplex_array<Index, D> m_cell;
  Bounded_number m_time;
  mutable std::unique_ptr<Exact_flip_time> m_exact;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_BOUND_FLIP_TIME_H

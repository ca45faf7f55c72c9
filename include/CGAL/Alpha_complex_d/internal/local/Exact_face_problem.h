// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_EXACT_FACE_PROBLEM_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_EXACT_FACE_PROBLEM_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/local/Approximate_face_problem.h>
#include <CGAL/Alpha_complex_d/internal/numbers/Small_rational.h>
#include <CGAL/Alpha_complex_d/internal/points/Exact_rows.h>

#include <boost/container/small_vector.hpp>

#include <numeric>
#include <unordered_map>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A rational plus a combination of infinitesimals. Term 0 is the rational; each later one is dwarfed by all
// before it.
class Perturbed_number
{
public:
  Perturbed_number() = default;
  Perturbed_number(Index order, const Small_rational& coefficient)
  {
    if(coefficient.sign() != 0)
      m_terms.emplace_back(order, coefficient);
  }

  int sign() const { return m_terms.empty() ? 0 : m_terms[0].second.sign(); }
  Small_rational real() const
  {
    return m_terms.empty() || m_terms[0].first != 0 ? Small_rational(0) : m_terms[0].second;
  }

  Perturbed_number& operator+=(const Perturbed_number& other)
  {
    for(const auto& [order, coefficient] : other.m_terms) {
      const auto place = std::find_if(m_terms.begin(), m_terms.end(),
                                      [&at = order](const Term& term) { return term.first >= at; });
      if(place == m_terms.end() || place->first != order)
        m_terms.emplace(place, order, coefficient);
      else if((place->second += coefficient).sign() == 0)
        m_terms.erase(place);
    }
    return *this;
  }
  Perturbed_number& operator-=(const Perturbed_number& other) { return *this += other * Small_rational(-1); }

  friend Perturbed_number operator+(Perturbed_number a, const Perturbed_number& b) { return a += b; }
  friend Perturbed_number operator-(Perturbed_number a, const Perturbed_number& b) { return a -= b; }
  friend Perturbed_number operator/(const Perturbed_number& a, const Small_rational& divisor)
  {
    return a * (1 / divisor);
  }
  friend Perturbed_number operator*(const Perturbed_number& a, const Small_rational& factor)
  {
    Perturbed_number result;
    if(factor.sign() != 0)
      for(const Term& term : a.m_terms)
        result.m_terms.emplace_back(term.first, term.second * factor);
    return result;
  }

private:
  using Term = std::pair<Index, Small_rational>;
  boost::container::small_vector<Term, 8> m_terms; // by order, and none is zero
};

// The exact data of Active_set's quadratic programs, for the simplices at one point. The weights have the
// same symbolic perturbation as in a triangulation. No slack outside the active set is then zero, so the
// method cannot cycle, and cospherical points get the simplices of their triangulation. Values are taken
// without the perturbation.
class Exact_face_problem
{
public:
  using Scalar = Small_rational;
  using Value = Perturbed_number;
  using Solution = Active_set<Exact_face_problem>;
  static constexpr std::size_t max_steps = std::size_t(-1);

  // `neighbors`, and `filter` for the same origin, must outlive this object.
  Exact_face_problem(const Point_table& points, const Exact_number& alpha, Index origin,
                     const std::vector<Index>& neighbors, Approximate_face_problem& filter)
      : m_points(points), m_origin(origin), m_neighbors(neighbors), m_filter(filter),
        m_order(neighbors.size() + 1), m_right_sides(neighbors.size())
  {
    if(alpha < infinity)
      m_alpha.emplace(alpha.rational());
    const auto point = [&](Index q) { return q < neighbors.size() ? neighbors[q] : origin; };
    std::vector<Index> sorted(m_order.size());
    std::iota(sorted.begin(), sorted.end(), Index(0));
    std::sort(sorted.begin(), sorted.end(),
              [&](Index a, Index b) { return points.is_lexicographically_less(point(b), point(a)); });
    for(Index i = 0; i < sorted.size(); ++i)
      m_order[sorted[i]] = i + 1;
  }

  const Small_rational& gram(Index a, Index b)
  {
    const auto [entry, is_new] =
        m_gram.try_emplace((std::uint64_t((std::min)(a, b)) << 32U) | (std::max)(a, b));
    if(is_new) {
      const std::array<Index, 2> ends = {m_neighbors[a], m_neighbors[b]};
      const Exact_rows rows(m_points, ends.data(), 2, m_origin);
      Exact_float sum(0);
      for(int j = 0; j < m_points.dimension(); ++j)
        sum += rows.difference(ends[0], m_origin, j) * rows.difference(ends[1], m_origin, j);
      entry->second = Small_rational(rows.unscaled(sum, 2));
    }
    return entry->second;
  }
  const Small_rational& squared_length(Index q) { return gram(q, q); }

  Value right_side(Index q)
  {
    return Value(0, real_right_side(q)) + Value(m_order[q], 1) + Value(m_order.back(), -1);
  }
  Value origin_value() const { return {0, Small_rational(-m_points.exact_weight(m_origin).rational())}; }

  static int sign(const Value& x) { return x.sign(); }
  static Value product(const Value& a, const Value& b) { return {0, a.real() * b.real()}; }
  static bool is_independent(const Small_rational& pivot, Index /*q*/) { return pivot.sign() != 0; }
  bool is_beyond(const Value& value) const { return m_alpha && value.real() > *m_alpha; }
  static Value far_step(const Value& /*value*/, const Value& /*gap*/) { return {}; }
  static bool overshoots(const Value& /*step*/, const Value& /*value*/, const Value& /*gap*/)
  {
    return false;
  }

  // Returns a violated constraint, or `no_index`. Rationals are looked at only if floating point finds no
  // violated constraint, and infinitesimals only if the rationals find none.
  Index most_violated(const Solution& solution)
  {
    m_rounded.clear();
    for(const Solution::Member& member : solution.members())
      m_rounded.push_back({member.point, member.is_vertex, member.lambda.real().approximation()});
    Index worst = m_filter.screen(m_rounded, m_doubtful);
    std::vector<Index>& tied = m_tied;
    tied.clear();
    for(std::size_t i = 0; i < m_doubtful.size() && worst == no_index; ++i) {
      const Index q = m_doubtful[i];
      if(solution.contains(q))
        continue;
      Small_rational slack = real_right_side(q);
      for(const Solution::Member& member : solution.members())
        slack -= member.lambda.real() * gram(member.point, q);
      if(slack.sign() == 0)
        tied.push_back(q);
      if(slack.sign() < 0)
        worst = q;
    }
    for(std::size_t i = 0; i < tied.size() && worst == no_index; ++i)
      if(solution.slack(*this, tied[i]).sign() < 0)
        worst = tied[i];
    return worst;
  }

  std::vector<Small_rational> row, direction; // scratch space of Active_set

private:
  const Small_rational& real_right_side(Index q)
  {
    if(!m_right_sides[q]) {
      const Exact_rows rows(m_points, &m_neighbors[q], 1, m_origin);
      m_right_sides[q].emplace(rows.unscaled(rows.lift(m_neighbors[q], m_origin) * Exact_float(0.5), 2));
    }
    return *m_right_sides[q];
  }

  const Point_table& m_points;
  std::optional<Small_rational> m_alpha;
  Index m_origin;
  const std::vector<Index>& m_neighbors;
  Approximate_face_problem& m_filter;
  Approximate_face_problem::Members m_rounded;
  std::vector<Index> m_doubtful, m_tied;
  std::vector<Index> m_order; // of each neighbour's infinitesimal, and last of the origin's
  std::vector<std::optional<Small_rational>> m_right_sides;
  std::unordered_map<std::uint64_t, Small_rational> m_gram;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_EXACT_FACE_PROBLEM_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_ACTIVE_SET_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_ACTIVE_SET_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

enum class Qp_status {
  OPTIMAL, // the dual solution is also feasible for the primal
  BEYOND,  // its value is past alpha; so is the simplex, if it is one at all
  STUCK    // floating point could not go on
};

// Goldfarb and Idnani's dual active-set method for a quadratic program: to find the least power over the
// Voronoi face of a simplex, which is the simplex's value.
//
// The origin is a vertex of the simplex, and the other points are numbered from 0. In the notation of
// Exact_orthosphere, the dual maximizes g(l) = 2 b . l - l . G l - w_0, where l_i is free for a vertex and
// l_i <= 0 for any other point. The slack b_q - (G l)_q is half the excess of q's power over the origin's.
// Every step raises g, and each g is a lower bound on the simplex's value.
//
// `Problem` is Approximate_face_problem or Exact_face_problem. Its Scalar is the type of G, and its Value
// that of b, l and the slacks.
template <class Problem>
class Active_set
{
public:
  using Scalar = typename Problem::Scalar;
  using Value = typename Problem::Value;

  struct Member
  {
    Index point;
    bool is_vertex;
    Value lambda;
  };

  void reset(const Problem& problem)
  {
    m_members.clear();
    m_factor.clear();
    m_value = problem.origin_value();
  }

  const std::vector<Member>& members() const { return m_members; }

  bool contains(Index q) const
  {
    return std::any_of(m_members.begin(), m_members.end(),
                       [q](const Member& member) { return member.point == q; });
  }

  Value slack(Problem& problem, Index q) const
  {
    Value result = problem.right_side(q);
    for(const Member& member : m_members)
      result -= member.lambda * problem.gram(member.point, q);
    return result;
  }

  // Adds the equation that makes q a vertex. The solution may then violate other constraints.
  Qp_status add_vertex(Problem& problem, Index q)
  {
    for(Member& member : m_members)
      if(member.point == q) {
        member.is_vertex = true;
        return Qp_status::OPTIMAL;
      }
    return add(problem, q, true);
  }

  Qp_status solve(Problem& problem)
  {
    for(std::size_t step = 0; step < Problem::max_steps; ++step) {
      const Index q = problem.most_violated(*this);
      const Qp_status status = q == no_index ? Qp_status::OPTIMAL : add(problem, q, false);
      if(q == no_index || status != Qp_status::OPTIMAL)
        return status;
    }
    return Qp_status::STUCK;
  }

  // Takes over a solution that was found elsewhere.
  void assign(Problem& problem, std::vector<Member> members, Value value)
  {
    m_members = std::move(members);
    m_value = std::move(value);
    factorize(problem, 0);
  }

  const Value& value() const { return m_value; }

private:
  // Row i of the factorization G = L D L^T holds L's entries left of the diagonal, and then D's.
  const Scalar* factor_row(std::size_t i) const { return m_factor.data() + i * (i + 1) / 2; }

  // Computes in `row` the row that q would add to the first n rows of the factorization.
  void eliminate(Problem& problem, Index q, std::size_t n, std::vector<Scalar>& row) const
  {
    row.resize(n + 1);
    for(std::size_t i = 0; i < n; ++i) {
      Scalar entry = problem.gram(m_members[i].point, q);
      for(std::size_t l = 0; l < i; ++l)
        entry -= factor_row(i)[l] * row[l];
      row[i] = entry;
    }
    row[n] = problem.squared_length(q);
    for(std::size_t i = 0; i < n; ++i) {
      const Scalar scaled = row[i] / factor_row(i)[i];
      row[n] -= scaled * row[i];
      row[i] = scaled;
    }
  }

  void factorize(Problem& problem, std::size_t first)
  {
    m_factor.resize(first * (first + 1) / 2);
    for(std::size_t i = first; i < m_members.size(); ++i) {
      eliminate(problem, m_members[i].point, i, problem.row);
      m_factor.insert(m_factor.end(), problem.row.begin(), problem.row.end());
    }
  }

  // Moves l_q from 0 until q's slack vanishes, and drops the members whose multipliers reach 0 on the way.
  Qp_status add(Problem& problem, Index q, bool is_vertex)
  {
    std::vector<Scalar>&row = problem.row, &direction = problem.direction;
    Value gap = slack(problem, q), moved = Value();
    const Scalar sense(problem.sign(gap) < 0 ? -1 : 1);
    gap = gap * sense;
    for(;;) {
      const std::size_t n = m_members.size();
      eliminate(problem, q, n, row);
      direction.resize(n);
      for(std::size_t i = n; i-- > 0;) {
        direction[i] = -sense * row[i];
        for(std::size_t l = i + 1; l < n; ++l)
          direction[i] -= factor_row(l)[i] * direction[l];
      }

      const bool is_independent = problem.is_independent(row[n], q);
      const Scalar pivot = is_independent ? row[n] : Scalar(0);
      Value step = is_independent ? gap / pivot : Value();
      std::size_t blocking = n;
      for(std::size_t i = 0; i < n; ++i) {
        if(m_members[i].is_vertex || !(direction[i] > 0))
          continue;
        const Value limit = m_members[i].lambda / Scalar(-direction[i]);
        if((!is_independent && blocking == n) || problem.sign(limit - step) < 0) {
          step = limit;
          blocking = i;
        }
      }
      const bool is_unbounded = (!is_independent && blocking == n) || problem.overshoots(step, m_value, gap);
      if(is_unbounded) {
        step = problem.far_step(m_value, gap);
        blocking = n;
      }

      for(std::size_t i = 0; i < n; ++i)
        m_members[i].lambda += step * direction[i];
      if(blocking < n)
        m_members[blocking].lambda = Value(); // rounding must not leave it with the wrong sign
      moved += step;
      m_value += problem.product(step, gap + gap - step * pivot);
      gap -= step * pivot;
      const bool is_beyond = is_unbounded || problem.is_beyond(m_value);
      if(is_beyond || blocking == n) {
        m_members.push_back({q, is_vertex, moved * sense});
        m_factor.insert(m_factor.end(), row.begin(), row.end());
        return is_beyond ? Qp_status::BEYOND : Qp_status::OPTIMAL;
      }
      m_members.erase(m_members.begin() + static_cast<std::ptrdiff_t>(blocking));
      factorize(problem, blocking);
    }
  }

  std::vector<Member> m_members;
  std::vector<Scalar> m_factor;
  Value m_value = Value();
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_ACTIVE_SET_H

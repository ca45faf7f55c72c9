// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_FLIP_CERTIFICATE_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_FLIP_CERTIFICATE_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The certificates of a regular triangulation whose weights change with time. At time t, an input point
// weighs w + t, and a Steiner point 0. Input points are the rows below `inputs`.
//
// A cell and a further point q have one affine dependency c, with c_q > 0. Then q is out of conflict while
//   sum of c_i (|p_i|^2 - w_i)  -  t * sum of the c_i of input points  +  sum of c_i eps_i  >  0,
// where eps is the common perturbation. If the second sum, the rate, is positive, the certificate fails at
// the quotient. Two certificates fail at the same perturbed time only if they have the same dependency, so
// each failure is one bistellar flip, however degenerate the points are.
//
// If `inputs` is `weighing`, every point weighs t w instead. The first sum then lacks the weights, and the
// rate is the sum of c_i w_i.
inline constexpr Index weighing = no_index;

// The exact time at which q comes into conflict with a cell, as the quotient above, with its perturbation.
class Exact_flip_time
{
public:
  template <int D>
  Exact_flip_time(const Power_predicates<D>& predicates, Index inputs, const Index* cell, Index q)
      : m_level(0), m_rate(0)
  {
    const Point_table& points = predicates.points();
    const int d = predicates.dimension();
    // Solves for q's barycentric coordinates, times the determinant.
    const Exact_rows rows(points, cell, d + 1, q);
    Exact_matrix system(d, d + 1);
    for(int j = 0; j < d; ++j)
      for(int i = 0; i <= d; ++i)
        system(j, i) = rows.difference(i < d ? cell[i + 1] : q, cell[0], j);
    system.eliminate();
    system.substitute_back(d);
    const bool is_negated = CGAL::sign(system.last_pivot()) == NEGATIVE;
    Exact_float first(0);
    const auto add_term = [&](Index v, const Exact_float& coefficient) {
      if(CGAL::is_zero(coefficient))
        return;
      const Exact_float signed_coefficient = is_negated ? -coefficient : coefficient;
      m_terms.push_back({v, rows.scaled(signed_coefficient, 2)});
      first -= coefficient;
      if(v != cell[0])
        m_level += signed_coefficient * rows.lift(v, cell[0]);
      if(inputs == weighing) {
        const Exact_float part = signed_coefficient * rows.weight(v);
        m_level += part;
        m_rate += part;
      } else if(v < inputs) {
        m_rate += m_terms.back().coefficient;
      }
    };
    add_term(q, system.last_pivot());
    for(int i = 0; i < d; ++i)
      add_term(cell[i + 1], -system(i, d));
    add_term(cell[0], Exact_float(first));
    std::sort(m_terms.begin(), m_terms.end(), [&](const Term& a, const Term& b) {
      return points.is_lexicographically_less(b.point, a.point);
    });
  }

  bool ever_fails() const { return CGAL::sign(m_rate) == POSITIVE; }
  // The nearest double to the time. Requires `ever_fails()`.
  double rounded_time() const { return round_quotient(m_level, m_rate).nearest; }

  // Whether the time, without the perturbation, is at most t.
  bool is_at_most(const Exact_number& t) const { return compare_quotient(m_level, m_rate, t) != LARGER; }

  bool is_before(const Exact_flip_time& other, const Point_table& points) const
  {
    Comparison_result order = CGAL::compare(m_level * other.m_rate, other.m_level * m_rate);
    for(auto a = m_terms.begin(), b = other.m_terms.begin();
        order == EQUAL && (a != m_terms.end() || b != other.m_terms.end()); ++a, ++b) {
      if(b == other.m_terms.end() ||
         (a != m_terms.end() && points.is_lexicographically_less(b->point, a->point)))
        return CGAL::sign(a->coefficient) == NEGATIVE;
      if(a == m_terms.end() || a->point != b->point)
        return CGAL::sign(b->coefficient) == POSITIVE;
      order = CGAL::compare(a->coefficient * other.m_rate, b->coefficient * m_rate);
    }
    return order == SMALLER;
  }

private:
  struct Term
  {
    Index point;
    Exact_float coefficient;
  };

  std::vector<Term> m_terms; // the lexicographically largest point first
  Exact_float m_level, m_rate;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_FLIP_CERTIFICATE_H

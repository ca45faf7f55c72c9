// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FACE_SOLVER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FACE_SOLVER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/local/Approximate_face_problem.h>
#include <CGAL/Alpha_complex_d/internal/local/Exact_face_problem.h>

#include <optional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Decides exactly which simplices at one point have a value of at most alpha. Floating point proposes an
// active set, a filter certifies it, and exact arithmetic takes over where it cannot.
//
// Simplices form a stack: level k holds the origin and k neighbours, and starts from the solution below it.
class Face_solver
{
public:
  Face_solver(const Point_table& points, const Exact_number& alpha)
      : m_points(points), m_alpha(alpha), m_approximate(points, alpha)
  {}

  // `neighbors` must include every point whose ball meets the origin's, and must outlive this origin.
  // Returns whether the origin is a vertex.
  bool start(Index origin, const std::vector<Index>& neighbors)
  {
    m_origin = origin;
    m_neighbors = &neighbors;
    m_approximate.set_origin(origin, neighbors);
    m_exact.reset();
    m_levels.resize((std::max)(m_levels.size(), std::size_t(1)));
    m_levels[0].proposal.reset(m_approximate);
    m_levels[0].has_exact = false;
    return -m_points.exact_weight(origin) <= m_alpha && decide(0, m_levels[0].proposal.solve(m_approximate));
  }

  // Makes level k the simplex of level k - 1, which must belong to the complex, with neighbour q.
  bool extend(std::size_t k, Index q)
  {
    m_levels.resize((std::max)(m_levels.size(), k + 1));
    Level& level = m_levels[k];
    level.vertex = q;
    level.has_exact = false;
    level.proposal = m_levels[k - 1].proposal;
    const Qp_status status = level.proposal.add_vertex(m_approximate, q);
    return decide(k, status == Qp_status::OPTIMAL ? level.proposal.solve(m_approximate) : status);
  }

  // The rounded value of the simplex that was accepted last, if it is attached. Otherwise infinity.
  double attached_value(std::size_t k)
  {
    const Level& level = m_levels[k];
    if(level.has_exact) {
      const auto& members = level.exact.members();
      const bool is_attached = std::any_of(members.begin(), members.end(), [](const auto& member) {
        return !member.is_vertex && member.lambda.real().sign() != 0;
      });
      return is_attached ? require_finite(round_to_nearest(level.exact.value().real().rational())) : infinity;
    }
    return level.proposal.members().size() > k
               ? require_finite(with_sphere(level, [](const auto& sphere) { return sphere.size(); }))
               : infinity;
  }

  // The points on the smallest empty orthosphere of level k, the origin first.
  const std::vector<Index>& support(std::size_t k)
  {
    m_support.assign(1, m_origin);
    for(const auto& member : m_levels[k].proposal.members())
      m_support.push_back((*m_neighbors)[member.point]);
    return m_support;
  }

  // An estimate of the time spent so far, in multiplications.
  std::size_t work() const { return m_work + m_approximate.work(); }

private:
  // Past this many members of an active set, only exact arithmetic certifies.
  static constexpr int largest_filtered_support = 96;

  struct Level
  {
    Index vertex = 0;
    Approximate_face_problem::Solution proposal;
    Exact_face_problem::Solution exact;
    bool has_exact = false;
  };

  template <class Function>
  auto with_sphere(const Level& level, const Function& f) -> decltype(f(std::declval<Orthosphere<>>()))
  {
    const std::vector<Index>& vertices = support(&level - m_levels.data());
    return f(Orthosphere<dynamic, dynamic, largest_filtered_support>(m_points, vertices.data(),
                                                                     static_cast<int>(vertices.size()) - 1));
  }

  bool decide(std::size_t k, Qp_status status)
  {
    Level& level = m_levels[k];
    const std::size_t n = level.proposal.members().size();
    m_work += 150 + 8 * n * n;
    if(status == Qp_status::BEYOND && m_approximate.is_certainly_beyond(level.proposal))
      return false;
    if(status == Qp_status::OPTIMAL && n <= largest_filtered_support) {
      m_work += 100 + n * n * m_points.dimension();
      const std::optional<bool> is_within = with_sphere(level, [&](const auto& sphere) {
        return m_approximate.certify_optimum(level.proposal, sphere)
                   ? std::optional<bool>(sphere.is_size_at_most(m_alpha))
                   : std::nullopt;
      });
      if(is_within)
        return *is_within;
    }
    if(!solve_exactly(k))
      return false;
    std::vector<Approximate_face_problem::Solution::Member> members;
    for(const auto& member : level.exact.members())
      members.push_back({member.point, member.is_vertex, member.lambda.real().approximation()});
    level.proposal.assign(m_approximate, std::move(members), level.exact.value().real().approximation());
    return true;
  }

  CGAL_ALPHA_COMPLEX_COLD bool solve_exactly(std::size_t k)
  {
    if(!m_exact)
      m_exact.emplace(m_points, m_alpha, m_origin, *m_neighbors);
    if(k > 0 && !m_levels[k - 1].has_exact)
      solve_exactly(k - 1);
    m_work += (k + 1) * (2000 + 100 * m_neighbors->size()) * (m_points.unit_exponent() > -12 ? 1 : 20);
    Level& level = m_levels[k];
    if(k == 0) {
      level.exact.reset(*m_exact);
    } else {
      level.exact = m_levels[k - 1].exact;
      if(level.exact.add_vertex(*m_exact, level.vertex) != Qp_status::OPTIMAL)
        return false;
    }
    return level.has_exact = level.exact.solve(*m_exact) == Qp_status::OPTIMAL;
  }

  const Point_table& m_points;
  Exact_number m_alpha;
  Index m_origin = 0;
  const std::vector<Index>* m_neighbors = nullptr;
  Approximate_face_problem m_approximate;
  std::optional<Exact_face_problem> m_exact;
  std::vector<Level> m_levels;
  std::vector<Index> m_support;
  std::size_t m_work = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FACE_SOLVER_H

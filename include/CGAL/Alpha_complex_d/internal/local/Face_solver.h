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
// Most ties need no exact arithmetic. Call *tight* the active set and the points that may lie on its sphere.
// If these are affinely independent, and their own sphere is clearly empty, they span a simplex of the
// triangulation under any perturbation, and its size bounds the values of its faces.
//
// Simplices form a stack: level k holds the origin and k neighbours, and starts from the solution below it.
class Face_solver
{
public:
  Face_solver(const Point_table& points, const Exact_number& alpha)
      : m_points(points), m_alpha(alpha), m_approximate(points, alpha)
  {}

  // Starts at a new origin, and returns whether it is a vertex of the complex. `neighbors` must include every
  // point whose ball meets the origin's, and must outlive the use of this origin.
  bool start(Index origin, const std::vector<Index>& neighbors)
  {
    m_origin = origin;
    m_neighbors = &neighbors;
    m_approximate.set_origin(origin, neighbors);
    m_exact.reset();
    m_levels.resize((std::max)(m_levels.size(), std::size_t(1)));
    m_levels[0].proposal.reset(m_approximate);
    m_levels[0].has_exact = false;
    return m_points.has_ball(origin, m_alpha) && decide(0, m_levels[0].proposal.solve(m_approximate));
  }

  // Whether exact arithmetic has taken over since the last start.
  bool has_needed_exact() const { return m_exact.has_value(); }

  // Sets level k to the simplex of level k - 1, which must belong to the complex, plus neighbour q. Returns
  // whether the new simplex belongs too.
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
    if(!level.has_exact && !m_is_optimal && !find_optimum())
      solve_exactly(k);
    if(level.has_exact) {
      const auto& members = level.exact.members();
      const bool is_attached = std::any_of(members.begin(), members.end(), [](const auto& member) {
        return !member.is_vertex && member.lambda.real().sign() != 0;
      });
      return is_attached ? require_finite(round_to_nearest(level.exact.value().real().rational())) : infinity;
    }
    return m_is_attached ? require_finite(sphere(m_left_out).size()) : infinity;
  }

  // The points on an empty orthosphere of the simplex that was accepted last, the origin first. They are
  // affinely independent, and it is the smallest such sphere but for rounding.
  const std::vector<Index>& support() { return points_on_sphere(0); }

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

  using Sphere = Orthosphere<dynamic, dynamic, largest_filtered_support>;

  // The origin, and the tight points that are not `left_out`, by their bits.
  const std::vector<Index>& points_on_sphere(Index left_out)
  {
    m_support.assign(1, m_origin);
    for(std::size_t i = 0; i < m_tight.size(); ++i, left_out >>= 1U)
      if((left_out & 1U) == 0)
        m_support.push_back((*m_neighbors)[m_tight[i].point]);
    return m_support;
  }

  // The orthosphere of `points_on_sphere(left_out)`. It is valid until the next one is made.
  Sphere sphere(Index left_out)
  {
    const std::vector<Index>& points = points_on_sphere(left_out);
    m_work += 100 + points.size() * points.size() * m_points.dimension();
    return {m_points, points.data(), static_cast<int>(points.size()) - 1};
  }

  bool decide(std::size_t k, Qp_status status)
  {
    Level& level = m_levels[k];
    const std::size_t n = level.proposal.members().size();
    m_work += 150 + 8 * n * n;
    if(status == Qp_status::BEYOND && m_approximate.is_certainly_beyond(level.proposal))
      return false;
    if(status == Qp_status::OPTIMAL)
      if(const std::optional<bool> is_within = certify(level.proposal))
        return *is_within;
    if(!solve_exactly(k))
      return false;
    m_tight.clear();
    for(const auto& member : level.exact.members())
      m_tight.push_back({member.point, member.is_vertex, member.lambda.real().approximation()});
    level.proposal.assign(m_approximate, m_tight, level.exact.value().real().approximation());
    return true;
  }

  // Whether the last sphere that was made keeps clear of all other neighbours. The centre of a flat simplex
  // in many dimensions is too rough for that, and computing it exactly costs far less than the exact solver.
  bool is_clear(const Sphere& last)
  {
    if(m_approximate.is_clear(m_tight, m_left_out, last))
      return true;
    if(!(last.barycentric_error() < infinity))
      return false;
    m_work += 200 * m_support.size() * m_support.size() * m_support.size();
    return m_approximate.is_clear(m_tight, last.exact());
  }

  std::optional<bool> certify(const Approximate_face_problem::Solution& proposal)
  {
    m_approximate.list_tight(proposal, m_tight);
    if(m_tight.size() > std::size_t((std::min)(largest_filtered_support, m_points.dimension())))
      return std::nullopt;
    const Sphere whole = sphere(m_left_out = 0);
    if(!is_clear(whole))
      return std::nullopt;
    m_is_optimal = true;
    m_is_attached = false;
    for(std::size_t i = 0; i < m_tight.size(); ++i)
      if(!m_tight[i].is_vertex) {
        m_is_optimal &= whole.barycentric(int(i) + 1) < -whole.barycentric_error();
        m_is_attached = true;
      }
    const bool is_within = whole.is_size_at_most(m_alpha);
    if(is_within || m_is_optimal)
      return is_within;
    return find_optimum() ? std::optional(sphere(m_left_out).is_size_at_most(m_alpha)) : std::nullopt;
  }

  // Finds by exact signs which tight points to leave out. Murty's least-index rule, to change the first that
  // is wrong, terminates because they are independent.
  CGAL_ALPHA_COMPLEX_COLD bool find_optimum()
  {
    if(m_tight.size() > max_simplex_dimension)
      return false;
    for(bool has_changed = true; std::exchange(has_changed, false);) {
      const Barycentric_signs signs = sphere(m_left_out).signs();
      m_is_attached = false;
      for(std::size_t i = 0, place = 1; i < m_tight.size() && !has_changed; ++i) {
        const Index bit = Index(1) << i;
        if((m_left_out & bit) != 0) {
          has_changed = ((sphere(m_left_out ^ bit).signs().negative >> place) & 1U) != 0;
        } else {
          has_changed = !m_tight[i].is_vertex && ((signs.positive >> place) & 1U) != 0;
          m_is_attached |= !m_tight[i].is_vertex && ((signs.negative >> place) & 1U) != 0;
          ++place;
        }
        m_left_out ^= has_changed ? bit : 0;
      }
    }
    return m_is_optimal = m_left_out == 0 || is_clear(sphere(m_left_out));
  }

  CGAL_ALPHA_COMPLEX_COLD bool solve_exactly(std::size_t k)
  {
    if(!m_exact)
      m_exact.emplace(m_points, m_alpha, m_origin, *m_neighbors, m_approximate);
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

  // Of the simplex that was decided last.
  Approximate_face_problem::Members m_tight;
  Index m_left_out = 0;
  bool m_is_optimal = false, m_is_attached = false;

  std::vector<Index> m_support;
  std::size_t m_work = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FACE_SOLVER_H

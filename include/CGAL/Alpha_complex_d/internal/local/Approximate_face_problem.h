// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_APPROXIMATE_FACE_PROBLEM_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_APPROXIMATE_FACE_PROBLEM_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/local/Active_set.h>
#include <CGAL/Alpha_complex_d/internal/points/Projection.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>

#include <optional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The floating-point data of Active_set's quadratic programs, for the simplices at one point, the origin. A
// solution is only a proposal, until `is_certainly_beyond` or `is_clear` has bounded the errors.
class Approximate_face_problem
{
public:
  using Scalar = double;
  using Value = double;
  using Solution = Active_set<Approximate_face_problem>;
  using Members = std::vector<Solution::Member>;
  static constexpr std::size_t max_steps = 1000;

  Approximate_face_problem(const Point_table& points, const Exact_number& alpha)
      : m_points(points), m_alpha(alpha.upper())
  {}

  // `neighbors` must outlive the use of this origin.
  void set_origin(Index origin, const std::vector<Index>& neighbors)
  {
    const int d = m_points.dimension();
    m_origin = origin;
    m_neighbors = &neighbors;
    m_edges.resize(size() * d);
    m_squared_lengths.resize(size());
    m_right_sides.resize(size());
    m_magnitudes.resize(size());
    m_slacks.resize(size());
    m_row_start.assign(size(), not_computed);
    m_gram.clear();
    for(Index q = 0; q < size(); ++q) {
      m_points.copy_difference(neighbors[q], origin, m_edges.data() + std::size_t(q) * d);
      m_squared_lengths[q] = dot_product(edge(q), edge(q), d);
      const double weight_difference = m_points.weight_difference(origin, neighbors[q]);
      m_right_sides[q] = 0.5 * (m_squared_lengths[q] + weight_difference);
      m_magnitudes[q] = m_squared_lengths[q] + std::abs(weight_difference);
    }
  }

  // An entry of the Gram matrix. Rows are cached for the first argument, always a member of an active set.
  double gram(Index member, Index q) { return gram_row(member)[q]; }
  double squared_length(Index q) const { return m_squared_lengths[q]; }
  double right_side(Index q) const { return m_right_sides[q]; }
  double origin_value() const { return -m_points.weight(m_origin); }

  static int sign(double x) { return int(x > 0) - int(x < 0); }
  static double product(double a, double b) { return a * b; }
  bool is_independent(double pivot, Index q) const { return pivot > 0x1p-44 * m_squared_lengths[q]; }

  // Whether a value is clearly past alpha. One that may equal alpha must be solved to its optimum.
  bool is_beyond(double value) const
  {
    return value > m_alpha + 0x1p-36 * std::abs(m_alpha - origin_value());
  }

  // A step along an unbounded ray that passes alpha by a clear margin.
  double far_step(double value, double gap) const { return (std::abs(m_alpha) + std::abs(value)) / gap; }

  // Whether a step goes far past alpha, as it does when a pivot is mere rounding. Its multipliers would be
  // too large for `is_certainly_beyond`.
  bool overshoots(double step, double value, double gap) const
  {
    const double enough = std::abs(m_alpha) + std::abs(value);
    return enough > 0 && step * gap > 4 * enough;
  }

  Index most_violated(const Solution& solution)
  {
    compute_slacks(solution.members());
    for(const Solution::Member& member : solution.members())
      m_slacks[member.point] = infinity;
    const auto least = std::min_element(m_slacks.begin(), m_slacks.end());
    return least != m_slacks.end() && *least < 0 ? static_cast<Index>(least - m_slacks.begin()) : no_index;
  }

  // Whether the simplex's value certainly exceeds alpha. By weak duality, the dual objective g is a lower
  // bound for any multipliers with the right signs. With s = the sum of |l_i| |e_i|, its evaluation is off by
  // at most (d + 2n + 8) u (s^2 + 2 |b| . |l| + |w_0|).
  bool is_certainly_beyond(const Solution& solution)
  {
    double value = origin_value(), magnitude = std::abs(value), spread = 0, norm = 1;
    for(const Solution::Member& member : solution.members()) {
      if(!member.is_vertex && member.lambda > 0)
        return false;
      double sum = 2 * right_side(member.point);
      for(const Solution::Member& other : solution.members())
        if(other.point != member.point)
          sum -= other.lambda * (m_row_start[member.point] != not_computed ? gram(member.point, other.point)
                                                                           : gram(other.point, member.point));
      value += member.lambda * (sum - member.lambda * squared_length(member.point));
      magnitude += std::abs(member.lambda) * m_magnitudes[member.point];
      spread += std::abs(member.lambda) * std::sqrt(squared_length(member.point));
      norm += std::abs(member.lambda);
    }
    const double error =
        relative_error(solution.members().size()) * (magnitude + spread * spread) + underflow * norm * norm;
    return value - error > m_alpha;
  }

  // Lists the *tight* points: the active set, and then the neighbours that may lie on its sphere. The last
  // call of `most_violated` must have been for this solution.
  void list_tight(const Solution& solution, Members& tight)
  {
    tight = solution.members();
    for(Index q = 0; q < size(); ++q)
      if(m_slacks[q] < 0x1p-36 * m_magnitudes[q]) {
        tight.push_back({q, false, 0.});
        m_slacks[q] = infinity;
      }
  }

  // Whether `sphere` keeps clear of all other neighbours. It is the orthosphere of the origin and of those
  // `tight` points that are not `left_out`, by their bits; if this returns true, they are independent.
  template <class Sphere>
  bool is_clear(const Members& tight, Index left_out, const Sphere& sphere) const
  {
    const double relative = relative_error(tight.size());
    // Bounds the distance between the true centre and the one that the slacks were computed for.
    double drift = 0;
    int i = 0;
    for(const Solution::Member& member : tight) {
      const double lambda = (left_out & 1U) != 0 ? 0 : sphere.barycentric(++i);
      left_out >>= 1U;
      drift += (std::abs(lambda - member.lambda) + sphere.barycentric_error() +
                relative * std::abs(member.lambda)) *
               std::sqrt(squared_length(member.point));
    }
    bool is_clear = drift < infinity;
    for(Index q = 0; q < size(); ++q) {
      const double margin = m_slacks[q] - relative * m_magnitudes[q] - underflow;
      is_clear &= margin > 0 && (margin / 2) * (margin / m_squared_lengths[q]) > drift * drift;
    }
    return is_clear;
  }

  // Does the same for an exact sphere. Its centre is rounded by a few u, which the relative error covers.
  template <class Exact_sphere>
  CGAL_ALPHA_COMPLEX_COLD bool is_clear(const Members& tight, const Exact_sphere& sphere) const
  {
    const int d = m_points.dimension();
    std::vector<double> center(d);
    for(int j = 0; j < d; ++j)
      center[j] = sphere.center_offset(j);
    const double distance = std::sqrt(dot_product(center.data(), center.data(), d)) + 1e-150;
    for(Index q = 0; q < size(); ++q) {
      const double error =
          relative_error(4) * (m_magnitudes[q] + distance * (std::sqrt(m_squared_lengths[q]) + 1e-150)) +
          underflow;
      if(!(right_side(q) - dot_product(edge(q), center.data(), d) > error) &&
         std::none_of(tight.begin(), tight.end(),
                      [q](const Solution::Member& member) { return member.point == q; }))
        return false;
    }
    return true;
  }

  // Returns a neighbour whose slack is certainly negative, or else `no_index` and in `doubtful` all whose
  // slack may be. The multipliers may be off by up to 4 u. With s = the sum of |l_i| |e_i|, a slack is off by
  // at most (d + n + 8) u (|b_q| + s |e_q|); the tiny amounts added to s and to the bound cover underflow.
  Index screen(const Members& members, std::vector<Index>& doubtful)
  {
    compute_slacks(members);
    double spread = 0, norm = 1;
    for(const Solution::Member& member : members) {
      spread += (std::abs(member.lambda) + underflow) * (std::sqrt(squared_length(member.point)) + 1e-150);
      norm += std::abs(member.lambda);
    }
    const double relative = relative_error(members.size());
    doubtful.clear();
    Index worst = no_index;
    for(Index q = 0; q < size(); ++q) {
      const double error =
          relative * (m_magnitudes[q] + spread * (std::sqrt(m_squared_lengths[q]) + 1e-150)) +
          underflow * norm;
      if(!(std::abs(m_slacks[q]) > error && std::abs(m_slacks[q]) < infinity))
        doubtful.push_back(q);
      else if(m_slacks[q] < (worst == no_index ? 0 : m_slacks[worst]))
        worst = q;
    }
    return worst;
  }

  // Multiplications so far, roughly.
  std::size_t work() const { return m_work; }

  std::vector<double> row, direction; // scratch space of Active_set

private:
  static constexpr std::size_t not_computed = std::size_t(-1);
  static constexpr double underflow = 1e-290;

  std::size_t size() const { return m_neighbors->size(); }
  const double* edge(Index q) const { return m_edges.data() + std::size_t(q) * m_points.dimension(); }
  double relative_error(std::size_t members) const
  {
    return 2 * (m_points.dimension() + 2 * double(members) + (m_points.is_rounded() ? 16 : 8)) * roundoff;
  }

  const double* gram_row(Index member)
  {
    if(m_row_start[member] == not_computed) {
      // In a dense neighbourhood, all rows would take too much memory.
      if(m_gram.size() > (std::size_t(1) << 22U)) {
        m_gram.clear();
        m_row_start.assign(size(), not_computed);
      }
      m_row_start[member] = m_gram.size();
      m_gram.resize(m_gram.size() + size());
      for(Index q = 0; q < size(); ++q)
        m_gram[m_row_start[member] + q] = dot_product(edge(member), edge(q), m_points.dimension());
      m_work += m_edges.size();
    }
    return m_gram.data() + m_row_start[member];
  }

  void compute_slacks(const Members& members)
  {
    std::copy(m_right_sides.begin(), m_right_sides.end(), m_slacks.begin());
    for(const Solution::Member& member : members) {
      const double* entries = gram_row(member.point);
      const double lambda = member.lambda;
      for(std::size_t q = 0; q < m_slacks.size(); ++q)
        m_slacks[q] -= lambda * entries[q];
    }
    m_work += (members.size() + 4) * size();
  }

  const Point_table& m_points;
  double m_alpha;
  Index m_origin = 0;
  const std::vector<Index>* m_neighbors = nullptr;
  Buffer<double> m_edges, m_squared_lengths, m_right_sides, m_slacks, m_gram;
  Buffer<double> m_magnitudes; // twice the right sides, with all terms taken positive
  std::vector<std::size_t> m_row_start;
  std::size_t m_work = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_APPROXIMATE_FACE_PROBLEM_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_POWER_PREDICATES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_POWER_PREDICATES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/determinant_filter.h>
#include <CGAL/Alpha_complex_d/internal/points/Exact_rows.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Double_word_power_test.h>
#include <CGAL/Alpha_complex_d/internal/spheres/gather_points.h>
#include <CGAL/Alpha_complex_d/internal/spheres/in_wide_integers.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The exact predicates of a regular triangulation inside the points' affine hull, of dimension M.
// Orientations are taken in the projection on the hull's axes, while distances use all coordinates.
// If M is fixed at compile time, the points must span the space that they are written in.
template <int M = dynamic>
class Power_predicates
{
public:
  Power_predicates(const Point_table& points, std::vector<int> axes)
      : m_points(&points), m_axes(std::move(axes))
  {
    CGAL_precondition(M == dynamic || (M == points.dimension() && M == int(m_axes.size())));
  }

  const Point_table& points() const { return *m_points; }
  int dimension() const { return fixed_or<M>(static_cast<int>(m_axes.size())); }

  // Makes `count` grow from now on with each sign that needs more than doubles.
  void count_exact_signs(std::size_t& count) { m_exact_signs = &count; }

  Sign orientation(const Index* cell) const { return determinant_sign<false>(cell + 1, cell[0]); }

  // The orientation of `cell` with q in place of vertex i: the sign of q's barycentric coordinate i.
  Sign orientation_with(const Index* cell, int i, Index q) const
  {
    Simplex_array<Index, M> others;
    for(int l = 0; l < dimension(); ++l)
      others[l] = cell[l + int(l >= i)];
    const Sign sign = determinant_sign<false>(others.data(), q);
    return i % 2 == 0 ? sign : -sign;
  }

  // Positive if q conflicts with the orthosphere of a positively oriented cell, zero if it is orthogonal.
  Sign power_side(const Index* cell, Index q) const
  {
    const Sign sign = determinant_sign<true>(cell, q);
    return dimension() % 2 == 0 ? sign : -sign;
  }

  bool is_in_conflict(const Index* cell, Index q) const
  {
    const Sign side = power_side(cell, q);
    return (side != ZERO ? side : perturbed_side(cell, q)) == POSITIVE;
  }

  // The results of `sides_of_four`, with a bit for each cell.
  struct Four_sides
  {
    unsigned in_conflict, doubtful;
  };

  // Tests q for conflict with four cells at once, by the quickest filter only. It needs a fixed M and AVX2. A
  // cell with a vertex that is no point, such as the infinite one, is doubtful.
  template <class Four = Four_doubles>
  CGAL_ALPHA_COMPLEX_INLINE Four_sides sides_of_four(const std::array<const Index*, 4>& cells, Index q) const
  {
    std::array<std::array<Four, M + 1>, M + 1> numbers;
    const Index n = m_points->size();
    for(int i = 0; i <= M; ++i) {
      std::array<Index, 4> vertices;
      // With q among the vertices, the determinant is zero.
      for(int l = 0; l < 4; ++l)
        vertices[l] = cells[l][i] < n ? cells[l][i] : q;
      gather_points<M>(*m_points, vertices.data(), 1, numbers[i]);
    }
    const Quick_estimate<Four> quick = quick_estimate<true>(numbers, q);
    return {(M % 2 == 0 ? 0 < quick.value : quick.value < 0).bits(), quick.has_certain_sign().bits() ^ 15U};
  }

  // Decides a tie as CGAL's triangulations do. Each weight is lowered by an infinitesimal that dwarfs those
  // of all lexicographically smaller points. Lowering q's takes it out of conflict; lowering a vertex's
  // brings q into conflict if q's barycentric coordinate for that vertex is positive.
  CGAL_ALPHA_COMPLEX_COLD Sign perturbed_side(const Index* cell, Index q) const
  {
    for(Index seen = 0;;) {
      int last = -1;
      for(int i = 0; i <= dimension(); ++i)
        if(((seen >> i) & 1U) == 0 && m_points->is_lexicographically_less(last < 0 ? q : cell[last], cell[i]))
          last = i;
      if(last < 0)
        return NEGATIVE;
      const Sign sign = orientation_with(cell, last, q);
      if(sign != ZERO)
        return sign;
      seen |= Index(1) << last;
    }
  }

  // Estimates the determinant whose rows are the given points less `origin`, each with its lift if `Lifted`.
  template <bool Lifted>
  Determinant_estimate estimate(const Index* rows, Index origin) const
  {
    if constexpr(M != dynamic)
      return estimate_in < M, Lifted ? LIFTS : NOTHING > (rows, origin, nullptr);
    else
      return with_constant<1, 5>(dimension(), [&](auto m) {
        return estimate_in < m, Lifted ? LIFTS : NOTHING > (rows, origin, nullptr);
      });
  }

  // As `estimate`, with `column`, whose entries are -1, 0 or 1, in place of the lifts.
  Determinant_estimate estimate_with_column(const Index* rows, Index origin, const double* column) const
  {
    if constexpr(M != dynamic)
      return estimate_in<M, GIVEN>(rows, origin, column);
    else
      return with_constant<4, 5>(dimension(),
                                 [&](auto m) { return estimate_in<m, GIVEN>(rows, origin, column); });
  }

  // The exact determinant that `estimate` approximates; up to a positive factor, if the table has rationals.
  template <bool Lifted>
  CGAL_ALPHA_COMPLEX_COLD Exact_float exact_determinant(const Index* rows, Index origin) const
  {
    const int order = dimension() + int(Lifted);
    const Exact_rows exact(*m_points, rows, order, origin);
    Exact_matrix matrix(order, order);
    for(int i = 0; i < order; ++i) {
      for(int j = 0; j < dimension(); ++j)
        matrix(i, j) = exact.difference(rows[i], origin, axis(j));
      if(Lifted)
        matrix(i, order - 1) = exact.lift(rows[i], origin);
    }
    const Sign sign = matrix.eliminate();
    if(sign == ZERO)
      return Exact_float(0);
    return CGAL::sign(matrix.last_pivot()) == sign ? matrix.last_pivot() : -matrix.last_pivot();
  }

private:
  enum Last_column { NOTHING, LIFTS, GIVEN };

  int axis(int j) const { return M == dynamic ? m_axes[j] : j; }

  // As `estimate`, with one bound on all lengths. It is coarser on thin cells, but takes half the work.
  // `rows` are the coordinates and the weights of the points.
  template <bool Lifted, class Number, std::size_t Order>
  CGAL_ALPHA_COMPLEX_INLINE Quick_estimate<Number>
  quick_estimate(std::array<std::array<Number, M + 1>, Order>& rows, Index origin) const
  {
    const double* q = m_points->point<M>(origin);
    std::array<Number, Order> squared_distances;
    Number largest = 0;
    for(std::size_t i = 0; i < Order; ++i) {
      for(int j = 0; j < M; ++j)
        rows[i][j] -= q[j];
      squared_distances[i] = rows[i][0] * rows[i][0];
      for(int j = 1; j < M; ++j)
        squared_distances[i] += rows[i][j] * rows[i][j];
      largest = i == 0 ? squared_distances[i] : larger(largest, squared_distances[i]);
    }
    if constexpr(Lifted) {
      if(m_points->has_weights()) {
        Number widest = 0;
        for(std::size_t i = 0; i < Order; ++i) {
          const Number weight_difference = m_points->weight(origin) - rows[i][M];
          squared_distances[i] += weight_difference;
          widest = larger(widest, absolute(weight_difference));
        }
        // This makes the error of rounded weights one of u.
        largest += widest + m_points->weight_error() * (2 / roundoff);
      }
      for(std::size_t i = 0; i < Order; ++i)
        rows[i][M] = squared_distances[i];
    }
    return estimate_isotropically<Order, M + 2 * int(Lifted), M + 4>(rows, largest,
                                                                     m_points->position_error());
  }

  void count_exact_sign() const
  {
    if(m_exact_signs != nullptr)
      ++*m_exact_signs;
  }

  // On a lattice, a determinant that is not zero is at least 2 to this power.
  int least_exponent(bool is_lifted) const
  {
    return m_points->unit_exponent() * (dimension() + 2 * int(is_lifted));
  }

  template <bool Lifted>
  Sign determinant_sign(const Index* rows, Index origin) const
  {
    if constexpr(M == dynamic) {
      return careful_sign<Lifted>(rows, origin);
    } else {
      std::array<std::array<double, M + 1>, M + int(Lifted)> numbers;
      for(std::size_t i = 0; i < numbers.size(); ++i) {
        for(int j = 0; j < M; ++j)
          numbers[i][j] = m_points->point<M>(rows[i])[j];
        numbers[i][M] = Lifted ? m_points->weight(rows[i]) : 0;
      }
      const Quick_estimate<> quick = quick_estimate<Lifted>(numbers, origin);
      return quick.has_certain_sign()
                 ? Sign(2 * int(quick.value > 0) - 1)
                 : doubtful_sign<Lifted>(quick.is_in_range() ? quick.squared_error : infinity, rows, origin);
    }
  }

  // Decides a sign that the quick filter left in doubt. That is usually a tie, or nearly one, which the finer
  // filter cannot decide either; so the tests for ties come first.
  template <bool Lifted>
  CGAL_ALPHA_COMPLEX_COLD Sign doubtful_sign(double squared_error, const Index* rows, Index origin) const
  {
    if(m_points->has_rationals())
      return careful_sign<Lifted>(rows, origin);
    // The determinant is within twice the error.
    if(const int bits = (std::min)(least_exponent(Lifted), 500);
       !m_points->is_rounded() && bits > -500 && 8 * squared_error < power_of_two(2 * bits))
      return ZERO;
    if constexpr(Lifted && M == 3) {
      if(are_corners_of_a_box(rows, origin))
        return ZERO;
      if(const Sign sign = power_test_in_double_words(*m_points, rows, origin); sign != ZERO) {
        count_exact_sign();
        return sign;
      }
    }
    return careful_sign<Lifted>(rows, origin);
  }

  template <bool Lifted>
  CGAL_ALPHA_COMPLEX_COLD Sign careful_sign(const Index* rows, Index origin) const
  {
    const Determinant_estimate determinant = estimate<Lifted>(rows, origin);
    if(determinant.has_certain_sign())
      return determinant.value > 0 ? POSITIVE : NEGATIVE;
    return determinant.is_below_power_of_two(least_exponent(Lifted)) ? ZERO
                                                                     : exact_sign<Lifted>(rows, origin);
  }

  template <bool Lifted>
  CGAL_ALPHA_COMPLEX_COLD Sign exact_sign(const Index* rows, Index origin) const
  {
    if(Lifted && are_corners_of_a_box(rows, origin))
      return ZERO;
    count_exact_sign();
    const std::optional<Sign> sign =
        determinant_sign_in_wide_integers<Lifted>(*m_points, m_axes, rows, origin);
    return sign ? *sign : CGAL::sign(exact_determinant<Lifted>(rows, origin));
  }

  // Whether the points have one weight, and at most two values on each axis. They are then cospherical, and
  // most ties of a grid are of this kind.
  bool are_corners_of_a_box(const Index* rows, Index origin) const
  {
    bool is_box = m_points->are_doubles(rows, dimension() + 1) && m_points->are_doubles(&origin, 1);
    for(int j = 0; j < fixed_or<M>(m_points->dimension()) && is_box; ++j) {
      const double first = m_points->point<M>(origin)[j];
      double second = first;
      for(int i = 0; i <= dimension(); ++i) {
        const double x = m_points->point<M>(rows[i])[j];
        second = second == first ? x : second;
        is_box &= (x == first) | (x == second);
      }
    }
    for(int i = 0; i <= dimension() && is_box && m_points->has_weights(); ++i)
      is_box = m_points->weight(rows[i]) == m_points->weight(origin);
    return is_box;
  }

  template <int N, Last_column Last>
  Determinant_estimate estimate_in(const Index* rows, Index origin,
                                   [[maybe_unused]] const double* column) const
  {
    const int m = fixed_or<N>(dimension()), d = fixed_or<M>(m_points->dimension());
    Rounded_matrix<N> matrix;
    matrix.order = m + int(Last != NOTHING);
    // In a rounded table, each factor of a term brings four roundings.
    const bool is_rounded = m_points->is_rounded();
    matrix.entry_error = (Last == LIFTS ? d + 4 : 1) + (is_rounded ? 4 * matrix.order + 8 : 0);
    const double* q = m_points->point<M>(origin);
    for(int j = 0; j < matrix.order; ++j)
      matrix.magnitude[j] = 0;
    for(int i = 0; i < matrix.order; ++i) {
      const double* p = m_points->point<M>(rows[i]);
      const auto edge = [&](int j) {
        return is_rounded ? m_points->difference(rows[i], origin, j) : p[j] - q[j];
      };
      for(int j = 0; j < m; ++j) {
        matrix.entry[i][j] = edge(axis(j));
        matrix.magnitude[j] = (std::max)(matrix.magnitude[j], std::abs(matrix.entry[i][j]));
      }
      if constexpr(Last == GIVEN) {
        matrix.entry[i][m] = column[i];
        matrix.magnitude[m] = 1;
      } else if constexpr(Last == LIFTS) {
        double squared_distance = 0;
        for(int j = 0; j < d; ++j)
          squared_distance += CGAL::square(m == d ? matrix.entry[i][j] : edge(j));
        const double weight_difference = m_points->weight_difference(origin, rows[i]);
        matrix.entry[i][m] = squared_distance + weight_difference;
        matrix.magnitude[m] = (std::max)(matrix.magnitude[m], squared_distance + std::abs(weight_difference));
      }
    }
    // A computed difference vanishes only if the true one does.
    for(int j = 0; j < m; ++j)
      if(matrix.magnitude[j] == 0)
        return {0., 0., 0};
    return estimate_determinant < N == dynamic ? dynamic : N + int(Last != NOTHING) > (matrix);
  }

  const Point_table* m_points;
  std::vector<int> m_axes;
  std::size_t* m_exact_signs = nullptr;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SPHERES_POWER_PREDICATES_H

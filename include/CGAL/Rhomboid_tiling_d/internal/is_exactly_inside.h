// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_IS_EXACTLY_INSIDE_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_IS_EXACTLY_INSIDE_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Exact_rows.h>

namespace CGAL::Alpha_complexes::internal {

// A stand-in for Exact_rows that computes in doubles, for points on a grid, scaled to integers.
struct Lattice_rows
{
  double difference(Index a, Index b, int j) const
  {
    return (points.point(a)[j] - points.point(b)[j]) * scale;
  }
  double lift(Index a, Index b) const { return squared_length(a, b) + weight_drop(a, b); }

  double weight_drop(Index a, Index b) const { return points.weight_difference(b, a) * scale * scale; }
  double squared_length(Index a, Index b) const
  {
    double sum = 0;
    for(int j = 0; j < points.dimension(); ++j)
      sum += CGAL::square(difference(a, b, j));
    return sum;
  }

  const Point_table& points;
  double scale;
};

// Whether q is inside the smallest orthosphere of `vertices`, in the arithmetic of `rows`. In the notation of
// Exact_orthosphere, let q project to p_0 + sum of mu_i e_i. Its power at the centre then exceeds the size by
// twice b_q - mu . b. So the mu_i take the place of q's barycentric coordinates in a tie.
template <class Rows>
bool is_inside_by(const Rows& rows, const Point_table& points, const Index* vertices, int k, Index q)
{
  using Number = decltype(rows.lift(q, q));
  const auto row = [&](int i) { return i < k ? vertices[i + 1] : q; };
  Fraction_free_matrix<Number> edges(k + 1, points.dimension()), system(k, k + 1);
  for(int i = 0; i <= k; ++i) {
    for(int j = 0; j < points.dimension(); ++j)
      edges(i, j) = rows.difference(row(i), vertices[0], j);
    for(int l = 0; l <= i && l < k; ++l) {
      Number dot(0);
      for(int j = 0; j < points.dimension(); ++j)
        dot += edges(i, j) * edges(l, j);
      if(i < k)
        system(i, l) = dot;
      system(l, i) = std::move(dot);
    }
  }
  // The last column becomes mu, times the positive determinant.
  system.eliminate();
  system.substitute_back(k);
  Number first = k > 0 ? system.last_pivot() : Number(1), excess = first * rows.lift(q, vertices[0]);
  for(int i = 0; i < k; ++i) {
    excess -= system(i, k) * rows.lift(row(i), vertices[0]);
    first -= system(i, k);
  }
  if(!CGAL::is_zero(excess))
    return CGAL::sign(excess) == NEGATIVE;

  Index last = q;
  bool is_inside = false;
  for(int i = 0; i <= k; ++i)
    if(const Sign sign = CGAL::sign(i == 0 ? first : system(i - 1, k));
       sign != ZERO && points.is_lexicographically_less(last, vertices[i])) {
      last = vertices[i];
      is_inside = sign == POSITIVE;
    }
  return is_inside;
}

// Whether q is inside the smallest orthosphere of k + 1 affinely independent points, under the perturbation
// of Power_predicates.
CGAL_ALPHA_COMPLEX_COLD inline bool is_exactly_inside(const Point_table& points, const Index* vertices, int k,
                                                      Index q)
{
  // Doubles decide the ties of a grid. If no entry exceeds L, no minor of a Gram matrix exceeds L^k, and no
  // number above exceeds (k + 2) L^(2k + 1).
  if(!points.is_rounded() && std::abs(points.unit_exponent()) < 400) {
    const Lattice_rows rows{points, power_of_two(-points.unit_exponent())};
    double largest = 1, bound = k + 2;
    for(int i = 0; i <= k; ++i) {
      const Index p = i == 0 ? q : vertices[i];
      largest =
          larger(largest, rows.squared_length(p, vertices[0]) + std::abs(rows.weight_drop(p, vertices[0])));
    }
    for(int i = 0; i <= 2 * k; ++i)
      bound *= largest;
    if(bound < 0x1p52)
      return is_inside_by(rows, points, vertices, k, q);
  }
  return is_inside_by(Exact_rows(points, vertices, k + 1, q), points, vertices, k, q);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_IS_EXACTLY_INSIDE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_FLAT_LATTICE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_FLAT_LATTICE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Affine_hull.h>

#include <optional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Finds points with double coordinates that lie exactly in an affine hull, so that adding them keeps a
// triangulation as flat as its input.
//
// Each other coordinate is an affine function of those on the hull's axes. A flat through many doubles has
// slopes with a small common denominator, and the function's values are short on a lattice with a multiple of
// that as its step. If the input itself is not in doubles, any rational values will do.
class Flat_lattice
{
public:
  Flat_lattice(const Point_table& points, const Affine_hull& hull)
      : m_axes(hull.axes), m_origin(points.row(hull.basis[0])), m_needs_doubles(!points.is_rounded())
  {
    const int m = hull.dimension(), d = points.dimension();
    for(int j = 0; j < d; ++j)
      if(std::find(m_axes.begin(), m_axes.end(), j) == m_axes.end())
        m_others.push_back(j);
    if(m_others.empty())
      return;
    const Exact_rows rows(points, hull.basis.data(), m + 1);
    Exact_matrix system(m, d);
    for(int i = 0; i < m; ++i)
      for(int c = 0; c < d; ++c)
        system(i, c) = rows.difference(hull.basis[i + 1], hull.basis[0], c < m ? m_axes[c] : m_others[c - m]);
    system.eliminate();
    Gmpz denominator(1);
    for(int c = m; c < d; ++c) {
      system.substitute_back(c);
      for(int i = 0; i < m; ++i) {
        m_slopes.push_back(to_rational(system(i, c)) / to_rational(system.last_pivot()));
        const Gmpz next = m_slopes.back().denominator();
        denominator = CGAL::integral_division(denominator * next, CGAL::gcd(denominator, next));
      }
    }
    int exponent = 0;
    m_step = denominator.bit_size() < 53 ? std::frexp(CGAL::to_double(denominator), &exponent) : 1;
  }

  // Returns a point of the hull whose coordinates on the hull's axes are near y, as a table row of weight 0.
  // Barring rounding, they differ from y by less than `reach`, a power of two.
  std::optional<std::vector<Exact_number>> point_near(const std::vector<double>& y, double reach) const
  {
    // The lattice through zero serves a flat through zero, and the one through an input point serves
    // integers.
    const double step = m_step * reach;
    std::vector<Exact_number> x(m_origin.size());
    for(const bool is_through_zero : {true, false}) {
      for(std::size_t a = 0; a < y.size(); ++a) {
        const double base = is_through_zero ? 0 : m_origin[m_axes[a]].nearest();
        x[m_axes[a]] = m_others.empty() ? y[a] : base + std::round((y[a] - base) / step) * step;
      }
      if(complete(x))
        return x;
    }
    return std::nullopt;
  }

private:
  // Computes the coordinates off the hull's axes. Fails unless all are finite, and doubles if required.
  bool complete(std::vector<Exact_number>& x) const
  {
    if(!std::all_of(m_axes.begin(), m_axes.end(), [&](int a) { return std::isfinite(x[a].nearest()); }))
      return false;
    auto slope = m_slopes.begin();
    for(const int j : m_others) {
      Gmpq value = m_origin[j].rational();
      for(const int a : m_axes)
        value += *slope++ * (x[a].rational() - m_origin[a].rational());
      x[j] = Exact_number(value);
      if(!std::isfinite(x[j].nearest()) || (m_needs_doubles && !x[j].is_double()))
        return false;
    }
    return true;
  }

  std::vector<int> m_axes, m_others;
  std::vector<Exact_number> m_origin;
  bool m_needs_doubles;
  std::vector<Gmpq> m_slopes; // of each other coordinate, along each axis
  double m_step = 1;          // the common denominator, scaled by a power of two to at most 1
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_FLAT_LATTICE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_TABLE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_TABLE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>

#include <boost/multiprecision/integer.hpp>

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

namespace CGAL::Alpha_complexes::internal {

inline std::vector<int> all_axes(int dimension)
{
  std::vector<int> axes(dimension);
  std::iota(axes.begin(), axes.end(), 0);
  return axes;
}

// Weighted points with finite double coordinates, in flat arrays. All algorithms work on this.
class Point_table
{
public:
  explicit Point_table(int dimension = 0) : m_dimension(dimension) {}

  int dimension() const { return m_dimension; }
  Index size() const { return m_size; }
  bool has_weights() const { return !m_weights.empty(); }

  template <int D = dynamic>
  const double* point(Index i) const
  {
    return m_coordinates.data() + std::size_t(i) * fixed_or<D>(m_dimension);
  }
  double weight(Index i) const { return m_weights.empty() ? 0. : m_weights[i]; }

  // With e this exponent, all coordinates are multiples of 2^e and all weights of 4^e. A homogeneous
  // polynomial of degree g with integer coefficients is thus zero if it is smaller than 2^(eg).
  // On a lattice, this lets the floating-point filters certify ties.
  int unit_exponent() const { return m_unit_exponent; }

  // `coordinates` must not point into this table.
  Index push_back(const double* coordinates, double weight = 0)
  {
    for(int j = 0; j < m_dimension; ++j) {
      // Adding zero turns -0 into 0, so that equal points have equal bits.
      m_coordinates.push_back(coordinates[j] + 0.);
      if(coordinates[j] != 0)
        m_unit_exponent = (std::min)(m_unit_exponent, lowest_bit(coordinates[j]));
    }
    if(weight != 0) {
      const int bit = lowest_bit(weight);
      m_unit_exponent = (std::min)(m_unit_exponent, (bit - (bit & 1)) / 2);
      m_weights.resize(m_size, 0.);
    }
    if(weight != 0 || has_weights())
      m_weights.push_back(weight + 0.);
    return m_size++;
  }

  void pop_back()
  {
    m_coordinates.resize(std::size_t(--m_size) * m_dimension);
    if(has_weights())
      m_weights.pop_back();
  }

  // The least and the largest value of coordinate j.
  std::pair<double, double> range(int j) const
  {
    std::pair<double, double> result(infinity, -infinity);
    for(Index i = 0; i < m_size; ++i)
      result = {(std::min)(result.first, point(i)[j]), (std::max)(result.second, point(i)[j])};
    return result;
  }

  // The table of the given rows, in their order.
  template <class Indices>
  Point_table subset(const Indices& rows) const
  {
    Point_table result(m_dimension);
    result.m_size = static_cast<Index>(rows.size());
    result.m_unit_exponent = m_unit_exponent;
    result.m_coordinates.resize(rows.size() * m_dimension);
    double* out = result.m_coordinates.data();
    for(const Index i : rows)
      for(int j = 0; j < m_dimension; ++j)
        *out++ = point(i)[j];
    if(has_weights())
      for(const Index i : rows)
        result.m_weights.push_back(m_weights[i]);
    return result;
  }

  // The table of the given columns.
  Point_table along(const std::vector<int>& axes) const
  {
    Point_table result(static_cast<int>(axes.size()));
    result.m_size = m_size;
    result.m_unit_exponent = m_unit_exponent;
    result.m_weights = m_weights;
    result.m_coordinates.reserve(m_size * axes.size());
    for(Index i = 0; i < m_size; ++i)
      for(const int j : axes)
        result.m_coordinates.push_back(point(i)[j]);
    return result;
  }

  // Those on which some points differ.
  std::vector<int> varying_axes() const
  {
    std::vector<int> axes;
    for(int j = 0; j < m_dimension; ++j)
      for(Index i = 1; i < m_size; ++i)
        if(point(i)[j] != point(0)[j]) {
          axes.push_back(j);
          break;
        }
    return axes;
  }

  // The same points without their constant coordinates, if they have such and others too. No distance and no
  // tie changes, and the tuned code of the lower dimension applies.
  std::optional<Point_table> narrowed() const
  {
    const std::vector<int> axes = varying_axes();
    if(axes.empty() || axes.size() == std::size_t(m_dimension))
      return std::nullopt;
    return along(axes);
  }

  bool is_same_location(Index a, Index b) const
  {
    return std::equal(point(a), point(a) + m_dimension, point(b));
  }

  // The order of the symbolic perturbation: the later a point, the more its weight is lowered.
  bool is_lexicographically_less(Index a, Index b) const
  {
    for(int j = 0; j < m_dimension; ++j)
      if(point(a)[j] != point(b)[j])
        return point(a)[j] < point(b)[j];
    return a < b;
  }

private:
  // The exponent of the largest power of two that divides x, which is not zero.
  static int lowest_bit(double x)
  {
    constexpr std::uint64_t implicit_one = std::uint64_t(1) << 52;
    const std::uint64_t bits = bits_of(x);
    const int exponent = (std::max)(static_cast<int>((bits >> 52) & 0x7ff), 1);
    return exponent - 1075 + static_cast<int>(boost::multiprecision::lsb(bits | implicit_one));
  }

  int m_dimension;
  Index m_size = 0;
  int m_unit_exponent = 1024;
  Buffer<double> m_coordinates;
  Buffer<double> m_weights; // empty while all are zero
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_TABLE_H

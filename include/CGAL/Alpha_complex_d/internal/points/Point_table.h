// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_TABLE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_TABLE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Common_unit.h>
#include <CGAL/Alpha_complex_d/internal/numbers/Double_word.h>
#include <CGAL/Alpha_complex_d/internal/numbers/Exact_number.h>
#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/support/basic.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>

#include <boost/container/small_vector.hpp>
#include <boost/multiprecision/integer.hpp>

#include <algorithm>
#include <functional>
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

// Weighted points with finite coordinates, in flat arrays. A point's index is its *row*. All algorithms work
// on this table. In error bounds, u is the unit roundoff.
//
// If some numbers are no doubles, the table is *rounded*: `point` and `weight` give the nearest doubles, and
// the exact numbers lie beside them. Filters must then take their lengths from `difference`, or add
// `position_error`. If a second double completes each coordinate, as it does for periodic copies of doubles,
// the table only *has tails*, and most fast code applies. Otherwise it *has rationals*.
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

  bool is_rounded() const { return m_storage != DOUBLES; }
  bool has_tails() const { return m_storage == TAILS; }
  bool has_rationals() const { return m_storage == RATIONALS; }

  // The second double of each coordinate, which `point` lacks. The table must have tails.
  template <int D = dynamic>
  const double* tails(Index i) const
  {
    return m_tails.data() + std::size_t(i) * fixed_or<D>(m_dimension);
  }

  Double_double words(Index i, int j) const { return {point(i)[j], tails(i)[j]}; }

  // Whether `point` and `weight` are known to be exact for these rows.
  bool are_doubles(const Index* rows, std::size_t n) const
  {
    unsigned any = has_rationals();
    for(std::size_t i = 0; i < n && has_tails(); ++i)
      any |= m_has_tail[rows[i]];
    return any == 0;
  }

  // Coordinate j; or the weight, for j equal to the dimension.
  Exact_number number(Index i, int j) const
  {
    if(has_rationals())
      return stored(i, j);
    return j == m_dimension ? weight(i) : has_tails() ? Exact_number(words(i, j)) : point(i)[j];
  }

  Exact_number exact_weight(Index i) const { return number(i, m_dimension); }

  // Whether the ball round a point is not empty at alpha.
  bool has_ball(Index i, const Exact_number& alpha) const { return -exact_weight(i) <= alpha; }

  // Returns what `number` does, without a copy. The table must have rationals.
  const Exact_number& stored(Index i, int j) const
  {
    return m_numbers[std::size_t(i) * (m_dimension + 1) + j];
  }

  // Bounds on the error of any one coordinate of `point`, and on that of `weight`.
  double position_error() const { return m_position_error; }
  double weight_error() const { return m_weight_error; }

  // Coordinate j of a less that of b. Barring underflow it is off by at most 4 u, or by u in a table of
  // doubles. It is zero only if the true one is.
  double difference(Index a, Index b, int j) const
  {
    if(!is_rounded() || (has_tails() && (m_has_tail[a] | m_has_tail[b]) == 0))
      return point(a)[j] - point(b)[j];
    if(has_rationals())
      return approximate_difference(stored(a, j), stored(b, j));
    // Two words turn an overflow into a NaN, which a maximum would lose.
    const double x = subtract(words(a, j), words(b, j)).high;
    return std::isnan(x) ? point(a)[j] - point(b)[j] : x;
  }

  // Writes all coordinates of point a less point b, as `difference` gives them.
  void copy_difference(Index a, Index b, double* out) const
  {
    if(!is_rounded())
      std::transform(point(a), point(a) + m_dimension, point(b), out, std::minus<>());
    for(int j = 0; j < m_dimension && is_rounded(); ++j)
      out[j] = difference(a, b, j);
  }

  double weight_difference(Index a, Index b) const
  {
    return has_rationals() ? approximate_difference(stored(a, m_dimension), stored(b, m_dimension))
                           : weight(a) - weight(b);
  }

  // The `difference` of a rounded table as a double-double, where j may also name the weight. It is off by 2
  // u^2 of itself, and by a further amount to which `error` is raised.
  Double_double precise_difference(Index a, Index b, int j, double& error) const
  {
    if(has_tails()) {
      const Double_double x =
          j < m_dimension ? subtract(words(a, j), words(b, j)) : two_sum(weight(a), -weight(b));
      error = larger(error, 4 * roundoff * roundoff * std::abs(x.high) + 1e-300);
      return x;
    }
    const Exact_number &x = stored(a, j), &y = stored(b, j);
    const Double_double high = two_sum(x.nearest(), -y.nearest());
    error = larger(error, 5 * roundoff * (std::abs(x.tail()) + std::abs(y.tail())) + 1e-300);
    return two_sum(high.high, high.low + (x.tail() - y.tail()));
  }

  // Returns an e such that all coordinates are multiples of a unit of at least 2^e, and all weights of its
  // square. A homogeneous polynomial of degree g with integer coefficients is thus zero if it is smaller than
  // 2^(eg). On a lattice, this lets the floating-point filters certify ties.
  int unit_exponent() const { return m_unit.exponent(); }

  // `coordinates` must not point into this table.
  Index push_back(const double* coordinates, double weight = 0)
  {
    for(int j = 0; j <= m_dimension; ++j)
      m_unit.admit(j < m_dimension ? coordinates[j] : weight, j == m_dimension);
    if(has_rationals()) {
      m_numbers.insert(m_numbers.end(), coordinates, coordinates + m_dimension);
      m_numbers.emplace_back(weight);
    } else if(has_tails()) {
      m_tails.insert(m_tails.end(), m_dimension, 0.);
      m_has_tail.push_back(0);
    }
    return push_nearest(coordinates, weight, weight != 0);
  }

  // `numbers` are the coordinates and then the weight.
  Index push_back(const std::vector<Exact_number>& numbers)
  {
    boost::container::small_vector<double, 8> nearest;
    for(const Exact_number& x : numbers)
      nearest.push_back(x.nearest());
    if(std::all_of(numbers.begin(), numbers.end(), [](const Exact_number& x) { return x.is_double(); }))
      return push_back(nearest.data(), nearest.back());

    if(!has_rationals() && numbers.back().is_double() &&
       std::all_of(numbers.begin(), numbers.end(), [](const Exact_number& x) { return x.is_two_words(); }))
      push_tails(numbers);
    else
      push_rationals(numbers);
    for(int j = 0; j <= m_dimension; ++j) {
      m_unit.admit(numbers[j], j == m_dimension);
      if(numbers[j].is_double())
        continue;
      double& error = j < m_dimension ? m_position_error : m_weight_error;
      error = larger(error, std::abs(numbers[j].tail()) * (1 + 8 * roundoff) + least_double);
    }
    return push_nearest(nearest.data(), nearest.back(), numbers.back() != 0);
  }

  // The coordinates and then the weight.
  std::vector<Exact_number> row(Index i) const
  {
    std::vector<Exact_number> numbers;
    numbers.reserve(m_dimension + 1);
    for(int j = 0; j <= m_dimension; ++j)
      numbers.push_back(number(i, j));
    return numbers;
  }

  // Appends point i of another table, with a new weight.
  Index push_back(const Point_table& other, Index i, const Exact_number& weight)
  {
    if(!other.is_rounded() && weight.is_double())
      return push_back(other.point(i), weight.nearest());
    std::vector<Exact_number> numbers = other.row(i);
    numbers.back() = weight;
    return push_back(numbers);
  }

  Index push_back(const Point_table& other, Index i)
  {
    return other.are_doubles(&i, 1) ? push_back(other.point(i), other.weight(i)) : push_back(other.row(i));
  }

  void append(const Point_table& other)
  {
    for(Index i = 0; i < other.size(); ++i)
      push_back(other, i);
  }

  void pop_back()
  {
    m_coordinates.resize(std::size_t(--m_size) * m_dimension);
    if(has_weights())
      m_weights.pop_back();
    if(has_rationals())
      m_numbers.resize(std::size_t(m_size) * (m_dimension + 1));
    if(has_tails()) {
      m_tails.resize(m_coordinates.size());
      m_has_tail.pop_back();
    }
  }

  // The least and the largest value of coordinate j.
  std::pair<double, double> range(int j) const
  {
    std::pair<double, double> result(infinity, -infinity);
    for(Index i = 0; i < m_size; ++i)
      result = {(std::min)(result.first, point(i)[j]), (std::max)(result.second, point(i)[j])};
    return result;
  }

  // Bounds on the exact weights.
  double least_weight() const
  {
    double least = has_weights() ? infinity : 0;
    for(Index i = 0; i < m_weights.size(); ++i)
      least = (std::min)(least, exact_weight(i).lower());
    return least;
  }

  double largest_weight() const
  {
    double largest = has_weights() ? -infinity : 0;
    for(Index i = 0; i < m_weights.size(); ++i)
      largest = larger(largest, exact_weight(i).upper());
    return largest;
  }

  // The table of the given rows, in their order.
  template <class Indices>
  Point_table subset(const Indices& rows, const Execution& execution = {}) const
  {
    Point_table result = with_same_bounds(m_dimension, static_cast<Index>(rows.size()));
    result.m_coordinates.resize(rows.size() * m_dimension);
    result.m_weights.resize(has_weights() ? rows.size() : 0);
    result.m_tails.resize(has_tails() ? rows.size() * m_dimension : 0);
    result.m_has_tail.resize(has_tails() ? rows.size() : 0);
    execution.for_all("sorting", rows.size(), [&](Index i) {
      for(int j = 0; j < m_dimension; ++j)
        result.m_coordinates[std::size_t(i) * m_dimension + j] = point(rows[i])[j];
      if(has_weights())
        result.m_weights[i] = m_weights[rows[i]];
      if(has_tails()) {
        std::copy_n(tails(rows[i]), m_dimension, result.m_tails.data() + std::size_t(i) * m_dimension);
        result.m_has_tail[i] = m_has_tail[rows[i]];
      }
    });
    if(has_rationals()) {
      result.m_numbers.reserve(rows.size() * (m_dimension + 1));
      for(const Index i : rows)
        result.m_numbers.insert(result.m_numbers.end(), &stored(i, 0), &stored(i, 0) + m_dimension + 1);
    }
    return result;
  }

  // The same points, with `alpha` added to each weight.
  Point_table grown(const Exact_number& alpha) const
  {
    if(alpha == 0)
      return *this;
    Point_table result(m_dimension);
    for(Index i = 0; i < m_size; ++i)
      result.push_back(*this, i, exact_weight(i) - (-alpha));
    return result;
  }

  // The table of the given columns.
  Point_table along(const std::vector<int>& axes) const
  {
    Point_table result = with_same_bounds(static_cast<int>(axes.size()), m_size);
    result.m_weights = m_weights;
    result.m_coordinates.reserve(m_size * axes.size());
    for(Index i = 0; i < m_size; ++i)
      for(const int j : axes)
        result.m_coordinates.push_back(point(i)[j]);
    result.m_has_tail = m_has_tail;
    for(Index i = 0; i < m_size && has_tails(); ++i)
      for(const int j : axes)
        result.m_tails.push_back(tails(i)[j]);
    for(Index i = 0; i < m_size && has_rationals(); ++i) {
      for(const int j : axes)
        result.m_numbers.push_back(stored(i, j));
      result.m_numbers.push_back(stored(i, m_dimension));
    }
    return result;
  }

  // The axes on which some points differ.
  std::vector<int> varying_axes() const
  {
    std::vector<int> axes;
    for(int j = 0; j < m_dimension; ++j)
      for(Index i = 1; i < m_size; ++i)
        if(!is_same_number(i, 0, j)) {
          axes.push_back(j);
          break;
        }
    return axes;
  }

  // Returns a simpler table with the same distances and ties, to which faster code applies, if there is one.
  // It drops the constant coordinates, unless all are constant; and it moves the points to the origin, if
  // they lie so far from it that their nearest doubles say little.
  std::optional<Point_table> narrowed() const
  {
    const std::vector<int> axes = varying_axes();
    if(axes.empty())
      return std::nullopt;
    double extent = 0;
    for(std::size_t a = 0; a < axes.size() && is_rounded(); ++a)
      extent = larger(extent, range(axes[a]).second - range(axes[a]).first);
    if(m_position_error > 0x1p-40 * extent)
      return from_first_point(axes);
    return axes.size() == std::size_t(m_dimension) ? std::nullopt : std::optional(along(axes));
  }

  Point_table narrowed_subset(const std::vector<Index>& rows) const
  {
    Point_table part = subset(rows);
    if(std::optional<Point_table> narrower = part.narrowed())
      return std::move(*narrower);
    return part;
  }

  // Whether a and b agree exactly in coordinate j; or in weight, for j equal to the dimension.
  bool is_same_number(Index a, Index b, int j) const
  {
    return has_rationals()   ? stored(a, j) == stored(b, j)
           : j < m_dimension ? point(a)[j] == point(b)[j] && (!has_tails() || tails(a)[j] == tails(b)[j])
                             : weight(a) == weight(b);
  }

  bool is_same_location(Index a, Index b) const
  {
    return std::equal(point(a), point(a) + m_dimension, point(b)) &&
           (!has_tails() || std::equal(tails(a), tails(a) + m_dimension, tails(b))) &&
           (!has_rationals() || std::equal(&stored(a, 0), &stored(a, m_dimension), &stored(b, 0)));
  }

  // The order of the symbolic perturbation: the later a point, the more its weight is lowered.
  bool is_lexicographically_less(Index a, Index b) const
  {
    for(int j = 0; j < m_dimension; ++j) {
      if(point(a)[j] != point(b)[j])
        return point(a)[j] < point(b)[j];
      if(is_rounded() && !is_same_number(a, b, j))
        return number(a, j) < number(b, j);
    }
    return a < b;
  }

private:
  enum Storage { DOUBLES, TAILS, RATIONALS };

  void push_tails(const std::vector<Exact_number>& numbers)
  {
    m_storage = TAILS;
    m_tails.resize(m_coordinates.size(), 0.);
    m_has_tail.resize(m_size, 0);
    for(int j = 0; j < m_dimension; ++j)
      m_tails.push_back(numbers[j].tail() + 0.);
    m_has_tail.push_back(1);
  }

  void push_rationals(const std::vector<Exact_number>& numbers)
  {
    for(Index i = 0; i < m_size && !has_rationals(); ++i)
      for(int j = 0; j <= m_dimension; ++j)
        m_numbers.push_back(number(i, j));
    m_storage = RATIONALS;
    release(m_tails);
    release(m_has_tail);
    m_numbers.insert(m_numbers.end(), numbers.begin(), numbers.end());
  }

  Point_table with_same_bounds(int dimension, Index size) const
  {
    Point_table result(dimension);
    result.m_size = size;
    result.m_storage = m_storage;
    result.m_unit = m_unit;
    result.m_position_error = m_position_error;
    result.m_weight_error = m_weight_error;
    return result;
  }

  Point_table from_first_point(const std::vector<int>& axes) const
  {
    Point_table result(static_cast<int>(axes.size()));
    std::vector<Exact_number> numbers(axes.size() + 1);
    for(Index i = 0; i < m_size; ++i) {
      for(std::size_t a = 0; a < axes.size(); ++a)
        numbers[a] = number(i, axes[a]) - number(0, axes[a]);
      numbers.back() = exact_weight(i);
      result.push_back(numbers);
    }
    return result;
  }

  Index push_nearest(const double* coordinates, double weight, bool has_weight)
  {
    // Adding zero turns -0 into 0, so that equal points have equal bits.
    for(int j = 0; j < m_dimension; ++j)
      m_coordinates.push_back(coordinates[j] + 0.);
    if(has_weight || has_weights()) {
      m_weights.resize(m_size, 0.);
      m_weights.push_back(weight + 0.);
    }
    return m_size++;
  }

  int m_dimension;
  Index m_size = 0;
  Common_unit m_unit;
  Buffer<double> m_coordinates;
  Buffer<double> m_weights; // empty while all are zero

  Storage m_storage = DOUBLES;
  Buffer<double> m_tails;              // with tails: of each coordinate
  Buffer<std::uint8_t> m_has_tail;     // with tails: by point
  std::vector<Exact_number> m_numbers; // with rationals: of each point, its coordinates and its weight
  double m_position_error = 0, m_weight_error = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POINT_TABLE_H

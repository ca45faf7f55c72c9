// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_REDUCED_LATTICE_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_REDUCED_LATTICE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>
#include <CGAL/Alpha_complex_d/internal/points/Row_copies.h>
#include <CGAL/Periodic_alpha_complex_d/internal/lattice_algebra.h>

#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A lattice translation, as integer coefficients in the user's basis.
using Offset = std::vector<std::int64_t>;

// Converts to 64 bits, and throws past 2^60. That limit leaves room for sums of a few.
inline std::int64_t checked_offset(const Gmpz& steps)
{
  if(steps.bit_size() > 60)
    throw std::range_error(
        "an offset is beyond 2^60: a point lies too many cells away, or the basis is too skewed");
  std::uint64_t size = 0;
  mpz_export(&size, nullptr, 1, sizeof size, 0, 0, steps.mpz());
  return int(CGAL::sign(steps)) * std::int64_t(size);
}

// Converts in two halves, since a `long` may have 32 bits.
inline Gmpz to_integer(std::int64_t x)
{
  constexpr std::int64_t half = std::int64_t(1) << 30U;
  const std::int64_t upper = x / half;
  return Gmpz(double(upper)) * int(half) + int(x % half);
}

inline std::vector<Gmpz> to_integers(const Offset& offset)
{
  std::vector<Gmpz> result(offset.size());
  std::transform(offset.begin(), offset.end(), result.begin(), to_integer);
  return result;
}

[[noreturn]] inline void refuse_copies(const std::string& cause)
{
  throw std::length_error("the periodic copies would not fit: " + cause);
}

// A lattice in the user's basis and in a working basis, which is LLL-reduced if the user's is too skewed.
// *Steps* are coefficients in the working basis.
class Reduced_lattice
{
public:
  // The rows of `vectors` are the user's basis.
  explicit Reduced_lattice(Point_table vectors)
      : m_given(std::move(vectors)), m_basis(rank()), m_in_given(identity_rows<Gmpz>(rank()))
  {
    if(rank() == 0)
      throw std::invalid_argument("a lattice needs at least one vector");
    if(rank() > dimension())
      throw std::invalid_argument("the " + std::to_string(rank()) +
                                  " lattice vectors are dependent, since they have only " +
                                  std::to_string(dimension()) + " coordinates");
    if(rank() > largest_rank)
      refuse_copies("the lattice has more than " + std::to_string(largest_rank) + " vectors");
    for(int i = 0; i < rank(); ++i)
      for(int j = 0; j < dimension(); ++j)
        m_basis[i].push_back(m_given.number(i, j).rational());
    m_given_basis = m_basis;
    m_digit_bits = (std::min)(20, 62 / rank());
    // A basis that is good enough is kept, so that the points in it need not move.
    measure();
    if(*std::max_element(m_reach.begin(), m_reach.end()) > 3) {
      reduce_basis(m_basis, m_in_given);
      measure();
    }
  }

  int rank() const { return static_cast<int>(m_given.size()); }
  int dimension() const { return m_given.dimension(); }
  const Point_table& given() const { return m_given; }

  const std::vector<Gmpq>& vector(int i) const { return m_basis[i]; }
  const std::vector<Gmpq>& dual(int i) const { return m_duals[i]; }

  // The distance between the two faces of the cell that vector i joins, to a few units in the last place.
  double height(int i) const { return m_heights[i]; }

  // Bounds how many steps of vector i lie between the ends of an edge of a regular triangulation, whatever
  // the points and their weights. For a point x in the power cell of p is no nearer to p + b or to p - b,
  // which have the same weight. So |(x - p) . b| <= b . b / 2 for each vector b of the basis, and likewise at
  // the other end.
  double reach(int i) const { return m_reach[i]; }

  // Bounds the squared distance from any place in the span of the lattice to the nearest of its points. A
  // quarter of the sum below would do; half of it leaves floating point a clear margin.
  double squared_covering_radius() const
  {
    Gmpq sum(0);
    for(const std::vector<Gmpq>& b : m_basis)
      sum += dot_product(b, b);
    return Exact_number(sum / 2).upper();
  }

  // The Shift of one step along vector i. A Shift packs all steps into one integer, as signed digits. They
  // are small, so that sums of three shifts carry nothing.
  Shift unit_shift(int i) const { return Shift(1) << (i * m_digit_bits); }
  int most_steps() const { return ((1 << m_digit_bits) - 1) / 6; }

  int steps(Shift shift, int i) const
  {
    const Shift base = unit_shift(0) << m_digit_bits;
    for(int l = 0; l <= i; ++l)
      shift += base / 2 * unit_shift(l);
    return static_cast<int>(((std::uint64_t(shift) >> (i * m_digit_bits)) & (base - 1)) - base / 2);
  }

  std::vector<Gmpz> steps(Shift shift) const
  {
    std::vector<Gmpz> all;
    for(int i = 0; i < rank(); ++i)
      all.emplace_back(steps(shift, i));
    return all;
  }

  // The Cartesian coordinates of the negated lattice vector with these coefficients.
  std::vector<Exact_number> way_back(const std::vector<Gmpz>& steps) const
  {
    return negated_sum(steps, m_basis);
  }

  std::vector<Exact_number> way_back(const Offset& offset) const
  {
    return negated_sum(to_integers(offset), m_given_basis);
  }

  std::vector<Gmpz> in_given_basis(const std::vector<Gmpz>& steps) const
  {
    std::vector<Gmpz> sum(rank(), Gmpz(0));
    for(int i = 0; i < rank(); ++i)
      subtract_multiple(sum, -steps[i], m_in_given[i]);
    return sum;
  }

  Offset offset(const std::vector<Gmpz>& steps) const
  {
    Offset result;
    for(const Gmpz& x : in_given_basis(steps))
      result.push_back(checked_offset(x));
    return result;
  }

private:
  static constexpr int largest_rank = 20;

  std::vector<Exact_number> negated_sum(const std::vector<Gmpz>& coefficients,
                                        const Rows<Gmpq>& vectors) const
  {
    std::vector<Gmpq> sum(dimension(), Gmpq(0));
    for(int i = 0; i < rank(); ++i)
      if(!CGAL::is_zero(coefficients[i]))
        subtract_multiple(sum, coefficients[i], vectors[i]);
    std::vector<Exact_number> result(sum.begin(), sum.end());
    for(const Exact_number& x : result)
      require_finite(x.nearest());
    return result;
  }

  void measure()
  {
    std::optional<Rows<Gmpq>> duals = dual_basis(m_basis);
    if(!duals)
      throw std::invalid_argument("the lattice vectors are linearly dependent");
    m_duals = std::move(*duals);
    m_heights.clear();
    m_reach.clear();
    for(const std::vector<Gmpq>& dual : m_duals) {
      Gmpfr height(0, 64);
      mpfr_set_q(height.fr(), dot_product(dual, dual).mpq(), MPFR_RNDN);
      mpfr_rec_sqrt(height.fr(), height.fr(), MPFR_RNDN);
      m_heights.push_back(mpfr_get_d(height.fr(), MPFR_RNDD));
      Gmpq reach(0);
      for(int l = 0; l < rank(); ++l)
        reach += CGAL::abs(dot_product(dual, m_duals[l])) * dot_product(m_basis[l], m_basis[l]);
      m_reach.push_back(round_to_nearest(reach));
    }
  }

  Point_table m_given;
  Rows<Gmpq> m_given_basis, m_basis, m_duals;
  Rows<Gmpz> m_in_given;
  std::vector<double> m_heights, m_reach;
  int m_digit_bits = 0;
};

inline void check_dimension_of_points(int dimension, const Reduced_lattice& lattice)
{
  if(dimension != lattice.dimension())
    throw std::invalid_argument("the lattice vectors have " + std::to_string(lattice.dimension()) +
                                " coordinates, and the points have " + std::to_string(dimension));
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_REDUCED_LATTICE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_LATTICE_ALGEBRA_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_LATTICE_ALGEBRA_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/exact_arithmetic.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Exact linear algebra on a few short vectors, which are the rows of a matrix.
template <class Number>
using Rows = std::vector<std::vector<Number>>;

inline Gmpq dot_product(const std::vector<Gmpq>& a, const std::vector<Gmpq>& b)
{
  Gmpq sum(0);
  for(std::size_t j = 0; j < a.size(); ++j)
    sum += a[j] * b[j];
  return sum;
}

template <class Number, class Factor>
void subtract_multiple(std::vector<Number>& a, const Factor& factor, const std::vector<Number>& b)
{
  for(std::size_t j = 0; j < a.size(); ++j)
    a[j] -= b[j] * factor;
}

inline Gmpz floor_of(const Gmpq& x)
{
  Gmpz result;
  mpz_fdiv_q(result.mpz(), mpq_numref(x.mpq()), mpq_denref(x.mpq()));
  return result;
}

template <class Number>
Rows<Number> identity_rows(std::size_t n)
{
  Rows<Number> rows(n, std::vector<Number>(n, Number(0)));
  for(std::size_t i = 0; i < n; ++i)
    rows[i][i] = Number(1);
  return rows;
}

// Returns the dual basis, or nothing if the vectors are dependent. Within their span, the dot product with
// the i-th dual is a point's coefficient of the i-th vector.
inline std::optional<Rows<Gmpq>> dual_basis(const Rows<Gmpq>& basis)
{
  Rows<Gmpq> gram(basis.size()), duals = basis;
  for(std::size_t i = 0; i < basis.size(); ++i)
    for(const std::vector<Gmpq>& other : basis)
      gram[i].push_back(dot_product(basis[i], other));
  for(std::size_t i = 0; i < basis.size(); ++i) {
    if(CGAL::is_zero(gram[i][i]))
      return std::nullopt;
    for(std::size_t l = 0; l < basis.size(); ++l)
      if(const Gmpq factor = gram[l][i] / gram[i][i]; l != i && !CGAL::is_zero(factor)) {
        subtract_multiple(gram[l], factor, gram[i]);
        subtract_multiple(duals[l], factor, duals[i]);
      }
  }
  for(std::size_t i = 0; i < basis.size(); ++i)
    for(Gmpq& x : duals[i])
      x /= gram[i][i];
  return duals;
}

// LLL reduction (Lenstra, Lenstra and Lovász): makes independent vectors short and nearly orthogonal. Each
// step is applied to `record` too.
inline void reduce_basis(Rows<Gmpq>& basis, Rows<Gmpz>& record)
{
  Rows<Gmpq> orthogonal = basis;
  for(std::size_t k = 1; k < basis.size();) {
    const auto coefficient = [&](std::size_t l) -> Gmpq {
      return dot_product(basis[k], orthogonal[l]) / dot_product(orthogonal[l], orthogonal[l]);
    };
    for(std::size_t l = k; l-- > 0;) {
      const Gmpz steps = floor_of(coefficient(l) + Gmpq(1, 2));
      subtract_multiple(basis[k], steps, basis[l]);
      subtract_multiple(record[k], steps, record[l]);
    }
    std::vector<Gmpq> rest = basis[k];
    for(std::size_t l = 0; l + 1 < k; ++l)
      subtract_multiple(rest, coefficient(l), orthogonal[l]);
    if(100 * dot_product(rest, rest) < 99 * dot_product(orthogonal[k - 1], orthogonal[k - 1])) {
      std::swap(basis[k], basis[k - 1]);
      std::swap(record[k], record[k - 1]);
      orthogonal[k - 1] = std::move(rest);
      k -= std::size_t(k > 1);
    } else {
      subtract_multiple(rest, coefficient(k - 1), orthogonal[k - 1]);
      orthogonal[k++] = std::move(rest);
    }
  }
}

// Returns the Hermite normal form of the lattice that some integer vectors generate. In this unique basis,
// each row starts later than the last and with a positive entry, and the entries above that are its least
// residues.
inline Rows<Gmpz> hermite_basis(Rows<Gmpz> rows)
{
  std::size_t done = 0;
  for(std::size_t j = 0; done < rows.size() && j < rows[0].size(); ++j) {
    for(std::size_t i = done + 1; i < rows.size(); ++i)
      for(; !CGAL::is_zero(rows[i][j]); std::swap(rows[done], rows[i]))
        subtract_multiple(rows[done], Gmpz(rows[done][j] / rows[i][j]), rows[i]);
    if(CGAL::is_zero(rows[done][j]))
      continue;
    if(CGAL::is_negative(rows[done][j]))
      for(Gmpz& x : rows[done])
        x = -x;
    for(std::size_t i = 0; i < done; ++i)
      subtract_multiple(rows[i], floor_of(Gmpq(rows[i][j], rows[done][j])), rows[done]);
    ++done;
  }
  rows.resize(done);
  return rows;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_LATTICE_ALGEBRA_H

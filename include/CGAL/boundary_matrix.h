// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BOUNDARY_MATRIX_H
#define CGAL_BOUNDARY_MATRIX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>

#include <Eigen/SparseCore>

#include <limits>
#include <stdexcept>
#include <vector>

namespace CGAL {

namespace Alpha_complexes::internal {

// Returns the signed boundary matrix, with a column for each simplex that passes `has_column`.
template <class Scalar, class Has_column, class Row_of>
Eigen::SparseMatrix<Scalar> signed_boundaries(const Alpha_complex_d& complex, std::size_t rows,
                                              std::size_t columns, const Has_column& has_column,
                                              const Row_of& row_of)
{
  constexpr auto most = std::size_t((std::numeric_limits<int>::max)());
  std::vector<Eigen::Triplet<Scalar>> entries;
  int column = 0;
  for(const Index s : complex.filtration()) {
    if(!has_column(s))
      continue;
    int sign = -1;
    for(const Index facet : complex.boundary(s))
      entries.emplace_back(static_cast<int>(row_of(facet)), column, Scalar(sign = -sign));
    if((std::max)({rows, columns, entries.size()}) > most)
      throw std::length_error("the matrix is too large for Eigen's indices");
    ++column;
  }
  Eigen::SparseMatrix<Scalar> matrix(static_cast<Eigen::Index>(rows), column);
  matrix.setFromTriplets(entries.begin(), entries.end());
  // In periodic space, the two ends of an edge may cancel.
  matrix.prune([](Eigen::Index /*row*/, Eigen::Index /*column*/, const Scalar& x) { return x != Scalar(0); });
  return matrix;
}

} // namespace Alpha_complexes::internal

/// \ingroup PkgAlphaComplexDFunctions
/// returns the boundary map from the simplices of dimension `k` to those of dimension `k - 1`. It needs the
/// library Eigen.
///
/// Rows and columns follow the order of the filtration. A simplex is oriented by its ascending vertices, so
/// the facet opposite its i-th vertex has the entry (-1)<sup>i</sup>.
///
/// \tparam Scalar a signed number type
/// \tparam Complex `Alpha_complex_d`, or `Periodic_alpha_complex_d`, where the entries of a facet that occurs
/// twice are added
/// \exception std::length_error if the matrix has 2<sup>31</sup> rows, columns or entries
template <class Scalar = double, class Complex>
Eigen::SparseMatrix<Scalar> boundary_matrix(const Complex& complex, int k)
{
  std::vector<std::uint32_t> row(complex.size());
  std::uint32_t rows = 0;
  for(const Alpha_complex_d::Simplex_index s : complex.filtration())
    row[s] = complex.dimension(s) + 1 == k ? rows++ : 0;
  return Alpha_complexes::internal::signed_boundaries<Scalar>(
      quotient_of(complex), rows, complex.number_of_simplices(k),
      [&](std::uint32_t s) { return complex.dimension(s) == k; }, [&](std::uint32_t s) { return row[s]; });
}

/// \ingroup PkgAlphaComplexDFunctions
/// returns the boundary maps of all dimensions in one upper triangular matrix, with a row and a column for
/// each simplex.
template <class Scalar = double, class Complex>
Eigen::SparseMatrix<Scalar> boundary_matrix(const Complex& complex)
{
  return Alpha_complexes::internal::signed_boundaries<Scalar>(
      quotient_of(complex), complex.size(), complex.size(), [](std::uint32_t /*s*/) { return true; },
      [](std::uint32_t s) { return s; });
}

} // namespace CGAL

#endif // CGAL_BOUNDARY_MATRIX_H

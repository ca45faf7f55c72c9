// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_WINDING_NUMBERS_H
#define CGAL_WINDING_NUMBERS_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d/internal/Reduced_lattice.h>
#include <CGAL/Periodic_alpha_complex_d/internal/orient_cycle.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <stdexcept>
#include <vector>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// How a cycle of dimension k runs round a periodic cell with r lattice vectors.
struct Winding_numbers
{
  /// For each choice of k of the vectors, in lexicographic order: how often the cycle covers the torus that
  /// they span. For a loop, that is the offset by which it ends from where it starts. The first number that
  /// is not zero is positive.
  std::vector<std::int64_t> numbers;

  /// Whether the cycle could be given an orientation. If not, the numbers are 0 or 1, and count modulo 2.
  bool is_oriented = true;
};

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// returns the winding numbers of a cycle, such as one of `representative_cycles()`. There are none in
/// dimension 0.
///
/// Their parities depend only on the cycle's class over Z/2, so they are all even if its bar ends. A cycle of
/// several loops or sheets has each of them turned so that the numbers are small.
///
/// \tparam Complex a model of `PeriodicCellComplex`
/// \param complex the complex
/// \param cycle the positions of simplices of one dimension
/// \exception std::invalid_argument if they are no cycle over Z/2
/// \exception std::range_error if a number exceeds 2<sup>60</sup>
template <class Complex>
Winding_numbers winding_numbers(const Complex& complex, const std::vector<std::uint32_t>& cycle)
{
  namespace impl = Alpha_complexes::internal;
  for(const std::uint32_t c : cycle)
    if(c >= complex.size() || complex.dimension(c) != complex.dimension(cycle[0]))
      throw std::invalid_argument("a cycle consists of simplices of the complex, and of one dimension");
  const int k = cycle.empty() ? 0 : complex.dimension(cycle[0]), r = complex.lattice().rank();
  if(k == 0)
    return {};
  const auto signs = impl::orient_cycle(complex, cycle);

  // The offsets along the edges are r cocycles. Alexander and Whitney's product of k of them takes its i-th
  // factor from the edge between the vertices i and i + 1.
  std::vector<std::vector<bool>> choices;
  std::vector<bool> choice(r, false);
  std::fill_n(choice.begin(), (std::min)(k, r), true);
  for(bool goes_on = k <= r; goes_on; goes_on = std::prev_permutation(choice.begin(), choice.end()))
    choices.push_back(choice);
  const std::vector<Gmpz> zeros(choices.size(), Gmpz(0));
  std::map<impl::Index, std::vector<Gmpz>> by_piece;
  std::vector<decltype(complex.offset(0, 0))> offsets(k + 1);
  for(std::size_t c = 0; c < cycle.size(); ++c) {
    for(int i = 0; i <= k; ++i)
      offsets[i] = complex.offset(cycle[c], i);
    for(std::size_t n = 0;
        n < choices.size() && !std::equal(offsets.begin() + 1, offsets.end(), offsets.begin()); ++n) {
      Gmpz product(signs ? (*signs)[c].sign : 1);
      for(int j = 0, i = 0; j < r; i += int(choices[n][j++]))
        if(choices[n][j])
          product *= impl::to_integer(offsets[i + 1][j] - offsets[i][j]);
      by_piece.try_emplace(signs ? (*signs)[c].piece : 0, zeros).first->second[n] += product;
    }
  }

  impl::Rows<Gmpz> terms;
  for(const auto& [piece, sums] : by_piece)
    if(sums != zeros)
      terms.push_back(sums);
  Winding_numbers result{{}, signs.has_value()};
  int sign = 0;
  for(const Gmpz& sum : impl::shortest_signed_sum(zeros, terms)) {
    sign = sign != 0 ? sign : int(CGAL::sign(sum));
    result.numbers.push_back(signs ? sign * impl::checked_offset(sum) : mpz_tstbit(sum.mpz(), 0));
  }
  return result;
}

} // namespace CGAL

#endif // CGAL_WINDING_NUMBERS_H

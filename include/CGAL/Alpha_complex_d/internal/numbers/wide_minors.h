// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_WIDE_MINORS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_WIDE_MINORS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Wide_integer.h>
#include <CGAL/Alpha_complex_d/internal/support/bits.h>

#include <array>

namespace CGAL::Alpha_complexes::internal {

#ifdef CGAL_ALPHA_COMPLEX_WIDE_INTEGERS

constexpr int binomial(int n, int k)
{
  return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k;
}

// A term of a minor's expansion along its last column: an entry's row, and the number of the minor on the
// other rows.
struct Minor_term
{
  std::uint8_t row, rest;
};

// For each set of K out of N rows, in colexicographic order: its terms, by ascending row.
template <int N, int K>
constexpr auto minor_terms()
{
  std::array<std::array<Minor_term, K>, binomial(N, K)> terms = {};
  std::array<std::uint8_t, (1U << N)> number = {};
  std::array<std::uint8_t, N + 1> sets_of_size = {};
  for(unsigned set = 0; set < (1U << N); ++set) {
    number[set] = sets_of_size[count_bits(set)]++;
    for(int row = 0, i = 0; row < N && count_bits(set) == K; ++row)
      if(((set >> row) & 1U) != 0)
        terms[number[set]][i++] = {std::uint8_t(row), number[set ^ (1U << row)]};
  }
  return terms;
}

// The minors on the first K columns of a matrix, which is given by columns of N entries. If N = K + 1, minor
// i lacks row K - i.
template <int K, int Bits, std::size_t N>
auto wide_minors(const std::array<Wide_integer<Bits>, N>* columns)
{
  if constexpr(K == 1) {
    return columns[0];
  } else {
    static constexpr auto terms = minor_terms<int(N), K>();
    const auto smaller = wide_minors<K - 1>(columns);
    using Sum = Wide_sum<Bits + decltype(smaller)::value_type::bits, K>;
    std::array<typename Sum::Result, terms.size()> minors;
    for(std::size_t m = 0; m < terms.size(); ++m) {
      Sum sum;
      for(int i = 0; i < K; ++i)
        sum.add_product(columns[K - 1][terms[m][i].row], smaller[terms[m][i].rest],
                        (K - i) % 2 == 1 ? 1 : -1);
      minors[m] = sum.value();
    }
    return minors;
  }
}

#endif

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_WIDE_MINORS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_GATHER_POINTS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_GATHER_POINTS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/Four_doubles.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <array>

namespace CGAL::Alpha_complexes::internal {

// Loads the first D numbers of four rows, transposed: one vector for each column.
template <int D, class Four>
CGAL_ALPHA_COMPLEX_INLINE void gather_rows(const std::array<const double*, 4>& rows, Four* numbers)
{
  static_assert(D >= 2);
  if constexpr(D % 2 == 1)
    Four::load_columns(rows, D - 2, numbers[D - 2], numbers[D - 1]);
  for(int j = 0; j + 1 < D; j += 2)
    Four::load_columns(rows, j, numbers[j], numbers[j + 1]);
}

// Loads the coordinates, and then the weights, of four points whose indices lie `stride` apart.
template <int D, class Four>
CGAL_ALPHA_COMPLEX_INLINE void gather_points(const Point_table& points, const Index* indices,
                                             std::size_t stride, std::array<Four, D + 1>& numbers)
{
  const Index a = indices[0], b = indices[stride], c = indices[2 * stride], d = indices[3 * stride];
  gather_rows<D>({points.point<D>(a), points.point<D>(b), points.point<D>(c), points.point<D>(d)},
                 numbers.data());
  numbers[D] = points.has_weights()
                   ? Four(points.weight(a), points.weight(b), points.weight(c), points.weight(d))
                   : Four(0.);
}

template <int D, class Four>
CGAL_ALPHA_COMPLEX_INLINE void gather_tails(const Point_table& points, const Index* indices,
                                            std::size_t stride, std::array<Four, D>& tails)
{
  gather_rows<D>({points.tails<D>(indices[0]), points.tails<D>(indices[stride]),
                  points.tails<D>(indices[2 * stride]), points.tails<D>(indices[3 * stride])},
                 tails.data());
}

// The points of four consecutive K-simplices in R^D, one simplex in each lane. `Tails` says that the table
// has a second double for each coordinate.
template <int K, int D, bool Tails, class Four>
struct Four_simplices
{
  CGAL_ALPHA_COMPLEX_INLINE Four_simplices(const Point_table& points, const Index* vertices)
  {
    for(int i = 0; i <= K; ++i) {
      gather_points<D>(points, vertices + i, K + 1, numbers[i]);
      if constexpr(Tails)
        gather_tails<D>(points, vertices + i, K + 1, tails[i]);
    }
  }

  // Coordinate j of vertex a less that of vertex b. `lost` grows unless it is exact.
  CGAL_ALPHA_COMPLEX_INLINE Double_word<Four> precise_difference(int a, int b, int j, Four& lost) const
  {
    if constexpr(Tails)
      return subtract<Four>({numbers[a][j], tails[a][j]}, {numbers[b][j], tails[b][j]}, lost);
    else
      return two_sum(numbers[a][j], -numbers[b][j]);
  }

  // The rounded `precise_difference`, to within u + 5 u^2 of itself.
  CGAL_ALPHA_COMPLEX_INLINE Four difference(int a, int b, int j) const
  {
    Four lost = 0;
    return precise_difference(a, b, j, lost).high;
  }

  CGAL_ALPHA_COMPLEX_INLINE Four weight(int i) const { return numbers[i][D]; }

  std::array<std::array<Four, D + 1>, K + 1> numbers;
  std::array<std::array<Four, D>, Tails ? K + 1 : 0> tails;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_GATHER_POINTS_H

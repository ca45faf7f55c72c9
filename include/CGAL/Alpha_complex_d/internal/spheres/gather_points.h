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

// The first D numbers of four rows.
template <int D, class Four>
CGAL_ALPHA_COMPLEX_INLINE void gather_rows(const std::array<const double*, 4>& rows, Four* numbers)
{
  static_assert(D >= 2);
  if constexpr(D % 2 == 1)
    Four::load_columns(rows, D - 2, numbers[D - 2], numbers[D - 1]);
  for(int j = 0; j + 1 < D; j += 2)
    Four::load_columns(rows, j, numbers[j], numbers[j + 1]);
}

// The coordinates, and then the weights, of four points whose indices lie `stride` apart.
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

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_GATHER_POINTS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_EXACT_ROWS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_EXACT_ROWS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/exact_arithmetic.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

namespace CGAL::Alpha_complexes::internal {

// Coordinate j of point a, less that of point b.
inline Exact_float exact_difference(const Point_table& points, Index a, Index b, int j)
{
  return Exact_float(points.point(a)[j]) - Exact_float(points.point(b)[j]);
}

// The height of point a over the lifting paraboloid's tangent plane at b: |a - b|^2 - w(a) + w(b).
inline Exact_float exact_lift(const Point_table& points, Index a, Index b)
{
  Exact_float sum = Exact_float(points.weight(b)) - Exact_float(points.weight(a));
  for(int j = 0; j < points.dimension(); ++j)
    sum += CGAL::square(exact_difference(points, a, b, j));
  return sum;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_EXACT_ROWS_H

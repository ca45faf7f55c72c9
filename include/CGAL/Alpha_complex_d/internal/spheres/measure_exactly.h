// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_MEASURE_EXACTLY_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_MEASURE_EXACTLY_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/spheres/Exact_orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/spheres/in_wide_integers.h>

namespace CGAL::Alpha_complexes::internal {

// Measures the smallest orthosphere of k + 1 affinely independent points, in wide integers if they suffice.
template <bool With_size>
CGAL_ALPHA_COMPLEX_COLD Sphere_measures measure_exactly(const Point_table& points, const Index* vertices,
                                                        int k)
{
  if(const std::optional<Sphere_measures> measures = measure_in_wide_integers<With_size>(points, vertices, k))
    return *measures;
  const Exact_orthosphere sphere(points, vertices, k);
  CGAL_precondition(!sphere.is_degenerate());
  Sphere_measures result{{}, With_size ? sphere.rounded_size() : Rounded()};
  for(int i = 0; i <= k; ++i)
    result.signs.set(i, CGAL::sign(sphere.barycentric_numerator(i)));
  return result;
}

// Whether the exact size (squared radius) of a simplex is at most alpha, given its rounded `size`.
inline bool is_at_most(const Rounded& size, const Exact_number& alpha, const Point_table& points,
                       const Index* vertices, int k)
{
  if(size.nearest != alpha.nearest())
    return size.nearest < alpha.nearest();
  return alpha.is_double() ? size.tail != POSITIVE
                           : Exact_orthosphere(points, vertices, k).compare_size(alpha) != LARGER;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_MEASURE_EXACTLY_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_MAKE_COMPLEX_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_MAKE_COMPLEX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Builder.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/points/Input.h>

namespace CGAL::Alpha_complexes::internal {

// The body of each public function that builds a complex from a range of points.
template <class ConcurrencyTag, class PointRange, class NamedParameters>
Alpha_complex_d make_complex(Builder& builder, const PointRange& points, const Alpha_value& alpha,
                             int max_dimension, const NamedParameters& np)
{
  const Default_arithmetic arithmetic;
  return Alpha_complex_d(build_complex(Input<PointRange, NamedParameters>::read(points, np),
                                       checked_limits(number_of(alpha), max_dimension), builder,
                                       Execution::from<ConcurrencyTag>(np)));
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_MAKE_COMPLEX_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MAKE_BARCODE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MAKE_BARCODE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_barcode.h>
#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Whole_mesh.h>
#include <CGAL/Alpha_complex_d/internal/points/Input.h>

#include <stdexcept>

namespace CGAL::Alpha_complexes::internal {

// `Source` is Mesh_or_complex.
template <class Source>
Alpha_barcode barcode_of(Source source, const Limits& limits, const Execution& execution);

template <class Build>
Alpha_barcode find_barcode(Point_table points, const Limits& limits, Build& build,
                           const Execution& execution);

// A barcode needs one dimension more than its highest degree.
inline Limits barcode_limits(const Alpha_value& alpha, int max_degree)
{
  if(max_degree < 0)
    throw std::invalid_argument("the highest degree must not be negative");
  return checked_limits(number_of(alpha), max_degree + int(max_degree < unlimited_dimension));
}

// The body of each public function that finds a barcode from a range of points.
template <class ConcurrencyTag, class PointRange, class NamedParameters>
Alpha_barcode make_barcode(Mesh_builder& builder, const PointRange& points, const Alpha_value& alpha,
                           int max_degree, const NamedParameters& np)
{
  const Default_arithmetic arithmetic;
  return find_barcode(Input<PointRange, NamedParameters>::read(points, np), barcode_limits(alpha, max_degree),
                      builder, Execution::from<ConcurrencyTag>(np));
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MAKE_BARCODE_H

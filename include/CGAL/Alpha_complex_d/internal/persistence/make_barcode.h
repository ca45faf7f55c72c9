// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MAKE_BARCODE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MAKE_BARCODE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_barcode.h>
#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>

#include <optional>

namespace CGAL::Alpha_complexes::internal {

// Finds the bars of a mesh or a complex; `Source` is Mesh_or_complex. With this declaration and the next, a
// program that links to the compiled engine need not parse the work.
template <class Source>
Alpha_barcode barcode_of(Source source, const Limits& limits, const Bar_filter& filter,
                         const Execution& execution);

template <class Build>
Alpha_barcode find_barcode(Point_table points, const Limits& limits, const Bar_filter& filter, Build& build,
                           bool may_choose, const Execution& execution);

// The body of each public function that finds a barcode in open space from a range of points.
template <class ConcurrencyTag, class PointRange, class... Arguments>
Alpha_barcode make_barcode(Mesh_builder& builder, std::optional<Alpha_method> method,
                           const PointRange& points, const Arguments&... arguments)
{
  const auto call = call_with<ConcurrencyTag, 2>(arguments...);
  const Limits limits{call.alpha(), call.template dimension_for_bars<1>()};
  const Chosen_builder* const other = other_builder(call.request(), method);
  return find_barcode(Input_with<PointRange, Arguments...>::read(points, call.named_parameters()), limits,
                      call.request().filter, other != nullptr ? *other->triangulate : builder,
                      other == nullptr && !method, call.execution());
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_MAKE_BARCODE_H

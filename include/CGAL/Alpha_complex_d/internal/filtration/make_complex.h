// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_MAKE_COMPLEX_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_MAKE_COMPLEX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Whole_mesh.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/points/Input.h>

#include <optional>

namespace CGAL::Alpha_complexes::internal {

// Reads a public function's points as its named parameters say.
template <class PointRange, class... Arguments>
using Input_with = Input<PointRange, Named_among<Arguments...>>;

// Returns the builder that a request asks for, or null if the function is to use its own. `own` is set if
// the function is named for one builder.
inline const Chosen_builder* other_builder(const Request& request, std::optional<Alpha_method> own)
{
  if(own && request.builder != nullptr && request.builder->method != *own)
    throw std::invalid_argument(
        "the request asks for another builder than the one that this function is named for");
  return own ? nullptr : request.builder;
}

// The body of each public function that builds a complex in open space from a range of points.
template <class ConcurrencyTag, class PointRange, class... Arguments>
Alpha_complex_d make_complex(Builder& builder, std::optional<Alpha_method> method, const PointRange& points,
                             const Arguments&... arguments)
{
  const auto call = call_with<ConcurrencyTag, 2>(arguments...);
  const Limits limits{call.alpha(), call.template max_dimension<1>()};
  const Chosen_builder* const other = other_builder(call.request(), method);
  return Alpha_complex_d(
      build_complex(Input_with<PointRange, Arguments...>::read(points, call.named_parameters()), limits,
                    other != nullptr ? *other->build : builder, call.execution()));
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_MAKE_COMPLEX_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_PERIODIC_ALPHA_COMPLEX_H
#define CGAL_MAKE_PERIODIC_ALPHA_COMPLEX_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Periodic_alpha_complex_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/choose_engine.h>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// builds the alpha complex of `points` and all their translates by `lattice`, modulo the lattice.
///
/// There may be any number of points, with any weights, inside the cell or not. Points that differ by a
/// vector of the lattice are duplicates. The other exceptions are those of `make_alpha_complex()`.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param lattice the translations under which the points repeat
/// \param arguments optionally `alpha` and `max_dimension`, an `Alpha_request`, and named parameters; see \ref Alpha_asking
///
/// \exception std::invalid_argument if the points and the lattice differ in their ambient dimensions
/// \exception std::length_error at once, if the copies would not fit. That takes a lattice of many vectors,
/// and balls that are not small beside its cell.
/// \exception std::range_error if an offset would exceed 2<sup>60</sup>
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Periodic_alpha_complex_d make_periodic_alpha_complex(const PointRange& points, const Lattice_d& lattice,
                                                     const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using Input = impl::Input_with<PointRange, Arguments...>;
  const auto call = impl::call_with<ConcurrencyTag, 2>(arguments...);
  const impl::Limits limits{call.alpha(), call.template max_dimension<1>()};
  return {lattice,
          impl::build_periodic(Input::read(points, call.named_parameters()), data_of(lattice), limits,
                               impl::choose_engine<Input::dimension>(call.request()), call.execution())};
}

} // namespace CGAL

#endif // CGAL_MAKE_PERIODIC_ALPHA_COMPLEX_H

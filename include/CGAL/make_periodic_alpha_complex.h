// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_PERIODIC_ALPHA_COMPLEX_H
#define CGAL_MAKE_PERIODIC_ALPHA_COMPLEX_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/automatic_engine.h>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// builds the alpha complex of `points` and all their translates by `lattice`, modulo the lattice.
///
/// There may be any number of points, with any weights, inside the cell or not. Points that differ by a
/// vector of the lattice are duplicates. The other parameters and exceptions are those of
/// `make_alpha_complex()`.
///
/// \exception std::invalid_argument if the points and the lattice differ in their ambient dimensions
/// \exception std::length_error at once, if the copies would not fit. That takes a lattice of many vectors, and
/// balls that are not small beside its cell.
/// \exception std::range_error if an offset would exceed 2<sup>60</sup>
template <class ConcurrencyTag = Sequential_tag, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Periodic_alpha_complex_d make_periodic_alpha_complex(const PointRange& points, const Lattice_d& lattice,
                                                     const Alpha_value& alpha = unlimited_alpha,
                                                     int max_dimension = unlimited_dimension,
                                                     const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  using Input = impl::Input<PointRange, NamedParameters>;
  return {lattice, impl::build_periodic(Input::read(points, np), data_of(lattice),
                                        impl::checked_limits(number_of(alpha), max_dimension),
                                        impl::automatic_engine<Input::dimension>(),
                                        impl::Execution::from<ConcurrencyTag>(np))};
}

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// does the same, with the defaults for what is left out.
template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Periodic_alpha_complex_d make_periodic_alpha_complex(const PointRange& points, const Lattice_d& lattice,
                                                     const Named_function_parameters<T, Tag, Base>& np)
{
  return make_periodic_alpha_complex<ConcurrencyTag>(points, lattice, unlimited_alpha, unlimited_dimension,
                                                     np);
}

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// does the same, with the defaults for what is left out.
template <class ConcurrencyTag = Sequential_tag, class PointRange, class T, class Tag, class Base>
Periodic_alpha_complex_d make_periodic_alpha_complex(const PointRange& points, const Lattice_d& lattice,
                                                     const Alpha_value& alpha,
                                                     const Named_function_parameters<T, Tag, Base>& np)
{
  return make_periodic_alpha_complex<ConcurrencyTag>(points, lattice, alpha, unlimited_dimension, np);
}

} // namespace CGAL

#endif // CGAL_MAKE_PERIODIC_ALPHA_COMPLEX_H

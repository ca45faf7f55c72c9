// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_PERIODIC_ALPHA_BARCODE_H
#define CGAL_MAKE_PERIODIC_ALPHA_BARCODE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/make_barcode.h>
#include <CGAL/Lattice_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/choose_engine.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_complex_d/internal/persistence/find_barcode.h>
#endif

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// computes the barcode of the periodic alpha complex of `points`, mostly without building that. It needs the
/// library PHAT.
///
/// The bars equal those of `persistence_diagram()` to the bit, in less time and memory. With r lattice
/// vectors and no limit on alpha, r choose k bars of degree k are infinite.
///
/// The exceptions are those of `make_periodic_alpha_complex()`, but offsets have no limit.
///
/// \param points a range of points or weighted points, or an Eigen matrix with a point in each row
/// \param lattice the translations under which the points repeat
/// \param arguments optionally `alpha` and `max_degree`, an `Alpha_request`, and named parameters; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
Alpha_barcode make_periodic_alpha_barcode(const PointRange& points, const Lattice_d& lattice,
                                          const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using Input = impl::Input_with<PointRange, Arguments...>;
  const auto call = impl::call_with<ConcurrencyTag, 2>(arguments...);
  const impl::Limits limits{call.alpha(), call.template dimension_for_bars<1>()};
  const impl::Execution execution = call.execution();
  impl::Mesh_or_complex source =
      impl::triangulate_periodic(Input::read(points, call.named_parameters()), data_of(lattice), limits,
                                 impl::choose_engine<Input::dimension>(call.request()), execution);
  return impl::barcode_of(std::move(source), limits, call.request().filter, execution);
}

} // namespace CGAL

#endif // CGAL_MAKE_PERIODIC_ALPHA_BARCODE_H

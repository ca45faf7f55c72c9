// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_IS_PERIODIC_TRIANGULATION_LARGE_H
#define CGAL_IS_PERIODIC_TRIANGULATION_LARGE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Lattice_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_space.h>
#include <CGAL/is_triangulation_large.h>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDFunctions
/// does what `is_triangulation_large()` does, for points that repeat by a lattice. In 3D it looks at their
/// copies too, from 768 points on: one turn of a helix is harmless alone, but not in a box.
///
/// \exception std::invalid_argument if the lattice and the points differ in dimension
template <class PointRange, class... Arguments>
bool is_periodic_triangulation_large(const PointRange& points, const Lattice_d& lattice,
                                     const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  using Input = impl::Input_with<PointRange, Arguments...>;
  const auto call = impl::call_with<Sequential_tag, 0>(arguments...);
  const impl::Point_table input = Input::read(points, call.named_parameters());
  if(input.size() == 0)
    return false;
  impl::check_dimension_of_points(input.dimension(), *data_of(lattice));
  return impl::is_periodic_sample_swollen<Input::dimension>(input, impl::Unit_cell(data_of(lattice), input),
                                                            call.execution());
}

} // namespace CGAL

#endif // CGAL_IS_PERIODIC_TRIANGULATION_LARGE_H

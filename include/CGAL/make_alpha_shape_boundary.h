// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_SHAPE_BOUNDARY_H
#define CGAL_MAKE_ALPHA_SHAPE_BOUNDARY_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Complex_as_shape_source.h>
#include <CGAL/Alpha_shape_boundary.h>

namespace CGAL {
namespace Alpha_complexes::internal {

// Reads the optional arguments of a function whose one plain value is an Alpha_shape_mode.
template <class... Given>
struct Shape_call : Call<Sequential_tag, 1, Given...>
{
  explicit Shape_call(const Given&... given) : Call<Sequential_tag, 1, Given...>(given...) {}

  bool is_general() const
  {
    return this->template value_or<0>(Alpha_shape_mode::GENERAL) == Alpha_shape_mode::GENERAL;
  }
};

} // namespace Alpha_complexes::internal

/// \ingroup PkgAlphaComplexDFunctions
/// returns the boundary of the alpha shape at `alpha`.
/// The `arguments` are optionally an `Alpha_shape_mode`, which is `GENERAL` by default, and a `visitor`; see
/// \ref Alpha_asking.
/// \exception std::invalid_argument unless the points are in 2D or 3D and `complex` reaches `alpha` in all dimensions
template <class... Arguments>
Alpha_shape_boundary make_alpha_shape_boundary(const Alpha_complex_d& complex, const Alpha_value& alpha,
                                               const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  const impl::Shape_call call(arguments...);
  return Alpha_shape_boundary(
      impl::Shape_builder(impl::Complex_as_shape_source(complex, alpha), call.is_general(), call.execution())
          .shape);
}

/// \ingroup PkgAlphaComplexDFunctions
/// returns the least alpha at which every vertex belongs to a solid, and there are at most `components` solid
/// pieces. It is rounded up, so that the shape at the returned `double` has this property.
/// The `arguments` are optionally `components`, which is 1 by default, and a `visitor`; see \ref
/// Alpha_asking.
/// \tparam Complex `Alpha_complex_d`, or `Periodic_alpha_complex_d`, whose pieces are counted modulo the lattice
/// \exception std::invalid_argument unless the points are in 2D or 3D and `complex` is whole
/// \exception std::domain_error if the points are flat
template <class Complex, class... Arguments>
double find_solid_alpha(const Complex& complex, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  const auto call = impl::call_with<Sequential_tag, 1>(arguments...);
  return impl::least_solid_alpha(impl::Complex_as_shape_source(quotient_of(complex), unlimited_alpha),
                                 call.template value_or<0>(std::size_t(1)), call.execution());
}

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_SHAPE_BOUNDARY_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_SHAPE_BOUNDARY_H
#define CGAL_MAKE_ALPHA_SHAPE_BOUNDARY_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Complex_as_shape_source.h>
#include <CGAL/Alpha_shape_boundary.h>

namespace CGAL {

/// \ingroup PkgAlphaComplexDFunctions
/// returns the boundary of the alpha shape at `alpha`.
/// `np` may give a `visitor`, a model of `ProgressVisitor`.
/// \exception std::invalid_argument unless the points are in 2D or 3D and `complex` reaches `alpha` in all dimensions
template <class NamedParameters = parameters::Default_named_parameters>
Alpha_shape_boundary make_alpha_shape_boundary(const Alpha_complex_d& complex, const Alpha_value& alpha,
                                               Alpha_shape_mode mode = Alpha_shape_mode::GENERAL,
                                               const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  return Alpha_shape_boundary(impl::Shape_builder(impl::Complex_as_shape_source(complex, alpha),
                                                  mode == Alpha_shape_mode::GENERAL,
                                                  impl::Execution::from<Sequential_tag>(np))
                                  .shape);
}

/// \ingroup PkgAlphaComplexDFunctions
/// returns the least alpha at which every vertex belongs to a solid, and there are at most `components` solid
/// pieces. It is rounded up, so that the shape at the returned `double` has this property.
/// `np` may give a `visitor`, a model of `ProgressVisitor`.
/// \exception std::invalid_argument unless the points are in 2D or 3D and `complex` is whole
/// \exception std::domain_error if the points are flat
template <class NamedParameters = parameters::Default_named_parameters>
double find_solid_alpha(const Alpha_complex_d& complex, std::size_t components = 1,
                        const NamedParameters& np = parameters::default_values())
{
  const Alpha_complexes::internal::Default_arithmetic arithmetic;
  return Alpha_complexes::internal::least_solid_alpha(
      Alpha_complexes::internal::Complex_as_shape_source(complex, unlimited_alpha), components,
      Alpha_complexes::internal::Execution::from<Sequential_tag>(np));
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class T, class Tag, class Base>
Alpha_shape_boundary make_alpha_shape_boundary(const Alpha_complex_d& complex, const Alpha_value& alpha,
                                               const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_shape_boundary(complex, alpha, Alpha_shape_mode::GENERAL, np);
}

template <class Complex, class T, class Tag, class Base>
double find_solid_alpha(const Complex& complex, const Named_function_parameters<T, Tag, Base>& np)
{
  return find_solid_alpha(complex, 1, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_SHAPE_BOUNDARY_H

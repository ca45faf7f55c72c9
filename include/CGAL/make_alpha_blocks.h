// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_BLOCKS_H
#define CGAL_MAKE_ALPHA_BLOCKS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/make_blocks.h>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDFunctions
/// cuts `points` into blocks of like size, to be worked through in turn. The index of a point is its position
/// in the range.
///
/// \tparam PointRange a model of `ConstRange`, or an Eigen matrix with a point in each row
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param points as for `make_alpha_complex()`; they are copied
/// \param alpha the squared radius up to which the complex is wanted; 0 for a union of balls
/// \param blocks their number, or `automatic_blocks`; there are no more than points
/// \param np an optional sequence of the named parameters below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{point_map}
///     \cgalParamDescription{gives the point of each element of `points`}
///     \cgalParamType{a model of `ReadablePropertyMap` whose key type is that of the elements}
///     \cgalParamDefault{the identity}
///   \cgalParamNEnd
///   \cgalParamNBegin{geom_traits}
///     \cgalParamDescription{reads the numbers of a point}
///     \cgalParamType{a model of `AlphaComplexTraits_d` or of `Kernel`; or projection traits}
///     \cgalParamDefault{`Alpha_complex_traits_d` of the point type}
///     \cgalParamExtra{Under traits such as `Projection_traits_xy_3` the projected points count.}
///   \cgalParamNEnd
///   \cgalParamNBegin{visitor}
///     \cgalParamDescription{hears of the progress and can stop the work}
///     \cgalParamType{a model of `ProgressVisitor`}
///     \cgalParamDefault{`Silent_progress_visitor`}
///     \cgalParamExtra{It is copied unless it is wrapped in `std::ref()`.}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \exception std::invalid_argument if `alpha` is infinite; if the halo of some block would hold most of the
/// input, namely 100 more than three quarters of the points outside it; and as for `make_alpha_complex()`
template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
Alpha_blocks_d make_alpha_blocks(const PointRange& points, const Alpha_value& alpha,
                                 std::size_t blocks = automatic_blocks,
                                 const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_blocks(std::make_shared<impl::Team>(), points, impl::no_indices, nullptr, alpha, blocks,
                           np);
}

/// \ingroup PkgAlphaBlocksDFunctions
/// does the same in periodic space. The points may lie anywhere, and the blocks part one cell of the lattice.
/// \exception std::invalid_argument also if the halos would hold the input many times over, in copies
/// \exception std::length_error as for `make_periodic_alpha_complex()`
template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
Alpha_blocks_d make_alpha_blocks(const PointRange& points, const Lattice_d& lattice, const Alpha_value& alpha,
                                 std::size_t blocks = automatic_blocks,
                                 const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_blocks(std::make_shared<impl::Team>(), points, impl::no_indices, &lattice, alpha, blocks,
                           np);
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class PointRange, class T, class Tag, class Base>
Alpha_blocks_d make_alpha_blocks(const PointRange& points, const Alpha_value& alpha,
                                 const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_blocks(points, alpha, automatic_blocks, np);
}

template <class PointRange, class T, class Tag, class Base>
Alpha_blocks_d make_alpha_blocks(const PointRange& points, const Lattice_d& lattice, const Alpha_value& alpha,
                                 const Named_function_parameters<T, Tag, Base>& np)
{
  return make_alpha_blocks(points, lattice, alpha, automatic_blocks, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_BLOCKS_H

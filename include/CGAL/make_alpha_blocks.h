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
/// \param points as for `make_alpha_complex()`; they are copied
/// \param alpha the squared radius up to which the complex is wanted; 0 for a union of balls
/// \param blocks their number, or `automatic_blocks`; there are no more than points
/// \param np the named parameters of `make_alpha_complex()`
///
/// \exception std::invalid_argument if `alpha` is infinite; if the halo of some block would hold most of the input,
/// namely 100 more than three quarters of the points outside it; and as for `make_alpha_complex()`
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

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_BLOCKS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_BLOCK_CENSUS_H
#define CGAL_MAKE_BLOCK_CENSUS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d.h>
#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Block_census.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_blocks_d/internal/measures/take_census.h>
#endif

namespace CGAL {

#ifndef DOXYGEN_RUNNING
namespace Alpha_complexes::internal {

// `Given_partition` is Partition.
template <class Given_partition>
Block_census take_census(const Given_partition& partition, int max_dimension, const Execution& execution);

} // namespace Alpha_complexes::internal
#endif

/// \ingroup PkgAlphaBlocksDFunctions
/// counts the simplices of the alpha complex, up to the alpha of `blocks` and to `max_dimension`. All results
/// are those of one piece.
///
/// `ConcurrencyTag` applies within each block. The one named parameter is `visitor`, and the exceptions are
/// those of `make_alpha_complex()`; but its limit of 2^32 simplices holds for each block.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param blocks the points in their blocks
/// \param max_dimension keeps the simplices of at most this dimension
/// \param np optionally `visitor`, a model of `ProgressVisitor`
template <class ConcurrencyTag = Sequential_tag, class NamedParameters = parameters::Default_named_parameters>
Block_census make_block_census(const Alpha_blocks_d& blocks, int max_dimension = unlimited_dimension,
                               const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  return impl::take_census(data_of(blocks), max_dimension, impl::Execution::from<ConcurrencyTag>(np));
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class ConcurrencyTag = Sequential_tag, class T, class Tag, class Base>
Block_census make_block_census(const Alpha_blocks_d& blocks,
                               const Named_function_parameters<T, Tag, Base>& np)
{
  return make_block_census<ConcurrencyTag>(blocks, unlimited_dimension, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_BLOCK_CENSUS_H

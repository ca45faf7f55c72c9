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
#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Block_census.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_blocks_d/internal/measures/take_census.h>
#endif

namespace CGAL {

#ifndef DOXYGEN_RUNNING
namespace Alpha_complexes::internal {

// `Given_partition` is always Partition. As a template, this can be compiled apart from its callers.
template <class Given_partition>
Block_census take_census(const Given_partition& partition, int max_dimension, const Execution& execution);

} // namespace Alpha_complexes::internal
#endif

/// \ingroup PkgAlphaBlocksDFunctions
/// counts the simplices of the alpha complex, up to the alpha of `blocks` and to `max_dimension`. All results
/// are those of one piece.
///
/// Threads work within one rank. The exceptions are those of `make_alpha_complex()`, but its limit of 2^32
/// simplices holds for each block.
///
/// \param blocks the points in their blocks
/// \param arguments optionally `max_dimension`, an `Alpha_request`, and a `visitor`; see \ref Alpha_asking
///
/// \exception std::invalid_argument also if the request has another limit on alpha than the blocks
template <class ConcurrencyTag = Sequential_tag, class... Arguments>
Block_census make_block_census(const Alpha_blocks_d& blocks, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  const auto call = impl::call_with<ConcurrencyTag, 1>(arguments...);
  data_of(blocks).check_alpha_of(call.request());
  return impl::take_census(data_of(blocks), call.template max_dimension<0>(), call.execution());
}

} // namespace CGAL

#endif // CGAL_MAKE_BLOCK_CENSUS_H

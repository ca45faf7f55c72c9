// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_BLOCK_BARCODE_H
#define CGAL_MAKE_BLOCK_BARCODE_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d.h>
#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Block_barcode.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_blocks_d/internal/barcode/find_block_barcode.h>
#endif

namespace CGAL {

#ifndef DOXYGEN_RUNNING
namespace Alpha_complexes::internal {

// `Given_partition` is always Partition. As a template, this can be compiled apart from its callers.
template <class Given_partition>
Block_barcode find_block_barcode(const Given_partition& partition, int max_dimension,
                                 const Bar_filter& filter, const Execution& execution);

} // namespace Alpha_complexes::internal
#endif

/// \ingroup PkgAlphaBlocksDFunctions
/// computes the barcode of the alpha complex, up to the alpha of `blocks`. The bars are those of one piece,
/// to the bit. It needs the library PHAT.
///
/// Points in a volume have some six bars each, which take more memory than the points do, and nearly all of
/// them are short. So give the request a `min_persistence()` if you can.
///
/// All else is as for `make_block_census()`.
///
/// \param blocks the points in their blocks
/// \param arguments optionally an `Alpha_request`, and a `visitor`; see \ref Alpha_asking
template <class ConcurrencyTag = Sequential_tag, class... Arguments>
Block_barcode make_block_barcode(const Alpha_blocks_d& blocks, const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  const auto call = impl::call_with<ConcurrencyTag, 0>(arguments...);
  data_of(blocks).check_alpha_of(call.request());
  return impl::find_block_barcode(data_of(blocks), call.template dimension_for_bars<0>(),
                                  call.request().filter, call.execution());
}

} // namespace CGAL

#endif // CGAL_MAKE_BLOCK_BARCODE_H

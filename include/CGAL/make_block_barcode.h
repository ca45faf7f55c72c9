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
#include <CGAL/Block_barcode.h>

#include <functional>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_blocks_d/internal/barcode/find_block_barcode.h>
#endif

namespace CGAL {

#ifndef DOXYGEN_RUNNING
namespace Alpha_complexes::internal {

using Bar_filter = std::function<bool(const Alpha_barcode::Bar&)>;

// `Filter` is Bar_filter.
template <class Filter>
Block_barcode find_block_barcode(const Partition& partition, int max_degree, const Filter& is_wanted,
                                 const Execution& execution);

} // namespace Alpha_complexes::internal
#endif

/// \ingroup PkgAlphaBlocksDFunctions
/// computes the barcode of the alpha complex, up to the alpha of `blocks`. The bars are those of one piece,
/// to the bit. It needs the library PHAT.
///
/// Points in a volume have some six bars each, which take more memory than the points do, and nearly all of
/// them are short. Those with `death - birth <= min_persistence` are dropped where they are found.
///
/// All else is as for `make_block_census()`.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param blocks the points in their blocks
/// \param min_persistence only longer bars are kept
/// \param max_degree the highest degree of homology that is wanted; it must not be negative
/// \param np optionally `visitor`, a model of `ProgressVisitor`
template <class ConcurrencyTag = Sequential_tag, class NamedParameters = parameters::Default_named_parameters>
Block_barcode make_block_barcode(const Alpha_blocks_d& blocks, double min_persistence = 0,
                                 int max_degree = unlimited_dimension,
                                 const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const impl::Default_arithmetic arithmetic;
  const impl::Bar_filter is_wanted = [=](const Alpha_barcode::Bar& bar) {
    return !(bar.death - bar.birth <= min_persistence);
  };
  return impl::find_block_barcode(data_of(blocks), max_degree, is_wanted,
                                  impl::Execution::from<ConcurrencyTag>(np));
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class ConcurrencyTag = Sequential_tag, class T, class Tag, class Base>
Block_barcode make_block_barcode(const Alpha_blocks_d& blocks,
                                 const Named_function_parameters<T, Tag, Base>& np)
{
  return make_block_barcode<ConcurrencyTag>(blocks, 0, unlimited_dimension, np);
}

template <class ConcurrencyTag = Sequential_tag, class T, class Tag, class Base>
Block_barcode make_block_barcode(const Alpha_blocks_d& blocks, double min_persistence,
                                 const Named_function_parameters<T, Tag, Base>& np)
{
  return make_block_barcode<ConcurrencyTag>(blocks, min_persistence, unlimited_dimension, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_BLOCK_BARCODE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_DISTRIBUTED_ALPHA_BLOCKS_H
#define CGAL_MAKE_DISTRIBUTED_ALPHA_BLOCKS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/make_blocks.h>
#include <CGAL/Alpha_blocks_d/internal/team/Mpi_team.h>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDFunctions
/// cuts the points of all ranks of a communicator into blocks, and moves each block with its halo to one
/// rank. It needs Boost.MPI: link to `CGAL::alpha_mpi`.
///
/// All ranks must call it, and later each function that takes its result, in the same order and with the same
/// arguments but for their points. If such a call throws on one rank, it throws on all, with the same
/// standard type and text; and the communicator can be used on. Only the calling thread uses MPI. The result
/// must be destroyed before MPI is finalized.
///
/// \tparam PointRange a model of `ConstRange`, or an Eigen matrix with a point in each row
/// \tparam IndexRange a model of `ConstRange` whose value type is an integer
/// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
///
/// \param ranks the communicator
/// \param points this rank's share, which may be any points or none
/// \param indices a range with an `Alpha_blocks_d::Global_index` for each of them. Results name the points by
/// these, and of equal points the one with the least counts. They should differ, and may have gaps.
/// \param alpha as for `make_alpha_blocks()`
/// \param blocks the number for all ranks together, which is rounded up to a multiple of theirs; or
/// `automatic_blocks`
/// \param np optionally `point_map`, `geom_traits` and `visitor`, as for `make_alpha_blocks()`
///
/// \exception std::invalid_argument if the ranks differ in their arguments, and as for `make_alpha_blocks()`
template <class PointRange, class IndexRange, class NamedParameters = parameters::Default_named_parameters>
Alpha_blocks_d make_distributed_alpha_blocks(const boost::mpi::communicator& ranks, const PointRange& points,
                                             const IndexRange& indices, const Alpha_value& alpha,
                                             std::size_t blocks = automatic_blocks,
                                             const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_blocks(std::make_shared<impl::Mpi_team>(ranks), points, &indices, nullptr, alpha, blocks,
                           np);
}

/// \ingroup PkgAlphaBlocksDFunctions
/// does the same in periodic space.
template <class PointRange, class IndexRange, class NamedParameters = parameters::Default_named_parameters>
Alpha_blocks_d make_distributed_alpha_blocks(const boost::mpi::communicator& ranks, const PointRange& points,
                                             const IndexRange& indices, const Lattice_d& lattice,
                                             const Alpha_value& alpha, std::size_t blocks = automatic_blocks,
                                             const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  return impl::make_blocks(std::make_shared<impl::Mpi_team>(ranks), points, &indices, &lattice, alpha, blocks,
                           np);
}

#ifndef DOXYGEN_RUNNING
// Named parameters may follow any argument.
template <class PointRange, class IndexRange, class T, class Tag, class Base>
Alpha_blocks_d make_distributed_alpha_blocks(const boost::mpi::communicator& ranks, const PointRange& points,
                                             const IndexRange& indices, const Alpha_value& alpha,
                                             const Named_function_parameters<T, Tag, Base>& np)
{
  return make_distributed_alpha_blocks(ranks, points, indices, alpha, automatic_blocks, np);
}

template <class PointRange, class IndexRange, class T, class Tag, class Base>
Alpha_blocks_d make_distributed_alpha_blocks(const boost::mpi::communicator& ranks, const PointRange& points,
                                             const IndexRange& indices, const Lattice_d& lattice,
                                             const Alpha_value& alpha,
                                             const Named_function_parameters<T, Tag, Base>& np)
{
  return make_distributed_alpha_blocks(ranks, points, indices, lattice, alpha, automatic_blocks, np);
}
#endif

} // namespace CGAL

#endif // CGAL_MAKE_DISTRIBUTED_ALPHA_BLOCKS_H

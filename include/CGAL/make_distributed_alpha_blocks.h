// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_DISTRIBUTED_ALPHA_BLOCKS_H
#define CGAL_MAKE_DISTRIBUTED_ALPHA_BLOCKS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Mpi_block_team.h>
#include <CGAL/make_alpha_blocks.h>

#include <memory>
#include <string>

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
/// \param ranks the communicator
/// \param points this rank's share, which may be any points or none
/// \param indices a range with an `Alpha_blocks_d::Global_index` for each of them. Results name the points by
/// these, and of equal points the one with the least counts. They should differ, and may have gaps.
/// \param first, arguments as for `make_alpha_blocks()`. The number of blocks is that for all ranks together, and is
/// rounded up to a multiple of theirs.
///
/// \exception std::invalid_argument if the ranks differ in their arguments, and as for `make_alpha_blocks()`
template <class PointRange, class IndexRange, class First = Lattice_d, class... Arguments>
Alpha_blocks_d make_distributed_alpha_blocks(const boost::mpi::communicator& ranks, const PointRange& points,
                                             const IndexRange& indices, const First& first,
                                             const Arguments&... arguments)
{
  const auto team = std::make_shared<Mpi_block_team>(ranks);
  const auto read = [&](const auto& np) {
    Alpha_block_input input(team);
    try {
      input.append_with_indices(points, indices, np);
    } catch(const std::invalid_argument& error) {
      throw std::invalid_argument("on rank " + std::to_string(team->rank()) + ", " + error.what());
    }
    return input;
  };
  std::optional<Alpha_blocks_d> blocks;
  team->together(
      [&] { blocks = Alpha_complexes::internal::make_blocks<PointRange>(read, first, arguments...); });
  return *blocks;
}

} // namespace CGAL

#endif // CGAL_MAKE_DISTRIBUTED_ALPHA_BLOCKS_H

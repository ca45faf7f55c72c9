// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCK_STATISTICS_H
#define CGAL_ALPHA_BLOCK_STATISTICS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_build_statistics.h>

#include <cstdint>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// How a result came about in blocks, as sums over all ranks. `method` is the builder that most points got.
struct Alpha_block_statistics : Alpha_build_statistics
{
  std::uint64_t blocks = 0;         ///< their number
  std::uint64_t halo_points = 0;    ///< the points in all halos, each as often as it occurs
  std::uint64_t cells_to_merge = 0; ///< for a barcode, the cells that the blocks could not settle alone
  std::uint64_t bytes_sent = 0;     ///< from one rank to another, the cutting into blocks included
};

} // namespace CGAL

#endif // CGAL_ALPHA_BLOCK_STATISTICS_H

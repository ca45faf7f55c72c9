// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLOCK_CENSUS_H
#define CGAL_BLOCK_CENSUS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_block_statistics.h>

#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// What an alpha complex that was built in blocks consists of. Only rank 0 gets the two lists of points.
struct Block_census
{
  /// the number of simplices of each dimension that occurs; in periodic space, that of their orbits
  std::vector<std::uint64_t> counts;

  /// the sum of their values, rounded once. It serves as a checksum.
  double value_sum = 0;

  /// each point that equals one of a lesser index, with the least such index, in ascending order
  std::vector<std::pair<std::uint64_t, std::uint64_t>> duplicates;

  /// the other points whose power cells are empty, in ascending order
  std::vector<std::uint64_t> hidden_points;

  Alpha_block_statistics statistics; ///< how it came about
};

} // namespace CGAL

#endif // CGAL_BLOCK_CENSUS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_H
#define CGAL_ALPHA_BLOCKS_D_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/Partition.h>

#include <cstdint>
#include <memory>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// Points that have been cut into blocks of space, each with the halo that some alpha demands. It holds the
/// points and no simplices. `make_alpha_blocks()` and `make_distributed_alpha_blocks()` make one, and
/// `make_block_census()`, `make_block_barcode()` and `Block_union_of_balls` work through it.
///
/// Copies share their data, which never changes.
class Alpha_blocks_d
{
  using Partition = Alpha_complexes::internal::Partition;

public:
  using Global_index = std::uint64_t; ///< names a point among those of all ranks

#ifndef DOXYGEN_RUNNING
  explicit Alpha_blocks_d(std::shared_ptr<const Partition> partition) : m_partition(std::move(partition)) {}

  // A move copies, which is cheap and leaves no object without data.
  Alpha_blocks_d(const Alpha_blocks_d&) = default;
  Alpha_blocks_d& operator=(const Alpha_blocks_d&) = default;
  ~Alpha_blocks_d() = default;

  friend const Partition& data_of(const Alpha_blocks_d& blocks)
  {
    return *blocks.m_partition;
  }
#endif

  /// returns the number of points of all ranks.
  Global_index number_of_points() const
  {
    return m_partition->number_of_points;
  }

  /// returns the number of their coordinates, or 0 if there are no points.
  int ambient_dimension() const
  {
    return number_of_points() == 0 ? 0 : m_partition->points.dimension();
  }

  /// returns the number of blocks of all ranks.
  std::size_t number_of_blocks() const
  {
    return m_partition->tree.number_of_blocks();
  }

  /// returns the number of points in all halos, each as often as it occurs.
  Global_index number_of_halo_points() const
  {
    return m_partition->halo_points;
  }

private:
  std::shared_ptr<const Partition> m_partition;
};

/// \ingroup PkgAlphaBlocksDFunctions
/// As a number of blocks, this asks for blocks of about 130,000 points, and at least one for each rank.
inline constexpr std::size_t automatic_blocks = 0;

} // namespace CGAL

#endif // CGAL_ALPHA_BLOCKS_D_H

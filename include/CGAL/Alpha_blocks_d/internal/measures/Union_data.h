// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_UNION_DATA_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_UNION_DATA_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_block_statistics.h>
#include <CGAL/Alpha_blocks_d/internal/partition/Partition.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Ball_geometry.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The data of a Block_union_of_balls.
struct Union_data
{
  std::vector<Ball_measure> shares; // of the points that this rank supplied
  Ball_measure total;
  Exact_number alpha; // what was added to the weights
  Alpha_block_statistics statistics;
};

// A component of the complement of the union, or a part of one.
struct Empty_region
{
  // The top cell that comes last in the filtration. It puts regions of equal volume in order.
  struct Widest_cell
  {
    friend bool operator<(const Widest_cell& a, const Widest_cell& b)
    {
      return std::tie(a.value, a.indices) < std::tie(b.value, b.indices);
    }

    double value = -infinity;
    std::array<Global_index, 4> indices = {};
  };

  void put(Block_message& message) const { message.put(measure, widest, balls, directions); }
  void get(Block_message& message) { message.get(measure, widest, balls, directions); }

  Measure_sum measure;
  Widest_cell widest;
  std::vector<Global_index> balls; // ascending
  std::vector<Offset> directions;
};

// Measures each ball's share of the union, for the alpha of a request. `Given_partition` is always Partition:
// as templates, these can be just declared, so a program that links to the compiled engine need not parse
// their definitions.
template <class Given_partition>
Union_data measure_shares(const Given_partition& partition, const Exact_number& asked,
                          const Execution& execution);

// Returns the voids and the channels on rank 0, the largest first.
template <class Given_partition>
std::vector<Empty_region> find_block_voids(const Given_partition& partition, const Exact_number& alpha,
                                           const Execution& execution);

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_UNION_DATA_H

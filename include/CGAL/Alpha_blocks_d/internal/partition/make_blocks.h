// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MAKE_BLOCKS_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MAKE_BLOCKS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d.h>
#include <CGAL/Alpha_value.h>
#include <CGAL/Lattice_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/automatic_engine.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_blocks_d/internal/partition/make_partition.h>
#endif

#include <memory>
#include <stdexcept>
#include <string>

namespace CGAL::Alpha_complexes::internal {

// For points that count from 0.
inline constexpr const std::vector<Global_index>* no_indices = nullptr;

// The body of each public function that cuts a range of points.
template <class PointRange, class IndexRange, class NamedParameters>
Alpha_blocks_d make_blocks(const std::shared_ptr<Team>& team, const PointRange& points,
                           const IndexRange* indices, const Lattice_d* lattice, const Alpha_value& alpha,
                           std::size_t blocks, const NamedParameters& np)
{
  const Default_arithmetic arithmetic;
  using Given = Input<PointRange, NamedParameters>;
  Share share;
  team->together([&] {
    try {
      share.points = Given::read(points, np);
      if(indices == nullptr)
        return;
      share.indices.assign(std::begin(*indices), std::end(*indices));
      if(share.indices.size() != share.points.size())
        throw std::invalid_argument("there are " + std::to_string(share.indices.size()) + " indices for " +
                                    std::to_string(share.points.size()) + " points");
    } catch(const std::invalid_argument& error) {
      if(indices == nullptr)
        throw;
      throw std::invalid_argument("on rank " + std::to_string(team->rank()) + ", " + error.what());
    }
  });
  return Alpha_blocks_d(make_partition(
      team, std::move(share), lattice == nullptr ? nullptr : data_of(*lattice), number_of(alpha), blocks,
      automatic_engine<Given::dimension>(), Execution::from<Sequential_tag>(np)));
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MAKE_BLOCKS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MAKE_BLOCKS_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MAKE_BLOCKS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_block_input.h>
#include <CGAL/Alpha_blocks_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Lattice_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/choose_engine.h>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_blocks_d/internal/partition/make_partition.h>
#endif

namespace CGAL::Alpha_complexes::internal {

// The body of each public function that cuts points into blocks. `read(np)` returns an Alpha_block_input,
// and `PointRange` tells the static dimension. The lattice is null in open space.
template <class PointRange, class Read, class... Arguments>
Alpha_blocks_d cut_into_blocks(const Read& read, const std::shared_ptr<const Reduced_lattice>& lattice,
                               const Arguments&... arguments)
{
  const auto call = call_with<Sequential_tag, 2>(arguments...);
  Alpha_block_input input = read(call.named_parameters());
  Periodic_engine engine = choose_engine<Input_with<PointRange, Arguments...>::dimension>(call.request());
  // Only the search for voids builds a periodic complex, and that of few points.
  engine.route = Periodic_engine::CHOOSE;
  return Alpha_blocks_d(make_partition(team_of(input), std::move(data_of(input)), lattice, call.alpha(),
                                       call.template value_or<1>(call.request().blocks), engine,
                                       call.execution()));
}

template <class PointRange, class Read, class... Arguments>
Alpha_blocks_d make_blocks(const Read& read, const Arguments&... arguments)
{
  return cut_into_blocks<PointRange>(read, nullptr, arguments...);
}

template <class PointRange, class Read, class... Arguments>
Alpha_blocks_d make_blocks(const Read& read, const Lattice_d& lattice, const Arguments&... arguments)
{
  return cut_into_blocks<PointRange>(read, data_of(lattice), arguments...);
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MAKE_BLOCKS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLOCK_UNION_OF_BALLS_H
#define CGAL_BLOCK_UNION_OF_BALLS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d.h>
#include <CGAL/Alpha_blocks_d/internal/measures/Union_data.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Call.h>
#include <CGAL/Ball_measures.h>
#include <CGAL/Lattice_d.h>

#include <vector>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_blocks_d/internal/measures/find_block_voids.h>
#include <CGAL/Alpha_blocks_d/internal/measures/measure_shares.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_builder.h>
#endif

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// The union of balls in 2D or 3D, in open or periodic space, measured in blocks. The radii are as in
/// `Ball_union`. All ranks get the totals. A share is asked for by the position of the ball among those that
/// this rank has brought.
class Block_union_of_balls : public Ball_measures
{
public:
  using Void = Alpha_void<Alpha_blocks_d::Global_index>; ///< a void or a channel

  /// measures the union. The `arguments` are optionally a concurrency tag or an `Alpha_request`,
  /// and a `visitor`; see \ref Alpha_asking.
  ///
  /// \exception std::invalid_argument unless the points are in 2D or 3D and `blocks` were cut for the balls' alpha or more
  /// \exception std::overflow_error as for `Ball_union`
  template <class... Arguments>
  explicit Block_union_of_balls(const Alpha_blocks_d& blocks, const Arguments&... arguments)
      : Ball_measures(blocks.ambient_dimension()), m_blocks(blocks)
  {
    namespace impl = Alpha_complexes::internal;
    const auto call = impl::call_with<Sequential_tag, 0>(arguments...);
    impl::Union_data data = impl::measure_shares(data_of(blocks), call.request().alpha, call.execution());
    m_alpha = data.alpha;
    m_shares = std::move(data.shares);
    m_total = data.total;
    m_statistics = data.statistics;
  }

  /// computes the voids and the channels, the largest first. All ranks must call it, and rank 0 gets them.
  /// They lie past any alpha, so this works through the blocks again, and merges what each cannot settle.
  /// The `arguments` are optionally a concurrency tag or an `Alpha_request` for its threads, and a `visitor`.
  template <class ConcurrencyTag = Sequential_tag, class... Arguments>
  std::vector<Void> voids(const Arguments&... arguments) const
  {
    namespace impl = Alpha_complexes::internal;
    const auto call = impl::call_with<ConcurrencyTag, 0>(arguments...);
    std::vector<Void> result;
    data_of(m_blocks).team->together([&] {
      for(impl::Empty_region& found : impl::find_block_voids(data_of(m_blocks), m_alpha, call.execution())) {
        const auto [area, volume, perimeter] = found.measure.value().named(m_dimension);
        result.push_back({std::move(found.balls), area, volume, perimeter, std::move(found.directions)});
      }
    });
    return result;
  }

  /// tells how the shares came about.
  Alpha_block_statistics statistics() const { return m_statistics; }

private:
  Alpha_blocks_d m_blocks;
  Alpha_complexes::internal::Exact_number m_alpha; // what is added to the weights
  Alpha_block_statistics m_statistics;
};

} // namespace CGAL

#endif // CGAL_BLOCK_UNION_OF_BALLS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCK_INPUT_H
#define CGAL_ALPHA_BLOCK_INPUT_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/Partition.h>
#include <CGAL/Alpha_complex_d/internal/points/Input.h>
#include <CGAL/Block_team.h>

#include <memory>
#include <string>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// Points for `make_alpha_blocks()`, gathered a part at a time. A program that reads a large file thus never
/// holds its points twice.
class Alpha_block_input
{
  using Share = Alpha_complexes::internal::Share;

public:
  /// starts with no points. With a `team` of several ranks, each rank gathers any share of the points, and
  /// all of them then call `make_alpha_blocks()`, under the rules of `make_distributed_alpha_blocks()`.
  /// Do both within `Block_team::together()`, so that bad points on one rank throw on all.
  explicit Alpha_block_input(std::shared_ptr<Block_team> team = std::make_shared<Block_team>())
      : m_team(std::move(team))
  {}

  /// copies the points.
  Alpha_block_input(const Alpha_block_input&) = default;

  /// takes the points of `other`, which is left empty and keeps its team.
  Alpha_block_input(Alpha_block_input&& other) noexcept
      : m_team(other.m_team), m_share(std::exchange(other.m_share, Share()))
  {}

  /// assigns a copy, or moves likewise.
  Alpha_block_input& operator=(Alpha_block_input other) noexcept
  {
    m_team = other.m_team;
    m_share = std::move(other.m_share);
    return *this;
  }

  /// returns the number of points that have been appended here.
  std::size_t size() const { return m_share.points.size(); }

  /// appends a copy of `points`. Each gets as its index the number of points before it.
  /// `np` may give a `point_map` and `geom_traits`; see \ref Alpha_asking.
  /// \exception std::invalid_argument if a number is not finite, or if the points differ in dimension. None
  /// of them is appended then.
  template <class PointRange, class NamedParameters = parameters::Default_named_parameters>
  void append(const PointRange& points, const NamedParameters& np = parameters::default_values())
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    append_table(Alpha_complexes::internal::Input<PointRange, NamedParameters>::read(points, np));
    if(!m_share.indices.empty())
      count_up_to(size());
  }

  /// does the same, with an `Alpha_blocks_d::Global_index` for each point. The ranks of a team need this.
  /// Results name the points by their indices, which should differ, and may have gaps.
  /// \exception std::invalid_argument also if there are not as many indices as points
  template <class PointRange, class IndexRange, class NamedParameters = parameters::Default_named_parameters>
  void append_with_indices(const PointRange& points, const IndexRange& indices,
                           const NamedParameters& np = parameters::default_values())
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    auto part = Alpha_complexes::internal::Input<PointRange, NamedParameters>::read(points, np);
    const auto count = std::size_t(std::distance(std::begin(indices), std::end(indices)));
    if(count != part.size())
      throw std::invalid_argument("there are " + std::to_string(count) + " indices for " +
                                  std::to_string(part.size()) + " points");
    append_table(std::move(part));
    count_up_to(size() - count);
    m_share.indices.insert(m_share.indices.end(), std::begin(indices), std::end(indices));
  }

  /// \cond
  friend Share& data_of(Alpha_block_input& input) { return input.m_share; }
  friend std::shared_ptr<Block_team> team_of(const Alpha_block_input& input) { return input.m_team; }
  /// \endcond

private:
  void append_table(Alpha_complexes::internal::Point_table part)
  {
    auto& points = m_share.points;
    if(size() == 0) {
      points = std::move(part);
      return;
    }
    if(part.size() > 0 && part.dimension() != points.dimension())
      throw std::invalid_argument("these points have " + std::to_string(part.dimension()) +
                                  " coordinates, but the earlier ones have " +
                                  std::to_string(points.dimension()));
    if(size() + part.size() > std::size_t(1) << 31U)
      throw std::length_error("there are more than 2^31 points");
    for(std::uint32_t v = 0; v < part.size(); ++v)
      points.push_back(part, v);
  }

  // Writes out the indices that were only implied by the points' positions.
  void count_up_to(std::size_t end)
  {
    while(m_share.indices.size() < end)
      m_share.indices.push_back(m_share.indices.size());
  }

  std::shared_ptr<Block_team> m_team;
  Share m_share;
};

} // namespace CGAL

#endif // CGAL_ALPHA_BLOCK_INPUT_H

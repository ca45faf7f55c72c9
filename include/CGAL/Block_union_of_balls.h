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
#include <CGAL/Lattice_d.h>

#include <vector>

#ifndef CGAL_ALPHA_COMPILED
#include <CGAL/Alpha_blocks_d/internal/measures/find_block_voids.h>
#include <CGAL/Alpha_blocks_d/internal/measures/measure_shares.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_builder.h>
#endif

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// The union of balls in 2D or 3D, in open or periodic space, measured in blocks. The squared radii are the
/// weights. All measures have the meaning and the accuracy that they have in `Union_of_balls` and
/// `Periodic_union_of_balls`.
class Block_union_of_balls
{
public:
  /// A bounded component of the complement of the union; or in periodic space, a channel.
  struct Void
  {
    std::vector<Alpha_blocks_d::Global_index> balls; ///< those that line it, ascending
    double area;                                     ///< of its wall in 3D, and of the empty space in 2D
    double volume;                                   ///< of the empty space; in 2D, its area
    double perimeter;                                ///< the length of its wall in 2D, and 0 in 3D
    std::vector<Lattice_d::Offset> directions;       ///< as in `Periodic_pore`

    /// returns whether it is no channel.
    bool is_closed() const { return directions.empty(); }
  };

  /// measures the union. The concurrency tag applies within each block, and the one named parameter is
  /// `visitor`. The tag may be left out before `np`.
  ///
  /// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
  /// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
  ///
  /// \exception std::invalid_argument unless the points are in 2D or 3D and the alpha of `blocks` is at least
  /// 0
  /// \exception std::overflow_error as for `Union_of_balls`
  template <class ConcurrencyTag = Sequential_tag,
            class NamedParameters = parameters::Default_named_parameters>
  explicit Block_union_of_balls(const Alpha_blocks_d& blocks, ConcurrencyTag /*tag*/ = {},
                                const NamedParameters& np = parameters::default_values())
      : m_blocks(blocks)
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    m_data = impl::measure_shares(data_of(blocks), impl::Execution::from<ConcurrencyTag>(np));
  }

#ifndef DOXYGEN_RUNNING
  // Named parameters may follow any argument.
  template <class T, class Tag, class Base>
  Block_union_of_balls(const Alpha_blocks_d& blocks, const Named_function_parameters<T, Tag, Base>& np)
      : Block_union_of_balls(blocks, Sequential_tag(), np)
  {}
#endif

  /// returns the area of the union's boundary in 3D, the walls of voids included, and that of the union in
  /// 2D.
  double area() const
  {
    return m_data.total.named(dimension()).area;
  }

  /// returns the length of the union's boundary in 2D, the walls of voids included. It is 0 in 3D.
  double perimeter() const
  {
    return m_data.total.named(dimension()).perimeter;
  }

  /// returns the volume of the union, which in 2D is its area.
  double volume() const
  {
    return m_data.total.volume;
  }

  /// returns the area of the boundary that lies on the `i`-th of the balls that this rank has brought in
  /// 3D, and that of the ball's share in 2D.
  double area(std::size_t i) const
  {
    return m_data.shares.at(i).named(dimension()).area;
  }

  /// returns the length of the boundary that lies on that ball in 2D. It is 0 in 3D.
  double perimeter(std::size_t i) const
  {
    return m_data.shares.at(i).named(dimension()).perimeter;
  }

  /// returns the volume of the share of that ball, which in 2D is its area.
  double volume(std::size_t i) const
  {
    return m_data.shares.at(i).volume;
  }

  /// computes the voids and the channels, the largest first. All ranks must call it, and rank 0 gets them.
  /// They lie past any alpha, so this works through the blocks again, and merges what each cannot settle.
  ///
  /// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`
  /// \tparam NamedParameters a sequence of \ref bgl_namedparameters "Named Parameters"
  ///
  /// \param np optionally `visitor`, a model of `ProgressVisitor`
  template <class ConcurrencyTag = Sequential_tag,
            class NamedParameters = parameters::Default_named_parameters>
  std::vector<Void> voids(const NamedParameters& np = parameters::default_values()) const
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    std::vector<Void> result;
    data_of(m_blocks).team->together([&] {
      for(impl::Empty_region& found :
          impl::find_block_voids(data_of(m_blocks), impl::Execution::from<ConcurrencyTag>(np))) {
        const auto [area, volume, perimeter] = found.measure.value().named(dimension());
        result.push_back({std::move(found.balls), area, volume, perimeter, std::move(found.directions)});
      }
    });
    return result;
  }

  /// tells how the shares came about.
  Alpha_block_statistics statistics() const
  {
    return m_data.statistics;
  }

private:
  int dimension() const
  {
    return m_blocks.ambient_dimension();
  }

  Alpha_blocks_d m_blocks;
  Alpha_complexes::internal::Union_data m_data;
};

} // namespace CGAL

#endif // CGAL_BLOCK_UNION_OF_BALLS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MAKE_ALPHA_BLOCKS_H
#define CGAL_MAKE_ALPHA_BLOCKS_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/make_blocks.h>

#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDFunctions
/// cuts `points` into blocks of like size, to be worked through in turn. The index of a point is its position
/// in the range. In periodic space the points may lie anywhere, and the blocks part one cell of the lattice.
///
/// \param points as for `make_alpha_complex()`; they are copied
/// \param first, arguments optionally a `Lattice_d`, also as its vectors in braces; then `alpha` and the number of `blocks`, an `Alpha_request`, and named parameters; see \ref Alpha_asking. Alpha must be finite, and is 0 for a union of balls. There are no
/// more blocks than points. The request's builder builds each block.
///
/// \exception std::invalid_argument if alpha is infinite; if the halo of some block would hold most of the
/// input, namely 100 more than three quarters of the points outside it, or in periodic space many copies of
/// it; and as for `make_alpha_complex()`
/// \exception std::length_error as for `make_periodic_alpha_complex()`
template <class PointRange, class First = Lattice_d, class... Arguments>
Alpha_blocks_d make_alpha_blocks(const PointRange& points, const First& first, const Arguments&... arguments)
{
  const auto read = [&](const auto& np) {
    Alpha_block_input input;
    input.append(points, np);
    return input;
  };
  return Alpha_complexes::internal::make_blocks<PointRange>(read, first, arguments...);
}

/// \ingroup PkgAlphaBlocksDFunctions
/// does the same with points that have come in parts. Pass `input` by `std::move()` to save a copy.
template <class First = Lattice_d, class... Arguments>
Alpha_blocks_d make_alpha_blocks(Alpha_block_input input, const First& first, const Arguments&... arguments)
{
  using Any_dimension = std::vector<std::vector<double>>;
  return Alpha_complexes::internal::make_blocks<Any_dimension>(
      [&](const auto& /*np*/) { return std::move(input); }, first, arguments...);
}

} // namespace CGAL

#endif // CGAL_MAKE_ALPHA_BLOCKS_H

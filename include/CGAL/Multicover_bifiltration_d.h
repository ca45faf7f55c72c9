// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MULTICOVER_BIFILTRATION_D_H
#define CGAL_MULTICOVER_BIFILTRATION_D_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Rhomboid_tiling_d.h>
#include <CGAL/Rhomboid_tiling_d/internal/Rhomboid_pieces.h>

#include <stdexcept>
#include <vector>

namespace CGAL {

/// \ingroup PkgRhomboidTilingDClasses
/// Where the rhomboids of a `Multicover_bifiltration_d` are cut.
enum class Rhomboid_slicing {
  UNSLICED, ///< only at the depth of the tiling, which gives fewer cells
  SLICED    ///< at every whole depth, so that every mosaic is a subcomplex
};

/// \ingroup PkgRhomboidTilingDClasses
/// A cell complex with two grades. For k from 1 to the depth of the tiling, the cells with `alpha()` at most
/// a and `order()` at least k have the homotopy type of the k-fold cover at squared radius a, in a way that
/// commutes with the inclusions in both grades.
///
/// Cells are numbered from 0 within each dimension. Those past the tiling's `alpha_limit()` are left out.
class Multicover_bifiltration_d
{
  using Index = Alpha_complexes::internal::Index;

public:
  /// the number of a cell within its dimension
  using Cell_index = std::uint32_t;

  /// cuts the rhomboids of `tiling`.
  explicit Multicover_bifiltration_d(const Rhomboid_tiling_d& tiling,
                                     Rhomboid_slicing slicing = Rhomboid_slicing::UNSLICED)
      : m_tiling(tiling), m_pieces(data_of(tiling))
  {
    for(int k = 1; k < tiling.depth(); ++k) {
      if(slicing == Rhomboid_slicing::SLICED) {
        m_pieces.add_slices(2 * k);
        m_pieces.add_solids(k, k + 1, (std::max)(0, k - tiling.dimension()));
      } else {
        m_pieces.add_vertices(k);
      }
    }
    if(slicing == Rhomboid_slicing::UNSLICED)
      m_pieces.add_solids(1, tiling.depth(), 1);
    m_pieces.add_slices(2 * tiling.depth());
  }

  /// returns the largest dimension of a cell, or -1 if there is none.
  int dimension() const { return m_pieces.dimension(); }

  /// returns the number of cells of dimension `k`.
  std::size_t number_of_cells(int k) const { return k < 0 || k > dimension() ? 0 : m_pieces.count(k); }

  /// returns the squared radius at which cell `c` of dimension `k` enters, rounded to the nearest `double`.
  double alpha(int k, Cell_index c) const
  {
    return data_of(m_tiling).value(m_pieces.cell(k, checked(k, c)).second);
  }

  /// returns the highest order at which cell `c` of dimension `k` is present.
  int order(int k, Cell_index c) const { return m_pieces.cell(k, checked(k, c)).first.low / 2; }

  /// returns the facets of cell `c` of dimension `k`, ascending.
  std::vector<Cell_index> boundary(int k, Cell_index c) const
  {
    std::vector<Cell_index> facets;
    m_pieces.for_each_facet(k, checked(k, c), [&](Index number) { facets.push_back(number); });
    std::sort(facets.begin(), facets.end());
    return facets;
  }

private:
  Index checked(int k, Cell_index c) const
  {
    if(c >= number_of_cells(k))
      throw std::out_of_range("the bifiltration has no such cell");
    return c;
  }

  Rhomboid_tiling_d m_tiling;
  Alpha_complexes::internal::Rhomboid_pieces m_pieces;
};

} // namespace CGAL

#endif // CGAL_MULTICOVER_BIFILTRATION_D_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BAR_H
#define CGAL_ALPHA_BAR_H

#include <CGAL/license/Alpha_complex_d.h>

#include <cstdint>
#include <tuple>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// A homology class over Z/2 that lives from `birth` up to, but not at, `death`. These are squared radii,
/// unless `Alpha_request::as_radii()` has asked for their roots. For moving points they are times.
struct Alpha_bar
{
  int dimension; ///< the degree of homology: 0 for a component, 1 for a loop, 2 for a void
  double birth;  ///< when the class appears
  double death;  ///< when it ends, or infinity
};

/// \ingroup PkgAlphaComplexDClasses
/// A bar with the cells that create and end it. A structured binding gives all five members.
struct Persistence_bar : Alpha_bar
{
  /// the `death_cell` of a class that never dies
  static constexpr std::uint32_t no_cell = ~std::uint32_t(0);

  std::uint32_t birth_cell; ///< the position of the cell that creates the class
  std::uint32_t death_cell; ///< the position of the cell that ends it, or `no_cell`

  /// \cond
  template <std::size_t I>
  const auto& get() const
  {
    return std::get<I>(std::tie(dimension, birth, death, birth_cell, death_cell));
  }
  template <std::size_t I>
  auto& get()
  {
    return std::get<I>(std::tie(dimension, birth, death, birth_cell, death_cell));
  }
  /// \endcond
};

} // namespace CGAL

/// \cond
template <>
struct std::tuple_size<CGAL::Persistence_bar> : std::integral_constant<std::size_t, 5>
{};

template <std::size_t I>
struct std::tuple_element<I, CGAL::Persistence_bar>
    : std::tuple_element<I, std::tuple<int, double, double, std::uint32_t, std::uint32_t>>
{};
/// \endcond

#endif // CGAL_ALPHA_BAR_H

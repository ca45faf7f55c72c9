// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_COORDINATES_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_COORDINATES_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <boost/container/small_vector.hpp>

namespace CGAL::Alpha_complexes::internal {

// The coordinates of a point in R^D: an array, which registers can hold, if D is fixed.
template <int D>
struct Coordinates : std::array<double, D>
{
  explicit Coordinates(int /*dimension*/) : std::array<double, D>() {}
};

template <>
struct Coordinates<dynamic> : boost::container::small_vector<double, 8>
{
  explicit Coordinates(int dimension) : small_vector(std::size_t(dimension)) {}
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_COORDINATES_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_NAMED_MEASURES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_NAMED_MEASURES_H

#include <CGAL/license/Alpha_complex_d.h>

namespace CGAL::Alpha_complexes::internal {

// The measures of a body in 2D or 3D, under the names that the public classes give them.
//
// The algorithms compute the same two numbers in both dimensions: `volume`, the measure of the body, and
// `boundary`, that of its boundary. Which of them is an area depends on the dimension.
struct Named_measures
{
  Named_measures(int dimension, double boundary, double body)
      : area(dimension == 2 ? body : boundary), volume(body), perimeter(dimension == 2 ? boundary : 0)
  {}

  double area, volume, perimeter;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_NAMED_MEASURES_H

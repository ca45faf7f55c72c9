// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_WEIGHTED_POINT_TREE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_WEIGHTED_POINT_TREE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Box_tree.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <cmath>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A kd-tree over some rows of a Point_table. Its boxes also bound the weights, since a search would otherwise
// visit every light point under a heavy one.
using Weighted_point_tree = Box_tree<true>;

// Builds the tree over `rows`, with boxes that contain the exact coordinates and weights. In a rounded table
// a box has room for the error of one more point, so it may be compared with the nearest doubles of any row.
inline Weighted_point_tree make_weighted_point_tree(const Point_table& points, std::vector<Index> rows,
                                                    const Execution& execution = {})
{
  const auto enclose = [&](Index row, double* bounds) {
    const auto add = [&](double x, double error) {
      *bounds++ = error == 0 ? x : std::nextafter(x - 2 * error, -infinity);
      *bounds++ = error == 0 ? x : std::nextafter(x + 2 * error, infinity);
    };
    add(points.weight(row), points.weight_error());
    for(int j = 0; j < points.dimension(); ++j)
      add(points.point(row)[j], points.position_error());
  };
  return {points.dimension(), std::move(rows), [&](Index row) { return points.point(row); }, enclose,
          execution};
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_WEIGHTED_POINT_TREE_H

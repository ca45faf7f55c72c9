// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_AFFINE_HULL_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_AFFINE_HULL_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Exact_rows.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The affine hull of the points of a table, given by a basis and by coordinate axes.
struct Affine_hull
{
  // Affinely independent points that span the hull, ascending.
  std::vector<Index> basis;

  // As many coordinate axes as the hull has dimensions, onto which it projects one to one.
  std::vector<int> axes;

  int dimension() const { return static_cast<int>(basis.size()) - 1; }
};

// The exact affine hull of the points. The search ends once it has found `max_dimension` dimensions.
inline Affine_hull affine_hull(const Point_table& points, int max_dimension)
{
  Affine_hull hull;
  if(points.size() == 0)
    return hull;
  hull.basis.push_back(0);

  // Constant coordinates, the usual reason for flat input, are set aside without arithmetic.
  std::vector<int> free_axes = points.varying_axes();

  // A fraction-free reduced echelon form: row r is `pivot` on axis r of the hull, and 0 on the others.
  std::vector<std::vector<Exact_float>> rows;
  Exact_float pivot(1);
  std::vector<Exact_float> along, rest(points.dimension());
  // A file often starts with a flat part. So after the first few points comes a sample, and then the rest.
  const Index few = 32, sample = points.size() > 8 * few ? few : 0;
  for(std::size_t step = 1;
      step < points.size() + std::size_t(sample) && !free_axes.empty() && hull.dimension() < max_dimension;
      ++step) {
    const auto i = step < few            ? Index(step)
                   : step < few + sample ? scattered_index(Index(step), points.size())
                                         : Index(step - sample);
    // Each row may have a scale of its own.
    const Exact_rows exact(points, &i, 1, 0);
    along.clear();
    for(const int axis : hull.axes)
      along.push_back(exact.difference(i, 0, axis));
    for(const int j : free_axes) {
      rest[j] = pivot * exact.difference(i, 0, j);
      for(std::size_t r = 0; r < rows.size(); ++r)
        rest[j] -= along[r] * rows[r][j];
    }
    // The widest choice keeps the projection from being needlessly skewed.
    const auto widest = std::max_element(free_axes.begin(), free_axes.end(), [&](int a, int b) {
      return CGAL::abs(rest[a]) < CGAL::abs(rest[b]);
    });
    const int axis = *widest;
    if(CGAL::is_zero(rest[axis]))
      continue;
    free_axes.erase(widest);
    for(std::vector<Exact_float>& row : rows)
      for(const int j : free_axes)
        row[j] = CGAL::integral_division(row[j] * rest[axis] - row[axis] * rest[j], pivot);
    pivot = rest[axis];
    rows.push_back(rest);
    hull.basis.push_back(i);
    hull.axes.push_back(axis);
  }
  std::sort(hull.basis.begin(), hull.basis.end());
  std::sort(hull.axes.begin(), hull.axes.end());
  return hull;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_AFFINE_HULL_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_MEASURE_VOID_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_MEASURE_VOID_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Ball_geometry.h>
#include <CGAL/Alpha_complex_d/internal/support/sorted_lists.h>
#include <CGAL/Ball_measures.h>
#include <CGAL/find_pores.h>

#include <CGAL/Alpha_complex_d.h>

#include <bitset>
#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A set of faces of a cell in 2D or 3D. The mask of a face's vertices is the index of its bit here.
using Face_set = std::bitset<16>;

// Returns the proper faces of cell s that are present.
inline Face_set present_faces(const Alpha_complex_d& complex, const std::vector<bool>& is_present, Index s)
{
  const int d = complex.ambient_dimension();
  const unsigned all = (2U << d) - 1;
  std::array<Index, 16> faces = {};
  faces[all] = s;
  Face_set present;
  for(unsigned face = all - 1; face > 0; --face) {
    // All vertices before the first that the face lacks are in it, so that one keeps its place.
    const int lacking = lowest_bit(~face);
    faces[face] = complex.boundary(faces[face | 1U << lacking]).begin()[lacking];
    present[face] = is_present[faces[face]];
  }
  return present;
}

// Measures what the balls leave uncovered of a cell that is not in the complex at 0. By Edelsbrunner's short
// inclusion-exclusion, they reach into it by the intersections that belong to its faces in the complex, each
// weighted by the cell's angle there.
inline Ball_measure measure_void_cell(const Point_table& points, const Index* v, const Face_set& present)
{
  const Ball_geometry geometry(points);
  const int d = geometry.dimension();
  const std::array<Ball_geometry::Vector, 4> normals = geometry.facet_normals(v);
  // The angle at a vertex is the sum of those at its ridges; in 3D, less pi.
  std::array<std::array<double, 4>, 4> between = {};
  std::array<double, 4> corner = {};
  for(int i = 0; i <= d; ++i)
    for(int l = i + 1; l <= d; ++l) {
      between[i][l] = geometry.dihedral_angle(normals[i], normals[l]);
      for(int m = 0; m <= d; ++m)
        corner[m] += m != i && m != l ? between[i][l] : 0;
    }
  Ball_measure covered;
  std::array<Index, 3> balls = {};
  const auto select_if_present = [&](unsigned lacking) {
    for(int i = 0, size = 0; i <= d; ++i)
      if(((lacking >> i) & 1U) == 0)
        balls[size++] = v[i];
    return present[((2U << d) - 1) ^ lacking];
  };
  for(int i = 0; i <= d; ++i) {
    if(select_if_present(1U << i))
      covered.add(d == 3 ? geometry.triple(balls.data()) : geometry.lens(balls.data()), d == 3 ? 0.5 : -0.5);
    for(int l = i + 1; l < 4 && d == 3; ++l)
      if(select_if_present(1U << i | 1U << l))
        covered.add(geometry.lens(balls.data()), -between[i][l] / (2 * CGAL_PI));
    if(present[1U << i])
      covered.add(geometry.ball(v[i]), (d == 3 ? (corner[i] - CGAL_PI) / 2 : corner[i]) / (2 * CGAL_PI));
  }
  return {covered.boundary, geometry.cell_volume(v) - covered.volume};
}

// Measures a void of the union of balls, which is given as a pore. `grown` are the points of the complex,
// with their squared radii as weights.
inline Alpha_void<Index> measure_void(const Alpha_complex_d& complex, const Point_table& grown,
                                      const std::vector<bool>& is_present, Alpha_pore pore,
                                      const Execution& execution)
{
  const std::vector<Index>& cells = pore.cells;
  std::vector<Index> balls;
  Measure_sum sum;
  for(const Index& s : cells) {
    execution.tick("measuring a void", &s - cells.data(), cells.size());
    const Index* const v = complex.vertices(s).begin();
    const Face_set present = present_faces(complex, is_present, s);
    sum.add(measure_void_cell(grown, v, present));
    for(int i = 0; i <= complex.ambient_dimension(); ++i)
      if(present[1U << i])
        balls.push_back(data_of(complex).owner(v[i]));
  }
  sort_distinct(balls);
  const auto [area, volume, perimeter] = sum.value().named(complex.ambient_dimension());
  return {std::move(balls), area, volume, perimeter, std::move(pore.directions)};
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SHAPES_MEASURE_VOID_H

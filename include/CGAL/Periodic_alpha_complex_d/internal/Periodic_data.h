// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_DATA_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_DATA_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Builder.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Tuned_steps.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Unit_cell.h>

#include <memory>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The data of a Periodic_alpha_complex_d. The vertices of `quotient` are copies of the input points, in the
// order of Cover::rows_in_order. The first vertex of each simplex lies in `cell`.
struct Periodic_data
{
  Point_table points;
  Unit_cell cell;
  Alpha_complex_d quotient;
  std::vector<double> fractions; // as in Wrapped_points

  // By vertex: its translation from the copy in the cell, and from the input point in the user's basis.
  std::vector<Shift> shifts;
  std::vector<std::int64_t> offsets;

  // The translation from a vertex's input point to the vertex moved by `offset`.
  Offset from_input(Index vertex, Offset offset) const
  {
    for(std::size_t j = 0; j < offset.size(); ++j)
      offset[j] += offsets[vertex * offset.size() + j];
    return offset;
  }

  // The translation of facet i of a simplex from the member of its orbit that the quotient holds.
  Shift facet_shift(Index s, int i) const { return i == 0 ? shifts[quotient.vertices(s)[1]] : 0; }
};

// The functions that Periodic_builder calls, compiled for some static dimension, and its choice of route.
struct Periodic_engine
{
  Tuner* tuner;
  Builder* builder; // for the points with a halo of copies

  enum Route { CHOOSE, WHOLE, HALO } route = CHOOSE;
  double first_halo = 1.5; // initial thickness on the route WHOLE, in distances between neighbours
};

// With these declarations, a program that links to the compiled engine need not parse the builder.
template <class Engine>
std::shared_ptr<const Periodic_data>
build_periodic(Point_table points, const std::shared_ptr<const Reduced_lattice>& lattice,
               const Limits& limits, const Engine& engine, const Execution& execution);

template <class Engine>
Mesh_or_complex triangulate_periodic(Point_table points,
                                     const std::shared_ptr<const Reduced_lattice>& lattice,
                                     const Limits& limits, const Engine& engine, const Execution& execution);

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_DATA_H

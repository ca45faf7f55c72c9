// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_TUNED_STEPS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_TUNED_STEPS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Whole_mesh.h>
#include <CGAL/Alpha_complex_d/internal/points/Affine_hull.h>
#include <CGAL/Alpha_complex_d/internal/support/Cell_budget.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Candidates.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Function pointers to the steps of the builder `full`, specialized ("tuned") for one dimension. A builder
// that combines them in another way is then no template, and shares their instances.
struct Tuned_steps
{
  // As `triangulate_to_mesh`.
  Cell_mesh<> (*triangulate)(const Point_table&, const Affine_hull&, const Index* order, const Cell_budget&,
                             const Execution&);
  // Inserts further rows, in their order.
  void (*insert)(const Point_table&, const Affine_hull&, Cell_mesh<>&, const std::vector<Index>& rows,
                 const Execution&);
  // As `assemble_complex`.
  std::vector<Index> (*assemble)(Candidates, Complex_data&, const Execution&);
  std::vector<Whole_mesh::Measurers> (*measurers)(int top_dimension);
};

using Tuner = Tuned_steps(int ambient_dimension, int affine_dimension);

template <int D>
Tuner tuned_steps;

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_FILTRATION_TUNED_STEPS_H

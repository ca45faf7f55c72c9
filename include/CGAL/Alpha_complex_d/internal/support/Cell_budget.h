// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_CELL_BUDGET_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_CELL_BUDGET_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <functional>

namespace CGAL::Alpha_complexes::internal {

// Thrown to end a builder that costs more than its caller will pay.
struct Budget_exceeded
{};

// Reports a triangulation's growth to `on_growth` after 32, 64, 128, ... insertions. That may throw.
struct Cell_budget
{
  struct Growth
  {
    Index points;
    std::size_t finite_cells, exact_signs;
  };

  template <class Mesh>
  void check(Index inserted, const Mesh& mesh, std::size_t exact_signs) const
  {
    if(!on_growth || inserted < 32 || (inserted & (inserted - 1)) != 0)
      return;
    std::size_t cells = 0;
    for(Index c = 0; c < mesh.number_of_slots(); ++c)
      cells += std::size_t(mesh.is_finite_cell(c));
    on_growth({inserted, cells, exact_signs});
  }

  std::function<void(const Growth&)> on_growth;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_CELL_BUDGET_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_CELL_BUDGET_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_CELL_BUDGET_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/basic.h>

namespace CGAL::Alpha_complexes::internal {

// Ends a triangulation that grows faster than its caller will pay for. It looks after each power of two of
// insertions.
struct Cell_budget
{
  struct Exceeded
  {};

  void check(Index inserted, std::size_t cells) const
  {
    if(inserted >= 16 && (inserted & (inserted - 1)) == 0 && double(cells) > cells_per_point * inserted)
      throw Exceeded();
  }

  double cells_per_point = infinity;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_CELL_BUDGET_H

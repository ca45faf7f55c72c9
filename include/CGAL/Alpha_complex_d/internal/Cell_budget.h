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

// Ends a triangulation that grows faster than its caller will pay for. It looks only after a power of two of
// insertions, so that the outcome does not depend on the number of threads.
struct Cell_budget
{
  struct Exceeded
  {};

  template <class Count>
  void check(Index inserted, const Count& cells) const
  {
    if(inserted >= 16 && (inserted & (inserted - 1)) == 0 && double(cells()) > cells_per_point * inserted)
      throw Exceeded();
  }

  static Index next_check(Index inserted)
  {
    Index next = 1;
    while(next <= inserted)
      next *= 2;
    return next;
  }

  double cells_per_point = infinity;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_CELL_BUDGET_H

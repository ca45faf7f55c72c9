// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_CELL_BUDGET_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_CELL_BUDGET_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/basic.h>

#include <algorithm>
#include <array>
#include <functional>

namespace CGAL::Alpha_complexes::internal {

// Thrown to end a builder that costs more than its caller will pay.
struct Budget_exceeded
{};

// The cells for each point in the triangulation of many uniform points that span m <= 8 dimensions.
inline double usual_cells_per_point(int m)
{
  return std::array{1., 1., 2., 6.8, 32., 187., 1300., 1e4, 9e4}.at(m);
}

// Reports a triangulation's growth to `on_growth` after 32, 64, 128, ... insertions. That may throw.
struct Cell_budget
{
  struct Growth
  {
    Index points;
    std::size_t finite_cells, exact_signs;
  };

  // A budget that ends the triangulation of n points in m dimensions once it has `factor` times the usual
  // cells. It looks often, since points come in spatial order and the last few may hold a crowd.
  static Cell_budget times_usual(double factor, int m, Index n)
  {
    const double most = factor * usual_cells_per_point(m);
    const auto stop = [most](const Growth& growth) {
      if(double(growth.finite_cells) > most * growth.points)
        throw Budget_exceeded();
    };
    return {stop, (std::max)(n / 64, Index(4096)), most};
  }

  // Returns how many insertions remain until the next report.
  Index until_report(Index inserted) const
  {
    Index power = 32;
    while(power <= inserted && power < Index(1) << 31U)
      power *= 2;
    return (std::min)(Index(power - inserted - 1), Index(period - inserted % period - 1)) + 1;
  }

  bool is_report_due(Index inserted) const { return inserted > 0 && until_report(inserted - 1) == 1; }

  template <class Mesh>
  void check(Index inserted, const Mesh& mesh, std::size_t exact_signs) const
  {
    if(!on_growth || !is_report_due(inserted) || mesh.number_of_slots() <= harmless * inserted)
      return;
    std::size_t cells = 0;
    for(Index c = 0; c < mesh.number_of_slots(); ++c)
      cells += std::size_t(mesh.is_finite_cell(c));
    on_growth({inserted, cells, exact_signs});
  }

  std::function<void(const Growth&)> on_growth;
  Index period = no_index; // it is also called after each multiple of so many insertions
  double harmless = 0;     // it need not be called with at most so many cells for each point
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_SUPPORT_CELL_BUDGET_H

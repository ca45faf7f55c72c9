// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_REPRESENTATIVE_CYCLES_H
#define CGAL_REPRESENTATIVE_CYCLES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/Recording_matrix.h>
#include <CGAL/persistence_diagram.h>

#include <stdexcept>
#include <vector>

namespace CGAL {
/// \ingroup PkgAlphaComplexDFunctions
/// returns a representative cycle over Z/2 for each of `bars`, as ascending positions of cells.
///
/// A cycle's last cell is its bar's `birth_cell`, so it is born at the birth; and it becomes a boundary when
/// the `death_cell` enters. It need not be a shortest such cycle. In degree 0 it is two vertices, or one if
/// the bar is infinite. This needs the library PHAT, and more time and memory than the bars alone.
///
/// \tparam Complex a model of `FilteredCellComplex`
///
/// \param complex the complex
/// \param bars any of the bars that `persistence_diagram()` returned for it
/// \param arguments optionally an `Alpha_request` and a `visitor`; see \ref Alpha_asking
///
/// \exception std::invalid_argument if a bar is not one of `complex`
template <class Complex, class... Arguments>
std::vector<std::vector<std::uint32_t>> representative_cycles(const Complex& complex,
                                                              const std::vector<Persistence_bar>& bars,
                                                              const Arguments&... arguments)
{
  namespace impl = Alpha_complexes::internal;
  const auto execution = impl::call_with<Sequential_tag, 0>(arguments...).execution();
  impl::Recording_matrix matrix;
  impl::Recording_columns& columns = matrix.columns();
  int top = 0;
  std::size_t size = 0;
  for(const Persistence_bar& bar : bars) {
    const bool is_finite = bar.death_cell != Persistence_bar::no_cell;
    top = (std::max)(top, bar.dimension + 1);
    size = (std::max)(size, std::size_t(is_finite ? bar.death_cell : bar.birth_cell) + 1);
    columns.is_recorded.at(bar.dimension) |= !is_finite;
  }
  if(size > complex.size())
    throw std::invalid_argument("a bar does not belong to the complex");

  columns.start(static_cast<impl::Index>(size), execution);
  std::vector<impl::Index> rows;
  for(impl::Index c = 0; c < size; ++c) {
    execution.tick("filling the matrix", c, size, 65536);
    rows.clear();
    const int k = complex.dimension(c);
    if(k <= top)
      for(const auto facet : complex.boundary(c))
        rows.push_back(static_cast<impl::Index>(facet));
    columns.push_back(k <= top ? k : 0, rows);
  }
  phat::twist_reduction()(matrix);
  columns.finish();

  std::vector<std::vector<std::uint32_t>> cycles;
  for(const Persistence_bar& bar : bars) {
    if(bar.death_cell == Persistence_bar::no_cell)
      cycles.push_back(columns.chain(bar.birth_cell));
    else
      cycles.emplace_back(columns.column(bar.death_cell).begin(), columns.column(bar.death_cell).end());
    if(cycles.back().empty() || cycles.back().back() != bar.birth_cell)
      throw std::invalid_argument("a bar does not belong to the complex");
  }
  return cycles;
}

} // namespace CGAL

#endif // CGAL_REPRESENTATIVE_CYCLES_H

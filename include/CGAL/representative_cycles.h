// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_REPRESENTATIVE_CYCLES_H
#define CGAL_REPRESENTATIVE_CYCLES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/persistence_diagram.h>

#include <set>
#include <stdexcept>
#include <vector>

namespace CGAL {
namespace Alpha_complexes::internal {

// Also notes which columns are added to which, since that chain is the cycle of a class that never dies.
class Recording_columns : public Pooled_columns
{
public:
  void _add_to(index source, index target)
  {
    if(is_recorded[_get_dim(target)])
      m_additions.emplace_back(static_cast<Index>(target), static_cast<Index>(source));
    Pooled_columns::_add_to(source, target);
  }

  // Call this once, before `chain`.
  void finish() { std::sort(m_additions.begin(), m_additions.end()); }

  // The cells whose boundaries sum to the reduced column c. A column only ever receives earlier ones.
  std::vector<Index> chain(Index c) const
  {
    std::vector<Index> cells;
    for(std::set<Index> open = {c}; !open.empty();) {
      const Index last = cells.emplace_back(open.extract(std::prev(open.end())).value());
      for(auto entry = std::lower_bound(m_additions.begin(), m_additions.end(), std::pair(last, Index(0)));
          entry != m_additions.end() && entry->first == last; ++entry)
        if(open.erase(entry->second) == 0)
          open.insert(entry->second);
    }
    return {cells.rbegin(), cells.rend()};
  }

  std::array<bool, 128> is_recorded = {}; // by dimension

private:
  std::vector<std::pair<Index, Index>> m_additions;
};

class Recording_matrix : public phat::boundary_matrix<Recording_columns>
{
public:
  Recording_columns& columns() { return this->rep; }
};

} // namespace Alpha_complexes::internal

/// \ingroup PkgAlphaComplexDFunctions
/// returns a representative cycle over Z/2 for each of `bars`, as ascending positions of cells.
///
/// A cycle's last cell is its bar's `birth_cell`, so it is born at the birth; and it becomes a boundary when
/// the `death_cell` enters. It need not be a shortest such cycle. In degree 0 it is two vertices, or one if
/// the bar is infinite. This needs the library PHAT, and more time and memory than the bars alone.
///
/// \tparam Complex a model of `FilteredCellComplex`
/// \param complex the complex
/// \param bars any of the bars that `persistence_diagram()` returned for it
/// \param np the optional named parameter `visitor`, a model of `ProgressVisitor`
/// \exception std::invalid_argument if a bar is not one of `complex`
template <class Complex, class NamedParameters = parameters::Default_named_parameters>
std::vector<std::vector<std::uint32_t>>
representative_cycles(const Complex& complex, const std::vector<Persistence_bar>& bars,
                      const NamedParameters& np = parameters::default_values())
{
  namespace impl = Alpha_complexes::internal;
  const auto execution = impl::Execution::from<Sequential_tag>(np);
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

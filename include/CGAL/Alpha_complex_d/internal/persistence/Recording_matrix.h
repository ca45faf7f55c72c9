// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_RECORDING_MATRIX_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_RECORDING_MATRIX_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/persistence/Pooled_columns.h>

#include <array>
#include <set>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Pooled_columns that record which are added to which: that chain is the cycle of a class that never dies.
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

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_PERSISTENCE_RECORDING_MATRIX_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ROW_MOVER_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ROW_MOVER_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d/internal/Reduced_lattice.h>

#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Subtracts `way_back` from the coordinates of a row. The weight stays.
inline void translate(std::vector<Exact_number>& row, const std::vector<Exact_number>& way_back)
{
  for(std::size_t j = 0; j < way_back.size(); ++j)
    require_finite((row[j] = row[j] - way_back[j]).nearest());
}

// Moves rows of a table by vectors of a lattice, exactly. Few vectors occur, and each is computed once.
class Row_mover
{
public:
  // The rows have the coordinates on these axes. The lattice must outlive this.
  Row_mover(const Reduced_lattice& lattice, std::vector<int> axes)
      : m_lattice(&lattice), m_axes(std::move(axes))
  {}

  explicit Row_mover(const Reduced_lattice& lattice) : Row_mover(lattice, all_axes(lattice.dimension())) {}

  bool has_used(Shift shift) const { return m_ways_back.count(shift) > 0; }

  void move(std::vector<Exact_number>& row, Shift shift)
  {
    std::vector<Exact_number>& way_back = m_ways_back[shift];
    if(way_back.empty()) {
      const std::vector<Exact_number> whole = m_lattice->way_back(m_lattice->steps(shift));
      for(const int j : m_axes)
        way_back.push_back(whole[j]);
    }
    translate(row, way_back);
  }

private:
  const Reduced_lattice* m_lattice;
  std::vector<int> m_axes;
  std::unordered_map<Shift, std::vector<Exact_number>> m_ways_back;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_ROW_MOVER_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ZIGZAG_CELL_HISTORY_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ZIGZAG_CELL_HISTORY_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Change.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

#include <array>
#include <stdexcept>
#include <unordered_map>
#include <vector>

namespace CGAL::Kinetic::internal {

// All cells that a kinetic complex has had. A simplex that comes back is a new cell. Within its dimension, a
// cell is numbered in the order of arrival.
class Cell_history
{
public:
  struct Level
  {
    std::vector<Index> facets;      // k + 1 for each k-cell; none for a vertex
    std::vector<double> arrivals;   // the time of each cell
    std::vector<Index> removed;     // the cells that have gone, in that order
    std::vector<double> departures; // their times
  };

  const Level& level(int k) const { return m_levels[k]; }

  // Returns the cell of a simplex, which is added with its faces unless it is present.
  Index find_or_add(const Simplex& simplex, double time)
  {
    if(const auto found = m_present.find(key_of(simplex)); found != m_present.end())
      return found->second;
    Level& level = m_levels[simplex.size() - 1];
    for(std::size_t i = 0; i < simplex.size() && simplex.size() > 1; ++i) {
      Simplex facet = simplex;
      facet.erase(facet.begin() + static_cast<std::ptrdiff_t>(i));
      level.facets.push_back(find_or_add(facet, time));
    }
    Alpha_complexes::internal::check_number_of_cells(4 * level.arrivals.size());
    level.arrivals.push_back(time);
    if(m_is_fleeting)
      m_fleeting.push_back(simplex);
    return m_present[key_of(simplex)] = static_cast<Index>(level.arrivals.size() - 1);
  }

  // Adds those of these simplices and their faces that are not present, and then removes them again.
  void pass_through(const std::vector<Simplex>& simplices, double time)
  {
    m_is_fleeting = true;
    for(const Simplex& simplex : simplices)
      find_or_add(simplex, time);
    m_is_fleeting = false;
    for(; !m_fleeting.empty(); m_fleeting.pop_back())
      remove(m_fleeting.back(), time);
  }

  void remove(const Simplex& simplex, double time)
  {
    const auto found = m_present.find(key_of(simplex));
    if(found == m_present.end())
      throw std::out_of_range("a simplex goes that never came: the barcode has missed a change");
    m_levels[simplex.size() - 1].removed.push_back(found->second);
    m_levels[simplex.size() - 1].departures.push_back(time);
    m_present.erase(found);
  }

private:
  using Key = std::pair<std::uint64_t, std::uint64_t>;

  struct Hash
  {
    std::size_t operator()(const Key& key) const { return mix_hash(mix_hash(1, key.first), key.second); }
  };

  static Key key_of(const Simplex& simplex)
  {
    const auto vertex = [&](std::size_t i) {
      return std::uint64_t(i < simplex.size() ? simplex[i] : no_index);
    };
    return {vertex(0) << 32U | vertex(1), vertex(2) << 32U | vertex(3)};
  }

  std::array<Level, 4> m_levels;
  std::unordered_map<Key, Index, Hash> m_present;
  bool m_is_fleeting = false;
  std::vector<Simplex> m_fleeting;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_ZIGZAG_CELL_HISTORY_H

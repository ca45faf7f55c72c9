// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POWER_SEARCH_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POWER_SEARCH_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>
#include <CGAL/Alpha_complex_d/internal/points/Weighted_point_tree.h>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Finds the points of least power at a place, in floating point and so with no guarantee. It suits few
// dimensions.
class Power_search
{
  using Tree = Weighted_point_tree;

public:
  using Found = std::vector<std::pair<double, Index>>; // powers and rows

  Power_search(const Point_table& points, const Execution& execution) : m_d(points.dimension())
  {
    std::vector<Index> rows(points.size());
    std::iota(rows.begin(), rows.end(), Index(0));
    m_tree = make_weighted_point_tree(points, std::move(rows), execution);
  }

  const Weighted_point_tree& tree() const { return m_tree; }

  // Returns, in any order, the `count` points of least power among those whose power is below `bound`.
  Found least(const double* place, double bound, std::size_t count) const
  {
    Found found(count, {bound, no_index});
    descend(place, m_tree.root(), found);
    found.erase(std::remove(found.begin(), found.end(), std::pair(bound, no_index)), found.end());
    return found;
  }

private:
  double least_power(const double* place, const Tree::Node& node) const
  {
    const Tree::Box box{node.bounds};
    double power = -box.largest_weight();
    for(int j = 0; j < m_d; ++j)
      power += CGAL::square(box.gap(j, place[j]));
    return power;
  }

  // `found` is a heap with the largest power on top.
  void descend(const double* place, const Tree::Node& node, Found& found) const
  {
    if(node.size == 1) {
      std::pop_heap(found.begin(), found.end());
      found.back() = (std::min)(found.back(), {least_power(place, node), m_tree.row(node)});
      std::push_heap(found.begin(), found.end());
      return;
    }
    const std::array<Tree::Node, 2> halves = m_tree.halves(node);
    const std::array<double, 2> powers = {least_power(place, halves[0]), least_power(place, halves[1])};
    for(const bool is_second : {powers[1] < powers[0], !(powers[1] < powers[0])})
      if(powers[is_second] < found[0].first)
        descend(place, halves[is_second], found);
  }

  int m_d;
  Tree m_tree;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_POWER_SEARCH_H

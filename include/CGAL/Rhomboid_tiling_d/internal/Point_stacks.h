// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_POINT_STACKS_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_POINT_STACKS_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_selection.h>

#include <algorithm>
#include <functional>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Groups the points that share a position into *stacks*. A stack's points enter every sphere in the same
// order: the heavier first, and of equals the earlier, which the perturbation makes the heavier.
struct Point_stacks
{
  explicit Point_stacks(const Point_table& points)
  {
    const Buffer<Index> place = first_equal_points(points, false);
    std::vector<bool> is_stacked(points.size(), false);
    for(Index i = 0; i < points.size(); ++i)
      if(place[i] != i)
        is_stacked[i] = is_stacked[place[i]] = true;
    std::vector<Index> stacked;
    for(Index i = 0; i < points.size(); ++i)
      (is_stacked[i] ? stacked : tops).push_back(i);

    std::stable_sort(stacked.begin(), stacked.end(), [&](Index a, Index b) {
      return place[a] != place[b] ? place[a] < place[b] : points.weight_difference(a, b) > 0;
    });
    next.assign(stacked.empty() ? 0 : points.size(), no_index);
    for(std::size_t i = 0; i < stacked.size(); ++i) {
      if(i > 0 && place[stacked[i - 1]] == place[stacked[i]])
        next[stacked[i - 1]] = stacked[i];
      else
        tops.push_back(stacked[i]);
    }
    if(!stacked.empty())
      std::sort(tops.begin(), tops.end());
  }

  // Drops the points that fail `passes`. If a point fails, all lighter ones of its stack must fail too.
  template <class Test>
  void keep(const Test& passes)
  {
    tops.erase(std::remove_if(tops.begin(), tops.end(), std::not_fn(passes)), tops.end());
    std::replace_if(
        next.begin(), next.end(), [&](Index i) { return i != no_index && !passes(i); }, no_index);
  }

  std::vector<Index> tops; // the first point at each place, ascending
  std::vector<Index> next; // of each point, or `no_index`; empty if no two points share a place
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_POINT_STACKS_H

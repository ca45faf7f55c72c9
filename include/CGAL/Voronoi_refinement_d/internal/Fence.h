// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FENCE_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FENCE_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/Ball_search.h>
#include <CGAL/Alpha_complex_d/internal/Execution.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Steiner points for a known alpha: refinement that stops at the scale of the balls.
//
// A Steiner point inside the union of balls would be flipped out by time alpha, so none is placed within
// twice a ball's radius of its centre, and no flips are needed. Outside, the points come from the empty
// leaves of a 2^d-tree that is split while a box is crowded with balls much smaller than itself. They are
// graded as a well-spaced set is, so an empty sphere through input points is within a constant of the balls'
// size, or of the spacing of the points. That leaves no room for the simplices that make triangulations
// quadratic.
class Fence
{
public:
  // No ball of `points` may be empty at alpha.
  Fence(const Point_table& points, double alpha)
      : m_points(points), m_radii(radius_bounds(points, alpha)), m_fence(points.dimension())
  {}

  Point_table build(const Execution& execution)
  {
    std::vector<double> center;
    double extent = 0;
    for(int j = 0; j < m_points.dimension(); ++j) {
      const auto [low, high] = m_points.range(j);
      center.push_back(low / 2 + high / 2);
      extent = (std::max)(extent, high - low);
    }
    std::vector<Index> all(m_points.size());
    std::iota(all.begin(), all.end(), Index(0));
    if(extent < 1e300)
      visit(center, 4 * extent, all, execution);
    return std::move(m_fence);
  }

private:
  // A box with fewer small balls near it is not split: their triangulation is small in any case.
  static constexpr std::size_t crowd = 48;

  double axis_distance(const std::vector<double>& center, Index i) const
  {
    double distance = 0;
    for(std::size_t j = 0; j < center.size(); ++j)
      distance = (std::max)(distance, std::abs(m_points.point(i)[j] - center[j]));
    return distance;
  }

  // Covers twice the radius, and all rounding: boxes are never so small that their centres drift by 1%.
  double clearance(Index i) const { return 2.0625 * m_radii[i]; }

  // `near` holds the points within a quarter side of the box, or within their clearance of it.
  void visit(std::vector<double> center, double side, const std::vector<Index>& near,
             const Execution& execution)
  {
    if(++m_boxes % 1024 == 0)
      execution.report("placing Steiner points", 0, 1);
    double magnitude = 1e-280;
    for(const double x : center)
      magnitude = (std::max)(magnitude, std::abs(x));
    const auto small =
        std::count_if(near.begin(), near.end(), [&](Index i) { return 3 * m_radii[i] < side; });
    if(std::size_t(small) > crowd && side > 0x1p-36 * magnitude) {
      split(center, 0, side / 2, near, execution);
      return;
    }
    if(std::any_of(near.begin(), near.end(), [&](Index i) { return axis_distance(center, i) < side / 2; }))
      return;
    // Any place in the box will do. A scattered one spares the predicates the ties of a lattice.
    for(double& x : center)
      x += side * (double((m_random = mix_hash(m_random, m_boxes)) % 4096) / 16384 - 0.125);
    if(side > 0x1p-40 * magnitude && std::all_of(near.begin(), near.end(), [&](Index i) {
         return axis_distance(center, i) > clearance(i);
       }))
      m_fence.push_back(center.data());
  }

  // Halves the box along axis j and all later ones.
  void split(std::vector<double>& center, std::size_t j, double side, const std::vector<Index>& near,
             const Execution& execution)
  {
    if(j == center.size()) {
      visit(center, side, near, execution);
      return;
    }
    const double middle = center[j];
    std::vector<Index> part;
    for(const double offset : {-side / 2, side / 2}) {
      center[j] = middle + offset;
      part.clear();
      for(const Index i : near)
        if(std::abs(m_points.point(i)[j] - center[j]) <= side / 2 + (std::max)(side / 4, clearance(i)))
          part.push_back(i);
      split(center, j + 1, side, part, execution);
    }
    center[j] = middle;
  }

  const Point_table& m_points;
  std::vector<double> m_radii;
  Point_table m_fence;
  std::uint64_t m_boxes = 0, m_random = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FENCE_H

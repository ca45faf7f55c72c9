// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FENCE_FENCE_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FENCE_FENCE_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Ball_search.h>
#include <CGAL/Alpha_complex_d/internal/points/Flat_lattice.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Places a *fence*: Steiner points outside the balls of a known alpha, which keep the triangulation small. It
// is a refinement that stops at the scale of the balls.
//
// A Steiner point inside the union of balls would be flipped out by time alpha, so none is placed within
// twice a ball's radius of its centre, and no flips are needed. Outside, the points come from the empty
// leaves of a 2^d-tree that is split while a box is crowded with balls much smaller than itself. They are
// graded as a well-spaced set is, so an empty sphere through input points is within a constant of the balls'
// size, or of the spacing of the points. That leaves no room for the simplices that make triangulations
// quadratic.
//
// The tree lives on the axes of the points' affine hull, and its points are lifted into that hull. Its sides
// are powers of two and its centres multiples of half a side, so the boxes are exact however far from zero
// they lie.
class Fence
{
public:
  // The affine hull of the points must be more than a point. One whose ball is empty at alpha needs no
  // clearance.
  Fence(const Point_table& points, const Affine_hull& hull, const Exact_number& alpha)
      : m_points(points.along(hull.axes)), m_axes(hull.axes), m_lattice(points, hull),
        m_radii(radius_bounds(points, alpha)), m_fence(points.dimension())
  {}

  // Returns the Steiner points; or nothing if there would be more than `most`, or if some are needed and
  // doubles can represent none.
  std::optional<Point_table> build(double most, const Execution& execution)
  {
    m_most = most;
    std::vector<double> center;
    double extent = 0;
    for(int j = 0; j < m_points.dimension(); ++j) {
      const auto [low, high] = m_points.range(j);
      center.push_back(low / 2 + high / 2);
      extent = (std::max)(extent, high - low);
    }
    if(!(extent > 1e-290 && extent < 1e300))
      return std::nullopt;
    const double side = std::ldexp(1., std::ilogb(extent) + 3);
    for(double& x : center)
      x -= std::remainder(x, side / 2);
    std::vector<Index> all(m_points.size());
    std::iota(all.begin(), all.end(), Index(0));
    visit(center, side, {all.data(), all.size()}, execution);
    if(m_fence.size() > m_most || (m_fence.size() == 0 && m_has_lost_points))
      return std::nullopt;
    return std::move(m_fence);
  }

private:
  // A box is split only if more small balls than this are near it. With fewer, their triangulation is small
  // in any case.
  static constexpr std::size_t crowd = 48;

  double axis_distance(const std::vector<double>& center, Index i) const
  {
    double distance = 0;
    for(std::size_t j = 0; j < center.size(); ++j)
      distance = (std::max)(distance, std::abs(m_points.point(i)[j] - center[j]));
    return distance;
  }

  // The distance that Steiner points keep from point i: twice its radius, plus all rounding. Distances in the
  // hull are at least those on its axes.
  double clearance(Index i) const { return 2.0625 * m_radii[i] + 2 * m_points.position_error(); }

  // Splits a crowded box, or places a Steiner point in an empty one. `nearby` holds the points within a
  // quarter side of the box, or within their clearance of it.
  void visit(std::vector<double> center, double side, Span<Index> nearby, const Execution& execution)
  {
    if(++m_boxes % 1024 == 0)
      execution.report("placing Steiner points", 0, 1);
    double magnitude = 1e-280;
    for(const double x : center)
      magnitude = (std::max)(magnitude, std::abs(x));
    const auto small_balls =
        std::count_if(nearby.begin(), nearby.end(), [&](Index i) { return 3 * m_radii[i] < side; });
    const bool is_crowded = std::size_t(small_balls) > crowd;
    if(is_crowded && side > 0x1p-48 * magnitude)
      split(center, 0, side / 2, nearby, execution);
    else if(is_crowded)
      m_has_lost_points = true;
    else if(std::none_of(nearby.begin(), nearby.end(),
                         [&](Index i) { return axis_distance(center, i) < side / 2; }))
      place(center, side, nearby);
  }

  // Adds a Steiner point in the box, unless it is too near a ball. Jitter avoids the ties of a lattice.
  void place(const std::vector<double>& center, double side, Span<Index> nearby)
  {
    std::vector<double> y = center;
    for(double& x : y)
      x += side * (double((m_random = mix_hash(m_random, m_boxes)) % 4096) / 16384 - 0.125);
    const std::optional<std::vector<Exact_number>> point = m_lattice.point_near(y, side / 16384);
    bool is_in_box = point.has_value();
    for(std::size_t a = 0; a < y.size() && is_in_box; ++a)
      is_in_box = std::abs((y[a] = (*point)[m_axes[a]].nearest()) - center[a]) < side / 4;
    m_has_lost_points |= !is_in_box;
    if(is_in_box &&
       std::all_of(nearby.begin(), nearby.end(), [&](Index i) { return axis_distance(y, i) > clearance(i); }))
      m_fence.push_back(*point);
  }

  // Halves the box along axis j and all later ones.
  void split(std::vector<double>& center, std::size_t j, double side, Span<Index> nearby,
             const Execution& execution)
  {
    if(m_fence.size() > m_most)
      return;
    if(j == center.size()) {
      visit(center, side, nearby, execution);
      return;
    }
    const double middle = center[j];
    const std::array<double, 2> centers = {middle - side / 2, middle + side / 2};
    // A branch-free distribution to the two halves, since a branch would be mispredicted half of the time.
    Buffer<Index> parts(2 * nearby.size());
    const std::array<Index*, 2> first = {parts.data(), parts.data() + nearby.size()};
    std::array<Index*, 2> last = first;
    for(const Index i : nearby) {
      const double x = m_points.point(i)[j], reach = side / 2 + larger(clearance(i), side / 4);
      for(std::size_t half = 0; half < 2; ++half) {
        *last[half] = i;
        last[half] += int(std::abs(x - centers[half]) <= reach);
      }
    }
    for(std::size_t half = 0; half < 2; ++half) {
      center[j] = centers[half];
      split(center, j + 1, side, {first[half], std::size_t(last[half] - first[half])}, execution);
    }
    center[j] = middle;
  }

  Point_table m_points; // on the axes of the hull
  std::vector<int> m_axes;
  Flat_lattice m_lattice;
  std::vector<double> m_radii;
  Point_table m_fence;
  double m_most = infinity;
  bool m_has_lost_points = false;
  std::uint64_t m_boxes = 0, m_random = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FENCE_FENCE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_CELL_PROBE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_CELL_PROBE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/local/Face_solver.h>
#include <CGAL/Alpha_complex_d/internal/points/Ball_search.h>
#include <CGAL/Alpha_complex_d/internal/points/Weighted_point_tree.h>

#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The point of least power in a power cell, under the constraints known so far. A *rival* is an input point
// that may have no more power there than the cell's own.
struct Witness
{
  // Calls `f(power, q)` on each rival q, and returns how many points it has looked at. The balls of `search`
  // are those at alpha = minus the least weight, so that none is empty.
  template <class Function>
  std::size_t for_each_rival(const Point_table& points, const Ball_search& search, const Function& f) const
  {
    const int d = points.dimension();
    const double shift = error + 2 * d * points.position_error();
    std::size_t seen = 0;
    search.for_each_meeting(center.data(), reach + shift, [&](Index q) {
      const double square = squared_distance(center.data(), points.point(q), d);
      if(!is_clear_of(square, shift, points.exact_weight(q).upper()))
        f(square - points.weight(q), q);
      ++seen;
    });
    return seen;
  }

  // Does the same by a tree, which suits few dimensions and any spread of the weights.
  template <class Function>
  void for_each_rival(const Weighted_point_tree& tree, const Function& f) const
  {
    double square = 0;
    const auto passes = [&](const Weighted_point_tree::Box& box) {
      square = 0;
      for(std::size_t j = 0; j < center.size(); ++j)
        square += CGAL::square(box.gap(int(j), center[j]));
      return !is_clear_of(square, error, box.largest_weight());
    };
    tree.visit(tree.root(), passes,
               [&](Index q, const Weighted_point_tree::Box& box) { f(square - box.largest_weight(), q); });
  }

  // Whether a point of at most this weight is certainly no rival. Its distance is the root of the computed
  // `square`, give or take `shift`.
  bool is_clear_of(double square, double shift, double weight) const
  {
    const double least =
        (std::max)(0., std::sqrt(square) * (1 - (double(center.size()) + 8) * roundoff) - shift - 1e-150);
    return reach < infinity && least > radius_bound(weight, power) && least < infinity;
  }

  // Allows for a rounding of the centre.
  void add_rounding_error()
  {
    for(const double x : center)
      error += 2 * roundoff * std::abs(x) + 1e-300;
  }

  std::vector<double> center;
  double error = 0; // of the centre
  double power = 0; // an upper bound
  double reach = 0; // the ball of each rival comes this near
};

// Looks for a place in the power cell of a point, as far as some other points constrain that cell.
class Cell_probe
{
public:
  // A witness's `reach` is for balls that are measured from `least_weight`. A cell that has no place of at
  // most `largest_power` counts as empty. Floating point can tell that of most empty cells, if the bound is
  // finite.
  Cell_probe(const Point_table& points, double least_weight, double largest_power = infinity)
      : m_points(points), m_least_weight(least_weight), m_solver(points, largest_power)
  {}

  // Returns whether the rows `constraints` leave a cell to row v. If so, it sets the witness.
  bool has_cell(Index v, const std::vector<Index>& constraints)
  {
    if(!m_solver.start(v, constraints))
      return false;
    place_witness(v);
    return true;
  }

  const Witness& witness() const { return m_witness; }
  bool has_needed_exact() const { return m_solver.has_needed_exact(); }

private:
  void place_witness(Index v)
  {
    const std::vector<Index>& support = m_solver.support();
    const int d = m_points.dimension();
    const Exact_orthosphere sphere(m_points, support.data(), static_cast<int>(support.size()) - 1);
    Witness& w = m_witness;
    w.power =
        std::nextafter(support.size() == 1 ? -m_points.weight(v) : sphere.rounded_size().nearest, infinity);
    // The square root of a sum is at most the sum of the roots.
    w.reach = (std::max)(0., radius_bound(w.power, m_least_weight));
    if(support.size() == 1)
      w.center.assign(m_points.point(v), m_points.point(v) + d);
    else
      w.center = sphere.rounded_center();
    w.error = 0;
    w.add_rounding_error();
    if(!(w.error + w.reach < 1e150))
      w = {{m_points.point(v), m_points.point(v) + d}, 0, w.power, infinity};
  }

  const Point_table& m_points;
  double m_least_weight;
  Face_solver m_solver;
  Witness m_witness;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_CELL_PROBE_H

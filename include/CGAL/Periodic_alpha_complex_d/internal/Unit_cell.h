// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_UNIT_CELL_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_UNIT_CELL_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d/internal/Reduced_lattice.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Row_mover.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Points that have been moved into a Unit_cell.
struct Wrapped_points
{
  Point_table points;
  std::vector<double> fractions; // of each point, its coefficients from the cell's corner
  std::vector<Index> move;       // of each point, its entry in `steps`
  Rows<Gmpz> steps;              // the distinct translations; the first is zero
};

// A fundamental domain of a lattice: a half-open parallelepiped on the reduced basis, unbounded in the
// directions that do not repeat. It holds exactly one translate of each point.
class Unit_cell
{
public:
  // Bounds the error of Wrapped_points::fractions.
  static constexpr double fraction_error = 0x1p-20;

  Unit_cell() = default;

  // The cell is placed so that few of these points lie outside it. No result depends on that.
  Unit_cell(std::shared_ptr<const Reduced_lattice> lattice, const Point_table& points)
      : m_lattice(std::move(lattice)), m_corner(m_lattice->rank(), 0.)
  {
    for(int i = 0; i < m_lattice->rank(); ++i) {
      for(const Gmpq& x : m_lattice->dual(i))
        m_duals.push_back(round_to_nearest(x));
      double low = infinity, high = -infinity, sum = 0, error = 0;
      for(Index v = 0; v < points.size(); ++v) {
        const double fraction = estimate(points.point(v), i, error);
        low = (std::min)(low, fraction);
        high = larger(high, fraction);
        sum += fraction;
      }
      if(const double middle = high - low < 1 ? (low + high) / 2 : sum / points.size();
         std::abs(middle) < 0x1p20)
        m_corner[i] = middle - 0.5;
    }
  }

  const Reduced_lattice& lattice() const { return *m_lattice; }
  const std::shared_ptr<const Reduced_lattice>& shared_lattice() const { return m_lattice; }

  Wrapped_points wrap(const Point_table& points) const
  {
    const auto r = std::size_t(m_lattice->rank());
    Wrapped_points result{Point_table(points.dimension()),
                          std::vector<double>(points.size() * r),
                          std::vector<Index>(points.size(), 0),
                          {std::vector<Gmpz>(r, Gmpz(0))}};
    std::vector<Exact_number> steps(r);
    std::map<std::vector<Exact_number>, Index> known;
    for(Index v = 0; v < points.size(); ++v) {
      bool is_moved = false;
      for(std::size_t i = 0; i < r; ++i)
        is_moved |= (steps[i] = steps_into(points, v, int(i), result.fractions[v * r + i])) != 0;
      if(!is_moved)
        continue;
      result.move[v] = known.try_emplace(steps, Index(result.steps.size())).first->second;
      if(result.move[v] < result.steps.size())
        continue;
      result.steps.emplace_back();
      for(const Exact_number& x : steps)
        result.steps.back().push_back(x.rational().numerator());
    }
    result.points = known.empty() ? points : moved(points, result);
    return result;
  }

  // Estimates lattice coefficient i of a point whose nearest doubles are x. The constant in its error covers
  // all underflow.
  double estimate(const double* x, int i, double& error) const
  {
    const int d = m_lattice->dimension();
    double sum = -m_corner[i], size = std::abs(sum);
    for(int j = 0; j < d; ++j) {
      const double term = m_duals[std::size_t(i) * d + j] * x[j];
      sum += term;
      size += std::abs(term);
    }
    error = (d + 5) * (roundoff * size + 1e-15);
    return sum;
  }

private:
  Exact_number steps_into(const Point_table& points, Index v, int i, double& fraction) const
  {
    double error = 0;
    const double coefficient = estimate(points.point(v), i, error),
                 whole = coefficient > 0 && coefficient < 1 ? 0 : std::floor(coefficient);
    fraction = coefficient - whole;
    if(error < fraction_error && fraction > error && fraction < 1 - error)
      return 0. - whole;
    Gmpq exact(-m_corner[i]);
    for(int j = 0; j < points.dimension(); ++j)
      exact += m_lattice->dual(i)[j] * points.number(v, j).rational();
    const Gmpq steps(-floor_of(exact));
    fraction = round_to_nearest(exact + steps);
    const Exact_number result(steps);
    require_finite(result.nearest());
    return result;
  }

  Point_table moved(const Point_table& points, const Wrapped_points& moves) const
  {
    Rows<Exact_number> ways_back;
    for(const std::vector<Gmpz>& steps : moves.steps)
      ways_back.push_back(m_lattice->way_back(steps));
    Point_table result(points.dimension());
    for(Index v = 0; v < points.size(); ++v) {
      if(moves.move[v] == 0) {
        result.push_back(points, v);
        continue;
      }
      std::vector<Exact_number> row = points.row(v);
      translate(row, ways_back[moves.move[v]]);
      result.push_back(row);
    }
    return result;
  }

  std::shared_ptr<const Reduced_lattice> m_lattice;
  std::vector<double> m_corner; // its coefficients
  std::vector<double> m_duals;  // rounded, one after another
};

// Calls `f` with each shift whose steps lie in the given closed ranges.
template <class Function>
void for_each_shift(const Reduced_lattice& lattice, const std::vector<std::pair<int, int>>& ranges,
                    const Function& f, int i = 0, Shift shift = 0)
{
  if(i == lattice.rank())
    return f(shift);
  for(int steps = ranges[i].first; steps <= ranges[i].second; ++steps)
    for_each_shift(lattice, ranges, f, i + 1, shift + steps * lattice.unit_shift(i));
}

// A range with all steps that move some coefficient in [low, high] to within `margin` of the cell.
inline std::pair<int, int> steps_near_cell(double low, double high, double margin)
{
  margin += 4 * Unit_cell::fraction_error;
  if(low > margin && high < 1 - margin)
    return {0, 0};
  return {int(std::ceil(-margin - high)), int(std::floor(1 + margin - low))};
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_UNIT_CELL_H

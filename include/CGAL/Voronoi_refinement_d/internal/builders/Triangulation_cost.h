// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_TRIANGULATION_COST_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_TRIANGULATION_COST_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Affine_hull.h>
#include <CGAL/Alpha_complex_d/internal/points/Projection.h>
#include <CGAL/Alpha_complex_d/internal/support/Cell_budget.h>

#include <array>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Estimates the cost of triangulating all points (the builder `full`), in the unit of Local_builder's work.
// The constants are fitted to measurements; only their ratios matter, and only for speed.
class Triangulation_cost
{
public:
  static constexpr int largest_dimension = 8;

  Triangulation_cost(const Point_table& points, const std::vector<Index>& distinct)
      : m_points(points), m_distinct(distinct), m_n(double(distinct.size())),
        m_dimension(affine_hull(sample(64), largest_dimension + 1).dimension())
  {
    // A wrong dimension above 2 is soon noticed by the growth of the triangulation.
    if(m_dimension <= 2)
      m_dimension = affine_hull(points, largest_dimension + 1).dimension();
  }

  // The affine dimension that most of the points span, capped at `largest_dimension` + 1.
  int dimension() const { return m_dimension; }

  // The cost of triangulating the same number of uniformly distributed points.
  double typical() const
  {
    constexpr std::array<double, largest_dimension + 1> of_cell = {0,    300,  400,   750,  1700,
                                                                   4500, 9000, 20000, 50000};
    return m_n * cells_per_point(m_n) * of_cell.at(m_dimension);
  }

  // The ratio of a growing triangulation's cost to that of as many uniform points. Where signs need exact
  // arithmetic, values will too.
  double excess(const Cell_budget::Growth& growth) const
  {
    return (double(growth.finite_cells) + 0.5 * double(growth.exact_signs)) / growth.points /
           cells_per_point(growth.points);
  }

  // Whether the points lie along curves or surfaces rather than fill a volume: four times as many neighbours
  // then need twice the distance or more, and not 1.6 times.
  bool is_thin() const
  {
    const Point_table few = sample(1024);
    if(few.size() < 256)
      return false;
    constexpr Index centers = 32;
    std::vector<double> squares(few.size());
    double sum = 0;
    for(Index c = 0; c < centers; ++c) {
      for(Index i = 0; i < few.size(); ++i)
        squares[i] = squared_distance(few.point(c * (few.size() / centers)), few.point(i), few.dimension());
      std::nth_element(squares.begin(), squares.begin() + 32, squares.end());
      std::nth_element(squares.begin(), squares.begin() + 8, squares.begin() + 32);
      sum += std::log(squares[32] / squares[8]) / 2;
    }
    return sum / centers > std::log(1.8);
  }

private:
  // The expected cells per point for n uniform points. Small sets have fewer, being mostly boundary.
  double cells_per_point(double n) const
  {
    constexpr std::array<double, largest_dimension + 1> loss_at_64 = {0,    0,    0.1, 0.39, 0.78,
                                                                      1.47, 2.31, 3.3, 4.39};
    return usual_cells_per_point(m_dimension) *
           std::exp(-loss_at_64.at(m_dimension) * std::pow(64 / n, 0.42));
  }

  // A stratified sample: one random point from each of `size` runs. A regular stride would fall in step with
  // a grid. The runs come in the order of a prime stride, so that the first few points already span the hull.
  Point_table sample(std::size_t size) const
  {
    size = (std::min)(size, m_distinct.size());
    std::vector<Index> rows(size);
    for(std::size_t i = 0; i < size; ++i) {
      const std::size_t run = i * 1031 % size, first = run * m_distinct.size() / size,
                        length = (run + 1) * m_distinct.size() / size - first;
      rows[i] = m_distinct[first + mix_hash(mix_hash(1, i), 0) % length];
    }
    return m_points.subset(rows);
  }

  const Point_table& m_points;
  const std::vector<Index>& m_distinct;
  double m_n;
  int m_dimension;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_BUILDERS_TRIANGULATION_COST_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FIND_HIDDEN_POINTS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FIND_HIDDEN_POINTS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/local/Face_solver.h>
#include <CGAL/Alpha_complex_d/internal/points/Ball_search.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Decides without a triangulation whether a point has an empty power cell, by cutting planes: it finds the
// cell's point of least power under the constraints known so far, and then looks for points that own it.
class Hidden_point_test
{
public:
  // The balls of `search` are those at alpha = -`least_weight`, so that none is empty.
  Hidden_point_test(const Point_table& points, const Ball_search& search, double least_weight)
      : m_points(points), m_search(search), m_least_weight(least_weight), m_solver(points, infinity),
        m_center(points.dimension())
  {}

  bool is_hidden(Index v)
  {
    m_constraints.clear();
    do {
      if(!m_solver.start(v, m_constraints))
        return true;
    } while(add_constraints(v));
    return false;
  }

private:
  // Adds some of the points whose power at the current centre may be at most that of v.
  bool add_constraints(Index v)
  {
    const std::vector<Index>& support = m_solver.support();
    const int d = m_points.dimension();
    const Exact_orthosphere sphere(m_points, support.data(), static_cast<int>(support.size()) - 1);
    // The square root of a sum is at most the sum of the roots; and the centre is rounded.
    const double size = support.size() == 1 ? -m_points.weight(v) : sphere.rounded_size().nearest;
    double reach = (std::max)(0., radius_bound(std::nextafter(size, infinity), m_least_weight));
    if(support.size() == 1)
      std::copy_n(m_points.point(v), d, m_center.begin());
    else
      m_center = sphere.rounded_center();
    double shift = 2 * d * m_points.position_error();
    for(const double x : m_center)
      shift += 2 * roundoff * std::abs(x) + 1e-300;
    if(!(shift + reach < 1e150)) {
      std::copy_n(m_points.point(v), d, m_center.begin());
      reach = infinity;
    }

    m_found.clear();
    m_search.for_each_meeting(m_center.data(), reach + shift, [&](Index q) {
      const double distance = std::sqrt(squared_distance(m_center.data(), m_points.point(q), d));
      const double near = (std::max)(0., distance * (1 - (d + 8) * roundoff) - shift - 1e-150);
      const bool is_clear =
          reach < infinity &&
          near > radius_bound(m_points.exact_weight(q).upper(), std::nextafter(size, infinity)) &&
          near < infinity;
      if(q != v && !is_clear && !std::binary_search(m_constraints.begin(), m_constraints.end(), q))
        m_found.emplace_back(distance * distance - m_points.weight(q), q);
    });
    const std::size_t count = (std::min)(m_found.size(), 16 + m_constraints.size());
    std::partial_sort(m_found.data(), m_found.data() + count, m_found.data() + m_found.size());
    for(std::size_t i = 0; i < count; ++i)
      m_constraints.push_back(m_found[i].second);
    std::sort(m_constraints.begin(), m_constraints.end());
    return count > 0;
  }

  const Point_table& m_points;
  const Ball_search& m_search;
  double m_least_weight;
  Face_solver m_solver;
  std::vector<Index> m_constraints;
  std::vector<double> m_center;
  std::vector<std::pair<double, Index>> m_found;
};

// The hidden ones among `distinct`, given the input indices of points that are known to be vertices.
inline std::vector<Index> find_hidden_points(const Point_table& input, const std::vector<Index>& distinct,
                                             const Buffer<Index>& vertices, const Execution& execution)
{
  if(!input.has_weights() || vertices.size() == distinct.size())
    return {};
  std::vector<bool> is_vertex(input.size(), false);
  for(const Index v : vertices)
    is_vertex[v] = true;
  const Point_table points = input.narrowed_subset(distinct);
  double least_weight = infinity;
  for(Index i = 0; i < points.size(); ++i)
    least_weight = (std::min)(least_weight, points.exact_weight(i).lower());
  const Ball_search search(points, radius_bounds(points, -least_weight));

  std::vector<std::uint8_t> is_hidden(points.size(), 0);
  execution.for_blocks("finding hidden points", points.size(), 256, [&](std::size_t first, std::size_t last) {
    Hidden_point_test test(points, search, least_weight);
    for(auto i = static_cast<Index>(first); i < last; ++i)
      is_hidden[i] = std::uint8_t(!is_vertex[distinct[i]] && test.is_hidden(i));
  });
  std::vector<Index> hidden;
  for(Index i = 0; i < points.size(); ++i)
    if(is_hidden[i] != 0)
      hidden.push_back(distinct[i]);
  return hidden;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_FIND_HIDDEN_POINTS_H

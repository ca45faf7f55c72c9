// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_BALL_SEARCH_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_BALL_SEARCH_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_tree.h>
#include <CGAL/Alpha_complex_d/internal/points/Projection.h>

#include <map>
#include <memory>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// An upper bound on the radius of a ball at alpha, or a negative number if the ball is empty. A sum of two
// doubles has the sign of the exact sum.
inline double radius_bound(double weight, double alpha)
{
  return weight + alpha < 0 ? -1 : std::sqrt(weight + alpha) * (1 + 4 * roundoff);
}

inline double radius_bound(const Point_table& points, Index i, const Exact_number& alpha)
{
  return radius_bound(points.has_rationals() ? points.exact_weight(i).upper() : points.weight(i),
                      alpha.upper());
}

// Finds the balls that may meet a given ball. It can report near misses, but it overlooks none.
class Ball_search
{
public:
  // Ball i lies round point i. A negative radius leaves it out. `points` must outlive the search.
  Ball_search(const Point_table& points, std::vector<double> radii)
      : m_points(points), m_radii(std::move(radii)), m_projection(points)
  {
    // Balls are grouped by size, so that one large ball does not widen every query.
    const double largest = m_radii.empty() ? 0 : *std::max_element(m_radii.begin(), m_radii.end());
    std::map<int, Group> groups;
    for(Index i = 0; i < points.size(); ++i) {
      if(m_radii[i] < 0)
        continue;
      int level = 0;
      for(double bound = largest / 4; m_radii[i] < bound && level < 12; bound /= 4)
        ++level;
      groups[level].members.push_back(i);
      groups[level].radius = (std::max)(groups[level].radius, m_radii[i]);
    }
    std::vector<double> image(m_projection.dimension());
    for(auto& [level, group] : groups) {
      Point_table images(m_projection.dimension());
      for(const Index i : group.members) {
        m_projection.apply(points.point(i), image.data());
        images.push_back(image.data());
      }
      group.tree = std::make_unique<Point_tree>(images);
      m_groups.push_back(std::move(group));
    }
  }

  double radius(Index i) const { return m_radii[i]; }

  template <class Function>
  void for_each_meeting(const double* center, double radius, const Function& f) const
  {
    const int d = m_points.dimension();
    radius += 2 * d * m_points.position_error();
    std::array<double, Point_tree::max_dimension> image;
    m_projection.apply(center, image.data());
    const double slack = 1 + 4 * (d + 8) * roundoff;
    for(const Group& group : m_groups)
      group.tree->for_each_within(
          image.data(), CGAL::square(m_projection.image_radius(radius + group.radius)), [&](Index member) {
            const Index i = group.members[member];
            if(!(squared_distance(center, m_points.point(i), d) >
                 CGAL::square(radius + m_radii[i]) * slack + 1e-300))
              f(i);
          });
  }

private:
  struct Group
  {
    std::vector<Index> members;
    double radius = 0;
    std::unique_ptr<Point_tree> tree;
  };

  const Point_table& m_points;
  std::vector<double> m_radii;
  Projection m_projection;
  std::vector<Group> m_groups;
};

inline std::vector<double> radius_bounds(const Point_table& points, const Exact_number& alpha)
{
  std::vector<double> radii(points.size());
  for(Index i = 0; i < points.size(); ++i)
    radii[i] = radius_bound(points, i, alpha);
  return radii;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_BALL_SEARCH_H

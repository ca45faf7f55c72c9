// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_PROJECTED_TRAITS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_PROJECTED_TRAITS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/point_types.h>

#include <array>
#include <optional>
#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

template <class Traits>
using Normal_type = decltype(std::declval<const Traits&>().normal());

// A model of AlphaComplexTraits_d that projects 3D points as a 2D triangulation's projection traits do.
template <class Point_>
class Projected_traits : public Own_numbers<Point_>
{
  using Base = Own_numbers<Point_>;

public:
  using Dimension = Dynamic_dimension_tag;

  template <class Traits>
  explicit Projected_traits(const Traits& traits)
  {
    if constexpr(has<Normal_type, Traits>) {
      for(int j = 0; j < 3; ++j)
        if(CGAL::is_zero(m_normal.emplace_back(exact_rational(traits.normal()[j]))))
          m_axes.push_back(j);
      if(m_axes.size() == 3)
        throw std::invalid_argument("the normal of the projection is zero");
      if(m_axes.size() != 2)
        m_axes = {0, 1, 2};
    } else {
      // The traits tell their axes by the way in which they order points.
      using Bare = typename Traits::Point_2;
      const Bare origin{0, 0, 0};
      const std::array<Bare, 3> units = {Bare{1, 0, 0}, Bare{0, 1, 0}, Bare{0, 0, 1}};
      const auto add_axes_of = [&](const auto& less) {
        for(int j = 0; j < 3; ++j)
          if(less(origin, units[j]) || less(units[j], origin))
            m_axes.push_back(j);
      };
      add_axes_of(traits.less_x_2_object());
      add_axes_of(traits.less_y_2_object());
      if(m_axes.size() != 2)
        throw std::invalid_argument("the traits project on no plane of two axes");
    }
  }

  int dimension(const Point_& /*p*/) const { return static_cast<int>(m_axes.size()); }

  // A slanted plane has no rational coordinates of its own. So the points stay in 3D, and move into the plane
  // through the first one.
  Exact_number coordinate(const Point_& p, int j) const
  {
    if(m_axes.size() == 2)
      return Base::coordinate(p, m_axes[j]);
    Gmpq height(0), norm(0);
    for(int l = 0; l < 3; ++l) {
      const Exact_number x = Base::coordinate(p, l);
      if(!std::isfinite(x.nearest()))
        return x;
      height += x.rational() * m_normal[l];
      norm += CGAL::square(m_normal[l]);
    }
    if(!m_level)
      m_level = height;
    return Exact_number(Base::coordinate(p, j).rational() - m_normal[j] * (height - *m_level) / norm);
  }

private:
  std::vector<int> m_axes;
  std::vector<Gmpq> m_normal;
  mutable std::optional<Gmpq> m_level;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_PROJECTED_TRAITS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_PROJECTED_TRAITS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_PROJECTED_TRAITS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/numbers/exact_arithmetic.h>
#include <CGAL/Alpha_complex_d/internal/points/Input.h>

#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

template <class Traits, class = void>
inline constexpr bool has_normal = false;
template <class Traits>
inline constexpr bool has_normal<Traits, std::void_t<decltype(std::declval<const Traits&>().normal())>> =
    true;

// A model of AlphaComplexTraits_d that sees the 3D points of a 2D triangulation as its traits do.
template <class Point_>
class Projected_traits : public Alpha_complex_traits_d<Point_>
{
  using Base = Alpha_complex_traits_d<Point_>;

public:
  using Dimension = Dynamic_dimension_tag;

  template <class Triangulation>
  explicit Projected_traits(const Triangulation& triangulation)
  {
    using Traits = typename Triangulation::Geom_traits;
    const Traits& traits = triangulation.geom_traits();
    if constexpr(has_normal<Traits>) {
      for(int j = 0; j < 3; ++j)
        if(CGAL::is_zero(traits.normal()[j]))
          m_axes.push_back(j);
      if(m_axes.size() != 2) {
        require_level(triangulation, traits.normal());
        m_axes = all_axes(3);
      }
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
        throw std::invalid_argument("the triangulation's traits project on no plane of two axes");
    }
  }

  int dimension(const Point_& /*p*/) const { return static_cast<int>(m_axes.size()); }
  double coordinate(const Point_& p, int j) const { return Base::coordinate(p, m_axes[j]); }

private:
  // A slanted projection has no exact coordinates. It needs none if it keeps all distances.
  template <class Triangulation, class Vector>
  void require_level(const Triangulation& triangulation, const Vector& normal) const
  {
    const auto height = [&](const Point_& p) {
      Exact_float sum(0);
      for(int j = 0; j < 3; ++j)
        sum += Exact_float(Base::coordinate(p, j)) * Exact_float(as_double(normal[j]));
      return sum;
    };
    const auto first = triangulation.finite_vertices_begin();
    for(auto v = first; v != triangulation.finite_vertices_end(); ++v)
      if(height(v->point()) != height(first->point()))
        throw std::invalid_argument(
            "the triangulation projects its points along a slanted direction, so their "
            "coordinates in its plane are no doubles");
  }

  std::vector<int> m_axes;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_PROJECTED_TRAITS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_READING_TRAITS_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_READING_TRAITS_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Projected_traits.h>

#include <CGAL/Alpha_complex_traits_d.h>

#include <type_traits>

namespace CGAL::Alpha_complexes::internal {

// A model of AlphaComplexTraits_d for a point type of which only its kernel knows the coordinates.
template <class Kernel, class Point_, int D>
struct Kernel_numbers
{
  using Point = Point_;
  using Dimension = Dimension_tag<D>;
  using Weighted_tag = std::false_type;

  int dimension(const Point& /*p*/) const { return D; }

  Exact_number coordinate(const Point& p, int j) const
  {
    if constexpr(D == 2)
      return j == 0 ? exact_number(kernel.compute_x_2_object()(p))
                    : exact_number(kernel.compute_y_2_object()(p));
    else
      return j == 0   ? exact_number(kernel.compute_x_3_object()(p))
             : j == 1 ? exact_number(kernel.compute_y_3_object()(p))
                      : exact_number(kernel.compute_z_3_object()(p));
  }

  Kernel kernel;
};

template <class Traits>
using Own_concept = std::void_t<typename Traits::Point, typename Traits::Weighted_tag>;
template <class Traits>
using Projecting =
    std::enable_if_t<static_dimension<typename Dimension_of<typename Traits::Point_2>::type> == 3>;
template <class Kernel, class Point>
using Planar_point =
    std::enable_if_t<std::is_same_v<typename Kernel::Point_2, Point>, typename Kernel::Compute_x_2>;
template <class Kernel, class Point>
using Spatial_point =
    std::enable_if_t<std::is_same_v<typename Kernel::Point_3, Point>, typename Kernel::Compute_x_3>;

// Returns the model of AlphaComplexTraits_d that reads a `Point` through the user's traits. These may be such
// a model already, a kernel, or the traits of a triangulation.
template <class Point, class Traits>
auto reading_traits([[maybe_unused]] const Traits& traits)
{
  if constexpr(has<Own_concept, Traits>) {
    if constexpr(std::is_same_v<Traits, Alpha_complex_traits_d<typename Traits::Point>>)
      return Own_numbers<typename Traits::Point>();
    else
      return traits;
  } else if constexpr(has<Projecting, Traits>) {
    return Projected_traits<Point>(traits);
  } else if constexpr(has<Planar_point, Traits, Point>) {
    return Kernel_numbers<Traits, Point, 2>{traits};
  } else if constexpr(has<Spatial_point, Traits, Point>) {
    return Kernel_numbers<Traits, Point, 3>{traits};
  } else {
    return Own_numbers<Point>();
  }
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_READING_TRAITS_H

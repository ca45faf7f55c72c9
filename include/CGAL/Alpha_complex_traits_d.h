// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_TRAITS_D_H
#define CGAL_ALPHA_COMPLEX_TRAITS_D_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Dimension.h>
#include <CGAL/number_utils.h>

#include <array>
#include <cmath>
#include <iterator>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace CGAL {
namespace Alpha_complexes::internal {

template <class Point, class = void>
inline constexpr bool has_weight = false;
template <class Point>
inline constexpr bool has_weight<Point, std::void_t<decltype(std::declval<const Point&>().weight())>> = true;

template <class Point, class = void>
inline constexpr bool has_cartesian = false;
template <class Point>
inline constexpr bool has_cartesian<Point, std::void_t<decltype(std::declval<const Point&>().cartesian(0))>> =
    true;

template <class Point, class = void>
struct Dimension_of
{
  using type = Dynamic_dimension_tag;
};
template <class Point>
struct Dimension_of<Point, std::void_t<typename Point::Ambient_dimension>>
{
  using type = typename Point::Ambient_dimension;
};
template <class Number, std::size_t D>
struct Dimension_of<std::array<Number, D>, void>
{
  using type = Dimension_tag<int(D)>;
};

// Rounding the input would silently answer another question, so a number must be a double already.
template <class Number>
double as_double(const Number& x)
{
  if constexpr(std::is_same_v<Number, double> || std::is_same_v<Number, float>) {
    return x;
  } else if constexpr(std::is_integral_v<Number>) {
    // The largest integers round up to a power of two that their type cannot hold.
    const auto value = static_cast<double>(x);
    if(value < std::ldexp(1., std::numeric_limits<Number>::digits) && static_cast<Number>(value) == x)
      return value;
  } else if constexpr(std::is_floating_point_v<Number>) {
    const auto value = static_cast<double>(x);
    if(std::isnan(value) || static_cast<Number>(value) == x)
      return value;
  } else {
    const double value = CGAL::to_double(x);
    if(std::isfinite(value) && Number(value) == x)
      return value;
    // A lazy number's first approximation may be coarse; the comparison has refined it.
    const double refined = CGAL::to_double(x);
    if(std::isfinite(refined) && Number(refined) == x)
      return refined;
  }
  throw std::invalid_argument("a coordinate or a weight is not exactly a double: round it first");
}

} // namespace Alpha_complexes::internal

/// \ingroup PkgAlphaComplexDClasses
/// The default traits, which the builders deduce from the point type.
///
/// \tparam Point_ a point or a weighted point of a 2D, 3D or dD kernel, or a random-access range of numbers
/// such as `std::array<double, 3>` and `std::vector<double>`. A number that is not exactly a `double` makes
/// the accessors throw `std::invalid_argument`.
///
/// \cgalModels{AlphaComplexTraits_d}
template <class Point_>
struct Alpha_complex_traits_d
{
  /// the point type
  using Point = Point_;

  /// the dimension, if `Point` fixes it
  using Dimension = typename Alpha_complexes::internal::Dimension_of<Point>::type;

  /// `std::true_type` if `Point` has a member `weight()`
  using Weighted_tag = std::bool_constant<Alpha_complexes::internal::has_weight<Point>>;

  /// returns the number of coordinates of `p`.
  int dimension(const Point& p) const
  {
    if constexpr(Weighted_tag::value)
      return p.point().dimension();
    else if constexpr(Alpha_complexes::internal::has_cartesian<Point>)
      return p.dimension();
    else
      return static_cast<int>(std::size(p));
  }

  /// returns coordinate `j` of `p`.
  double coordinate(const Point& p, int j) const
  {
    if constexpr(Weighted_tag::value)
      return Alpha_complexes::internal::as_double(p.point().cartesian(j));
    else if constexpr(Alpha_complexes::internal::has_cartesian<Point>)
      return Alpha_complexes::internal::as_double(p.cartesian(j));
    else
      return Alpha_complexes::internal::as_double(p[j]);
  }

  /// returns the weight of `p`, or 0 if it has none.
  double weight([[maybe_unused]] const Point& p) const
  {
    if constexpr(Weighted_tag::value)
      return Alpha_complexes::internal::as_double(p.weight());
    else
      return 0;
  }
};

} // namespace CGAL

#endif // CGAL_ALPHA_COMPLEX_TRAITS_D_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_TRAITS_D_H
#define CGAL_ALPHA_COMPLEX_TRAITS_D_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/point_types.h>

#include <stdexcept>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// The default traits, which the builders deduce from the point type.
///
/// With these traits, the builders read the point's own numbers exactly, whatever their type. The accessors
/// below serve traits that derive from this class, and throw `std::invalid_argument` for a number that is not
/// exactly a `double`.
///
/// \tparam Point_ a point or a weighted point of a 2D, 3D or dD kernel, or a random-access range of numbers
/// such as `std::array<double, 3>`, `std::vector<Exact_rational>` and `Eigen::Vector3d`
///
/// \cgalModels{AlphaComplexTraits_d}
template <class Point_>
struct Alpha_complex_traits_d
{
  /// the point type
  using Point = Point_;
  /// the dimension, if `Point` fixes it
  using Dimension = typename Alpha_complexes::internal::Own_numbers<Point>::Dimension;
  /// `std::true_type` if `Point` has a member `weight()`
  using Weighted_tag = typename Alpha_complexes::internal::Own_numbers<Point>::Weighted_tag;

  /// returns the number of coordinates of `p`.
  int dimension(const Point& p) const { return Numbers().dimension(p); }

  /// returns coordinate `j` of `p`.
  double coordinate(const Point& p, int j) const { return as_double(Numbers().coordinate(p, j)); }

  /// returns the weight of `p`, or 0 if it has none.
  double weight(const Point& p) const { return as_double(Numbers().weight(p)); }

private:
  using Numbers = Alpha_complexes::internal::Own_numbers<Point>;

  static double as_double(const Alpha_complexes::internal::Exact_number& x)
  {
    if(!x.is_double())
      throw std::invalid_argument("a coordinate or a weight is not exactly a double");
    return x.nearest();
  }
};

} // namespace CGAL

#endif // CGAL_ALPHA_COMPLEX_TRAITS_D_H

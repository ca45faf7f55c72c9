// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_SIDE_OF_ALPHA_SHAPE_H
#define CGAL_SIDE_OF_ALPHA_SHAPE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/shapes/Shape_locator.h>

#include <CGAL/Alpha_shape_boundary.h>
#include <CGAL/enum.h>

#include <stdexcept>

namespace CGAL {

namespace Alpha_complexes::internal {

template <class Point>
Shape_locator::Place place_of(const Point& p, int d)
{
  const Own_numbers<Point> numbers;
  require_dimension(numbers.dimension(p), d);
  Shape_locator::Place place;
  for(int j = 0; j < d; ++j)
    if(!std::isfinite((place[j] = numbers.coordinate(p, j)).nearest()))
      throw std::invalid_argument("the point has a coordinate that is not finite");
  return place;
}

} // namespace Alpha_complexes::internal

/// \ingroup PkgAlphaComplexDClasses
/// Tells exactly whether points lie inside an alpha shape, on its boundary or outside. Singular faces belong
/// to the boundary. It keeps what it needs of the shape, and any number of threads may ask at once. Many
/// queries run faster in spatial order.
class Side_of_alpha_shape
{
public:
  /// builds a search tree, in time O(n log n) for n faces.
  /// `np` may give a `visitor`, a model of `ProgressVisitor`.
  /// \exception std::logic_error for the boundary of a periodic shape, which is not closed
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Side_of_alpha_shape(const Alpha_shape_boundary& shape,
                               const NamedParameters& np = parameters::default_values())
      : m_locator(locator_of(shape, Alpha_complexes::internal::Execution::from<Sequential_tag>(np)))
  {}

  /// returns `ON_BOUNDED_SIDE`, `ON_BOUNDARY` or `ON_UNBOUNDED_SIDE`.
  /// \tparam Point any type that `Alpha_complex_traits_d` takes. A weight is ignored.
  /// \exception std::invalid_argument if `p` has another dimension than the shape, or is not finite
  template <class Point>
  Bounded_side operator()(const Point& p) const
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    // The shape of no points may have no dimension.
    if(m_locator.dimension() != 2 && m_locator.dimension() != 3)
      return ON_UNBOUNDED_SIDE;
    return m_locator.side(impl::place_of(p, m_locator.dimension()));
  }

private:
  static Alpha_complexes::internal::Shape_locator
  locator_of(const Alpha_shape_boundary& shape, const Alpha_complexes::internal::Execution& execution)
  {
    const Alpha_complexes::internal::Default_arithmetic arithmetic;
    return {require_closed(data_of(shape)), execution};
  }

  Alpha_complexes::internal::Shape_locator m_locator;
};

} // namespace CGAL

#endif // CGAL_SIDE_OF_ALPHA_SHAPE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_SIDE_OF_ALPHA_SHAPE_H
#define CGAL_SIDE_OF_ALPHA_SHAPE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/make_complex.h>
#include <CGAL/Alpha_complex_d/internal/points/sort_spatially.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Shape_locator.h>

#include <CGAL/Alpha_shape_boundary.h>
#include <CGAL/enum.h>

#include <functional>
#include <stdexcept>

namespace CGAL {

/// \ingroup PkgAlphaComplexDClasses
/// Tells exactly whether points lie inside an alpha shape, on its boundary or outside. Singular faces belong
/// to the boundary. It keeps what it needs of the shape, and any number of threads may ask at once.
class Side_of_alpha_shape
{
  using Locator = Alpha_complexes::internal::Shape_locator;

public:
  /// builds a search tree, in time O(n log n) for n faces.
  /// The `arguments` may give a `visitor`; see \ref Alpha_asking.
  /// \exception std::logic_error for the boundary of a periodic shape, which is not closed
  template <class... Arguments>
  explicit Side_of_alpha_shape(const Alpha_shape_boundary& shape, const Arguments&... arguments)
      : m_locator(require_closed(data_of(shape)),
                  Alpha_complexes::internal::call_with<Sequential_tag, 0>(arguments...).execution())
  {}

  /// returns `ON_BOUNDED_SIDE`, `ON_BOUNDARY` or `ON_UNBOUNDED_SIDE`.
  /// \tparam Point any type that `Alpha_complex_traits_d` takes. A weight is ignored.
  /// \exception std::invalid_argument if `p` has another dimension than the shape, or is not finite
  template <class Point>
  Bounded_side operator()(const Point& p) const
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    const impl::Own_numbers<Point> numbers;
    return side_of(numbers.dimension(p), [&](int j) { return numbers.coordinate(p, j); });
  }

  /// returns the side of each of `points`. That is faster than one at a time, since it takes them in spatial
  /// order. The `arguments` are optionally an `Alpha_request` for its threads, and named parameters; see
  /// \ref Alpha_asking.
  template <class ConcurrencyTag = Sequential_tag, class PointRange, class... Arguments>
  std::vector<Bounded_side> sides(const PointRange& points, const Arguments&... arguments) const
  {
    namespace impl = Alpha_complexes::internal;
    const auto call = impl::call_with<ConcurrencyTag, 0>(arguments...);
    const impl::Point_table table =
        impl::Input_with<PointRange, Arguments...>::read(points, call.named_parameters());
    std::vector<impl::Index> order(table.size());
    std::iota(order.begin(), order.end(), impl::Index(0));
    impl::sort_spatially(table, impl::all_axes(table.dimension()), order);
    std::vector<Bounded_side> result(table.size());
    call.execution().for_blocks("locating", order.size(), 512, [&](std::size_t i, std::size_t last) {
      for(; i < last; ++i)
        result[order[i]] = side_of(table.dimension(), [&](int j) { return table.number(order[i], j); });
    });
    return result;
  }

protected:
  /// \cond
  // For a periodic shape. `bring_home` moves a query into the part that the locator knows.
  Side_of_alpha_shape(Locator locator, std::function<void(Locator::Place&)> bring_home)
      : m_locator(std::move(locator)), m_bring_home(std::move(bring_home))
  {}
  /// \endcond

private:
  template <class Coordinate>
  Bounded_side side_of(int dimension, const Coordinate& coordinate) const
  {
    // The shape of no points may have no dimension.
    if(m_locator.dimension() != 2 && m_locator.dimension() != 3)
      return ON_UNBOUNDED_SIDE;
    Alpha_complexes::internal::require_dimension(dimension, m_locator.dimension());
    Locator::Place place;
    for(int j = 0; j < dimension; ++j)
      if(!std::isfinite((place[j] = coordinate(j)).nearest()))
        throw std::invalid_argument("the point has a coordinate that is not finite");
    if(m_bring_home)
      m_bring_home(place);
    return m_locator.side(place);
  }

  Locator m_locator;
  std::function<void(Locator::Place&)> m_bring_home;
};

} // namespace CGAL

#endif // CGAL_SIDE_OF_ALPHA_SHAPE_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_SIDE_OF_PERIODIC_ALPHA_SHAPE_H
#define CGAL_SIDE_OF_PERIODIC_ALPHA_SHAPE_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Periodic_alpha_complex_d.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_shape_builder.h>
#include <CGAL/Side_of_alpha_shape.h>

#include <vector>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// Tells exactly whether points anywhere in space lie inside an endless alpha shape, on its boundary or
/// outside, as `Side_of_alpha_shape` does.
class Side_of_periodic_alpha_shape
{
public:
  /// builds a search tree. The parameters and the exceptions are those of `Periodic_alpha_shape`.
  template <class NamedParameters = parameters::Default_named_parameters>
  Side_of_periodic_alpha_shape(const Periodic_alpha_complex_d& complex, const Alpha_value& alpha,
                               Alpha_shape_mode mode = Alpha_shape_mode::GENERAL,
                               const NamedParameters& np = parameters::default_values())
      : m_cell(data_of(complex).cell),
        m_locator(
            locator_of(complex, alpha, mode, Alpha_complexes::internal::Execution::from<Sequential_tag>(np)))
  {}

#ifndef DOXYGEN_RUNNING
  // Named parameters may follow any argument.
  template <class T, class Tag, class Base>
  Side_of_periodic_alpha_shape(const Periodic_alpha_complex_d& complex, const Alpha_value& alpha,
                               const Named_function_parameters<T, Tag, Base>& np)
      : Side_of_periodic_alpha_shape(complex, alpha, Alpha_shape_mode::GENERAL, np)
  {}
#endif

  /// returns `ON_BOUNDED_SIDE` inside the shape, `ON_BOUNDARY`, or `ON_UNBOUNDED_SIDE` outside it.
  /// \tparam Point any type that `Alpha_complex_traits_d` takes. A weight is ignored.
  /// \exception std::invalid_argument if `p` has another dimension than the shape, or is not finite
  template <class Point>
  Bounded_side operator()(const Point& p) const
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    const impl::Shape_locator::Place given = impl::place_of(p, m_locator.dimension());
    std::vector<impl::Exact_number> row(given.begin(), given.begin() + m_locator.dimension());
    row.emplace_back(0);
    impl::Point_table table(m_locator.dimension());
    table.push_back(row);
    row = m_cell.wrap(table).points.row(0);
    return m_locator.side({row[0], row[1], row[2]});
  }

private:
  static Alpha_complexes::internal::Shape_locator
  locator_of(const Periodic_alpha_complex_d& complex, const Alpha_value& alpha, Alpha_shape_mode mode,
             const Alpha_complexes::internal::Execution& execution)
  {
    namespace impl = Alpha_complexes::internal;
    const impl::Default_arithmetic arithmetic;
    return impl::Shape_locator(
        impl::Periodic_shape_builder(data_of(complex), alpha, mode == Alpha_shape_mode::GENERAL, execution)
            .around_cell(),
        execution);
  }

  Alpha_complexes::internal::Unit_cell m_cell;
  Alpha_complexes::internal::Shape_locator m_locator;
};

} // namespace CGAL

#endif // CGAL_SIDE_OF_PERIODIC_ALPHA_SHAPE_H

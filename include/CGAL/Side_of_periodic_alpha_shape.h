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
#include <CGAL/make_alpha_shape_boundary.h>

#include <vector>

namespace CGAL {

/// \ingroup PkgPeriodicAlphaComplexDClasses
/// Tells exactly whether points anywhere in space lie inside an endless alpha shape, on its boundary or
/// outside.
class Side_of_periodic_alpha_shape : public Side_of_alpha_shape
{
public:
  /// builds a search tree. The parameters and the exceptions are those of `Periodic_alpha_shape`.
  template <class... Arguments>
  Side_of_periodic_alpha_shape(const Periodic_alpha_complex_d& complex, const Alpha_value& alpha,
                               const Arguments&... arguments)
      : Side_of_alpha_shape(locator_of(complex, alpha, Alpha_complexes::internal::Shape_call(arguments...)),
                            [cell = data_of(complex).cell](auto& place) { move_into(cell, place); })
  {}

private:
  template <class Call>
  static Alpha_complexes::internal::Shape_locator locator_of(const Periodic_alpha_complex_d& complex,
                                                             const Alpha_value& alpha, const Call& call)
  {
    const auto execution = call.execution();
    return {Alpha_complexes::internal::Periodic_shape_builder(data_of(complex), alpha, call.is_general(),
                                                              execution)
                .around_cell(),
            execution};
  }

  static void move_into(const Alpha_complexes::internal::Unit_cell& cell,
                        Alpha_complexes::internal::Shape_locator::Place& place)
  {
    const int d = cell.lattice().dimension();
    std::vector row(place.begin(), place.begin() + d);
    row.emplace_back(0);
    Alpha_complexes::internal::Point_table table(d);
    table.push_back(row);
    std::copy_n(cell.wrap(table).points.row(0).begin(), d, place.begin());
  }
};

} // namespace CGAL

#endif // CGAL_SIDE_OF_PERIODIC_ALPHA_SHAPE_H

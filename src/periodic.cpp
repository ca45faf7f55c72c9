// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_builder.h>

namespace CGAL::Alpha_complexes::internal {

template std::shared_ptr<const Periodic_data> build_periodic(Point_table,
                                                             const std::shared_ptr<const Reduced_lattice>&,
                                                             const Limits&, const Periodic_engine&,
                                                             const Execution&);
template Mesh_or_complex triangulate_periodic(Point_table, const std::shared_ptr<const Reduced_lattice>&,
                                              const Limits&, const Periodic_engine&, const Execution&);

} // namespace CGAL::Alpha_complexes::internal

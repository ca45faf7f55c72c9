// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Voronoi_refinement_d/internal/builders/build_by_flips.h>

namespace CGAL::Alpha_complexes::internal {

template std::shared_ptr<Superset_data> refine<dynamic>(Point_table, double, const Execution&);
template std::unique_ptr<Kinetic_weights_base>
make_kinetic_weights<dynamic>(const Superset_data&, Cell_mesh<>, double, const Execution&);
template void build_by_flips<dynamic>(Complex_data&, const std::vector<Index>&, const Execution&);

} // namespace CGAL::Alpha_complexes::internal

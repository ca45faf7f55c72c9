// SPDX-License-Identifier: GPL-3.0-or-later

// These builders share their triangulations and levels, which are slow to compile.

#include <CGAL/Voronoi_refinement_d/internal/build_by_refinement.h>

namespace CGAL::Alpha_complexes::internal {

template void build_full<dynamic>(Complex_data&, const std::vector<Index>&, const Execution&);
template void build_locally<dynamic>(Complex_data&, const std::vector<Index>&, const Execution&);
template void build_automatically<dynamic>(Complex_data&, const std::vector<Index>&, const Execution&);
template void build_by_refinement<dynamic>(Complex_data&, const std::vector<Index>&, const Execution&);
template std::vector<Index> assemble_complex<dynamic>(Candidates, Complex_data&, const Execution&);
template void assemble_part<dynamic>(Candidates, const std::vector<Index>&, Complex_data&, const Execution&);
template Candidates triangulate_distinct<dynamic>(const Point_table&, const Execution&);

} // namespace CGAL::Alpha_complexes::internal

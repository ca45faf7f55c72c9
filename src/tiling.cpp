// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Rhomboid_tiling_d/internal/Tiling_builder.h>

namespace CGAL::Alpha_complexes::internal {

template std::shared_ptr<Tiling_data> build_tiling<dynamic>(Point_table, int, const Exact_number&, Builder*,
                                                            const Execution&);

} // namespace CGAL::Alpha_complexes::internal

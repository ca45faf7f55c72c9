// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Alpha_complex_d/internal/persistence/find_barcode.h>

namespace CGAL::Alpha_complexes::internal {

template std::vector<Persistence_bar> find_bars(const Alpha_complex_d&, int, const Bar_filter&,
                                                const Execution&);
template Alpha_barcode barcode_of(Mesh_or_complex, const Limits&, const Bar_filter&, const Execution&);
template Alpha_barcode find_barcode<Mesh_builder>(Point_table, const Limits&, const Bar_filter&,
                                                  Mesh_builder&, bool, const Execution&);

} // namespace CGAL::Alpha_complexes::internal

// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/persistence_diagram.h>

namespace CGAL::Alpha_complexes::internal {

template std::vector<Persistence_bar> find_bars(const Alpha_complex_d&, int, const Execution&);

} // namespace CGAL::Alpha_complexes::internal

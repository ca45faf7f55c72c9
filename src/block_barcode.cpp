// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Alpha_blocks_d/internal/barcode/find_block_barcode.h>

namespace CGAL::Alpha_complexes::internal {

template Block_barcode find_block_barcode(const Partition&, int, const Bar_filter&, const Execution&);

} // namespace CGAL::Alpha_complexes::internal

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLOCK_BARCODE_H
#define CGAL_BLOCK_BARCODE_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_barcode.h>
#include <CGAL/Alpha_block_statistics.h>

#include <utility>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// A barcode that was found in blocks. Rank 0 has all bars, and the other ranks have none.
class Block_barcode : public Alpha_barcode
{
public:
  /// creates the barcode of no points.
  Block_barcode() = default;

#ifndef DOXYGEN_RUNNING
  Block_barcode(Bars bars, std::size_t simplices, const Alpha_block_statistics& statistics)
      : Alpha_barcode(std::move(bars), simplices, statistics), m_block_statistics(statistics)
  {}
#endif

  /// tells how it came about.
  Alpha_block_statistics statistics() const
  {
    return m_block_statistics;
  }

private:
  Alpha_block_statistics m_block_statistics;
};

} // namespace CGAL

#endif // CGAL_BLOCK_BARCODE_H

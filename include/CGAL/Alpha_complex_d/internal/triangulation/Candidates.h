// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_CANDIDATES_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_CANDIDATES_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>
#include <CGAL/Alpha_complex_d/internal/points/Row_copies.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The output of a builder: simplices whose faces include the wanted alpha complex. Among those faces, a
// simplex that is attached and whose size is within the limit must have a cofacet that attaches it. The cells
// of the regular triangulation are one such choice.
struct Candidates
{
  Point_table points;             // distinct, and in an order that keeps neighbours close in memory
  std::vector<Index> input_index; // of each of these points

  // Entry k lists simplices of dimension k by their rows in `points`. Repeats and faces do no harm.
  std::vector<Buffer<Index>> simplices;

  // If the cofacets of the highest simplices are left out: for each of these, its value if it is attached,
  // and infinity if not. Otherwise empty.
  Buffer<double> top_values;

  // In periodic space, a simplex stands for its orbit. Its vertex of the least `input_index` must then be an
  // original, and translating two rows must not change the order of their indices.
  const Row_copies* copies = nullptr;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_CANDIDATES_H

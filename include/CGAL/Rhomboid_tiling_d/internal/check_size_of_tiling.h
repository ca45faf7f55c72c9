// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_CHECK_SIZE_OF_TILING_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_CHECK_SIZE_OF_TILING_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Builder.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>

#include <boost/iterator/counting_iterator.hpp>

#include <algorithm>
#include <cmath>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Throws if a deep tiling of points that span m dimensions would have far more than 2^32 rhomboids, which no
// memory holds. Only a tiling with a limit needs a `builder`.
//
// Take each point with the chance p. A top rhomboid with j points inside its sphere is then a Delaunay cell
// of the sample with the chance p^(m + 1) (1 - p)^j, as Clarkson and Shor observe. For p = (m + 1) / depth,
// few of those cells are deeper than the tiling, and most of the tiling's are missed. So the estimate is low,
// by about ten times in 3D. Each top rhomboid brings about 2^(m + 1) faces.
template <int D>
void check_size_of_tiling(const Point_table& points, int m, int depth, const Exact_number& alpha,
                          Builder* builder, const Execution& execution)
{
  const Index n = points.size(), width = Index(m) + 1;
  if(m < 1 || Index(depth) < 8 * width)
    return;
  std::vector<Index> rows((std::max)(std::size_t(n) * width / depth, std::size_t(2) * width));
  std::sample(boost::counting_iterator<Index>(0), boost::counting_iterator<Index>(n), rows.begin(),
              rows.size(), std::mt19937_64(n));
  const Point_table sample = points.subset(rows);
  std::size_t cells = 0;
  if(alpha < infinity)
    cells = build_complex(sample, {alpha}, *builder, execution)->order.count(m);
  else if(const Candidates all = triangulate_distinct<D>(sample, execution); all.simplices.size() == width)
    cells = all.simplices.back().size() / width;
  if(double(cells) * std::pow(2. * n / double(rows.size()), width) > double(no_index))
    throw std::length_error("the tiling of " + std::to_string(n) + " points up to the order " +
                            std::to_string(depth) + " would have more than 2^32 rhomboids");
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_CHECK_SIZE_OF_TILING_H

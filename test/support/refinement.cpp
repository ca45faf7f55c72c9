// SPDX-License-Identifier: GPL-3.0-or-later

#include "refinement.h"

#include <CGAL/Flip_heap_d.h>
#include <CGAL/make_alpha_complex.h>
#include <CGAL/make_alpha_complex_by_flips.h>
#include <CGAL/make_delaunay_cells.h>
#include <CGAL/make_refined_alpha_complex.h>

namespace test {

Complex refined(const Cloud& cloud, double alpha, int max_dimension)
{
  return CGAL::make_refined_alpha_complex(cloud, alpha, max_dimension, site_traits());
}

Complex automatic(const Cloud& cloud, double alpha, int max_dimension, int threads)
{
  return with_threads(threads, [&] {
    return CGAL::make_alpha_complex<CGAL::Parallel_if_available_tag>(cloud, alpha, max_dimension,
                                                                     site_traits());
  });
}

CGAL::Delaunay_cells_d full_cells(const Cloud& cloud, int threads)
{
  return threads == 1 ? CGAL::make_full_delaunay_cells(cloud, site_traits()) : with_threads(threads, [&] {
    return CGAL::make_full_delaunay_cells<CGAL::Parallel_if_available_tag>(cloud, site_traits());
  });
}

CGAL::Delaunay_cells_d refined_cells(const Cloud& cloud)
{
  return CGAL::make_refined_delaunay_cells(cloud, site_traits());
}

void check_algorithm_1(const Cloud& cloud, double tau, const std::vector<double>& alphas)
{
  CGAL::Flip_heap_d heap(CGAL::make_well_spaced_superset(cloud, tau, site_traits()));
  for(const double alpha : alphas) {
    CHECK(is_same_complex(heap.alpha_complex(alpha), full(cloud, alpha)));
    CHECK(heap.time() >= alpha);
    CHECK(
        is_same_complex(CGAL::make_alpha_complex_by_flips(cloud, alpha, site_traits()), full(cloud, alpha)));
  }
}

} // namespace test

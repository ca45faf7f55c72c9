// SPDX-License-Identifier: GPL-3.0-or-later

#include "complexes.h"

#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/make_local_alpha_complex.h>

namespace test {

using Tag = CGAL::Parallel_if_available_tag;

Complex full(const Cloud& cloud, double alpha, int max_dimension, int threads)
{
  return with_threads(threads, [&] {
    return CGAL::make_full_alpha_complex<Tag>(cloud, alpha, max_dimension, site_traits());
  });
}

Complex local(const Cloud& cloud, double alpha, int max_dimension, int threads)
{
  return with_threads(threads, [&] {
    return CGAL::make_local_alpha_complex<Tag>(cloud, alpha, max_dimension, site_traits());
  });
}

} // namespace test

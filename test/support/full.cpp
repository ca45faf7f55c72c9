// SPDX-License-Identifier: GPL-3.0-or-later

#include "complexes.h"

#include <CGAL/make_full_alpha_complex.h>

namespace test {

Complex full(const Cloud& cloud, double alpha, int max_dimension, [[maybe_unused]] int threads)
{
  const auto build = [&] {
    return CGAL::make_full_alpha_complex<CGAL::Parallel_if_available_tag>(
        cloud, alpha, max_dimension, CGAL::parameters::geom_traits(Site_traits()));
  };
#ifdef CGAL_LINKED_WITH_TBB
  return tbb::task_arena(threads).execute(build);
#else
  return build();
#endif
}

} // namespace test

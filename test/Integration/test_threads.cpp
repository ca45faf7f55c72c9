// SPDX-License-Identifier: GPL-3.0-or-later

// All of our parallel work and concurrent queries, on plain threads: ThreadSanitizer cannot see how TBB
// synchronizes. test_invariance runs the same work on TBB.

#include "tilings.h"

#include <CGAL/Alpha_complex_d/internal/filtration/build_full.h>
#include <CGAL/Alpha_complex_d/internal/local/Local_builder.h>
#include <CGAL/make_rhomboid_tiling.h>

#include <thread>

using namespace test;
namespace impl = CGAL::Alpha_complexes::internal;

namespace {

void on_three_threads(std::size_t n, const impl::Execution::Task& task)
{
  std::array<std::thread, 3> threads;
  for(std::size_t t = 0; t < threads.size(); ++t)
    threads[t] = std::thread([=, &task] {
      for(std::size_t i = t; i < n; i += 3)
        task(i);
    });
  for(std::thread& thread : threads)
    thread.join();
}

impl::Point_table table_of(const Cloud& cloud)
{
  return impl::Input<Cloud, decltype(site_traits())>::read(cloud, site_traits());
}

Complex build(const Cloud& cloud, double alpha, const impl::Execution& execution)
{
  return Complex(impl::build_complex(table_of(cloud), {alpha, any_dimension},
                                     alpha < inf ? impl::build_locally<impl::dynamic> : impl::build_full<3>,
                                     execution));
}

} // namespace

int main()
{
  const impl::Execution threaded(3, on_three_threads);
  Random random(23);
  for(const Kind kind : {Kind::REAL, Kind::DECIMAL}) {
    const Cloud cloud = random_cloud(random, kind, 5000, 3, true);
    const Complex whole = build(cloud, inf, threaded);
    CHECK(is_same_complex(whole, full(cloud)));
    CHECK(is_same_complex(build(cloud, whole.alpha(2000), threaded), full(cloud, whole.alpha(2000))));
    on_three_threads(300, [&](std::size_t s) {
      CHECK(whole.find(vertices_of(whole, static_cast<std::uint32_t>(s))) == s);
    });

    const Cloud plain = random_cloud(random, kind, 600, 2, false);
    const Tiling tiling(impl::build_tiling<4>(table_of(plain), 3, inf, threaded));
    const Tiling alone = tiling_of(plain, 3);
    CHECK(tiling.is_valid() && tiling.size() == alone.size());
    for(std::size_t r = 0; r < alone.size(); ++r)
      CHECK(tiling.alpha(r) == alone.alpha(r) && tiling.boundary(r) == alone.boundary(r));
  }
  return 0;
}

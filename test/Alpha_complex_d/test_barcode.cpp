// SPDX-License-Identifier: GPL-3.0-or-later

// The direct way from points to bars, against the textbook reduction and against the way through the complex.

#include "complexes.h"

#include <CGAL/make_full_alpha_barcode.h>
#include <CGAL/persistence_diagram.h>

using namespace test;

namespace {

CGAL::Alpha_barcode direct(const Cloud& cloud, double alpha = inf, int max_degree = any_dimension,
                           int threads = 1)
{
  return with_threads(threads, [&] {
    return CGAL::make_full_alpha_barcode<CGAL::Parallel_if_available_tag>(cloud, alpha, max_degree,
                                                                          site_traits());
  });
}

void against_the_complex(const Cloud& cloud, double alpha, int max_degree, int threads = 1)
{
  const Complex complex = full(cloud, alpha, max_degree + 1);
  const CGAL::Alpha_barcode bars = direct(cloud, alpha, max_degree, threads);
  CHECK(barcode_of(bars) == barcode_of(CGAL::persistence_diagram(complex, max_degree)));
  CHECK(bars.number_of_simplices() == complex.size());
}

void small_inputs(Random& random)
{
  for(int d = 1; d <= 6; ++d)
    for(const Kind kind : all_kinds)
      for(int round = 0; round < (d <= 3 ? 40 : d == 4 ? 16 : 4); ++round) {
        const Cloud cloud =
            random_cloud(random, kind, integer(random, 0, d <= 3 ? 90 : 72 - 9 * d), d, round % 2 == 1);
        const Complex whole = full(cloud);
        CHECK(barcode_of(direct(cloud)) == brute_force_barcode(values_of(whole)));
        against_the_complex(cloud, inf, integer(random, 0, d));
        against_the_complex(cloud, critical_alpha(whole, random), integer(random, 0, d));
      }
}

// Boundaries flow a long way to the rim of a large hole, and the columns that fill such holes grow long.
Cloud tube(Random& random, int n, double thickness, bool is_hollow)
{
  Cloud cloud;
  for(int i = 0; i < n; ++i) {
    const double u = real(random, 0, 6.283), v = real(random, 0, 6.283),
                 r = is_hollow ? thickness : thickness * std::sqrt(real(random));
    cloud.push_back(
        {{(2 + r * std::cos(v)) * std::cos(u), (1 + r * std::cos(v)) * std::sin(u), r * std::sin(v)}, 0});
  }
  return noted(cloud);
}

void large_inputs(Random& random)
{
  for(const Cloud& cloud : {tube(random, 6000, 0.4, true), tube(random, 6000, 0.02, false), skew_lines(300),
                            linked_rings(random, 400), moment_curve(200, 3), moment_curve(60, 4)})
    against_the_complex(noted(cloud), inf, 4, 2);
  for(const Kind kind : all_kinds)
    for(const auto& [n, d] : {std::pair(20000, 2), {6000, 3}, {900, 4}}) {
      const Cloud cloud = random_cloud(random, kind, n, d, integer(random, 0, 1) == 1);
      against_the_complex(cloud, integer(random, 0, 1) == 1 ? inf : kind == Kind::DECIMAL ? 0.01 : 1, d, 2);
    }
}

void known_answers()
{
  CHECK(direct({}).empty());
  CHECK(CGAL::Alpha_barcode().empty());
  const std::vector<std::array<int, 2>> triangle = {{0, 0}, {6, 0}, {3, 4}};
  CHECK(barcode_of(CGAL::make_full_alpha_barcode(triangle)) ==
        Barcode{{0, 0, 6.25}, {0, 0, 6.25}, {0, 0, inf}, {1, 9, 625. / 64}});
  CHECK(CGAL::make_full_alpha_barcode(triangle, 9)[3].death == inf);

  // Of the 144 edges 63 join components, and of the 108 squares 81 fill the loops of the others.
  const Cloud cubes = grid({0, 1, 2, 3}, 3);
  Barcode expected(63, {0, 0, 0.25});
  expected.push_back({0, 0, inf});
  expected.insert(expected.end(), 81, {1, 0.25, 0.5});
  expected.insert(expected.end(), 27, {2, 0.5, 0.75});
  CHECK(barcode_of(direct(cubes)) == expected);

  CHECK_THROWS(std::invalid_argument, direct(cubes, inf, -1));
  CHECK_THROWS(std::invalid_argument, direct(cubes, std::nan("")));
  CHECK_THROWS(std::overflow_error, direct(scaled(cubes, 600)));
  CHECK(direct(scaled(cubes, 600), 1e300).size() == 64);
}

struct Countdown
{
  bool progress(const char* /*phase*/, std::size_t done, std::size_t total)
  {
    CHECK(done <= total);
    return --left != 0;
  }

  long left;
};

// Wherever the visitor stops the work, all threads end and the exception arrives.
void cancelling(Random& random)
{
  const Cloud cloud = random_cloud(random, Kind::REAL, 2500, 3, false);
  Countdown visitor{0};
  const auto run = [&] {
    return with_threads(2, [&] {
      return CGAL::make_full_alpha_barcode<CGAL::Parallel_if_available_tag>(
          cloud, site_traits().visitor(std::ref(visitor)));
    });
  };
  const Barcode expected = barcode_of(run());
  const long reports = -visitor.left;
  int cancelled = 0;
  for(long stop = 1; stop < reports; stop += 1 + reports / 25) {
    visitor.left = stop;
    const bool has_thrown = throws<CGAL::Cancelled_exception>([&] { CHECK(barcode_of(run()) == expected); });
    CHECK(has_thrown == (visitor.left == 0));
    cancelled += int(has_thrown);
  }
  CHECK(cancelled > 3);
}

} // namespace

int main()
{
  Random random(29);
  known_answers();
  small_inputs(random);
  large_inputs(random);
  cancelling(random);
  return 0;
}

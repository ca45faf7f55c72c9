// SPDX-License-Identifier: GPL-3.0-or-later

// What is made from a complex, and the motion of one, report to a visitor and stop at any report.

#include "check.h"

#include <CGAL/Kinetic/Alpha_complex_3.h>
#include <CGAL/Periodic_alpha_shape.h>
#include <CGAL/Periodic_union_of_balls.h>
#include <CGAL/Side_of_periodic_alpha_shape.h>
#include <CGAL/make_alpha_complex.h>
#include <CGAL/make_order_k_shape_boundary.h>
#include <CGAL/make_periodic_alpha_complex.h>
#include <CGAL/make_rhomboid_tiling.h>

#include <thread>

namespace {

struct Stopper
{
  bool progress(const char* /*phase*/, std::size_t done, std::size_t total)
  {
    CHECK(done <= total);
    CHECK(std::this_thread::get_id() == caller);
    return ++calls != last_call;
  }

  int last_call = 0, calls = 0;
  std::thread::id caller = std::this_thread::get_id();
};

auto np_of(Stopper& stopper)
{
  return CGAL::parameters::visitor(std::ref(stopper));
}

using Parameters = decltype(np_of(std::declval<Stopper&>()));

void check_stops(double expected, const std::function<double(const Parameters&)>& work)
{
  Stopper watcher;
  CHECK(work(np_of(watcher)) == expected);
  CHECK(watcher.calls > 0);
  for(int last_call = 1; last_call <= watcher.calls; ++last_call) {
    Stopper stopper{last_call};
    CHECK_THROWS(CGAL::Cancelled_exception, work(np_of(stopper)));
    CHECK(stopper.calls == last_call);
  }
}

using Point = std::array<double, 3>;

// Points of one weight, 0.6, which closes the faces of a unit cube and leaves a void at its centre.
struct Ball_traits
{
  using Point = std::array<double, 3>;
  using Dimension = CGAL::Dynamic_dimension_tag;
  using Weighted_tag = CGAL::Tag_true;

  static int dimension(const Point& /*p*/) { return 3; }
  static double coordinate(const Point& p, int j) { return p[j]; }
  static double weight(const Point& /*p*/) { return 0.6; }
};

void check_cube()
{
  const std::vector<Point> corners = {{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 1},
                                      {1, 0, 0}, {1, 0, 1}, {1, 1, 0}, {1, 1, 1}};
  const auto balls = CGAL::parameters::geom_traits(Ball_traits());
  const CGAL::Alpha_complex_d complex = CGAL::make_alpha_complex(corners, balls);
  const CGAL::Alpha_shape_boundary shape = CGAL::make_alpha_shape_boundary(complex, 1);
  const CGAL::Union_of_balls all(complex);
  const Point centre = {0.5, 0.5, 0.5};
  check_stops(0.75 - 0.6, [&](const Parameters& np) { return CGAL::find_solid_alpha(complex, np); });
  check_stops(6,
              [&](const Parameters& np) { return CGAL::make_alpha_shape_boundary(complex, 1, np).area(); });
  check_stops(8, [&](const Parameters& np) { return shape.manifold(np).points().size(); });
  check_stops(1, [&](const Parameters& np) { return CGAL::Side_of_alpha_shape(shape, np)(centre); });
  check_stops(all.area(), [&](const Parameters& np) { return CGAL::Union_of_balls(complex, np).area(); });
  check_stops(1, [&](const Parameters& np) { return all.voids(np).size(); });

  const auto crystal = CGAL::make_periodic_alpha_complex(corners, CGAL::Lattice_d::box({2, 2, 2}), balls);
  check_stops(0.75 - 0.6, [&](const Parameters& np) { return CGAL::find_solid_alpha(crystal, np); });
  check_stops(
      8, [&](const Parameters& np) { return CGAL::Periodic_alpha_shape(crystal, 1, np).piece().volume(); });
  check_stops(
      1, [&](const Parameters& np) { return CGAL::Side_of_periodic_alpha_shape(crystal, 1, np)(centre); });
  check_stops(
      8, [&](const Parameters& np) { return CGAL::Periodic_union_of_balls(crystal, np).voids(np).size(); });
}

// The midpoints of a triangle's edges span a quarter of it.
void check_mosaic()
{
  const std::vector<std::array<double, 2>> triangle = {{0, 0}, {6, 0}, {3, 4}};
  const CGAL::Order_k_mosaic_d mosaic(CGAL::make_rhomboid_tiling(triangle, 2), 2);
  check_stops(3, [&](const Parameters& np) { return CGAL::make_alpha_shape_boundary(mosaic, np).volume(); });
  check_stops(9.765625, [&](const Parameters& np) { return CGAL::find_solid_alpha(mosaic, np); });
}

// The points never touch, so the visitor of changes hears of the start alone.
void check_motion()
{
  std::vector<CGAL::Kinetic::Trajectory_3> paths;
  for(int i = 0; i < 6; ++i) {
    paths.emplace_back(0, Point{3. * i, double(i * i), 0});
    for(int t = 1; t < 60; ++t)
      paths.back().line_to(t, {3. * i, double((i + t) * (i + t) % 7), double(i * t % 5)});
  }
  const auto move = [&](auto tag, const Parameters& np) {
    int changes = 0;
    CGAL::Kinetic::Alpha_complex_3<>(paths, 1).fast_forward<decltype(tag)>(
        60, [&](const auto& /*change*/) { ++changes; }, np);
    return changes;
  };
  check_stops(1, [&](const Parameters& np) { return move(CGAL::Sequential_tag(), np); });
  Stopper watcher;
  CHECK(move(CGAL::Parallel_if_available_tag(), np_of(watcher)) == 1);
}

} // namespace

int main()
{
  check_cube();
  check_mosaic();
  check_motion();
  return 0;
}

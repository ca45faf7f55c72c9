// SPDX-License-Identifier: GPL-3.0-or-later

// No result depends on the caller's rounding mode or on flushing to zero, and the caller gets both back.

#include "motions.h"
#include "refinement.h"
#include "tilings.h"

#include <CGAL/Alpha_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Kinetic/Alpha_complex_3.h>
#include <CGAL/Kinetic/Zigzag_barcode.h>
#include <CGAL/Order_k_voronoi_d.h>
#include <CGAL/Periodic_alpha_shape.h>
#include <CGAL/Periodic_power_diagram_d.h>
#include <CGAL/Periodic_union_of_balls.h>
#include <CGAL/Power_diagram_d.h>
#include <CGAL/Side_of_alpha_shape.h>
#include <CGAL/Side_of_periodic_alpha_shape.h>
#include <CGAL/Union_of_balls.h>
#include <CGAL/make_alpha_barcode.h>
#include <CGAL/make_alpha_shape_boundary.h>
#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/make_order_k_shape_boundary.h>
#include <CGAL/make_periodic_alpha_barcode.h>
#include <CGAL/make_periodic_alpha_complex.h>
#include <CGAL/persistence_diagram.h>

#include <cfenv>
#include <thread>

using namespace test;

namespace {

// The test itself only copies doubles while the modes are unusual.
using Results = std::vector<double>;

void append(Results& results, const std::vector<double>& more)
{
  results.insert(results.end(), more.begin(), more.end());
}

void append_complex(Results& results, const Complex& complex)
{
  const CGAL::Alpha_intervals_d intervals(complex);
  CHECK(complex.is_valid());
  for(const auto s : complex.filtration())
    append(results, {complex.alpha(s), intervals.size(s), intervals.mu_upper(s),
                     double(complex.is_present(s, complex.alpha(s / 2))),
                     double(intervals.classify(s, complex.alpha(s)))});
  append(results, complex.critical_values());
  for(const auto& bar : CGAL::persistence_diagram(complex))
    append(results, {bar.birth, bar.death});
}

Results of_points(const Cloud& weighted, const Cloud& plain, const Cloud& tiny)
{
  Results results;
  const Complex whole = full(weighted);
  for(const Complex& complex : {whole, full(tiny), local(weighted, 1), refined(weighted, 1), refined(plain),
                                automatic(weighted, 1, any_dimension, 2)})
    append_complex(results, complex);
  for(const Cloud& cloud : {weighted, tiny})
    for(const auto& bar : CGAL::make_alpha_barcode(cloud, site_traits()))
      append(results, {bar.birth, bar.death});
  const auto shape = CGAL::make_alpha_shape_boundary(whole, CGAL::find_solid_alpha(whole));
  const CGAL::Union_of_balls balls(whole);
  append(results, {shape.area(), shape.volume(), balls.area(), balls.volume()});
  const CGAL::Power_diagram_d diagram(full_cells(plain));
  append(results, diagram.vertex(0));
  append(results, diagram.volumes());
  for(const auto f : diagram.dual().filtration())
    results.push_back(diagram.aspect_ratio(f));
  const Tiling limited = tiling_of(weighted, 3, 1);
  for(std::size_t r = 0; r < limited.size(); ++r)
    results.push_back(limited.alpha(r));
  const CGAL::Order_k_mosaic_d mosaic(tiling_of(plain, 2), 2);
  for(const auto c : mosaic.filtration()) {
    results.push_back(mosaic.alpha(c));
    append(results, mosaic.point(mosaic.vertices(c)[0]));
  }
  append(results, CGAL::Order_k_voronoi_d(mosaic).vertex(0));
  const auto covered = CGAL::make_alpha_shape_boundary(mosaic);
  append(results, {covered.area(), covered.perimeter()});
  return results;
}

Results of_cgal_types(const Cloud& plain, const std::vector<std::array<CGAL::Gmpq, 2>>& thirds)
{
  Results results;
  append_complex(results, CGAL::make_full_alpha_complex(thirds));
  std::vector<CGAL::Epick::Point_2> points;
  for(const Site& p : plain)
    points.emplace_back(p.x[0], p.x[1]);
  CGAL::Alpha_triangulation_2<CGAL::Delaunay_triangulation_2<CGAL::Epick>> shape(points.begin(),
                                                                                 points.end());
  append(results, {shape.alpha_begin(), shape.alpha_end()});
  shape.set_alpha(shape.get_nth_alpha(shape.number_of_alphas() / 2));
  append(results, {shape.find_alpha_solid(), double(shape.number_of_solid_components())});
  for(auto face = shape.finite_faces_begin(); face != shape.finite_faces_end(); ++face)
    append(results, {double(shape.classify(face, 0)), double(shape.classify(face->vertex(0)))});
  const CGAL::Side_of_alpha_shape side(CGAL::make_alpha_shape_boundary(full(plain), shape.get_alpha()));
  for(const auto& p : thirds)
    results.push_back(side(p));
  return results;
}

Results of_crystal(const Cloud& cloud)
{
  Results results;
  const CGAL::Lattice_d lattice = {{7.1, 0, 0}, {30.3, 7.7, 0}, {0.1, 0, 9.3}};
  for(const auto& bar : CGAL::make_periodic_alpha_barcode(cloud, lattice, site_traits()))
    append(results, {bar.birth, bar.death});
  const auto complex = CGAL::make_periodic_alpha_complex(cloud, lattice, site_traits());
  const CGAL::Periodic_power_diagram_d diagram(complex);
  for(const Results& more : {diagram.volumes(), diagram.vertex(0), complex.point(0, {1, 2, 3})})
    append(results, more);
  for(const auto& found : CGAL::Periodic_union_of_balls(complex).voids())
    append(results, {found.area, found.volume});
  append(results, {CGAL::Periodic_alpha_shape(complex, 0).boundary().area(),
                   double(CGAL::Side_of_periodic_alpha_shape(complex, 0)(complex.point(0, {1, 2, 3})))});
  return results;
}

// What the modes make of a third, and of a subnormal number.
std::pair<double, double> fingerprint()
{
  const volatile double one = 1, tiny = 1e-310;
  const volatile double rounding = one / 3 + one / 10 - -one / 7, flushing = tiny * 1e300;
  return {double(rounding), double(flushing)};
}

// Each way to advance shows the changes in the caller's modes.
Results of_motion(const Motion& motion)
{
  Results results;
  CGAL::Kinetic::Alpha_complex_3<> complex(motion, 2);
  CGAL::Kinetic::Zigzag_barcode zigzag;
  const auto modes = std::pair(std::fegetround(), fingerprint());
  const auto visitor = [&](const CGAL::Kinetic::Change& change) {
    CHECK(std::pair(std::fegetround(), fingerprint()) == modes);
    zigzag(change);
    results.push_back(change.time());
  };
  auto check_shown = [&, count = std::size_t(0)]() mutable {
    CHECK(results.size() > count);
    results.push_back(complex.time());
    count = results.size();
  };
  complex.advance(visitor);
  check_shown();
  complex.fast_forward(1, visitor);
  check_shown();
  complex.fast_forward<CGAL::Parallel_if_available_tag>(2, visitor);
  check_shown();
  complex.advance_to(inf, [&](const CGAL::Kinetic::Change& change) {
    visitor(change);
    results.push_back(complex.time());
  });
  for(const auto& bar : zigzag.bars())
    append(results, {bar.birth, bar.death});
  return results;
}

void flush_to_zero()
{
#ifdef __SSE2__
  _mm_setcsr(_mm_getcsr() | 0x8040U);
#endif
}

// A thread of the user's pool has modes of its own.
void check_worker_thread()
{
  const CGAL::Alpha_complexes::internal::Execution execution(2, [](std::size_t n, const auto& task) {
    std::thread([&] {
      std::fesetround(FE_UPWARD);
      flush_to_zero();
      for(std::size_t i = 0; i < n; ++i)
        task(i);
    }).join();
  });
  const auto usual = fingerprint();
  execution.for_each(2, [&](std::size_t /*i*/) { CHECK(fingerprint() == usual); });

  // A kinetic visitor gets the caller's modes there too.
  for(const int mode : {FE_DOWNWARD, FE_TONEAREST}) {
    std::fesetround(mode);
    const auto callers = std::pair(mode, fingerprint());
    const CGAL::Kinetic::internal::Saved_arithmetic saved;
    execution.for_each(2, [&](std::size_t /*i*/) {
      saved.run([&] { CHECK(std::pair(std::fegetround(), fingerprint()) == callers); });
      CHECK(fingerprint() == usual);
    });
  }
}

} // namespace

int main()
{
  Random random(32);
  const Cloud weighted = random_cloud(random, Kind::REAL, 120, 3, true),
              plain = random_cloud(random, Kind::REAL, 30, 2, false), tiny = scaled(plain, -520);
  const Motion motion = random_motion(random, 8, {});
  std::vector<std::array<CGAL::Gmpq, 2>> thirds;
  for(const Site& p : plain)
    thirds.push_back({CGAL::Gmpq(p.x[0]) / 3, CGAL::Gmpq(p.x[1]) / 3});
  const auto all = [&] {
    Results results = of_points(weighted, plain, tiny);
    append(results, of_cgal_types(plain, thirds));
    append(results, of_crystal(weighted));
    append(results, of_motion(motion));
    return results;
  };
  const Results expected = all();
  const std::vector<std::function<void()>> modes = {[] { std::fesetround(FE_UPWARD); },
                                                    [] { std::fesetround(FE_DOWNWARD); },
                                                    [] { std::fesetround(FE_TOWARDZERO); }, flush_to_zero};
  for(const auto& set_mode : modes) {
    set_mode();
    const auto before = fingerprint();
    const Results results = all();
    CHECK_THROWS(std::invalid_argument, full(plain, 1, -1));
    CHECK(fingerprint() == before);
    std::fesetenv(FE_DFL_ENV);
    CHECK(results == expected);
  }
  Results results;
  {
    const CGAL::Protect_FPU_rounding<true> upward;
    results = all();
  }
  CHECK(results == expected);
  check_worker_thread();
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// One request gives one answer in open space, in periodic space and in blocks.

#include "blocks.h"

#include <CGAL/Block_union_of_balls.h>
#include <CGAL/Flip_heap_d.h>
#include <CGAL/Periodic_union_of_balls.h>
#include <CGAL/make_alpha_barcode.h>
#include <CGAL/make_alpha_blocks.h>
#include <CGAL/make_alpha_complex.h>
#include <CGAL/make_block_barcode.h>
#include <CGAL/make_block_census.h>
#include <CGAL/make_full_alpha_complex.h>
#include <CGAL/make_periodic_alpha_barcode.h>
#include <CGAL/make_periodic_alpha_complex.h>
#include <CGAL/representative_cycles.h>

namespace {

using namespace test;
using Request = CGAL::Alpha_request;
using Method = CGAL::Alpha_method;

// What the bars of a request should be, from all bars up to its alpha.
Barcode selected(const Barcode& all, int max_degree, double least, bool as_radii)
{
  const auto end = [&](double x) { return as_radii ? std::copysign(std::sqrt(std::abs(x)), x) : x; };
  Barcode bars;
  for(const Bar& bar : all)
    if(bar.dimension <= max_degree && end(bar.death) - end(bar.birth) > least)
      bars.push_back({bar.dimension, end(bar.birth), end(bar.death)});
  std::sort(bars.begin(), bars.end());
  return bars;
}

void check_settings(Random& random, Kind kind, int d, Method method)
{
  const Cloud cloud = random_cloud(random, kind, 40, d, integer(random, 0, 1) == 1);
  const double alpha = integer(random, 1, 8) / 4., least = integer(random, 0, 2) / 8.;
  const int degree = integer(random, 0, d - 1);
  const bool as_radii = integer(random, 0, 1) == 1;
  Request request = Request().alpha(alpha).max_degree(degree).min_persistence(least).as_radii(as_radii);
  request = request.method(method).number_of_blocks(3);
  if(integer(random, 0, 1) == 1)
    request = request.concurrency(CGAL::Parallel_if_available_tag());

  const auto check_blocks = [&](const CGAL::Alpha_blocks_d& blocks, const Barcode& expected) {
    const CGAL::Block_barcode bars = CGAL::make_block_barcode(blocks, request);
    CHECK(barcode_of(bars) == expected);
    CHECK(bars.statistics().blocks == 3);
    CHECK(bars.statistics().method == method);
  };

  const Barcode open = selected(brute_force_barcode(values_of(full(cloud, alpha))), degree, least, as_radii);
  const Complex complex = CGAL::make_alpha_complex(cloud, request, site_traits());
  CHECK(is_same_complex(complex, full(cloud, alpha, degree + 1)));
  CHECK(complex.statistics().method == method);
  const auto diagram = CGAL::persistence_diagram(complex, request);
  CHECK(barcode_of(diagram) == open);
  CHECK(selected(barcode_of(CGAL::persistence_diagram(complex)), d, least, as_radii) == open);
  CHECK(CGAL::representative_cycles(complex, diagram, request) ==
        CGAL::representative_cycles(complex, diagram));
  CGAL::Flip_heap_d heap(CGAL::make_well_spaced_superset(cloud, site_traits()), request);
  CHECK(is_same_complex(heap.alpha_complex(request), complex));
  CHECK(barcode_of(CGAL::make_alpha_barcode(cloud, request, site_traits())) == open);
  check_blocks(CGAL::make_alpha_blocks(cloud, request, site_traits()), open);

  const auto box = CGAL::Lattice_d::box(std::vector<double>(d, 7));
  const Periodic plain = CGAL::make_periodic_alpha_complex(cloud, box, alpha, site_traits());
  const Barcode wrapped = selected(brute_force_barcode(plain), degree, least, as_radii);
  const Periodic quotient = CGAL::make_periodic_alpha_complex(cloud, box, request, site_traits());
  CHECK(is_same_complex(quotient,
                        CGAL::make_periodic_alpha_complex(cloud, box, alpha, degree + 1, site_traits())));
  CHECK(quotient.statistics().method == method);
  CHECK(barcode_of(CGAL::persistence_diagram(quotient, request)) == wrapped);
  CHECK(barcode_of(CGAL::make_periodic_alpha_barcode(cloud, box, request, site_traits())) == wrapped);
  check_blocks(CGAL::make_alpha_blocks(cloud, box, request, site_traits()), wrapped);
}

template <class Union, class Expected>
std::size_t check_same_union(const Union& found, const Expected& expected, std::size_t size)
{
  const auto is_near = [](double a, double b) { return std::abs(a - b) < 1e-8; };
  CHECK(expected.volume() > 0);
  for(std::size_t v = 0; v < size; ++v) {
    CHECK(is_near(found.volume(v), expected.volume(v)));
    CHECK(is_near(found.area(v) + found.perimeter(v), expected.area(v) + expected.perimeter(v)));
  }
  const auto voids = found.voids();
  const auto others = expected.voids();
  CHECK(voids.size() == others.size());
  for(std::size_t i = 0; i < voids.size(); ++i)
    CHECK(is_near(voids[i].volume, others[i].volume));
  return voids.size();
}

// The union at an alpha is that of heavier balls. On integers, many spheres just touch at quarters.
// Returns the number of voids in open space.
std::size_t check_unions(Random& random, Kind kind, int d, bool is_weighted, double alpha)
{
  Cloud cloud = random_cloud(random, kind, 60, d, is_weighted);
  for(Site& p : cloud)
    p.w += alpha < 0 ? 1 : 0;
  Cloud heavier = cloud;
  for(Site& p : heavier)
    p.w += alpha;
  const Request request = Request().alpha(alpha).number_of_blocks(3);
  // The points that have no weights need the request only once.
  const Request again = is_weighted ? request : Request();
  const auto check = [&](const auto& found, const auto& expected) {
    return check_same_union(found, expected, cloud.size());
  };

  const CGAL::Union_of_balls open(full(heavier));
  check(CGAL::Union_of_balls(CGAL::make_alpha_complex(cloud, request, site_traits()), again), open);
  const std::size_t voids = check(CGAL::Union_of_balls(full(cloud), request), open);
  check(CGAL::Block_union_of_balls(CGAL::make_alpha_blocks(cloud, request, site_traits()), again), open);

  const auto box = CGAL::Lattice_d::box(std::vector<double>(d, 7));
  const CGAL::Periodic_union_of_balls wrapped(CGAL::make_periodic_alpha_complex(heavier, box, site_traits()));
  check(CGAL::Periodic_union_of_balls(CGAL::make_periodic_alpha_complex(cloud, box, request, site_traits()),
                                      again),
        wrapped);
  check(CGAL::Block_union_of_balls(CGAL::make_alpha_blocks(cloud, box, request, site_traits()), again),
        wrapped);
  return voids;
}

// On a grid of tenths, births that differ in their last bit have one square root.
void check_order_of_radii(Random& random)
{
  const Cloud cloud = random_cloud(random, Kind::DECIMAL, 3000, 2, false);
  const Request request = Request().alpha(1).as_radii();
  const Barcode expected =
      selected(barcode_of(CGAL::make_alpha_barcode(cloud, 1, site_traits())), 1, 0, true);
  CHECK(barcode_of(CGAL::make_alpha_barcode(cloud, request, site_traits())) == expected);
  CHECK(barcode_of(CGAL::make_block_barcode(CGAL::make_alpha_blocks(cloud, request, site_traits()),
                                            request)) == expected);
}

// This is large enough for the threads to share the work.
void check_diagram_on_threads(Random& random)
{
  const Complex complex = full(random_cloud(random, Kind::REAL, 4000, 3, false));
  const auto alone = CGAL::persistence_diagram(complex);
  const auto shared =
      with_threads(3, [&] { return CGAL::persistence_diagram<CGAL::Parallel_if_available_tag>(complex); });
  CHECK(barcode_of(shared) == barcode_of(alone));
  for(std::size_t i = 0; i < alone.size(); ++i) {
    const auto& [degree, birth, death, birth_cell, death_cell] = shared[i];
    CHECK(birth_cell == alone[i].birth_cell);
    CHECK(death_cell == alone[i].death_cell);
  }
}

void check_parts(Random& random)
{
  const Cloud cloud = random_cloud(random, Kind::INTEGER, 200, 3, true);
  CGAL::Alpha_block_input input;
  for(auto first = cloud.begin(); first != cloud.end();) {
    const auto last = first + integer(random, 0, (std::min)(30, int(cloud.end() - first)));
    input.append(Cloud(first, last), site_traits());
    first = last;
  }
  CHECK_THROWS(std::invalid_argument, input.append(cloud_of({{0, 0}}), site_traits()));
  CHECK_THROWS(std::invalid_argument, input.append(cloud_of({{9, 9, 9}, {0, 0, inf}}), site_traits()));
  CHECK_THROWS(std::invalid_argument, input.append_with_indices(cloud, std::vector{1, 2}, site_traits()));
  CHECK(input.size() == cloud.size());

  const Complex whole = full(cloud, 0.5);
  const CGAL::Alpha_blocks_d blocks = CGAL::make_alpha_blocks(std::move(input), 0.5, 4);
  const CGAL::Block_census census = CGAL::make_block_census(blocks);
  CHECK(barcode_of(CGAL::make_block_barcode(blocks)) == brute_force_barcode(values_of(whole)));
  CHECK(!census.hidden_points.empty());
  CHECK(Simplex(census.hidden_points.begin(), census.hidden_points.end()) == whole.hidden_points());

  // NOLINTBEGIN(bugprone-use-after-move)
  CHECK(input.size() == 0);
  input.append(cloud, site_traits());
  CHECK(CGAL::make_block_census(CGAL::make_alpha_blocks(input, 0.5)).counts == census.counts);
  // NOLINTEND(bugprone-use-after-move)
}

// The lattice of a honeycomb's centres has three edges and two triangles for each point.
void check_lattice_in_braces()
{
  const std::vector<std::vector<double>> point = {{0, 0}};
  const std::vector<std::uint64_t> expected = {1, 3, 2};
  CHECK(CGAL::make_block_census(CGAL::make_alpha_blocks(point, {{6, 0}, {3, 4}}, 10)).counts == expected);
}

void check_refusals()
{
  CHECK_THROWS(std::invalid_argument, Request().alpha(std::nan("")));
  CHECK_THROWS(std::invalid_argument, Request().min_persistence(std::nan("")));
  CHECK_THROWS(std::invalid_argument, Request().max_degree(-1));
  CHECK_THROWS(std::invalid_argument, Request().max_dimension(-1));

  // A setting that a function cannot follow is an error, and is not ignored.
  const std::vector<std::vector<double>> points = {{0, 0}, {6, 0}, {3, 4}};
  CHECK_THROWS(std::invalid_argument, CGAL::make_full_alpha_complex(points, Request().method(Method::LOCAL)));
  CHECK_THROWS(std::invalid_argument,
               CGAL::persistence_diagram(CGAL::make_alpha_complex(points), Request().alpha(7)));
  CHECK_THROWS(std::invalid_argument,
               CGAL::persistence_diagram(CGAL::make_alpha_complex(points, 1), Request().alpha(7)));
  CHECK_THROWS(std::invalid_argument, CGAL::Union_of_balls(CGAL::make_alpha_complex(points)));
  CHECK_THROWS(std::invalid_argument,
               CGAL::Union_of_balls(CGAL::make_alpha_complex(points, 1), Request().alpha(7)));
  CHECK_THROWS(std::invalid_argument,
               CGAL::Block_union_of_balls(CGAL::make_alpha_blocks(points, 1), Request().alpha(7)));
  CHECK_THROWS(std::invalid_argument, CGAL::Union_of_balls(CGAL::make_alpha_complex(points, -1)));
  CHECK(CGAL::Union_of_balls(CGAL::make_alpha_complex(points), Request().alpha(0)).volume() == 0);
  const CGAL::Union_of_balls thirds(CGAL::make_alpha_complex(points, Rational(1) / 3));
  CHECK(std::abs(thirds.area() - CGAL_PI) < 1e-12);
  CHECK_THROWS(std::invalid_argument, CGAL::make_alpha_barcode(points, Request().max_dimension(0)));
  CHECK_THROWS(std::invalid_argument, CGAL::persistence_diagram(CGAL::make_alpha_complex(points, 10, 1), 1));
  CHECK(CGAL::persistence_diagram(CGAL::make_alpha_complex(points, 10, 1)).size() == 3);
  CHECK(CGAL::persistence_diagram(CGAL::make_alpha_complex(points, 10, 0)).empty());
  CHECK_THROWS(std::invalid_argument,
               CGAL::make_block_barcode(CGAL::make_alpha_blocks(points, 10), Request().alpha(7)));
}

} // namespace

int main()
{
  Random random(3);
  for(const Method method : {Method::FULL, Method::REFINEMENT, Method::LOCAL, Method::FLIPS})
    for(const Kind kind : {Kind::REAL, Kind::INTEGER})
      for(const int d : {2, 2, 3})
        check_settings(random, kind, d, method);
  std::size_t voids = 0;
  for(const int d : {2, 3}) {
    for(const bool is_weighted : {false, true}) {
      for(const double alpha : {0.25, 0.5, 0.75, 1.25})
        voids += check_unions(random, Kind::INTEGER, d, is_weighted, alpha);
      voids += check_unions(random, Kind::REAL, d, is_weighted, 0.01);
    }
    check_unions(random, Kind::INTEGER, d, true, -0.5);
  }
  CHECK(voids > 3);
  check_order_of_radii(random);
  check_diagram_on_threads(random);
  check_parts(random);
  check_lattice_in_braces();
  check_refusals();
  return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later

// What an accessor returns from a temporary outlives it, as it must in a range-for. Freed memory is
// overwritten here, so that a dangling result differs without a sanitizer.

#include "refinement.h"
#include "tilings.h"

#include <CGAL/Flip_heap_d.h>
#include <CGAL/Kinetic/Trajectory_3.h>
#include <CGAL/Order_k_voronoi_d.h>
#include <CGAL/Power_diagram_d.h>
#include <CGAL/make_alpha_shape_boundary.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

using namespace test;

namespace {

// `make` builds the same object at each call, and `get` forwards it to an accessor that returns a range.
template <class Make, class Get>
void check_range(const Make& make, const Get& get)
{
  static_assert(!std::is_reference_v<decltype(get(make()))>);
  const auto kept = make();
  const auto& expected = get(kept);
  auto&& range = get(make());
  // This would take the place of anything that was freed.
  const std::vector<std::vector<double>> litter(64, std::vector<double>(64, -1));
  CHECK(expected.begin() != expected.end());
  CHECK(std::equal(range.begin(), range.end(), expected.begin(), expected.end()));
}

#define CHECK_RANGE(make, call)                                                                              \
  check_range(make,                                                                                          \
              [](auto&& object) -> decltype(auto) { return std::forward<decltype(object)>(object).call; })

} // namespace

int main()
{
#ifdef __GLIBC__
  mallopt(M_PERTURB, 0x55);
#endif
  // A triangle, an edge and a point at alpha 1, with a duplicate and a hidden point.
  const Cloud plane = cloud_of({{0, 0}, {1, 0}, {0, 1}, {5, 0}, {6, 0}, {9, 9}});
  const auto complex = [] {
    return full(cloud_of({{0, 0}, {1, 0}, {0, 1}, {0, 0}, {1, 0}}, {0, 0, 0, 0, -1}));
  };
  CHECK_RANGE(complex, point(1));
  CHECK_RANGE(complex, vertices(6));
  CHECK_RANGE(complex, boundary(6));
  CHECK_RANGE(complex, cofacets(0));
  CHECK_RANGE(complex, duplicates());
  CHECK_RANGE(complex, hidden_points());
  CHECK_RANGE([&] { return CGAL::Alpha_intervals_d(complex()); }, complex().vertices(6));

  const auto shape = [&] { return CGAL::make_alpha_shape_boundary(full(plane), 1); };
  CHECK_RANGE(shape, points());
  CHECK_RANGE(shape, manifold().regular_facets());
  CHECK_RANGE(shape, regular_facets());
  CHECK_RANGE(shape, singular_edges());
  CHECK_RANGE(shape, singular_vertices());
  CHECK_RANGE(shape, polygons());
  CHECK_RANGE(
      [] {
        return CGAL::make_alpha_shape_boundary(full(cloud_of({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}})), 1);
      },
      singular_triangles());

  const auto cells = [&] { return full_cells(plane); };
  const auto superset = [&] { return CGAL::make_well_spaced_superset(plane, 8, site_traits()); };
  CHECK_RANGE(cells, vertices(1));
  CHECK_RANGE([&] { return CGAL::Power_diagram_d(cells()); }, dual().vertices(9));
  CHECK_RANGE(superset, point(1));
  CHECK_RANGE(superset, cell(1));
  CHECK_RANGE([&] { return CGAL::Flip_heap_d(superset()); }, superset().point(1));

  const auto mosaic = [&] { return CGAL::Order_k_mosaic_d(tiling_of(plane, 2), 2); };
  CHECK_RANGE(mosaic, tiling().inside(1));
  CHECK_RANGE([&] { return CGAL::Order_k_voronoi_d(mosaic()); }, vertices(0));
  CHECK_RANGE([&] { return CGAL::Order_k_voronoi_d(mosaic()); }, dual().tiling().on(40));

  const auto path = [] { return CGAL::Kinetic::Trajectory_3(0, {1, 2, 3}); };
  CHECK_RANGE(path, start_position());
  CHECK_RANGE(path, end_position());
  const auto& longer = path().line_to(1, {4, 5, 6}).curve_to(2, {{0, 0, 0}, {7, 8, 9}});
  CHECK(longer.number_of_pieces() == 2);
  CHECK(longer.end_position()[0] == 7);
  static_assert(!std::is_reference_v<decltype(complex().statistics())>);
  static_assert(!std::is_reference_v<decltype(cells().statistics())>);
  return 0;
}

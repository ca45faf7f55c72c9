// SPDX-License-Identifier: GPL-3.0-or-later

// Barcodes of k-fold covers against the nerve of all k-fold intersections, and in the bifiltrations.

#include "tilings.h"

#include <CGAL/Multicover_bifiltration_d.h>
#include <CGAL/make_order_k_shape_boundary.h>
#include <CGAL/persistence_diagram.h>

using namespace test;

namespace {

Barcode cover_barcode(const Cloud& cloud, int k, double alpha = inf)
{
  return barcode_of(CGAL::persistence_diagram(Mosaic(tiling_of(cloud, k, alpha), k)));
}

// For a limit that is no value.
Barcode cut_at(const Barcode& whole, double alpha)
{
  Barcode bars;
  for(const auto& [dimension, birth, death] : whole)
    if(birth < alpha)
      bars.push_back({dimension, birth, death < alpha ? death : inf});
  std::sort(bars.begin(), bars.end());
  return bars;
}

// Balls have a common point once they reach the centre of the smallest sphere that has none of them outside.
Barcode nerve_barcode(const Cloud& cloud, int k, int d)
{
  const std::vector<Exact_site> sites = exact_sites(cloud);
  std::vector<double> enclosing(std::size_t(1) << cloud.size(), inf);
  for(int size = 1; size <= d + 1; ++size)
    for_each_subset(cloud.size(), size, [&](const Simplex& support) {
      const std::optional<Sphere> sphere = orthosphere(sites, support);
      std::size_t inside = 0;
      for(std::size_t i = 0; sphere && i < sites.size(); ++i)
        inside |= std::size_t(power(*sphere, sites[i]) <= 0) << i;
      for(std::size_t part = inside; part != 0; part = (part - 1) & inside)
        enclosing[part] =
            (std::min)(enclosing[part], CGAL::Alpha_complexes::internal::round_to_nearest(sphere->size));
    });
  std::vector<std::size_t> subsets;
  for_each_subset(cloud.size(), k, [&](const Simplex& subset) {
    subsets.push_back(0);
    for(const std::uint32_t i : subset)
      subsets.back() |= std::size_t(1) << i;
  });
  std::map<Simplex, double> nerve;
  for(int size = 1; size <= d + 1; ++size)
    for_each_subset(subsets.size(), size, [&](const Simplex& simplex) {
      std::size_t all = 0;
      for(const std::uint32_t v : simplex)
        all |= subsets[v];
      nerve[simplex] = enclosing[all];
    });
  Barcode bars = brute_force_barcode(nerve);
  bars.erase(std::lower_bound(bars.begin(), bars.end(), Bar{d, -inf, -inf}), bars.end());
  return bars;
}

// The cells of a bifiltration that are present at one order, as a model of FilteredCellComplex.
class Line
{
public:
  Line(const CGAL::Multicover_bifiltration_d& all, int order) : m_all(all)
  {
    for(int k = 0; k <= all.dimension(); ++k)
      for(std::uint32_t c = 0; c < all.number_of_cells(k); ++c)
        if(all.order(k, c) >= order)
          m_cells.emplace_back(all.alpha(k, c), k, c);
    std::sort(m_cells.begin(), m_cells.end());
  }

  std::size_t size() const { return m_cells.size(); }
  double alpha(std::size_t i) const { return std::get<0>(m_cells[i]); }
  int dimension(std::size_t i) const { return std::get<1>(m_cells[i]); }
  std::vector<std::size_t> boundary(std::size_t i) const
  {
    std::vector<std::size_t> facets;
    const int k = dimension(i);
    for(const std::uint32_t c : m_all.boundary(k, std::get<2>(m_cells[i]))) {
      const std::tuple facet(m_all.alpha(k - 1, c), k - 1, c);
      facets.push_back(std::lower_bound(m_cells.begin(), m_cells.end(), facet) - m_cells.begin());
      CHECK(m_cells.at(facets.back()) == facet);
    }
    return facets;
  }

private:
  const CGAL::Multicover_bifiltration_d& m_all;
  std::vector<std::tuple<double, int, std::uint32_t>> m_cells;
};

void check_bifiltrations(const Tiling& tiling)
{
  for(const auto slicing : {CGAL::Rhomboid_slicing::SLICED, CGAL::Rhomboid_slicing::UNSLICED}) {
    const CGAL::Multicover_bifiltration_d all(tiling, slicing);
    for(int k = 1; k <= tiling.depth(); ++k)
      CHECK(barcode_of(CGAL::persistence_diagram(Line(all, k))) ==
            barcode_of(CGAL::persistence_diagram(Mosaic(tiling, k))));
  }
}

void order_k_shapes()
{
  // The order-2 mosaic of a triangle is the triangle of its midpoints; that of a tetrahedron, an octahedron.
  const Mosaic midpoints(tiling_of(cloud_of({{0, 0}, {6, 0}, {3, 4}}), 2), 2);
  CHECK(CGAL::find_solid_alpha(midpoints) == 625. / 64);
  CHECK(CGAL::make_alpha_shape_boundary(midpoints).volume() == 3);
  const auto octahedron = CGAL::make_alpha_shape_boundary(
      Mosaic(tiling_of(cloud_of({{0, 0, 0}, {6, 0, 0}, {0, 2, 0}, {0, 0, 2}}), 2), 2));
  CHECK(octahedron.volume() == 2);
  CHECK(octahedron.regular_facets().size() == 8);
  CHECK(octahedron.points().size() == 6);
}

void known_answers()
{
  const Cloud triangle = cloud_of({{0, 0}, {6, 0}, {3, 4}});
  CHECK(cover_barcode(triangle, 2) == Barcode{{0, 6.25, 625. / 64}, {0, 6.25, inf}, {0, 9, 625. / 64}});
  CHECK(cover_barcode(triangle, 3) == Barcode{{0, 625. / 64, inf}});
  CHECK(cover_barcode(grid({0, 2}, 2), 2) == Barcode{{0, 1, 2}, {0, 1, 2}, {0, 1, 2}, {0, 1, inf}});
  CHECK(cover_barcode(cloud_of({{0, 0}, {4, 0}, {0, 0}}), 2) == Barcode{{0, 0, inf}});
  // The heavy point hides the third, whose ball is a part of the 2-fold cover from the start.
  CHECK(cover_barcode(cloud_of({{-3}, {0}, {0.5}, {3}}, {0, 16, 0, 0}), 2) ==
        Barcode{{0, 0, 1.5625}, {0, 0, 3.0625}, {0, 0, inf}});
  CHECK(cover_barcode(cloud_of({{1, 1}, {1, 1}, {1, 1}}, {-1, 5, 2}), 2) == Barcode{{0, -2, inf}});
}

} // namespace

int main()
{
  known_answers();
  order_k_shapes();
  Random random(18);
  for(int d = 1; d <= 3; ++d)
    for(const Kind kind : all_kinds)
      for(int round = 0; round < 8; ++round) {
        const int n = integer(random, 3, d == 3 ? 6 : 7), wildness = round % 4;
        const Cloud cloud = weighted_cloud(random, kind, n, d, wildness);
        for(int k = 1; k <= n; ++k) {
          const Barcode nerve = nerve_barcode(cloud, k, d);
          const double alpha = real(random, -1, 3);
          CHECK(cover_barcode(cloud, k) == nerve);
          CHECK(cover_barcode(cloud, k, alpha) == cut_at(nerve, alpha));
        }
        check_bifiltrations(tiling_of(weighted_cloud(random, kind, 16, d, wildness), integer(random, 1, 5),
                                      round < 4 ? inf : 2));
      }
  return 0;
}

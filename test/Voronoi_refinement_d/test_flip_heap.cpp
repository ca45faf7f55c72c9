// SPDX-License-Identifier: GPL-3.0-or-later

// The triangulation at random times against CGAL's, and the number of flips against Sheehy's Lemma 4.

#include "complexes.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Flip_heap_d.h>
#include <CGAL/Regular_triangulation_3.h>

#include <set>

using namespace test;

namespace {

using Superset = CGAL::Well_spaced_superset_d;

// At `time`, weights w and -time give the same triangulation as w + time and 0.
Cloud weighted_superset(const Superset& superset, const Cloud& input, double time)
{
  Cloud all;
  for(std::uint32_t v = 0; v < superset.size(); ++v)
    all.push_back({{superset.point(v).begin(), superset.point(v).end()},
                   v < superset.number_of_input_points() ? input[superset.input_index(v)].w : -time});
  return all;
}

// CGAL's 3D class serves in lower dimensions too; the builder `full` is the reference in 4D.
std::set<Simplex> regular_triangulation(const Cloud& cloud)
{
  std::set<Simplex> cells;
  const int d = static_cast<int>(cloud[0].x.size());
  if(d > 3) {
    for(const auto& [simplex, value] : values_of(full(cloud)))
      if(simplex.size() == cloud[0].x.size() + 1)
        cells.insert(simplex);
    return cells;
  }
  using K = CGAL::Epick;
  CGAL::Regular_triangulation_3<K> triangulation;
  std::map<K::Point_3, std::uint32_t> number;
  for(Site p : cloud) {
    p.x.resize(3, 0.);
    const K::Point_3 point(p.x[0], p.x[1], p.x[2]);
    number.emplace(point, static_cast<std::uint32_t>(number.size()));
    triangulation.insert(K::Weighted_point_3(point, p.w));
  }
  for(auto c = triangulation.tds().raw_cells_begin(); c != triangulation.tds().raw_cells_end(); ++c) {
    Simplex cell;
    for(int i = 0; i <= d && !c->has_vertex(triangulation.infinite_vertex()); ++i)
      cell.push_back(number.at(c->vertex(i)->point().point()));
    std::sort(cell.begin(), cell.end());
    if(!cell.empty())
      cells.insert(cell);
  }
  return cells;
}

// Stops the work at its second report.
struct Impatient
{
  bool progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/) { return ++reports < 2; }
  int reports = 0;
};

void check_cells(const CGAL::Flip_heap_d& heap, const Cloud& cloud)
{
  std::set<Simplex> cells;
  for(Simplex cell : heap.cells()) {
    std::sort(cell.begin(), cell.end());
    cells.insert(cell);
  }
  CHECK(cells == regular_triangulation(weighted_superset(heap.superset(), cloud, heap.time())));
}

void check_stops(const Cloud& cloud, double tau, Random& random)
{
  CGAL::Flip_heap_d heap(CGAL::make_well_spaced_superset(cloud, tau, site_traits()));
  for(double step = 1e-3; step < 1e3; step *= 8) {
    const double time = heap.time() + step * real(random);
    heap.advance_to(time);
    CHECK(heap.time() == time);
    check_cells(heap, cloud);
  }
}

void check_statistics(const Cloud& cloud)
{
  CGAL::Flip_heap_d heap(CGAL::make_well_spaced_superset(cloud, 4, site_traits()));
  const auto check_counts = [&](const CGAL::Alpha_build_statistics& statistics) {
    CHECK(statistics.method == CGAL::Alpha_method::FLIPS);
    CHECK(statistics.steiner_points == heap.superset().size() - cloud.size());
    CHECK(statistics.flips == heap.number_of_flips());
  };
  check_counts(heap.alpha_complex(0.5).statistics());
  check_counts(heap.delaunay_cells().statistics());
}

void check_cancelling(const Cloud& cloud)
{
  CGAL::Flip_heap_d heap(CGAL::make_well_spaced_superset(cloud, 4, site_traits()));
  const double start = heap.time();
  CHECK_THROWS(CGAL::Cancelled_exception, heap.advance_to(1e6, CGAL::parameters::visitor(Impatient())));
  const double stop = heap.time();
  CHECK(heap.number_of_flips() > 0);
  CHECK(start < stop);
  CHECK(stop < 1e6);
  heap.advance_to(start / 2 + stop / 2);
  CHECK(heap.time() == stop);
  check_cells(heap, cloud);
  heap.advance_to(1e6);
  check_cells(heap, cloud);
}

// Whether the affine hulls of the Voronoi faces of two simplices meet in one point, which lies in both faces.
// With the input's weights raised by the unknown t, that point is the centre of one empty orthosphere.
bool faces_meet(std::vector<Exact_site> sites, std::size_t inputs, const Simplex& input_part,
                const Simplex& steiner_part)
{
  Simplex cell = input_part;
  cell.insert(cell.end(), steiner_part.begin(), steiner_part.end() - 1);
  std::array<Rational, 2> excess;
  const auto raise = [&](const Rational& t) {
    for(std::size_t i = 0; i < inputs; ++i)
      sites[i].w = t;
    return orthosphere(sites, cell);
  };
  for(int t = 0; t < 2; ++t) {
    const std::optional<Sphere> sphere = raise(t);
    if(!sphere)
      return false;
    excess[t] = power(*sphere, sites[steiner_part.back()]);
  }
  if(excess[0] == excess[1] || excess[0] / (excess[0] - excess[1]) < 0)
    return false;
  const Sphere sphere = *raise(excess[0] / (excess[0] - excess[1]));
  return std::all_of(sites.begin(), sites.end(),
                     [&](const Exact_site& site) { return power(sphere, site) >= 0; });
}

void check_lemma_4(const Cloud& cloud)
{
  CGAL::Flip_heap_d heap(CGAL::make_well_spaced_superset(cloud, 8, site_traits()));
  heap.advance_to(inf);
  const Cloud all = weighted_superset(heap.superset(), cloud, 0);
  const std::vector<Exact_site> sites = exact_sites(all);
  const auto input_simplices =
      values_of(full(Cloud(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(cloud.size()))));
  std::size_t intersections = 0;
  for(const auto& [steiner_part, value] : values_of(full(all)))
    for(const auto& entry : input_simplices)
      if(steiner_part[0] >= cloud.size() && steiner_part.size() + entry.first.size() == cloud[0].x.size() + 2)
        intersections += std::size_t(faces_meet(sites, cloud.size(), entry.first, steiner_part));
  CHECK(heap.number_of_flips() == intersections);
  CHECK(intersections > 0);
}

} // namespace

int main()
{
  Random random(14);
  for(int d = 1; d <= 4; ++d)
    for(const Kind kind : {Kind::REAL, Kind::INTEGER, Kind::DECIMAL, Kind::FLAT})
      for(const bool weighted : {false, true})
        check_stops(random_cloud(random, kind, d <= 3 ? 40 : 10, d, weighted), d <= 3 ? 4 : 10, random);
  check_stops(skew_lines(30), 6, random);
  check_cancelling(random_cloud(random, Kind::REAL, 300, 3, true));
  check_cancelling(grid({0, 1, 2, 3, 4, 5, 6}, 3));
  for(const auto& [n, d] : {std::pair(9, 2), {12, 2}, {5, 3}})
    check_lemma_4(random_cloud(random, Kind::REAL, n, d, false));
  check_statistics(grid({0, 1, 3}, 2));
  return 0;
}

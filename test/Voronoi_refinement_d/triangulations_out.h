// SPDX-License-Identifier: GPL-3.0-or-later

// What the tests of copy_to_triangulation() ask of every kind of triangulation. CGAL's own insertion is the
// reference.

#ifndef TEST_TRIANGULATIONS_OUT_H
#define TEST_TRIANGULATIONS_OUT_H

#include "refinement.h"

#include <CGAL/copy_to_triangulation.h>
#include <CGAL/make_alpha_complex_from_triangulation.h>
#include <CGAL/make_well_spaced.h>

#include <set>

namespace test {

// The top cells by the places of their vertices.
template <class Triangulation>
auto cells_of(const Triangulation& triangulation)
{
  const Complex complex = CGAL::make_alpha_complex_from_triangulation(triangulation);
  std::set<std::set<std::vector<double>>> cells;
  for(const Complex::Simplex_index s : complex.filtration()) {
    std::set<std::vector<double>> cell;
    for(const std::uint32_t v : complex.vertices(s))
      cell.insert(complex.point<std::vector<double>>(v));
    if(complex.dimension(s) == complex.dimension())
      cells.insert(cell);
  }
  return cells;
}

template <class Triangulation>
using Point_of = std::decay_t<decltype(typename Triangulation::Vertex_handle()->point())>;

// `remove(ours, theirs, vertex)` removes a vertex from both, if the class can. Hidden points must then come
// back.
template <class Triangulation, class Remove>
void check_cells_out(const Triangulation& empty, Random& random, int d, bool weighted, const Remove& remove)
{
  using Point = Point_of<Triangulation>;
  for(const Kind kind : {Kind::REAL, Kind::INTEGER, Kind::FLAT})
    for(const int n : {0, 1, 2, 3, 9, 40}) {
      const Cloud cloud = random_cloud(random, kind, n, d, weighted);
      const CGAL::Delaunay_cells_d cells = n % 2 == 0 && d < 4 ? refined_cells(cloud) : full_cells(cloud);
      Triangulation ours = empty, theirs = empty;
      CGAL::copy_to_triangulation(full_cells(grid({0, 1}, d)), ours);
      const auto vertices = CGAL::copy_to_triangulation(cells, ours);
      const std::vector<std::uint32_t> hidden = full(cloud).hidden_points();
      CHECK(ours.is_valid());
      CHECK(vertices.size() == cloud.size());
      for(std::uint32_t v = 0; v < cloud.size(); ++v) {
        theirs.insert(cells.point<Point>(v));
        if(std::count(hidden.begin(), hidden.end(), v) > 0)
          CHECK(vertices[v] == typename Triangulation::Vertex_handle());
        else if(vertices[v] != typename Triangulation::Vertex_handle())
          CHECK(CGAL::Alpha_complex_traits_d<Point>().coordinate(vertices[v]->point(), d - 1) ==
                cloud[v].x[d - 1]);
      }
      CHECK(cells_of(ours) == cells_of(theirs));
      if(n > 3)
        remove(ours, theirs, vertices[cells.vertices(0)[0]]);
      const CGAL::Delaunay_cells_d more = full_cells(random_cloud(random, Kind::INTEGER, 4, d, weighted));
      for(std::uint32_t v = 0; v < 4; ++v) {
        ours.insert(more.point<Point>(v));
        theirs.insert(more.point<Point>(v));
      }
      CHECK(ours.is_valid());
      CHECK(cells_of(ours) == cells_of(theirs));
    }
}

template <class Triangulation>
void check_superset_out(const Triangulation& empty, Random& random, int d)
{
  for(const Kind kind : {Kind::REAL, Kind::INTEGER, Kind::FLAT}) {
    const Cloud cloud = random_cloud(random, kind, 12, d, false);
    const CGAL::Well_spaced_superset_d superset = CGAL::make_well_spaced_superset(cloud, 8, site_traits());
    Triangulation copy = empty, refined = empty;
    const auto vertices = CGAL::copy_to_triangulation(superset, copy);
    CHECK(copy.is_valid());
    CHECK(copy.number_of_vertices() == superset.size());
    CHECK(cells_of(copy).size() == superset.number_of_cells());
    CHECK(vertices.back()->point() == superset.point<Point_of<Triangulation>>(superset.size() - 1));

    const auto old = CGAL::copy_to_triangulation(full_cells(cloud), refined);
    const auto added = CGAL::make_well_spaced(refined, 8);
    CHECK(refined.is_valid());
    CHECK(!added.empty());
    CHECK(refined.number_of_vertices() == superset.number_of_input_points() + added.size());
    CHECK(old[0]->point() == full_cells(cloud).point<Point_of<Triangulation>>(0));
    CHECK(std::count(added.begin(), added.end(), old[0]) == 0);
    // No circumradius at an old vertex is large beside its nearest neighbour.
    const Complex complex = CGAL::make_alpha_complex_from_triangulation(refined);
    for(std::uint32_t v = 0; v < complex.number_of_points(); ++v)
      if(complex.point<std::vector<double>>(v) == cloud[0].x) {
        const auto star = complex.cofaces(complex.find({v}).value());
        CHECK(complex.alpha(star.back()) <= 64 * complex.alpha(star.front()));
      }
  }
}

template <class Regular>
void check_heap_out(const Regular& empty, Random& random, int d)
{
  for(const Kind kind : {Kind::REAL, Kind::INTEGER, Kind::FLAT})
    for(const bool weighted : {false, true}) {
      const Cloud cloud = random_cloud(random, kind, 12, d, weighted);
      CGAL::Flip_heap_d heap(CGAL::make_well_spaced_superset(cloud, 8, site_traits()));
      for(const double time : {0., 0.5, 3., inf}) {
        heap.advance_to(time);
        Regular copy = empty, theirs = empty;
        const auto vertices = CGAL::copy_to_triangulation(heap, copy);
        CHECK(copy.is_valid());
        CHECK(vertices.size() == heap.superset().size());
        for(auto v = copy.finite_vertices_begin(); v != copy.finite_vertices_end(); ++v)
          theirs.insert(v->point());
        const std::size_t cells = time < inf ? heap.cells().size() : full_cells(cloud).size();
        CHECK(cells_of(copy) == cells_of(theirs));
        CHECK(cells_of(copy).size() == cells);
      }
    }
}

// For the classes in 2D and 3D.
inline const auto remove_from_both = [](auto& ours, auto& theirs, auto vertex) {
  auto same = theirs.finite_vertices_begin();
  while(same->point() != vertex->point())
    ++same;
  theirs.remove(same);
  ours.remove(vertex);
  CHECK(ours.is_valid());
  CHECK(ours.number_of_vertices() == theirs.number_of_vertices());
};

} // namespace test

#endif // TEST_TRIANGULATIONS_OUT_H

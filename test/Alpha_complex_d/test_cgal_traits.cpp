// SPDX-License-Identifier: GPL-3.0-or-later

// Triangulations that see their points through a projection, and those that are not Delaunay.

#include "triangulation_checks.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Projection_traits_3.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/Projection_traits_yz_3.h>
#include <CGAL/Regular_triangulation_2.h>
#include <CGAL/Triangulation_3.h>
#include <CGAL/persistence_diagram.h>

using namespace test;

namespace {

using K = CGAL::Epick;

// However a triangulation breaks ties, its complex has its triangles, and the barcode of its vertices.
template <class Triangulation>
Complex checked_complex_with_own_ties(const Triangulation& triangulation)
{
  Complex complex = CGAL::make_alpha_complex_from_triangulation(triangulation);
  const auto index = vertex_numbers(triangulation);
  CHECK(complex.is_valid());
  CHECK(complex.number_of_points() == index.size());
  CHECK(complex.number_of_simplices(2) == triangulation.number_of_faces());
  for(auto f = triangulation.finite_faces_begin(); f != triangulation.finite_faces_end(); ++f)
    CHECK(complex.find(Simplex{index.at(f->vertex(0)), index.at(f->vertex(1)), index.at(f->vertex(2))}));
  CHECK(barcode_of(CGAL::persistence_diagram(complex)) ==
        barcode_of(CGAL::persistence_diagram(full(points_of(complex)))));
  return complex;
}

template <class Triangulation, class Points>
void check_projection(Triangulation triangulation, const Points& points, int x, int y,
                      bool has_own_ties = false)
{
  for(const auto& p : points)
    triangulation.insert(p);
  const Complex complex =
      has_own_ties ? checked_complex_with_own_ties(triangulation) : checked_complex_of(triangulation);
  std::uint32_t row = 0;
  for(auto v = triangulation.finite_vertices_begin(); v != triangulation.finite_vertices_end(); ++v, ++row) {
    CHECK(complex.ambient_dimension() == 2);
    CHECK(complex.point(row)[0] == v->point()[x]);
    CHECK(complex.point(row)[1] == v->point()[y]);
  }
}

void projections(Random& random)
{
  using General = CGAL::Delaunay_triangulation_2<CGAL::Projection_traits_3<K>>;
  for(const Kind kind : {Kind::REAL, Kind::INTEGER})
    for(const int n : {0, 1, 2, 150}) {
      std::vector<K::Point_3> points;
      std::vector<K::Weighted_point_3> weighted;
      for(const Site& p : random_cloud(random, kind, n, 3, true))
        weighted.emplace_back(points.emplace_back(p.x[0], p.x[1], p.x[2]), p.w);
      check_projection(CGAL::Delaunay_triangulation_2<CGAL::Projection_traits_xy_3<K>>(), points, 0, 1);
      // CGAL 5.5 breaks ties by the projected coordinates, as we do, and CGAL 6.1 by all three.
      const bool has_own_ties = kind == Kind::INTEGER && CGAL_VERSION_NR >= CGAL_VERSION_NUMBER(5, 6, 0);
      check_projection(CGAL::Delaunay_triangulation_2<CGAL::Projection_traits_yz_3<K>>(), points, 1, 2,
                       has_own_ties);
      check_projection(CGAL::Regular_triangulation_2<CGAL::Projection_traits_xz_3<K>>(), weighted, 0, 2,
                       has_own_ties);
      if(kind == Kind::REAL)
        check_projection(General(General::Geom_traits({0, -2, 0})), points, 0, 2);
    }

  General slanted(General::Geom_traits({1, 1, 1}));
  for(const K::Point_3& p : {K::Point_3(9, 0, 0), {0, 9, 0}, {0, 0, 9}, {2, 3, 4}})
    slanted.insert(p);
  CHECK(checked_complex_of(slanted).number_of_simplices(2) == 3);
  slanted.insert({5, 1, 1});
  // The new point moves by 2/3 on each axis.
  const Complex projected = CGAL::make_alpha_complex_from_triangulation(slanted);
  CHECK(projected.number_of_simplices(2) == 5);
  CHECK(projected.dimension() == 2);
  CHECK(projected.is_valid());
  CHECK(projected.point<std::vector<Rational>>(4) == std::vector<Rational>{{17, 3}, {5, 3}, {5, 3}});
}

void other_triangulations(Random& random)
{
  CGAL::Constrained_Delaunay_triangulation_2<K> constrained;
  for(const K::Point_2& p : {K::Point_2(-3, 0), {3, 0}, {0, 1}, {0, -1}})
    constrained.insert(p);
  CHECK(checked_complex_of(constrained).number_of_simplices(1) == 5);
  constrained.insert_constraint(K::Point_2(-3, 0), K::Point_2(3, 0));
  CHECK_THROWS(std::invalid_argument, CGAL::make_alpha_complex_from_triangulation(constrained));

  // Either diagonal of a square is a Delaunay edge.
  const std::array<K::Point_2, 4> square = {{{0, 0}, {2, 0}, {2, 2}, {0, 2}}};
  for(const int corner : {0, 1}) {
    constrained.clear();
    constrained.insert(square.begin(), square.end());
    constrained.insert_constraint(square[corner], square[corner + 2]);
    CHECK(checked_complex_with_own_ties(constrained).number_of_simplices(1) == 5);
  }

  // A vertex is moved so that the hull has a dent, and then so that a triangle turns over.
  for(const K::Point_2& place : {K::Point_2(5, 1), {5, 3}}) {
    CGAL::Delaunay_triangulation_2<K> dented;
    const auto moved = dented.insert({5, -1});
    for(const K::Point_2& p : {K::Point_2(0, 0), {10, 0}, {5, 2}})
      dented.insert(p);
    moved->set_point(place);
    CHECK_THROWS(std::invalid_argument, CGAL::make_alpha_complex_from_triangulation(dented));
  }

  CGAL::Triangulation_3<K> plain;
  for(const Site& p : random_cloud(random, Kind::REAL, 50, 3, false))
    plain.insert({p.x[0], p.x[1], p.x[2]});
  CHECK_THROWS(std::invalid_argument, CGAL::make_alpha_complex_from_triangulation(plain));
}

} // namespace

int main()
{
  Random random(33);
  projections(random);
  other_triangulations(random);
  return 0;
}

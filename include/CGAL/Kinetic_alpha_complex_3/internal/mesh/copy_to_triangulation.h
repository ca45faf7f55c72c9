// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_COPY_TO_TRIANGULATION_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_COPY_TO_TRIANGULATION_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/certificates/Moving_points.h>

#include <map>
#include <vector>

namespace CGAL::Kinetic::internal {

// Fills a CGAL triangulation with the points at `time`, and returns its vertices by point number. The cells
// just after a time may be flat at that time, and rounding may turn them over. So the points are inserted
// anew, which gives the same cells wherever those are valid and unique.
template <class Triangulation>
std::map<Index, typename Triangulation::Vertex_handle>
copy_to_triangulation(const Moving_points& points, const std::vector<Index>& numbers, double time,
                      Triangulation& triangulation)
{
  using Point = typename Triangulation::Point;
  constexpr bool takes_weights =
      Alpha_complexes::internal::has<Alpha_complexes::internal::Weight_type, Point>;
  const auto key = [](const Point& p) {
    if constexpr(takes_weights)
      return std::array{p.x(), p.y(), p.z(), p.weight()};
    else
      return std::array{p.x(), p.y(), p.z()};
  };
  std::map<decltype(key(std::declval<Point>())), Index> number_at;
  std::vector<Point> sites;
  for(const Index number : numbers) {
    const std::array<Gmpq, 4> exact = points.piece(points.slot(number))->at(time);
    if(!takes_weights && !CGAL::is_zero(exact[3]))
      throw std::invalid_argument("the points have weights, and the triangulation takes none");
    const auto site = make_site<Point>(exact);
    if(number_at.emplace(key(site), number).second)
      sites.push_back(site);
  }
  triangulation.clear();
  triangulation.insert(sites.begin(), sites.end());
  std::map<Index, typename Triangulation::Vertex_handle> vertices;
  for(const typename Triangulation::Vertex_handle v : triangulation.finite_vertex_handles())
    vertices[number_at.at(key(v->point()))] = v;
  return vertices;
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_COPY_TO_TRIANGULATION_H

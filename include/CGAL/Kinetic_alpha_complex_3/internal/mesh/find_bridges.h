// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_FIND_BRIDGES_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_FIND_BRIDGES_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/support/Union_find.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/certificates/Kinetic_predicates.h>

#include <map>
#include <set>
#include <vector>

namespace CGAL::Kinetic::internal {

// Groups the triangles that come or go by the circle that they lie on now, and cones each group from one of
// its vertices. All simplices on such a circle are in the nerve of the balls at this moment.
template <class Simulator>
std::vector<Simplex> find_bridges(const Change& change, const Moving_points& points, Simulator& simulator)
{
  const Kinetic_predicates<Simulator> predicates(points, simulator);
  std::vector<Simplex> triangles;
  for(const std::vector<Simplex>* list : {&change.removed, &change.added})
    std::copy_if(list->begin(), list->end(), std::back_inserter(triangles), [&](const Simplex& s) {
      return s.size() == 3 &&
             std::all_of(s.begin(), s.end(), [&](Index v) { return points.piece(v) != nullptr; });
    });

  Alpha_complexes::internal::Union_find circles(triangles.size());
  std::map<std::pair<Index, Index>, std::vector<Index>> at_edge;
  for(Index t = 0; t < triangles.size(); ++t)
    for(int i = 0; i < 3; ++i) {
      std::vector<Index>& others = at_edge[std::minmax(triangles[t][(i + 1) % 3], triangles[t][(i + 2) % 3])];
      for(const Index other : others) {
        Simplex four = triangles[other];
        four.push_back(triangles[t][i]);
        const auto vanishes = [&](Geometric_certificate::Kind kind) {
          return simulator.sign_after_now(predicates.certificate(kind, four)).is_zero_now;
        };
        if(vanishes(Geometric_certificate::ORIENTATION) && vanishes(Geometric_certificate::TRIANGLE_GABRIEL))
          circles.attach(circles.find(t), circles.find(other));
      }
      others.push_back(t);
    }

  std::set<Simplex> bridges;
  for(Index t = 0; t < triangles.size(); ++t) {
    Simplex cone = triangles[t];
    const Index apex = triangles[circles.find(t)][0];
    if(std::find(cone.begin(), cone.end(), apex) != cone.end())
      continue;
    cone.insert(std::upper_bound(cone.begin(), cone.end(), apex), apex);
    bridges.insert(cone);
  }
  return {bridges.begin(), bridges.end()};
}

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_FIND_BRIDGES_H

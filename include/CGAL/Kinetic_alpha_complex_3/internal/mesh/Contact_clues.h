// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_CONTACT_CLUES_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_CONTACT_CLUES_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic/Change.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/rings/common.h>

#include <array>
#include <vector>

namespace CGAL::Kinetic::internal {

// What the radius certificates record at one event time (a *moment*), so that `Contact_finder` can later find
// the points at which several balls just touch. Vertices are slots of Moving_points.
struct Contact_clues
{
  void clear()
  {
    zero_faces.clear();
    dead_edges.clear();
    has_ties = false;
  }

  double alpha;
  std::vector<Simplex> zero_faces; // their radius certificates vanish now, and they are or were long
  std::vector<std::array<Index, 2>> dead_edges; // of the mesh
  bool has_ties; // whether a radius certificate vanishes, other than by being the moment's only failure
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_CONTACT_CLUES_H

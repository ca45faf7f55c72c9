// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_REGION_REPAIR_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_REGION_REPAIR_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/points/sort_spatially.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Incremental_triangulation.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/certificates/Moving_points.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Kinetic_mesh.h>

#include <map>
#include <vector>

namespace CGAL::Kinetic::internal {

// Triangulates a region anew with the signs just after the current time. This is what simultaneous events,
// stuck flips and removals come down to. The region's vertices are triangulated on their own; where that does
// not fit the cells round the region, the region grows.
template <class Predicates>
class Region_repair
{
  using Cell_handle = Kinetic_mesh::Cell_handle;
  using Scratch = Alpha_complexes::internal::Incremental_triangulation<3, Predicates>;

public:
  // `cells` may have repeats. `inserted` are new points that lie in them.
  Region_repair(Kinetic_mesh& mesh, const Moving_points& points, const Predicates& predicates,
                const std::vector<Cell_handle>& cells, const std::vector<Index>& inserted)
      : m_mesh(mesh), m_points(points), m_scratch(predicates), m_mark(mesh.new_mark())
  {
    const Index n = points.size();
    m_scratch.reset(Cell_vertices{n, n + 1, n + 2, n + 3}.data());
    std::vector<Cell_handle> wanted = cells;
    std::vector<Index> more = inserted;
    do {
      for(const Cell_handle c : wanted)
        if(!mesh.is_outside(c) && std::exchange(c->mark, m_mark) != m_mark) {
          region.push_back(c);
          more.insert(more.end(), c->numbers.begin(), c->numbers.end());
        }
      add_vertices(std::exchange(more, {}));
      wanted = find_misfits();
    } while(!wanted.empty());
  }

  std::vector<Cell_handle> region;
  std::vector<Cell_vertices> replacement;

private:
  void add_vertices(std::vector<Index> more)
  {
    std::sort(more.begin(), more.end());
    more.erase(std::unique(more.begin(), more.end()), more.end());
    more.erase(std::remove_if(more.begin(), more.end(),
                              [&](Index v) {
                                return v >= m_points.size() || m_points.piece(v) == nullptr ||
                                       std::binary_search(m_vertices.begin(), m_vertices.end(), v);
                              }),
               more.end());
    m_vertices.insert(m_vertices.end(), more.begin(), more.end());
    std::sort(m_vertices.begin(), m_vertices.end());
    m_scratch.predicates().check_distinct(m_vertices);

    Alpha_complexes::internal::Point_table places(3);
    std::vector<Index> order(more.size());
    std::iota(order.begin(), order.end(), Index(0));
    for(const Index v : more)
      places.push_back(m_points.piece(v)->control_points[0].data());
    Alpha_complexes::internal::sort_spatially(places, {0, 1, 2}, order);
    for(const Index i : order)
      m_scratch.insert(more[i]);
  }

  // Whether two cells with a common facet lie on the same side of it.
  static bool is_same_side(Cell_vertices a, int i, const Index* b, int l)
  {
    a[i] = b[l];
    bool is_even = true;
    for(int k = 0; k < 4; ++k)
      if(a[k] != b[k]) {
        std::swap(a[k], *std::find(a.begin(), a.end(), b[k]));
        is_even = !is_even;
      }
    return is_even;
  }

  // Returns the cells that the region must take in. If there are none, `replacement` is complete.
  std::vector<Cell_handle> find_misfits()
  {
    struct Wall
    {
      Cell_handle cell;
      int opposite;
      Index seed;
    };
    std::map<Facet_key, Wall> walls;
    for(const Cell_handle c : region)
      for(int i = 0; i < 4; ++i)
        if(c->neighbor(i)->mark != m_mark)
          walls.emplace(facet_key(c->numbers.data(), i), Wall{c, i, no_index});

    const auto& scratch = m_scratch.mesh();
    for(Index s = 0; s < scratch.number_of_slots(); ++s)
      for(int l = 0; l < 4 && scratch.is_finite_cell(s); ++l) {
        const auto entry = walls.find(facet_key(scratch.vertices(s), l));
        if(entry == walls.end() ||
           !is_same_side(entry->second.cell->numbers, entry->second.opposite, scratch.vertices(s), l))
          continue;
        Wall& wall = entry->second;
        const Index beyond = m_mesh.opposite_vertex(wall.cell, wall.opposite);
        if(m_mesh.is_outside(wall.cell->neighbor(wall.opposite)) ||
           !m_scratch.predicates().is_in_conflict(scratch.vertices(s), beyond))
          wall.seed = s;
      }
    std::vector<Cell_handle> misfits;
    std::vector<Index> stack;
    for(const auto& [key, wall] : walls) {
      if(wall.seed == no_index)
        misfits.push_back(wall.cell->neighbor(wall.opposite));
      stack.push_back(wall.seed);
    }

    std::vector<bool> is_taken(scratch.number_of_slots(), false);
    while(misfits.empty() && !stack.empty()) {
      const Index s = stack.back();
      stack.pop_back();
      if(is_taken[s])
        continue;
      is_taken[s] = true;
      std::copy_n(scratch.vertices(s), 4, replacement.emplace_back().begin());
      for(int l = 0; l < 4; ++l)
        if(walls.count(facet_key(scratch.vertices(s), l)) == 0)
          stack.push_back(scratch.neighbors(s)[l]);
    }
    return misfits;
  }

  Kinetic_mesh& m_mesh;
  const Moving_points& m_points;
  Scratch m_scratch;
  std::uint64_t m_mark;
  std::vector<Index> m_vertices; // of the scratch triangulation, ascending
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_REGION_REPAIR_H

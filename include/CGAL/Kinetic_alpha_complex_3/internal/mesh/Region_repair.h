// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_REGION_REPAIR_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_REGION_REPAIR_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Alpha_complex_d/internal/points/sort_spatially.h>
#include <CGAL/Alpha_complex_d/internal/support/Index_table.h>
#include <CGAL/Alpha_complex_d/internal/support/vertex_lists.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Incremental_triangulation.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Kinetic_mesh.h>

#include <algorithm>
#include <vector>

namespace CGAL::Kinetic::internal {

// Sorts points along a space-filling curve, for fast insertion.
inline void sort_along_curve(const Moving_points& points, std::vector<Index>& vertices)
{
  if(vertices.size() < 32)
    return;
  Alpha_complexes::internal::Point_table places(3);
  std::vector<Index> order(vertices.size());
  std::iota(order.begin(), order.end(), Index(0));
  for(const Index v : vertices)
    places.push_back(points.piece(v)->control_points[0].data());
  Alpha_complexes::internal::sort_spatially(places, {0, 1, 2}, order);
  for(Index& i : order)
    i = vertices[i];
  vertices = std::move(order);
}

// Triangulates a region anew with the signs just after the present time. This is what simultaneous events,
// meetings and removals come down to. The region's vertices are triangulated on their own; where that does
// not fit the cells round the region, the region grows. Those cells must be positively oriented.
template <class Predicates>
class Region_repair
{
public:
  Region_repair(Kinetic_mesh& mesh, const Predicates& predicates)
      : m_mesh(mesh), m_predicates(predicates), m_scratch(Scratch_predicates{this})
  {}

  Region_repair(const Region_repair&) = delete;
  Region_repair& operator=(const Region_repair&) = delete;

  // Retriangulates the region of `cells`, which may have repeats. `inserted` are new points that lie in them,
  // and `removed` is a vertex to drop.
  void run(std::vector<Index> cells, const std::vector<Index>& inserted, Index removed)
  {
    m_vertices = {first_far_vertex, first_far_vertex + 1, first_far_vertex + 2, first_far_vertex + 3};
    m_scratch.reset(Cell_vertices{0, 1, 2, 3}.data());
    m_is_listed.resize(m_predicates.points().number_of_slots(), false);
    m_region.clear();
    std::vector<Index> more = inserted;
    for(; !cells.empty(); cells = find_misfits()) {
      for(const Index c : cells) {
        if(m_mesh.state<3>(c).is_marked)
          continue;
        m_mesh.state<3>(c).is_marked = true;
        m_region.push_back(c);
        for(const Index v : m_mesh.cell(c).vertices)
          if(!is_far(v) && v != removed && !m_is_listed[v])
            m_is_listed[more.emplace_back(v)] = true;
      }
      sort_along_curve(m_predicates.points(), more);
      for(const Index v : more) {
        m_vertices.push_back(v);
        m_scratch.insert(static_cast<Index>(m_vertices.size() - 1));
      }
      more.clear();
    }
    for(std::size_t i = 4; i < m_vertices.size(); ++i)
      m_is_listed[m_vertices[i]] = false;
    m_mesh.replace(m_region, m_replacement, [&] { m_predicates.beat(); });
  }

private:
  // The predicates for the scratch triangulation, which numbers its few vertices from 0.
  struct Scratch_predicates
  {
    static constexpr int dimension() { return 3; }
    Sign orientation(const Index* cell) const { return self->m_predicates.orientation(self->in_slots(cell)); }
    Sign orientation_with(const Index* cell, int i, Index q) const
    {
      Cell_vertices changed = {cell[0], cell[1], cell[2], cell[3]};
      changed[i] = q;
      return orientation(changed.data());
    }
    bool is_in_conflict(const Index* cell, Index q) const
    {
      return self->m_predicates.is_in_conflict(self->in_slots(cell), self->m_vertices[q]);
    }

    const Region_repair* self;
  };

  // A triangle on the boundary of the region.
  struct Wall
  {
    Facet_key key;
    Side side;  // in the region
    Index seed; // the scratch cell that can take its place
  };

  Cell_vertices in_slots(const Index* cell) const
  {
    return {m_vertices[cell[0]], m_vertices[cell[1]], m_vertices[cell[2]], m_vertices[cell[3]]};
  }

  static std::uint64_t hash_of(const Facet_key& key)
  {
    const std::uint64_t hash = Alpha_complexes::internal::hash_of_few(key.data(), 3);
    return hash ^ hash >> 40U;
  }

  Wall* wall_at(const Cell_vertices& cell, unsigned opposite)
  {
    const Facet_key key = facet_key(cell.data(), opposite);
    const Index found = m_wall_numbers.find(hash_of(key), [&](Index w) { return m_walls[w].key == key; });
    return found == no_index ? nullptr : &m_walls[found];
  }

  // Whether a cell with this wall lies on the region's side of it, and leaves it locally regular.
  bool fits(const Wall& wall, Cell_vertices cell, unsigned opposite) const
  {
    Cell_vertices old = m_mesh.cell(wall.side / 4).vertices, sorted = cell;
    old[wall.side % 4] = cell[opposite];
    const Side outer = m_mesh.across(wall.side);
    return sort_vertices(old) == sort_vertices(sorted) &&
           (outer == no_index || !m_predicates.is_in_conflict(cell, m_mesh.apex(outer)));
  }

  // Returns the cells that the region must take in. If there are none, the replacement is complete.
  std::vector<Index> find_misfits()
  {
    m_walls.clear();
    for(const Index c : m_region)
      for(unsigned i = 0; i < 4; ++i)
        if(const Side outer = m_mesh.across(4 * c + i);
           outer == no_index || !m_mesh.state<3>(outer / 4).is_marked)
          m_walls.push_back({facet_key(m_mesh.cell(c).vertices.data(), i), 4 * c + i, no_index});
    m_wall_numbers.reset(m_walls.size());
    for(Index w = 0; w < m_walls.size(); ++w)
      m_wall_numbers.find_or_add(hash_of(m_walls[w].key), w, [](Index /*other*/) { return false; });

    const auto& scratch = m_scratch.mesh();
    for(Index s = 0; s < scratch.number_of_slots(); ++s) {
      if(!scratch.is_finite_cell(s))
        continue;
      const Cell_vertices cell = in_slots(scratch.vertices(s));
      for(unsigned l = 0; l < 4; ++l)
        if(Wall* const wall = wall_at(cell, l); wall != nullptr && fits(*wall, cell, l))
          wall->seed = s;
    }
    std::vector<Index> misfits;
    const bool do_all_fit =
        std::all_of(m_walls.begin(), m_walls.end(), [](const Wall& wall) { return wall.seed != no_index; });
    if(do_all_fit && fill_walls())
      return misfits;
    for(const Wall& wall : m_walls)
      if(m_mesh.across(wall.side) != no_index && (do_all_fit || wall.seed == no_index))
        misfits.push_back(m_mesh.across(wall.side) / 4);
    CGAL_assertion(!misfits.empty());
    return misfits;
  }

  // Collects the scratch cells inside the walls. It fails if the cells outside overlap, as they may where
  // points have passed through each other.
  bool fill_walls()
  {
    const auto& scratch = m_scratch.mesh();
    m_replacement.clear();
    std::vector<bool> is_taken(scratch.number_of_slots(), false);
    std::vector<Index> stack;
    for(const Wall& wall : m_walls)
      stack.push_back(wall.seed);
    while(!stack.empty()) {
      const Index s = stack.back();
      stack.pop_back();
      if(is_taken[s])
        continue;
      if(!scratch.is_finite_cell(s))
        return false;
      is_taken[s] = true;
      m_predicates.beat();
      const Cell_vertices& cell = m_replacement.emplace_back(in_slots(scratch.vertices(s)));
      for(unsigned l = 0; l < 4; ++l) {
        const Wall* const wall = wall_at(cell, l);
        if(wall == nullptr)
          stack.push_back(scratch.neighbors(s)[l]);
        else if(wall->seed != s)
          return false;
      }
    }
    return true;
  }

  Kinetic_mesh& m_mesh;
  const Predicates& m_predicates;
  Alpha_complexes::internal::Incremental_triangulation<3, Scratch_predicates> m_scratch;
  std::vector<Index> m_vertices; // the slots of the scratch triangulation's
  std::vector<bool> m_is_listed;
  std::vector<Index> m_region;
  std::vector<Wall> m_walls;
  Alpha_complexes::internal::Index_table m_wall_numbers; // by their keys
  std::vector<Cell_vertices> m_replacement;
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_REGION_REPAIR_H

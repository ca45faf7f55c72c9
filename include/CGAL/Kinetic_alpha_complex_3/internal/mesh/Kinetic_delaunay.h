// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_KINETIC_DELAUNAY_H
#define CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_KINETIC_DELAUNAY_H

#include <CGAL/license/Kinetic_alpha_complex_3.h>

#include <CGAL/Kinetic_alpha_complex_3/internal/certificates/Kinetic_predicates.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Face_lattice.h>
#include <CGAL/Kinetic_alpha_complex_3/internal/mesh/Region_repair.h>

#include <optional>
#include <vector>

namespace CGAL::Kinetic::internal {

struct Kinetic_event
{
  enum Kind : std::uint8_t { FLIP, RADIUS, TURN };

  Kind kind;
  Index number; // of a flip event's slot, or of a simplex
};

// The Delaunay triangulation just after the current time, with a flip certificate on every facet.
template <class Simulator>
class Kinetic_delaunay
{
  using Cell_handle = Kinetic_mesh::Cell_handle;
  using Predicates = Kinetic_predicates<Simulator>;

public:
  Kinetic_delaunay(const Moving_points& points, Simulator& simulator, Face_lattice& lattice)
      : m_points(points), m_simulator(simulator), m_lattice(lattice), m_predicates(points, simulator),
        m_mesh(points.size())
  {}

  void on_flip_event(Index slot)
  {
    // Events come from all over the mesh, so what this one will touch is fetched while predicates run.
    const auto [c, i] = m_failed.emplace_back(m_events[slot].facet);
    for(const Cell_handle cell : {c, c->neighbor(i)}) {
      m_lattice.prefetch(cell->simplex);
      for(int l = 0; l < 4; ++l) {
        Alpha_complexes::internal::prefetch(&*cell->neighbor(l));
        Alpha_complexes::internal::prefetch(&cell->neighbor(l)->mark);
      }
    }
    forget(slot);
  }

  // Repairs the triangulation after the flip events of this moment and a turn, which has been applied to the
  // points. Returns whether certificates failed, and whether that took more than one flip.
  std::pair<bool, bool> update(const Moving_points::Turn* turn)
  {
    std::vector<Cell_handle> broken;
    if(turn != nullptr) {
      broken = m_mesh.cells_at(turn->removed);
      recertify(m_mesh.cells_at(turn->bent));
    }
    const bool has_failed = !m_failed.empty();
    if(broken.empty() && has_failed)
      try_flip();
    const bool is_degenerate = !m_failed.empty();
    for(const auto& [c, i] : m_failed)
      broken.insert(broken.end(), {c, c->neighbor(i)});
    m_failed.clear();

    // As many new points as there are old ones are cheaper all at once.
    const bool is_fresh = turn != nullptr && turn->inserted.size() + 5 >= m_mesh.tds().number_of_vertices() &&
                          !turn->inserted.empty();
    if(is_fresh)
      repair(m_mesh.inner_cells(), turn->inserted);
    else if(!broken.empty())
      repair(broken, {});
    for(std::size_t i = 0; turn != nullptr && !is_fresh && i < turn->inserted.size(); ++i)
      insert(turn->inserted[i]);
    CGAL_postcondition(m_failed.empty());
    return {has_failed, is_degenerate};
  }

  bool audit() const
  {
    for(const Cell_handle c : m_mesh.inner_cells()) {
      if(m_predicates.orientation(c->numbers.data()) != POSITIVE)
        return false;
      for(int i = 0; i < 4; ++i)
        if(!m_mesh.is_outside(c->neighbor(i)) &&
           m_predicates.is_in_conflict(c->numbers.data(), m_mesh.opposite_vertex(c, i)))
          return false;
    }
    for(Index v = 0; v < m_points.size(); ++v)
      if(m_mesh.has_vertex(v) != (m_points.piece(v) != nullptr))
        return false;
    return m_mesh.tds().is_valid();
  }

private:
  using Facet = std::pair<Cell_handle, int>;

  struct Flip_event
  {
    Facet facet;
    typename Simulator::Event_key key;
  };

  bool is_present(Index v) const { return m_predicates.is_far(v) || m_points.piece(v) != nullptr; }

  void forget(Index slot)
  {
    const auto [c, i] = m_events[slot].facet;
    c->events[i] = c->neighbor(i)->events[c->neighbor(i)->index(c)] = no_index;
    m_free_slots.push_back(slot);
  }

  void cancel(Cell_handle c, int i)
  {
    if(c->events[i] == no_index)
      return;
    m_simulator.cancel(m_events[c->events[i]].key);
    forget(c->events[i]);
  }

  // Gives a certificate to each facet of the cells, which have the newest mark and no events.
  void certify(const std::vector<Cell_handle>& cells)
  {
    if(cells.empty())
      return;
    const std::uint64_t done = m_mesh.new_mark();
    for(const Cell_handle c : cells) {
      c->mark = done;
      if(!std::all_of(c->numbers.begin(), c->numbers.end(), [&](Index v) { return is_present(v); }))
        continue;
      for(int i = 0; i < 4; ++i) {
        const Index q = m_mesh.opposite_vertex(c, i);
        if(c->neighbor(i)->mark == done || q == m_points.size() + 4 || !is_present(q))
          continue;
        auto forecast = m_predicates.forecast_side(c->numbers.data(), q);
        if(forecast.sign != POSITIVE)
          m_failed.emplace_back(c, i);
        else if(forecast.failure_time)
          schedule(c, i, std::move(*forecast.failure_time));
      }
    }
  }

  void schedule(Cell_handle c, int i, typename Simulator::Time time)
  {
    if(m_free_slots.empty()) {
      m_free_slots.push_back(static_cast<Index>(m_events.size()));
      m_events.emplace_back();
    }
    const Index slot = c->events[i] = c->neighbor(i)->events[c->neighbor(i)->index(c)] = m_free_slots.back();
    m_free_slots.pop_back();
    m_events[slot] = {{c, i}, m_simulator.schedule(std::move(time), {Kinetic_event::FLIP, slot})};
  }

  // The certificates of cells with a bent vertex have just run out, so they have no events.
  void recertify(const std::vector<Cell_handle>& cells)
  {
    std::vector<Index> vertices;
    m_is_listed.resize(std::size_t(m_points.size()) + 4, false);
    for(const Cell_handle c : cells)
      for(const Index v : c->numbers)
        if(!m_is_listed[v] && is_present(v)) {
          m_is_listed[v] = true;
          vertices.push_back(v);
        }
    for(const Index v : vertices)
      m_is_listed[v] = false;
    m_predicates.check_distinct(vertices);
    certify(cells);
  }

  void replace(const std::vector<Cell_handle>& region, const std::vector<Cell_vertices>& cells)
  {
    m_known.clear();
    for(const Cell_handle c : region) {
      for(int i = 0; i < 4; ++i)
        cancel(c, i);
      if(c->simplex != no_index)
        m_lattice.release(c->simplex);
      if(c->simplex != no_index && region.size() <= 3)
        m_lattice.learn_facets(c->simplex, m_known);
    }
    for(const Face_lattice::Known& triangle : m_known)
      m_lattice.prefetch(triangle.simplex);
    const std::vector<Cell_handle>& created = m_mesh.replace(region, cells);
    for(const Face_lattice::Known& triangle : m_known)
      for(const Index edge : m_lattice[triangle.simplex].facets)
        m_lattice.prefetch(edge);
    certify(created);
    for(const Cell_handle c : created) {
      Cell_vertices sorted = c->numbers;
      std::sort(sorted.begin(), sorted.end());
      const Simplex finite(sorted.begin(), std::lower_bound(sorted.begin(), sorted.end(), m_points.size()));
      c->simplex = finite.empty() ? no_index : m_lattice.hold(finite, m_known);
    }
    m_hint = created.back();
  }

  // The generic event: one facet fails for a 2-3 flip, or the three round an edge for a 3-2 flip, and no four
  // of the five vertices are coplanar, except for the flat cell that comes or goes at a hull event. Leaves in
  // `m_failed` whatever is still wrong.
  void try_flip()
  {
    if(m_failed.size() != 1 && m_failed.size() != 3)
      return;
    auto [c, opposite] = m_failed[0];
    Index q = m_mesh.opposite_vertex(c, opposite);
    if(m_predicates.is_far(q))
      q = std::exchange(c, c->neighbor(opposite))->numbers[opposite];
    const auto is_far = [this](Index v) { return m_predicates.is_far(v); };
    const bool is_hull_event = std::count_if(c->numbers.begin(), c->numbers.end(), is_far) == 1 && !is_far(q);

    const auto own = m_predicates.present_orientation(c->numbers);
    if(own.is_zero_now || own.sign != POSITIVE)
      return;
    m_region.assign(1, c);
    m_cells.clear();
    for(int i = 0; i < 4; ++i) {
      Cell_vertices cell = c->numbers;
      cell[i] = q;
      const auto orientation = m_predicates.present_orientation(cell);
      const bool is_old = m_mesh.opposite_vertex(c, i) == q, is_flat = is_hull_event && is_far(c->numbers[i]);
      if(orientation.is_zero_now != is_flat || orientation.sign != (is_old && !is_flat ? NEGATIVE : POSITIVE))
        return;
      if(is_old)
        m_region.push_back(c->neighbor(i));
      else
        m_cells.push_back(cell);
    }
    const auto is_inner = [&](const Facet& facet) {
      return std::count(m_region.begin(), m_region.end(), facet.first) +
                 std::count(m_region.begin(), m_region.end(), facet.first->neighbor(facet.second)) ==
             2;
    };
    if(m_region.size() != (m_failed.size() == 1 ? 2U : 3U) ||
       !std::all_of(m_failed.begin(), m_failed.end(), is_inner))
      return;
    m_failed.clear();
    replace(m_region, m_cells);
  }

  void repair(const std::vector<Cell_handle>& cells, const std::vector<Index>& inserted)
  {
    const Region_repair<Predicates> repaired(m_mesh, m_points, m_predicates, cells, inserted);
    replace(repaired.region, repaired.replacement);
  }

  // Bowyer and Watson's insertion, after a visibility walk.
  void insert(Index q)
  {
    Cell_handle c = m_hint;
    for(int i = 0; i < 4; ++i)
      if(m_predicates.orientation_with(c->numbers.data(), i, q) == NEGATIVE) {
        c = c->neighbor(i);
        i = -1;
      }
    m_region.assign(1, c);
    m_cells.clear();
    std::vector<Index> vertices(1, q);
    const std::uint64_t mark = c->mark = m_mesh.new_mark();
    for(std::size_t next = 0; next < m_region.size(); ++next) {
      c = m_region[next];
      vertices.insert(vertices.end(), c->numbers.begin(), c->numbers.end());
      for(int i = 0; i < 4; ++i) {
        const Cell_handle neighbor = c->neighbor(i);
        if(neighbor->mark == mark)
          continue;
        if(!m_mesh.is_outside(neighbor) && m_predicates.is_in_conflict(neighbor->numbers.data(), q))
          m_region.emplace_back(neighbor)->mark = mark;
        else
          m_cells.emplace_back(c->numbers)[i] = q;
      }
    }
    std::sort(vertices.begin(), vertices.end());
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    m_predicates.check_distinct(vertices);
    replace(m_region, m_cells);
  }

  const Moving_points& m_points;
  Simulator& m_simulator;
  Face_lattice& m_lattice;
  Predicates m_predicates;
  Kinetic_mesh m_mesh;
  Cell_handle m_hint;
  std::vector<Flip_event> m_events;
  std::vector<Index> m_free_slots;
  std::vector<Facet> m_failed;
  std::vector<Cell_handle> m_region;
  std::vector<Cell_vertices> m_cells;
  std::vector<bool> m_is_listed;
  std::vector<Face_lattice::Known> m_known; // triangles that the new cells of a flip are likely to have
};

} // namespace CGAL::Kinetic::internal

#endif // CGAL_KINETIC_ALPHA_COMPLEX_3_INTERNAL_MESH_KINETIC_DELAUNAY_H

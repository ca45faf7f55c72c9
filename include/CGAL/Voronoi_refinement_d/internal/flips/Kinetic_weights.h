// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_KINETIC_WEIGHTS_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_KINETIC_WEIGHTS_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/triangulation/locate_hidden.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/Bistellar_flip.h>
#include <CGAL/Voronoi_refinement_d/internal/flips/Flip_queue.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/Superset_data.h>

#include <unordered_map>

namespace CGAL::Alpha_complexes::internal {

// Returns the points of a superset, the input with its own weights and the others with `steiner_weight`.
// Weights w + t and 0 give the same triangulation as w and -t.
inline Point_table weighted_superset(const Superset_data& superset, const Exact_number& steiner_weight)
{
  Point_table points(superset.points.dimension());
  for(Index v = 0; v < superset.points.size(); ++v)
    points.push_back(superset.points, v,
                     v < superset.input_index.size() ? superset.input.exact_weight(superset.input_index[v])
                                                     : steiner_weight);
  return points;
}

// The interface of Kinetic_weights that does not depend on the dimension.
class Kinetic_weights_base
{
public:
  Kinetic_weights_base() = default;
  Kinetic_weights_base(const Kinetic_weights_base&) = delete;
  Kinetic_weights_base& operator=(const Kinetic_weights_base&) = delete;
  virtual ~Kinetic_weights_base() = default;

  // Makes every flip whose time is at most `time`. If the visitor stops it, it can be called again.
  virtual void advance(const Exact_number& time, const Execution& execution) = 0;
  // An upper bound on the times of all flips so far.
  virtual double latest_flip() const = 0;

  // The vertices of the finite cells, as indices into the superset.
  virtual Buffer<Index> cells() const = 0;
  virtual Cell_mesh<> copy_mesh() const = 0;

  virtual std::size_t flips() const = 0;
};

// The kinetic regular triangulation of a well-spaced superset whose input points gain weight with time.
// Relative to the input, Steiner points only ever lose weight. So a Steiner point that is flipped out stays
// out, and an input point never leaves. An input point that is hidden at the start waits in the cell that
// holds it, with a certificate for being flipped in. This is what makes any weights work, mild or not.
//
// It starts from the refinement's own Delaunay triangulation. If the weights at the start are not all zero,
// flips lead there too, while all weights grow in proportion. On that way a point's height over the others is
// a convex function of time, so none comes back once it is hidden.
template <int D>
class Kinetic_weights final : public Kinetic_weights_base
{
public:
  Kinetic_weights(const Superset_data& superset, Cell_mesh<> mesh, double start, const Execution& execution)
      : m_inputs(static_cast<Index>(superset.input_index.size())),
        m_points(weighted_superset(superset, -start)), m_predicates(m_points, all_axes(m_points.dimension())),
        m_mesh(std::move(mesh))
  {
    if(m_points.has_weights()) {
      m_plain.emplace(superset.points, all_axes(m_points.dimension()));
      schedule_all(execution);
      advance(infinity, execution);
      m_plain.reset();
      m_latest_flip = -infinity;
      m_points = weighted_superset(superset, 0);
    }
    schedule_all(execution);
    find_hidden();
  }

  void advance(const Exact_number& time, const Execution& execution) override
  {
    for(;;) {
      execution.tick("flipping", m_flips % m_birth.size(), m_birth.size(), 1024);
      const std::optional<Flip_event> event = m_queue.pop(*this, time);
      if(!event)
        return;
      m_latest_flip = event->time.upper;
      flip(*event);
    }
  }

  Buffer<Index> cells() const override { return m_mesh.finite_cells(); }
  Cell_mesh<> copy_mesh() const override { return Cell_mesh<>(Cell_mesh<D>(m_mesh)); }
  double latest_flip() const override { return m_latest_flip; }
  std::size_t flips() const override { return m_flips; }

  bool is_stale(const Flip_event& event) const
  {
    return (std::max)(m_birth[event.cell], m_birth[event.other]) > event.stamp;
  }
  Precise_flip_time<D> exact_time(const Flip_event& event) const
  {
    return {m_predicates, m_plain ? weighing : m_inputs, m_mesh.vertices(event.cell), event.point};
  }

  // Whether two live events are on the same d + 2 points.
  bool is_same_flip(const Flip_event& a, const Flip_event& b) const
  {
    const auto is_in_a = [&](Index v) { return v == a.point || m_mesh.index_of(a.cell, v) >= 0; };
    return is_in_a(b.point) &&
           std::all_of(m_mesh.vertices(b.cell), m_mesh.vertices(b.cell) + m_mesh.dimension() + 1, is_in_a);
  }

private:
  void schedule_all(const Execution& execution)
  {
    m_queue = {};
    m_birth.assign(m_mesh.number_of_slots(), 0);
    for(Index c = 0; c < m_mesh.number_of_slots(); ++c) {
      execution.tick("scheduling flips", c, m_mesh.number_of_slots());
      if(m_mesh.is_finite_cell(c))
        schedule_facets(c);
    }
  }

  void find_hidden()
  {
    Incremental_triangulation<D> triangulation(m_predicates, std::move(m_mesh));
    const std::vector<Hidden_point> hidden = locate_hidden(triangulation, m_inputs);
    m_mesh = triangulation.take_mesh();
    for(const Hidden_point& point : hidden)
      hide(point.cell, point.row);
  }

  void schedule(Index c, Index q, Index other)
  {
    Flip_event event{{}, c, q, other, m_flips};
    if(m_plain ? bound_weighing_time(*m_plain, m_predicates, m_mesh.vertices(c), q, event.time)
               : bound_flip_time(m_predicates, m_inputs, m_mesh.vertices(c), q, event.time))
      m_queue.push(event);
  }

  // Schedules the flips of a cell's facets. The hull needs none: it has only Steiner points, of equal weight.
  void schedule_facets(Index c, bool skips_siblings = false)
  {
    for(int i = 0; i <= m_mesh.dimension(); ++i) {
      const Index neighbor = m_mesh.neighbors(c)[i];
      if(m_birth[neighbor] == m_birth[c] && (skips_siblings || neighbor < c))
        continue;
      const Index q = m_mesh.vertices(neighbor)[m_mesh.index_of_neighbor(neighbor, c)];
      if(q != m_mesh.infinite_vertex)
        schedule(c, q, neighbor);
    }
  }

  void hide(Index c, Index v)
  {
    m_hidden[c].push_back(v);
    schedule(c, v, c);
  }

  bool holds(Index c, Index v) const
  {
    for(int i = 0; i <= m_mesh.dimension(); ++i)
      if(m_predicates.orientation_with(m_mesh.vertices(c), i, v) == NEGATIVE)
        return false;
    return true;
  }

  void flip(const Flip_event& event)
  {
    if(++m_flips == no_index)
      throw std::length_error("there are more than 2^32 flips");
    // Flips come from all over the mesh, so the cells of the likely next one are fetched meanwhile.
    if(const Flip_event* next = m_queue.peek()) {
      prefetch(m_mesh.vertices(next->cell));
      prefetch(m_mesh.vertices(next->other));
    }
    m_flip.apply(m_mesh, m_predicates, event.cell, event.point);
    m_birth.resize(m_mesh.number_of_slots());
    for(const Index c : m_flip.new_cells())
      m_birth[c] = m_flips;
    // Unless the flip is degenerate, the facets between its new cells have its own certificate. That is
    // linear in time and has just failed, so they never flip.
    const bool is_generic =
        int(m_flip.old_cells().size() + m_flip.new_cells().size()) == m_mesh.dimension() + 2;
    with_fastest_instructions([&](auto /*has_vectors*/) {
      for(const Index c : m_flip.new_cells())
        schedule_facets(c, is_generic);
    });
    for(const Index old : m_flip.old_cells()) {
      m_birth[old] = no_index;
      m_mesh.delete_cell(old);
      if(const auto waiting = m_hidden.extract(old))
        for(const Index v : waiting.mapped())
          if(v != event.point)
            hide(*std::find_if(m_flip.new_cells().begin(), m_flip.new_cells().end(),
                               [&](Index c) { return holds(c, v); }),
                 v);
    }
  }

  Index m_inputs;
  Point_table m_points;
  Power_predicates<D> m_predicates;
  std::optional<Power_predicates<D>> m_plain; // without weights, while those grow to the start
  Cell_mesh<D> m_mesh;
  std::vector<Index> m_birth; // of each cell, in flips; `no_index` once it is gone
  std::unordered_map<Index, std::vector<Index>> m_hidden;
  Flip_queue<Kinetic_weights, Precise_flip_time<D>> m_queue;
  Bistellar_flip<D> m_flip;
  Index m_flips = 0;
  double m_latest_flip = -infinity;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_FLIPS_KINETIC_WEIGHTS_H

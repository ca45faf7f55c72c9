// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_TRIANGULATION_H
#define CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_TRIANGULATION_H

#include <CGAL/license/Periodic_alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/Tuned_steps.h>
#include <CGAL/Alpha_complex_d/internal/support/sorted_lists.h>
#include <CGAL/Alpha_complex_d/internal/support/vertex_lists.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Cover.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Orbit_table.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Winding_graph.h>

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Triangulates a Cover, and adds copies to it until the cells round each *original* (a point of the unit
// cell) are those of the whole periodic set. It starts from a thin layer of copies, and then adds only those
// that are needed, even across a vacuum. It computes no circumsphere.
//
// The perturbation does not change under translation. So a true cell with vertices in k copies of the unit
// cell occurs k times among the cells with an original, once for each of these copies moved onto the unit
// cell. If one of those translates is missing, either some of its vertices are missing; or it has a conflict,
// whose translate is a missing conflict of the cell. The power cells of the originals only shrink, so this
// ends.
//
// Once no translate is missing, and the hull runs along the lattice, the stars of the originals and their
// translates cover the hull without a gap or a fold. If they are also connected, they cover it once. A
// triangulation that is regular at each facet is the regular one, and what a part of the points hides is
// hidden.
class Periodic_triangulation
{
public:
  // With r lattice vectors, the star of one point has (r + 1)! cells or more, on 2^(r + 1) - 2 copies.
  static constexpr int largest_rank = 8;

  Periodic_triangulation(Cover& cover, Tuner& tuner, double first_halo, const Cell_budget& budget,
                         const Execution& execution)
      : m_cover(cover), m_copies(cover.copies()), m_n(cover.number_of_originals()),
        m_hull(hull_to_triangulate(cover.points())), m_width(m_hull.dimension() + 1),
        m_steps(tuner(cover.points().dimension(), m_hull.dimension()))
  {
    if(cover.lattice().rank() > largest_rank)
      refuse_copies("past " + std::to_string(largest_rank) +
                    " lattice vectors, the whole complex is too large");
    double thickness = cover.spacing();
    if(m_hull.dimension() <= 4)
      cover.add_halo(first_halo * thickness, 1);
    m_mesh = m_steps.triangulate(cover.points(), m_hull, order_from(0, execution).data(), budget, execution);

    for(Index done = cover.points().size();; done = cover.points().size()) {
      execution.report("adding periodic copies", 0, 1);
      if(!add_missing_copies()) {
        if(is_connected())
          return;
        while(!cover.add_halo(thickness = larger(2 * thickness, least_double)) &&
              cover.points().size() == done) {
        }
        CGAL_assertion(cover.points().size() > done);
      }
      if(budget.on_growth)
        budget.on_growth({done, m_mesh.number_of_cells(), 0});
      if(m_hull.dimension() > 3 || cover.points().size() - done < (std::max)(done / 4, Index(4096))) {
        m_steps.insert(cover.points(), m_hull, m_mesh, order_from(done, execution), execution);
      } else {
        // So many copies would each tear up much of the finished mesh, as they do between parallel lines.
        m_mesh = Cell_mesh<>();
        m_mesh =
            m_steps.triangulate(cover.points(), m_hull, order_from(0, execution).data(), budget, execution);
        m_cell_of.clear();
        m_last = 0;
      }
    }
  }

  const Tuned_steps& steps() const { return m_steps; }

  // Moves the mesh out. Only its cells with an original are those of the periodic set.
  Cell_mesh<> take_mesh() { return std::move(m_mesh); }

private:
  // The order of insertion, for the rows from `first` on.
  std::vector<Index> order_from(Index first, const Execution& execution) const
  {
    std::vector<Index> order(m_cover.points().size() - first);
    std::iota(order.begin(), order.end(), first);
    sort_spatially(m_cover.points(), m_hull.axes, order, execution);
    return order;
  }

  // Adds the copies that the hull and the missing translates call for. Returns whether there were any.
  bool add_missing_copies()
  {
    m_wanted.clear();
    std::vector<Index> outer;
    with_constant<2, 3>(m_mesh.dimension(), [&](auto m) { find_seam<m>(outer); });
    want_beyond_hull(outer);

    // For each orbit, a bit for each translate that is there: the number of its shifts below zero.
    Orbit_table& orbits = m_orbits.emplace(m_copies, m_width, m_seam.size());
    std::vector<Index> seen(m_seam.size(), 0);
    m_cell_of.resize(m_copies.size(), 0);
    with_constant<3, 4>(m_width, [&](auto width) {
      for(std::size_t s = 0; s < m_seam.size(); ++s) {
        if(s + 8 < m_seam.size())
          prefetch(m_mesh.vertices(m_seam[s + 8]));
        const Index* const cell = m_mesh.vertices(m_seam[s]);
        seen[orbits.enter<width>(cell)] |= Index(1) << count_below<width>(cell, 0);
        for(int i = 0; i < fixed_or<width>(m_width); ++i)
          m_cell_of[cell[i]] = m_seam[s];
      }
    });
    std::vector<Doubt> doubts;
    for(Index orbit = 0; orbit < orbits.size(); ++orbit) {
      const Index* const cell = orbits.member(orbit);
      for(int i = 0; i < m_width; ++i) {
        const Shift shift = m_copies.shift(cell[i]);
        const Index bit = Index(1) << count_below(cell, shift);
        if((std::exchange(seen[orbit], seen[orbit] | bit) & bit) == 0 && !want_vertices(cell, -shift))
          doubts.push_back({m_copies.original(cell[i]), shift, cell});
      }
    }
    want_conflicts(doubts);

    // The threads have left the cells in any order, and the rows must not follow that.
    std::sort(m_wanted.begin(), m_wanted.end());
    for(const auto& [shift, original] : m_wanted)
      m_cover.add(original, shift);
    return !m_wanted.empty();
  }

  // A cell whose translate by -`shift` is not in the mesh, though all its vertices are. One is `original`.
  struct Doubt
  {
    Index original;
    Shift shift;
    const Index* cell;
  };

  // Collects the *seam*, the finite cells with both an original and a copy. `outer` gets the infinite cells
  // with an original.
  template <int M>
  void find_seam(std::vector<Index>& outer)
  {
    m_seam.clear();
    const int width = fixed_or<M>(m_width - 1) + 1;
    const Index* cell = m_mesh.vertices(0);
    for(Index c = 0; c < m_mesh.number_of_slots(); ++c, cell += 2 * width) {
      const auto [least, most] = bounds_of(cell, width);
      if(least < m_n && most >= m_n && most != no_index)
        (most == m_mesh.infinite_vertex ? outer : m_seam).push_back(c);
    }
  }

  template <int Width = dynamic>
  int count_below(const Index* cell, Shift shift) const
  {
    int count = 0;
    for(int i = 0; i < fixed_or<Width>(m_width); ++i)
      count += int(m_copies.shift(cell[i]) < shift);
    return count;
  }

  // Requests a copy beyond each hull facet that is not parallel to the lattice. Each of its vertices has one.
  void want_beyond_hull(const std::vector<Index>& outer)
  {
    const Power_predicates<> predicates(m_cover.points(), m_hull.axes);
    for(const Index c : outer) {
      const Index *const cell = m_mesh.vertices(c), v = *std::min_element(cell, cell + m_width);
      for(int i = 0; i < m_cover.lattice().rank(); ++i) {
        const Shift step = m_cover.lattice().unit_shift(i);
        const Sign side = m_cover.with_copy(v, step, [&](Index q) {
          return predicates.orientation_with(cell, m_mesh.index_of(c, m_mesh.infinite_vertex), q);
        });
        if(side != ZERO)
          m_wanted.emplace_back(int(side) * step, v);
      }
    }
  }

  // Requests the missing vertices of `cell` moved by `by`. Returns whether there are any.
  bool want_vertices(const Index* cell, Shift by)
  {
    const std::size_t before = m_wanted.size();
    for(int i = 0; i < m_width; ++i)
      if(m_copies.moved(cell[i], by) == no_index)
        m_wanted.emplace_back(m_copies.shift(cell[i]) + by, m_copies.original(cell[i]));
    return m_wanted.size() > before;
  }

  // Requests the missing copies that conflict with the cells of `doubts`.
  void want_conflicts(std::vector<Doubt>& doubts)
  {
    std::sort(doubts.begin(), doubts.end(), [](const Doubt& a, const Doubt& b) {
      return std::tie(a.original, a.shift) < std::tie(b.original, b.shift);
    });
    const Power_predicates<> predicates(m_cover.points(), m_hull.axes);
    m_is_visited.resize(m_mesh.number_of_slots());
    std::vector<Index> around;
    for(std::size_t i = 0; i < doubts.size(); ++i) {
      const auto& [v, shift, cell] = doubts[i];
      if(i == 0 || v != doubts[i - 1].original)
        around = neighbors_of(v);
      // To test many neighbours against many cells would take quadratic time, so all are taken untested.
      // Past 4D that many are usual, and a copy costs more than its tests.
      const bool are_many = m_width <= 5 && around.size() > 256 && i + 16 < doubts.size() &&
                            doubts[i + 16].original == v && doubts[i + 16].shift == shift;
      Simplex_array<Index> translate;
      for(int l = 0; l < m_width; ++l)
        translate[l] = m_copies.moved(cell[l], -shift);
      [[maybe_unused]] const std::size_t before = m_wanted.size();
      for(const Index q : around)
        if(m_copies.moved(q, shift) == no_index &&
           (are_many || predicates.is_in_conflict(translate.data(), q)))
          m_wanted.emplace_back(m_copies.shift(q) + shift, m_copies.original(q));
      CGAL_assertion(m_wanted.size() > before);
      while(are_many && i + 1 < doubts.size() && doubts[i + 1].original == v && doubts[i + 1].shift == shift)
        ++i;
    }
  }

  // Returns the neighbours of the original v; or, if it is hidden, the vertices of a cell that holds it. Any
  // simplex on that original that is no cell has a conflict among them.
  std::vector<Index> neighbors_of(Index v)
  {
    Index& start = m_cell_of[v];
    if(!m_mesh.is_used(start) || m_mesh.index_of(start, v) < 0) {
      while(!m_mesh.is_used(m_last))
        m_last = (m_last + 1) % m_mesh.number_of_slots();
      Incremental_triangulation<> walk(Power_predicates<>(m_cover.points(), m_hull.axes), std::move(m_mesh));
      start = m_last = walk.locate(v, m_last);
      m_mesh = walk.take_mesh();
    }
    std::vector<Index> star = {start}, vertices;
    m_is_visited[start] = true;
    const bool is_hidden = m_mesh.index_of(start, v) < 0;
    for(std::size_t next = 0; next < star.size(); ++next)
      for(int i = 0; i < m_width; ++i) {
        const Index q = m_mesh.vertices(star[next])[i], neighbor = m_mesh.neighbors(star[next])[i];
        if(q != v && q != m_mesh.infinite_vertex)
          vertices.push_back(q);
        if(q != v && !is_hidden && !m_is_visited[neighbor])
          m_is_visited[star.emplace_back(neighbor)] = true;
      }
    for(const Index c : star)
      m_is_visited[c] = false;
    sort_distinct(vertices);
    return vertices;
  }

  // Whether the stars of the originals and their translates are connected. Stars may agree and yet make
  // several triangulations, each of some points or of every other copy.
  bool is_connected() const
  {
    Winding_graph graph(m_n, m_cover.lattice());
    std::vector<std::uint8_t> is_vertex(m_n, 0);
    with_constant<2, 3>(m_mesh.dimension(), [&](auto m) {
      const int width = fixed_or<m>(m_width - 1) + 1;
      const Index* cell = m_mesh.vertices(0);
      for(Index c = 0; c < m_mesh.number_of_slots(); ++c, cell += 2 * width)
        if(bounds_of(cell, width).second < m_n && !graph.are_plainly_linked(cell, width))
          for(int i = 0; i < width; ++i) {
            graph.link(cell[0], cell[i]);
            is_vertex[cell[i]] = 1;
          }
    });
    for(Index orbit = 0; orbit < m_orbits->size(); ++orbit) {
      const Index* const cell = m_orbits->member(orbit);
      for(int i = 0; i < m_width; ++i) {
        graph.link(m_copies.original(cell[0]), m_copies.original(cell[i]),
                   m_copies.shift(cell[i]) - m_copies.shift(cell[0]));
        is_vertex[m_copies.original(cell[i])] = 1;
      }
    }
    graph.finish();
    const Index first =
        graph.component(Index(std::find(is_vertex.begin(), is_vertex.end(), 1) - is_vertex.begin()));
    for(Index v = 0; v < m_n; ++v)
      if(is_vertex[v] != 0 && graph.component(v) != first)
        return false;
    return graph.is_fully_periodic(first);
  }

  Cover& m_cover;
  const Row_copies& m_copies;
  Index m_n;
  Affine_hull m_hull;
  int m_width;
  Tuned_steps m_steps;
  Cell_mesh<> m_mesh;
  std::vector<Index> m_seam;
  std::optional<Orbit_table> m_orbits; // of the seam
  std::vector<std::pair<Shift, Index>> m_wanted;
  std::vector<Index> m_cell_of; // by row: a hint
  Index m_last = 0;
  std::vector<bool> m_is_visited;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_PERIODIC_ALPHA_COMPLEX_D_INTERNAL_PERIODIC_TRIANGULATION_H

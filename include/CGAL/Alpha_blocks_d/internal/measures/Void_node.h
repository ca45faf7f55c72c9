// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_VOID_NODE_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_VOID_NODE_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/measures/Void_piece.h>
#include <CGAL/Alpha_complex_d/internal/filtration/build_complex.h>
#include <CGAL/Alpha_complex_d/internal/shapes/Region_finder.h>
#include <CGAL/Alpha_complex_d/internal/support/sorted_lists.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_space.h>

#include <optional>
#include <tuple>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// One step of the search for voids, at one node of the block tree. It triangulates a Void_piece, measures the
// cells that are known to be true ones, and passes the rest up. Void_piece defines *complete* vertices.
//
// It joins *parts* of the empty space: the outside, the regions that have come up, and the top cells.
class Void_node
{
public:
  // Triangulates the piece, and finds the vertices that are complete now. Its weights are those of the
  // partition plus `alpha`.
  Void_node(const Partition& partition, const Exact_number& alpha, Partition::Node node, Void_piece piece,
            const Execution& execution)
      : m_p(partition), m_heaviest((Exact_number(partition.heaviest) - (-alpha)).upper()),
        m_region(partition.region(node)), m_piece(std::move(piece)), m_d(partition.points.dimension()),
        m_is_root(node.last - node.first == partition.tree.number_of_blocks())
  {
    m_piece.sort();
    // A larger limit would let the values of slivers overflow.
    const Limits limits{1e100, unlimited_dimension};
    if(m_is_root && m_p.copies) {
      m_periodic = build_periodic(m_piece.points, m_p.copies->lattice(), limits, m_p.engine, execution);
      m_complex = m_periodic->quotient;
    } else {
      m_complex = Alpha_complex_d(build_complex(m_piece.points, limits, *m_p.engine.builder, execution));
    }
    m_is_complete.assign(m_piece.vertices.size(), m_is_root);
    if(!m_is_root)
      find_complete_vertices();
  }

  // The rows that must go up the tree.
  std::vector<Index> rows_to_keep() const
  {
    std::vector<bool> stays(m_piece.vertices.size(), false);
    for(int k = 0; k <= 1 && !m_is_root; ++k)
      for(Index rank = 0; rank < data().order.count(k); ++rank)
        if(const Index* v = vertices(k, rank); !m_is_complete[v[0]] || !m_is_complete[v[k]])
          stays[v[0]] = stays[v[k]] = true;
    std::vector<Index> rows;
    for(Index v = 0; v < stays.size(); ++v)
      if(stays[v])
        rows.push_back(v);
    return rows;
  }

  // Appends the finished regions to `found`, and returns the piece for the parent node.
  Void_piece finish(std::vector<Empty_region>& found, const Execution& execution)
  {
    std::vector<Empty_region> regions =
        m_periodic ? join_parts(Periodic_space{*m_periodic}) : join_parts(Open_space());
    for(Index r = 0; r < m_piece.regions.size(); ++r) {
      Empty_region &whole = regions[m_components[first_region + r]], &part = m_piece.regions[r];
      whole.measure.add(part.measure);
      whole.widest = (std::max)(whole.widest, part.widest);
      whole.balls.insert(whole.balls.end(), part.balls.begin(), part.balls.end());
      release(part.balls);
    }
    std::vector<Void_piece::Open_cell> open;
    for(const Void_piece::Open_cell& cell : m_piece.cells)
      if(cell.region != no_index)
        open.push_back({cell.names, m_components[first_region + cell.region], cell.present_faces});
    std::vector<Index> last_region(m_piece.vertices.size(), no_index);
    for(std::size_t i = 0; i < m_cells.size(); ++i) {
      execution.tick("measuring voids", i, m_cells.size());
      const Index r = m_components[first_cell() + i];
      const Index* const v = vertices(m_d, m_cells[i].rank);
      if(!std::all_of(v, v + m_d + 1, [this](Index u) { return m_is_complete[data().owner(u)]; }))
        open.push_back({names_of(v), r, std::uint16_t(m_cells[i].present.to_ulong())});
      else if(r != outside)
        measure(m_cells[i], r, regions[r], last_region);
    }
    return leave(std::move(regions), std::move(open), found);
  }

private:
  static constexpr Index outside = 0, first_region = 1;

  // An empty cell with a vertex that has just become complete.
  struct Cell
  {
    Index rank;
    Face_set present;
  };

  const Complex_data& data() const { return data_of(m_complex); }
  const Index* vertices(int k, Index rank) const
  {
    return data().levels[k].vertices.data() + std::size_t(rank) * (k + 1);
  }
  const Index* facets(Index rank) const
  {
    return data().levels[m_d].facets.data() + std::size_t(rank) * (m_d + 1);
  }
  Index position(int k, Index rank) const { return data().order.positions(k)[rank]; }
  const Void_piece::Vertex& vertex(Index v) const { return m_piece.vertices[data().owner(v)]; }
  Index first_cell() const { return first_region + static_cast<Index>(m_piece.regions.size()); }

  std::array<std::uint64_t, 4> names_of(const Index* cell) const
  {
    std::array<std::uint64_t, 4> names = {};
    std::transform(cell, cell + m_d + 1, names.begin(), [this](Index v) { return vertex(v).name; });
    return names;
  }

  // A radius within which a point that rounds to x has no point of another node and no periodic copy. Both
  // bounds have a factor 1 - 2^-40, of which their own roundings use up less than half.
  double clearance(const double* x) const
  {
    return (std::min)(m_region.clearance(x), m_p.copies ? m_p.copies->clearance(x) : infinity);
  }

  // Whether it is certain that no point outside the region is in conflict with a cell, or ties with it.
  //
  // Let c be the centre of the cell's orthosphere, and s its size. A point q of weight w does so just if
  // |q - c|^2 <= s + w. The cell's value is s rounded to the nearest, so the next double is above s. No
  // weight is above the larger of `heaviest` and 0: the empty balls that a block may add have negative ones.
  // So all such points lie within `reach` of c, as `radius_bound` rounds upwards. The first vertex p is one
  // of them, so they also lie within twice that of p. This is the first test, and it rounds nothing.
  //
  // The second takes the computed centre x, with x_j = p'_j + o_j rounded. Three errors part it from c:
  // - the offset o is within E = `center_error` of c - p;
  // - each of the d stored coordinates p'_j is within h = `position_error` of p_j;
  // - each sum is off by at most u |x_j|, where u is the unit roundoff.
  // A vector is no longer than the sum of its coordinates' magnitudes, so |x - c| <= E + d h + u sum |x_j|.
  // `error` has all these terms, the last two with room to spare, and the points in question lie within
  // `reach + error` of x. That sum has no negative term, and each passes through at most d + 4 roundings. So
  // it comes out too small by less than 8 u of itself, far less than the 2^-41 that `clearance` has left. An
  // underflow is smaller still, since a finite E is above 10^-125 u. If floating point cannot place the
  // centre, `error` is infinite or NaN, and the cell is left to a node further up.
  bool is_final(Index rank, const std::vector<double>& clearances) const
  {
    const Index* const v = vertices(m_d, rank);
    const double size = std::nextafter(m_complex.alpha(position(m_d, rank)), infinity),
                 reach = larger(0, radius_bound(larger(m_heaviest, 0), size));
    if(clearances[v[0]] > 2 * reach)
      return true;
    const Point_table& points = data().points;
    const Orthosphere<dynamic, dynamic, 3> sphere(points, v, m_d);
    std::array<double, 3> center = {};
    double error = sphere.center_error() + 2 * m_d * points.position_error();
    for(int j = 0; j < m_d; ++j) {
      center[j] = points.point(v[0])[j] + sphere.center_offset(j);
      error += 4 * roundoff * (std::abs(center[j]) + std::abs(points.point(v[0])[j]));
    }
    return error < infinity && clearance(center.data()) > reach + error;
  }

  void find_complete_vertices()
  {
    const Index cells = data().order.count(m_d);
    std::vector<std::uint8_t> sides(cells == 0 ? 0 : data().order.count(m_d - 1), 0);
    for(Index rank = 0; rank < cells; ++rank)
      for(int i = 0; i <= m_d; ++i) {
        ++sides[facets(rank)[i]];
        m_is_complete[vertices(m_d, rank)[i]] = true;
      }
    for(Index rank = 0; rank < sides.size(); ++rank)
      for(int i = 0; i < m_d && sides[rank] < 2; ++i)
        m_is_complete[vertices(m_d - 1, rank)[i]] = false;
    std::vector<double> clearances(m_piece.vertices.size());
    for(Index v = 0; v < clearances.size(); ++v)
      clearances[v] = clearance(data().points.point(v));
    for(Index rank = 0; rank < cells; ++rank)
      if(const Index* v = vertices(m_d, rank); newly_complete(v) != 0 && !is_final(rank, clearances))
        for(int i = 0; i <= m_d; ++i)
          m_is_complete[v[i]] = false;
    // Vertices that a child completed stay complete: their cells in this triangulation mean nothing.
    for(Index v = 0; v < clearances.size(); ++v)
      m_is_complete[v] = m_is_complete[v] || vertex(v).is_complete;
  }

  // The bit mask of a cell's vertices that have become complete at this node.
  unsigned newly_complete(const Index* cell) const
  {
    unsigned set = 0;
    for(int i = 0; i <= m_d; ++i)
      set |= unsigned(m_is_complete[data().owner(cell[i])] && !vertex(cell[i]).is_complete) << i;
    return set;
  }

  // Lists the cells, and joins them to one another and to the regions that they are in already. Returns the
  // joined regions, from the outside on, with their directions and nothing else.
  template <class Space>
  std::vector<Empty_region> join_parts(const Space& space)
  {
    const Index cells = data().order.count(m_d);
    const std::vector<bool> is_present = present_at(m_complex, 0);
    const std::vector<Shift> moves = moves_of_points();
    Region_finder finder(space, first_cell() + cells, data().order.count(m_d - 1));
    for(Index rank = 0; rank < cells; ++rank) {
      const Index* const v = vertices(m_d, rank);
      const unsigned fresh = newly_complete(v);
      if(fresh == 0 || is_present[position(m_d, rank)])
        continue;
      const Index part = first_cell() + static_cast<Index>(m_cells.size());
      Face_set present = present_faces(m_complex, is_present, position(m_d, rank));
      for(unsigned face = 0; face < present.size(); ++face)
        present[face] = present[face] && (face & fresh) != 0;
      for(int i = 0; i <= m_d; ++i) {
        const unsigned facet = ((2U << m_d) - 1) ^ (1U << i);
        if((facet & fresh) != 0 && !present[facet])
          finder.add_open_facet(facets(rank)[i], part, space.facet_shift(position(m_d, rank), i));
      }
      if(std::any_of(v, v + m_d + 1, [this](Index u) { return vertex(u).is_complete; })) {
        Void_piece::Open_cell& known = open_cell(names_of(v));
        present |= known.present_faces;
        finder.graph.link(first_region + std::exchange(known.region, no_index), part,
                          m_periodic ? -moves[data().owner(v[0])] : 0);
      }
      m_cells.push_back({rank, present});
    }
    m_components = finder.finish(first_cell() + static_cast<Index>(m_cells.size()));
    std::vector<Empty_region> regions(finder.number_of_regions());
    for(Index r = outside + 1; r < regions.size(); ++r)
      regions[r].directions = finder.directions(r);
    return regions;
  }

  Void_piece::Open_cell& open_cell(const std::array<std::uint64_t, 4>& names)
  {
    const auto found =
        std::lower_bound(m_piece.cells.begin(), m_piece.cells.end(), names,
                         [](const Void_piece::Open_cell& cell, const auto& key) { return cell.names < key; });
    if(found == m_piece.cells.end() || found->names != names || found->region == no_index)
      throw std::logic_error("two blocks disagree on a cell");
    return *found;
  }

  // Returns the shifts by which the periodic builder has moved the points into its own unit cell.
  std::vector<Shift> moves_of_points() const
  {
    if(!m_periodic)
      return {};
    const Wrapped_points wrapped = m_periodic->cell.wrap(m_piece.points);
    const Reduced_lattice& lattice = m_periodic->cell.lattice();
    std::vector<Shift> moves(wrapped.move.size(), 0);
    for(std::size_t v = 0; v < moves.size(); ++v)
      for(int i = 0; i < lattice.rank(); ++i)
        moves[v] += checked_offset(wrapped.steps[wrapped.move[v]][i]) * lattice.unit_shift(i);
    return moves;
  }

  void measure(const Cell& cell, Index number, Empty_region& region, std::vector<Index>& last_region) const
  {
    const Index* const v = vertices(m_d, cell.rank);
    region.measure.add(measure_void_cell(data().points, v, cell.present));
    Empty_region::Widest_cell widest{m_complex.alpha(position(m_d, cell.rank)), {}};
    for(int i = 0; i <= m_d; ++i) {
      widest.indices[i] = vertex(v[i]).index;
      if(cell.present[1U << i] && std::exchange(last_region[data().owner(v[i])], number) != number)
        region.balls.push_back(widest.indices[i]);
    }
    region.widest = (std::max)(region.widest, widest);
  }

  // Moves the regions without an open cell to `found`, and returns the piece for the parent node.
  Void_piece leave(std::vector<Empty_region> regions, std::vector<Void_piece::Open_cell> open,
                   std::vector<Empty_region>& found)
  {
    std::vector<Index> numbers(regions.size(), no_index);
    for(const Void_piece::Open_cell& cell : open)
      numbers[cell.region] = 0;
    m_piece.regions.clear();
    for(Index r = outside + 1; r < regions.size(); ++r) {
      std::vector<Global_index>& balls = regions[r].balls;
      sort_distinct(balls);
      const bool is_whole = numbers[r] == no_index;
      numbers[r] = static_cast<Index>(m_piece.regions.size());
      (is_whole ? found : m_piece.regions).push_back(std::move(regions[r]));
    }
    for(Void_piece::Open_cell& cell : open)
      cell.region = numbers[cell.region];
    m_piece.cells = std::move(open);
    const std::vector<Index> rows = rows_to_keep();
    for(const Index v : rows)
      m_piece.vertices[v].is_complete = m_is_complete[v];
    m_piece.keep(rows);
    return std::move(m_piece);
  }

  const Partition& m_p;
  double m_heaviest; // a bound on the weights
  Box m_region;
  Void_piece m_piece;
  int m_d;
  bool m_is_root;
  std::shared_ptr<const Periodic_data> m_periodic; // at the root
  Alpha_complex_d m_complex;
  std::vector<bool> m_is_complete; // by row of the piece

  std::vector<Cell> m_cells;
  std::vector<Index> m_components; // the region of each part
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_MEASURES_VOID_NODE_H

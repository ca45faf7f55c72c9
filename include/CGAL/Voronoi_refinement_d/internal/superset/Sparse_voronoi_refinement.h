// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_SPARSE_VORONOI_REFINEMENT_H
#define CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_SPARSE_VORONOI_REFINEMENT_H

#include <CGAL/license/Voronoi_refinement_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Projection.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/Incremental_triangulation.h>
#include <CGAL/Voronoi_refinement_d/internal/superset/max_refinement_dimension.h>

#include <deque>
#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

enum class Point_kind : std::uint8_t { INPUT, STEINER, BOUNDARY };

// Hudson, Miller and Phillips's Sparse Voronoi Refinement. Input points wait in the Voronoi cell that holds
// them; a *break* puts a point into a cell where some wait, and *cleaning* then restores the aspect ratios.
//
// The bounding region is a ball round the input, inside a simplex that starts the triangulation. A Steiner
// point that lands outside the ball is a boundary point, whose cell is never cleaned. Every insertion thus
// goes into an empty ball larger than the spacing that called for it, and refinement ends for any tau > 2.
//
// Floating point chooses where Steiner points go, which need not be exact. Whether a cell is good is decided
// exactly.
template <int D>
class Sparse_voronoi_refinement
{
public:
  // `points` holds distinct input points without weights, and receives the others.
  Sparse_voronoi_refinement(Point_table& points, std::vector<Point_kind>& kinds, double tau)
      : m_points(points), m_kinds(kinds), m_tau(tau), m_yield((std::max)(0.9, 0.5 + 1 / tau)),
        m_inputs(points.size()), m_triangulation(Power_predicates<D>(points, all_axes(points.dimension()))),
        m_vertices(points.size()), m_center(dimension())
  {
    m_kinds.assign(m_inputs, Point_kind::INPUT);
  }

  void run(const Execution& execution)
  {
    start();
    for(std::size_t step = 0; !m_to_clean.empty() || !m_to_break.empty(); ++step) {
      if(step % 256 == 0)
        execution.report("refining", m_inserted_inputs, m_inputs);
      std::deque<Index>& queue = m_to_clean.empty() ? m_to_break : m_to_clean;
      const Index v = queue.front();
      queue.pop_front();
      if(&queue == &m_to_clean)
        clean_cell(v);
      else
        break_cell(v);
      m_peak_cells = (std::max)(m_peak_cells, mesh().number_of_cells());
    }
  }

  const Cell_mesh<D>& mesh() const { return m_triangulation.mesh(); }
  Cell_mesh<D> take_mesh() { return m_triangulation.take_mesh(); }
  std::size_t peak_cells() const { return m_peak_cells; }

private:
  struct Waiting_point
  {
    Index point;
    double squared_distance; // from the vertex whose cell holds it
  };

  struct Vertex
  {
    Index cell = no_index;
    Index mark = 0;
    double squared_spacing = infinity; // to the nearest vertex
    bool is_in_clean_queue = false, is_in_break_queue = false;
    std::vector<Waiting_point> waiting; // the farthest first
  };

  struct Cell
  {
    double squared_radius = 0; // within a factor 1 + 2^-20 of the truth; 0 for an infinite cell
    Index mark = 0;
  };

  int dimension() const { return fixed_or<D>(m_points.dimension()); }
  double distance2(const double* p, Index q) const
  {
    return squared_distance(p, m_points.point<D>(q), dimension());
  }

  [[noreturn]] static void refuse_spread()
  {
    throw std::range_error(
        "the spread of the points is too large for Steiner points to be placed in doubles");
  }

  Index add_point(Point_kind kind)
  {
    if(m_points.size() >= Index(1) << 31U)
      throw std::length_error("the well-spaced superset has more than 2^31 points");
    m_kinds.push_back(kind);
    m_vertices.emplace_back();
    return m_points.push_back(m_center.data());
  }

  void start()
  {
    const int d = dimension();
    double diagonal = 0, magnitude = 0;
    for(int j = 0; j < d; ++j) {
      const auto [low, high] = m_points.range(j);
      m_region_center.push_back(low / 2 + high / 2);
      diagonal = std::hypot(diagonal, high - low);
      magnitude = (std::max)(magnitude, std::abs(m_region_center[j]));
    }
    m_region_radius = m_inputs == 1 ? 1 + magnitude : 0.75 * diagonal;
    if(!(m_region_radius < 1e140 && m_region_radius > 1e-140 && m_region_radius > 0x1p-46 * magnitude))
      refuse_spread();

    // The simplex x_j >= -s, sum of x_j <= s sqrt(d) holds the ball of radius s.
    const double s = 2 * m_region_radius;
    Simplex_array<Index, D> corners;
    for(int i = 0; i <= d; ++i) {
      for(int j = 0; j < d; ++j)
        m_center[j] = m_region_center[j] + (i == j ? s * (d + std::sqrt(d)) - s : -s);
      corners[i] = add_point(Point_kind::BOUNDARY);
    }
    m_triangulation.reset(corners.data());
    m_cells.resize(mesh().number_of_slots());
    m_triangulation.find_conflicts(0, 0);
    fill_cavity(0);
    for(Index i = 1; i < m_inputs; ++i)
      m_vertices[0].waiting.push_back({i, distance2(m_points.point(0), i)});
    settle_waiting(0);
  }

  // Leaves the cells round v in `m_star`, and returns the one with the largest circumsphere.
  Index gather_star(Index v)
  {
    m_star.assign(1, m_vertices[v].cell);
    m_cells[m_star[0]].mark = ++m_mark;
    Index largest = m_star[0];
    for(std::size_t next = 0; next < m_star.size(); ++next) {
      const Index c = m_star[next];
      largest = m_cells[c].squared_radius > m_cells[largest].squared_radius ? c : largest;
      for(int i = 0; i <= dimension(); ++i) {
        const Index neighbor = mesh().neighbors(c)[i];
        if(mesh().vertices(c)[i] != v && std::exchange(m_cells[neighbor].mark, m_mark) != m_mark)
          m_star.push_back(neighbor);
      }
    }
    return largest;
  }

  // The squared aspect ratio that c gives to v's Voronoi cell, over tau^2. It is off by less than 2^-19.
  double badness(Index c, Index v) const
  {
    return m_cells[c].squared_radius / m_vertices[v].squared_spacing * (4 / m_tau) / m_tau;
  }
  bool may_be_bad(Index c, Index v) const { return badness(c, v) > 1 - 0x1p-18; }

  // Whether c gives v's Voronoi cell an aspect ratio above tau, exactly. `m_star` must hold the star of v.
  bool is_bad(Index c, Index v) const
  {
    if(!may_be_bad(c, v) || badness(c, v) > 1 + 0x1p-18)
      return may_be_bad(c, v);
    const Gmpq least_spacing =
        4 * Exact_orthosphere(m_points, mesh().vertices(c), dimension()).size() / CGAL::square(Gmpq(m_tau));
    for(const Index other : m_star)
      for(int i = 0; i <= dimension(); ++i)
        if(mesh().vertices(other)[i] != v &&
           least_spacing > exact_lift(m_points, mesh().vertices(other)[i], v))
          return true;
    return false;
  }

  void clean_cell(Index v)
  {
    m_vertices[v].is_in_clean_queue = false;
    Index worst = gather_star(v);
    if(!is_bad(worst, v)) {
      const auto other = std::find_if(m_star.begin(), m_star.end(), [&](Index c) { return is_bad(c, v); });
      if(other == m_star.end())
        return;
      worst = *other;
    }
    split(worst);
    queue_to_clean(v);
  }

  // Inserts the farthest point that waits at v, or else splits v's largest cell. The point goes in if that
  // leaves the aspect ratios bounded by a constant: when it is not much nearer to v than v's Voronoi vertices
  // are, or when v is a Steiner point, which has kept its distance.
  void break_cell(Index v)
  {
    m_vertices[v].is_in_break_queue = false;
    if(m_vertices[v].waiting.empty())
      return;
    const Waiting_point farthest = m_vertices[v].waiting[0];
    const Index largest = m_kinds[v] == Point_kind::INPUT ? gather_star(v) : no_index;
    if(largest == no_index || 16 * farthest.squared_distance > m_cells[largest].squared_radius)
      insert_input(v, 0);
    else
      split(largest);
    settle_waiting(v);
  }

  // Inserts the circumcentre of c, or else the nearest input point if one waits close to it.
  void split(Index c)
  {
    const int d = dimension();
    const double radius = std::sqrt(m_cells[c].squared_radius);
    // The point must stay in a ball that is small against the margin between tau and 2.
    const double tolerance = radius * (std::min)(0x1p-6, (m_tau - 2) / (8 * m_tau) + 0x1p-40);
    const Orthosphere<D, D> sphere(m_points, mesh().vertices(c), d);
    for(int j = 0; j < d; ++j)
      m_center[j] = m_points.point(mesh().vertices(c)[0])[j] + sphere.center_offset(j);
    if(!(sphere.center_error() + d * m_points.position_error() < tolerance))
      m_center = sphere.exact().rounded_center();
    if(!std::all_of(m_center.begin(), m_center.end(),
                    [&](double x) { return std::abs(x) * roundoff * d < tolerance; }))
      refuse_spread();
    const bool is_outside =
        squared_distance(m_center.data(), m_region_center.data(), d) > CGAL::square(m_region_radius);
    const Index q = add_point(is_outside ? Point_kind::BOUNDARY : Point_kind::STEINER);
    m_triangulation.find_conflicts(q, c);

    // Only points that would belong to the new Voronoi cell matter, and these wait at its neighbours.
    double nearest = CGAL::square(m_yield * radius);
    Index owner = no_index;
    std::size_t place = 0;
    for(const Index u : cavity_vertices()) {
      const std::vector<Waiting_point>& waiting = m_vertices[u].waiting;
      for(std::size_t i = 0, n = may_lose_points(u, q) ? waiting.size() : 0; i < n; ++i) {
        const double distance = distance2(m_center.data(), waiting[i].point);
        if(distance < nearest && distance < waiting[i].squared_distance)
          std::tie(nearest, owner, place) = std::make_tuple(distance, u, i);
      }
    }
    if(owner == no_index) {
      fill_cavity(q);
      return;
    }
    m_points.pop_back();
    m_kinds.pop_back();
    m_vertices.pop_back();
    insert_input(owner, place);
  }

  void insert_input(Index owner, std::size_t place)
  {
    std::vector<Waiting_point>& waiting = m_vertices[owner].waiting;
    const Index q = waiting[place].point;
    waiting[place] = waiting.back();
    waiting.pop_back();
    settle_waiting(owner);
    m_triangulation.find_conflicts(q, m_triangulation.locate(q, m_vertices[owner].cell));
    fill_cavity(q);
  }

  const std::vector<Index>& cavity_vertices()
  {
    m_link.clear();
    ++m_mark;
    for(const Index c : m_triangulation.cavity())
      for(int i = 0; i <= dimension(); ++i) {
        const Index u = mesh().vertices(c)[i];
        if(u != mesh().infinite_vertex && std::exchange(m_vertices[u].mark, m_mark) != m_mark)
          m_link.push_back(u);
      }
    return m_link;
  }

  bool may_lose_points(Index u, Index q) const
  {
    return !m_vertices[u].waiting.empty() &&
           4 * m_vertices[u].waiting[0].squared_distance > distance2(m_points.point(q), u);
  }

  void fill_cavity(Index q)
  {
    m_inserted_inputs += Index(q < m_inputs);
    for(const Index u : cavity_vertices()) {
      const double distance = distance2(m_points.point(q), u);
      // Distances between rounded points must keep their first bits.
      if(!(distance > 1e-280 + CGAL::square(0x1p26 * m_points.position_error())))
        refuse_spread();
      m_vertices[q].squared_spacing = (std::min)(m_vertices[q].squared_spacing, distance);
      if(distance < m_vertices[u].squared_spacing) {
        m_vertices[u].squared_spacing = distance;
        queue_to_clean(u);
      }
      if(may_lose_points(u, q))
        hand_over_waiting(u, q);
    }
    settle_waiting(q);

    m_triangulation.fill_cavity(q);
    m_cells.resize(mesh().number_of_slots());
    for(const Index c : m_triangulation.star()) {
      m_cells[c].squared_radius =
          mesh().is_infinite(c)
              ? 0
              : Orthosphere<D, D>(m_points, mesh().vertices(c), dimension()).size_within(0x1p-20);
      for(int i = 0; i <= dimension(); ++i) {
        const Index u = mesh().vertices(c)[i];
        if(u == mesh().infinite_vertex)
          continue;
        m_vertices[u].cell = c;
        if(may_be_bad(c, u))
          queue_to_clean(u);
      }
    }
  }

  void hand_over_waiting(Index from, Index to)
  {
    std::vector<Waiting_point>& waiting = m_vertices[from].waiting;
    std::size_t kept = 0;
    for(const Waiting_point& p : waiting) {
      const double distance = distance2(m_points.point<D>(to), p.point);
      if(distance < p.squared_distance)
        m_vertices[to].waiting.push_back({p.point, distance});
      else
        waiting[kept++] = p;
    }
    if(kept == waiting.size())
      return;
    waiting.resize(kept);
    settle_waiting(from);
  }

  // Restores the order of v's waiting points, and queues v if there are any.
  void settle_waiting(Index v)
  {
    std::vector<Waiting_point>& waiting = m_vertices[v].waiting;
    if(4 * waiting.size() < waiting.capacity())
      waiting.shrink_to_fit();
    if(waiting.empty())
      return;
    std::iter_swap(waiting.begin(), std::max_element(waiting.begin(), waiting.end(),
                                                     [](const Waiting_point& a, const Waiting_point& b) {
                                                       return a.squared_distance < b.squared_distance;
                                                     }));
    if(!std::exchange(m_vertices[v].is_in_break_queue, true))
      m_to_break.push_back(v);
  }

  void queue_to_clean(Index v)
  {
    if(m_kinds[v] != Point_kind::BOUNDARY && !std::exchange(m_vertices[v].is_in_clean_queue, true))
      m_to_clean.push_back(v);
  }

  Point_table& m_points;
  std::vector<Point_kind>& m_kinds;
  double m_tau;
  double m_yield; // a Steiner point yields to an input point within this share of its empty ball's radius
  Index m_inputs, m_inserted_inputs = 0;
  Incremental_triangulation<D> m_triangulation;
  std::vector<Vertex> m_vertices;
  std::vector<Cell> m_cells;
  std::deque<Index> m_to_clean, m_to_break;
  std::vector<double> m_center, m_region_center;
  double m_region_radius = 0;
  std::vector<Index> m_star, m_link;
  std::size_t m_peak_cells = 0;
  Index m_mark = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_VORONOI_REFINEMENT_D_INTERNAL_SUPERSET_SPARSE_VORONOI_REFINEMENT_H

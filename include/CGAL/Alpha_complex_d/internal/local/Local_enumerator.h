// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_LOCAL_ENUMERATOR_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_LOCAL_ENUMERATOR_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/filtration/assemble_complex.h>
#include <CGAL/Alpha_complex_d/internal/local/Face_solver.h>
#include <CGAL/Alpha_complex_d/internal/points/Ball_search.h>

#include <functional>
#include <stdexcept>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Lists the simplices of the alpha complex whose first vertex is a given point, depth first. A simplex is
// tried only if two of its facets have been accepted.
class Local_enumerator
{
public:
  // `on_work` is called with the work so far now and then, and may throw.
  Local_enumerator(const Point_table& points, const Ball_search& search, const Limits& limits,
                   std::function<void(std::size_t)> on_work)
      : m_points(points), m_search(search), m_top(static_cast<std::size_t>(limits.dimension)),
        m_solver(points, limits.alpha), m_on_work(std::move(on_work))
  {}

  void add_simplices_of(Index v)
  {
    if(m_search.radius(v) < 0)
      return;
    m_search_work = work() - m_solver.work(); // what was counted in advance stays counted
    m_neighbors.clear();
    if(m_top > 0 || m_points.has_weights())
      m_search.for_each_meeting(m_points.point(v), m_search.radius(v), [&](Index q) {
        if(q != v)
          m_neighbors.push_back(q);
      });
    const auto d = std::size_t(m_points.dimension());
    m_search_work += 1200 + (100 + 4 * d) * m_neighbors.size();
    // Each edge that is tried looks at all neighbours. Counting that in advance lets `on_work` reject a dense
    // neighbourhood early.
    const auto edges = std::count_if(m_neighbors.begin(), m_neighbors.end(), [&](Index q) { return q > v; });
    m_least_work = work() + (m_top > 0 ? edges * m_neighbors.size() * (d + 5) : 0);
    report();
    std::sort(m_neighbors.begin(), m_neighbors.end());
    if(!m_solver.start(v, m_neighbors))
      return;
    m_simplex.assign(1, v);
    m_options.clear();
    for(Index q = 0; q < m_neighbors.size(); ++q)
      if(m_neighbors[q] > v)
        m_options.push_back(q);
    visit(0);
  }

  // An estimate of the time spent so far, in multiplications.
  std::size_t work() const { return (std::max)(m_solver.work() + m_search_work, m_least_work); }

  // What was found, in the layout of Candidates.
  std::vector<Buffer<Index>> simplices;
  Buffer<double> top_values;

private:
  void report()
  {
    if(work() < m_next_report)
      return;
    m_next_report = work() + 32768;
    m_on_work(work());
  }

  // Lists the cofaces of `m_simplex`, which the solver has accepted, by adding the options from `first` on.
  // When one of them is accepted, those that were accepted before it are its own options.
  void visit(std::size_t first)
  {
    const std::size_t k = m_simplex.size() - 1, last = m_options.size();
    if(k > max_simplex_dimension)
      throw std::length_error("the complex has a simplex of more than " +
                              std::to_string(max_simplex_dimension) + " dimensions");
    simplices.resize((std::max)(simplices.size(), k + 1));
    if(k == m_top)
      top_values.push_back(m_solver.attached_value(k));
    for(std::size_t i = first; i < last && k < m_top; ++i) {
      report();
      const Index q = m_options[i];
      if(!m_solver.extend(k + 1, q))
        continue;
      m_simplex.push_back(m_neighbors[q]);
      visit(last);
      m_simplex.pop_back();
      m_options.push_back(q);
    }
    // A simplex with a coface need not be listed: `assemble_complex` makes it as a facet.
    if(m_options.size() == last)
      simplices[k].insert(simplices[k].end(), m_simplex.begin(), m_simplex.end());
    m_options.resize(last);
  }

  const Point_table& m_points;
  const Ball_search& m_search;
  std::size_t m_top;
  Face_solver m_solver;
  std::function<void(std::size_t)> m_on_work;
  std::vector<Index> m_neighbors, m_simplex;
  std::vector<Index> m_options; // a stack of lists of neighbours
  std::size_t m_search_work = 0, m_least_work = 0, m_next_report = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_LOCAL_LOCAL_ENUMERATOR_H

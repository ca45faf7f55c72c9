// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_GAP_PLUGGER_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_GAP_PLUGGER_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Flat_lattice.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/triangulation/triangulate.h>

#include <algorithm>
#include <functional>
#include <set>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Places *plugs*: Steiner points in the gaps between balls that are too narrow for a Fence. Across such a
// gap, two curves are joined by quadratically many cells that all enter later than alpha.
//
// A plug weighs less than -alpha, so its power is above alpha everywhere. Wherever it lies, it takes no part
// of the balls from the input, and so changes no simplex of the complex. At the centre of a late cell's
// orthosphere it removes that cell and its like. It goes in if they are more than the cells that it brings.
//
// The gaps are found in the triangulation of a sample of the input, which is plugged each time that it has
// doubled. So that triangulation is never large, and a gap gets the plugs that its width calls for.
template <int M>
class Gap_plugger
{
public:
  // `points` holds a fence of `fence_size` points and then the input, both in spatial order. The plugs are
  // appended to it.
  Gap_plugger(Point_table& points, const Affine_hull& hull, Index fence_size, const Exact_number& alpha)
      : m_points(points), m_hull(hull), m_first(fence_size), m_end(points.size()),
        m_alpha(std::nextafter(alpha.upper() + 1e-100, infinity)), m_lattice(points, hull),
        m_triangulation(Power_predicates<M>(points, hull.axes))
  {
    for(Index v = 0; v < m_end; ++v)
      m_abscissas.insert(points.point(v)[hull.axes[0]]);
  }

  void run(const Execution& execution)
  {
    m_triangulation.reset(m_hull.basis.data());
    const auto insert = [&](Index first, Index last, std::size_t step) {
      for(std::size_t v = first; v < last; v += step) {
        execution.tick("plugging gaps", m_inserted++, m_first + (m_end - m_first) / last_stride + 1, 256);
        if(!std::binary_search(m_hull.basis.begin(), m_hull.basis.end(), v))
          insert_quickly(m_triangulation, Index(v));
      }
    };
    insert(0, m_first, 1);
    Index stride = last_stride;
    while((m_end - m_first) / stride > 64)
      stride *= 2;
    insert(m_first, m_end, stride);
    for(; plug_late_cells(execution), stride > last_stride; stride /= 2)
      insert(m_first + stride / 2, m_end, stride);
  }

private:
  // The last sample has one of this many points. What it leaves unplugged grows by the square of that.
  static constexpr Index last_stride = 4;

  const Cell_mesh<M>& mesh() const { return m_triangulation.mesh(); }

  Orthosphere<M, M> sphere_of(Index c) const { return {m_points, mesh().vertices(c), mesh().dimension()}; }

  // Tries a plug for each late cell, the latest first. With fewer than four input points, cells like it can
  // only grow linearly in number.
  void plug_late_cells(const Execution& execution)
  {
    std::vector<std::pair<double, Index>> late;
    for(Index c = 0; c < mesh().number_of_slots(); ++c) {
      const Index* const v = mesh().vertices(c);
      const auto is_input = [&](Index u) { return u >= m_first && u < m_end; };
      if(mesh().is_finite_cell(c) && std::count_if(v, v + mesh().dimension() + 1, is_input) >= 4)
        if(const double slack = sphere_of(c).rough_size() - m_alpha; slack > 1e-280 && slack < 1e280)
          late.emplace_back(slack, c);
    }
    std::sort(late.begin(), late.end(), std::greater<>());

    // A cell that a plug would have removed is not tried itself, so the work is about linear.
    std::vector<bool> is_tried(mesh().number_of_slots());
    for(std::size_t i = 0; i < late.size(); ++i) {
      execution.tick("plugging gaps", i, late.size(), 256);
      const auto [slack, c] = late[i];
      if(is_tried[c] || !append_plug(c, std::sqrt(slack)))
        continue;
      const Index plug = m_points.size() - 1;
      if(m_triangulation.is_in_conflict(c, plug)) {
        m_triangulation.find_conflicts(plug, c);
        for(const Index other : m_triangulation.cavity())
          if(other < is_tried.size())
            is_tried[other] = true;
        if(m_triangulation.cavity().size() > m_triangulation.cavity_facets()) {
          m_triangulation.fill_cavity(plug);
          continue;
        }
      }
      m_points.pop_back();
    }
  }

  // Appends a plug near the centre of c, if doubles can hold one at a new place. Any within `reach` of the
  // centre removes c, and a random one avoids ties.
  bool append_plug(Index c, double reach)
  {
    const Orthosphere<M, M> sphere = sphere_of(c);
    std::vector<double> y;
    for(const int j : m_hull.axes) {
      m_random = mix_hash(m_random, c);
      y.push_back(m_points.point(mesh().vertices(c)[0])[j] + sphere.center_offset(j) +
                  reach * (double(m_random % 4096) / 32768 - 0.0625));
    }
    std::optional<std::vector<Exact_number>> row =
        m_lattice.point_near(y, std::ldexp(1., std::ilogb(reach) - 14));
    if(!row || !m_abscissas.insert((*row)[m_hull.axes[0]].nearest()).second)
      return false;
    row->back() = -m_alpha;
    m_points.push_back(*row);
    return true;
  }

  Point_table& m_points;
  const Affine_hull& m_hull;
  Index m_first, m_end; // the rows of the input
  double m_alpha;       // just above the limit, and not subnormal
  Flat_lattice m_lattice;
  Incremental_triangulation<M> m_triangulation;
  std::set<double> m_abscissas; // of all points, since no two may lie at one place
  std::size_t m_inserted = 0;
  std::uint64_t m_random = 0;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_TRIANGULATION_GAP_PLUGGER_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_EMERGING_POINTS_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_EMERGING_POINTS_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Weighted_point_tree.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Orthosphere.h>
#include <CGAL/Alpha_complex_d/internal/spheres/Power_predicates.h>
#include <CGAL/Rhomboid_tiling_d/internal/Coordinates.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The state of the search for emerging points at one anchor Q, the set inside a rhomboid's spheres. A point a
// for which Q + {a} is a vertex of the tiling is *announced* if a rhomboid of the depth above shows that.
// Otherwise it *emerges*: it gives Q's cell in the dual arrangement a lower facet that meets no upper one.
// Then it is hidden at order 1, and the announced points with any one of Q hide it. The manual has the proof.
struct Emergence
{
  bool is_known(Index a) const
  {
    return std::binary_search(inside.begin(), inside.end(), a) ||
           std::binary_search(announced.begin(), announced.end(), a);
  }

  // Appends to `found` the unknown points below `starts` that pass `emerges`. `may_hold` prunes the boxes.
  template <class Box_test, class Point_test>
  void search(const Weighted_point_tree& hidden, Span<Weighted_point_tree::Node> starts,
              const Box_test& may_hold, const Point_test& emerges)
  {
    const auto check = [&](const Weighted_point_tree::Node& leaf) {
      if(const Index a = hidden.row(leaf); !is_known(a) && emerges(a))
        found.push_back(a);
    };
    hidden.search(starts, may_hold, check, queue);
  }

  Span<Index> inside;           // Q
  std::vector<Index> announced; // ascending
  std::vector<Index> found;     // all that emerge, in any order, with repeats and maybe a few others
  Buffer<Weighted_point_tree::Node> queue; // scratch space
};

// Finds the points that emerge at an anchor, by one kd-tree search per rhomboid of the announced points.
//
// Floating point only rules out boxes of the tree, by bounds that err on the safe side. A bound that is not
// finite rules out nothing.
template <int D>
class Emerging_points
{
  using Box = Weighted_point_tree::Box;
  using Node = Weighted_point_tree::Node;

public:
  Emerging_points(const Point_table& points, const std::vector<int>& axes, const Weighted_point_tree& hidden,
                  Emergence& anchor)
      : m_points(points), m_axes(axes), m_hidden(hidden), m_predicates(points, axes), m_anchor(anchor),
        m_low(d()), m_high(d()), m_center(d())
  {}

  // Finds the hidden points that lie in the simplex of a top rhomboid, and inside its sphere.
  void search_cell(const Index* on)
  {
    set_region({on, std::size_t(m()) + 1}, on[0]);
    const Orthosphere<D, D> sphere(m_points, on, m());
    // A point of the region is at most `reach` from the computed centre, which is off by at most `error`.
    double reach = 0, error = sphere.center_error();
    for(int j = 0; j < d(); ++j) {
      m_center[j] = m_points.point<D>(on[0])[j] + sphere.center_offset(j);
      reach += larger(m_center[j] - m_low[j], m_high[j] - m_center[j]) + 2 * m_points.position_error();
      error += 2 * roundoff * std::abs(m_center[j]);
    }
    const double bound =
        sphere.rough_size() + (2 * sphere.rough_size_error() + 2 * m_points.weight_error() +
                               (3 * error + 2 * (d() + 8) * roundoff * reach) * reach + 1e-300);
    search_region(
        [&](const Box& box) {
          bool meets = true;
          double distance = 0;
          for(int j = 0; j < d(); ++j) {
            const double low = larger(box.low(j), m_low[j]), high = (std::min)(box.high(j), m_high[j]);
            meets &= low <= high;
            distance += CGAL::square(m_center[j] - (std::min)(larger(low, m_center[j]), high));
          }
          meets &= !(distance - box.largest_weight() > bound);
          return meets;
        },
        [&](Index a) { return splits(on, a); });
  }

  // Finds the hidden points beyond the simplex of a rhomboid with one cofacet, on the side where its spheres
  // grow without bound.
  void search_beyond(const Index* on)
  {
    Simplex_array<Index, D> cell;
    std::copy_n(on, m(), cell.begin());
    const auto side_of = [&](Index q) {
      cell[m()] = q;
      return m_predicates.orientation(cell.data());
    };
    // Those spheres keep Q inside and the announced points outside, and together these span the space.
    Sign outwards = ZERO;
    for(std::size_t i = 0; i < m_anchor.inside.size() && outwards == ZERO; ++i)
      outwards = side_of(m_anchor.inside[i]);
    for(std::size_t i = 0; i < m_anchor.announced.size() && outwards == ZERO; ++i)
      outwards = -side_of(m_anchor.announced[i]);

    set_region({m_anchor.announced.data(), m_anchor.announced.size()}, m_anchor.inside[0]);
    Simplex_array<Bounded_value, D> normal;
    for(int j = 0; j < m(); ++j) {
      normal[j] = minor_without(j, on);
      normal[j].value *= double((m() - 1 + j) % 2 == 0 ? outwards : -outwards);
    }
    const double* origin = m_points.point<D>(on[0]);
    search_region(
        [&](const Box& box) {
          double height = 0;
          for(int j = 0; j < m(); ++j) {
            const double low = box.low(axis(j)) - origin[axis(j)], high = box.high(axis(j)) - origin[axis(j)];
            height +=
                normal[j].value * (normal[j].value > 0 ? high : low) + normal[j].error * larger(-low, high);
          }
          return !(height < -1e-300 && height > -infinity) && meets_region(box);
        },
        [&](Index a) { return side_of(a) == outwards; });
  }

private:
  struct Bounded_value
  {
    double value, error;
  };

  template <class Box_test, class Point_test>
  void search_region(const Box_test& may_hold, const Point_test& emerges)
  {
    const Node start = m_hidden.node_round(m_low.data(), m_high.data());
    m_anchor.search(m_hidden, {&start, 1}, may_hold, emerges);
  }

  int d() const { return fixed_or<D>(m_points.dimension()); }
  int m() const { return m_predicates.dimension(); }
  int axis(int j) const { return D == dynamic ? m_axes[j] : j; }

  // Whether point `a` lies in the simplex `on` and inside its orthosphere.
  bool splits(const Index* on, Index a) const
  {
    Simplex_array<Index, D> cell;
    std::copy_n(on, m() + 1, cell.begin());
    if(m_predicates.orientation(on) == NEGATIVE)
      std::swap(cell[0], cell[1]);
    for(int i = 0; i <= m(); ++i)
      if(m_predicates.orientation_with(cell.data(), i, a) == NEGATIVE)
        return false;
    return m_predicates.is_in_conflict(cell.data(), a);
  }

  // Sets the search region to the bounding box of `some` and `another`.
  void set_region(Span<Index> some, Index another)
  {
    for(int j = 0; j < d(); ++j) {
      double low = m_points.point<D>(another)[j], high = low;
      for(const Index p : some) {
        low = (std::min)(low, m_points.point<D>(p)[j]);
        high = (std::max)(high, m_points.point<D>(p)[j]);
      }
      m_low[j] = low;
      m_high[j] = high;
    }
  }

  bool meets_region(const Box& box) const
  {
    for(int j = 0; j < d(); ++j)
      if(box.low(j) > m_high[j] || m_low[j] > box.high(j))
        return false;
    return true;
  }

  // The determinant of the edges of a facet on all axes but `left_out`. The error also covers a dot product
  // with it.
  Bounded_value minor_without(int left_out, const Index* on) const
  {
    Rounded_matrix<D> matrix;
    matrix.order = m() - 1;
    matrix.entry_error = 4 * m() + 8;
    for(int j = 0; j < m() - 1; ++j) {
      matrix.magnitude[j] = 0;
      for(int i = 0; i < m() - 1; ++i) {
        matrix.entry[i][j] = m_points.difference(on[i + 1], on[0], axis(j + int(j >= left_out)));
        matrix.magnitude[j] = (std::max)(matrix.magnitude[j], std::abs(matrix.entry[i][j]));
      }
      if(matrix.magnitude[j] == 0)
        return {0, 0};
    }
    const Determinant_estimate estimate = estimate_determinant < D == dynamic ? dynamic : D - 1 > (matrix);
    const double error =
        estimate.error + 2 * (m() + 4) * roundoff * (std::abs(estimate.value) + estimate.error);
    return {std::ldexp(estimate.value, estimate.exponent), std::ldexp(error, estimate.exponent) + 1e-300};
  }

  const Point_table& m_points;
  const std::vector<int>& m_axes;
  const Weighted_point_tree& m_hidden;
  Power_predicates<D> m_predicates;
  Emergence& m_anchor;
  Coordinates<D> m_low, m_high, m_center;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_EMERGING_POINTS_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_RHOMBOID_TILING_D_INTERNAL_WEIGHTED_POINT_TREE_H
#define CGAL_RHOMBOID_TILING_D_INTERNAL_WEIGHTED_POINT_TREE_H

#include <CGAL/license/Rhomboid_tiling_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A kd-tree over some rows of a table, whose boxes also bound the weights. CGAL's trees keep no such bound,
// and without it a search would visit every light point under a heavy one.
class Weighted_point_tree
{
public:
  // Holds the exact numbers of its points. In a rounded table it has room for the error of one more point, so
  // it may be compared with the nearest doubles of any row.
  struct Box
  {
    double low(int j) const { return bounds[2 * j + 2]; }
    double high(int j) const { return bounds[2 * j + 3]; }
    double side(int j, bool is_high) const { return bounds[2 * j + 2 + int(is_high)]; }
    double least_weight() const { return bounds[0]; }
    double largest_weight() const { return bounds[1]; }

    // The distance from x along axis j.
    double gap(int j, double x) const { return larger(larger(low(j) - x, x - high(j)), 0); }

    const double* bounds;
  };

  Weighted_point_tree() = default;

  Weighted_point_tree(const Point_table& points, std::vector<Index> rows)
      : m_rows(std::move(rows)), m_stride(2 * std::size_t(points.dimension()) + 2)
  {
    if(empty())
      return;
    m_bounds.resize((2 * m_rows.size() - 1) * m_stride);
    build(points, m_bounds.data(), m_rows.data(), m_rows.size());
  }

  bool empty() const { return m_rows.empty(); }

  // Calls `f` on each row for which `may_hold` is true of every box round it, down to its own.
  template <class Test, class Function>
  void search(const Test& may_hold, const Function& f) const
  {
    std::array<Node, 33> waiting;
    std::size_t count = 0;
    if(!empty() && may_hold(Box{m_bounds.data()}))
      waiting[count++] = {m_bounds.data(), 0, static_cast<Index>(m_rows.size())};
    while(count > 0) {
      const auto [bounds, first, size] = waiting[--count];
      if(size == 1) {
        f(m_rows[first]);
        continue;
      }
      const Index half = size / 2;
      const double *left = bounds + m_stride, *right = bounds + 2 * m_stride * half;
      waiting[count] = {right, first + half, size - half};
      count += std::size_t(may_hold(Box{right}));
      waiting[count] = {left, first, half};
      count += std::size_t(may_hold(Box{left}));
    }
  }

private:
  // A node is followed by the nodes of its first half, and then by those of its second.
  struct Node
  {
    const double* bounds;
    Index first, size;
  };

  void build(const Point_table& points, double* bounds, Index* rows, std::size_t size)
  {
    if(size == 1) {
      enclose(points, rows[0], bounds);
      return;
    }
    const int axis = widest_axis(points, rows, size);
    const std::size_t half = size / 2;
    std::nth_element(rows, rows + half, rows + size,
                     [&](Index a, Index b) { return points.point(a)[axis] < points.point(b)[axis]; });
    double *left = bounds + m_stride, *right = bounds + 2 * m_stride * half;
    build(points, left, rows, half);
    build(points, right, rows + half, size - half);
    for(std::size_t i = 0; i < m_stride; i += 2) {
      bounds[i] = (std::min)(left[i], right[i]);
      bounds[i + 1] = (std::max)(left[i + 1], right[i + 1]);
    }
  }

  // Judging by a sample.
  static int widest_axis(const Point_table& points, const Index* rows, std::size_t size)
  {
    std::pair<double, int> widest(0, 0);
    for(int j = 0; j < points.dimension(); ++j) {
      double low = infinity, high = -infinity;
      for(std::size_t i = 0; i < size; i += 1 + size / 32) {
        low = (std::min)(low, points.point(rows[i])[j]);
        high = (std::max)(high, points.point(rows[i])[j]);
      }
      widest = (std::max)(widest, {high - low, j});
    }
    return widest.second;
  }

  static void enclose(const Point_table& points, Index row, double* bounds)
  {
    const auto add = [&](double x, double error) {
      *bounds++ = error == 0 ? x : std::nextafter(x - 2 * error, -infinity);
      *bounds++ = error == 0 ? x : std::nextafter(x + 2 * error, infinity);
    };
    add(points.weight(row), points.weight_error());
    for(int j = 0; j < points.dimension(); ++j)
      add(points.point(row)[j], points.position_error());
  }

  std::vector<Index> m_rows;
  std::size_t m_stride = 0;
  Buffer<double> m_bounds;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_WEIGHTED_POINT_TREE_H

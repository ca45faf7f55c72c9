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

    // The difference to x from the nearest place on axis j.
    double gap(int j, double x) const { return x - (std::min)(larger(x, low(j)), high(j)); }

    const double* bounds;
  };

  Weighted_point_tree() = default;

  Weighted_point_tree(const Point_table& points, std::vector<Index> rows)
      : m_rows(std::move(rows)), m_stride(2 * std::size_t(points.dimension()) + 2)
  {
    if(empty())
      return;
    m_bounds.resize((2 * m_rows.size() - 1) * m_stride);
    m_splits.resize(m_rows.size());
    build(points, m_bounds.data(), m_rows.data(), m_rows.size());
  }

  bool empty() const { return m_rows.empty(); }

  // The bounds of a node are followed by those in its first half, and then by those in its second.
  struct Node
  {
    const double* bounds;
    Index first, size;
  };

  // The rest is for a tree that is not empty.
  Node root() const { return {m_bounds.data(), 0, static_cast<Index>(m_rows.size())}; }

  // A node that holds all rows whose nearest doubles lie between two corners.
  Node node_round(const double* low, const double* high) const
  {
    Node node = root();
    while(node.size > 1) {
      const Index half = node.size / 2;
      const auto [place, axis] = m_splits[node.first + half];
      const bool is_second = low[axis] > place;
      if(is_second == (high[axis] < place))
        break;
      node = {node.bounds + m_stride * (1 + (2 * half - 1) * Index(is_second)),
              node.first + half * Index(is_second), half + (node.size % 2) * Index(is_second)};
    }
    return node;
  }

  // Descends from some nodes into those whose boxes pass a test, and calls `f` on the leaves that it reaches.
  // If more than `most` nodes wait, it calls `f` on these too, and ends.
  //
  // Whether a box passes is a coin toss to the processor. So no branch depends on it, and the nodes wait in a
  // queue, where several are tested at once.
  template <class Test, class Function>
  void search(Span<Node> starts, const Test& passes, const Function& f, Buffer<Node>& scratch,
              std::size_t most = no_index) const
  {
    Node* queue = room(scratch, starts.size() + 2);
    std::size_t next = 0, end = 0;
    const auto offer = [&](const Node& node) {
      queue[end] = node;
      end += std::size_t(passes(Box{node.bounds}));
    };
    std::for_each(starts.begin(), starts.end(), offer);
    for(; next < end && end - next <= most; ++next) {
      const auto [bounds, first, size] = queue[next];
      if(size == 1) {
        f(queue[next]);
        continue;
      }
      queue = room(scratch, end + 2);
      offer({bounds + m_stride, first, size / 2});
      offer({bounds + 2 * m_stride * (size / 2), first + size / 2, size - size / 2});
    }
    std::for_each(queue + next, queue + end, f);
  }

  Index row(const Node& leaf) const { return m_rows[leaf.first]; }

private:
  // No row of a node's first half lies past this, and none of its second before it.
  struct Split
  {
    double place;
    int axis;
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
    m_splits[rows + half - m_rows.data()] = {points.point(rows[half])[axis], axis};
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
  Buffer<Split> m_splits; // by the first row of a second half
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_RHOMBOID_TILING_D_INTERNAL_WEIGHTED_POINT_TREE_H

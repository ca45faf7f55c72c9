// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_BOX_TREE_H
#define CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_BOX_TREE_H

#include <CGAL/license/Alpha_complex_d.h>

#include <CGAL/Alpha_complex_d/internal/support/Buffer.h>
#include <CGAL/Alpha_complex_d/internal/support/Execution.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// A kd-tree whose nodes hold the bounding boxes of their items. An item is a row number. If `Has_weights`,
// the boxes bound a weight too. CGAL's trees keep no such bound, and offer no search that shrinks its query.
template <bool Has_weights>
class Box_tree
{
  static constexpr int first_axis = Has_weights ? 2 : 0;

public:
  // A view of a node's bounds: the least and the largest weight, if any, and then the same for each axis.
  struct Box
  {
    double side(int j, bool is_high) const { return bounds[first_axis + 2 * j + int(is_high)]; }
    double low(int j) const { return side(j, false); }
    double high(int j) const { return side(j, true); }
    double least_weight() const { return bounds[0]; }
    double largest_weight() const { return bounds[1]; }

    // The signed distance on axis j from the box to x, which is 0 inside.
    double gap(int j, double x) const { return x - (std::min)(larger(x, low(j)), high(j)); }

    const double* bounds;
  };

  Box_tree() = default;

  // `center(row)` points to the coordinates by which an item is sorted, and `enclose(row, bounds)` writes
  // its box.
  template <class Center, class Enclose>
  Box_tree(int dimension, std::vector<Index> rows, const Center& center, const Enclose& enclose,
           const Execution& execution = {})
      : m_rows(std::move(rows)), m_stride(2 * std::size_t(dimension) + first_axis)
  {
    execution.report("building a tree", 0, m_rows.size());
    if(empty())
      return;
    m_bounds.resize((2 * m_rows.size() - 1) * m_stride);
    m_splits.resize(m_rows.size());
    build(m_bounds.data(), m_rows.data(), m_rows.size(), center, enclose, execution);
  }

  bool empty() const { return m_rows.empty(); }

  // A subtree. The bounds are stored in preorder: a node's own, its first half's, and its second half's.
  struct Node
  {
    const double* bounds;
    Index first, size;
  };

  // The functions from here on need a tree that is not empty.
  Node root() const { return {m_bounds.data(), 0, static_cast<Index>(m_rows.size())}; }

  // The two halves of a node that is no leaf.
  std::array<Node, 2> halves(const Node& node) const
  {
    const Index half = node.size / 2;
    return {{{node.bounds + m_stride, node.first, half},
             {node.bounds + 2 * m_stride * half, node.first + half, node.size - half}}};
  }

  // The rows in the order of the leaves. A node holds `size` of them from `first` on.
  const std::vector<Index>& rows() const { return m_rows; }

  // A node that holds all rows whose centres lie between two corners.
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

  // Searches breadth first from `starts` through the boxes that pass a test, and calls `f` on the leaves that
  // it reaches. If more than `most` nodes wait, it calls `f` on these too, and ends.
  //
  // Whether a box passes is unpredictable. So no branch depends on it, and the nodes wait in a queue, where
  // several are tested at once.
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
      if(queue[next].size == 1) {
        f(queue[next]);
        continue;
      }
      const auto [lower, upper] = halves(queue[next]);
      queue = room(scratch, end + 2);
      offer(lower);
      offer(upper);
    }
    std::for_each(queue + next, queue + end, f);
  }

  Index row(const Node& leaf) const { return m_rows[leaf.first]; }

  // Calls `f(row, box)` on the leaves whose boxes pass a test, depth first, and the lower half of each node
  // first. `f` may make the test stricter.
  template <class Test, class Function>
  void visit(Node node, const Test& passes, const Function& f) const
  {
    std::array<Node, 32> waiting; // the upper halves on the way down
    for(std::size_t depth = 0;; node = waiting[--depth]) {
      while(passes(Box{node.bounds})) {
        if(node.size == 1) {
          f(row(node), Box{node.bounds});
          break;
        }
        const auto [lower, upper] = halves(node);
        waiting[depth++] = upper;
        node = lower;
      }
      if(depth == 0)
        return;
    }
  }

private:
  // A node's splitting plane. No row of its first half lies past it, and none of its second before it.
  struct Split
  {
    double place;
    int axis;
  };

  template <class Center, class Enclose>
  void build(double* bounds, Index* rows, std::size_t size, const Center& center, const Enclose& enclose,
             const Execution& execution)
  {
    if(size == 1)
      return enclose(rows[0], bounds);
    if(size > 4096)
      execution.report("building a tree", rows - m_rows.data(), m_rows.size());
    const int axis = widest_axis(rows, size, center);
    const std::size_t half = size / 2;
    std::nth_element(rows, rows + half, rows + size,
                     [&](Index a, Index b) { return center(a)[axis] < center(b)[axis]; });
    m_splits[rows + half - m_rows.data()] = {center(rows[half])[axis], axis};
    double *left = bounds + m_stride, *right = bounds + 2 * m_stride * half;
    build(left, rows, half, center, enclose, execution);
    build(right, rows + half, size - half, center, enclose, execution);
    for(std::size_t i = 0; i < m_stride; i += 2) {
      bounds[i] = (std::min)(left[i], right[i]);
      bounds[i + 1] = (std::max)(left[i + 1], right[i + 1]);
    }
  }

  // Returns the axis along which a sample of the items spreads farthest.
  template <class Center>
  int widest_axis(const Index* rows, std::size_t size, const Center& center) const
  {
    std::pair<double, int> widest(0, 0);
    for(int j = 0; j < int(m_stride - first_axis) / 2; ++j) {
      double low = infinity, high = -infinity;
      for(std::size_t i = 0; i < size; i += 1 + size / 32) {
        low = (std::min)(low, center(rows[i])[j]);
        high = (std::max)(high, center(rows[i])[j]);
      }
      widest = (std::max)(widest, {high - low, j});
    }
    return widest.second;
  }

  std::vector<Index> m_rows;
  std::size_t m_stride = 0;
  Buffer<double> m_bounds;
  Buffer<Split> m_splits; // by the first row of a second half
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_COMPLEX_D_INTERNAL_POINTS_BOX_TREE_H

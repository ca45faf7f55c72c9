// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_BLOCK_TREE_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_BLOCK_TREE_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_complex_d/internal/points/Point_table.h>

#include <algorithm>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The shape of the k-d tree whose leaves are the blocks. All ranks have equally many blocks. The upper nodes
// separate ranks, and the lower ones the blocks of one rank.
struct Block_tree
{
  struct Node
  {
    bool is_leaf() const { return last - first == 1; }
    bool has(Index block) const { return first <= block && block < last; }

    Index first, last; // of its blocks
  };

  Index number_of_blocks() const { return ranks * per_rank; }
  int rank_of(Index block) const { return static_cast<int>(block / per_rank); }

  Node root() const { return {0, number_of_blocks()}; }
  Node of_rank(int rank) const { return {rank * per_rank, (rank + 1) * per_rank}; }
  bool is_on_one_rank(Node node) const { return node.last - node.first <= per_rank; }

  // The first block of the right child. No two inner nodes have the same.
  Index middle(Node node) const
  {
    const Index unit = is_on_one_rank(node) ? 1 : per_rank;
    return (node.first + node.last) / unit / 2 * unit;
  }

  Node left(Node node) const { return {node.first, middle(node)}; }
  Node right(Node node) const { return {middle(node), node.last}; }

  Index ranks = 1, per_rank = 1;
};

// A splitting plane of the k-d tree, normal to one axis and through a point. Points in the plane are split
// lexicographically, so many ties do not upset the balance, and equal points stay together. It looks at the
// nearest doubles only.
class Cut
{
public:
  Cut() = default;

  // Chooses a plane with about `share` of the rows on its left. It cuts across the axis along which the bulk
  // of them spreads most, so that a few far points do not matter.
  Cut(const Point_table& points, const Index* rows, std::size_t n, double share, std::size_t most_samples)
      : m_pivot(points.dimension(), 0.)
  {
    std::vector<Index> sample((std::min)(n, most_samples));
    for(Index i = 0; i < sample.size(); ++i)
      sample[i] = rows[sample.size() == n ? i : scattered_index(i, static_cast<Index>(n))];
    if(sample.empty())
      return;
    std::vector<double> x((std::min)(sample.size(), std::size_t(512)));
    double widest = -1;
    for(int j = 0; j < points.dimension(); ++j) {
      for(std::size_t i = 0; i < x.size(); ++i)
        x[i] = points.point(sample[i * sample.size() / x.size()])[j] / 4;
      std::sort(x.begin(), x.end());
      const std::size_t tail = x.size() / 16;
      const double bulk = x[x.size() - 1 - tail] - x[tail], width = bulk + 0x1p-60 * (x.back() - x.front());
      if(width > widest) {
        widest = width;
        m_axis = j;
      }
    }
    Index* const pivot = sample.data() + std::size_t(share * double(sample.size()));
    std::nth_element(sample.data(), pivot, sample.data() + sample.size(),
                     [&](Index a, Index b) { return is_before(points.point(a), points.point(b)); });
    std::copy_n(points.point(*pivot), m_pivot.size(), m_pivot.begin());
  }

  int axis() const { return m_axis; }
  double position() const { return m_pivot[m_axis]; }
  bool has_on_left(const double* x) const { return is_before(x, m_pivot.data()); }

private:
  bool is_before(const double* a, const double* b) const
  {
    return a[m_axis] != b[m_axis]
               ? a[m_axis] < b[m_axis]
               : std::lexicographical_compare(a, a + m_pivot.size(), b, b + m_pivot.size());
  }

  int m_axis = 0;
  std::vector<double> m_pivot;
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_BLOCK_TREE_H

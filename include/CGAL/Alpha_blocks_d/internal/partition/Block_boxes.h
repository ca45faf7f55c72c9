// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_BLOCK_BOXES_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_BLOCK_BOXES_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/Block_tree.h>
#include <CGAL/Block_team.h>

#include <vector>

namespace CGAL::Alpha_complexes::internal {

// An axis-parallel box, which may be empty.
class Box
{
public:
  explicit Box(int dimension = 0) : m_bounds(dimension, {infinity, -infinity}) {}

  using Bounds = std::array<double, 2>;
  std::vector<Bounds>& bounds() { return m_bounds; }

  // Makes this a bounding box of a ball whose centre rounds to x.
  void set_around(const double* x, double radius)
  {
    for(std::size_t j = 0; j < m_bounds.size(); ++j) {
      const double reach = radius + (radius + std::abs(x[j])) * 0x1p-50 + 2 * least_double;
      m_bounds[j] = {x[j] - reach, x[j] + reach};
    }
  }

  void include(const Box& other)
  {
    for(std::size_t j = 0; j < m_bounds.size(); ++j)
      m_bounds[j] = {(std::min)(m_bounds[j][0], other.m_bounds[j][0]),
                     larger(m_bounds[j][1], other.m_bounds[j][1])};
  }

  bool meets(const Box& other) const
  {
    unsigned is_apart = unsigned(m_bounds[0][0] > m_bounds[0][1]);
    for(std::size_t j = 0; j < m_bounds.size(); ++j)
      is_apart |=
          unsigned(m_bounds[j][0] > other.m_bounds[j][1]) | unsigned(m_bounds[j][1] < other.m_bounds[j][0]);
    return is_apart == 0;
  }

  // The radius of a ball in the box's interior, round any point that rounds to x. It is negative outside.
  double clearance(const double* x) const
  {
    double least = infinity;
    for(std::size_t j = 0; j < m_bounds.size(); ++j)
      least = (std::min)(least, (std::min)(x[j] - m_bounds[j][0], m_bounds[j][1] - x[j]) * (1 - 0x1p-40) -
                                    std::abs(x[j]) * 0x1p-50);
    return least - 1e-300;
  }

private:
  std::vector<Bounds> m_bounds;
};

// A bounding-box hierarchy over the blocks of all ranks.
class Block_boxes
{
public:
  Block_boxes() = default;

  // Gathers the boxes from all ranks, each of which passes those of its own blocks.
  Block_boxes(const Block_tree& tree, std::vector<Box> own, Block_team& team) : m_tree(tree)
  {
    Block_message message;
    for(Box& box : own)
      message.put(box.bounds());
    for(Block_message& theirs : team.tell_all(std::move(message)))
      while(!theirs.is_read())
        theirs.get(m_boxes.emplace_back().bounds());
    m_boxes.resize(2 * m_boxes.size());
    unite(tree.root());
  }

  const Box& of_block(Index block) const { return m_boxes[block]; }

  // Calls `f` with each block of the node whose box meets `box`, in order.
  template <class Function>
  void for_each_meeting(const Box& box, Block_tree::Node node, const Function& f) const
  {
    if(node.is_leaf()) {
      if(m_boxes[node.first].meets(box))
        f(node.first);
    } else if(const Index middle = m_tree.middle(node);
              m_boxes[m_tree.number_of_blocks() + middle].meets(box)) {
      for_each_meeting(box, {node.first, middle}, f);
      for_each_meeting(box, {middle, node.last}, f);
    }
  }

private:
  const Box& unite(Block_tree::Node node)
  {
    if(node.is_leaf())
      return m_boxes[node.first];
    Box& box = m_boxes[m_tree.number_of_blocks() + m_tree.middle(node)] = unite(m_tree.left(node));
    box.include(unite(m_tree.right(node)));
    return box;
  }

  Block_tree m_tree;
  std::vector<Box> m_boxes; // of the blocks, and then of the inner nodes by their middle
};

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_BLOCK_BOXES_H

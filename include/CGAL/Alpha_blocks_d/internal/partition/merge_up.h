// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MERGE_UP_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MERGE_UP_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/Block.h>

#include <utility>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

template <class Piece, class Leaf, class Merge>
Piece merge_on_one_rank(const Block_tree& tree, Block_tree::Node node, const Leaf& leaf, const Merge& merge)
{
  if(node.is_leaf())
    return leaf(node.first);
  std::vector<Piece> children;
  for(const Block_tree::Node child : {tree.left(node), tree.right(node)})
    children.push_back(merge_on_one_rank<Piece>(tree, child, leaf, merge));
  return merge(node, std::move(children));
}

// Computes a piece for each block, merges them up the tree, and returns the root's piece on the first rank.
// `leaf(block, execution)` may run on several threads. It and `merge(node, children, execution)` give pieces,
// which can `put` themselves into a Block_message and `get` themselves from it. A node is merged by the first
// of its ranks, as soon as its children are done.
template <class Piece, class Leaf, class Merge>
Piece merge_up(const Block_builder& builder, const Leaf& leaf, const Merge& merge)
{
  const Partition& partition = builder.partition();
  const Block_tree& tree = partition.tree;
  Block_team& team = *partition.team;
  const Index first = partition.own_blocks().first;
  const auto merge_node = [&](Block_tree::Node node, std::vector<Piece> children) {
    return merge(node, std::move(children), builder.execution_at(node));
  };
  // The leaves are asked for in order. Threads make some in advance.
  std::vector<Piece> wave(builder.blocks_at_once() == 1 ? 1 : 4 * builder.blocks_at_once());
  const auto next_leaf = [&](Index block) {
    const std::size_t i = (block - first) % wave.size();
    if(i == 0)
      builder.for_each({block, (std::min)(block + Index(wave.size()), partition.own_blocks().last)},
                       [&](Index b, const Execution& execution) { wave[b - block] = leaf(b, execution); });
    return std::move(wave[i]);
  };
  Piece piece = merge_on_one_rank<Piece>(tree, partition.own_blocks(), next_leaf, merge_node);

  std::vector<Block_tree::Node> path;
  for(Block_tree::Node node = tree.root(); !tree.is_on_one_rank(node);
      node = first < tree.middle(node) ? tree.left(node) : tree.right(node))
    path.push_back(node);
  std::size_t depth = 0;
  while((Index(1) << depth) < tree.ranks)
    ++depth;
  while(depth-- > 0) {
    Block_team::Messages out(team.size());
    if(depth < path.size() && tree.middle(path[depth]) == first)
      std::exchange(piece, {}).put(out[tree.rank_of(path[depth].first)]);
    Block_team::Messages in = team.exchange(std::move(out));
    if(depth < path.size() && path[depth].first == first) {
      std::vector<Piece> children(2);
      children[0] = std::move(piece);
      children[1].get(in[tree.rank_of(tree.middle(path[depth]))]);
      release(in);
      piece = merge_node(path[depth], std::move(children));
    }
  }
  return piece;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MERGE_UP_H

// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MERGE_UP_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MERGE_UP_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/Partition.h>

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

// Works up the tree, and returns the root's piece on the first rank. `leaf(block)` and `merge(node,
// children)` give pieces, which can `put` themselves into a Message and `get` themselves from it. A rank
// holds one piece for each level at most, and a node is merged by the first of its ranks.
template <class Piece, class Leaf, class Merge>
Piece merge_up(const Partition& partition, const Leaf& leaf, const Merge& merge)
{
  const Block_tree& tree = partition.tree;
  Team& team = *partition.team;
  const Index first = partition.own_blocks().first;
  Piece piece = merge_on_one_rank<Piece>(tree, partition.own_blocks(), leaf, merge);

  std::vector<Block_tree::Node> path;
  for(Block_tree::Node node = tree.root(); !tree.is_on_one_rank(node);
      node = first < tree.middle(node) ? tree.left(node) : tree.right(node))
    path.push_back(node);
  std::size_t depth = 0;
  while((Index(1) << depth) < tree.ranks)
    ++depth;
  while(depth-- > 0) {
    Team::Messages out(team.size());
    if(depth < path.size() && tree.middle(path[depth]) == first)
      std::exchange(piece, {}).put(out[tree.rank_of(path[depth].first)]);
    Team::Messages in = team.exchange(std::move(out));
    if(depth < path.size() && path[depth].first == first) {
      std::vector<Piece> children(2);
      children[0] = std::move(piece);
      children[1].get(in[tree.rank_of(tree.middle(path[depth]))]);
      release(in);
      piece = merge(path[depth], std::move(children));
    }
  }
  return piece;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MERGE_UP_H

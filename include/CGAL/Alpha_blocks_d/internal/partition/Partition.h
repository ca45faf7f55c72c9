// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_PARTITION_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_PARTITION_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/Block_boxes.h>
#include <CGAL/Alpha_complex_d/internal/filtration/Request.h>
#include <CGAL/Alpha_complex_d/internal/points/Ball_search.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Lattice_copies.h>
#include <CGAL/Periodic_alpha_complex_d/internal/Periodic_data.h>

#include <memory>
#include <optional>
#include <tuple>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// The index that the user has given a point.
using Global_index = std::uint64_t;

// Identifies a point, or a periodic copy of it, across all ranks: by its block, its place there, and a shift.
// Sites are ordered by block first, and translation keeps their order.
struct Site
{
  // An identifier that is the same on all ranks, and for all periodic copies of the point.
  std::uint64_t name() const { return std::uint64_t(block) << 32U | place; }

  friend bool operator<(const Site& a, const Site& b)
  {
    return std::tie(a.block, a.shift, a.place) < std::tie(b.block, b.shift, b.place);
  }

  Index block, place; // of the original
  Shift shift;
  Global_index index;
};

// The input points that one rank supplies.
struct Share
{
  Point_table points;
  std::vector<Global_index> indices; // empty if they count from 0
};

// One rank's part of the input, cut into blocks.
//
// The box of a block holds its balls at alpha, and its halo is all other balls that meet that box. A simplex
// within alpha has its centre in the balls of its vertices, and only a ball that holds this centre can be in
// conflict with it. So a block with its halo has just the true simplices, and values, at its own points.
struct Partition
{
  using Node = Block_tree::Node;

  Node own_blocks() const { return tree.of_rank(team->rank()); }
  Global_index index(Index row) const { return indices.empty() ? row : indices[row]; }

  // The distinct points of one of this rank's blocks, by place.
  Span<Index> rows_of(Index block) const
  {
    const Index b = block - own_blocks().first;
    return {rows.data() + starts[b], starts[b + 1] - starts[b]};
  }

  // The block of a position in `rows`, counted from this rank's first block.
  Index local_block(Index position) const
  {
    return static_cast<Index>(std::upper_bound(starts.begin(), starts.end(), position) - starts.begin() - 1);
  }

  // Prefetches the point at a position in `rows`, which may be past the end. A block's points are scattered.
  void expect(Index position) const
  {
    if(position < rows.size())
      prefetch(points.point(rows[position]));
  }

  // Returns the bounding boxes of each block's balls at alpha = `limit`. All ranks call it.
  Block_boxes boxes_at(const Exact_number& limit) const
  {
    std::vector<Box> own(tree.per_rank, Box(points.dimension()));
    Box ball(points.dimension());
    for(Index b = 0; b < tree.per_rank; ++b)
      for(Index position = starts[b]; position < starts[b + 1]; ++position) {
        expect(position + 16);
        if(const double r = radius_bound(points, rows[position], limit); r >= 0) {
          ball.set_around(points.point(rows[position]), r);
          own[b].include(ball);
        }
      }
    return {tree, std::move(own), *team};
  }

  // The k-d cell of a node, whose interior holds only that node's points. This rank must have some of them.
  Box region(Node node) const
  {
    Box box(points.dimension());
    std::fill(box.bounds().begin(), box.bounds().end(), Box::Bounds{-infinity, infinity});
    for(Node at = tree.root(); at.last - at.first > node.last - node.first;) {
      const Cut& cut = cuts[tree.middle(at)];
      const bool is_left = node.first < tree.middle(at);
      double& bound = box.bounds()[cut.axis()][int(is_left)];
      bound = is_left ? (std::min)(bound, std::nextafter(cut.position(), -infinity))
                      : larger(bound, std::nextafter(cut.position(), infinity));
      at = is_left ? tree.left(at) : tree.right(at);
    }
    return box;
  }

  // Throws if a question about the blocks asks for another limit than they were cut for.
  void check_alpha_of(const Request& request) const
  {
    if(request.alpha < infinity && request.alpha != alpha)
      throw std::invalid_argument("the blocks were cut for another alpha than that of the request");
  }

  // The same on all ranks.
  std::shared_ptr<Block_team> team;
  Periodic_engine engine = {};
  Exact_number alpha;
  Global_index number_of_points = 0, halo_points = 0;
  double lightest = 0, heaviest = 0; // bounds on the weights
  Block_tree tree;
  Block_boxes boxes;
  std::optional<Lattice_copies> copies;

  std::vector<Cut> cuts; // by middle; those that part other ranks' blocks are left out

  // The points that this rank has received, in the order of the senders.
  Point_table points;
  std::vector<Global_index> indices;
  std::vector<Index> arrivals;   // how many from each
  std::vector<int> destinations; // where this rank's share has gone, unless it is alone
  std::uint64_t bytes_sent = 0;  // by this rank, with the halos

  Buffer<Index> rows; // by block and index
  std::vector<Index> starts;
  std::vector<std::array<Global_index, 2>> duplicates; // a copy, and its original
  std::vector<Global_index> covered;                   // by a heavier point at the same place

  // The points of other ranks, and periodic copies, that lie in some halo here.
  Point_table ghosts;
  std::vector<Site> ghost_sites;

  // By block of this rank. They hold positions in `rows`, and past its size those of ghosts.
  std::vector<std::vector<Index>> halos;
};

// Distributes the points among the ranks, cuts them into blocks and finds the halos. `Engine` is always
// Periodic_engine. The lattice is null in open space, and `blocks` = 0 chooses their number automatically.
template <class Engine>
std::shared_ptr<const Partition> make_partition(std::shared_ptr<Block_team> team, Share share,
                                                const std::shared_ptr<const Reduced_lattice>& lattice,
                                                const Exact_number& alpha, std::size_t blocks,
                                                const Engine& engine, const Execution& execution);

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_PARTITION_H

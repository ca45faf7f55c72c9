// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MAKE_PARTITION_H
#define CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MAKE_PARTITION_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Alpha_blocks_d/internal/partition/Halo_finder.h>
#include <CGAL/Alpha_complex_d/internal/points/Point_selection.h>

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Alpha_complexes::internal {

// Cuts the input points of all ranks into blocks: first among the ranks, by a sample that they all know; then
// within each.
class Partitioner
{
public:
  Partitioner(Partition& partition, const Execution& execution)
      : m_p(partition), m_team(*partition.team), m_execution(execution)
  {}

  void run(const std::shared_ptr<const Reduced_lattice>& lattice, std::size_t blocks)
  {
    agree(lattice, blocks);
    if(lattice) {
      m_p.copies.emplace(Unit_cell(lattice, common_sample(1024, extreme_rows(*lattice))));
      m_p.copies->wrap(m_p.points);
    }
    m_p.cuts.resize(m_p.tree.number_of_blocks());
    m_p.arrivals = {m_p.points.size()};
    if(m_team.size() > 1)
      move_to_ranks();

    m_p.rows.resize(m_p.points.size());
    std::iota(m_p.rows.begin(), m_p.rows.end(), Index(0));
    m_p.starts = {0};
    cut(m_p.points, m_p.rows.data(), m_p.rows.size(), m_p.own_blocks(), 1, 2048,
        [&](Index* rows, std::size_t n) { add_block(rows, n); });
    m_p.rows.resize(m_p.starts.back());
    release(m_scratch);
  }

private:
  static constexpr const char* phase = "cutting into blocks";

  // The default points per block. Larger blocks have thinner halos, and smaller ones fit the cache.
  static constexpr Global_index usual_block_size = 1U << 17U;

  struct Survey
  {
    Global_index points;
    std::int64_t dimension;
    double lightest, heaviest;
  };

  // Checks that all ranks have the same arguments, and sets the global totals and the shape of the tree.
  void agree(const std::shared_ptr<const Reduced_lattice>& lattice, std::size_t blocks)
  {
    if(!(m_p.alpha.nearest() < infinity))
      throw std::invalid_argument(
          "blocks need a finite alpha: without a limit, a simplex may depend on any point");
    std::vector<std::vector<Exact_number>> vectors;
    for(int i = 0; lattice && i < lattice->rank(); ++i)
      vectors.push_back(lattice->given().row(i));
    m_team.require_same(m_p.alpha, "alpha");
    m_team.require_same(blocks, "the number of blocks");
    m_team.require_same(vectors, "the lattice");

    const bool is_empty = m_p.points.size() == 0;
    const Survey own{m_p.points.size(), m_p.points.dimension(),
                     is_empty ? infinity : m_p.points.least_weight(),
                     is_empty ? -infinity : m_p.points.largest_weight()};
    Survey all{0, 0, infinity, -infinity};
    for(const Survey& theirs : m_team.all_values(own)) {
      if(theirs.points == 0)
        continue;
      if(all.points > 0 && all.dimension != theirs.dimension)
        throw std::invalid_argument("the points of one rank have " + std::to_string(all.dimension) +
                                    " coordinates, and those of another " + std::to_string(theirs.dimension));
      all = {all.points + theirs.points, theirs.dimension, (std::min)(all.lightest, theirs.lightest),
             larger(all.heaviest, theirs.heaviest)};
    }
    if(all.points == 0)
      all = {0, lattice ? lattice->dimension() : 1, 0, 0};
    if(lattice)
      check_dimension_of_points(int(all.dimension), *lattice);
    if(m_p.points.size() == 0)
      m_p.points = Point_table(int(all.dimension));
    m_p.number_of_points = all.points;
    m_p.lightest = all.lightest;
    m_p.heaviest = all.heaviest;

    const auto ranks = static_cast<Index>(m_team.size());
    const Global_index wanted =
        blocks == 0 ? all.points / usual_block_size : (std::min)(Global_index(blocks), all.points);
    m_p.tree = {ranks,
                Index((std::clamp(wanted, Global_index(1), Global_index(1) << 24U) + ranks - 1) / ranks)};
  }

  // The rows that are extreme along each lattice vector. If one cell can hold all points, these show where.
  std::vector<Index> extreme_rows(const Reduced_lattice& lattice) const
  {
    std::vector<Index> rows;
    std::vector<double> dual(lattice.dimension());
    for(int i = 0; i < lattice.rank() && m_p.points.size() > 0; ++i) {
      std::transform(lattice.dual(i).begin(), lattice.dual(i).end(), dual.begin(), round_to_nearest);
      std::pair<double, Index> low(infinity, 0), high(-infinity, 0);
      for(Index v = 0; v < m_p.points.size(); ++v) {
        const std::pair along(std::inner_product(dual.begin(), dual.end(), m_p.points.point(v), 0.), v);
        low = (std::min)(low, along);
        high = (std::max)(high, along);
      }
      rows.insert(rows.end(), {low.second, high.second});
    }
    return rows;
  }

  // Returns the same sample on every rank: about `size` points from all ranks, and the given rows of each.
  Point_table common_sample(std::size_t size, std::vector<Index> rows = {})
  {
    const Index n = m_p.points.size();
    const double share = n == 0 ? 0 : double(n) / double(m_p.number_of_points);
    const auto count = static_cast<Index>((std::min)(double(n), std::ceil(share * double(size))));
    for(Index i = 0; i < count; ++i)
      rows.push_back(count == n ? i : scattered_index(i, n));
    Block_message own;
    for(const Index row : rows)
      own.put_row(m_p.points, row);
    Point_table sample(m_p.points.dimension());
    for(Block_message& message : m_team.tell_all(std::move(own)))
      while(!message.is_read())
        message.get_row(sample);
    return sample;
  }

  // Splits `node` down to nodes of `width` blocks, and calls `f` with the rows of each. Each split is a
  // branch-free stable partition.
  void cut(const Point_table& points, Index* rows, std::size_t n, Partition::Node node, Index width,
           std::size_t samples, const std::function<void(Index*, std::size_t)>& f)
  {
    if(node.last - node.first == width)
      return f(rows, n);
    const Index middle = m_p.tree.middle(node);
    const Cut& plane = m_p.cuts[middle] =
        Cut(points, rows, n, double(middle - node.first) / (node.last - node.first), samples);
    m_scratch.resize((std::max)(m_scratch.size(), n));
    std::size_t left = 0;
    for(std::size_t i = 0; i < n; ++i) {
      if(i + 16 < n)
        prefetch(points.point(rows[i + 16]));
      const Index row = m_scratch[i - left] = rows[i];
      rows[left] = row;
      left += std::size_t(plane.has_on_left(points.point(row)));
    }
    std::copy_n(m_scratch.data(), n - left, rows + left);
    cut(points, rows, left, m_p.tree.left(node), width, samples, f);
    cut(points, rows + left, n - left, m_p.tree.right(node), width, samples, f);
  }

  void move_to_ranks()
  {
    const Block_tree& tree = m_p.tree;
    {
      const Point_table sample = common_sample((std::max)(std::size_t(16384), std::size_t(512) * tree.ranks));
      std::vector<Index> rows(sample.size());
      std::iota(rows.begin(), rows.end(), Index(0));
      cut(sample, rows.data(), rows.size(), tree.root(), tree.per_rank, rows.size(),
          [](Index*, std::size_t) {});
    }
    Block_team::Messages out(m_team.size());
    m_p.destinations.resize(m_p.points.size());
    for(Index v = 0; v < m_p.points.size(); ++v) {
      m_execution.tick(phase, v, m_p.points.size());
      Partition::Node node = tree.root();
      while(!tree.is_on_one_rank(node))
        node =
            m_p.cuts[tree.middle(node)].has_on_left(m_p.points.point(v)) ? tree.left(node) : tree.right(node);
      Block_message& message = out[m_p.destinations[v] = tree.rank_of(node.first)];
      message.put(m_p.index(v));
      message.put_row(m_p.points, v);
    }
    m_p.points = Point_table(m_p.points.dimension());
    release(m_p.indices);
    m_p.arrivals.clear();
    for(Block_message& message : m_team.exchange(std::move(out))) {
      const Index before = m_p.points.size();
      while(!message.is_read()) {
        if(m_p.points.size() == Index(1) << 31U)
          throw std::length_error("a rank would have more than 2^31 points");
        m_p.indices.push_back(message.take<Global_index>());
        message.get_row(m_p.points);
      }
      m_p.arrivals.push_back(m_p.points.size() - before);
      message = {};
    }
  }

  // Appends a block to the partition's rows. It keeps one point at each position, and records the others.
  void add_block(const Index* first, std::size_t n)
  {
    m_execution.report(phase, m_p.starts.size() - 1, m_p.tree.per_rank);
    std::vector<Index> rows(first, first + n);
    const auto is_before = [this](Index a, Index b) { return m_p.index(a) < m_p.index(b); };
    if(!std::is_sorted(rows.begin(), rows.end(), is_before))
      std::stable_sort(rows.begin(), rows.end(), is_before);
    const Point_selection selection(m_p.points.subset(rows));
    for(const auto& [copy, original] : selection.duplicates)
      m_p.duplicates.push_back({m_p.index(rows[copy]), m_p.index(rows[original])});
    for(const Index v : selection.covered)
      m_p.covered.push_back(m_p.index(rows[v]));
    Index end = m_p.starts.back();
    for(const Index v : selection.kept)
      m_p.rows[end++] = rows[v];
    m_p.starts.push_back(end);
  }

  Partition& m_p;
  Block_team& m_team;
  const Execution& m_execution;
  Buffer<Index> m_scratch;
};

template <class Engine>
std::shared_ptr<const Partition> make_partition(std::shared_ptr<Block_team> team, Share share,
                                                const std::shared_ptr<const Reduced_lattice>& lattice,
                                                const Exact_number& alpha, std::size_t blocks,
                                                const Engine& engine, const Execution& execution)
{
  std::shared_ptr<Partition> partition;
  team->together([&] {
    const std::uint64_t sent = team->bytes_sent();
    partition = std::make_shared<Partition>();
    partition->team = team;
    partition->engine = engine;
    partition->alpha = alpha;
    partition->points = std::move(share.points);
    partition->indices = std::move(share.indices);
    Partitioner(*partition, execution).run(lattice, blocks);
    Halo_finder(*partition, execution).run();
    partition->bytes_sent = team->bytes_sent() - sent;
  });
  return partition;
}

} // namespace CGAL::Alpha_complexes::internal

#endif // CGAL_ALPHA_BLOCKS_D_INTERNAL_PARTITION_MAKE_PARTITION_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_BLOCKS_H
#define ALPHA_TOOL_BLOCKS_H

#include "Job.h"

#include <CGAL/Alpha_block_statistics.h>
#include <CGAL/Alpha_blocks_d.h>

#include <functional>

namespace alpha_tool {

// Reads a file's points and cuts them into blocks of space, on the job's MPI ranks or in one process.
class Block_input
{
public:
  // `prepare` may check or change each part of the points. This ends the phases "read" and "cut".
  Block_input(Job& job, const Read_options& read, double alpha,
              const std::function<void(Point_file&)>& prepare = {});

  const CGAL::Alpha_blocks_d& blocks() const { return *m_blocks; }
  std::uint64_t size() const { return m_blocks->number_of_points(); }

  // Returns, on the first rank, all that the file says, but with only one of its points.
  const Point_file& header() const { return m_header; }

  // Returns the keys that summaries start with. With --timings, those that tell of the blocks follow.
  Json_object summary(const CGAL::Alpha_block_statistics& statistics) const;

  // Gathers two numbers for each point on the first rank, which calls `f` on them in the order of the file.
  // All ranks call this, and `own(i)` gives the numbers of the i-th point that a rank has read.
  using Pair = std::array<double, 2>;
  void for_each_in_order(const std::function<Pair(std::size_t)>& own,
                         const std::function<void(std::uint64_t, Pair)>& f) const;

  // Consecutive points of the file.
  struct Run
  {
    std::uint64_t first, size;
  };

private:
  const Options& m_options;
  std::shared_ptr<Block_team> m_team;
  Point_file m_header;
  std::vector<Run> m_runs; // that this rank has read, in order
  std::optional<CGAL::Alpha_blocks_d> m_blocks;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_BLOCKS_H

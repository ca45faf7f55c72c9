// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Alpha_blocks_d/internal/measures/find_block_voids.h>
#include <CGAL/Alpha_blocks_d/internal/measures/measure_shares.h>
#include <CGAL/Alpha_blocks_d/internal/measures/take_census.h>
#include <CGAL/Alpha_blocks_d/internal/partition/make_partition.h>

namespace CGAL::Alpha_complexes::internal {

template std::shared_ptr<const Partition> make_partition(std::shared_ptr<Block_team>, Share,
                                                         const std::shared_ptr<const Reduced_lattice>&,
                                                         const Exact_number&, std::size_t,
                                                         const Periodic_engine&, const Execution&);
template Block_census take_census(const Partition&, int, const Execution&);
template Union_data measure_shares(const Partition&, const Exact_number&, const Execution&);
template std::vector<Empty_region> find_block_voids(const Partition&, const Exact_number&, const Execution&);

} // namespace CGAL::Alpha_complexes::internal

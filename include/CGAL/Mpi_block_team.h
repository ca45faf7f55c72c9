// Copyright (c) 2026 The cgal-alpha contributors.
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_MPI_BLOCK_TEAM_H
#define CGAL_MPI_BLOCK_TEAM_H

#include <CGAL/license/Alpha_blocks_d.h>

#include <CGAL/Block_team.h>

#include <boost/mpi/collectives/all_to_all.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/nonblocking.hpp>

#include <vector>

namespace CGAL {

/// \ingroup PkgAlphaBlocksDClasses
/// The ranks of a communicator of Boost.MPI, as a `Block_team`. It works on a duplicate, so its messages
/// never meet the user's.
class Mpi_block_team : public Block_team
{
public:
  /// constructs the team. All ranks must call it.
  explicit Mpi_block_team(const boost::mpi::communicator& ranks)
      : Block_team(ranks.rank(), ranks.size()), m_ranks(ranks, boost::mpi::comm_duplicate)
  {}

private:
  enum Tag { DATA, ALARM };

  std::vector<std::uint64_t> roll_call(const std::vector<std::uint64_t>& numbers) override
  {
    std::vector<std::uint64_t> answers(size());
    boost::mpi::all_to_all(m_ranks, numbers.data(), answers.data());
    return answers;
  }

  void transfer(const std::vector<const Block_message*>& out, Messages& in) override
  {
    // Messages go in parts, since MPI counts in `int`. It keeps the parts in order.
    const auto in_parts = [](auto& bytes, const auto& start) {
      constexpr std::size_t most = std::size_t(1) << 30U;
      for(std::size_t first = 0; first < bytes.size(); first += most)
        start(bytes.data() + first, static_cast<int>((std::min)(most, bytes.size() - first)));
    };
    std::vector<boost::mpi::request> requests;
    for(int step = 1; step < size(); ++step) {
      const int from = (rank() + size() - step) % size(), to = (rank() + step) % size();
      in_parts(in[from].bytes(),
               [&](char* part, int n) { requests.push_back(m_ranks.irecv(from, DATA, part, n)); });
      in_parts(out[to]->bytes(),
               [&](const char* part, int n) { requests.push_back(m_ranks.isend(to, DATA, part, n)); });
    }
    boost::mpi::wait_all(requests.begin(), requests.end());
  }

  void raise_alarm() override
  {
    for(int r = 0; r < size(); ++r)
      if(r != rank())
        m_alarms.push_back(m_ranks.isend(r, ALARM));
  }

  bool hears_alarm() override { return m_ranks.iprobe(boost::mpi::any_source, ALARM).has_value(); }

  void clear_alarms(const std::vector<int>& raisers) override
  {
    for(const int r : raisers)
      if(r != rank())
        m_ranks.recv(r, ALARM);
    boost::mpi::wait_all(m_alarms.begin(), m_alarms.end());
    m_alarms.clear();
  }

  boost::mpi::communicator m_ranks;
  std::vector<boost::mpi::request> m_alarms;
};

} // namespace CGAL

#endif // CGAL_MPI_BLOCK_TEAM_H

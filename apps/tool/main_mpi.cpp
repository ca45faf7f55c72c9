// SPDX-License-Identifier: GPL-3.0-or-later

#include "process.h"
#include "run.h"

#include <CGAL/Mpi_block_team.h>

#include <boost/mpi/collectives/all_gather.hpp>
#include <boost/mpi/collectives/broadcast.hpp>
#include <boost/mpi/environment.hpp>

#include <unistd.h>

namespace {

using namespace alpha_tool;

// The process ids of the other ranks that share this one's memory.
std::vector<int> neighbours(const boost::mpi::communicator& world)
{
  MPI_Comm split = MPI_COMM_NULL;
  BOOST_MPI_CHECK_RESULT(MPI_Comm_split_type, (world, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &split));
  const boost::mpi::communicator machine(split, boost::mpi::comm_take_ownership);
  std::vector<int> ids;
  boost::mpi::all_gather(machine, int(getpid()), ids);
  ids.erase(ids.begin() + machine.rank());
  return ids;
}

// All ranks run the command, and only the first one writes output.
void run(const std::shared_ptr<Block_team>& team, Options options, const std::vector<int>& others)
{
  guard_process(out_of_memory_messages(options), others, true);
  if(!team->is_root())
    options.output_path = "/dev/null";
  Job job(options);
  job.team = team;
  job.out.postpone();
  run_command(job, int(others.size()) + 1);
  // The output appears only if no rank has failed.
  team->sum(0);
  if(team->is_root())
    job.finish();
}

} // namespace

int main(int argc, char** argv)
{
  const boost::mpi::environment environment(argc, argv, boost::mpi::threading::funneled);
  const boost::mpi::communicator world;
  const auto team = std::make_shared<CGAL::Mpi_block_team>(world);
  const std::vector<int> others = neighbours(world);
  if(!team->is_root())
    std::cout.setstate(std::ios::failbit);
  std::optional<Options> options;
  try {
    team->together([&] {
      options = parse_command_line(argc, argv, true);
      if(options)
        run(team, *options, others);
    });
    return 0;
  } catch(const std::exception&) {
    Failure failure(options ? &*options : nullptr, true);
    if(team->rank() == team->first_failed())
      std::cerr << failure.message;
    boost::mpi::broadcast(world, failure.status, team->first_failed());
    return failure.status;
  }
}

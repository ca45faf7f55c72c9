// mpirun -n 4 crystal_on_ranks

#include <CGAL/make_block_barcode.h>
#include <CGAL/make_distributed_alpha_blocks.h>

#include <boost/mpi/environment.hpp>

#include <iostream>

int main(int argc, char** argv)
{
  const boost::mpi::environment environment(argc, argv);
  const boost::mpi::communicator world;

  // Each rank has some atoms of a periodic cubic crystal, of which a few are missing.
  std::vector<std::array<int, 3>> atoms;
  std::vector<std::uint64_t> ids;
  for(int id = world.rank(); id < 24 * 24 * 24; id += world.size())
    if(id % 3001 != 0) {
      atoms.push_back({id % 24, id / 24 % 24, id / 24 / 24});
      ids.push_back(id);
    }

  const CGAL::Alpha_blocks_d blocks =
      CGAL::make_distributed_alpha_blocks(world, atoms, ids, CGAL::Lattice_d::box({24, 24, 24}), 1.5);

  // The perfect crystal has only bars of length 1/4, and those that never end.
  std::array<int, 4> betti = {};
  int vacancies = 0;
  for(const auto& bar : CGAL::make_block_barcode(blocks, CGAL::Alpha_request().min_persistence(0.25))) {
    betti[bar.dimension] += int(std::isinf(bar.death));
    // A vacancy fills at 1. The last one to do so completes the torus.
    vacancies += int(bar.death == 1 || bar.birth == 1);
  }
  if(world.rank() == 0)
    std::cout << "Betti numbers " << betti[0] << ' ' << betti[1] << ' ' << betti[2] << ' ' << betti[3] << "; "
              << vacancies << " vacancies\n";
}

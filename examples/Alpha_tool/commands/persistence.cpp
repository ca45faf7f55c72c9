// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands/commands.h"
#include "engine/alpha_complex.h"

#include <CGAL/persistence_diagram.h>

namespace alpha_tool {

void run_persistence(Job& job)
{
  const int degree = job.options.max_dimension;
  Built_complex built = build_complex(job, job.read_points(), job.options.alpha,
                                      degree + int(degree < CGAL::unlimited_dimension));
  const std::vector<CGAL::Persistence_bar> bars =
      CGAL::persistence_diagram(built.complex, degree, CGAL::parameters::visitor(std::ref(job.progress)));
  job.end_phase("persistence");

  if(job.options.summary) {
    std::vector<std::size_t> finite(bars.empty() ? 0 : bars.back().dimension + 1), infinite = finite;
    for(const CGAL::Persistence_bar& bar : bars)
      ++(bar.death_cell == CGAL::Persistence_bar::no_cell ? infinite : finite)[bar.dimension];
    job.write_summary(built.summary.add("cells", built.complex.size())
                          .add("finite_bars", finite)
                          .add("infinite_bars", infinite));
    return;
  }
  for(const CGAL::Persistence_bar& bar : bars)
    job.out << bar.dimension << ' ' << bar.birth << ' ' << bar.death << '\n';
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "engine/alpha_complex.h"

#include "engine/Point_rows.h"

#include <CGAL/make_full_alpha_complex.h>

namespace alpha_tool {

Built_complex build_complex(Job& job, const Point_file& points, double alpha, int max_dimension)
{
  Built_complex built;
  built.complex = CGAL::make_full_alpha_complex<Concurrency_tag>(rows_of(points), alpha, max_dimension,
                                                                 parameters_for(points, job.progress));
  built.summary.add("points", points.size()).add("dimension", points.dimension).add("method", "full");
  job.end_phase("build");
  return built;
}

} // namespace alpha_tool

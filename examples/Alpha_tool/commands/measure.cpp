// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands/commands.h"
#include "engine/builders.h"

#include <CGAL/Union_of_balls.h>

namespace alpha_tool {
namespace {

// Turns the weights into the squared radii of the balls that are to be measured.
void inflate(Point_file& points, const Options& options)
{
  if(points.size() > 0 && points.weights.empty() && options.probe == 0 && !options.has_alpha)
    throw File_error(points.name,
                     "the points have no radii: pass --radius-column, --radius-from, --weights or --radius");
  points.weights.resize(points.size(), 0);
  for(std::size_t i = 0; i < points.size(); ++i) {
    double& weight = points.weights[i];
    if(options.probe > 0 && weight < 0)
      throw File_error(points.name, "point " + std::to_string(i) +
                                        " has a negative weight, so there is no radius to add --probe to");
    if(options.probe > 0)
      weight = CGAL::square((points.radii.empty() ? std::sqrt(weight) : points.radii[i]) + options.probe);
    if(options.has_alpha)
      weight += options.alpha;
  }
}

} // namespace

void run_measure(Job& job)
{
  job.special_format({});
  Read_options read = job.options.read;
  read.prefers_atom_radii = !job.options.has_alpha;
  Point_file points = job.read_points(read);
  if(points.size() > 0 && points.dimension != 2 && points.dimension != 3)
    throw File_error(points.name, "balls are measured in 2D or 3D, and these points have " +
                                      count_of(points.dimension, "coordinate") + " (see --radius-column)");
  inflate(points, job.options);
  const CGAL::Union_of_balls balls(build_complex(job, points, 1e100, CGAL::unlimited_dimension));
  const std::vector<CGAL::Union_of_balls::Void> voids = balls.voids();
  job.end_phase("measure");

  if(job.options.summary) {
    std::vector<Json_object> list;
    for(const CGAL::Union_of_balls::Void& found : voids)
      list.push_back(
          Json_object().add("area", found.area).add("volume", found.volume).add("balls", found.balls));
    job.write_summary(
        summary_of(points).add("area", balls.area()).add("volume", balls.volume()).add("voids", list));
    return;
  }
  for(std::uint32_t v = 0; v < points.size(); ++v)
    job.out << v << ' ' << balls.area(v) << ' ' << balls.volume(v) << '\n';
  job.out << "# total " << balls.area() << ' ' << balls.volume() << '\n';
  for(const CGAL::Union_of_balls::Void& found : voids)
    (job.out << "# void " << found.area << ' ' << found.volume << " ; ").join(found.balls) << '\n';
}

} // namespace alpha_tool

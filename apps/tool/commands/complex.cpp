// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands/commands.h"
#include "draw/Vtu_mesh.h"
#include "draw/pictures.h"
#include "engine/builders.h"

#include <CGAL/Alpha_intervals_d.h>

namespace alpha_tool {
namespace {

using CGAL::Alpha_complex_d;
using Simplex = Alpha_complex_d::Simplex_index;

// Calls `f` on the simplices within the options' limits. Only a complex with intervals holds others.
template <class Function>
void for_each_wanted(const Alpha_complex_d& complex, const Options& options, const Function& f)
{
  for(const Simplex s : complex.filtration())
    if(!options.intervals ||
       (complex.dimension(s) <= options.max_dimension && complex.is_present(s, options.alpha)))
      f(s);
}

void write_summary(Job& job, const Point_file& points, const Alpha_complex_d& complex)
{
  std::vector<std::size_t> counts, duplicates;
  long double sum = 0;
  for_each_wanted(complex, job.options, [&](Simplex s) {
    const auto k = static_cast<std::size_t>(complex.dimension(s));
    counts.resize((std::max)(counts.size(), k + 1));
    ++counts[k];
    sum += complex.alpha(s);
  });
  for(const auto& [copy, original] : complex.duplicates())
    duplicates.push_back(copy);
  job.write_summary(summary_of(points, complex.statistics())
                        .add("counts", counts)
                        .add("value_sum", static_cast<double>(sum))
                        .add("duplicates", duplicates)
                        .add("hidden", complex.hidden_points()));
}

void write_listing(Job& job, const Alpha_complex_d& complex,
                   const std::optional<CGAL::Alpha_intervals_d>& intervals)
{
  Output& out = job.out;
  for_each_wanted(complex, job.options, [&](Simplex s) {
    // The simplices lie far apart in memory, so a later one is fetched while this one is printed.
    if(s + std::size_t(16) < complex.size())
      __builtin_prefetch(complex.vertices(s + 16).begin());
    out << complex.dimension(s) << ' ';
    out.join(complex.vertices(s)) << ' ' << complex.alpha(s);
    if(intervals)
      out << ' ' << intervals->size(s) << ' ' << intervals->mu_lower(s) << ' ' << intervals->mu_upper(s)
          << ' ' << int(complex.is_attached(s)) << ' ' << int(intervals->is_on_hull(s));
    out << '\n';
  });
}

void write_svg(Job& job, const Point_file& points, const Alpha_complex_d& complex)
{
  Plot plot = plane_plot(points, "alpha complex" + at_alpha(job.options.alpha));
  Planar_cells cells;
  for_each_wanted(complex, job.options, [&](Simplex s) {
    std::vector<Point_2> corners;
    for(const auto v : complex.vertices(s))
      corners.push_back({points.point(v)[0], points.point(v)[1]});
    cells.add(std::move(corners));
  });
  Plot::Layer others = input_layer(points);
  others.label = "points not in it";
  others.color = Plot::colors[1];
  std::size_t kept = 0;
  for(std::uint32_t v = 0; v < points.size(); ++v)
    if(!complex.find({v}))
      others.paths[kept++] = others.paths[v];
  others.paths.resize(kept);
  plot.add(std::move(others));
  cells.draw(plot, "vertices");
  plot.write(job.out);
}

void write_vtu(Job& job, const Point_file& points, const Alpha_complex_d& complex)
{
  Vtu_mesh mesh(points);
  for_each_wanted(complex, job.options, [&](Simplex s) {
    mesh.add(complex.vertices(s));
    mesh.values.push_back(complex.alpha(s));
  });
  mesh.write(job.out);
}

} // namespace

void run_complex(Job& job)
{
  const Options& options = job.options;
  const std::string format = job.special_format({".svg", ".vtu"});
  const Point_file points = job.read_points();
  if(format == ".svg")
    require_plane(points);
  // Intervals speak of all cofaces, so they need the whole complex whatever is listed.
  const Alpha_complex_d complex =
      options.intervals ? build_complex(job, points, CGAL::unlimited_alpha, CGAL::unlimited_dimension)
                        : build_complex(job, points, options.alpha, options.max_dimension);
  std::optional<CGAL::Alpha_intervals_d> intervals;
  if(options.intervals) {
    intervals.emplace(complex);
    job.end_phase("intervals");
  }
  if(options.summary)
    write_summary(job, points, complex);
  else if(format.empty())
    write_listing(job, complex, intervals);
  else
    (format == ".svg" ? write_svg : write_vtu)(job, points, complex);
}

} // namespace alpha_tool

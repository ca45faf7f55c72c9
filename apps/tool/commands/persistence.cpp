// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands/commands.h"
#include "draw/pictures.h"
#include "engine/builders.h"

#include <CGAL/Order_k_mosaic_d.h>
#include <CGAL/representative_cycles.h>

namespace alpha_tool {
namespace {

using Bars = std::vector<CGAL::Persistence_bar>;

void write_cell(Output& out, const CGAL::Alpha_complex_d& complex, std::uint32_t s)
{
  out.join(complex.vertices(s));
}

// The indices of one vertex are joined by commas.
void write_cell(Output& out, const CGAL::Order_k_mosaic_d& mosaic, std::uint32_t c)
{
  const char* separator = "";
  for(const CGAL::Order_k_mosaic_d::Vertex& vertex : mosaic.vertices(c))
    (out << std::exchange(separator, " ")).join(vertex, ",");
}

template <class Complex>
void write_listing(Output& out, const Complex& complex, const Bars& bars,
                   const std::vector<std::vector<std::uint32_t>>& cycles)
{
  for(std::size_t i = 0; i < bars.size(); ++i) {
    out << bars[i].dimension << ' ' << bars[i].birth << ' ' << bars[i].death;
    if(!cycles.empty()) {
      write_cell(out << " ; ", complex, bars[i].birth_cell);
      out << " ;";
      if(bars[i].death_cell != CGAL::Persistence_bar::no_cell)
        write_cell(out << ' ', complex, bars[i].death_cell);
      for(const std::uint32_t c : cycles[i])
        write_cell(out << " ; ", complex, c);
    }
    out << '\n';
  }
}

Bars as_wanted(Bars bars, const Options& options)
{
  if(options.as_radii)
    for(CGAL::Persistence_bar& bar : bars)
      for(double* end : {&bar.birth, &bar.death})
        *end = std::copysign(std::sqrt(std::abs(*end)), *end);
  const auto is_short = [&](const CGAL::Persistence_bar& bar) {
    return bar.death - bar.birth <= options.min_persistence;
  };
  bars.erase(std::remove_if(bars.begin(), bars.end(), is_short), bars.end());
  return bars;
}

void write_table(Output& out, const Bars& bars, char separator)
{
  out << "dimension" << separator << "birth" << separator << "death\n";
  for(const CGAL::Persistence_bar& bar : bars)
    out << bar.dimension << separator << bar.birth << separator << bar.death << '\n';
}

std::string output_format(const Job& job)
{
  return job.options.cycles ? job.special_format({".svg"}) : job.special_format({".svg", ".csv", ".tsv"});
}

template <class Complex>
void report(Job& job, const Point_file& points, const Complex& complex, Json_object summary)
{
  const auto np = CGAL::parameters::visitor(std::ref(job.progress));
  const Bars bars = as_wanted(CGAL::persistence_diagram(complex, job.options.max_dimension, np), job.options);
  const auto cycles = job.options.cycles ? CGAL::representative_cycles(complex, bars, np)
                                         : std::vector<std::vector<std::uint32_t>>();
  job.end_phase("persistence");

  if(job.options.summary) {
    std::vector<std::size_t> finite(bars.empty() ? 0 : bars.back().dimension + 1), infinite = finite;
    for(const CGAL::Persistence_bar& bar : bars)
      ++(bar.death_cell == CGAL::Persistence_bar::no_cell ? infinite : finite)[bar.dimension];
    job.write_summary(
        summary.add("cells", complex.size()).add("finite_bars", finite).add("infinite_bars", infinite));
  } else if(const std::string format = output_format(job); format.empty()) {
    write_listing(job.out, complex, bars, cycles);
  } else if(format != ".svg") {
    write_table(job.out, bars, format == ".csv" ? ',' : '\t');
  } else {
    std::vector<Bar> plain;
    for(const CGAL::Persistence_bar& bar : bars)
      plain.push_back({bar.dimension, bar.birth, bar.death});
    const std::string cover =
        job.options.order > 0 ? " of the " + format_number(job.options.order) + "-fold cover" : "";
    write_diagram(job.out, plain, base_name(points.name) + ": persistence diagram" + cover,
                  job.options.as_radii ? "radius" : "squared radius");
  }
}

} // namespace

void run_persistence(Job& job)
{
  const Options& options = job.options;
  output_format(job);
  const Point_file points = job.read_points();
  if(options.order > 0) {
    const CGAL::Order_k_mosaic_d mosaic(build_tiling(job, points, options.alpha), options.order,
                                        CGAL::parameters::visitor(std::ref(job.progress)));
    report(job, points, mosaic, summary_of(points).add("order", options.order));
  } else {
    const CGAL::Alpha_complex_d complex =
        build_complex(job, points, options.alpha,
                      options.max_dimension + int(options.max_dimension < CGAL::unlimited_dimension));
    report(job, points, complex, summary_of(points, complex.statistics()));
  }
}

} // namespace alpha_tool

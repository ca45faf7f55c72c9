// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands/commands.h"
#include "engine/alpha_complex.h"
#include "errors.h"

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

void write_summary(Job& job, const Built_complex& built)
{
  const Alpha_complex_d& complex = built.complex;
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
  Json_object summary = built.summary;
  summary.add("counts", counts).add("value_sum", static_cast<double>(sum));
  job.write_summary(summary.add("duplicates", duplicates).add("hidden", complex.hidden_points()));
}

} // namespace

void run_complex(Job& job)
{
  // Intervals speak of all cofaces, so they need the whole complex whatever is listed.
  const Options& options = job.options;
  const Built_complex built =
      options.intervals
          ? build_complex(job, job.read_points(), CGAL::unlimited_alpha, CGAL::unlimited_dimension)
          : build_complex(job, job.read_points(), options.alpha, options.max_dimension);
  const Alpha_complex_d& complex = built.complex;
  std::optional<CGAL::Alpha_intervals_d> intervals;
  if(options.intervals) {
    intervals.emplace(complex);
    job.end_phase("intervals");
  }
  if(options.summary) {
    write_summary(job, built);
    return;
  }

  Output& out = job.out;
  for_each_wanted(complex, options, [&](Simplex s) {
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

} // namespace alpha_tool

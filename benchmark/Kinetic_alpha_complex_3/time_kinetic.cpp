// SPDX-License-Identifier: GPL-3.0-or-later

// Times one configuration: time_kinetic FILE ALPHA filtered|plain OPTIMIZATIONS
// The last lists the optimizations that are on, such as 1234 or 0. Event times are not rounded.

#include "io/Json_object.h"
#include "io/Tracks.h"

#include <CGAL/Kinetic/Algebraic_root_kernel.h>
#include <CGAL/Kinetic/Alpha_complex_3.h>

#include <chrono>
#include <iostream>

namespace Kinetic = CGAL::Kinetic;

template <template <class> class Kernel>
void time(const std::vector<Kinetic::Trajectory_3>& trajectories, double alpha, const std::string& on)
{
  const auto has = [&](char number) { return on.find(number) != std::string::npos; };
  const auto start = std::chrono::steady_clock::now();
  Kinetic::Alpha_complex_3<Kernel> complex(trajectories, alpha, {has('1'), has('2'), has('3'), has('4')});
  complex.advance_to(std::numeric_limits<double>::infinity());
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  const Kinetic::Statistics& s = complex.statistics();
  alpha_tool::Json_object report;
  report.add("seconds", seconds.count())
      .add("flip_events", s.flip_events)
      .add("radius_events", s.radius_events)
      .add("certificates", s.certificates);
  std::cout << report.add("radius_certificates", s.radius_certificates)
                   .add("filtered_certificates", s.filtered_certificates)
                   .add("cache_hits", s.cache_hits)
                   .text()
            << '\n';
}

int main(int argc, char** argv)
{
  if(argc != 5)
    return 2;
  std::vector<Kinetic::Trajectory_3> trajectories;
  const alpha_tool::Tracks input = alpha_tool::parse_tracks(alpha_tool::read_file(argv[1]), {});
  for(const alpha_tool::Track& track : input.tracks) {
    const std::vector<alpha_tool::Sample> samples = input.samples_of(track);
    trajectories.emplace_back(samples[0].time, samples[0].position);
    for(std::size_t i = 1; i < samples.size(); ++i)
      trajectories.back().line_to(samples[i].time, samples[i].position);
  }
  const bool is_plain = std::string(argv[3]) == "plain";
  (is_plain ? time<Kinetic::Algebraic_root_kernel>
            : time<Kinetic::Filtered_root_kernel>)(trajectories, std::stod(argv[2]), argv[4]);
  return 0;
}

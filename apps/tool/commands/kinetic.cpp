// SPDX-License-Identifier: GPL-3.0-or-later

#include "Job.h"
#include "commands/commands.h"
#include "draw/Vtu_mesh.h"
#include "draw/pictures.h"
#include "io/Tracks.h"

#include <CGAL/Kinetic/Alpha_complex_3.h>
#include <CGAL/Kinetic/Zigzag_barcode.h>

#include <filesystem>
#include <list>
#include <set>

namespace alpha_tool {
namespace {

namespace Kinetic = CGAL::Kinetic;
using Visitor = std::function<void(const Kinetic::Change&)>;

std::vector<Kinetic::Trajectory_3> trajectories_of(const Tracks& input)
{
  std::vector<Kinetic::Trajectory_3> trajectories;
  for(const Track& track : input.tracks) {
    trajectories.emplace_back(track.samples[0].time, track.samples[0].position);
    for(std::size_t i = 1; i < track.samples.size(); ++i)
      trajectories.back().line_to(track.samples[i].time, track.samples[i].position);
  }
  return trajectories;
}

// The complex of some tracks, with a progress bar and errors in the input's terms.
class Run
{
public:
  Run(Job& job, const Tracks& input)
      : complex(trajectories_of(input), job.options.alpha), m_job(job), m_input(input)
  {
    std::set<double> distinct;
    for(const Track& track : input.tracks)
      for(const Sample& sample : track.samples)
        distinct.insert(sample.time);
    times.assign(distinct.begin(), distinct.end());
  }

  void advance_to(double time, const Visitor& visitor)
  {
    try {
      for(; m_done < times.size() && times[m_done] <= time; ++m_done) {
        m_job.progress.progress("moving", m_done, times.size());
        complex.advance_to(times[m_done], visitor);
      }
      complex.advance_to(time, visitor);
    } catch(const Kinetic::Collision_exception& collision) {
      // A log on standard output then ends with a whole line.
      m_job.out.finish();
      throw File_error(m_input.name, "points " + quote(m_input.tracks[collision.first].id) + " and " +
                                         quote(m_input.tracks[collision.second].id) + " meet at time " +
                                         format_number(collision.time));
    }
  }

  Kinetic::Alpha_complex_3<> complex;
  std::vector<double> times; // of the input

private:
  Job& m_job;
  const Tracks& m_input;
  std::size_t m_done = 0;
};

void write_simplices(Output& out, const std::vector<Kinetic::Simplex>& simplices,
                     const std::vector<std::string>& ids)
{
  out << '[';
  for(std::size_t s = 0; s < simplices.size(); ++s) {
    for(std::size_t i = 0; i < simplices[s].size(); ++i)
      out << (i > 0 ? ", " : s > 0 ? ", [" : "[") << ids[simplices[s][i]];
    out << ']';
  }
  out << ']';
}

Visitor log_writer(Output& out, const Tracks& input)
{
  std::vector<std::string> ids;
  for(const Track& track : input.tracks)
    ids.push_back(input.has_integer_ids ? track.id : to_json(track.id));
  return [&out, ids](const Kinetic::Change& change) {
    write_simplices(out << "{\"time\": " << change.time() << ", \"removed\": ", change.removed, ids);
    write_simplices(out << ", \"added\": ", change.added, ids);
    out << "}\n";
  };
}

void write_betti_plot(Output& out, const std::vector<Kinetic::Betti_numbers>& steps, double end,
                      const std::string& title)
{
  Plot plot(title, "time (in the input's unit)", "Betti number");
  plot.is_isometric = false;
  plot.has_whole_y = true;
  for(int k = 0; k < 3 && !steps.empty(); ++k) {
    std::vector<Point_2> path;
    for(std::size_t i = 0; i < steps.size(); ++i)
      for(const double time : {steps[i].time, i + 1 < steps.size() ? steps[i + 1].time : end})
        path.push_back({time, double(steps[i].numbers[k])});
    plot.add({std::array{"b0 components", "b1 tunnels", "b2 voids"}[k],
              Plot::Mark::LINE,
              Plot::colors[k],
              {path}});
  }
  plot.write(out);
}

void write_topology(Job& job, const Run& run, const std::string& name,
                    const std::vector<Kinetic::Zigzag_bar>& bars, bool is_picture)
{
  const std::string place = at_alpha(job.options.alpha);
  if(job.options.betti && is_picture) {
    write_betti_plot(job.out, Kinetic::betti_numbers_over_time(bars),
                     run.times.empty() ? 0 : run.times.back(), base_name(name) + ": Betti numbers" + place);
  } else if(job.options.betti) {
    for(const Kinetic::Betti_numbers& step : Kinetic::betti_numbers_over_time(bars))
      (job.out << step.time << ' ').join(step.numbers) << '\n';
  } else if(is_picture) {
    std::vector<Bar> plain;
    for(const Kinetic::Zigzag_bar& bar : bars)
      plain.push_back({bar.dimension, bar.birth, bar.death});
    write_diagram(job.out, plain, base_name(name) + ": zigzag diagram" + place, "time");
  } else {
    for(const Kinetic::Zigzag_bar& bar : bars)
      job.out << bar.dimension << ' ' << bar.birth << ' ' << bar.death << '\n';
  }
}

Vtu_mesh frame_of(const Run& run, const Tracks& input, double time)
{
  Vtu_mesh mesh;
  std::vector<std::size_t> number(input.tracks.size());
  for(const Kinetic::Simplex& simplex : run.complex.simplices()) {
    if(simplex.size() == 1) {
      const std::vector<Sample>& samples = input.tracks[simplex[0]].samples;
      const auto next = std::upper_bound(samples.begin(), samples.end(), time,
                                         [](double t, const Sample& sample) { return t < sample.time; });
      number[simplex[0]] = mesh.points.size();
      std::array<double, 3>& p = mesh.points.emplace_back(next[-1].position);
      for(int j = 0; j < 3 && next != samples.end(); ++j)
        p[j] += (time - next[-1].time) / (next->time - next[-1].time) * (next->position[j] - p[j]);
      mesh.ids.push_back(input.tracks[simplex[0]].id);
    }
    std::vector<std::size_t> vertices;
    for(const std::uint32_t v : simplex)
      vertices.push_back(number[v]);
    mesh.add(vertices);
  }
  return mesh;
}

// The frames lie beside the series, and appear only when all are written.
void write_series(Job& job, Run& run, const Tracks& input)
{
  std::vector<double> times = run.times;
  if(job.options.frames > 0 && !times.empty()) {
    times.assign(job.options.frames, run.times.front());
    for(std::size_t i = 1; i < times.size(); ++i)
      times[i] = i + 1 == times.size()
                     ? run.times.back()
                     : times[0] + (run.times.back() - times[0]) * double(i) / double(times.size() - 1);
  }
  std::list<Output> frames;
  job.out << "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n";
  for(const double time : times) {
    run.advance_to(time, [](const Kinetic::Change& /*change*/) {});
    const std::string path = std::filesystem::path(job.options.output_path).replace_extension().string() +
                             "_" + std::to_string(frames.size()) + ".vtu";
    frame_of(run, input, time).write(frames.emplace_back(path));
    frames.back().finish();
    job.out << "<DataSet timestep=\"" << time << "\" file=\"" << escape_xml(base_name(path)) << "\"/>\n";
  }
  (job.out << "</Collection>\n</VTKFile>\n").finish();
  for(Output& frame : frames)
    frame.commit();
}

} // namespace

void run_kinetic(Job& job)
{
  const Options& options = job.options;
  if(options.has_alpha == options.delaunay)
    throw Usage_error("kinetic needs either --radius (or --alpha) or --delaunay");
  if(options.betti && options.barcode)
    throw Usage_error("--betti excludes --barcode");
  const bool has_topology = options.betti || options.barcode;
  const std::string format =
      has_topology ? job.special_format({".svg"}) : job.special_format({".pvd", ".jsonl", ".ndjson"});
  const Tracks input = parse_tracks(read_file(options.input_path), options.read);
  for(const std::string& text : input.notes)
    job.note(input.name + ": " + text);
  job.end_phase("read");

  Run run(job, input);
  if(format == ".pvd") {
    write_series(job, run, input);
    return;
  }
  Kinetic::Zigzag_barcode zigzag;
  double last_change = 0;
  const Visitor time_only = [&](const Kinetic::Change& change) { last_change = change.time(); };
  run.advance_to(std::numeric_limits<double>::infinity(), has_topology      ? std::ref(zigzag)
                                                          : options.summary ? time_only
                                                                            : log_writer(job.out, input));
  const std::vector<Kinetic::Zigzag_bar> bars =
      zigzag.bars(CGAL::parameters::visitor(std::ref(job.progress)));
  job.end_phase("move");
  if(options.summary) {
    const Kinetic::Statistics& s = run.complex.statistics();
    Json_object summary = Json_object()
                              .add("trajectories", input.tracks.size())
                              .add("flip_events", s.flip_events)
                              .add("radius_events", s.radius_events);
    summary.add("bend_events", s.bend_events)
        .add("insertion_events", s.insertion_events)
        .add("removal_events", s.removal_events)
        .add("degenerate_events", s.degenerate_events);
    summary.add("certificates", s.certificates)
        .add("filtered_certificates", s.filtered_certificates)
        .add("cache_hits", s.cache_hits);
    job.write_summary(has_topology ? summary.add("bars", bars.size())
                                   : summary.add("last_change", last_change));
  } else if(has_topology) {
    write_topology(job, run, input.name, bars, !format.empty());
  }
}

} // namespace alpha_tool

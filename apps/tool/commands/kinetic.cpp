// SPDX-License-Identifier: GPL-3.0-or-later

#include "Job.h"
#include "commands/commands.h"
#include "draw/Vtu_mesh.h"
#include "draw/pictures.h"
#include "engine/Point_rows.h"
#include "engine/Track_feeder.h"

#include <CGAL/Kinetic/Alpha_complex_3.h>
#include <CGAL/Kinetic/Zigzag_barcode.h>

#include <filesystem>
#include <list>
#include <set>
#include <unordered_map>

namespace alpha_tool {
namespace {

namespace Kinetic = CGAL::Kinetic;
using Visitor = std::function<void(const Kinetic::Change&)>;

// Runs the kinetic alpha complex of some tracks, which are fed to it as it goes, with a progress bar.
class Run
{
public:
  Run(Job& job, const Tracks& input, double given_alpha)
      : complex(given_alpha), alpha(given_alpha), m_job(job), m_feeder(input)
  {
    for(const Track& track : input.tracks) {
      start = &track == input.tracks.data() ? track.start : (std::min)(start, track.start);
      end = &track == input.tracks.data() ? track.end : (std::max)(end, track.end);
    }
  }

  void advance_to(double time, const Visitor& visitor)
  {
    const auto show = [&](const Kinetic::Change& change) {
      if(m_changes++ % 1024 == 0 && end > start)
        m_job.progress(
            "moving",
            static_cast<std::size_t>((change.time() / 2 - start / 2) / (end / 2 - start / 2) * 1000), 1000);
      // Under ties, a change may matter only to the zigzag barcode.
      if(!change.removed.empty() || !change.added.empty() || m_job.options.betti || m_job.options.barcode)
        visitor(change);
    };
    for(; m_known < time; m_known = m_feeder.feed(complex))
      complex.fast_forward<CGAL::Parallel_if_available_tag>(m_known, show);
    complex.fast_forward<CGAL::Parallel_if_available_tag>(time, show);
  }

  Kinetic::Alpha_complex_3<> complex;
  double alpha;
  double start = 0, end = 0; // of the input's times

private:
  Job& m_job;
  Track_feeder m_feeder;
  double m_known = -std::numeric_limits<double>::infinity(); // up to when the complex has the motion
  std::size_t m_changes = 0;
};

void write_simplices(Output& out, const std::vector<Kinetic::Simplex>& simplices,
                     const std::vector<std::string>& ids)
{
  out << '[';
  for(const Kinetic::Simplex& simplex : simplices) {
    if(&simplex != simplices.data())
      out << ',' << ' ';
    out << '[' << ids[simplex[0]];
    for(std::size_t i = 1; i < simplex.size(); ++i)
      out << ',' << ' ' << ids[simplex[i]];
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
  const std::string place = at_alpha(run.alpha);
  if(job.options.betti && is_picture) {
    write_betti_plot(job.out, Kinetic::betti_numbers_over_time(bars), run.end,
                     base_name(name) + ": Betti numbers" + place);
  } else if(job.options.betti) {
    for(const Kinetic::Betti_numbers& step : Kinetic::betti_numbers_over_time(bars))
      (job.out << step.time << ' ').join(step.numbers) << '\n';
  } else if(is_picture) {
    write_diagram(job.out, bars, base_name(name) + ": zigzag diagram" + place, "time");
  } else {
    for(const Kinetic::Zigzag_bar& bar : bars)
      job.out << bar.dimension << ' ' << bar.birth << ' ' << bar.death << '\n';
  }
}

Vtu_mesh frame_of(const Run& run, const Tracks& input)
{
  Vtu_mesh mesh;
  std::unordered_map<std::uint32_t, std::size_t> place;
  for(const Kinetic::Simplex& simplex : run.complex.simplices()) {
    if(simplex.size() == 1) {
      place[simplex[0]] = mesh.points.size();
      mesh.points.push_back(run.complex.position(simplex[0]));
      if(Vector& p = mesh.points.back(); input.projection)
        std::copy_n(input.projection->own_place_of({p[0], p[1]}).begin(), 2, p.begin());
      mesh.ids.push_back(input.tracks[simplex[0]].id);
    }
    std::vector<std::size_t> vertices;
    for(const std::uint32_t v : simplex)
      vertices.push_back(place[v]);
    mesh.add(vertices);
  }
  return mesh;
}

// Returns `count` evenly spaced times, or the input's own if `count` is 0.
std::vector<double> times_of_frames(const Run& run, const Tracks& input, int count)
{
  if(count == 0 || input.tracks.empty()) {
    std::set<double> distinct;
    for(const Track& track : input.tracks)
      for(const Sample& sample : input.samples_of(track))
        distinct.insert(sample.time);
    return {distinct.begin(), distinct.end()};
  }
  std::vector<double> times(count, run.start);
  for(int i = 1; i < count; ++i)
    times[i] = i + 1 == count ? run.end : run.start + (run.end - run.start) * i / (count - 1);
  return times;
}

// Writes a ParaView series. Its .vtu frames lie beside the .pvd file, and appear only when all are written.
void write_series(Job& job, Run& run, const Tracks& input)
{
  std::list<Output> frames;
  job.out << "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n";
  for(const double time : times_of_frames(run, input, job.options.frames)) {
    run.advance_to(time, [](const Kinetic::Change& /*change*/) {});
    const std::string path = std::filesystem::path(job.options.output_path).replace_extension().string() +
                             "_" + std::to_string(frames.size()) + ".vtu";
    frame_of(run, input).write(frames.emplace_back(path));
    frames.back().finish();
    job.out << "<DataSet timestep=\"" << time << "\" file=\"" << escape_xml(base_name(path)) << "\"/>\n";
  }
  (job.out << "</Collection>\n</VTKFile>\n").finish();
  for(Output& frame : frames)
    frame.commit();
}

Json_object counts_of(const Tracks& input, const Kinetic::Statistics& s)
{
  Json_object summary;
  for(const auto& [name, count] : {std::pair("trajectories", input.tracks.size()),
                                   {"flip_events", s.flip_events},
                                   {"radius_events", s.radius_events},
                                   {"bend_events", s.bend_events},
                                   {"insertion_events", s.insertion_events},
                                   {"removal_events", s.removal_events},
                                   {"degenerate_events", s.degenerate_events},
                                   {"hiding_events", s.hiding_events},
                                   {"emerging_events", s.emerging_events},
                                   {"meeting_events", s.meeting_events},
                                   {"certificates", s.certificates},
                                   {"filtered_certificates", s.filtered_certificates},
                                   {"cache_hits", s.cache_hits}})
    summary.add(name, count);
  return summary;
}

void note_meetings(Job& job, const Tracks& input, const Kinetic::Statistics& counts)
{
  if(!counts.first_meeting)
    return;
  const auto [first, second, time] = *counts.first_meeting;
  const std::string more =
      counts.meeting_events == 1
          ? ""
          : ", and points are at one place at " + count_of(counts.meeting_events - 1, "later moment");
  job.note(
      input.name + ": points " + quote(input.tracks[first].id) + " and " + quote(input.tracks[second].id) +
      " meet at time " + format_number(time) + more + "; while points stay together, " +
      (input.size_kind == Size_kind::NONE ? "the first by id" : "the largest, or the first by id of those,") +
      " stands for them");
}

void write_run(Job& job, Run& run, const Tracks& input, bool is_picture)
{
  const Options& options = job.options;
  const bool has_topology = options.betti || options.barcode;
  Kinetic::Zigzag_barcode zigzag;
  double last_change = 0;
  const Visitor time_only = [&](const Kinetic::Change& change) { last_change = change.time(); };
  run.advance_to(std::numeric_limits<double>::infinity(), has_topology      ? std::ref(zigzag)
                                                          : options.summary ? time_only
                                                                            : log_writer(job.out, input));
  const std::vector<Kinetic::Zigzag_bar> bars = zigzag.bars(visitor_for(job));
  job.end_phase("move");
  if(options.summary) {
    Json_object summary = counts_of(input, run.complex.statistics());
    job.write_summary(has_topology ? summary.add("bars", bars.size())
                                   : summary.add("last_change", last_change));
  } else if(has_topology) {
    write_topology(job, run, input.name, bars, is_picture);
  }
}

} // namespace

void run_kinetic(Job& job)
{
  const Options& options = job.options;
  const bool has_weights = options.read.size_kind != Size_kind::NONE || options.read.asks_for_radii();
  if(options.has_alpha == options.delaunay && (options.has_alpha || !has_weights))
    throw Usage_error(
        "kinetic needs either --radius (or --alpha) or --delaunay; with weights, alpha is 0 by default");
  if(options.frames > 1000000)
    throw Usage_error("--frames takes at most 1000000, since each frame is a file");
  if(options.betti && options.barcode)
    throw Usage_error("--betti excludes --barcode");
  const std::string format = options.betti || options.barcode
                                 ? job.special_format({".svg"})
                                 : job.special_format({".pvd", ".jsonl", ".ndjson"});
  const Tracks input = parse_tracks(read_file(options.input_path, true), options.read);
  for(const std::string& text : input.notes)
    job.note(input.name + ": " + text);
  job.end_phase("read");

  Run run(job, input, options.has_alpha || options.delaunay ? options.alpha : 0);
  if(format == ".pvd")
    write_series(job, run, input);
  else
    write_run(job, run, input, format == ".svg");
  note_meetings(job, input, run.complex.statistics());
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_JOB_H
#define ALPHA_TOOL_JOB_H

#include "Options.h"
#include "Progress_bar.h"
#include "errors.h"
#include "io/Json_object.h"
#include "io/Output.h"

#include <algorithm>
#include <chrono>
#include <iostream>

namespace alpha_tool {

// What every command works with: its options, its output, a progress bar and a clock.
class Job
{
public:
  explicit Job(const Options& given) : options(given), out(given.output_path) {}

  Point_file read_points() { return read_points(options.read); }

  Point_file read_points(const Read_options& read)
  {
    Point_file points = alpha_tool::read_points(options.input_path, read);
    if(points.cell)
      points.notes.emplace_back("the file's periodic cell is ignored: the points are taken in open space");
    for(const std::string& text : points.notes)
      note(points.name + ": " + text);
    end_phase("read");
    return points;
  }

  // The extension of the output, if it is one that asks for a picture or a mesh; else empty. One of those
  // that this command cannot write is wrong usage, as a listing under such a name would be of no use.
  std::string special_format(std::initializer_list<std::string_view> offered) const
  {
    const std::string extension = extension_of(options.output_path);
    const std::initializer_list<std::string_view> special = {".svg", ".vtu", ".pvd", ".off",
                                                             ".ply", ".obj", ".wkt"};
    if(std::find(special.begin(), special.end(), extension) == special.end())
      return "";
    if(options.summary || std::find(offered.begin(), offered.end(), extension) == offered.end())
      throw Usage_error("this command, with these options, cannot write a " + extension + " file");
    return extension;
  }

  // Notes wait for the end, so that a failure has one message only.
  void note(const std::string& text) { m_notes += "cgal-alpha: note: " + text + "\n"; }

  void end_phase(std::string_view name)
  {
    progress.clear();
    const auto now = std::chrono::steady_clock::now();
    m_seconds.add(name, std::chrono::duration<double>(now - m_phase_start).count());
    m_phase_start = now;
  }

  void write_summary(Json_object summary)
  {
    if(options.timings)
      summary.add("seconds", m_seconds);
    out << summary.text() << '\n';
  }

  void finish()
  {
    out.commit();
    std::cerr << m_notes;
  }

  const Options& options;
  Output out;
  Progress_bar progress;

private:
  std::string m_notes;
  Json_object m_seconds;
  std::chrono::steady_clock::time_point m_phase_start = std::chrono::steady_clock::now();
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_JOB_H

// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Tracks.h"
#include "tasks.h"

namespace alpha_python {
namespace {

// The labels are joined by null characters.
Results read_frame(Work& work, const Point_file& /*none*/)
{
  const auto note = [&](const std::string& text) { work.note(work.options.input_path + ": " + text); };
  Point_file file = read_points(work.options.input_path, work.options.read);
  std::for_each(file.notes.begin(), file.notes.end(), note);
  std::vector<double> lattice;
  if(work.options.read.uses_cell)
    for(const std::vector<double>& vector : vectors_of_cell(file, note))
      lattice.insert(lattice.end(), vector.begin(), vector.end());
  else if(file.cell)
    note("the file's periodic cell is ignored; --periodic uses it");
  std::string labels;
  for(const Atom& atom : file.atoms)
    labels.append(atom.label()).push_back('\0');
  return {{"d", double(file.dimension)},
          {"points", own(std::move(file.coordinates))},
          {"weights", own(std::move(file.weights))},
          {"radii", own(std::move(file.radii))},
          {"lattice", own(std::move(lattice))},
          {"labels", labels}};
}

Results read_tracks(Work& work, const Point_file& /*none*/)
{
  const Tracks film = parse_tracks(read_file(work.options.input_path), work.options.read);
  for(const std::string& text : film.notes)
    work.note(film.name + ": " + text);
  std::vector<double> rows;
  std::string labels;
  for(const Track& track : film.tracks) {
    labels.append(track.id).push_back('\0');
    for(const auto& [time, p, size, line] : film.samples_of(track))
      rows.insert(rows.end(), {double(&track - film.tracks.data()), time, p[0], p[1], p[2], size});
  }
  return {{"rows", own(std::move(rows))}, {"size_kind", double(film.size_kind)}, {"labels", labels}};
}

} // namespace

std::map<std::string, Task> reading_tasks()
{
  return {{"read_frame", {read_frame}}, {"read_tracks", {read_tracks}}};
}

} // namespace alpha_python

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_TRACKS_H
#define ALPHA_TOOL_TRACKS_H

#include "io/Point_file.h"

#include <array>
#include <cstddef>
#include <string>
#include <vector>

namespace alpha_tool {

struct Sample
{
  double time;
  std::array<double, 3> position;
  std::size_t line; // 0 if the format has no lines to speak of
};

struct Track
{
  std::string id; // UTF-8
  std::vector<Sample> samples;
};

// Tracks are sorted by id, and samples by time, so that the order of the rows does not matter.
struct Tracks
{
  std::string name;
  std::vector<Track> tracks;
  bool has_integer_ids = false;
  std::vector<std::string> notes;
};

// Reads trajectories in any format, chosen by the content.
Tracks parse_tracks(File file, const Read_options& options);

} // namespace alpha_tool

#endif // ALPHA_TOOL_TRACKS_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_TRACK_FORMATS_H
#define ALPHA_TOOL_TRACK_FORMATS_H

#include "io/Tracks.h"

#include <map>

namespace alpha_tool {

// Samples by id, in the order of the file.
struct Raw_tracks
{
  std::map<std::string, std::vector<Sample>> samples;
  std::vector<std::string> notes;
};

Raw_tracks parse_track_table(const File& file, const Read_options& options);

bool is_lammps_dump(const File& file);
Raw_tracks parse_lammps_dump(const File& file, const Read_options& options);

bool is_xyz_frames(const File& file);
Raw_tracks parse_xyz_frames(const File& file);

} // namespace alpha_tool

#endif // ALPHA_TOOL_TRACK_FORMATS_H

// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "io/track_formats.h"

namespace alpha_tool {

bool is_xyz_frames(const File& file)
{
  Line_reader lines(file.bytes);
  std::string_view count, comment, first;
  Fields words;
  if(!lines.next(count) || !parse_count(trim(count)) || !lines.next(comment) || !lines.next(first))
    return false;
  split_words(first, words);
  const bool is_table = starts_with(to_lower(trim(comment)), "id");
  return words.size() >= 4 && !is_table;
}

Raw_tracks parse_xyz_frames(const File& file)
{
  Raw_tracks raw;
  Line_reader lines(file.bytes);
  Fields words;
  double frame = 0;
  for(std::string_view line; lines.next(line);) {
    if(trim(line).empty())
      continue;
    const std::size_t count_line = lines.number();
    const std::optional<std::uint64_t> count = parse_count(trim(line));
    if(!count)
      throw File_error(file.name, count_line,
                       quote(trim(line)) + " is not the number of atoms that starts a frame");
    if(frame > 0 && *count != raw.samples.size())
      throw File_error(file.name, count_line,
                       "the frame has " + count_of(*count, "atom") + ", the first has " +
                           std::to_string(raw.samples.size()) + ", and only their order identifies them");
    lines.next(line);
    for(std::uint64_t i = 0; i < *count; ++i) {
      if(!lines.next(line))
        throw File_error(file.name, count_line,
                         "the frame promises " + count_of(*count, "atom") + ", but the file ends after " +
                             std::to_string(i));
      split_words(trim(line), words);
      if(words.size() < 4)
        throw File_error(file.name, lines.number(), "an atom needs a species, x, y and z");
      Sample sample{frame, {}, lines.number()};
      for(std::size_t j = 0; j < 3; ++j)
        sample.position[j] = require_number(words[j + 1], file.name, lines.number());
      raw.samples[std::to_string(i)].push_back(sample);
    }
    ++frame;
  }
  return raw;
}

} // namespace alpha_tool

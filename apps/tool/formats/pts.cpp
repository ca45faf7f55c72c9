// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/Word_reader.h"
#include "formats/readers.h"

// Leica's PTS: for each scan a count, and then rows of x y z, perhaps with an intensity, a colour and a
// normal.

namespace alpha_tool {
namespace {

void name_columns(Frame& frame, std::size_t width)
{
  frame.width = width;
  if(width == 4 || width == 7)
    frame.names.emplace_back("intensity");
  if(width == 6 || width == 7)
    frame.names.insert(frame.names.end(), {"red", "green", "blue"});
}

} // namespace

bool is_pts(const File& file)
{
  Word_reader lines(file);
  if(!lines.next() || lines.words.size() != 1 || !parse_count(lines.words[0]) || !lines.next())
    return false;
  const Fields& words = lines.words;
  if(file.extension() == ".pts")
    return words.size() >= 3 && lines.has_numbers(words.size());
  // Without a name to go by, it takes the full seven columns with their colours.
  const auto is_colour = [](std::string_view word) { return parse_count(word).value_or(256) < 256; };
  for(int row = 0; row < 100 && words.size() > 1; ++row, lines.next())
    if(!lines.has_numbers(7) || !std::all_of(words.begin() + 4, words.end(), is_colour))
      return false;
  return file.extension().empty() && lines.line() > 2;
}

void read_pts(const Reading& reading)
{
  Word_reader lines(reading.file);
  Frame frame;
  bool has_line = lines.next();
  while(has_line) {
    const std::size_t count_line = lines.line();
    // Some programs write no count.
    const bool has_count = lines.words.size() == 1 || frame.size() > 0;
    if(has_count && lines.words.size() != 1)
      lines.fail("the scan has more points than its count promises");
    const std::uint64_t count = has_count ? lines.count(0, "a number of points") : UINT64_MAX;
    has_line = !has_count || lines.next();
    for(std::uint64_t i = 0; i < count && (has_count || has_line); ++i, has_line = lines.next()) {
      if(!has_line || lines.words.size() == 1)
        lines.fail_short(count_line, count, "point", i);
      if(frame.size() == 0)
        name_columns(frame, (std::max)(lines.words.size(), std::size_t(3)));
      if(lines.words.size() != frame.width)
        lines.fail("the row has " + count_of(lines.words.size(), "column") + ", and not " +
                   std::to_string(frame.width));
      frame.add_position(lines.vector(0), lines.line());
      for(std::size_t j = 3; j < frame.width; ++j)
        frame.values.push_back(lines.number(j));
      reading.pass_on(frame);
    }
  }
  if(frame.width > 3 && reading.file.extension() != ".pts" && reading.options.format.empty())
    frame.notes.emplace_back("this is read as a PTS scan: x y z, an intensity and a colour; " +
                             option_name("input-format") + " table takes all columns");
  reading.emit(std::move(frame));
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/Word_reader.h"
#include "formats/readers.h"

// Reads OFF. CGAL's reader knows neither nOFF nor line numbers.

namespace alpha_tool {
namespace {

// The keyword is [ST][C][N][4][n]OFF. Returns what stands before "OFF".
std::optional<std::string_view> keyword_prefix(std::string_view word)
{
  const std::size_t at = word.find("OFF");
  if(at == std::string_view::npos || word.find_first_not_of("STCN4n") != at ||
     (word.size() > at + 3 && !is_digit(word[at + 3])))
    return std::nullopt;
  return word.substr(0, at);
}

struct Off_header
{
  std::uint64_t dimension = 3, vertices = 0, faces = 0;
  bool has_attributes = false, is_plain = false;
  std::size_t line = 0;
};

Off_header read_header(Word_reader& lines)
{
  if(!lines.next() || !keyword_prefix(lines.words[0]))
    lines.fail("an OFF file starts with 'OFF'");
  const std::string_view prefix = *keyword_prefix(lines.words[0]);
  if(contains(prefix, "4"))
    lines.fail("homogeneous coordinates (4OFF) cannot be read exactly");
  // ModelNet's files have no blank after the keyword.
  lines.words[0].remove_prefix(prefix.size() + 3);
  std::size_t word = lines.words[0].empty() ? 1 : 0;
  const auto next_count = [&](const std::string& what) {
    if(word == lines.words.size()) {
      if(!lines.next())
        lines.fail("the file ends before " + what);
      word = 0;
    }
    return lines.count(word++, what);
  };
  Off_header header;
  header.is_plain = prefix.empty();
  header.has_attributes = prefix.find_first_of("SCN") != std::string_view::npos;
  if(contains(prefix, "n"))
    header.dimension = next_count("the dimension");
  if(header.dimension == 0)
    lines.fail("the dimension is 0");
  header.vertices = next_count("the number of vertices");
  if(word < lines.words.size())
    header.faces = next_count("the number of faces");
  header.line = lines.line();
  return header;
}

// Passes over the faces. They are not used, but a file that lacks some is damaged. A face may run over
// several lines.
void check_faces(Word_reader& lines, const Off_header& header)
{
  for(std::uint64_t i = 0; i < header.faces; ++i) {
    if(!lines.next())
      lines.fail_short(header.line, header.faces, "face", i);
    const std::uint64_t corners = lines.count(0, "the number of a face's vertices");
    for(std::uint64_t found = lines.words.size() - 1; found < corners; found += lines.words.size())
      if(!lines.next())
        lines.fail("the file ends within a face");
  }
  if(header.faces == 0 && lines.next())
    lines.fail("the header promises only " + count_of(header.vertices, "point") + " and no faces");
}

} // namespace

bool is_off(const File& file)
{
  Word_reader lines(file, '#');
  return lines.next() && keyword_prefix(lines.words[0]);
}

void read_off(const Reading& reading)
{
  Word_reader lines(reading.file, '#');
  const Off_header header = read_header(lines);
  Frame frame;
  frame.coordinates.clear();
  frame.width = header.vertices == 0 ? 0 : header.dimension;
  for(std::uint64_t i = 0; i < header.vertices; ++i) {
    if(!lines.next())
      lines.fail_short(header.line, header.vertices, "point", i);
    // Some programs write points of the plane under the plain keyword.
    if(i == 0 && header.is_plain && lines.words.size() == 2)
      frame.width = 2;
    if(lines.words.size() < frame.width || (lines.words.size() > frame.width && !header.has_attributes))
      lines.fail("point " + std::to_string(i) + " of " + std::to_string(header.vertices) + " has " +
                 count_of(lines.words.size(), "coordinate") + ", but the dimension is " +
                 std::to_string(frame.width));
    for(std::size_t j = 0; j < frame.width; ++j)
      frame.values.push_back(lines.number(j));
    frame.lines.push_back(lines.line());
    reading.pass_on(frame);
  }
  check_faces(lines, header);
  reading.emit(std::move(frame));
}

} // namespace alpha_tool

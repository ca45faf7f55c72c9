// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/Word_reader.h"
#include "formats/readers.h"

namespace alpha_tool {
namespace {

bool is_keyword(std::string_view word)
{
  return is_among(
      word, "v f vn vt vp l p o g s mg usemtl mtllib usemap maplib cstype deg bmat step curv curv2 surf parm "
            "trim hole scrv sp end con bevel c_interp d_interp lod shadow_obj trace_obj ctech stech");
}

bool is_continued(const Word_reader& lines)
{
  return !lines.words.empty() && lines.words.back().back() == '\\';
}

} // namespace

bool is_obj(const File& file)
{
  Word_reader lines(file, '#');
  bool has_vertex = false;
  for(int seen = 0; seen < 100 && lines.next(); ++seen) {
    if(!is_keyword(lines.words[0]))
      return false;
    has_vertex |= is_among(lines.words[0], "v vn") && lines.words.size() >= 4 && parse_number(lines.words[1]);
    while(is_continued(lines) && lines.next_line()) {
    }
  }
  return has_vertex;
}

void read_obj(const Reading& reading)
{
  Word_reader lines(reading.file, '#');
  Frame frame;
  std::uint64_t highest = 0; // that a face refers to
  std::size_t highest_line = 0;
  while(lines.next()) {
    const std::string_view keyword = lines.words[0];
    // Programs add keywords of their own, but a row of numbers belongs to another format.
    if(!is_letter(keyword[0]) || (!is_keyword(keyword) && frame.size() == 0))
      lines.fail(quote(keyword) + " is not a keyword of OBJ; if this is a table, pass " +
                 option_name("input-format") + " table");
    if(keyword[0] == 'v' && keyword.size() > 1 && !is_letter(keyword[1]))
      lines.fail("no blank follows the keyword v");
    if(keyword == "v")
      frame.add_position(lines.vector(1), lines.line());
    reading.pass_on(frame);
    if(keyword == "f" && lines.words.size() < 4 && !is_continued(lines))
      lines.fail("a face has fewer than three vertices; the file may be cut short");
    for(std::size_t i = 1; keyword == "f" && i < lines.words.size(); ++i)
      if(const auto index = parse_count(lines.words[i].substr(0, lines.words[i].find('/')));
         index > highest) {
        highest = *index;
        highest_line = lines.line();
      }
    while(is_continued(lines) && lines.next_line()) {
    }
  }
  if(highest > frame.end())
    throw File_error(reading.file.name, highest_line,
                     "a face has vertex " + std::to_string(highest) + ", but the file has " +
                         std::to_string(frame.end()));
  reading.emit(std::move(frame));
}

} // namespace alpha_tool

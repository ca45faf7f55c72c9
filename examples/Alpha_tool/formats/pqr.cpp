// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "io/point_formats.h"

namespace alpha_tool {

Point_file parse_pqr(const File& file)
{
  Point_file points;
  points.name = file.name;
  points.dimension = 3;
  Line_reader lines(file.bytes);
  Fields words;
  for(std::string_view line; lines.next(line) && !starts_with(line, "ENDMDL");) {
    line = trim(line);
    if(!starts_with(line, "ATOM") && !starts_with(line, "HETATM"))
      continue;
    // In fixed columns, a minus sign may be all that parts two numbers.
    std::string spaced;
    for(const char c : line)
      spaced +=
          c == '-' && !spaced.empty() && is_digit(spaced.back()) ? std::string(" -") : std::string(1, c);
    split_words(spaced, words);
    if(!parse_number(words.back()) && words.back().size() <= 2) // some programs add the element
      words.pop_back();
    // A record that has lost its last field would otherwise lend its residue number as x.
    if(words.size() < 9 || (words[words.size() - 5].find('.') == std::string_view::npos &&
                            words[words.size() - 4].find('.') != std::string_view::npos))
      throw File_error(file.name, lines.number(), "the record must end in x, y, z, a charge and a radius");
    for(std::size_t j = 5; j > 2; --j)
      points.coordinates.push_back(require_number(words[words.size() - j], file.name, lines.number()));
    points.add_radius(require_number(words.back(), file.name, lines.number()), lines.number());
  }
  if(points.size() == 0)
    throw File_error(file.name, "there is no ATOM or HETATM record");
  return points;
}

} // namespace alpha_tool

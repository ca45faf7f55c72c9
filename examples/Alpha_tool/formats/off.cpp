// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "io/numbers.h"
#include "io/point_formats.h"

namespace alpha_tool {
namespace {

// The words of an OFF file, line by line. CGAL's reader knows neither nOFF nor line numbers.
class Off_lines
{
public:
  explicit Off_lines(const File& file) : m_lines(file.bytes) {}

  bool next()
  {
    for(std::string_view line; m_lines.next(line);) {
      split_words(trim(line.substr(0, line.find('#'))), words);
      if(!words.empty())
        return true;
    }
    words.clear();
    return false;
  }

  std::size_t number() const { return m_lines.number(); }

  Fields words;

private:
  Line_reader m_lines;
};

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
  bool has_attributes = false;
};

Off_header read_header(Off_lines& lines, const std::string& name)
{
  lines.next();
  const std::string_view prefix = *keyword_prefix(lines.words[0]);
  if(prefix.find('4') != std::string_view::npos)
    throw File_error(name, lines.number(), "homogeneous coordinates (4OFF) cannot be read exactly");
  // ModelNet's files have no blank after the keyword.
  lines.words[0].remove_prefix(prefix.size() + 3);
  std::size_t word = lines.words[0].empty() ? 1 : 0;
  const auto next_count = [&](const std::string& what) {
    if(word == lines.words.size()) {
      if(!lines.next())
        throw File_error(name, lines.number(), "the file ends before " + what);
      word = 0;
    }
    const std::optional<std::uint64_t> count = parse_count(lines.words[word]);
    if(!count)
      throw File_error(name, lines.number(), quote(lines.words[word]) + " is not " + what);
    ++word;
    return *count;
  };

  Off_header header;
  header.has_attributes = prefix.find_first_of("SCN") != std::string_view::npos;
  if(prefix.find('n') != std::string_view::npos)
    header.dimension = next_count("the dimension");
  if(header.dimension == 0)
    throw File_error(name, lines.number(), "the dimension is 0");
  header.vertices = next_count("the number of vertices");
  if(word < lines.words.size())
    header.faces = next_count("the number of faces");
  return header;
}

} // namespace

bool is_off(const File& file)
{
  Off_lines lines(file);
  return lines.next() && keyword_prefix(lines.words[0]);
}

Number_rows parse_off(const File& file)
{
  Off_lines lines(file);
  const Off_header header = read_header(lines, file.name);
  const std::size_t header_line = lines.number();
  Number_rows rows;
  rows.width = header.vertices == 0 ? 0 : header.dimension;
  for(std::uint64_t i = 0; i < header.vertices; ++i) {
    if(!lines.next())
      throw File_error(file.name, header_line,
                       "the header promises " + count_of(header.vertices, "point") + ", but the file has " +
                           std::to_string(i));
    if(lines.words.size() < rows.width || (lines.words.size() > rows.width && !header.has_attributes))
      throw File_error(file.name, lines.number(),
                       "point " + std::to_string(i) + " of " + std::to_string(header.vertices) + " has " +
                           count_of(lines.words.size(), "coordinate") + ", but the dimension is " +
                           std::to_string(rows.width));
    for(std::size_t j = 0; j < rows.width; ++j)
      rows.values.push_back(require_number(lines.words[j], file.name, lines.number()));
    rows.lines.push_back(lines.number());
  }
  if(header.faces == 0 && lines.next())
    throw File_error(file.name, lines.number(),
                     "the header promises only " + count_of(header.vertices, "point") + " and no faces");
  return rows;
}

} // namespace alpha_tool

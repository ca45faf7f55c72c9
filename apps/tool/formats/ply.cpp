// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/binary.h"
#include "formats/readers.h"

#include <algorithm>
#include <map>

// Reads PLY. CGAL's reader gives neither a cause nor a line, and takes a binary file that is cut short.
namespace alpha_tool {
namespace {

struct Property
{
  std::string name;
  Scalar_type type;
  std::optional<Scalar_type> count_type; // of a list
};

struct Element
{
  std::string name;
  std::uint64_t count;
  std::vector<Property> properties;
};

// Reads the vertices of a PLY file into one frame, and checks that the other elements are whole.
class Ply_reader
{
public:
  explicit Ply_reader(const Reading& reading)
      : m_reading(reading), m_name(reading.file.name), m_lines(reading.file.bytes)
  {}

  Frame read()
  {
    const std::vector<Element> elements = read_header();
    m_bytes = m_lines.rest();
    Frame rows;
    rows.width = 0;
    for(const Element& element : elements) {
      if(element.name == "vertex")
        read_vertices(element, rows);
      else if(!element.properties.empty())
        for(std::uint64_t i = 0; i < element.count; ++i)
          read_row(element, i);
    }
    if(rows.width == 0)
      throw File_error(m_name, "the PLY header has no vertex element with the properties x and y");
    return rows;
  }

private:
  [[noreturn]] void fail(const std::string& cause) const
  {
    throw File_error(m_name, m_lines.number(), cause);
  }

  bool next_words()
  {
    for(std::string_view line; m_lines.next(line);) {
      split_words(trim(line.substr(0, line.find('\r'))), m_words);
      if(!m_words.empty())
        return true;
    }
    return false;
  }

  Scalar_type type_of(std::string_view name) const
  {
    static const std::map<std::string_view, std::pair<char, int>> types = {
        {"char", {'i', 1}},   {"int8", {'i', 1}},   {"uchar", {'u', 1}},  {"uint8", {'u', 1}},
        {"short", {'i', 2}},  {"int16", {'i', 2}},  {"ushort", {'u', 2}}, {"uint16", {'u', 2}},
        {"int", {'i', 4}},    {"int32", {'i', 4}},  {"uint", {'u', 4}},   {"uint32", {'u', 4}},
        {"int64", {'i', 8}},  {"uint64", {'u', 8}}, {"float", {'f', 4}},  {"float32", {'f', 4}},
        {"double", {'f', 8}}, {"float64", {'f', 8}}};
    const auto found = types.find(name);
    if(found == types.end())
      fail(quote(name) + " is not a type of PLY");
    return {found->second.first, std::size_t(found->second.second), m_format == "binary_big_endian"};
  }

  std::vector<Element> read_header()
  {
    std::vector<Element> elements;
    if(!next_words() || m_words[0] != "ply")
      fail("a PLY file starts with 'ply'");
    while(next_words()) {
      const std::string_view key = m_words[0];
      if(key == "end_header" &&
         (m_format == "ascii" || m_format == "binary_little_endian" || m_format == "binary_big_endian"))
        return elements;
      if(key == "format" && m_words.size() > 1)
        m_format = m_words[1];
      else if(key == "element" && m_words.size() == 3 && parse_count(m_words[2]))
        elements.push_back({std::string(m_words[1]), *parse_count(m_words[2]), {}});
      else if(key == "property" && !elements.empty() && m_words.size() == 3)
        elements.back().properties.push_back({to_lower(m_words[2]), type_of(m_words[1]), std::nullopt});
      else if(key == "property" && !elements.empty() && m_words.size() == 5 && m_words[1] == "list")
        elements.back().properties.push_back(
            {to_lower(m_words[4]), type_of(m_words[3]), type_of(m_words[2])});
      // Old versions of Blender sign the header without the word "comment".
      else if(key != "comment" && key != "obj_info" &&
              (!elements.empty() || is_among(key, "format element property end_header")))
        fail(key == "end_header" ? "the PLY header names no known format"
                                 : "a line with " + quote(key) + " is malformed in a PLY header");
    }
    fail("the file ends within the PLY header");
  }

  // Reads one row, and leaves its scalar properties in `m_values`.
  void read_row(const Element& element, std::uint64_t number)
  {
    const auto cut_short = [&] {
      return File_error(m_name, "the header promises " + std::to_string(element.count) + " of the element " +
                                    quote(element.name) + ", but the file ends after " +
                                    std::to_string(number));
    };
    const bool is_text = m_format == "ascii";
    if(is_text && !next_words())
      throw cut_short();
    std::size_t word = 0;
    const auto next = [&](const Scalar_type& type) {
      if(!is_text) {
        if(m_bytes.size() < type.size)
          throw cut_short();
        return take_scalar(m_bytes, type);
      }
      if(word == m_words.size())
        fail("the row has too few values for the header's properties");
      const std::optional<double> value = parse_number(m_words[word]);
      if(!value)
        fail(describe_bad_number(m_words[word]));
      ++word;
      return *value;
    };
    m_values.clear();
    for(const Property& property : element.properties) {
      if(!property.count_type)
        m_values.push_back(next(property.type));
      else
        for(double left = next(*property.count_type); left >= 1; left -= 1)
          next(property.type);
    }
    if(is_text && word != m_words.size())
      fail("the row has more values than the header has properties");
  }

  void read_vertices(const Element& element, Frame& rows)
  {
    if(rows.first > 0)
      throw File_error(m_name, "the PLY header has two vertex elements");
    rows = {};
    rows.names.clear();
    rows.coordinates.clear();
    for(const Property& property : element.properties)
      if(!property.count_type)
        rows.names.push_back(property.name);
    for(const char* axis : {"x", "y", "z"})
      if(const auto found = std::find(rows.names.begin(), rows.names.end(), axis); found != rows.names.end())
        rows.coordinates.push_back(found - rows.names.begin());
    rows.width = rows.coordinates.size() < 2 ? 0 : rows.names.size();
    for(std::uint64_t i = 0; i < element.count && rows.width > 0; ++i) {
      read_row(element, i);
      rows.values.insert(rows.values.end(), m_values.begin(), m_values.end());
      if(m_format == "ascii")
        rows.lines.push_back(m_lines.number());
      m_reading.pass_on(rows);
    }
  }

  const Reading& m_reading;
  std::string m_name, m_format;
  Line_reader m_lines;
  Fields m_words;
  std::string_view m_bytes;
  std::vector<double> m_values;
};

} // namespace

bool is_ply(const File& file)
{
  return starts_with(file.bytes, "ply\n") || starts_with(file.bytes, "ply\r") ||
         starts_with(file.bytes, "ply ");
}

bool is_binary_ply(const File& file)
{
  return is_ply(file) &&
         contains(std::string_view(file.bytes).substr(0, file.bytes.find("end_header")), "format binary");
}

void read_ply(const Reading& reading)
{
  reading.emit(Ply_reader(reading).read());
}

} // namespace alpha_tool

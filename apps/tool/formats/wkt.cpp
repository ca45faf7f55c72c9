// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/readers.h"
#include "io/axis_names.h"

#include <algorithm>

// Well-known text: geometries one after another, or in a column of a table. Boost.Geometry's reader must know
// the type and the dimension beforehand.

namespace alpha_tool {
namespace {

constexpr int deepest_wkt = 32;

// Splits text into words, numbers and single punctuation marks.
class Tokens
{
public:
  explicit Tokens(std::string_view text) : m_rest(text) { next(); }

  void next()
  {
    for(; !m_rest.empty() && contains(" \t\n", m_rest.substr(0, 1)); m_rest.remove_prefix(1))
      line += std::size_t(m_rest[0] == '\n');
    const std::size_t size = (std::min)(m_rest.find_first_of(" \t\n(),;|\""), m_rest.size());
    token = m_rest.substr(0, (std::max)(size, std::size_t(1)));
    m_rest.remove_prefix(token.size());
  }

  std::string_view token; // empty at the end
  std::size_t line = 1;

private:
  std::string_view m_rest;
};

struct Geometry_head
{
  std::string type;
  bool has_measure = false;
};

// Passes over a type with its Z or M, if a list or EMPTY follows.
std::optional<Geometry_head> take_head(Tokens& tokens)
{
  if(tokens.token.empty() || !is_letter(tokens.token[0]))
    return std::nullopt;
  const auto is_type = [](std::string_view word) {
    return is_among(word, "point multipoint linestring linearring multilinestring polygon multipolygon "
                          "triangle tin polyhedralsurface geometrycollection");
  };
  const std::string word = to_lower(tokens.token);
  const std::size_t length = is_type(word) ? word.size() : word.find_last_not_of("zm") + 1;
  if(!is_type(word.substr(0, length)))
    return std::nullopt;
  Tokens after = tokens;
  after.next();
  std::string tag = word.substr(length);
  if(is_among(to_lower(after.token), "z m zm")) {
    tag = to_lower(after.token);
    after.next();
  }
  if(after.token != "(" && to_lower(after.token) != "empty")
    return std::nullopt;
  tokens = after;
  return Geometry_head{word.substr(0, length), contains(tag, "m")};
}

// Collects the positions of all WKT geometries in a file into one frame.
class Wkt_reader
{
public:
  explicit Wkt_reader(const File& file) : m_name(file.name), m_tokens(file.bytes) {}

  Frame read()
  {
    // A file that does not start with a geometry is a table, whose other fields are passed over.
    bool is_table = false, has_geometry = false;
    while(!m_tokens.token.empty()) {
      if(const std::optional<Geometry_head> head = take_head(m_tokens)) {
        read_list(*head, 0);
        has_geometry = true;
        continue;
      }
      const std::string word = to_lower(m_tokens.token);
      if(is_among(word, "circularstring compoundcurve curvepolygon multicurve multisurface"))
        fail("curved geometries cannot be read");
      if(starts_with(word, "srid="))
        read_system(word.substr(5));
      is_table |= !has_geometry && !starts_with(word, "srid=") && !contains(";\"", word);
      if(!is_table && !starts_with(word, "srid=") && !contains(",;|\"", word) && m_tokens.line != m_last_line)
        fail(quote(m_tokens.token) + " is not a geometry of WKT");
      m_tokens.next();
    }
    if(!has_geometry && is_table)
      throw File_error(m_name, "there is no geometry in WKT, such as POINT (1 2)");
    m_frame.names.resize(m_frame.width);
    m_frame.coordinates.resize(m_frame.width);
    if(m_has_lines)
      m_frame.notes.emplace_back("the vertices of lines and polygons are taken as points");
    return std::move(m_frame);
  }

private:
  [[noreturn]] void fail(const std::string& cause) const { throw File_error(m_name, m_tokens.line, cause); }

  // Takes the EPSG code that PostGIS puts before a geometry, which is 0 for none.
  void read_system(const std::string& code)
  {
    if(parse_count(code).value_or(0) == 0)
      return;
    const Reference_system system = Reference_system::from_name("EPSG:" + code);
    if(m_frame.map && m_frame.map->code != system.code)
      fail("the geometries are in different reference systems");
    m_frame.map = system;
  }

  // Reads a list of positions or of parts, which starts at the token "(" or "EMPTY".
  void read_list(const Geometry_head& head, int depth)
  {
    if(depth > deepest_wkt)
      fail("the geometries are nested too deeply");
    const std::size_t first = m_frame.values.size();
    bool has_positions = false;
    for(bool goes_on = m_tokens.token == "("; goes_on; goes_on = m_tokens.token == ",") {
      m_tokens.next();
      if(const std::optional<Geometry_head> part = take_head(m_tokens)) {
        read_list(*part, depth + 1);
      } else if(m_tokens.token == "(" || to_lower(m_tokens.token) == "empty") {
        read_list(head, depth + 1);
      } else {
        read_position(head);
        has_positions = true;
      }
      if(m_tokens.token != "," && m_tokens.token != ")")
        fail(m_tokens.token.empty() ? "the file ends within a geometry"
                                    : "',' or ')' is expected, and not " + quote(m_tokens.token));
    }
    m_last_line = m_tokens.line;
    m_tokens.next();
    // A ring repeats its first position.
    const double *start = m_frame.values.data() + first, *end = m_frame.values.data() + m_frame.values.size();
    if(has_positions && !contains(head.type, "point") && !contains(head.type, "string") &&
       std::size_t(end - start) > m_frame.width &&
       std::equal(start, start + m_frame.width, end - m_frame.width)) {
      m_frame.values.resize(m_frame.values.size() - m_frame.width);
      m_frame.lines.pop_back();
    }
  }

  void read_position(const Geometry_head& head)
  {
    std::vector<double> numbers;
    const std::size_t line = m_tokens.line;
    for(; !m_tokens.token.empty() && m_tokens.token != "," && m_tokens.token != ")" && numbers.size() < 5;
        m_tokens.next())
      numbers.push_back(require_number(m_tokens.token, m_name, m_tokens.line));
    if(m_tokens.token.empty())
      fail("the file ends within a geometry");
    const std::size_t measures = head.has_measure || numbers.size() == 4 ? 1 : 0;
    if(numbers.size() < 2 + measures || numbers.size() > 4)
      fail("a position has " + count_of(numbers.size(), "number"));
    numbers.resize(numbers.size() - measures);
    if(m_frame.size() > 0 && numbers.size() != m_frame.width)
      fail("some positions have two coordinates, and others three");
    m_frame.width = numbers.size();
    m_frame.values.insert(m_frame.values.end(), numbers.begin(), numbers.end());
    m_frame.lines.push_back(line);
    m_has_lines |= !contains(head.type, "point");
  }

  std::string m_name;
  Tokens m_tokens;
  Frame m_frame;
  std::size_t m_last_line = 0; // on which a geometry ended
  bool m_has_lines = false;
};

// Whether a header names coordinates. A table that has its points in columns as well is read by those.
bool names_coordinates(const File& file)
{
  const std::string_view header = file.bytes.substr(0, (std::min)(file.bytes.find('\n'), std::size_t(8192)));
  Fields titles;
  split_fields(header, detect_separator({{header, 1}}), titles);
  return !find_families(titles).empty();
}

} // namespace

bool is_wkt(const File& file)
{
  for(Tokens tokens(std::string_view(file.bytes).substr(0, 8192)); !tokens.token.empty() && tokens.line < 5;
      tokens.next()) {
    Tokens after = tokens;
    if(const std::optional<Geometry_head> head = take_head(after)) {
      while(after.token == "(")
        after.next();
      if(parse_number(after.token) || to_lower(after.token) == "empty")
        return head->type != "point" || !names_coordinates(file);
    }
  }
  return false;
}

void read_wkt(const Reading& reading)
{
  reading.emit(Wkt_reader(reading.file).read());
}

} // namespace alpha_tool

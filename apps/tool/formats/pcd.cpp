// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/Word_reader.h"
#include "formats/binary.h"
#include "formats/readers.h"

#include <liblzf/lzf.h>

#include <cmath>
#include <map>

// The Point Cloud Library's format: text, binary rows, or binary columns under LZF.

namespace alpha_tool {
namespace {

constexpr std::uint64_t most_columns = 65536;

struct Field
{
  std::string name;
  Scalar_type type;
  std::uint64_t count;
};

// Reads a PCD file into one frame.
class Pcd_reader
{
public:
  explicit Pcd_reader(const Reading& reading)
      : m_reading(reading), m_name(reading.file.name), m_lines(reading.file, '#')
  {}

  Frame read()
  {
    read_header();
    m_frame.names.clear();
    m_frame.coordinates.clear();
    for(const Field& field : m_fields)
      m_frame.names.push_back(field.name);
    for(const char* axis : {"x", "y", "z"})
      if(const auto found = std::find(m_frame.names.begin(), m_frame.names.end(), axis);
         found != m_frame.names.end())
        m_frame.coordinates.push_back(found - m_frame.names.begin());
    if(m_frame.coordinates.size() < 2)
      m_lines.fail("the PCD header has no fields x and y");
    m_frame.width = m_fields.size();

    if(m_layout == "ascii")
      read_text();
    else if(m_layout == "binary")
      read_binary(m_lines.rest(), false);
    else if(m_layout == "binary_compressed")
      read_binary(unpacked(m_lines.rest()), true);
    else
      m_lines.fail(quote(m_layout) + " is not a layout of PCD data");
    if(m_frame.end() < m_points)
      m_frame.notes.push_back(count_of(m_points - m_frame.end(), "point") +
                              " without a position (NaN) left out");
    return std::move(m_frame);
  }

private:
  void read_header()
  {
    std::map<std::string_view, Fields> entries;
    while(entries.count("DATA") == 0) {
      if(!m_lines.next())
        m_lines.fail("the file ends within the PCD header");
      if(m_lines.words.back().back() == '\r')
        m_lines.words.back().remove_suffix(1);
      if(!is_among(m_lines.words[0],
                   "VERSION FIELDS COLUMNS SIZE TYPE COUNT WIDTH HEIGHT VIEWPOINT POINTS DATA") &&
         !m_lines.words[0].empty())
        m_lines.fail(quote(m_lines.words[0]) + " is not a keyword of PCD");
      entries[m_lines.words[0] == "COLUMNS" ? "FIELDS" : m_lines.words[0]].assign(m_lines.words.begin() + 1,
                                                                                  m_lines.words.end());
    }
    const auto entry = [&](std::string_view key, std::size_t i, std::string_view otherwise) {
      return entries[key].empty()      ? otherwise
             : i < entries[key].size() ? entries[key][i]
                                       : std::string_view();
    };
    const auto count = [&](std::string_view key, std::size_t i, std::string_view otherwise) {
      const std::optional<std::uint64_t> value = parse_count(entry(key, i, otherwise));
      if(!value)
        throw File_error(m_name, "the PCD header lacks a number for " + std::string(key));
      return *value;
    };
    for(std::size_t i = 0; i < entries["FIELDS"].size(); ++i) {
      const std::string kind = to_lower(entry("TYPE", i, "F"));
      const std::uint64_t size = count("SIZE", i, "4"), repeats = count("COUNT", i, "1");
      if(!is_among(kind + std::to_string(size), "f4 f8 i1 i2 i4 i8 u1 u2 u4 u8") || repeats == 0 ||
         repeats > most_columns - m_columns)
        throw File_error(m_name, "the field " + quote(entries["FIELDS"][i]) +
                                     " has an impossible type, size or count");
      m_fields.push_back({to_lower(entries["FIELDS"][i]), {kind[0], size, false}, repeats});
      m_columns += repeats;
      m_row_size += size * repeats;
    }
    m_points =
        entries["POINTS"].empty() ? count("WIDTH", 0, "") * count("HEIGHT", 0, "1") : count("POINTS", 0, "");
    m_layout = to_lower(entry("DATA", 0, ""));
    m_header_line = m_lines.line();
  }

  // Ends a row, and drops it if it has no position: a camera marks the pixels that saw nothing with NaN.
  void end_row(std::size_t line)
  {
    const double* row = &m_frame.values.back() + 1 - m_frame.width;
    if(std::any_of(m_frame.coordinates.begin(), m_frame.coordinates.end(),
                   [&](std::size_t j) { return std::isnan(row[j]); }))
      m_frame.values.resize(m_frame.values.size() - m_frame.width);
    else if(line > 0)
      m_frame.lines.push_back(line);
    m_reading.pass_on(m_frame);
  }

  void read_text()
  {
    for(std::uint64_t i = 0; i < m_points; ++i) {
      if(!m_lines.next())
        m_lines.fail_short(m_header_line, m_points, "point", i);
      if(m_lines.words.size() != m_columns)
        m_lines.fail("the row has " + count_of(m_lines.words.size(), "value") + ", and not " +
                     std::to_string(m_columns));
      std::size_t word = 0;
      for(const Field& field : m_fields) {
        const std::optional<double> value = parse_number(m_lines.words[word]);
        if(!value)
          m_lines.fail(describe_bad_number(m_lines.words[word]));
        m_frame.values.push_back(*value);
        word += field.count;
      }
      end_row(m_lines.line());
    }
    if(m_lines.next())
      m_lines.fail("the header promises only " + count_of(m_points, "point"));
  }

  void read_binary(std::string_view bytes, bool is_by_columns)
  {
    if(bytes.size() / m_row_size < m_points)
      m_lines.fail_short(m_header_line, m_points, "point", bytes.size() / m_row_size);
    for(std::uint64_t i = 0; i < m_points; ++i) {
      std::size_t offset = 0;
      for(const Field& field : m_fields) {
        const std::size_t size = field.type.size * field.count;
        std::string_view at =
            bytes.substr(is_by_columns ? offset * m_points + i * size : i * m_row_size + offset);
        m_frame.values.push_back(take_scalar(at, field.type));
        offset += size;
      }
      end_row(0);
    }
  }

  std::string unpacked(std::string_view bytes) const
  {
    if(m_points == 0)
      return {};
    if(bytes.size() < 8)
      throw File_error(m_name, "the compressed PCD data is cut short");
    const auto packed = static_cast<unsigned>(take_scalar(bytes, {'u', 4, false})),
               size = static_cast<unsigned>(take_scalar(bytes, {'u', 4, false}));
    if(packed > bytes.size())
      throw File_error(m_name, "the compressed PCD data is cut short");
    // Three bytes of LZF stand for at most 264.
    std::string result(size / 88 > packed || size / m_row_size != m_points ? 0 : size, '\0');
    if(result.empty() || packed == 0 || lzf_decompress(bytes.data(), packed, result.data(), size) != size)
      throw File_error(m_name, "the compressed PCD data is damaged");
    return result;
  }

  const Reading& m_reading;
  std::string m_name, m_layout;
  Word_reader m_lines;
  std::vector<Field> m_fields;
  std::uint64_t m_points = 0, m_columns = 0;
  std::size_t m_row_size = 0, m_header_line = 0;
  Frame m_frame;
};

} // namespace

bool is_pcd(const File& file)
{
  Word_reader lines(file, '#');
  if(lines.next() && lines.words[0] == "VERSION")
    lines.next();
  return lines.words.size() > 1 && is_among(lines.words[0], "FIELDS COLUMNS") &&
         contains(lines.rest().substr(0, 8192), "\nDATA ");
}

bool is_binary_pcd(const File& file)
{
  return is_pcd(file) && contains(std::string_view(file.bytes).substr(0, 16384), "\nDATA binary");
}

void read_pcd(const Reading& reading)
{
  reading.emit(Pcd_reader(reading).read());
}

} // namespace alpha_tool

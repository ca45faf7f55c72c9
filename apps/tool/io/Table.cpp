// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Table.h"

#include "errors.h"
#include "io/axis_names.h"
#include "io/clock_times.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

namespace alpha_tool {
namespace {

constexpr std::size_t sample_size = 1000;

bool is_empty(std::string_view field)
{
  return field.empty();
}

bool has_digit(std::string_view text)
{
  return std::any_of(text.begin(), text.end(), is_digit);
}

// The number of fields up to the last that is not empty.
std::size_t filled_width(const Fields& fields)
{
  return fields.rend() - std::find_if_not(fields.rbegin(), fields.rend(), is_empty);
}

// A missing or mistyped number is no column's name. Sodium is not missing.
bool looks_like_data(std::string_view field)
{
  const std::string lower = to_lower(field);
  return looks_like_number(field) || (lower == "na" && field != "Na") || lower == "n/a" || lower == "#n/a" ||
         lower == "null" || lower == "none" ||
         (has_digit(field) && field.find_first_not_of("0123456789+-.,eE") == std::string_view::npos &&
          field[0] != 'e' && field[0] != 'E' && !looks_like_date(field));
}

// The header that pandas gives to columns without names: "0,1,2", or ",0,1,2" over an index.
bool is_numbered_header(const Fields& fields)
{
  const std::size_t first = !fields.empty() && fields[0].empty() ? 1 : 0;
  for(std::size_t j = first; j < fields.size(); ++j)
    if(fields[j] != std::to_string(j - first))
      return false;
  return fields.size() > 2 - first;
}

bool opens_quote(std::string_view line)
{
  return line.find('"') != std::string_view::npos && std::count(line.begin(), line.end(), '"') % 2 == 1;
}

} // namespace

Table::Table(const File& file, const Table_options& options) : m_file(&file), m_lines(file.bytes)
{
  m_notes = file.notes;
  m_separator = options.separator;
  if(file.bytes.size() > 5 && starts_with(file.bytes, "sep=") && file.bytes[5] == '\n') {
    m_separator = m_separator != 0 ? m_separator : file.bytes[4];
    std::string_view skipped;
    m_lines.next(skipped);
  }
  for(std::string_view skipped; m_lines.number() < options.skipped_lines && m_lines.next(skipped);) {
  }
  const auto take_sample = [this] {
    std::vector<Numbered_line> sample;
    Line_reader lines = m_lines;
    for(Numbered_line line{}; sample.size() < sample_size && next_line(lines, line);)
      sample.push_back(line);
    return sample;
  };
  std::vector<Numbered_line> sample = take_sample();
  m_has_hash_rows =
      std::none_of(sample.begin(), sample.end(), [](const auto& line) { return has_digit(line.text); });
  if(m_has_hash_rows)
    sample = take_sample();
  if(m_separator == 0)
    m_separator = detect_separator(sample);
  detect_columns(sample);
  const auto first_row = sample.begin() + static_cast<std::ptrdiff_t>(read_preamble(sample));
  check_preamble({sample.begin(), first_row});
  describe_columns({first_row, sample.end()});
  if(!m_has_header && first_row != sample.end())
    read_commented_header(first_row->number);
  for(std::string_view skipped; first_row != sample.begin() && m_lines.number() < first_row[-1].number;)
    m_lines.next(skipped);
  detect_hash_rows();
  if(options.decimal_mark != 0)
    m_format = {options.decimal_mark, true};
  else
    detect_number_format();
  m_may_be_plain =
      m_format.decimal_mark == '.' && !m_columns.empty() &&
      std::string_view(",;|\t ").find(m_separator) != std::string_view::npos &&
      std::none_of(m_columns.begin(), m_columns.end(), [](const Column& column) { return column.has_text; });
  m_plain_rows = Plain_rows(m_columns.size(), m_separator);
}

// Skips comments and empty rows, and joins the lines of a quoted field.
bool Table::next_line(Line_reader& lines, Numbered_line& line) const
{
  while(lines.next(line.text)) {
    line.number = lines.number();
    if((line.text.empty() || !is_digit(line.text[0])) &&
       (line.text.find_first_not_of(",;|\t \"") == std::string_view::npos ||
        (is_ignorable(line.text) && !(m_has_hash_rows && is_hash_row(line.text)))))
      continue;
    // A quote within a field, as in 5" disk, opens nothing.
    const std::size_t quote_at = opens_quote(line.text) ? line.text.rfind('"') : std::string_view::npos;
    if(quote_at == 0 || (quote_at != std::string_view::npos &&
                         std::string_view(",;|\t").find(line.text[quote_at - 1]) != std::string_view::npos)) {
      std::string_view more;
      do {
        if(!lines.next(more))
          throw File_error(file_name(), line.number, "a quote is never closed");
      } while(!opens_quote(more));
      line.text = std::string_view(line.text.data(), more.data() + more.size() - line.text.data());
    }
    return true;
  }
  return false;
}

// A line such as "#7,0.5,2" is a row whose id starts with #, or a row that was commented out.
bool Table::is_hash_row(std::string_view line) const
{
  if(line.size() < 2 || line[0] != '#' || contains(" \t#", line.substr(1, 1)) || !is_ignorable(line) ||
     !has_digit(line))
    return false;
  Fields fields;
  split_fields(line, m_separator, fields);
  return m_columns.empty() || (fields.size() == m_columns.size() &&
                               std::any_of(fields.begin() + 1, fields.end(), looks_like_number));
}

// Such lines are rows if the ids of the other rows are text.
void Table::detect_hash_rows()
{
  Line_reader lines =
      !m_has_hash_rows && find_far(m_lines.rest(), '#') != std::string_view::npos ? m_lines : Line_reader("");
  for(std::string_view line; lines.next(line);)
    if(is_hash_row(line)) {
      m_has_hash_rows = !m_columns[0].has_numbers && (m_has_header || m_separator != ' ');
      m_notes.push_back("line " + std::to_string(lines.number()) + " starts with #, which is taken " +
                        (m_has_hash_rows ? "as part of an id; a blank after # makes a comment"
                                         : "for a comment; if it is part of an id, put the id in quotes"));
      return;
    }
}

void Table::describe_columns(const std::vector<Numbered_line>& rows)
{
  for(Column& column : m_columns) {
    column.has_numbers = false;
    column.counts_rows = rows.size() >= 10;
  }
  for(std::size_t i = 0; i < rows.size(); ++i) {
    split_fields(rows[i].text, m_separator, m_fields);
    for(std::size_t j = 0; j < (std::min)(m_fields.size(), m_columns.size()); ++j) {
      Column& column = m_columns[j];
      (looks_like_data(m_fields[j]) ? column.has_numbers : column.has_text) |= !m_fields[j].empty();
      column.example = column.example.empty() ? std::string(m_fields[j]) : column.example;
      column.counts_rows &=
          number_or_nan(m_fields[j]) == double(i + std::size_t(number_or_nan(column.example) == 1));
    }
  }
  split_fields(rows.empty() ? "" : rows[0].text, m_separator, m_fields);
  const bool is_short = m_fields.size() < m_columns.size() && m_columns.back().has_text;
  if(!m_has_header && rows.size() > 1 && (is_short || is_numbered_header(m_fields)))
    m_notes.push_back("line " + std::to_string(rows[0].number) +
                      (is_short ? " is shorter than later rows" : " may number the columns") +
                      ", but is read as a point; --skip-rows " + std::to_string(rows[0].number) +
                      " leaves it out");
}

// Titles and settings may precede a table. Rows of another shape mean that the file is something else.
void Table::check_preamble(const std::vector<Numbered_line>& skipped)
{
  std::map<std::string, std::size_t> rows; // by keyword; empty for a row of numbers alone
  std::size_t doubtful = 0;
  for(const Numbered_line& line : skipped) {
    split_fields(line.text, m_separator, m_fields);
    const auto numbers =
        static_cast<std::size_t>(std::count_if(m_fields.begin(), m_fields.end(), looks_like_number));
    if(numbers < 2 || is_numbered_header(m_fields))
      continue;
    doubtful = doubtful == 0 ? line.number : doubtful;
    const bool is_plain = looks_like_number(m_fields[0]);
    if(++rows[is_plain ? "" : std::string(m_fields[0])] > (is_plain ? 1 : 2))
      throw File_error(file_name(), doubtful,
                       "this is no table: it has sections of different shapes; to read the rows after line " +
                           std::to_string(skipped.back().number) + " alone, pass --skip-rows " +
                           std::to_string(skipped.back().number));
  }
  if(doubtful > 0)
    m_notes.push_back("line " + std::to_string(doubtful) +
                      " has numbers, but is left out as part of the heading");
}

// The table is as wide as most rows with numbers. For now, a column has numbers if half of its rows do.
void Table::detect_columns(const std::vector<Numbered_line>& sample)
{
  std::map<std::size_t, std::vector<std::size_t>> numbers; // by width: by column, and the rows at the end
  std::size_t width = 0;
  for(const Numbered_line& line : sample) {
    split_fields(line.text, m_separator, m_fields);
    if(std::none_of(m_fields.begin(), m_fields.end(), looks_like_data))
      continue;
    std::vector<std::size_t>& counts = numbers[m_fields.size()];
    counts.resize(m_fields.size() + 1);
    for(std::size_t j = 0; j < m_fields.size(); ++j)
      counts[j] += std::size_t(looks_like_data(m_fields[j]));
    ++counts.back();
    // Of two widths that are as frequent, the earlier wins unless it may be that of a count or a title.
    const auto weight = [&](std::size_t w) {
      return 2 * numbers[w].back() + std::size_t(w > 1 && numbers[w][0] > 0);
    };
    if(width == 0 || weight(m_fields.size()) >= weight(width) + weight(width) % 2)
      width = m_fields.size();
  }
  if(width == 0 && sample.size() > 1)
    throw File_error(file_name(), sample[1].number,
                     describe_bad_number(trim(sample[1].text)) + ", and no row has any");
  if(width == 0 && !sample.empty()) {
    // A lone line of text is a header only if it names coordinates.
    for(const char separator : {',', ';', '\t', ' '}) {
      split_fields(sample[0].text, separator, m_fields);
      if(names_axes(m_fields)) {
        m_separator = separator;
        m_columns.resize(m_fields.size());
        return;
      }
    }
    throw File_error(file_name(), sample[0].number, describe_bad_number(trim(sample[0].text)));
  }
  m_columns.resize(width);
  if(!sample.empty()) {
    split_fields(sample.back().text, m_separator, m_fields);
    m_first_column_counts = !m_fields.empty() && m_fields[0] == std::to_string(sample.size() - 1);
  }
  for(std::size_t j = 0; j < width; ++j)
    m_columns[j].has_numbers = 2 * numbers[width][j] >= numbers[width].back();
}

// Returns the number of lines before the first row.
std::size_t Table::read_preamble(const std::vector<Numbered_line>& sample)
{
  const std::size_t width = m_columns.size();
  std::size_t first = 0;
  bool has_doubt = false; // a line that may be a faulty row is a title only if a header follows it
  for(std::size_t i = 0; i < sample.size(); ++i) {
    split_fields(sample[i].text, m_separator, m_fields);
    const std::size_t filled = filled_width(m_fields);
    const auto data =
        static_cast<std::size_t>(std::count_if(m_fields.begin(), m_fields.end(), looks_like_data));
    bool is_row = m_fields.size() == width && data > 0;
    for(std::size_t j = 0; j < width && is_row; ++j)
      is_row = !m_columns[j].has_numbers || looks_like_data(m_fields[j]);
    // A program that writes "0,1,2" for a point does not write "0.0" in the next row.
    const auto has_decimals = [&](const Numbered_line& row) {
      return std::size_t(std::count(row.text.begin(), row.text.end(), '.')) >= width;
    };
    const bool is_numbered =
        !m_has_header && is_numbered_header(m_fields) &&
        (m_fields[0].empty() ||
         (i + 1 < sample.size() && std::all_of(&sample[i] + 1, &sample.back() + 1, has_decimals)));
    if(is_numbered && !m_fields[0].empty())
      m_notes.push_back("line " + std::to_string(sample[i].number) +
                        " only numbers the columns, and is left out as with --skip-rows " +
                        std::to_string(sample[i].number));
    if(is_row && !is_numbered)
      break;

    if(i == 0 && m_fields.size() == 1 && width > 1 && parse_count(m_fields[0])) {
      m_promised_rows = parse_count(m_fields[0]);
      m_count_line = sample[i].number;
    } else if((data == 0 || is_numbered) && add_header(m_fields)) {
      has_doubt = false;
    } else if(data > 0 && (m_fields[0].empty() || looks_like_data(m_fields[0]) || filled == width)) {
      // The line after a count is the comment of a chemical XYZ file.
      has_doubt |= !(i == 1 && m_promised_rows && !m_columns[0].has_numbers);
    }
    if(!has_doubt)
      first = i + 1;
  }
  return first;
}

// Returns false if the fields do not fit the rows.
bool Table::add_header(Fields fields)
{
  // R leaves the column of row names out of the header, and a name with a blank in it takes two columns.
  if(fields.size() < m_columns.size() &&
     (m_first_column_counts
          ? fields.size() + 1 == m_columns.size() && fields.size() > 1
          : !m_columns[0].has_numbers && m_columns.back().has_numbers && names_axes(fields)))
    fields.insert(fields.begin(), m_columns.size() - fields.size(), std::string_view());
  const std::size_t filled = filled_width(fields);
  if(filled > m_columns.size() || (filled == 1 && m_columns.size() > 1) ||
     std::any_of(m_columns.data() + filled, m_columns.data() + m_columns.size(),
                 [](const Column& column) { return column.has_numbers; }))
    return false;
  fields.resize(m_columns.size());
  // A row of units has gaps and dashes, which must not pass for the names of index columns.
  for(std::size_t j = 0; j < fields.size(); ++j)
    if(!simplify(fields[j]).empty() || !m_has_header) {
      m_columns[j].names.push_back(simplify(fields[j]));
      if(m_columns[j].title.empty())
        m_columns[j].title = fields[j];
    }
  return m_has_header = true;
}

// NumPy and gnuplot put the header in the last comment. It must name axes, as a sentence would not.
void Table::read_commented_header(std::size_t first_row)
{
  Line_reader lines(m_file->bytes);
  std::string_view comment;
  for(std::string_view line; lines.next(line) && lines.number() < first_row;)
    if(starts_with(trim(line), "#"))
      comment = trim(trim(line).substr(1));
  split_fields(comment, m_separator, m_fields);
  if(m_fields.size() == m_columns.size() && names_axes(m_fields))
    add_header(m_fields);
}

void Table::detect_number_format()
{
  if(find_far(m_lines.rest(), m_separator == ',' ? '"' : ',') == std::string_view::npos)
    return;
  Decimal_mark_detector detector;
  Line_reader lines = m_lines;
  Numbered_line line{};
  for(std::size_t row = 0; (row < sample_size || !detector.is_settled()) && next_line(lines, line); ++row) {
    split_fields(line.text, m_separator, m_fields);
    for(std::size_t j = 0; j < (std::min)(m_fields.size(), m_columns.size()); ++j)
      if(m_columns[j].has_numbers)
        detector.add(m_fields[j], line.number);
  }
  m_format = detector.format(file_name(), m_separator);
}

std::optional<std::size_t> Table::find(std::string_view names) const
{
  Fields wanted;
  split_words(names, wanted);
  for(const std::string_view name : wanted)
    for(std::size_t j = 0; j < m_columns.size(); ++j)
      if(std::find(m_columns[j].names.begin(), m_columns[j].names.end(), name) != m_columns[j].names.end())
        return j;
  return std::nullopt;
}

bool Table::next_row()
{
  const std::size_t size =
      m_may_be_plain && m_promised_rows != m_rows ? m_plain_rows.next(m_lines.rest()) : 0;
  m_plain_line = m_lines.rest().substr(0, size);
  if(size > 0) {
    m_lines.skip_line(size);
    m_line = m_lines.number();
    ++m_rows;
    return true;
  }
  Numbered_line line{};
  if(!next_line(m_lines, line)) {
    if(m_promised_rows && *m_promised_rows != m_rows)
      throw File_error(file_name(), m_count_line,
                       "the count promises " + count_of(*m_promised_rows, "row") + ", but the file has " +
                           std::to_string(m_rows));
    return false;
  }
  m_line = line.number;
  ++m_rows;
  split_fields(line.text, m_separator, m_fields);
  if(!m_fields.empty() && !is_digit(line.text[0]) &&
     m_lines.rest().find_first_not_of("\n,;\t ") == std::string_view::npos) {
    if(is_among(simplify(m_fields[0]), "total totals grandtotal sum"))
      throw File_error(file_name(), m_line,
                       "the last row is labelled " + quote(m_fields[0]) +
                           ": remove it if it is a sum, or rename it");
  }
  if(m_promised_rows && m_rows > *m_promised_rows)
    throw File_error(file_name(), m_line,
                     "the count in line " + std::to_string(m_count_line) + " promises only " +
                         count_of(*m_promised_rows, "row"));
  if(m_fields.size() != m_columns.size()) {
    // Separators at the end, and labels there, may come and go.
    const std::size_t filled = filled_width(m_fields);
    bool is_ragged = filled > m_columns.size();
    for(std::size_t j = filled; j < m_columns.size(); ++j)
      is_ragged |= m_columns[j].has_numbers;
    if(is_ragged)
      throw File_error(file_name(), m_line,
                       "the row has " + count_of(filled, "column") + ", but the table has " +
                           std::to_string(m_columns.size()));
    m_fields.resize(m_columns.size());
  }
  return true;
}

std::string Table::text(std::size_t column) const
{
  if(std::string_view rest = m_plain_line; !rest.empty()) {
    for(std::size_t j = 0; j < column; ++j)
      rest.remove_prefix(rest.find(m_separator) + 1);
    return std::string(rest.substr(0, (std::min)(rest.find(m_separator), rest.size() - 1)));
  }
  std::string result(m_fields[column]);
  for(std::size_t at = result.find("\"\""); at != std::string::npos; at = result.find("\"\"", at + 1))
    result.erase(at, 1);
  return result;
}

double Table::number(std::size_t column) const
{
  if(!m_plain_line.empty())
    return m_plain_rows.number(column);
  const std::string_view field = m_fields[column];
  const std::optional<double> value = parse_number(field, m_format);
  if(value && std::isfinite(*value))
    return *value;
  const bool has_other_mark = !value && looks_like_number(field);
  throw File_error(file_name(), m_line,
                   "column " + std::to_string(column + 1) + ": " + describe_bad_number(field, m_format) +
                       (has_other_mark ? " with the table's decimal mark (see --decimal)" : ""));
}

} // namespace alpha_tool

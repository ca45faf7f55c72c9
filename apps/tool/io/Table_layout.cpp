// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Table_layout.h"

#include "errors.h"
#include "io/axis_names.h"
#include "io/clock_times.h"

#include <algorithm>
#include <set>
#include <utility>

namespace alpha_tool {
namespace {

constexpr std::size_t sample_size = 1000;

bool has_digit(std::string_view text)
{
  return std::any_of(text.begin(), text.end(), is_digit);
}

// Whether a field is a number, or a missing or mistyped one, and so no column's name. "Na" is sodium.
bool looks_like_data(std::string_view field)
{
  return looks_like_number(field) || (is_among(to_lower(field), "na n/a #n/a null none") && field != "Na") ||
         (has_digit(field) && field.find_first_not_of("0123456789+-.,eE") == std::string_view::npos &&
          field[0] != 'e' && field[0] != 'E' && !looks_like_date(field));
}

// Whether this is the header that pandas gives to columns without names: "0,1,2", or ",0,1,2" over an index.
bool is_numbered_header(const Fields& fields)
{
  const std::size_t first = !fields.empty() && fields[0].empty() ? 1 : 0;
  for(std::size_t j = first; j < fields.size(); ++j)
    if(fields[j] != std::to_string(j - first))
      return false;
  return fields.size() > 2 - first;
}

// Whether a number's first mark may group thousands. A group follows one to three digits, the first of which
// is not 0.
bool may_have_groups(std::string_view number)
{
  const std::size_t digit = number.find_first_of("0123456789"), mark = number.find_first_of(".,");
  return digit < mark && mark - digit <= 3 && number[digit] != '0' &&
         number.find_first_of("eE") == std::string_view::npos;
}

bool opens_quote(std::string_view line)
{
  return line.find('"') != std::string_view::npos && std::count(line.begin(), line.end(), '"') % 2 == 1;
}

} // namespace

struct Table_layout::Line
{
  std::string_view text;
  std::size_t number;
  Fields fields;
  std::size_t data; // how many of those are numbers, or stand for them
};

Table_layout::Table_layout(const File& file, const Table_options& options)
    : m_separator(options.separator), m_lines(file.bytes), m_file(&file), m_notes(file.notes)
{
  const bool names_separator =
      file.bytes.size() > 5 && starts_with(file.bytes, "sep=") && file.bytes[5] == '\n';
  if(names_separator && m_separator == 0)
    m_separator = file.bytes[4];
  const auto skip_through = [this](std::size_t number) {
    for(std::string_view skipped; m_lines.number() < number && m_lines.next(skipped);) {
    }
  };
  skip_through((std::max)(options.skipped_lines, std::size_t(names_separator)));
  const std::vector<Line> sample = take_sample();
  detect_columns(sample);
  const std::size_t first = read_preamble(sample);
  look_at_rows(sample.data() + first, sample.data() + sample.size());
  skip_through(first == 0 ? 0 : sample[first - 1].number);
  detect_hash_rows();
  m_format = options.decimal_mark != 0 ? Number_format{options.decimal_mark, true} : detect_number_format();
}

// Finds the decimal mark. "1.234" and "1,234" may have either decimal mark, so this reads on until some
// number leaves no doubt.
Number_format Table_layout::detect_number_format()
{
  if(m_separator != ';' && find_far(m_lines.rest(), m_separator == ',' ? '"' : ',') == std::string_view::npos)
    return {};
  Numbered_line point{}, comma{}; // numbers with these marks
  bool is_certain = false;
  std::set<char> marks_after_groups; // as the point is in "1,234.5"
  const auto look_at = [&](std::string_view field, std::size_t line) {
    const bool has_groups = may_have_groups(field), fits_point = bool(parse_number(field, {'.', has_groups})),
               fits_comma = bool(parse_number(field, {',', has_groups})),
               is_decisive = fits_point != fits_comma;
    if(!fits_point && !fits_comma)
      return;
    if(contains(field, ".") && contains(field, ","))
      marks_after_groups.insert(fits_point ? '.' : ',');
    Numbered_line& example = (is_decisive ? fits_point : contains(field, ".")) ? point : comma;
    if(example.number == 0 || (is_decisive && !is_certain))
      example = {field, line};
    is_certain |= is_decisive;
  };
  std::vector<bool> ends_in_zero(m_columns.size()), has_whole_number(m_columns.size());
  Line_reader rows = m_lines;
  for(Numbered_line row{}; (rows.number() < sample_size || !is_certain) && next_line(rows, row);) {
    split_fields(row.text, m_separator, m_fields);
    for(std::size_t j = 0; j < (std::min)(m_fields.size(), m_columns.size()); ++j)
      if(m_columns[j].has_numbers && m_fields[j].find_first_of(".,") != std::string_view::npos) {
        look_at(m_fields[j], row.number);
        ends_in_zero[j] = ends_in_zero[j] || m_fields[j].back() == '0';
      } else if(parse_count(m_fields[j])) {
        has_whole_number[j] = true;
      }
  }
  if(marks_after_groups.size() == 1)
    return {*marks_after_groups.begin(), true};
  // Spreadsheets separate by semicolons just where the comma is the decimal mark. But one that writes "950"
  // would write "1,05", so beside that, "1,050" may have a group of thousands.
  bool may_be_grouped = false;
  for(std::size_t j = 0; j < m_columns.size() && m_separator == ';' && !is_certain; ++j)
    may_be_grouped |= ends_in_zero[j] && has_whole_number[j];
  if(comma.number == 0 && !may_be_grouped)
    return {};
  if(point.number == 0 && (is_certain || m_separator == ';') && !may_be_grouped)
    return {',', false};
  if(comma.number == 0)
    std::swap(point, comma);
  const std::string doubt = point.number == 0 ? " is ambiguous"
                                              : " has a comma, but " + quote(point.text) + " in line " +
                                                    std::to_string(point.number) + " has a point";
  throw File_error(file_name(), comma.number,
                   quote(comma.text) + doubt + ": pass " + option_name("decimal") + " point or " +
                       option_name("decimal") + " comma, and the other mark groups thousands");
}

// Splits the first lines into fields, and finds the separator for that. If no other line has a digit, those
// that start with # are the rows.
std::vector<Table_layout::Line> Table_layout::take_sample()
{
  std::vector<Numbered_line> lines;
  Line_reader reader = m_lines;
  for(Numbered_line line{}; lines.size() < sample_size && next_line(reader, line);)
    lines.push_back(line);
  if(std::none_of(lines.begin(), lines.end(), [](const auto& line) { return has_digit(line.text); }) &&
     !std::exchange(m_has_hash_rows, true))
    return take_sample();
  m_separator = m_separator != 0 ? m_separator : detect_separator(lines);
  std::vector<Line> sample;
  for(const auto& [text, number] : lines) {
    split_fields(text, m_separator, m_fields);
    sample.push_back({text, number, m_fields,
                      std::size_t(std::count_if(m_fields.begin(), m_fields.end(), looks_like_data))});
  }
  return sample;
}

bool Table_layout::fits(const Fields& fields) const
{
  const std::size_t filled = filled_width(fields);
  return filled <= m_columns.size() &&
         std::none_of(m_columns.begin() + std::ptrdiff_t(filled), m_columns.end(),
                      [](const Column& column) { return column.has_numbers; });
}

void Table_layout::note(std::size_t line, const std::string& text)
{
  m_notes.push_back("line " + std::to_string(line) + " " + text);
}

bool Table_layout::next_line(Line_reader& lines, Numbered_line& line) const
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

// Whether a line is like "#7,0.5,2", which is a row whose id starts with #, or a row that was commented out.
bool Table_layout::is_hash_row(std::string_view line) const
{
  if(line.size() < 2 || line[0] != '#' || contains(" \t#", line.substr(1, 1)) || !is_ignorable(line) ||
     !has_digit(line))
    return false;
  Fields fields;
  split_fields(line, m_separator, fields);
  return m_columns.empty() || (fields.size() == m_columns.size() &&
                               std::any_of(fields.begin() + 1, fields.end(), looks_like_number));
}

// Decides whether lines like "#7,0.5,2" are rows. They are if the ids of the other rows are text.
void Table_layout::detect_hash_rows()
{
  Line_reader lines =
      !m_has_hash_rows && find_far(m_lines.rest(), '#') != std::string_view::npos ? m_lines : Line_reader("");
  for(std::string_view line; lines.next(line);)
    if(is_hash_row(line)) {
      m_has_hash_rows = !m_columns[0].has_numbers && (m_has_header || m_separator != ' ');
      return note(lines.number(),
                  m_has_hash_rows
                      ? "starts with #, which is taken as part of an id; a blank after # makes a comment"
                      : "starts with #, and is taken for a comment; if it is a row, put its id in quotes");
    }
}

// Finds the columns. The table is as wide as most rows with numbers. For now, a column has numbers if half of
// its rows do.
void Table_layout::detect_columns(const std::vector<Line>& sample)
{
  std::map<std::size_t, std::vector<std::size_t>> numbers; // by width: by column, and the rows at the end
  // Of two widths that are as frequent, the earlier wins unless it may be that of a count or a title.
  const auto weight = [&](std::size_t w) {
    return 2 * numbers[w].back() + std::size_t(w > 1 && numbers[w][0] > 0);
  };
  std::size_t width = 0;
  for(const auto& [text, number, fields, data] : sample) {
    if(data == 0)
      continue;
    std::vector<std::size_t>& counts = numbers[fields.size()];
    counts.resize(fields.size() + 1);
    for(std::size_t j = 0; j < fields.size(); ++j)
      counts[j] += std::size_t(looks_like_data(fields[j]));
    ++counts.back();
    if(width == 0 || weight(fields.size()) >= weight(width) + weight(width) % 2)
      width = fields.size();
  }
  // A lone line of text is a header only if it names coordinates.
  if(width == 0 && !sample.empty() && (sample.size() > 1 || find_families(sample[0].fields).empty())) {
    const Line& line = sample[std::size_t(sample.size() > 1)];
    throw File_error(file_name(), line.number, describe_bad_number(trim(line.text)) + ", and no row has any");
  }
  m_columns.resize(width == 0 && !sample.empty() ? sample[0].fields.size() : width);
  for(std::size_t j = 0; j < width; ++j)
    m_columns[j].has_numbers = 2 * numbers[width][j] >= numbers[width].back();
  const auto counts_from = [&](std::size_t start) {
    return std::all_of(sample.begin() + 1, sample.end(), [&](const Line& line) {
      return !line.fields.empty() &&
             line.fields[0] == std::to_string(std::size_t(&line - sample.data()) + start);
    });
  };
  m_has_counter =
      sample.size() > (sample.empty() || sample[0].data == 0 ? 1 : 9) && (counts_from(0) || counts_from(1));
}

// Returns the number of lines before the first row: a count, titles and headers.
std::size_t Table_layout::read_preamble(const std::vector<Line>& sample)
{
  const std::size_t width = m_columns.size();
  const auto has_decimals = [&](const Line& row) {
    return std::size_t(std::count(row.text.begin(), row.text.end(), '.')) >= width;
  };
  std::size_t first = 0;
  bool has_doubt = false; // a line that may be a faulty row is a title only if a header follows it
  for(std::size_t i = 0; i < sample.size(); ++i) {
    const auto& [text, number, fields, data] = sample[i];
    bool is_row = fields.size() == width && data > 0;
    for(std::size_t j = 0; j < width && is_row; ++j)
      is_row = !m_columns[j].has_numbers || looks_like_data(fields[j]);
    // A program that writes "0,1,2" for a point does not write "0.0" in every other row.
    const bool is_numbered =
        !m_has_header && is_numbered_header(fields) &&
        (fields[0].empty() ||
         (i + 1 < sample.size() && std::all_of(&sample[i] + 1, &sample.back() + 1, has_decimals)));
    if(is_row && !is_numbered)
      break;
    if(i == 0 && fields.size() == 1 && width > 1 && parse_count(fields[0])) {
      m_promised_rows = parse_count(fields[0]);
      m_count_line = number;
    } else if((data == 0 || is_numbered) && add_header(fields, sample.back().fields)) {
      has_doubt = false;
    } else if(data > 0 &&
              (m_has_header || fields[0].empty() || looks_like_data(fields[0]) || fields.size() == width)) {
      // The line after a count is the comment of a chemical XYZ file.
      has_doubt |= !(i == 1 && m_promised_rows && !m_columns[0].has_numbers);
    }
    if(!has_doubt)
      first = i + 1;
  }
  std::map<std::string_view, int> seen;
  for(std::size_t i = 0; i < first; ++i)
    check_title(sample[i], sample[first - 1], seen);
  return first;
}

// Checks a line above the table. Titles and settings may have numbers. But rows of another shape mean that
// the file is something else. `seen` counts such lines by their keywords, and `last` is the line before the
// table.
void Table_layout::check_title(const Line& line, const Line& last, std::map<std::string_view, int>& seen)
{
  if(std::count_if(line.fields.begin(), line.fields.end(), looks_like_number) < 2 ||
     (line.fields[0].empty() && is_numbered_header(line.fields)))
    return;
  const std::string skipping = option_name("skip-rows") + " " + std::to_string(last.number);
  if(seen.empty())
    note(line.number, "has numbers, but is left out as part of the heading, as with " + skipping);
  const bool is_plain = looks_like_number(line.fields[0]);
  if(++seen[is_plain ? "" : line.fields[0]] > (is_plain ? 1 : 2))
    throw File_error(file_name(), line.number,
                     "this is no table: it has sections of different shapes; " + skipping +
                         " reads the last alone");
}

void Table_layout::look_at_rows(const Line* first, const Line* last)
{
  for(std::size_t j = 0; j < m_columns.size(); ++j) {
    Column& column = m_columns[j];
    column.has_numbers = false;
    for(const Line* row = first; row != last; ++row)
      if(j < row->fields.size() && !row->fields[j].empty()) {
        (looks_like_data(row->fields[j]) ? column.has_numbers : column.has_text) = true;
        column.example = column.example.empty() ? std::string(row->fields[j]) : column.example;
      }
  }
  if(m_has_header || first == last)
    return;
  // NumPy and gnuplot put the header in the last comment. It must name axes, as a sentence would not.
  Line_reader lines(m_file->bytes);
  m_fields.clear();
  for(std::string_view line; lines.next(line) && lines.number() < first->number;)
    if(starts_with(trim(line), "#"))
      split_fields(trim(trim(line).substr(1)), m_separator, m_fields);
  const bool is_short = first->fields.size() < m_columns.size() && m_columns.back().has_text;
  if(m_fields.size() == m_columns.size() && !find_families(m_fields).empty())
    add_header(m_fields, first->fields);
  else if(last - first > 1 && (is_short || is_numbered_header(first->fields)))
    note(first->number, std::string(is_short ? "is shorter than later rows" : "may number the columns") +
                            ", but is read as a point; " + option_name("skip-rows") + " " +
                            std::to_string(first->number) + " leaves it out");
}

// Adds a row of column titles. Returns false if the fields do not fit the rows, of which `row` is one.
bool Table_layout::add_header(Fields fields, const Fields& row)
{
  // R leaves the column of row names out of the header, and a name such as "Well 1" takes two columns.
  const std::size_t surplus =
      row.size() == m_columns.size() && fields.size() < row.size() ? row.size() - fields.size() : 0;
  const std::vector<Axis_family> families = find_families(fields);
  const auto is_in_name = [](std::string_view word) { return !looks_like_number(word) || parse_count(word); };
  if(surplus > 0 &&
     ((m_has_counter && fields.size() > 1 && surplus == 1) ||
      (!families.empty() && !m_columns[0].has_numbers && m_columns.back().has_numbers &&
       std::all_of(row.data(), row.data() + surplus + std::size_t(families[0].columns[0] > 0), is_in_name))))
    fields.insert(fields.begin(), surplus, std::string_view());
  if(!fits(fields) || (filled_width(fields) == 1 && m_columns.size() > 1))
    return false;
  fields.resize(m_columns.size());
  // A row of units has gaps and dashes, which must not pass for the names of index columns.
  for(std::size_t j = 0; j < fields.size(); ++j)
    if(!simplify(fields[j]).empty() || !m_has_header)
      m_columns[j].titles.emplace_back(fields[j]);
  return m_has_header = true;
}

} // namespace alpha_tool

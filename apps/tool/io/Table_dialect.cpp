// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Table_dialect.h"

#include <algorithm>
#include <array>
#include <set>
#include <tuple>

namespace alpha_tool {
namespace {

// The position after the closing quote of the field that opens at `first`, or npos.
std::size_t end_of_quoted(std::string_view line, std::size_t first)
{
  for(std::size_t i = line.find('"', first + 1); i != std::string_view::npos; i = line.find('"', i + 2))
    if(i + 1 == line.size() || line[i + 1] != '"')
      return i + 1;
  return std::string_view::npos;
}

bool is_blank(char c)
{
  return c == ' ' || c == '\t';
}

std::string_view unquote(std::string_view field)
{
  if(starts_with(field, "=\""))
    field.remove_prefix(1);
  if(field.size() >= 2 && field.front() == '"' && field.back() == '"')
    return trim(field.substr(1, field.size() - 2));
  return field;
}

// The end of the field at `first`.
std::size_t find_separator(std::string_view line, std::size_t first, char separator)
{
  if(first < line.size() && line[first] == '"') {
    const std::size_t closed = end_of_quoted(line, first);
    first = closed == std::string_view::npos ? first : closed;
  }
  const std::size_t end = (std::min)(line.find(separator, first), line.size());
  return separator == ' ' ? (std::min)(line.substr(0, end).find('\t', first), end) : end;
}

} // namespace

bool is_ignorable(std::string_view line)
{
  line = trim(line);
  if(!starts_with(line, "#"))
    return line.empty();
  constexpr std::array<std::string_view, 7> errors = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",
                                                      "#NUM!", "#NAME?",  "#NULL!"};
  return std::none_of(errors.begin(), errors.end(),
                      [&](std::string_view error) { return starts_with(line, error); });
}

void split_fields(std::string_view line, char separator, Fields& fields)
{
  fields.clear();
  const std::size_t hash = line.find('#');
  if(hash != std::string_view::npos && hash > 0 && is_blank(line[hash - 1]) && line.find('"') > hash &&
     (separator == ' ' || line.find(separator, hash) == std::string_view::npos) &&
     starts_with(line.substr(hash), "# "))
    line = trim(line.substr(0, hash));

  for(std::size_t first = 0;;) {
    while(first < line.size() && (line[first] == ' ' || (line[first] == '\t' && separator != '\t')))
      ++first;
    const std::size_t last = find_separator(line, first, separator);
    if(last > first && is_digit(line[first]) && is_digit(line[last - 1])) {
      fields.emplace_back(line.data() + first, last - first);
    } else {
      const std::string_view field = trim(line.substr(first, last - first));
      if(separator != ' ' || !field.empty())
        fields.push_back(unquote(field));
    }
    if(last == line.size())
      return;
    first = last + 1;
  }
}

std::size_t filled_width(const Fields& fields)
{
  return fields.rend() -
         std::find_if(fields.rbegin(), fields.rend(), [](auto field) { return !field.empty(); });
}

bool looks_like_number(std::string_view field)
{
  return parse_number(field, {'.', true}) || parse_number(field, {',', true});
}

char detect_separator(const std::vector<Numbered_line>& sample)
{
  std::tuple<std::size_t, bool, char> best(0, false, ' ');
  bool may_need_blanks = true;
  Fields fields, words;
  // A tie goes to the earlier one: "1,5" is two numbers.
  for(const char separator : {',', ';', '\t', '|', ' '}) {
    std::size_t covered = 0, splits = 0, header_width = 0;
    std::set<std::size_t> widths;
    bool joins_numbers = false;
    for(const Numbered_line& line : sample) {
      split_fields(line.text, separator, fields);
      const std::size_t before = covered;
      for(const std::string_view field : fields) {
        // "1.234," could be a thousand with a decimal comma, but nobody writes it so. And the comma of
        // "1," must not make blanks the better separator of "1, 2".
        // Only between semicolons is "1 000" surely one number.
        if(looks_like_number(field) && !(field.back() == ',' && contains(field, ".")) &&
           (separator == ';' || !contains(field, " ")))
          covered += field.size() + std::size_t(field.back() != ',');
        // "Well 1" is a name, but "1 2" and "C 1.5" are two fields.
        split_words(field, words);
        joins_numbers |= words.size() > 1 && looks_like_number(words.back()) &&
                         (looks_like_number(words.end()[-2]) || !parse_count(words.back()));
      }
      splits += fields.size() - std::size_t(!fields.empty());
      if(covered > before)
        widths.insert(fields.size());
      header_width = covered == 0 ? fields.size() : header_width;
    }
    const bool is_regular = widths.size() <= 1;
    const std::size_t width = widths.size() == 1 ? *widths.begin() : 0;
    if(splits > 0 && (separator != ' ' || may_need_blanks) &&
       std::tie(covered, is_regular) > std::tie(std::get<0>(best), std::get<1>(best))) {
      best = {covered, is_regular, separator};
      may_need_blanks = width < 2 || (width != header_width && (joins_numbers || width < 3));
    }
  }
  return std::get<2>(best);
}

} // namespace alpha_tool

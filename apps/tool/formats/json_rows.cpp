// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/json_rows.h"

#include "errors.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace alpha_tool {
namespace {

using Json = nlohmann::ordered_json;

// As a field between tabs. Nothing in it can pass for a separator, a quote or a comment.
std::string field_of(const Json& value)
{
  std::string text = value.is_string() ? value.get<std::string>() : value.is_number() ? value.dump() : "";
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c == '"' || c == '#'; }, '_');
  return text;
}

} // namespace

bool is_json_rows(const File& file)
{
  const std::size_t first = file.bytes.find_first_not_of(" \t\n");
  if(first == std::string_view::npos || file.bytes[first] != '[')
    return false;
  const std::size_t second = file.bytes.find_first_not_of(" \t\n", first + 1);
  return second != std::string_view::npos && contains("[{]", file.bytes.substr(second, 1));
}

void turn_into_table(File& file)
{
  const auto refuse_nesting = [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if(depth > 32)
      throw File_error(file.name, "the JSON is nested too deeply");
    return true;
  };
  const Json rows = Json::parse(file.bytes.begin(), file.bytes.end(), refuse_nesting, false);
  if(rows.is_discarded())
    throw File_error(file.name, "the JSON is malformed or cut short");
  std::string text = "sep=\t\n";
  for(std::size_t i = 0; i < rows.size(); ++i) {
    const Json &row = rows[i], &first = rows[0];
    const auto is_number = [](const Json& x) { return x.is_number(); };
    if(row.empty() || (first.is_object() ? !row.is_object()
                                         : !row.is_array() || row.size() != first.size() ||
                                               !std::all_of(row.begin(), row.end(), is_number)))
      throw File_error(
          file.name,
          "item " + std::to_string(i) +
              " of the JSON is no point like the first: give arrays of as many numbers, or objects");
    std::string header, line;
    for(const auto& item : first.items()) {
      header += field_of(item.key()) + "\t";
      line += field_of(row.is_array()             ? row[std::stoul(item.key())]
                       : row.contains(item.key()) ? row[item.key()]
                                                  : Json()) +
              "\t";
    }
    line.back() = header.back() = '\n';
    text += i == 0 && first.is_object() ? header + line : line;
  }
  file.bytes = std::move(text);
}

} // namespace alpha_tool

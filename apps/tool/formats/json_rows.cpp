// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/json_rows.h"

#include "errors.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace alpha_tool {
namespace {

using Ordered_json = nlohmann::ordered_json;

// Returns a value as a field between tabs. Nothing in it can pass for a separator, a quote or a comment.
std::string field_of(const Ordered_json& value)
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
  int depth = 0;
  for(const char c : file.bytes)
    if((depth += int(c == '[' || c == '{') - int(c == ']' || c == '}')) > 64)
      throw File_error(file.name, "the JSON is nested too deeply");
  Ordered_json rows = Ordered_json::parse(file.bytes.begin(), file.bytes.end(), nullptr, false);
  if(rows.is_discarded())
    throw File_error(file.name, "the JSON is malformed or cut short");
  const bool has_objects = !rows.empty() && rows[0].is_object();
  Ordered_json keys = Ordered_json::object();
  for(std::size_t i = 0; i < rows.size(); ++i) {
    Ordered_json& row = rows[i];
    const auto is_number = [](const Ordered_json& x) { return x.is_number(); };
    if(has_objects ? !row.is_object()
                   : !row.is_array() || row.empty() || row.size() != rows[0].size() ||
                         !std::all_of(row.begin(), row.end(), is_number))
      throw File_error(
          file.name,
          "item " + std::to_string(i) +
              " of the JSON is no point like the first: give arrays of as many numbers, or objects");
    // A member "pos": [1, 2] becomes the two columns /pos/0 and /pos/1.
    if(has_objects)
      keys.update(row = row.flatten());
    if(keys.size() > 1000)
      throw File_error(file.name, "the objects of the JSON have more than 1000 keys");
  }
  // The index keeps an object without values from passing for a blank line.
  std::string text = has_objects ? "sep=\t\nindex" : "sep=\t";
  for(const auto& item : keys.items())
    text += "\t" + field_of(item.key()).erase(0, 1);
  for(std::size_t i = 0; i < rows.size(); ++i) {
    text += has_objects ? "\n" + std::to_string(i) : "\n";
    for(const auto& item : keys.items())
      text += "\t" + field_of(rows[i].value(item.key(), Ordered_json()));
    for(std::size_t j = 0; !has_objects && j < rows[i].size(); ++j)
      text += (j == 0 ? "" : "\t") + field_of(rows[i][j]);
  }
  text += '\n';
  file.bytes = std::move(text);
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_JSON_OBJECT_H
#define ALPHA_TOOL_JSON_OBJECT_H

#include <boost/algorithm/string/erase.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <nlohmann/json.hpp>

#include <cmath>
#include <string>

namespace alpha_tool {

// Returns a JSON string. The text must be UTF-8.
inline std::string to_json(const std::string& text)
{
  return nlohmann::ordered_json(text).dump();
}

// A JSON object on one line, with its keys in the order in which they are added.
class Json_object
{
public:
  template <class Value>
  Json_object& add(const std::string& key, const Value& value)
  {
    m_members[key] = value;
    return *this;
  }

  // A whole number is written as one, so that a script can count with it.
  Json_object& add(const std::string& key, double value)
  {
    const bool is_whole = value == std::trunc(value) && std::abs(value) < 0x1p53;
    return is_whole ? add(key, std::int64_t(value)) : add<double>(key, value);
  }

  // Returns the object on one line. The library puts blanks after colons only if it also breaks lines.
  std::string text() const
  {
    return boost::erase_all_copy(boost::replace_all_copy(m_members.dump(0), ",\n", ", "), "\n");
  }

  friend void to_json(nlohmann::ordered_json& json, const Json_object& object) { json = object.m_members; }

private:
  nlohmann::ordered_json m_members = nlohmann::ordered_json::object();
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_JSON_OBJECT_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_JSON_OBJECT_H
#define ALPHA_TOOL_JSON_OBJECT_H

#include "io/numbers.h"

#include <cmath>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace alpha_tool {

// A JSON string. The text must be UTF-8.
inline std::string to_json(std::string_view text)
{
  std::string result = "\"";
  for(const char c : text) {
    const auto code = static_cast<unsigned char>(c);
    if(code < ' ')
      result.append("\\u00").append(1, "01"[code / 16]).append(1, "0123456789abcdef"[code % 16]);
    else
      result.append(c == '"' || c == '\\' ? "\\" : "").append(1, c);
  }
  return result + '"';
}

// One line of JSON, with its keys in the order in which they are added.
class Json_object
{
public:
  template <class Value>
  Json_object& add(std::string_view key, const Value& value)
  {
    m_members += (m_members.empty() ? "" : ", ") + to_json(key) + ": " + encode(value);
    return *this;
  }

  std::string text() const { return "{" + m_members + "}"; }

private:
  template <class Value>
  static std::string encode(const Value& value)
  {
    if constexpr(std::is_same_v<Value, Json_object>) {
      return value.text();
    } else if constexpr(std::is_floating_point_v<Value>) {
      return std::isfinite(value) ? format_number(value) : "null";
    } else if constexpr(std::is_integral_v<Value>) {
      return std::to_string(value);
    } else if constexpr(std::is_convertible_v<Value, std::string_view>) {
      return to_json(value);
    } else {
      std::string list;
      for(const auto& item : value)
        list += (list.empty() ? "" : ", ") + encode(item);
      return "[" + list + "]";
    }
  }

  std::string m_members;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_JSON_OBJECT_H

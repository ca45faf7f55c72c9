// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_ERRORS_H
#define ALPHA_TOOL_ERRORS_H

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace alpha_tool {

// Quotes text from a file or the command line, and makes it safe and short enough for a message.
inline std::string quote(std::string_view text, std::size_t limit = 40)
{
  std::string result = "'";
  for(const char c : text.substr(0, limit))
    result += static_cast<unsigned char>(c) < ' ' || c == 127 ? '?' : c;
  return result + (text.size() > limit ? "...'" : "'");
}

inline std::string count_of(std::size_t n, const std::string& noun)
{
  return std::to_string(n) + " " + noun + (n == 1 ? "" : "s");
}

// Spells an option, such as "ignore-cell", for a message. The Python module puts in its own spelling.
inline std::string (*option_name)(const std::string&) = [](const std::string& name) { return "--" + name; };

// Spells, likewise, how to give a radius to one kind of atom.
inline std::string (*radius_option)(const std::string&) = [](const std::string& kind) {
  return "--radii " + quote(kind + "=R");
};

// A file is wrong, or cannot be read or written: exit status 1.
class File_error : public std::runtime_error
{
public:
  File_error(const std::string& file, const std::string& cause) : std::runtime_error(file + ": " + cause) {}
  // Lines count from 1, and 0 is none.
  File_error(const std::string& file, std::size_t line, const std::string& cause)
      : File_error(file, line == 0 ? cause : "line " + std::to_string(line) + ": " + cause)
  {}
};

// The command line is wrong: exit status 2.
class Usage_error : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_ERRORS_H

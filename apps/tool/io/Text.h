// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_TEXT_H
#define ALPHA_TOOL_TEXT_H

#include "io/Bytes.h"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace alpha_tool {

// The bytes of a file, and its name for messages.
struct File
{
  std::string name;
  Bytes bytes;
  bool is_streamed = false; // so that it, and what it is unpacked or decoded to, stays out of the memory

  std::vector<std::string> notes = {}; // on what was left out of the bytes

  // Returns the extension in lower case and with its dot, or empty. A last ".gz" does not count.
  std::string extension() const;
};

// Reads a whole file; "-" is standard input.
File read_file(const std::string& path, bool is_streamed = false);

// Whether a file has a byte-order mark, or no zero byte.
bool is_text(const File& file);

// Converts UTF-16 and UTF-32 to UTF-8, drops a byte-order mark, and ends all lines in "\n". Other encodings
// stay as they are, since they agree on digits and separators. Binary data is an error.
void decode_text(File& file);

// Returns decoded text with a plain space for each no-break space, as text copied from a web page has them;
// or nothing, if it has none.
std::optional<Bytes> with_plain_spaces(const File& file);

// The lines of decoded text, one after another.
class Line_reader
{
public:
  explicit Line_reader(std::string_view text) : m_rest(text) {}

  bool next(std::string_view& line);

  // Passes over a line of this size, its line feed included.
  void skip_line(std::size_t size)
  {
    ++m_number;
    pass_over(m_rest, size);
  }

  // The number of the last line read, from 1.
  std::size_t number() const { return m_number; }
  std::string_view rest() const { return m_rest; }

private:
  std::string_view m_rest;
  std::size_t m_number = 0;
};

// Removes the blanks at both ends, no-break and zero-width ones included.
std::string_view trim(std::string_view text);

bool is_utf8(std::string_view text);
std::string from_latin1(std::string_view text);

// Returns text that is UTF-8 as it is, and reads any other as Latin-1.
inline std::string to_utf8(std::string_view text)
{
  return is_utf8(text) ? std::string(text) : from_latin1(text);
}

std::string to_lower(std::string_view text);
// Whether `word` is one of the words between the blanks of `list`.
bool is_among(std::string_view word, std::string_view list);
std::string extension_of(const std::string& path);

inline bool starts_with(std::string_view text, std::string_view prefix)
{
  return text.substr(0, prefix.size()) == prefix;
}

inline bool contains(std::string_view text, std::string_view part)
{
  return text.find(part) != std::string_view::npos;
}

inline bool is_letter(char c)
{
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

inline bool is_digit(char c)
{
  return c >= '0' && c <= '9';
}

// Replaces `words` by the parts of `line` between spaces and tabs.
void split_words(std::string_view line, std::vector<std::string_view>& words);

} // namespace alpha_tool

#endif // ALPHA_TOOL_TEXT_H

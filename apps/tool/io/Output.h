// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_OUTPUT_H
#define ALPHA_TOOL_OUTPUT_H

#include <charconv>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace alpha_tool {

// Buffered output to standard output, or to a file that appears whole at `commit()` or not at all.
class Output
{
public:
  // An empty path or "-" is standard output.
  explicit Output(const std::string& path);
  ~Output();
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  // Removes the temporary file until there is something to write, so that not even a kill leaves it behind.
  void postpone();

  // Writes everything through to the disk. `commit()` then has only to rename.
  void finish();
  void commit();

  Output& operator<<(std::string_view text);

  Output& operator<<(char c)
  {
    *room(1) = c;
    ++m_size;
    return *this;
  }

  // Doubles come out as the shortest text that reads back exactly.
  template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
  Output& operator<<(Number x)
  {
    constexpr std::size_t longest = 32;
    char* first = room(longest);
    m_size += std::to_chars(first, first + longest, x + Number(0)).ptr - first;
    return *this;
  }

  template <class Range>
  Output& join(const Range& range, std::string_view separator = " ")
  {
    bool is_first = true;
    for(const auto& item : range) {
      for(const char c : is_first ? std::string_view() : separator)
        *this << c;
      *this << item;
      is_first = false;
    }
    return *this;
  }

  // Removes the files that are not committed yet. A signal handler may call this.
  static void discard_all() noexcept;

private:
  char* room(std::size_t size)
  {
    if(m_size + size > m_buffer.size())
      flush();
    return m_buffer.data() + m_size;
  }

  void open_temporary();
  void remove_temporary();
  void flush();
  [[noreturn]] void fail() const;

  std::string m_name, m_target, m_temporary;
  int m_descriptor = -1;
  unsigned m_mode = 0; // of the file
  bool m_is_postponed = false;
  std::vector<char> m_buffer;
  std::size_t m_size = 0;
  Output* m_next = nullptr; // in the list of those with a temporary file
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_OUTPUT_H

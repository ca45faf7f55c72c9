// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_WORD_READER_H
#define ALPHA_TOOL_WORD_READER_H

#include "errors.h"
#include "io/Cell.h"
#include "io/Table_dialect.h"

#include <algorithm>

namespace alpha_tool {

// Reads a text format line by line and splits each into words, with errors that name the line.
class Word_reader
{
public:
  // The rest of a line from `comment` on is no part of its words.
  explicit Word_reader(const File& file, char comment = '\n')
      : m_name(&file.name), m_lines(file.bytes), m_comment(comment)
  {}

  // Moves to the next line, which may be blank.
  bool next_line()
  {
    words.clear();
    if(!m_lines.next(text))
      return false;
    split_words(trim(text.substr(0, text.find(m_comment))), words);
    return true;
  }

  // Moves to the next line that has words.
  bool next()
  {
    while(next_line())
      if(!words.empty())
        return true;
    return false;
  }

  const std::string& file_name() const { return *m_name; }
  std::size_t line() const { return m_lines.number(); }
  std::string_view rest() const { return m_lines.rest(); }

  [[noreturn]] void fail(const std::string& cause) const { throw File_error(*m_name, line(), cause); }

  // Throws for a file that ends after `found` of the `count` items that line `promise` has declared.
  [[noreturn]] void fail_short(std::size_t promise, std::uint64_t count, const std::string& noun,
                               std::uint64_t found) const
  {
    throw File_error(*m_name, promise,
                     "the header promises " + count_of(count, noun) + ", but the file has " +
                         std::to_string(found));
  }

  // Parses a word as a finite number, or throws.
  double number(std::size_t word) const
  {
    return require_number(word < words.size() ? words[word] : std::string_view(), *m_name, line());
  }

  Vector vector(std::size_t first) const { return {number(first), number(first + 1), number(first + 2)}; }

  // Parses a word as a count, or throws. `what` is for the message, as in "a number of atoms".
  std::uint64_t count(std::size_t word, const std::string& what) const
  {
    const std::optional<std::uint64_t> value = word < words.size() ? parse_count(words[word]) : std::nullopt;
    if(!value)
      fail(word < words.size() ? quote(words[word]) + " is not " + what : what + " is missing");
    return *value;
  }

  // Whether the line has just this many words, and all are numbers.
  bool has_numbers(std::size_t size) const
  {
    return words.size() == size && std::all_of(words.begin(), words.end(), [](std::string_view word) {
             return parse_number(word).has_value();
           });
  }

  std::string_view text;
  Fields words;

private:
  const std::string* m_name;
  Line_reader m_lines;
  char m_comment;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_WORD_READER_H

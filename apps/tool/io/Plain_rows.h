// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_PLAIN_ROWS_H
#define ALPHA_TOOL_PLAIN_ROWS_H

#include <cstddef>
#include <string_view>
#include <vector>

namespace alpha_tool {

// The fast path of Table, which parses *plain* rows ahead: a finite number for each column, single
// separators, and a line feed. Long runs of them are read on all threads.
class Plain_rows
{
public:
  Plain_rows() = default;
  Plain_rows(std::size_t columns, char separator) : m_columns(columns), m_separator(separator) {}

  // Returns the size of the line that `text` starts with, if that is a plain row, and else 0. After a row,
  // the next call must be for the text that follows it.
  std::size_t next(std::string_view text);

  // Returns a number of the row that `next` has just found.
  double number(std::size_t column) const { return m_pieces[m_piece].numbers[m_row * m_columns + column]; }

private:
  struct Piece
  {
    std::string_view text;
    std::vector<double> numbers;
    std::vector<std::size_t> sizes; // of its first lines, up to one that is not plain
    bool is_whole = false;
  };

  void read_ahead(std::string_view text);
  void read(Piece& piece) const;

  std::size_t m_columns = 0;
  char m_separator = ' ';
  std::vector<Piece> m_pieces;
  std::size_t m_ready = 0, m_piece = 0, m_row = 0;
  std::size_t m_streak = 0; // bytes since the last other line, which is how far it pays to look ahead
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_PLAIN_ROWS_H

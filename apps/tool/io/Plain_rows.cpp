// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Plain_rows.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace alpha_tool {

std::size_t Plain_rows::next(std::string_view text)
{
  for(++m_row; m_piece < m_ready && m_row >= m_pieces[m_piece].sizes.size(); m_row = 0)
    m_piece = m_pieces[m_piece].is_whole ? m_piece + 1 : m_ready;
  if(m_piece == m_ready)
    read_ahead(text);
  const std::size_t size =
      m_piece < m_ready && !m_pieces[m_piece].sizes.empty() ? m_pieces[m_piece].sizes[m_row] : 0;
  m_streak = size == 0 ? 0 : m_streak + size;
  return size;
}

void Plain_rows::read_ahead(std::string_view text)
{
  constexpr std::size_t piece_size = 1U << 15U;
  const std::size_t pieces =
      m_streak < piece_size
          ? 1
          : (std::min)(m_streak / piece_size, 16 * std::size_t(tbb::this_task_arena::max_concurrency()));
  m_pieces.resize((std::max)(m_pieces.size(), pieces));
  m_piece = m_row = 0;
  for(m_ready = 0; m_ready < pieces && !text.empty(); ++m_ready) {
    const std::size_t end = text.find('\n', (std::min)(m_streak, piece_size));
    m_pieces[m_ready].text = text.substr(0, end == std::string_view::npos ? end : end + 1);
    text.remove_prefix(m_pieces[m_ready].text.size());
  }
  tbb::parallel_for(std::size_t(0), m_ready, [this](std::size_t i) { read(m_pieces[i]); });
}

void Plain_rows::read(Piece& piece) const
{
  // Threads that wrote to neighbouring pieces would get in each other's way.
  std::vector<double> numbers = std::move(piece.numbers);
  std::vector<std::size_t> sizes = std::move(piece.sizes);
  numbers.clear();
  sizes.clear();
  const char *line = piece.text.data(), *const end = line + piece.text.size();
  const auto read_row = [&] {
    const char* first = line;
    for(std::size_t j = 0; j < m_columns; ++j) {
      double number = 0;
      const auto [last, error] = std::from_chars(first, end, number);
      if(error != std::errc() || last == end || *last != (j + 1 < m_columns ? m_separator : '\n') ||
         !std::isfinite(number))
        return false;
      numbers.push_back(number);
      first = last + 1;
    }
    line += sizes.emplace_back(first - line);
    return true;
  };
  while(line != end && read_row())
    ;
  piece = {piece.text, std::move(numbers), std::move(sizes), line == end};
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "Progress_bar.h"

#include "process.h"

#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <string>

namespace alpha_tool {

Progress_bar::Progress_bar()
    : m_is_enabled(isatty(STDERR_FILENO) != 0),
      m_next_drawing(std::chrono::steady_clock::now() + std::chrono::milliseconds(300))
{}

bool Progress_bar::progress(const char* phase, std::size_t done, std::size_t total)
{
  check_memory_left();
  if(!m_is_enabled || std::chrono::steady_clock::now() < m_next_drawing)
    return true;
  m_next_drawing = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
  constexpr std::size_t width = 30;
  const std::size_t percent = total == 0 ? 0 : (std::min)(done, total) * 100 / total,
                    filled = percent * width / 100;
  std::cerr << "\r[" + std::string(filled, '#') + std::string(width - filled, '-') + "] " +
                   std::to_string(percent) + "% " + phase + "\033[K";
  m_is_drawn = true;
  return true;
}

void Progress_bar::clear()
{
  if(m_is_drawn)
    std::cerr << "\r\033[K";
  m_is_drawn = false;
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_PROGRESS_BAR_H
#define ALPHA_TOOL_PROGRESS_BAR_H

#include <chrono>
#include <cstddef>

namespace alpha_tool {

// A model of ProgressVisitor that draws on standard error if that is a terminal, once work has taken a while.
class Progress_bar
{
public:
  Progress_bar();
  ~Progress_bar() { clear(); }
  Progress_bar(const Progress_bar&) = delete;
  Progress_bar& operator=(const Progress_bar&) = delete;

  bool progress(const char* phase, std::size_t done, std::size_t total);
  void clear();

private:
  bool m_is_enabled;
  bool m_is_drawn = false;
  std::chrono::steady_clock::time_point m_next_drawing;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_PROGRESS_BAR_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_THREADS_H
#define ALPHA_TOOL_THREADS_H

#include <cstddef>
#include <functional>

namespace alpha_tool {

// Runs `work` with at most so many threads at hand, and no more than there are cores. 0 is all cores.
void on_threads(int threads, const std::function<void()>& work);

// Those that are at hand.
std::size_t number_of_threads();

// Calls `task(i)` for each i below n, on those threads.
void in_parallel(std::size_t n, const std::function<void(std::size_t)>& task);

} // namespace alpha_tool

#endif // ALPHA_TOOL_THREADS_H

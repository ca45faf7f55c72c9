// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_BYTES_H
#define ALPHA_TOOL_BYTES_H

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace alpha_tool {

// A view that owns what it shows: a string, or a file that is mapped into memory.
class Bytes : public std::string_view
{
public:
  Bytes(std::string text = {});

  // Nothing if the file cannot be mapped.
  static std::optional<Bytes> map(int descriptor, std::size_t size);

private:
  std::shared_ptr<const void> m_owner;
};

// Whoever reads on through bytes says so here now and then. That takes mapped files out of the memory, and
// the parts that are needed again come back by themselves.
void release_mapped_pages();

// If it is set, this thread calls it at those times, and may be stopped by what it throws.
inline thread_local std::function<void()> while_reading;

// How many bytes to read between two calls of `release_mapped_pages`.
inline constexpr std::size_t mapped_window = 1U << 20U;

// Like `find`, for a text that may be long and mapped.
std::size_t find_far(std::string_view text, char c);

} // namespace alpha_tool

#endif // ALPHA_TOOL_BYTES_H

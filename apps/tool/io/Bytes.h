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

// A string_view that shares the ownership of its bytes: a string, or a file that is mapped into memory.
class Bytes : public std::string_view
{
public:
  Bytes(std::string text = {});

  // Maps a file into memory. Returns nothing if that fails.
  static std::optional<Bytes> map(int descriptor, std::size_t size);

private:
  std::shared_ptr<const void> m_owner;
};

// Drops the resident pages of all mapped files; those that are needed again are faulted back in. Code that
// scans long inputs calls this now and then.
void release_mapped_pages();

// An optional hook that this thread calls now and then while it reads. It may throw to stop the reading.
inline thread_local std::function<void()> while_reading;

// How many bytes to read between two calls of `release_mapped_pages`.
inline constexpr std::size_t mapped_window = 1U << 20U;

// Removes the first bytes of a text that may be long and mapped, and releases the pages after each window.
inline void pass_over(std::string_view& text, std::size_t count)
{
  const std::size_t before = text.size() / mapped_window;
  text.remove_prefix(count);
  if(text.size() / mapped_window != before)
    release_mapped_pages();
}

// Like `find`, for a text that may be long and mapped.
std::size_t find_far(std::string_view text, char c);

} // namespace alpha_tool

#endif // ALPHA_TOOL_BYTES_H

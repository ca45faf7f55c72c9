// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Bytes.h"

#include <sys/mman.h>

#include <map>

namespace alpha_tool {
namespace {

// The sizes of all mapped files, by address. Only streamed files are mapped, and one thread reads those.
std::map<void*, std::size_t> mappings;

} // namespace

Bytes::Bytes(std::string text)
{
  auto owner = std::make_shared<const std::string>(std::move(text));
  std::string_view::operator=(*owner);
  m_owner = std::move(owner);
}

std::optional<Bytes> Bytes::map(int descriptor, std::size_t size)
{
  void* const address = mmap(nullptr, size, PROT_READ, MAP_SHARED, descriptor, 0);
  if(address == MAP_FAILED)
    return std::nullopt;
  Bytes bytes;
  bytes.std::string_view::operator=({static_cast<const char*>(address), size});
  bytes.m_owner = std::shared_ptr<void>(address, [size](void* mapped) {
    mappings.erase(mapped);
    munmap(mapped, size);
  });
  mappings[address] = size;
  return bytes;
}

void release_mapped_pages()
{
  for(const auto& [address, size] : mappings)
    madvise(address, size, MADV_DONTNEED);
  if(while_reading)
    while_reading();
}

std::size_t find_far(std::string_view text, char c)
{
  for(std::size_t first = 0; first < text.size(); first += mapped_window) {
    if(first > 0)
      release_mapped_pages();
    if(const std::size_t at = text.substr(0, first + mapped_window).find(c, first);
       at != std::string_view::npos)
      return at;
  }
  return std::string_view::npos;
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_BINARY_H
#define ALPHA_TOOL_BINARY_H

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace alpha_tool {

struct Scalar_type
{
  char kind; // 'f' of size 4 or 8, or 'i' or 'u' of size 1 to 8
  std::size_t size;
  bool is_big_endian;
};

// Removes one number from the front of `bytes`, which must be long enough.
inline double take_scalar(std::string_view& bytes, const Scalar_type& type)
{
  std::uint64_t bits = 0;
  for(std::size_t i = 0; i < type.size; ++i)
    bits = (bits << 8U) | static_cast<unsigned char>(bytes[type.is_big_endian ? i : type.size - 1 - i]);
  bytes.remove_prefix(type.size);
  if(type.kind == 'f' && type.size == 4) {
    const auto low = static_cast<std::uint32_t>(bits);
    float value = 0;
    std::memcpy(&value, &low, sizeof value);
    return value;
  }
  if(type.kind == 'f') {
    double value = 0;
    std::memcpy(&value, &bits, sizeof value);
    return value;
  }
  const std::uint64_t sign = std::uint64_t(1) << (8 * type.size - 1);
  return type.kind == 'i' && (bits & sign) != 0 ? -double((~bits & (sign - 1)) + 1) : double(bits);
}

} // namespace alpha_tool

#endif // ALPHA_TOOL_BINARY_H

// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/gzip.h"

#include "errors.h"
#include "io/Spool.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>

namespace alpha_tool {
namespace {

bool is_gzip(std::string_view bytes)
{
  return starts_with(bytes, "\x1f\x8b");
}

// Decompresses a file, which may be several gzip members in a row, as appending or bgzip make them.
Bytes inflated(const File& file)
{
  z_stream stream = {};
  if(inflateInit2(&stream, 16 + MAX_WBITS) != Z_OK)
    throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_streamp)> owner(&stream, inflateEnd);
  Spool result(file.is_streamed);
  std::array<char, 65536> block;
  std::size_t blanks = 0;
  for(std::string_view rest = file.bytes;;) {
    const auto given = static_cast<uInt>((std::min)(rest.size(), std::size_t(1) << 30U));
    stream.next_in = reinterpret_cast<const Bytef*>(rest.data());
    stream.avail_in = given;
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = block.size();
    const int status = inflate(&stream, Z_NO_FLUSH);
    pass_over(rest, given - stream.avail_in);
    result.append(block.data(), block.size() - stream.avail_out);
    // A few megabytes of gzip can hold gigabytes of nothing.
    const std::string_view text(block.data(), block.size() - stream.avail_out);
    const auto is_blank = [](char c) { return static_cast<unsigned char>(c) <= ' '; };
    blanks = std::all_of(text.begin(), text.end(), is_blank) ? blanks + text.size() : 0;
    if(blanks > (std::size_t(1) << 26U))
      throw File_error(file.name,
                       "this unpacks to over 64 MB of blanks in a row; if it is meant so, unpack it first");
    if(status == Z_MEM_ERROR)
      throw std::bad_alloc();
    if(status == Z_BUF_ERROR)
      throw File_error(file.name, "the gzip data is cut short");
    if(status != Z_OK && status != Z_STREAM_END)
      throw File_error(file.name, std::string("the gzip data is damaged: ") +
                                      (stream.msg != nullptr ? stream.msg : "no cause is known"));
    if(status == Z_STREAM_END && rest.find_first_not_of('\0') == std::string_view::npos)
      return result.take();
    if(status == Z_STREAM_END)
      inflateReset(&stream);
  }
}

} // namespace

void unpack_gzip(File& file)
{
  if(!is_gzip(file.bytes))
    return;
  file.bytes = inflated(file);
  // One layer grows at most about a thousandfold; two could fill any memory.
  if(is_gzip(file.bytes))
    throw File_error(file.name, "this is packed with gzip twice: unpack it once");
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/binary.h"
#include "formats/readers.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace alpha_tool {
namespace {

// The text of a value in the header's Python dictionary, from after its first character up to `end`.
std::string_view value_of(std::string_view header, const std::string& key, const char* end,
                          const std::string& name)
{
  const std::size_t at = header.find(key), colon = header.find(':', at),
                    first = header.find_first_not_of(": '\"(", colon);
  const std::size_t last = header.find_first_of(end, first);
  if(last == std::string_view::npos)
    throw File_error(name, "the NumPy header lacks " + quote(key));
  return header.substr(first, last - first);
}

} // namespace

bool is_npy(const File& file)
{
  return starts_with(file.bytes, "\x93NUMPY");
}

void read_npy(const Reading& reading)
{
  const File& file = reading.file;
  if(!is_npy(file))
    throw File_error(file.name, "this does not start as a NumPy file does");
  std::string_view bytes = file.bytes;
  const auto require = [&](std::size_t size) {
    if(bytes.size() < size)
      throw File_error(file.name, "the file ends within the NumPy header");
  };
  require(12);
  const std::size_t length_size = bytes[6] == 1 ? 2 : 4;
  bytes.remove_prefix(8);
  const auto length = static_cast<std::size_t>(take_scalar(bytes, {'u', length_size, false}));
  require(length);
  const std::string_view header = bytes.substr(0, length);
  bytes.remove_prefix(length);

  const std::string_view type = value_of(header, "descr", "'\"", file.name);
  constexpr std::array<std::string_view, 10> known = {"f4", "f8", "i1", "i2", "i4",
                                                      "i8", "u1", "u2", "u4", "u8"};
  if(type.size() != 3 || std::find(known.begin(), known.end(), type.substr(1)) == known.end())
    throw File_error(file.name, "the array holds " + quote(type) + ", and not float32, float64 or integers");
  const Scalar_type scalar{type[1], std::size_t(type[2] - '0'), type[0] == '>'};

  Fields shape;
  const std::string_view shape_text = value_of(header, "shape", ")", file.name);
  split_fields(shape_text, ',', shape);
  if(shape.back().empty())
    shape.pop_back();
  if(shape.empty() || shape.size() > 2 || !parse_count(shape[0]) || !parse_count(shape.back()))
    throw File_error(file.name,
                     "the array has the shape " + quote(shape_text) + ", and not (points, dimension)");
  const std::uint64_t count = *parse_count(shape[0]), width = shape.size() == 2 ? *parse_count(shape[1]) : 1;
  if(width == 0)
    throw File_error(file.name, "the array's points have no coordinates");
  if(bytes.size() / scalar.size / width != count || bytes.size() != count * width * scalar.size)
    throw File_error(file.name, "the header promises " + count_of(count, "point") +
                                    ", but the data has room for " +
                                    std::to_string(bytes.size() / scalar.size / width));

  Frame rows;
  rows.coordinates.clear();
  rows.width = width;
  const bool is_by_columns = starts_with(value_of(header, "fortran_order", ",}", file.name), "T");
  const std::size_t first = rows.first = reading.share.first(count), last = reading.share.last(count);
  rows.values.reserve(reading.part_size > 0 ? 0 : count * width);
  bool is_rounded = false;
  for(std::size_t i = first; i < last; ++i) {
    for(std::size_t j = 0; j < width; ++j) {
      std::string_view at = bytes.substr((is_by_columns ? j * count + i : i * width + j) * scalar.size);
      is_rounded |= std::abs(rows.values.emplace_back(take_scalar(at, scalar))) >= 0x1p53;
    }
    reading.pass_on(rows);
  }
  if(scalar.kind != 'f' && is_rounded)
    rows.notes.emplace_back("integers past 2^53 are rounded to the nearest double");
  reading.emit(std::move(rows));
}

} // namespace alpha_tool

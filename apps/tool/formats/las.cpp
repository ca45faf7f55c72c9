// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/binary.h"
#include "formats/readers.h"

#include <array>
#include <map>

// The ASPRS format of laser scans, versions 1.0 to 1.4. Debian has no library for it.

namespace alpha_tool {
namespace {

// Reads a little-endian unsigned number, or 0 past the end of the bytes.
std::size_t whole_at(std::string_view bytes, std::size_t offset, std::size_t size)
{
  if(offset > bytes.size() || bytes.size() - offset < size)
    return 0;
  bytes.remove_prefix(offset);
  return static_cast<std::size_t>((std::min)(take_scalar(bytes, {'u', size, false}), 1e18));
}

// Reads a reference system from GeoTIFF keys, which are rows of four numbers after a head of as many. The
// code 32767 says that further keys define the system.
std::optional<Reference_system> system_of_keys(std::string_view keys)
{
  std::map<std::size_t, std::size_t> values;
  for(std::size_t at = 8; at + 8 <= keys.size(); at += 8)
    values[whole_at(keys, at, 2)] = whole_at(keys, at + 6, 2);
  constexpr std::size_t model = 1024, geographic = 2048, projected = 3072;
  const bool is_in_degrees = values[model] == 2 || (values[model] == 0 && values[projected] == 0);
  const std::size_t code = values[is_in_degrees ? geographic : projected];
  if(code == 0 && values[model] != 2)
    return std::nullopt;
  return Reference_system::from_code(code < 32767 ? int(code) : 0, is_in_degrees);
}

// Reads the reference system from the records after the header, and in version 1.4 also after the points.
// Well-known text has precedence.
std::optional<Reference_system> system_of(std::string_view bytes)
{
  std::optional<Reference_system> of_keys, of_text;
  const auto read_records = [&](std::size_t at, std::size_t count, std::size_t length_size) {
    for(const std::size_t head = 52 + length_size; count-- > 0 && at + head <= bytes.size();) {
      const std::string_view data = bytes.substr(at + head, whole_at(bytes, at + 20, length_size)),
                             text = trim(data.substr(0, data.find('\0')));
      const std::size_t kind =
          starts_with(bytes.substr(at + 2), "LASF_Projection") ? whole_at(bytes, at + 18, 2) : 0;
      if(kind == 34735)
        of_keys = system_of_keys(data);
      if(kind == 2112 && contains(text, "["))
        of_text = Reference_system::from_name(std::string(text));
      at += head + data.size();
    }
  };
  read_records(whole_at(bytes, 94, 2), whole_at(bytes, 100, 4), 2);
  if(whole_at(bytes, 25, 1) >= 4)
    read_records(whole_at(bytes, 235, 8), whole_at(bytes, 243, 4), 8);
  return of_text ? of_text : of_keys;
}

} // namespace

bool does_las_need_projection(const File& file)
{
  return system_of(file.bytes).value_or(Reference_system()).needs_projection();
}

bool is_las(const File& file)
{
  return starts_with(file.bytes, "LASF") && !is_text(file);
}

void read_las(const Reading& reading)
{
  const std::string& name = reading.file.name;
  const std::string_view bytes = reading.file.bytes;
  if(!is_las(reading.file))
    throw File_error(name, "this does not start as a LAS file does");
  const auto number = [&](std::size_t offset, char kind, std::size_t size) {
    if(bytes.size() < offset + size)
      throw File_error(name, "the file ends within the LAS header");
    std::string_view at = bytes.substr(offset);
    return take_scalar(at, {kind, size, false});
  };
  const auto whole = [&](std::size_t offset, std::size_t size) {
    return static_cast<std::size_t>(number(offset, 'u', size));
  };

  const std::size_t first = whole(96, 4), kind = whole(104, 1), record_size = whole(105, 2);
  constexpr std::array<std::size_t, 11> least_size = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
  if(kind >= 64)
    throw File_error(name, "this is LAZ, a compressed LAS file, which cannot be read: unpack it with laszip");
  if(whole(24, 1) != 1 || kind >= least_size.size() || record_size < least_size[kind] || first < 227)
    throw File_error(name, "the LAS header has an unknown version or point format, or is damaged");
  // Version 1.4 has a count of 64 bits, and may leave the old one at zero.
  const double promised =
      whole(25, 1) >= 4 && number(247, 'u', 8) > 0 ? number(247, 'u', 8) : number(107, 'u', 4);
  const std::size_t room = bytes.size() < first ? 0 : (bytes.size() - first) / record_size;
  if(promised > double(room))
    throw File_error(name, "the header promises " + format_number(promised) +
                               " points, but the data has room for " + std::to_string(room));
  if(promised == 0 && room > 0 && whole(25, 1) < 3)
    throw File_error(name,
                     "the header counts no points, but data follows it; the file may not have been closed");

  Frame frame;
  // A scan is a map also if it does not say of where.
  frame.map = system_of(bytes).value_or(Reference_system());
  const bool is_whole = frame.map->needs_projection() && !reading.options.is_planar;
  frame.names.insert(frame.names.end(), {"intensity", "classification"});
  frame.width = frame.names.size();
  Vector scale, offset;
  for(std::size_t j = 0; j < 3; ++j) {
    scale[j] = number(131 + 8 * j, 'f', 8);
    offset[j] = number(155 + 8 * j, 'f', 8);
  }
  const auto count = static_cast<std::size_t>(promised);
  const std::size_t end = first + count * record_size;
  // From version 1.1 on, a point is deleted by marking it as withheld.
  const unsigned withheld_bit = whole(25, 1) == 0 ? 0 : kind < 6 ? 0x80 : 0x04;
  const auto is_withheld = [&](std::size_t at) {
    return (static_cast<unsigned char>(bytes[at + 15]) & withheld_bit) != 0;
  };
  // Indices and shares count the points that are kept, so a rank must first find where its own begin.
  const auto pass_over = [&](std::size_t most, std::size_t& kept) {
    std::size_t at = first;
    for(kept = 0; at < end && kept < most; at += record_size) {
      kept += std::size_t(!is_withheld(at));
      if(at % mapped_window < record_size)
        release_mapped_pages();
    }
    return at;
  };
  std::size_t kept = 0;
  pass_over(count, kept);
  if(kept < count)
    frame.notes.push_back(count_of(count - kept, "withheld point") + " left out");
  frame.values.reserve(reading.part_size > 0 ? 0 : kept * frame.width);
  frame.first = reading.share.first(kept);
  const std::size_t start =
      kept == count ? first + frame.first * record_size : pass_over(frame.first, frame.first);
  for(std::size_t at = start, left = reading.share.last(kept) - frame.first; left > 0; at += record_size) {
    if(is_withheld(at))
      continue;
    --left;
    for(std::size_t j = 0; j < 3; ++j) {
      // Rounded twice, as other readers do, also where the compiler would fuse the two.
      const volatile double scaled = number(at + 4 * j, 'i', 4) * scale[j];
      frame.values.push_back(scaled + offset[j]);
    }
    frame.values.push_back(number(at + 12, 'u', 2));
    frame.values.push_back(double(kind < 6 ? whole(at + 15, 1) % 32 : whole(at + 16, 1)));
    if(!is_whole)
      reading.pass_on(frame);
  }
  reading.emit(std::move(frame));
}

} // namespace alpha_tool

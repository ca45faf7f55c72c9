// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Text.h"

#include "errors.h"
#include "io/Spool.h"

#include <boost/endian/conversion.hpp>
#include <boost/nowide/utf/convert.hpp>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <utility>

namespace alpha_tool {
namespace {

using boost::nowide::utf::convert_string;

// Converts UTF-16 or UTF-32, whose code units are `Unit`s, a part at a time.
template <class Unit>
Bytes from_wide(const File& file, boost::endian::order order)
{
  if(file.bytes.size() % sizeof(Unit) != 0)
    throw File_error(file.name,
                     "the UTF-" + std::to_string(8 * sizeof(Unit)) + " text is cut off within a character");
  Spool all(file.is_streamed);
  std::vector<Unit> units;
  for(std::string_view rest = file.bytes; !rest.empty();) {
    Unit unit = 0;
    std::memcpy(&unit, rest.data(), sizeof(Unit));
    rest.remove_prefix(sizeof(Unit));
    boost::endian::conditional_reverse_inplace(unit, order, boost::endian::order::native);
    // The converter would let the first half of a cut pair swallow the separator after it.
    if(!units.empty() && units.back() / 0x400 == 0xD800 / 0x400 && unit / 0x400 != 0xDC00 / 0x400)
      units.back() = 0xFFFD;
    units.push_back(unit);
    if(rest.empty() || (units.size() > mapped_window / 4 && units.back() < 128)) {
      all.append(convert_string<char>(units.data(), units.data() + units.size()));
      units.clear();
      release_mapped_pages();
    }
  }
  return all.take();
}

// Returns the bytes with some runs that start with `mark` replaced by `plain`. `size` tells how long the run
// is that a text starts with, or 0.
template <class Size>
Bytes replaced(const File& file, char mark, char plain, const Size& size)
{
  Spool out(file.is_streamed);
  for(std::string_view text = file.bytes; !text.empty();) {
    const std::size_t at = (std::min)(text.substr(0, 4096).find(mark), std::size_t(4096));
    out.append(text.substr(0, at));
    pass_over(text, (std::min)(at, text.size()));
    if(!text.empty() && text[0] == mark) {
      const std::size_t count = size(text);
      out.append(count > 0 ? std::string_view(&plain, 1) : text.substr(0, 1));
      pass_over(text, (std::max)(count, std::size_t(1)));
    }
  }
  return out.take();
}

bool has_utf8_lines(std::string_view text)
{
  Line_reader lines(text);
  for(std::string_view line; lines.next(line);)
    if(!is_utf8(line))
      return false;
  return true;
}

} // namespace

std::string extension_of(const std::string& path)
{
  return to_lower(std::filesystem::path(path).extension().string());
}

std::string File::extension() const
{
  const std::string last = extension_of(name);
  return last == ".gz" ? extension_of(name.substr(0, name.size() - 3)) : last;
}

File read_file(const std::string& path, bool is_streamed)
{
  const bool is_standard = path == "-";
  File file{is_standard ? "standard input" : path, {}, is_streamed};
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> owner(
      is_standard ? nullptr : std::fopen(path.c_str(), "rb"), &std::fclose);
  std::FILE* stream = is_standard ? stdin : owner.get();
  if(stream == nullptr)
    throw File_error(file.name, std::string("cannot open: ") + std::strerror(errno));

  std::error_code error;
  const std::uintmax_t size = is_standard ? 0 : std::filesystem::file_size(path, error);
  if(is_streamed && !error && size > mapped_window)
    if(const std::optional<Bytes> mapped = Bytes::map(fileno(stream), size))
      return {file.name, *mapped, true};
  Spool all(is_streamed);
  all.reserve(error ? 0 : size);
  std::array<char, 65536> block;
  while(const std::size_t count = std::fread(block.data(), 1, block.size(), stream)) {
    all.append(block.data(), count);
    if(while_reading)
      while_reading();
  }
  if(std::ferror(stream) != 0)
    throw File_error(file.name, std::string("cannot read: ") + std::strerror(errno));
  file.bytes = all.take();
  return file;
}

bool is_text(const File& file)
{
  const std::string_view bytes = file.bytes;
  return starts_with(bytes, "\xff\xfe") || starts_with(bytes, "\xfe\xff") ||
         find_far(bytes, '\0') == std::string_view::npos;
}

void decode_text(File& file)
{
  using namespace std::string_view_literals;
  using boost::endian::order;
  Bytes& text = file.bytes;
  const auto is_unmarked_utf16 = [&](std::size_t zero) {
    return text.size() >= 4 && text[zero] == 0 && text[zero + 2] == 0 && text[1 - zero] != 0;
  };
  if(starts_with(text, "\xff\xfe\0\0"sv) || starts_with(text, "\0\0\xfe\xff"sv))
    text = from_wide<std::uint32_t>(file, text[0] == 0 ? order::big : order::little);
  else if(starts_with(text, "\xff\xfe") || is_unmarked_utf16(1))
    text = from_wide<std::uint16_t>(file, order::little);
  else if(starts_with(text, "\xfe\xff") || is_unmarked_utf16(0))
    text = from_wide<std::uint16_t>(file, order::big);
  while(starts_with(text, "\xef\xbb\xbf"))
    text.remove_prefix(3);
  if(!text.empty() && text.back() == '\x1a') // the end-of-file mark of DOS
    text.remove_suffix(1);
  // Text that was converted twice has "\r\r\n".
  if(find_far(text, '\r') != std::string_view::npos)
    text = replaced(file, '\r', '\n', [](std::string_view rest) {
      return starts_with(rest, "\r\n") ? 2U : starts_with(rest, "\r\r\n") ? 3U : 1U;
    });
  const std::size_t zero = (std::min)(find_far(text, '\0'), find_far(text, '\x1b'));
  if(zero != std::string::npos)
    throw File_error(file.name, 1 + std::count(text.data(), text.data() + zero, '\n'),
                     "binary data or a terminal's code where text is expected");
}

std::optional<Bytes> with_plain_spaces(const File& file)
{
  if(find_far(file.bytes, '\xa0') == std::string_view::npos)
    return std::nullopt;
  const std::string_view blank = has_utf8_lines(file.bytes) ? "\xc2\xa0" : "\xa0";
  return replaced(file, blank[0], ' ',
                  [&](std::string_view text) { return starts_with(text, blank) ? blank.size() : 0; });
}

bool Line_reader::next(std::string_view& line)
{
  if(m_rest.empty())
    return false;
  line = m_rest.substr(0, m_rest.find('\n'));
  skip_line((std::min)(line.size() + 1, m_rest.size()));
  return true;
}

std::string_view trim(std::string_view text)
{
  if(text.empty() || (text.front() > ' ' && text.front() < 127 && text.back() > ' ' && text.back() < 127))
    return text;
  constexpr std::array<std::string_view, 7> blanks = {
      " ", "\t", "\f", "\xc2\xa0", "\xe2\x80\x8b", "\xe2\x80\xaf", "\xef\xbb\xbf"};
  for(std::size_t before = 0; before != text.size();) {
    before = text.size();
    for(const std::string_view blank : blanks) {
      if(starts_with(text, blank))
        text.remove_prefix(blank.size());
      if(text.size() >= blank.size() && text.substr(text.size() - blank.size()) == blank)
        text.remove_suffix(blank.size());
    }
  }
  return text;
}

// The conversion replaces whatever is not UTF-8.
bool is_utf8(std::string_view text)
{
  return convert_string<char>(text.data(), text.data() + text.size()) == text;
}

std::string from_latin1(std::string_view text)
{
  const auto* const bytes = reinterpret_cast<const unsigned char*>(text.data());
  const std::u32string codes(bytes, bytes + text.size());
  return convert_string<char>(codes.data(), codes.data() + codes.size());
}

std::string to_lower(std::string_view text)
{
  std::string result(text);
  for(char& c : result)
    c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return result;
}

bool is_among(std::string_view word, std::string_view list)
{
  for(std::size_t at = word.empty() ? list.size() : list.find(word); at < list.size();
      at = list.find(word, at + 1))
    if((at == 0 || list[at - 1] == ' ') && list.substr(at, list.find(' ', at) - at) == word)
      return true;
  return false;
}

void split_words(std::string_view line, std::vector<std::string_view>& words)
{
  words.clear();
  for(std::size_t first = 0, last = 0; first < line.size(); first = last + 1) {
    for(last = first; last < line.size() && line[last] != ' ' && line[last] != '\t';)
      ++last;
    if(last > first)
      words.push_back(line.substr(first, last - first));
  }
}

} // namespace alpha_tool

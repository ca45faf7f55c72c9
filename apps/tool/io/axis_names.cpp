// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/axis_names.h"

#include "io/numbers.h"

#include <algorithm>
#include <array>
#include <map>

namespace alpha_tool {
namespace {

// The ways to name axes. Among families that are otherwise alike, the earlier wins.
enum Scheme { DEGREES, EASTING, XYZ, NUMBERED, ROWS };
constexpr std::string_view axis_words[][3] = {
    {"longitude long lon lng", "latitude lat", "z"},
    {"easting east", "northing north", "z elevation elev height altitude alt"},
    {"x", "y", "z"},
    {},
    {"col column", "row", "plane slice"}};
constexpr std::string_view
    position_words =
        "pos position coord coords coordinate coordinates center centre centroid loc location point "
        "points spatial pxl pixel decimal",
    units = "um \xc2\xb5m nm mm m px",
    other_quantities =
        "v f n d s min max vel velocity speed force normal err error sigma std size bbox box scale "
        "drift displacement precision uncertainty";

// Ranks a family by the words that its names share: the lower, the likelier a position. 6 is no position.
int rank_of(Scheme scheme, const std::vector<std::string>& shared)
{
  const auto has = [&](std::string_view list) {
    return std::any_of(shared.begin(), shared.end(),
                       [&](const std::string& word) { return is_among(word, list); });
  };
  const bool is_position = has(position_words) || has(units);
  if((scheme != DEGREES && has(other_quantities)) ||
     (scheme == NUMBERED && !is_position && !has("x axis dim")))
    return 6;
  if(scheme >= NUMBERED || has("local"))
    return is_position && !has("local") ? 4 : 5;
  if(has("global") || (shared.empty() && scheme == XYZ))
    return has("global") ? -1 : 0;
  return shared.empty() ? 1 : is_position ? 2 : 3;
}

} // namespace

std::vector<std::string> words_of_title(std::string_view title)
{
  title = title.substr(0, title.find_first_of("([", 1));
  const auto is_upper = [&](std::size_t i) { return title[i] >= 'A' && title[i] <= 'Z'; };
  std::vector<std::string> words;
  for(std::size_t i = 0; i < title.size(); ++i) {
    const std::string letter = simplify(title.substr(i, 1));
    if(!letter.empty() && (i == 0 || simplify(title.substr(i - 1, 1)).empty() ||
                           is_digit(title[i]) != is_digit(title[i - 1]) || (is_upper(i) && !is_upper(i - 1))))
      words.emplace_back();
    if(!letter.empty())
      words.back() += letter;
  }
  // An axis may be glued to a letter or to a known word, as in "px" and "XCOORD".
  const std::string whole = words.size() == 1 ? words[0] : "";
  const auto is_known = [](const std::string& word) {
    return word.size() == 1 || is_among(word, position_words) || is_among(word, units);
  };
  for(const std::string axis : {"x", "y", "z", "latitude", "longitude"})
    if(const std::size_t at = starts_with(whole, axis) ? 0 : whole.rfind(axis); at != std::string::npos)
      if(const std::string rest = std::string(whole).erase(at, axis.size()); is_known(rest))
        return {axis, rest};
  return words;
}

std::string simplify(std::string_view name)
{
  std::string result;
  for(const char c : to_lower(name.substr(0, name.find_first_of("([", 1))))
    if(is_digit(c) || (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 128)
      result += c;
  return result;
}

std::vector<Axis_family> find_families(const Fields& titles)
{
  // By the scheme and the shared words: the column of each axis.
  std::map<std::pair<Scheme, std::vector<std::string>>, std::map<std::uint64_t, std::size_t>> groups;
  std::array<std::vector<std::size_t>, 2> degrees;
  for(std::size_t j = 0; j < titles.size(); ++j) {
    const std::vector<std::string> words = words_of_title(titles[j]);
    for(std::size_t w = 0; w < words.size() && words.size() < 16; ++w) {
      std::vector<std::string> shared = words;
      shared.erase(shared.begin() + std::ptrdiff_t(w));
      if(const std::optional<std::uint64_t> number = parse_count(words[w]))
        groups[{NUMBERED, shared}].emplace(*number, j);
      for(const Scheme scheme : {DEGREES, EASTING, XYZ, ROWS})
        for(std::size_t axis = 0; axis < 3; ++axis)
          if(is_among(words[w], axis_words[scheme][axis])) {
            // R calls its row numbers X, so the last x before y counts.
            auto& group = groups[{scheme, shared}];
            group[axis] = group.count(axis) > 0 && group.count(1) > 0 ? group[axis] : j;
            if(scheme == DEGREES && axis < 2)
              degrees[axis].push_back(j);
          }
    }
  }
  // One longitude and one latitude belong together, whatever else their names hold.
  if(degrees[0].size() == 1 && degrees[1].size() == 1)
    groups[{DEGREES, {"location"}}].insert({{0, degrees[0][0]}, {1, degrees[1][0]}});
  std::map<std::array<int, 3>, Axis_family> ranked; // by rank, scheme and first column
  for(const auto& [key, axes] : groups) {
    const auto& [scheme, shared] = key;
    Axis_family family{{},
                       scheme == DEGREES   ? Axis_family::DEGREES
                       : scheme == EASTING ? Axis_family::EASTING
                                           : Axis_family::PLAIN};
    for(const auto& [axis, column] : axes)
      family.columns.push_back(column);
    if(const int rank = rank_of(scheme, shared);
       rank < 6 && (scheme == NUMBERED ? axes.size() > 1 : axes.count(0) + axes.count(1) == 2))
      ranked.insert({{rank, scheme, int(family.columns[0])}, family});
  }
  std::vector<Axis_family> families;
  for(const auto& entry : ranked)
    if(families.empty() || entry.second.columns[0] != families[0].columns[0])
      families.push_back(entry.second);
  return families;
}

} // namespace alpha_tool

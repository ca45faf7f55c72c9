// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/axis_names.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace alpha_tool {
namespace {

// The words for the three axes, between blanks, for each kind of family.
constexpr std::array<std::array<std::string_view, 3>, 3> axis_words = {
    {{"x", "y", "z"},
     {"easting east", "northing north", "z elevation elev height altitude"},
     {"longitude long lon lng", "latitude lat", "z"}}};

Fields words_of(std::string_view list)
{
  Fields words;
  split_words(list, words);
  return words;
}

// What a name holds besides its axis: 0 for nothing, 1 for a word for a position, 2 for anything else, and 3
// for a quantity that has axes and is no position.
int rank_of(const std::string& rest)
{
  const auto has = [&](std::string_view list) {
    const Fields words = words_of(list);
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return contains(rest, word); });
  };
  if(is_among(rest, "v f n d s b ma min") ||
     has("vel speed force normal err sigma std size box scale drift displ precis uncert"))
    return 3;
  return rest.empty()                                                                           ? 0
         : has("pos coord cent loc point spatial") || is_among(rest, "um \xc2\xb5m nm mm m px") ? 1
                                                                                                : 2;
}

} // namespace

std::string simplify(std::string_view name)
{
  std::string result;
  for(const char c : to_lower(name.substr(0, name.find_first_of("([", 1))))
    if(is_digit(c) || (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 128)
      result += c;
  return result;
}

std::vector<Axis_family> find_families(const std::vector<std::string>& names)
{
  std::multimap<std::string, std::size_t> columns;
  for(std::size_t j = 0; j < names.size(); ++j)
    columns.emplace(names[j], j);
  // R calls its row numbers X, so of columns with one name the last one before y counts.
  const auto extend = [&](Axis_family& family, const std::string& name, std::size_t y) {
    auto [found, end] = columns.equal_range(name);
    for(auto next = found; next != end && next->second < y; ++next)
      found = next;
    return found != end && (family.columns.push_back(found->second), true);
  };
  std::multimap<std::pair<int, int>, Axis_family> ranked;
  for(std::size_t j = 0; j < names.size(); ++j) {
    const std::string& name = names[j];
    for(const auto kind : {Axis_family::PLAIN, Axis_family::EASTING, Axis_family::DEGREES})
      for(const std::string_view y : words_of(axis_words[kind][1]))
        for(std::size_t at = name.find(y); at < (std::min)(name.size(), std::size_t(200));
            at = name.find(y, at + 1)) {
          const std::string before = name.substr(0, at), after = name.substr(at + y.size());
          Axis_family family{{}, kind};
          for(const std::string_view words : axis_words[kind])
            for(const std::string_view word : words_of(words))
              if(extend(family, before + std::string(word) + after, j + 1))
                break;
          if(const int rank = rank_of(before + after);
             rank < 3 && family.columns.size() > 1 && family.columns[1] == j)
            ranked.insert({{rank, rank == 0 && kind == Axis_family::PLAIN ? -3 : -kind}, family});
        }
    // Axes may be numbered, as in centroid-0 and centroid-1.
    const std::string stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
    Axis_family family{{}, Axis_family::PLAIN};
    for(int i = name == stem + "0" ? 0 : 1; name == stem + std::to_string(i - int(family.columns.size())) &&
                                            extend(family, stem + std::to_string(i), 0);)
      ++i;
    if(family.columns.size() > 1 && (rank_of(stem) == 1 || is_among(stem, "x axis dim")) &&
       (name.back() == '0' || columns.count(stem + "0") == 0))
      ranked.insert({{2, 1}, family});
  }
  std::vector<Axis_family> families;
  std::set<std::size_t> taken; // "longitude" is found as "long" too
  for(const auto& [rank, family] : ranked)
    if(taken.insert(family.columns[0]).second)
      families.push_back(family);
  return families;
}

bool names_axes(const Fields& titles)
{
  std::vector<std::string> names(titles.size());
  std::transform(titles.begin(), titles.end(), names.begin(), simplify);
  return !find_families(names).empty();
}

} // namespace alpha_tool

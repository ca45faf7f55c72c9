// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Reference_system.h"

#include "io/Text.h"
#include "io/numbers.h"

#include <algorithm>

namespace alpha_tool {
namespace {

constexpr int wgs84 = 4326, web_mercator = 3857, world_mercator = 3395;

int code_in(std::string_view digits)
{
  return static_cast<int>((std::min)(parse_count(digits).value_or(0), std::uint64_t(1) << 30U));
}

// Reads the first projected or geographic system in lower-case well-known text, which may be a part of a
// compound one. Its own code stands one bracket deep, and those of its datum and its unit deeper.
Reference_system from_definition(const std::string& text)
{
  const std::size_t projected = (std::min)(text.find("projcs["), text.find("projcrs[")),
                    geographic = (std::min)(text.find("geogcs["), text.find("geogcrs["));
  // ESRI's definitions have no codes.
  int code = contains(text, "projcs[\"wgs_1984_web_mercator") ? web_mercator
             : contains(text, "projcs[\"wgs_1984_world_mercator") || contains(text, "projcs[\"world_mercator")
                 ? world_mercator
                 : 0;
  int depth = 0;
  bool is_quoted = false;
  for(std::size_t at = (std::min)(projected, geographic); at < text.size(); ++at) {
    is_quoted ^= text[at] == '"';
    depth += is_quoted ? 0 : int(text[at] == '[') - int(text[at] == ']');
    if(depth == 0 && text[at] == ']')
      break;
    if(std::string_view rest = std::string_view(text).substr(at);
       depth == 2 && starts_with(rest, "[\"epsg\",")) {
      rest.remove_prefix((std::min)(rest.find_first_of("0123456789"), rest.size()));
      code = code_in(rest.substr(0, rest.find_first_not_of("0123456789")));
    }
  }
  return Reference_system::from_code(code, geographic < projected);
}

} // namespace

// The common geographic systems have codes from 4000 to 4999, and newer ones lie among projected ones up to
// 20999. A projected system keeps its origin far from the land that it serves, so the values tell them apart.
Reference_system Reference_system::from_code(int epsg_code)
{
  Reference_system system = from_code(epsg_code, epsg_code == wgs84);
  if(system.axes == Axes::PLANE && epsg_code >= 4000 && epsg_code < 21000)
    system.axes = Axes::LIKELY_DEGREES;
  return system;
}

Reference_system Reference_system::from_code(int epsg_code, bool is_geographic)
{
  if(is_geographic)
    return {Axes::DEGREES, true, epsg_code};
  // Both have had other codes, from ESRI among others.
  if(is_among(std::to_string(epsg_code), "3857 3785 900913 102100 102113"))
    return {Axes::WEB_MERCATOR, true, web_mercator};
  if(epsg_code == world_mercator || epsg_code == 54004)
    return {Axes::WORLD_MERCATOR, true, world_mercator};
  return {Axes::PLANE, true, epsg_code};
}

Reference_system Reference_system::from_name(const std::string& name)
{
  const std::string lower = to_lower(name), last = lower.substr(lower.find_last_of(":/") + 1);
  Reference_system system;
  if(contains(lower, "["))
    system = from_definition(lower);
  else if((contains(lower, "epsg") && code_in(last) > 0) || is_among(last, "102100 102113 54004"))
    system = from_code(code_in(last));
  else if(is_among(last, "crs84 crs84h crs83 crs27"))
    system = from_code(last == "crs83" ? 4269 : last == "crs27" ? 4267 : wgs84);
  else if(starts_with(last, "104") || contains(lower, "longlat"))
    system.axes = Axes::LIKELY_DEGREES; // as ESRI numbers them, and as PROJ writes them
  system.is_stated = true;
  if(system.code == 0)
    system.definition = to_utf8(name);
  return system;
}

void Reference_system::take_as_plane()
{
  if(is_in_degrees() && !is_stated)
    code = wgs84;
  axes = Axes::PLANE;
}

std::string Reference_system::name() const
{
  return code > 0 ? "urn:ogc:def:crs:EPSG::" + std::to_string(code) : definition;
}

} // namespace alpha_tool

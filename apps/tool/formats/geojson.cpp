// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/readers.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <sstream>

namespace alpha_tool {
namespace {

using Json = nlohmann::json;

constexpr int deepest = 32;

// Collects the positions in GeoJSON objects, and the properties that may be sizes, into one frame.
class Geojson_reader
{
public:
  explicit Geojson_reader(const Reading& reading) : m_name(reading.file.name)
  {
    // The properties that may give sizes.
    for(const std::string& name : {std::string("radius"), std::string("weight"), reading.options.size_column})
      if(!name.empty() && !parse_count(name) &&
         std::find(m_wanted.begin(), m_wanted.end(), to_lower(name)) == m_wanted.end())
        m_wanted.push_back(to_lower(name));
    m_is_found.resize(m_wanted.size());
  }

  void add_object(const Json& object, std::vector<double> sizes, int depth)
  {
    if(depth > deepest)
      fail("its objects are nested too deeply");
    const Json& type = member(object, "type");
    const std::string kind = type.is_string() ? type.get<std::string>() : "";
    sizes.resize(m_wanted.size(), std::nan(""));
    if(object.contains("crs") && object["crs"].is_object())
      read_system(object["crs"]);
    // Our own outlines have this member if they are not on a map.
    if(object.contains("planar") && object["planar"] == true && depth == 0)
      m_map = {};
    if(kind == "FeatureCollection" || kind == "GeometryCollection") {
      for(const Json& part : list(member(object, kind[0] == 'F' ? "features" : "geometries")))
        add_object(part, sizes, depth + 1);
    } else if(kind == "Feature") {
      read_sizes(object, sizes);
      if(member(object, "geometry").is_null())
        ++m_empty;
      else
        add_object(member(object, "geometry"), sizes, depth + 1);
    } else {
      const int nesting = kind == "Point"                             ? 0
                          : is_among(kind, "MultiPoint LineString")   ? 1
                          : is_among(kind, "MultiLineString Polygon") ? 2
                                                                      : 3;
      if(nesting == 3 && kind != "MultiPolygon")
        fail(quote(kind) + " is not one of its types");
      m_has_lines |= !contains(kind, "Point");
      add_positions(member(object, "coordinates"), nesting, contains(kind, "Polygon"), sizes);
    }
  }

  Frame finish() const
  {
    Frame frame;
    frame.map = m_map;
    frame.names.resize(m_dimension);
    frame.coordinates.resize(m_dimension);
    for(std::size_t j = 0; j < m_wanted.size(); ++j)
      if(m_is_found[j])
        frame.names.push_back(m_wanted[j]);
    frame.width = frame.names.size();
    const std::size_t width = m_dimension + m_wanted.size();
    for(std::size_t i = 0; i < m_values.size(); ++i)
      if(i % width < m_dimension || m_is_found[i % width - m_dimension])
        frame.values.push_back(m_values[i]);
    if(m_has_lines)
      frame.notes.emplace_back("the vertices of lines and polygons are taken as points");
    if(m_empty > 0)
      frame.notes.push_back(count_of(m_empty, "feature") + " without a position left out");
    return frame;
  }

private:
  [[noreturn]] void fail(const std::string& cause) const
  {
    throw File_error(m_name, "this JSON is not GeoJSON: " + cause);
  }

  const Json& member(const Json& object, const char* key) const
  {
    if(!object.is_object() || !object.contains(key))
      fail("an object with " + quote(key) + " is expected");
    return object[key];
  }

  const Json& list(const Json& value) const
  {
    if(!value.is_array())
      fail(std::string("an array is expected, and not a ") + value.type_name());
    return value;
  }

  // Reads a member "crs". The first version of GeoJSON let a file name a system other than longitudes and
  // latitudes.
  void read_system(const Json& crs)
  {
    const auto property = [&](const char* key) {
      const Json* value =
          crs.contains("properties") && crs["properties"].contains(key) ? &crs["properties"][key] : nullptr;
      return value == nullptr     ? ""
             : value->is_string() ? value->get<std::string>()
             : value->is_number() ? value->dump()
                                  : "";
    };
    const Reference_system system =
        Reference_system::from_name(property("code").empty() ? property("name") : "EPSG:" + property("code"));
    if(m_map.is_stated && system.name() != m_map.name())
      throw File_error(m_name, "its parts are in different reference systems");
    m_map = system;
  }

  void read_sizes(const Json& feature, std::vector<double>& sizes)
  {
    if(!feature.contains("properties") || !feature["properties"].is_object())
      return;
    for(const auto& [key, value] : feature["properties"].items())
      for(std::size_t j = 0; j < m_wanted.size(); ++j)
        if(to_lower(key) == m_wanted[j] && value.is_number()) {
          sizes[j] = value.get<double>();
          m_is_found[j] = true;
        }
  }

  void add_positions(const Json& value, int nesting, bool has_rings, const std::vector<double>& sizes)
  {
    const std::size_t count = list(value).size();
    if(nesting > 0) {
      // A ring repeats its first position.
      const bool is_closed = has_rings && nesting == 1 && count > 1 && is_position(value.front()) &&
                             is_position(value.back()) && value.front() == value.back();
      for(std::size_t i = 0; i < count - std::size_t(is_closed); ++i)
        add_positions(value[i], nesting - 1, has_rings, sizes);
    } else if(count == 0) {
      ++m_empty;
    } else {
      if(!is_position(value))
        fail("a position must have two or three numbers");
      // A fourth number is a measure.
      const std::size_t dimension = (std::min)(count, std::size_t(3));
      if(!m_values.empty() && dimension != m_dimension)
        throw File_error(m_name, "some positions have two coordinates, and others three");
      m_dimension = dimension;
      for(std::size_t j = 0; j < dimension; ++j)
        m_values.push_back(value[j].get<double>());
      m_values.insert(m_values.end(), sizes.begin(), sizes.end());
    }
  }

  static bool is_position(const Json& value)
  {
    return value.is_array() && value.size() >= 2 &&
           std::all_of(value.begin(), value.end(), [](const Json& x) { return x.is_number(); });
  }

  std::string m_name;
  std::vector<std::string> m_wanted;
  std::vector<bool> m_is_found;
  std::vector<double> m_values; // the coordinates of each point, and all wanted properties
  std::size_t m_dimension = 2, m_empty = 0;
  bool m_has_lines = false;
  Reference_system m_map = {Reference_system::Axes::LIKELY_DEGREES};
};

} // namespace

bool is_geojson(const File& file)
{
  const std::size_t first = file.bytes.find_first_not_of(" \t\n\x1e");
  return first != std::string::npos && file.bytes[first] == '{' && contains(file.bytes, "\"type\"") &&
         (contains(file.bytes, "\"coordinates\"") || contains(file.bytes, "\"features\"") ||
          contains(file.bytes, "\"geometries\""));
}

void read_geojson(const Reading& reading)
{
  Geojson_reader reader(reading);
  // Names in a legacy code page must not keep the positions from being read.
  std::istringstream text(to_utf8(reading.file.bytes));
  // There may be an object on each line, each perhaps after a record separator.
  while((text >> std::ws).peek() != EOF) {
    if(text.peek() == '\x1e') {
      text.ignore();
      continue;
    }
    Json object;
    try {
      text >> object;
    } catch(const Json::exception& error) {
      const std::string_view message = error.what();
      throw File_error(reading.file.name,
                       "the JSON is malformed: " + quote(message.substr(message.find("] ") + 2), 160));
    }
    reader.add_object(object, {}, 0);
  }
  reading.emit(reader.finish());
}

} // namespace alpha_tool

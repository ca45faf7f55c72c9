// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/Word_reader.h"
#include "formats/binary.h"
#include "formats/readers.h"

#include <boost/functional/hash.hpp>

#include <cmath>
#include <unordered_set>

namespace alpha_tool {
namespace {

constexpr std::size_t header_size = 84, triangle_size = 50;

std::uint64_t promised_triangles(std::string_view bytes)
{
  bytes.remove_prefix(header_size - 4);
  return static_cast<std::uint64_t>(take_scalar(bytes, {'u', 4, false}));
}

// Collects distinct vertices in a frame, as STL repeats a vertex for each of its triangles.
class Vertex_set
{
public:
  void add(const Vector& p, std::size_t line)
  {
    if(m_seen.insert(p).second)
      frame.add_position(p, line);
  }

  Frame frame;

private:
  std::unordered_set<Vector, boost::hash<Vector>> m_seen;
};

void read_binary(const File& file, Vertex_set& vertices)
{
  std::string_view bytes = file.bytes;
  if(bytes.size() < header_size)
    throw File_error(file.name, "this is no STL text, and too short for binary STL");
  const std::uint64_t count = promised_triangles(bytes), room = (bytes.size() - header_size) / triangle_size;
  if(room != count)
    throw File_error(file.name, "the header of binary STL promises " + count_of(count, "triangle") +
                                    ", but the data has room for " + std::to_string(room));
  for(std::uint64_t i = 0; i < count; ++i) {
    // A normal comes first.
    std::string_view corners = bytes.substr(header_size + i * triangle_size + 12);
    for(int corner = 0; corner < 3; ++corner) {
      Vector p;
      for(double& x : p)
        if(!std::isfinite(x = take_scalar(corners, {'f', 4, false})))
          throw File_error(file.name,
                           "triangle " + std::to_string(i) + " has a coordinate that is not finite");
      vertices.add(p, 0);
    }
  }
}

void read_text(const File& file, Vertex_set& vertices)
{
  Word_reader lines(file);
  bool is_closed = false;
  while(lines.next()) {
    const std::string keyword = to_lower(lines.words[0]);
    if(!is_among(keyword, "vertex facet outer endloop endfacet solid endsolid end color"))
      lines.fail(quote(lines.words[0]) + " is not a keyword of STL");
    is_closed = keyword == "endsolid" || keyword == "end";
    for(std::size_t i = 0; i < lines.words.size() && !is_closed && keyword != "solid"; ++i)
      if(to_lower(lines.words[i]) == "vertex")
        vertices.add(lines.vector(i + 1), lines.line());
  }
  if(!is_closed)
    lines.fail("the file ends before 'endsolid'");
}

} // namespace

bool is_binary_stl(const File& file)
{
  return file.bytes.size() >= header_size &&
         file.bytes.size() == header_size + promised_triangles(file.bytes) * triangle_size && !is_text(file);
}

bool is_stl(const File& file)
{
  Word_reader lines(file);
  return lines.next() && to_lower(lines.words[0]) == "solid" && lines.next() &&
         is_among(to_lower(lines.words[0]), "facet endsolid color");
}

void read_stl(const Reading& reading)
{
  Vertex_set vertices;
  (is_text(reading.file) ? read_text : read_binary)(reading.file, vertices);
  reading.emit(std::move(vertices.frame));
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

// A libFuzzer target for the parsers; scripts/fuzz runs it. The first byte chooses the options, and the
// second the file's extension or a format that is forced on it.

#include "errors.h"
#include "io/Tracks.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace {

void require(bool condition)
{
  if(!condition)
    std::abort();
}

bool is_finite(double x)
{
  return std::isfinite(x);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  using namespace alpha_tool;
  if(size < 2)
    return 0;
  constexpr std::array names = {"txt", "xyz", "xyzr",   "pqr", "pdb",  "pts", "off",
                                "ply", "npy", "obj",    "stl", "pcd",  "las", "geojson",
                                "wkt", "gro", "poscar", "cif", "dump", "data"};
  const unsigned choice = data[0];
  const std::string name = names[data[1] % 128 % names.size()];
  const File file{"a." + name, std::string(data + 2, data + size)};
  Read_options options;
  options.format = data[1] >= 128 ? name : "";
  options.size_kind = static_cast<Size_kind>(choice / 8 % 3);
  options.size_column = options.size_kind != Size_kind::NONE && (choice & 1U) != 0 ? "radius" : "";
  options.needs_radii = (choice & 1U) != 0;
  options.keeps_types = (choice & 2U) == 0;
  if(choice / 8 % 4 == 3)
    options.radii = {{"C", 1}, {"*", 2}};
  if((choice & 2U) != 0)
    options.frame = 1;
  options.columns = (choice & 32U) != 0 ? "x,2,3-4" : "";
  options.uses_cell = options.unwraps = options.splits_divisions = (choice & 64U) != 0;
  options.table.decimal_mark = (choice & 128U) != 0 ? ',' : 0;
  try {
    if((choice & 4U) == 0) {
      const Point_file points = parse_points(file, options);
      require(points.coordinates.size() == points.size() * points.dimension &&
              (points.weights.empty() || points.weights.size() == points.size()));
      require(points.atoms.empty() || points.atoms.size() == points.size());
      require(std::all_of(points.coordinates.begin(), points.coordinates.end(), is_finite));
      std::vector<double> in_parts;
      const auto take = [&](const Point_file& part) {
        require(part.first * part.dimension == in_parts.size());
        in_parts.insert(in_parts.end(), part.coordinates.begin(), part.coordinates.end());
      };
      take(parse_points(file, options, {take, 2}));
      require(in_parts == points.coordinates);
      Point_file projected = points;
      project(projected);
      require(std::all_of(projected.coordinates.begin(), projected.coordinates.end(), is_finite));
    } else {
      options.uses_atom_radii = options.needs_radii && options.size_kind == Size_kind::NONE;
      const Tracks input = parse_tracks(file, options);
      for(const Track& track : input.tracks) {
        const std::vector<Sample> samples = input.samples_of(track);
        require(!samples.empty() && is_utf8(track.id));
        for(std::size_t i = 0; i < samples.size(); ++i)
          require(is_finite(samples[i].position[0]) && is_finite(samples[i].size) &&
                  (i == 0 || samples[i - 1].time < samples[i].time));
      }
    }
  } catch(const File_error&) {
  } catch(const Usage_error&) {
  }
  return 0;
}

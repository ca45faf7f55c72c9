// SPDX-License-Identifier: GPL-3.0-or-later

// A libFuzzer target for the parsers; scripts/fuzz runs it. The first byte chooses the reader and its
// options.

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
  if(size == 0)
    return 0;
  const unsigned choice = data[0];
  const File file{std::array{"a.txt", "a.xyz", "a.xyzr", "a.pqr"}[choice % 4],
                  std::string(data + 1, data + size)};
  Read_options options;
  options.last_column = static_cast<Last_column>(choice / 8 % 3);
  options.columns = (choice & 32U) != 0 ? "x,2,3-4" : "";
  options.unwraps = options.splits_divisions = (choice & 64U) != 0;
  options.table.decimal_mark = (choice & 128U) != 0 ? ',' : 0;
  try {
    if((choice & 4U) == 0) {
      const Point_file points = parse_points(file, options);
      require(points.coordinates.size() == points.size() * points.dimension &&
              (points.weights.empty() || points.weights.size() == points.size()));
      require(std::all_of(points.coordinates.begin(), points.coordinates.end(), is_finite));
    } else {
      for(const Track& track : parse_tracks(file, options).tracks) {
        require(!track.samples.empty() && is_utf8(track.id));
        for(std::size_t i = 0; i < track.samples.size(); ++i)
          require(is_finite(track.samples[i].position[0]) &&
                  (i == 0 || track.samples[i - 1].time < track.samples[i].time));
      }
    }
  } catch(const File_error&) {
  } catch(const Usage_error&) {
  }
  return 0;
}

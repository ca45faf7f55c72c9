// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_FRAME_H
#define ALPHA_TOOL_FRAME_H

#include "io/Atom.h"
#include "io/Cell.h"
#include "io/Read_options.h"
#include "io/Reference_system.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace alpha_tool {

// The points of one moment as rows of numbers, before the options say which columns count.
struct Frame
{
  std::size_t size() const { return width == 0 ? 0 : values.size() / width; }
  std::size_t end() const { return first + size(); }
  std::size_t line(std::size_t row) const { return lines.empty() ? 0 : lines[row]; }

  // Returns the position in a row. The frame must have three coordinates.
  Vector position(std::size_t row) const
  {
    const double* const own = &values[row * width];
    return {own[coordinates[0]], own[coordinates[1]], own[coordinates[2]]};
  }

  // Starts a row, if the first three columns are the position. The caller must append the others.
  void add_position(const Vector& position, std::size_t line_number)
  {
    values.insert(values.end(), position.begin(), position.end());
    if(line_number > 0)
      lines.push_back(line_number);
  }

  std::size_t width = 3;
  std::vector<double> values;                       // NaN for text
  std::vector<std::size_t> lines;                   // of each row, if the file has lines to speak of
  std::vector<std::string> names = {"x", "y", "z"}; // of the first columns
  std::vector<std::size_t> coordinates = {0, 1, 2}; // empty if the format does not single any out
  std::optional<std::size_t> radius;                // the column of the radii that the format brings

  std::vector<Atom> atoms;      // one a row, or none
  bool has_atom_radii = false;  // whether the format brings the radii of its elements
  std::vector<std::string> ids; // one a row; or none, if the order identifies the points
  std::vector<Vector> waters;   // where the atoms of water are that were left out
  bool is_solvated = false;     // most atoms are water, and they are many
  std::optional<double> time;
  std::optional<Cell> cell;
  std::optional<Reference_system> map;
  bool is_unwrapped = false; // the positions are known not to jump across the cell
  std::vector<std::string> notes;

  // A large frame may come in parts.
  std::size_t first = 0;            // the number of this part's first row
  std::vector<double> first_values; // of the whole frame's first row, unless that is here
  bool is_continued = false;
};

// The arguments of a format's reader: the file, the options, and a callback for the frames.
struct Reading
{
  const File& file;
  const Read_options& options;
  bool follows_points; // through all frames, so that they are wanted with ids and unwrapped
  // Takes each frame in turn. A reader gives at least one, or throws.
  std::function<void(Frame)> emit;

  // The number of rows in a part, or 0 if frames are wanted whole. The readers of formats that hold large
  // inputs see to it by calling `pass_on` after each row.
  std::size_t part_size = 0;
  Row_share share = {}; // only for the formats that are read in shares

  // Emits all but the last row of a frame that has grown past that size.
  void pass_on(Frame& frame) const
  {
    if(part_size > 0 && frame.values.size() > part_size * frame.width)
      emit_part(frame);
  }

private:
  void emit_part(Frame& frame) const;
};

} // namespace alpha_tool

#endif // ALPHA_TOOL_FRAME_H

// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/lammps.h"
#include "formats/readers.h"

#include <array>
#include <cmath>

// Reads what LAMMPS's write_data writes: a title, counts and the box, and then sections, of which only Atoms
// is needed.

namespace alpha_tool {
namespace {

// The columns of a row of Atoms, up to the position. Image flags may end the row.
std::string_view columns_of_style(std::string_view style)
{
  constexpr std::array<std::pair<std::string_view, std::string_view>, 13> styles = {{
      {"atomic hybrid spin tdpd", "id type"},
      {"charge dipole dielectric", "id type q"},
      {"bond angle molecular", "id mol type"},
      {"full amoeba", "id mol type q"},
      {"sphere", "id type diameter density"},
      {"bpm/sphere", "id mol type diameter density"},
      {"ellipsoid body", "id type flag density"},
      {"line tri", "id mol type flag density"},
      {"peri", "id type volume density"},
      {"dpd mdpd", "id type state"},
      {"edpd", "id type temperature cv"},
      {"electron sph meso", "id type a b c"},
      {"template", "id mol template atom type"},
  }};
  for(const auto& [names, columns] : styles)
    if(is_among(style, names))
      return columns;
  return {};
}

bool may_end_in_images(const Fields& words)
{
  const auto is_integer = [](std::string_view word) {
    return parse_count(word.substr(std::size_t(word[0] == '-' || word[0] == '+'))).has_value();
  };
  return words.size() >= 8 && std::all_of(words.end() - 3, words.end(), is_integer);
}

// Throws unless a row fits its atom style. A row has the columns of its style, the position, and perhaps
// three image flags. Only some styles have more.
void check_width(const Word_reader& lines, std::string_view style, std::size_t first_coordinate)
{
  const std::size_t width = first_coordinate + 3, found = lines.words.size();
  if(found != width && !(found == width + 3 && may_end_in_images(lines.words)) &&
     !is_among(style, "hybrid spin tdpd dipole dielectric"))
    lines.fail("the style " + quote(style) + " has " + std::to_string(width) +
               " columns and perhaps 3 image flags, but this row has " + count_of(found, "column") +
               ": name the right style after 'Atoms #', or pass " + option_name("columns"));
}

// Guesses the columns from the rows' width: the common styles of one width have their positions in the same
// place. `lines` is at the first row.
std::string_view columns_by_width(const Word_reader& lines, std::uint64_t count)
{
  const bool has_bonds = contains(lines.rest(), "\nBonds");
  const std::size_t all = lines.words.size();
  bool has_images = true;
  for(Word_reader rows = lines; count > 0 && rows.words.size() == all; --count, rows.next())
    has_images &= may_end_in_images(rows.words);
  const std::size_t width = all - (has_images ? 3 : 0);
  if(width < 5 || width > 7)
    lines.fail("the atom style is not plain from " + count_of(all, "column") +
               ": name it, as in 'Atoms # full', or pass " + option_name("columns"));
  // Bonds tell the styles molecular and full from charge and sphere, which have the type in another column.
  if(width > 5 && has_bonds)
    return width == 6 ? "id mol type" : "id mol type q";
  return std::array{"id type", "id second third", "id second third fourth"}[width - 5];
}

// Reads every column of the atoms without a name, so that the user can choose in an unknown style.
Frame read_all_columns(Word_reader& lines, std::uint64_t count, std::size_t count_line)
{
  Frame frame;
  frame.names.clear();
  frame.coordinates.clear();
  for(std::uint64_t i = 0; i < count; ++i) {
    if(!lines.next() || is_letter(lines.words[0][0]))
      lines.fail_short(count_line, count, "atom", i);
    frame.width = i == 0 ? lines.words.size() : frame.width;
    for(std::size_t j = 0; j < frame.width; ++j)
      frame.values.push_back(j < lines.words.size() ? number_or_nan(lines.words[j]) : std::nan(""));
    frame.lines.push_back(lines.line());
  }
  return frame;
}

// Reads the section Atoms, with `lines` at its title.
Frame read_atoms(Word_reader& lines, std::uint64_t count, std::size_t count_line)
{
  Fields remark;
  split_words(contains(lines.text, "#") ? lines.text.substr(lines.text.find('#') + 1) : std::string_view(),
              remark);
  std::string_view style = remark.empty() ? std::string_view() : remark[0];
  style = style.substr(0, style.find("/kk"));
  std::string_view columns = columns_of_style(style);

  Frame frame;
  std::size_t first = 0, row_width = 0;
  std::optional<std::size_t> diameter, molecule, type;
  for(std::uint64_t i = 0; i < count; ++i) {
    if(!lines.next() || is_letter(lines.words[0][0]))
      lines.fail_short(count_line, count, "atom", i);
    if(i == 0) {
      Fields names;
      split_words(columns.empty() ? columns_by_width(lines, count) : columns, names);
      frame.names.insert(frame.names.begin(), names.begin(), names.end());
      first = names.size();
      frame.coordinates = {first, first + 1, first + 2};
      for(std::size_t j = 0; j < first; ++j)
        if(is_among(names[j], "diameter mol type"))
          (names[j] == "mol" ? molecule : names[j] == "type" ? type : diameter) = j;
      if(diameter)
        frame.names.emplace_back("radius");
      frame.width = frame.names.size();
      row_width = lines.words.size();
    }
    if(lines.words.size() != row_width)
      lines.fail("the row has " + count_of(lines.words.size(), "column") + ", and not " +
                 std::to_string(row_width));
    if(!columns.empty())
      check_width(lines, style, first);
    const Vector position = lines.vector(first);
    for(std::size_t j = 0; j < first; ++j)
      frame.values.push_back(number_or_nan(lines.words[j]));
    frame.add_position(position, lines.line());
    if(diameter)
      frame.values.push_back(lines.number(*diameter) / 2);
    const auto text = [&](std::optional<std::size_t> j) { return std::string(j ? lines.words[*j] : ""); };
    if(type)
      frame.atoms.push_back({"", text(molecule), "", 0, false, text(type)});
  }
  if(lines.next() && !is_letter(lines.words[0][0]))
    lines.fail("the header promises only " + count_of(count, "atom"));
  if(columns.empty() && count > 0)
    frame.notes.push_back("the atom style is not named, so the position is taken from columns " +
                          std::to_string(first + 1) + " to " + std::to_string(first + 3));
  return frame;
}

// Reads a line of the header if it is about the box, and returns whether it is.
bool read_box(const Word_reader& lines, Cell& box)
{
  const Fields& words = lines.words;
  for(std::size_t j = 0; j < 3; ++j) {
    if(words.size() == 4 && words[3] == std::array{"xhi", "yhi", "zhi"}[j]) {
      box.origin[j] = lines.number(0);
      box.edges[j][j] = lines.number(1) - lines.number(0);
    }
    if(words.size() == 4 && words[3] == std::array{"avec", "bvec", "cvec"}[j])
      box.edges[j] = lines.vector(0);
  }
  if(words.size() == 5 && words[4] == "origin")
    box.origin = lines.vector(0);
  if(words.size() == 6 && words[3] == "xy") {
    box.edges[1][0] = lines.number(0);
    box.edges[2][0] = lines.number(1);
    box.edges[2][1] = lines.number(2);
  }
  return words.size() == 4
             ? is_among(words[3], "xhi yhi zhi avec bvec cvec")
             : (words.size() == 5 && words[4] == "origin") || (words.size() == 6 && words[3] == "xy");
}

bool is_atom_count(const Fields& words)
{
  return words.size() == 2 && words[1] == "atoms" && parse_count(words[0]);
}

} // namespace

bool is_lammps_data(const File& file)
{
  Word_reader lines(file, '#');
  bool has_count = false, has_types = false;
  for(int seen = 0; seen < 40 && lines.next(); ++seen) {
    has_count |= is_atom_count(lines.words);
    has_types |= lines.words.size() > 2 && is_among(lines.words.back(), "types xhi avec");
  }
  return has_count && has_types;
}

void read_lammps_data(const Reading& reading)
{
  Word_reader lines(reading.file, '#');
  Cell box;
  std::optional<std::uint64_t> count;
  std::size_t count_line = 0;
  lines.next_line();
  for(bool is_header = true; lines.next() && (lines.words.size() > 1 || lines.words[0] != "Atoms");) {
    is_header &= !is_letter(lines.words[0][0]);
    // In the header, only the box has lines of several numbers.
    if(!read_box(lines, box) && is_header && !reading.options.ignores_cell && lines.words.size() > 1 &&
       parse_number(lines.words[1]))
      lines.fail("this line of the box is in no form that LAMMPS writes");
    if(is_atom_count(lines.words)) {
      count = parse_count(lines.words[0]);
      count_line = lines.line();
    }
  }
  if(!count || (lines.words.empty() && *count > 0))
    throw File_error(reading.file.name, "a LAMMPS data file needs a number of atoms and a section 'Atoms'");
  // Numbers count the columns of the file, whatever its style.
  const std::string& listed = reading.options.columns;
  const bool is_numbered =
      !reading.follows_points && !listed.empty() && std::none_of(listed.begin(), listed.end(), is_letter);
  const Word_reader before_atoms = lines;
  Frame frame = (is_numbered && reading.options.size_kind == Size_kind::NONE ? read_all_columns : read_atoms)(
      lines, *count, count_line);
  // A flat simulation may leave out its bounds along z.
  box.is_periodic[2] = box.edges[2] != Vector();
  if(std::isnormal(
         determinant({box.edges[0], box.edges[1], box.is_periodic[2] ? box.edges[2] : Vector{0, 0, 1}})))
    frame.cell = box;
  if(listed.empty())
    drop_z_if_flat(frame, box, before_atoms, *count);
  reading.emit(std::move(frame));
}

} // namespace alpha_tool

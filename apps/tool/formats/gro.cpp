// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/Word_reader.h"
#include "formats/molecule.h"
#include "formats/readers.h"

#include <cmath>

// GROMACS frames: a title, a count, atoms in fixed columns, and a box. Lengths are in nanometres.

namespace alpha_tool {
namespace {

constexpr std::size_t first_coordinate = 20;

// Returns the width of a coordinate's field, or 0 if the line has none. There may be any number of decimals,
// which the distance between the decimal points tells.
std::size_t coordinate_width(std::string_view line)
{
  const std::size_t first = line.find('.', first_coordinate), second = line.find('.', first + 1);
  const bool is_plausible = first != std::string_view::npos && second != std::string_view::npos &&
                            first < first_coordinate + second - first &&
                            line.size() >= first_coordinate + 3 * (second - first);
  return is_plausible ? second - first : 0;
}

// Parses nanometres as ångströms. Moving the decimal point rounds once, and multiplying by ten twice.
double in_angstroms(std::string_view text, const Word_reader& lines)
{
  const std::optional<double> value = parse_number(text);
  if(!value || !std::isfinite(*value * 10))
    lines.fail(describe_bad_number(text));
  return parse_number(std::string(text) + "e1").value_or(*value * 10);
}

Atom_record read_atom(const Word_reader& lines)
{
  const std::string_view line = lines.text;
  const std::size_t width = coordinate_width(line);
  if(width == 0)
    lines.fail("an atom of a GRO file has x, y and z from column 21 on");
  Atom_record record;
  record.residue_number = trim(line.substr(0, 5));
  record.residue_name = trim(line.substr(5, 5));
  record.name = trim(line.substr(10, 5));
  for(std::size_t j = 0; j < 3; ++j)
    record.position[j] = in_angstroms(trim(line.substr(first_coordinate + j * width, width)), lines);
  record.line = lines.line();
  return record;
}

std::optional<Cell> read_box(const Word_reader& lines)
{
  if(!lines.has_numbers(3) && !lines.has_numbers(9))
    lines.fail("a box of 3 or 9 numbers is expected here; the frame may have more atoms than it says");
  // The diagonal comes first.
  constexpr std::array<int, 9> places = {0, 4, 8, 1, 2, 3, 5, 6, 7};
  Cell cell;
  cell.claim = Cell::Claim::BOX;
  for(std::size_t i = 0; i < lines.words.size(); ++i)
    cell.edges[places[i] / 3][places[i] % 3] = in_angstroms(lines.words[i], lines);
  return cell.is_valid() ? std::optional(cell) : std::nullopt;
}

std::optional<double> time_in_title(std::string_view title)
{
  const std::size_t at = title.rfind("t=");
  Fields words;
  split_words(at == std::string_view::npos ? std::string_view() : title.substr(at + 2), words);
  const std::optional<double> time = words.empty() ? std::nullopt : parse_number(words[0]);
  return time && std::isfinite(*time) ? time : std::nullopt;
}

} // namespace

bool is_gro(const File& file)
{
  Word_reader lines(file);
  if(!lines.next_line() || !lines.next_line() || lines.words.size() != 1 || !parse_count(lines.words[0]) ||
     !lines.next_line())
    return false;
  const std::string_view line = lines.text;
  return coordinate_width(line) > 0 && parse_count(trim(line.substr(0, 5))) &&
         parse_count(trim(line.substr(15, 5))) && std::any_of(line.begin() + 5, line.begin() + 15, is_letter);
}

void read_gro(const Reading& reading)
{
  Word_reader lines(reading.file);
  do {
    lines.next_line();
    const std::optional<double> time = time_in_title(lines.text);
    lines.next_line();
    const std::uint64_t count = lines.count(0, "the number of atoms");
    const std::size_t count_line = lines.line();
    std::vector<Atom_record> records;
    while(records.size() < count) {
      if(!lines.next_line())
        lines.fail_short(count_line, count, "atom", records.size());
      records.push_back(read_atom(lines));
    }
    Frame frame = frame_of_molecule(records, reading.options);
    frame.has_atom_radii = false;
    frame.time = time;
    if(lines.next_line() && !lines.words.empty())
      frame.cell = read_box(lines);
    frame.notes.emplace_back("lengths are converted from nanometres (nm) to ångströms");
    reading.emit(std::move(frame));
  } while(lines.rest().find_first_not_of(" \t\n") != std::string_view::npos);
}

} // namespace alpha_tool

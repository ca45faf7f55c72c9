// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/Word_reader.h"
#include "formats/elements.h"
#include "formats/readers.h"

#include <cmath>

// VASP's POSCAR and CONTCAR, and XDATCAR, which repeats the positions or all of it.

namespace alpha_tool {
namespace {

struct Poscar_header
{
  Cell cell;
  Vector scale;
  std::vector<std::string> species; // empty before VASP 5
  std::vector<std::uint64_t> counts;
  std::size_t count_line;
  bool has_blank_mode; // as in an XDATCAR of VASP 4, where a blank line starts each frame
};

// Counts the numbers that start a line, which may end in a remark.
std::size_t leading_numbers(const Word_reader& lines)
{
  return std::find_if(lines.words.begin(), lines.words.end(),
                      [](std::string_view word) { return !parse_number(word); }) -
         lines.words.begin();
}

// VASP goes on to another line after 20 species, and after 20 counts.
constexpr std::size_t most_on_a_line = 20;

// Moves to the first line of counts, and returns the species before it.
std::vector<std::string> read_species(Word_reader& lines)
{
  std::vector<std::string> species;
  while(lines.next_line() && leading_numbers(lines) == 0 && !lines.words.empty() &&
        species.size() % most_on_a_line == 0)
    species.insert(species.end(), lines.words.begin(), lines.words.end());
  return species;
}

bool do_counts_go_on(Word_reader lines)
{
  return lines.words.size() == most_on_a_line && lines.next_line() && leading_numbers(lines) > 0;
}

// Whether a blank line and a position follow.
bool is_before_blank_mode(Word_reader lines)
{
  return lines.next_line() && lines.words.empty() && lines.next_line() && leading_numbers(lines) == 3;
}

// Whether the next lines are a title, a scale, three vectors, perhaps species, counts, and a mode.
bool has_header(Word_reader lines)
{
  if(!lines.next_line() || !lines.next_line() || (leading_numbers(lines) != 1 && leading_numbers(lines) != 3))
    return false;
  for(int i = 0; i < 3; ++i)
    if(!lines.next_line() || leading_numbers(lines) != 3)
      return false;
  const bool has_species = !read_species(lines).empty();
  while(do_counts_go_on(lines))
    lines.next_line();
  if(lines.words.empty() || !parse_count(lines.words[0]))
    return false;
  // Without species and a mode, this could be any table that has a blank line.
  return (has_species && is_before_blank_mode(lines)) ||
         (lines.next_line() && !lines.words.empty() && contains("SsDdCcKk", lines.words[0].substr(0, 1)));
}

Poscar_header read_poscar_header(Word_reader& lines)
{
  Poscar_header header{};
  lines.next_line();
  lines.next_line();
  header.scale = leading_numbers(lines) == 3 ? lines.vector(0)
                                             : Vector{lines.number(0), lines.number(0), lines.number(0)};
  for(Vector& edge : header.cell.edges) {
    lines.next_line();
    edge = lines.vector(0);
  }
  // A negative scale is the cell's volume.
  if(header.scale[0] < 0)
    header.scale.fill(std::cbrt(-header.scale[0] / std::abs(determinant(header.cell.edges))));
  for(Vector& edge : header.cell.edges)
    for(int j = 0; j < 3; ++j)
      edge[j] *= header.scale[j];
  if(!header.cell.is_valid())
    lines.fail("the cell has no volume");
  header.species = read_species(lines);
  for(;; lines.next_line()) {
    for(std::size_t i = 0; i < (std::max)(leading_numbers(lines), std::size_t(1)); ++i)
      header.counts.push_back(lines.count(i, "a number of atoms"));
    if(!do_counts_go_on(lines))
      break;
  }
  if(!header.species.empty() && header.species.size() < header.counts.size())
    lines.fail("there are more counts than species");
  header.count_line = lines.line();
  header.has_blank_mode = is_before_blank_mode(lines);
  return header;
}

Frame read_positions(Word_reader& lines, const Poscar_header& header)
{
  const auto mode = [&] {
    return lines.next_line() && !lines.words.empty() ? to_lower(lines.words[0])[0] : 'd';
  };
  char letter = mode();
  if(letter == 's') // selective dynamics
    letter = mode();
  Frame frame;
  frame.cell = header.cell;
  for(std::size_t s = 0; s < header.counts.size(); ++s)
    for(std::uint64_t i = 0; i < header.counts[s]; ++i) {
      if(!lines.next_line() || lines.words.empty())
        throw File_error(lines.file_name(), header.count_line,
                         "the counts promise more atoms than the " + std::to_string(frame.size()) +
                             " that follow");
      const Vector p = lines.vector(0);
      frame.add_position(letter == 'c' || letter == 'k'
                             ? Vector{p[0] * header.scale[0], p[1] * header.scale[1], p[2] * header.scale[2]}
                             : header.cell.from_fractions(p),
                         lines.line());
      const std::string species = header.species.empty() ? "" : header.species[s];
      frame.atoms.push_back({species, "", "", element_of_species(species), false,
                             species.empty() ? std::to_string(s + 1) : ""});
    }
  return frame;
}

} // namespace

bool is_poscar(const File& file)
{
  return has_header(Word_reader(file, '!'));
}

void read_poscar(const Reading& reading)
{
  Word_reader lines(reading.file, '!');
  Poscar_header header = read_poscar_header(lines);
  for(;;) {
    reading.emit(read_positions(lines, header));
    Word_reader ahead = lines;
    if(has_header(lines)) {
      header = read_poscar_header(lines);
    } else if(header.has_blank_mode && is_before_blank_mode(lines)) {
      continue;
    } else if(!ahead.next_line() || !contains(to_lower(ahead.text), "configuration")) {
      // Velocities or a density may follow, after a blank line or a word.
      if(leading_numbers(ahead) >= 3)
        ahead.fail("there are more atoms than the counts promise");
      return;
    }
  }
}

} // namespace alpha_tool

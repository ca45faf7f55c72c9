// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/Word_reader.h"
#include "formats/elements.h"
#include "formats/readers.h"
#include "io/axis_names.h"
#include "io/columns.h"

#include <cmath>
#include <map>

// Frames of a count, a comment, and a species and a position for each atom. In extended XYZ, the comment has
// pairs key=value that give the cell and name the columns.

namespace alpha_tool {
namespace {

constexpr std::uint64_t most_xyz_columns = 65536;

// Parses the key=value pairs of a comment line. Keys are in lower case. Quotes, brackets and commas in a
// value become blanks.
std::map<std::string, std::string> pairs_of(std::string_view comment)
{
  std::map<std::string, std::string> pairs;
  for(std::size_t equals = comment.find('='); equals != std::string_view::npos; equals = comment.find('=')) {
    const std::string_view before = trim(comment.substr(0, equals));
    std::string& value = pairs[to_lower(before.substr(before.find_last_of(" \t") + 1))];
    comment = trim(comment.substr(equals + 1));
    value.clear();
    int depth = 0;
    bool is_quoted = false;
    // An apostrophe is a quote only where it starts the value, and is closed.
    const char mark = starts_with(comment, "'") && contains(comment.substr(1), "'") ? '\'' : '"';
    for(; !comment.empty() && (is_quoted || depth > 0 || (comment[0] != ' ' && comment[0] != '\t'));
        comment.remove_prefix(1)) {
      if(comment[0] == '\\' && comment.size() > 1) {
        comment.remove_prefix(1);
        continue;
      }
      is_quoted ^= comment[0] == mark;
      depth += is_quoted ? 0
                         : int(comment[0] == '[' || comment[0] == '{') -
                               int(comment[0] == ']' || comment[0] == '}');
      value += comment[0] == mark || contains("\"[]{},", comment.substr(0, 1)) ? ' ' : comment[0];
    }
  }
  return pairs;
}

// Where the columns of a frame are.
struct Layout
{
  static constexpr auto absent = std::size_t(-1);

  std::size_t species = 0, id = absent, type = absent;
  bool is_declared = false, has_atomic_numbers = false; // the latter for species
};

Layout read_properties(const std::string& properties, const Word_reader& lines, Frame& frame)
{
  Fields parts;
  split_fields(trim(properties), ':', parts);
  Layout layout{Layout::absent, Layout::absent, Layout::absent, true};
  frame.names.clear();
  frame.coordinates.clear();
  for(std::size_t i = 0; i < parts.size(); i += 3) {
    const std::uint64_t count = i + 2 < parts.size() ? parse_count(parts[i + 2]).value_or(0) : 0;
    if(count == 0 || count > most_xyz_columns - frame.names.size())
      lines.fail("Properties must list name:type:count for each property");
    const std::string name = to_lower(parts[i]);
    const bool is_position =
        is_among(name, "pos positions") && (count == 2 || count == 3) && frame.coordinates.empty();
    if(is_among(name, "species symbols element") || (parts[i] == "Z" && layout.species == Layout::absent)) {
      layout.species = frame.names.size();
      layout.has_atomic_numbers = parts[i] == "Z";
    }
    if(name == "type")
      layout.type = frame.names.size();
    if(name == "id")
      layout.id = frame.names.size();
    for(std::uint64_t l = 0; l < count; ++l) {
      if(is_position)
        frame.coordinates.push_back(frame.names.size());
      // The atomic number must not answer to z.
      frame.names.push_back(is_position   ? std::string(1, "xyz"[l])
                            : name == "z" ? "number"
                            : count == 1  ? name
                                          : name + std::to_string(l + 1));
    }
  }
  if(frame.coordinates.empty())
    lines.fail("Properties lists no 'pos'");
  return layout;
}

std::optional<Cell> read_cell(std::map<std::string, std::string>& pairs, const Word_reader& lines)
{
  if(pairs.count("lattice") == 0)
    return std::nullopt;
  Fields words;
  split_words(pairs["lattice"], words);
  // A plain comment may say lattice=fcc.
  if(words.size() != 9 && pairs.count("properties") == 0)
    return std::nullopt;
  if(words.size() != 9)
    lines.fail("Lattice must have nine numbers");
  Cell cell;
  for(std::size_t i = 0; i < 9; ++i)
    cell.edges[i / 3][i % 3] = require_number(words[i], lines.file_name(), lines.line());
  split_words(pairs["origin"], words);
  for(std::size_t j = 0; j < 3 && words.size() == 3; ++j)
    cell.origin[j] = require_number(words[j], lines.file_name(), lines.line());
  split_words(pairs["pbc"], words);
  for(std::size_t j = 0; j < 3; ++j)
    cell.is_periodic[j] =
        cell.edges[j] != Vector() &&
        (words.empty() || contains("Tt1", words[(std::min)(j, words.size() - 1)].substr(0, 1)));
  return cell;
}

Atom atom_of_row(const Fields& words, const Layout& layout)
{
  Atom atom;
  atom.name = words[layout.species != Layout::absent ? layout.species : layout.type];
  const std::optional<std::uint64_t> number = parse_count(atom.name);
  atom.type = layout.type != Layout::absent ? words[layout.type] : number ? atom.name : std::string_view();
  if(layout.has_atomic_numbers)
    atom.element = number <= 118U ? int(number.value_or(0)) : 0;
  else if(!may_be_protein_atom(atom.name))
    atom.element = element_of_species(atom.name);
  return atom;
}

// Reads a line if it gives an edge of the cell, and returns whether it does. AMS has rows VEC1 to VEC3 after
// the atoms, and Gaussian rows Tv among them.
bool read_edge(const Word_reader& lines, Frame& frame, std::size_t& edges)
{
  if(lines.words.size() != 4 || lines.words[0].size() < 2 ||
     !is_among(lines.words[0], "VEC1 VEC2 VEC3 Tv TV"))
    return false;
  if(edges == 3)
    lines.fail("a cell has at most three vectors");
  if(edges == 0)
    frame.cell.emplace().is_periodic = {};
  frame.cell->edges[edges] = lines.vector(1);
  frame.cell->is_periodic[edges++] = true;
  return true;
}

// Reads one frame, with `lines` at its count of atoms.
Frame read_frame(const Reading& reading, Word_reader& lines)
{
  const std::size_t count_line = lines.line();
  if(lines.words.size() > 1)
    lines.fail(quote(trim(lines.text)) + " is not the number of atoms that starts a frame");
  const std::uint64_t count = lines.count(0, "the number of atoms that starts a frame");
  lines.next_line();
  std::map<std::string, std::string> pairs = pairs_of(lines.text);
  Frame frame;
  frame.names = {"species", "x", "y", "z"};
  frame.coordinates = {1, 2, 3};
  frame.cell = read_cell(pairs, lines);
  const Layout layout = contains(pairs.count("properties") > 0 ? pairs["properties"] : "", ":")
                            ? read_properties(pairs["properties"], lines, frame)
                            : Layout();
  frame.width = frame.names.size();
  std::size_t edges = 0;
  for(std::uint64_t i = 0; i < count; ++i) {
    if(!lines.next())
      throw File_error(lines.file_name(), count_line,
                       "the frame promises " + count_of(count, "atom") + ", but the file ends after " +
                           std::to_string(i));
    if(!layout.is_declared && read_edge(lines, frame, edges))
      continue;
    if(layout.is_declared) // text may be in quotes
      split_fields(lines.text, ' ', lines.words);
    const Fields& words = lines.words;
    if(layout.is_declared ? words.size() != frame.width : words.size() < 4)
      lines.fail(layout.is_declared ? "the row has " + count_of(words.size(), "column") +
                                          ", but Properties lists " + std::to_string(frame.width)
                                    : "an atom needs a species, x, y and z");
    if(i == 0)
      frame.width = words.size();
    for(std::size_t j = 0; j < frame.width; ++j)
      frame.values.push_back(has_column(frame.coordinates, j)           ? lines.number(j)
                             : j >= words.size() || j == layout.species ? std::nan("")
                                                                        : number_or_nan(words[j]));
    frame.lines.push_back(lines.line());
    if(layout.species != Layout::absent || layout.type != Layout::absent)
      frame.atoms.push_back(atom_of_row(words, layout));
    if(layout.id != Layout::absent)
      frame.ids.emplace_back(words[layout.id]);
    reading.pass_on(frame);
  }
  for(Word_reader ahead = lines; ahead.next() && read_edge(ahead, frame, edges);)
    lines = ahead;
  return frame;
}

bool is_atom(const Fields& words)
{
  return words.size() >= 4 && std::all_of(words.begin() + 1, words.begin() + 4, [](std::string_view word) {
           return parse_number(word).has_value();
         });
}

// Whether the lines that are left are a program's remarks: they hold no atom, and start no frame.
bool is_trailer(Word_reader lines)
{
  if(!lines.next() || parse_number(lines.words[0]) || find_element(lines.words[0]) != 0)
    return false;
  do {
    if(is_atom(lines.words))
      return false;
  } while(lines.next());
  return true;
}

} // namespace

// A table may start with a count and a line of text too, so the rest must tell.
bool is_xyz(const File& file)
{
  Word_reader lines(file);
  if(!lines.next() || lines.words.size() != 1 || !parse_count(lines.words[0]))
    return false;
  const std::uint64_t count = *parse_count(lines.words[0]);
  if(!lines.next_line())
    return false;
  const Fields comment = lines.words;
  if(contains(to_lower(lines.text), "properties=") && contains(lines.text, ":"))
    return true;
  if(count == 0 || !lines.next_line() || !is_atom(lines.words))
    return false;
  const std::size_t width = lines.words.size();
  bool has_symbols = false, has_small_numbers = true;
  std::uint64_t rows = 0;
  for(; rows < count && lines.words.size() > 1; ++rows, lines.next()) {
    has_symbols |= !parse_number(lines.words[0]) || is_letter(lines.words[0][0]);
    has_small_numbers &= parse_count(lines.words[0]).value_or(119) <= 118;
  }
  if(rows == count && lines.words.size() == 1 && parse_count(lines.words[0]))
    return true;

  const auto names = [&](std::string_view axis) {
    return std::any_of(comment.begin(), comment.end(),
                       [&](std::string_view word) { return simplify(word) == axis; });
  };
  const bool is_header = (comment.size() == width || (comment.size() == width + 1 && comment[0] == "#")) &&
                         names("x") && names("y");
  if(is_header || (comment.size() == width && is_atom(comment) && rows < count))
    return false;
  const bool may_be_header = comment.size() == width;
  return has_symbols ||
         (has_small_numbers && (file.extension() == ".xyz" || (file.extension().empty() && !may_be_header)) &&
          !(may_be_header && is_atom(comment)));
}

void read_xyz(const Reading& reading)
{
  Word_reader lines(reading.file);
  if(!lines.next())
    lines.fail("the number of atoms is missing");
  bool has_trailer = false;
  do {
    Frame frame = read_frame(reading, lines);
    if(!frame.atoms.empty() && frame.coordinates[0] == 1 && parse_count(frame.atoms[0].name) && !frame.cell &&
       !reading.follows_points && reading.options.format.empty())
      frame.notes.emplace_back("this is read as XYZ, so column 1 is a species; " +
                               option_name("input-format") + " table takes it as a coordinate");
    has_trailer = is_trailer(lines);
    if(has_trailer)
      frame.notes.push_back("the text after line " + std::to_string(lines.line()) + " is left out");
    reading.emit(std::move(frame));
  } while(!has_trailer && lines.next());
}

} // namespace alpha_tool

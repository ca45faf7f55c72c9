// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/elements.h"
#include "formats/pdb_records.h"
#include "formats/readers.h"

#include <algorithm>
#include <utility>

// PDB with a charge and a radius after the position, in fixed columns or between blanks.

namespace alpha_tool {
namespace {

struct Pqr_record
{
  Atom_record atom;
  std::vector<std::string> numbers; // x, y, z, the charge and the radius; fewer if the record is damaged
};

// Splits text into words. A minus sign may be all that separates two numbers.
std::vector<std::string> words_of(std::string_view text)
{
  std::string spaced;
  for(const char c : text)
    spaced += c == '-' && !spaced.empty() && is_digit(spaced.back()) ? std::string(" -") : std::string(1, c);
  Fields words;
  split_words(spaced, words);
  // Some programs add the element.
  if(!words.empty() && !parse_number(words.back()) && words.back().size() <= 2)
    words.pop_back();
  return {words.begin(), words.end()};
}

bool has_fixed_position(std::string_view line)
{
  bool is_fixed = line.size() > 54 && line[29] == ' ' && !is_digit(line[54]);
  for(std::size_t j = 0; j < 3 && is_fixed; ++j)
    is_fixed = line[34 + 8 * j] == '.' && parse_number(pdb_columns(line, 31 + 8 * j, 38 + 8 * j));
  return is_fixed;
}

Pqr_record split_record(std::string_view line)
{
  Pqr_record record;
  if(has_fixed_position(line)) {
    record.atom = names_of_record(line);
    record.numbers = words_of(line.substr(54));
    for(std::size_t j = 3; j-- > 0;)
      record.numbers.emplace(record.numbers.begin(), pdb_columns(line, 31 + 8 * j, 38 + 8 * j));
    return record;
  }
  // After the record's name: a serial number, the atom, the residue, perhaps a chain, and the residue's
  // number.
  const std::vector<std::string> words = words_of(line.substr(line[0] == 'H' ? 6 : 4));
  // A record that has lost its last field would otherwise lend its residue number as x.
  if(words.size() < 8 || (!contains(words[words.size() - 5], ".") && contains(words[words.size() - 4], ".")))
    return record;
  record.numbers.assign(words.end() - 5, words.end());
  record.atom.name = words[1];
  record.atom.residue_name = words[2];
  record.atom.chain = words.size() > 9 ? words[3] : "";
  record.atom.residue_number = words.size() > 8 ? words[words.size() - 6] : "";
  return record;
}

} // namespace

// Tells PQR from PDB by the charge and the radius. In PDB the same two places hold an occupancy, which is not
// negative, and a B factor, both with two decimals.
bool is_pqr(const File& file)
{
  if(!is_pdb(file))
    return false;
  Line_reader lines(file.bytes);
  int records = 0;
  for(std::string_view line; records < 100 && lines.next(line);) {
    if(!is_atom_record(line))
      continue;
    ++records;
    const std::vector<std::string> numbers = split_record(line).numbers;
    if(numbers.size() != 5 || !std::all_of(numbers.begin(), numbers.end(),
                                           [](const std::string& x) { return parse_number(x).has_value(); }))
      return false;
    const auto has_many_decimals = [](const std::string& x) {
      return contains(x, ".") && x.size() - x.find('.') > 3;
    };
    if(numbers[3][0] == '-' || has_many_decimals(numbers[3]) || has_many_decimals(numbers[4]))
      return true;
  }
  return false;
}

void read_pqr(const Reading& reading)
{
  const std::string& name = reading.file.name;
  std::vector<Atom_record> records;
  Symmetry_records symmetry;
  std::size_t frames = 0;
  const auto end_frame = [&] {
    if(records.empty())
      return;
    Frame frame = frame_of_molecule(std::exchange(records, {}), reading.options);
    frame.names.insert(frame.names.end(), {"charge", "radius"});
    frame.radius = 4;
    frame.has_atom_radii = false;
    symmetry.complete(frame, name);
    frame.time = double(++frames);
    reading.emit(std::move(frame));
  };

  Line_reader lines(reading.file.bytes);
  for(std::string_view line; lines.next(line);) {
    line = trim(line);
    // Several molecules, each with its END, are one structure.
    if(ends_frame(line) && line != "END")
      end_frame();
    if(!is_atom_record(line)) {
      symmetry.read(line);
      continue;
    }
    const Pqr_record record = split_record(line);
    if(record.numbers.size() != 5)
      throw File_error(name, lines.number(), "the record must end in x, y, z, a charge and a radius");
    const auto number = [&](std::size_t j) {
      return require_number(record.numbers[j], name, lines.number());
    };
    Atom_record& atom = records.emplace_back(record.atom);
    atom.position = {number(0), number(1), number(2)};
    atom.more = {number(3), number(4)};
    atom.line = lines.number();
    // Some programs add the element.
    if(const std::string_view last = line.substr(line.find_last_of(" \t") + 1); find_element(last) != 0)
      atom.element = last;
  }
  end_frame();
  if(frames == 0)
    throw File_error(name, "there is no ATOM or HETATM record");
}

} // namespace alpha_tool

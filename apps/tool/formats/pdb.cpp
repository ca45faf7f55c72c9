// SPDX-License-Identifier: GPL-3.0-or-later

#include "errors.h"
#include "formats/elements.h"
#include "formats/pdb_records.h"
#include "formats/readers.h"

// Reads PDB. gemmi's reader regroups the atoms by residue, stops at the first END, and reads a malformed
// coordinate as 0.

namespace alpha_tool {
namespace {

// Reads a CRYST1 record. The cube of side 1 stands for no cell.
std::optional<Cell> cell_of_record(std::string_view line)
{
  const auto number = [&](std::size_t first, std::size_t last) {
    return number_or_nan(pdb_columns(line, first, last));
  };
  const Vector lengths = {number(7, 15), number(16, 24), number(25, 33)};
  Cell cell = Cell::from_parameters(lengths, {number(34, 40), number(41, 47), number(48, 54)});
  cell.space_group = pdb_columns(line, 56, 66);
  return cell.is_valid() && lengths != Vector{1, 1, 1} ? std::optional(cell) : std::nullopt;
}

// Reads one row of an affine map from a SCALE or an MTRIX record. What is no number is NaN.
std::array<double, 4> row_of_map(std::string_view line)
{
  const auto number = [&](std::size_t first) { return number_or_nan(pdb_columns(line, first, first + 9)); };
  return {number(11), number(21), number(31), number(46)};
}

// Reads the columns after the position. PDB ends a record with a segment and an element, and AutoDock's PDBQT
// with a charge and a type.
void read_end_of_record(std::string_view line, Atom_record& record)
{
  if(const std::string_view charge = pdb_columns(line, 67, 76);
     contains(charge, ".") && parse_number(charge) && pdb_columns(line, 77, 77).empty()) {
    // Its types in capitals are kinds of one light element: A is an aromatic carbon, and NA a nitrogen.
    const std::string& type = record.type = pdb_columns(line, 77, 80);
    // An ion is a residue of its own name.
    record.element = record.name == record.residue_name       ? ""
                     : type == "A" || starts_with(type, "CG") ? "C"
                     : is_among(type, "HD HS NA NS OA OS SA") ? type.substr(0, 1)
                     : type == "W"                            ? "X"
                                                              : type;
    return;
  }
  // Some programs write the element a column late.
  const bool is_late = line.size() > 78 && line[76] == ' ' && is_letter(line[78]);
  record.element = is_late ? pdb_columns(line, 78, 79) : pdb_columns(line, 77, 78);
  // CHARMM tells molecules apart by their segments.
  if(record.chain.empty())
    record.chain = pdb_columns(line, 73, 76);
}

} // namespace

bool is_atom_record(std::string_view line)
{
  // A serial number past 99,999 may fill the blanks.
  return starts_with(line, "HETATM") || (starts_with(line, "ATOM") && line.size() > 4 && !is_letter(line[4]));
}

bool ends_frame(std::string_view line)
{
  return is_among(line.substr(0, line.find(' ')), "END ENDMDL MODEL");
}

std::string_view pdb_columns(std::string_view line, std::size_t first, std::size_t last)
{
  return line.size() < first ? std::string_view() : trim(line.substr(first - 1, last - first + 1));
}

Atom_record names_of_record(std::string_view line)
{
  Atom_record record;
  record.name = pdb_columns(line, 13, 16);
  record.starts_early = !pdb_columns(line, 13, 13).empty();
  record.location = pdb_columns(line, 17, 17);
  // Column 21 holds the fourth letter of a force field's residue, or the first of a long chain name.
  record.residue_name = pdb_columns(line, 18, 21);
  record.chain = pdb_columns(line, 22, 22);
  if(const std::string first_three(pdb_columns(line, 18, 20));
     record.residue_name != first_three && !record.chain.empty() && !is_amino_acid(record.residue_name) &&
     (is_amino_acid(first_three) || is_nucleotide(first_three) || first_three == "HOH")) {
    record.residue_name = first_three;
    record.chain = pdb_columns(line, 21, 22);
  }
  record.residue_number = pdb_columns(line, 23, 27);
  return record;
}

void Symmetry_records::read(std::string_view line)
{
  const std::string_view name = line.substr(0, 6);
  if(name == "CRYST1")
    m_cell = cell_of_record(line);
  if(is_among(name, "SCALE1 SCALE2 SCALE3"))
    (m_scale ? *m_scale : m_scale.emplace())[line[5] - '1'] = row_of_map(line);
  // A 1 in column 60 says that the file lists the copy too.
  if(is_among(name, "MTRIX1 MTRIX2 MTRIX3") && pdb_columns(line, 60, 60) != "1")
    m_copies[std::string(pdb_columns(line, 8, 10))][line[5] - '1'] = row_of_map(line);
  m_is_simulated |= starts_with(line, "REMARK    THIS IS A SIMULATION BOX");
  // An experiment, its refinement, or the code of an entry in the Protein Data Bank.
  const std::string_view code = name == "HEADER" ? pdb_columns(line, 63, 80) : std::string_view();
  m_is_deposited |= name == "EXPDTA" || starts_with(line, "REMARK   2 RESOLUTION") ||
                    starts_with(line, "REMARK   3 REFINEMENT") || (code.size() == 4 && is_digit(code[0]));
}

void Symmetry_records::complete(Frame& frame, const std::string& file) const
{
  add_copies(frame, m_copies, file);
  frame.cell = m_cell;
  if(m_cell)
    frame.cell->claim = claim_of_molecule(m_cell->space_group, m_is_deposited && !m_is_simulated);
  if(m_cell && m_scale)
    place_cell(*frame.cell, *m_scale);
}

bool is_pdb(const File& file)
{
  Line_reader lines(file.bytes);
  std::string_view line;
  while(lines.next(line) && (trim(line).empty() || starts_with(line, "#"))) {
  }
  constexpr std::string_view records =
      "HEADER REMARK CRYST1 MODEL TITLE COMPND AUTHOR EXPDTA SEQRES HELIX SHEET SSBOND LINK USER ROOT";
  if(!is_atom_record(line) && !is_among(line.substr(0, line.find(' ')), records))
    return false;
  while(!is_atom_record(line) && lines.next(line)) {
  }
  // A table may have a column called ATOM.
  Fields words;
  split_words(line, words);
  return is_atom_record(line) && words.size() >= 6 && contains(line, ".");
}

void read_pdb(const Reading& reading)
{
  const std::string& name = reading.file.name;
  std::vector<Atom_record> records;
  Symmetry_records symmetry;
  std::size_t frames = 0;
  const auto end_frame = [&] {
    if(records.empty())
      return;
    Frame frame = frame_of_molecule(records, reading.options);
    symmetry.complete(frame, name);
    frame.time = double(++frames);
    reading.emit(std::move(frame));
    records.clear();
  };

  Line_reader lines(reading.file.bytes);
  for(std::string_view line; lines.next(line);) {
    if(ends_frame(line))
      end_frame();
    if(!is_atom_record(trim(line))) {
      symmetry.read(line);
      continue;
    }
    if(!is_atom_record(line))
      throw File_error(name, lines.number(), "the record is indented, and PDB has fixed columns");
    if(line.size() < 54)
      throw File_error(name, lines.number(), "the record ends before its coordinates do");
    Atom_record& record = records.emplace_back(names_of_record(line));
    for(std::size_t j = 0; j < 3; ++j)
      record.position[j] = require_number(pdb_columns(line, 31 + 8 * j, 38 + 8 * j), name, lines.number());
    read_end_of_record(line, record);
    record.line = lines.number();
  }
  end_frame();
  if(frames == 0)
    throw File_error(name, "there are no atoms");
}

} // namespace alpha_tool

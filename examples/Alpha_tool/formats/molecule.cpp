// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/molecule.h"

#include "errors.h"
#include "io/numbers.h"

#include <gemmi/cif.hpp>
#include <gemmi/mmcif.hpp>
#include <gemmi/pdb.hpp>

#include <cmath>
#include <map>

namespace alpha_tool {
namespace {

bool is_cif(const File& file)
{
  return file.bytes.find("_atom_site.") != std::string::npos && file.bytes.find("data_") != std::string::npos;
}

bool is_atom_record(std::string_view line)
{
  return starts_with(line, "ATOM ") || starts_with(line, "HETATM");
}

// gemmi reads a malformed coordinate as 0.
void check_pdb(const File& file)
{
  Line_reader lines(file.bytes);
  for(std::string_view line; lines.next(line);) {
    if(!is_atom_record(line))
      continue;
    if(line.size() < 54)
      throw File_error(file.name, lines.number(), "the record ends before its coordinates do");
    for(std::size_t j = 0; j < 3; ++j)
      require_number(trim(line.substr(30 + 8 * j, 8)), file.name, lines.number());
  }
}

gemmi::Structure read_structure(const File& file)
{
  if(!is_cif(file))
    check_pdb(file);
  try {
    if(is_cif(file))
      return gemmi::make_structure(gemmi::cif::read_memory(file.bytes.data(), file.bytes.size(), "mmCIF"));
    const std::string text = file.bytes + "\n";
    return gemmi::read_pdb_from_memory(text.data(), text.size(), "PDB");
  } catch(const std::bad_alloc&) {
    throw;
  } catch(const std::exception& error) {
    const std::string_view message = error.what();
    throw File_error(file.name, std::string(message.substr(0, message.find('\n'))));
  }
}

} // namespace

bool is_molecule(const File& file)
{
  const std::string extension = file.extension();
  if(extension == ".pdb" || extension == ".ent" || extension == ".cif" || extension == ".mmcif")
    return true;
  Line_reader lines(file.bytes);
  std::string_view line;
  while(lines.next(line) && (trim(line).empty() || starts_with(line, "#"))) {
  }
  for(const std::string_view record :
      {"HEADER  ", "REMARK  ", "CRYST1 ", "MODEL   ", "TITLE   ", "COMPND  ", "ATOM   ", "HETATM"})
    if(starts_with(line, record))
      return is_atom_record(line) || file.bytes.find("\nATOM ") != std::string::npos ||
             file.bytes.find("\nHETATM") != std::string::npos;
  return starts_with(line, "data_") && is_cif(file);
}

Molecule parse_molecule(const File& file, bool keeps_waters)
{
  const gemmi::Structure structure = read_structure(file);
  Molecule molecule;
  std::size_t waters = 0, alternates = 0;
  for(const gemmi::Model& model : structure.models) {
    std::vector<Atom>& atoms = molecule.models.emplace_back();
    waters = alternates = 0;
    for(const gemmi::Chain& chain : model.chains) {
      std::map<std::string, char> location_of_residue;
      for(const gemmi::Residue& residue : chain.residues)
        for(const gemmi::Atom& atom : residue.atoms) {
          const std::string label = chain.name + ":" + residue.name + residue.seqid.str() + ":" + atom.name;
          if(!std::isfinite(atom.pos.x) || !std::isfinite(atom.pos.y) || !std::isfinite(atom.pos.z))
            throw File_error(file.name,
                             "atom " + quote(label) + " has a coordinate that is not a finite number");
          if(residue.is_water() && !keeps_waters)
            ++waters;
          else if(atom.altloc != 0 &&
                  location_of_residue.emplace(residue.seqid.str(), atom.altloc).first->second != atom.altloc)
            ++alternates;
          else // The table holds floats for numbers of two decimals.
            atoms.push_back(
                {label,
                 {atom.pos.x, atom.pos.y, atom.pos.z},
                 atom.element == gemmi::El::X ? 0 : std::round(atom.element.vdw_r() * 100.) / 100});
        }
    }
  }
  if(molecule.models.empty() || (molecule.models[0].empty() && waters == 0))
    throw File_error(file.name, "there are no atoms");
  if(waters > 0)
    molecule.notes.push_back(count_of(waters, "atom") + " of water left out; --waters keeps them");
  if(alternates > 0)
    molecule.notes.push_back(count_of(alternates, "atom") + " in further alternate locations left out");
  return molecule;
}

} // namespace alpha_tool

// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/Word_reader.h"
#include "formats/elements.h"
#include "formats/molecule.h"
#include "formats/readers.h"
#include "formats/space_groups.h"
#include "formats/symmetry.h"

#include <cmath>
#include <map>
#include <set>

// The two dialects of CIF. A macromolecule lists its atoms by Cartesian coordinates, and a crystal the sites
// from which its symmetry fills the cell.

namespace alpha_tool {
namespace {

// A column of the table of sites, which is empty if the block lacks it.
class Site_column
{
public:
  Site_column(const Cif_block& block, std::initializer_list<std::string_view> tags)
      : m_values(block.values(tags))
  {}

  std::size_t size() const { return m_values.size(); }
  std::string operator[](std::size_t row) const { return row < size() ? m_values[row] : ""; }

private:
  std::vector<std::string> m_values;
};

// Reads the atoms of one CIF data block, and emits them as frames.
class Block_reader
{
public:
  Block_reader(const Reading& reading, const Cif_block& block)
      : m_reading(reading), m_name(reading.file.name), m_block(block)
  {}

  // Emits the block's frames. Returns whether it has atoms.
  bool read()
  {
    const auto has_values = [&](std::string_view tag) {
      const std::vector<std::string> values = m_block.values({tag});
      return std::any_of(values.begin(), values.end(), [](const std::string& x) { return !x.empty(); });
    };
    // Only a crystal's dialect has labels.
    const bool has_labels = has_values("_atom_site.label"), is_cartesian = has_values("_atom_site.Cartn_x");
    m_is_fractional = has_values("_atom_site.fract_x") && (!is_cartesian || has_labels);
    if(!m_is_fractional && !is_cartesian)
      return false;
    for(const char* axis : {"x", "y", "z"})
      m_axes.emplace_back(
          m_block, std::initializer_list<std::string_view>{
                       std::string(m_is_fractional ? "_atom_site.fract_" : "_atom_site.Cartn_") + axis});
    read_cell(m_is_fractional);
    if(m_is_fractional || (has_labels && m_cell))
      read_crystal();
    else
      read_models();
    return true;
  }

private:
  Vector position(std::size_t row, const std::string& label) const
  {
    const std::string what = "a coordinate of atom " + quote(label);
    return {cif_number(m_axes[0][row], m_name, what), cif_number(m_axes[1][row], m_name, what),
            cif_number(m_axes[2][row], m_name, what)};
  }

  // Reads an affine map from each row of the tags matrix[1][1] to vector[3] that follow the prefix. What is
  // no number is NaN.
  std::vector<Affine_map> maps_at(const std::string& prefix) const
  {
    std::vector<Affine_map> maps(m_block.values({prefix + "matrix[1][1]"}).size());
    for(std::size_t i = 0; i < 3 && !maps.empty(); ++i)
      for(std::size_t j = 0; j < 4; ++j) {
        const std::string row = "[" + std::to_string(i + 1) + "]", column = "[" + std::to_string(j + 1) + "]";
        const Site_column entries(m_block, {prefix + (j < 3 ? "matrix" + row + column : "vector" + row)});
        for(std::size_t m = 0; m < maps.size(); ++m)
          maps[m][i][j] = j == 3 && entries[m].empty() ? 0 : number_or_nan(entries[m]);
      }
    return maps;
  }

  void read_cell(bool is_needed)
  {
    Vector lengths, angles;
    for(std::size_t j = 0; j < 3; ++j) {
      const std::string length = m_block.value({std::string("_cell.length_") + "abc"[j]}),
                        angle = m_block.value(
                            {std::string("_cell.angle_") + std::array{"alpha", "beta", "gamma"}[j]});
      if(length.empty() && !is_needed)
        return;
      lengths[j] = cif_number(length, m_name, "a length of the cell");
      angles[j] = angle.empty() ? 90 : cif_number(angle, m_name, "an angle of the cell");
    }
    const Cell cell = Cell::from_parameters(lengths, angles);
    if(!cell.is_valid() && is_needed)
      throw File_error(m_name, "the lengths and angles of the cell give it no volume");
    if(cell.is_valid() && (is_needed || lengths != Vector{1, 1, 1}))
      m_cell = cell;
    if(const std::vector<Affine_map> maps = maps_at("_atom_sites.fract_transf_");
       m_cell && !is_needed && !maps.empty())
      place_cell(*m_cell, maps[0]);
  }

  // Returns the maps to the copies of a macromolecule that the file describes, and does not list.
  std::map<std::string, Affine_map> copies() const
  {
    const Site_column ids(m_block, {"_struct_ncs_oper.id"}), codes(m_block, {"_struct_ncs_oper.code"});
    const std::vector<Affine_map> maps = maps_at("_struct_ncs_oper.");
    std::map<std::string, Affine_map> wanted;
    for(std::size_t m = 0; m < maps.size(); ++m)
      if(codes[m] == "generate")
        wanted[ids[m]] = maps[m];
    return wanted;
  }

  void read_models()
  {
    const Site_column names(m_block,
                            {"_atom_site.auth_atom_id", "_atom_site.label_atom_id", "_atom_site.label"}),
        residues(m_block, {"_atom_site.auth_comp_id", "_atom_site.label_comp_id"}),
        numbers(m_block, {"_atom_site.auth_seq_id", "_atom_site.label_seq_id"}),
        insertions(m_block, {"_atom_site.pdbx_PDB_ins_code"}),
        chains(m_block, {"_atom_site.auth_asym_id", "_atom_site.label_asym_id"}),
        elements(m_block, {"_atom_site.type_symbol"}), locations(m_block, {"_atom_site.label_alt_id"}),
        models(m_block, {"_atom_site.pdbx_PDB_model_num"});
    if(m_cell) {
      m_cell->space_group = m_block.value({"_symmetry.space_group_name_H-M", "_space_group.name_H-M_alt"});
      const std::string source =
          m_block.value({"_exptl.method", "_refine.entry_id", "_pdbx_database_status.entry_id"});
      m_cell->claim = claim_of_molecule(m_cell->space_group, !source.empty());
    }
    std::map<std::string, std::size_t> place_of_model;
    std::vector<std::vector<Atom_record>> records;
    for(std::size_t i = 0; i < m_axes[0].size(); ++i) {
      const std::size_t model = place_of_model.try_emplace(models[i], records.size()).first->second;
      records.resize(place_of_model.size());
      records[model].push_back({names[i], residues[i], numbers[i] + insertions[i], chains[i], elements[i],
                                locations[i], false, position(i, names[i]), 0});
    }
    for(std::size_t model = 0; model < records.size(); ++model) {
      Frame frame = frame_of_molecule(records[model], m_reading.options);
      add_copies(frame, copies(), m_name);
      frame.cell = m_cell;
      frame.time = double(model + 1);
      m_reading.emit(std::move(frame));
    }
  }

  // Makes the atom of a site, and guesses its element if need be. Labels run like "Si1", "OW2", "O-H" and
  // "Wat". Only the formula tells whether "HO1" is holmium.
  static Atom atom_of_site(const std::string& label, const std::string& type, const std::set<int>& formula)
  {
    Atom atom{label.empty() ? type : label, "", "", element_of_species(type), false, type};
    if(atom.element != 0)
      return atom;
    const std::string& text = type.empty() ? label : type;
    const int one = find_element(text.substr(0, 1)), two = find_element(text.substr(0, 2));
    const bool is_one = two == 0 || (formula.count(two) == 0 && formula.count(one) > 0);
    atom.element = to_lower(text.substr(0, 3)) == "wat" ? 8 : is_one ? one : two;
    atom.is_element_guessed = true;
    return atom;
  }

  std::set<int> elements_of_formula() const
  {
    const std::string formula = m_block.value({"_chemical_formula.sum"});
    Fields terms;
    split_words(formula, terms);
    std::set<int> elements;
    for(const std::string_view term : terms)
      elements.insert(element_of_species(term));
    elements.erase(0);
    return elements;
  }

  struct Filled_cell
  {
    Frame frame;
    std::string clash; // names two sites, if the operations put them in one place that they cannot share
  };

  // Emits the filled cell. Of a group's two origins, the wrong one puts different atoms in one place, or
  // takes atoms off their special positions, which makes more of them.
  void read_crystal()
  {
    const std::vector<Symmetry> symmetries = symmetries_of(m_block, *m_cell, m_name);
    Filled_cell cell = filled_cell(symmetries[0]);
    if(symmetries.size() > 1) {
      Filled_cell second = filled_cell(symmetries[1]);
      const auto faults = [](const Filled_cell& of) { return std::pair(!of.clash.empty(), of.frame.size()); };
      const std::string doubt = "the space group has two origins, and the file does not say which it uses",
                        remedy = "; _space_group_IT_coordinate_system_code 1 or 2 in the file settles it";
      if(faults(second) == faults(cell))
        throw File_error(m_name, doubt + remedy);
      const bool is_second = faults(second) < faults(cell);
      if(is_second)
        cell = std::move(second);
      cell.frame.notes.push_back(doubt + ": origin " + (is_second ? "2" : "1") +
                                 " is taken, which fits the sites better" + remedy);
    }
    if(!cell.clash.empty())
      throw File_error(m_name, "the symmetry puts " + cell.clash +
                                   ": the sites may be meant for another origin or setting of the space "
                                   "group; if they share the place, give them occupancies below 1");
    m_reading.emit(std::move(cell.frame));
  }

  struct Site
  {
    Atom atom;
    Vector fractions, place;
    double occupancy;
  };

  // Returns the sites that count, with notes on the others.
  std::vector<Site> read_sites(std::vector<std::string>& notes) const
  {
    const Site_column labels(m_block, {"_atom_site.label"}), types(m_block, {"_atom_site.type_symbol"}),
        occupancies(m_block, {"_atom_site.occupancy"}), assemblies(m_block, {"_atom_site.disorder_assembly"}),
        groups(m_block, {"_atom_site.disorder_group"}), flags(m_block, {"_atom_site.calc_flag"});
    const std::set<int> formula = elements_of_formula();
    std::map<std::string, std::string> group_of_assembly;
    std::vector<Site> sites;
    std::size_t alternates = 0, unplaced = 0;
    for(std::size_t i = 0; i < m_axes[0].size(); ++i) {
      if(flags[i] == "dum" || (m_axes[0][i] + m_axes[1][i] + m_axes[2][i]).empty()) {
        ++unplaced;
        continue;
      }
      if(!groups[i].empty() && groups[i] != "0" &&
         group_of_assembly.try_emplace(assemblies[i], groups[i]).first->second != groups[i]) {
        ++alternates;
        continue;
      }
      const Atom atom = atom_of_site(labels[i], types[i], formula);
      const Vector given = position(i, atom.name),
                   fractions = m_is_fractional ? given : m_cell->fractions_of(given);
      if(!std::isfinite(fractions[0] + fractions[1] + fractions[2]))
        throw File_error(m_name, "atom " + quote(atom.name) + " lies too far from the cell");
      const double occupancy = number_or_nan(occupancies[i].substr(0, occupancies[i].find('(')));
      sites.push_back({atom, fractions, m_is_fractional ? m_cell->from_fractions(given) : given,
                       occupancy < 1 ? occupancy : 1});
    }
    if(alternates > 0)
      notes.push_back(count_of(alternates, "site") + " in further disorder groups left out");
    if(unplaced > 0)
      notes.push_back(count_of(unplaced, "site") + " without a position left out");
    return sites;
  }

  // Whether two sites may coincide. A site may be listed twice, and a mixed one once for each element.
  static bool may_share_place(const Site& a, const Site& b)
  {
    return a.occupancy < 1 || b.occupancy < 1 || a.atom.element == b.atom.element ||
           std::hypot(a.place[0] - b.place[0], a.place[1] - b.place[1], a.place[2] - b.place[2]) <
               Site_set::same_site;
  }

  // Fills the unit cell by symmetry. Where sites share a place, the one with the largest occupancy gets it.
  Filled_cell filled_cell(const Symmetry& operations) const
  {
    check_images(operations.size() * m_axes[0].size(), m_name);
    Filled_cell result;
    Frame& frame = result.frame;
    frame.cell = m_cell;
    frame.has_atom_radii = true;
    const std::vector<Site> sites = read_sites(frame.notes);
    std::vector<const Site*> site_of_row;
    // Without symmetry, the atoms stay just as they are listed. But some files list an atom on a face of the
    // cell on the opposite face too, and its rounded position there would be no exact copy.
    std::map<Vector, std::size_t> listed;
    const auto row_as_listed = [&](Vector fractions) {
      for(double& x : fractions)
        x = std::fmod(std::round((x - std::floor(x)) * 1e9), 1e9);
      return m_reading.options.ignores_cell ? frame.size()
                                            : listed.emplace(fractions, frame.size()).first->second;
    };
    Site_set taken(*m_cell);
    const bool has_symmetry = operations.size() > 1;
    for(const Site& site : sites)
      for(const Symmetry_operation& operation : operations) {
        const Vector image = operation(site.fractions);
        const std::size_t row =
            has_symmetry ? taken.insert(image, frame.size()) : row_as_listed(site.fractions);
        if(row == frame.size()) {
          frame.add_position(has_symmetry ? m_cell->from_fractions(image) : site.place, 0);
          site_of_row.push_back(&site);
        }
        const Site*& owner = site_of_row[row];
        if(has_symmetry && result.clash.empty() && !may_share_place(site, *owner))
          result.clash = "site " + quote(site.atom.name) + " in the place of " + quote(owner->atom.name);
        owner = site.occupancy > owner->occupancy ? &site : owner;
      }
    for(const Site* site : site_of_row)
      frame.atoms.push_back(site->atom);
    if(has_symmetry)
      frame.notes.push_back("symmetry fills the cell with " + count_of(frame.size(), "atom") + " from " +
                            count_of(m_axes[0].size(), "site"));
    note_unequal_sites(sites, {site_of_row.begin(), site_of_row.end()}, frame.notes);
    return result;
  }

  // Adds notes on the sites that have lost their places to others, and on those only partly occupied.
  static void note_unequal_sites(const std::vector<Site>& sites, const std::set<const Site*>& kept,
                                 std::vector<std::string>& notes)
  {
    const auto is_lost = [&](const Site& site) { return kept.count(&site) == 0; };
    if(kept.size() < sites.size())
      notes.push_back(count_of(sites.size() - kept.size(), "site") +
                      " in the place of another left out, first " +
                      quote(std::find_if(sites.begin(), sites.end(), is_lost)->atom.name));
    const auto is_partial = [](const Site* site) { return site->occupancy < 1; };
    if(const auto partial = std::count_if(kept.begin(), kept.end(), is_partial); partial > 0)
      notes.push_back(count_of(partial, "site") + " of partial occupancy taken as full");
  }

  const Reading& m_reading;
  const std::string& m_name;
  const Cif_block& m_block;
  std::vector<Site_column> m_axes;
  std::optional<Cell> m_cell;
  bool m_is_fractional = false;
};

} // namespace

bool is_cif(const File& file)
{
  Word_reader lines(file, '#');
  return lines.next() && lines.words.size() == 1 && starts_with(to_lower(lines.words[0]), "data_") &&
         lines.next() &&
         (lines.words[0][0] == '_' || to_lower(lines.words[0]) == "loop_" ||
          starts_with(lines.words[0], "data_"));
}

void read_cif(const Reading& reading)
{
  bool has_atoms = false;
  for_each_cif_block(reading.file,
                     [&](const Cif_block& block) { has_atoms |= Block_reader(reading, block).read(); });
  if(!has_atoms)
    throw File_error(reading.file.name,
                     "there are no atoms: the CIF has neither _atom_site.Cartn_x nor _atom_site_fract_x");
}

} // namespace alpha_tool

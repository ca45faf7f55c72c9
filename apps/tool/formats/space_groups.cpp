// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/space_groups.h"

#include "errors.h"
#include "io/Table_dialect.h"
#include "io/numbers.h"

#include <gemmi/symmetry.hpp>
#include <gemmi/unitcell.hpp>

#include <algorithm>
#include <cmath>

namespace alpha_tool {
namespace {

using Operations = std::vector<gemmi::Op>;
using Settings = std::vector<const gemmi::SpaceGroup*>;

// Supercells list more than the 192 of the largest space group.
constexpr std::size_t most_operations = 20000;

// Rewrites the decimals of an operation as fractions: gemmi reads "1/2+x" but not "0.5+x".
std::string with_fractions(const std::string& triplet)
{
  std::string result;
  for(std::size_t at = 0; at < triplet.size();) {
    const std::size_t end =
        (std::max)((std::min)(triplet.find_first_not_of("0123456789.", at), triplet.size()), at + 1);
    const std::string part = triplet.substr(at, end - at);
    const double parts = number_or_nan(part) * gemmi::Op::DEN;
    if(parts > 100 * gemmi::Op::DEN || (contains(part, ".") && !(std::abs(parts - std::round(parts)) < 0.1)))
      throw std::runtime_error("a shift is no small multiple of 1/24 in " + triplet);
    result += contains(part, ".") ? std::to_string(std::lround(parts)) + "/" + std::to_string(gemmi::Op::DEN)
                                  : part;
    at = end;
  }
  return result;
}

// Parses operations. A magnetic one has a fourth part, which reverses time and moves no atom.
Operations parsed(const std::vector<std::string>& texts)
{
  Operations operations;
  for(std::string text : texts) {
    if(std::count(text.begin(), text.end(), ',') == 3)
      text.erase(text.rfind(','));
    operations.push_back(gemmi::parse_triplet(with_fractions(text)));
  }
  return operations;
}

// Returns the operations that a block lists. A magnetic CIF lists the centring translations apart.
Operations listed_operations(const Cif_block& block)
{
  const Operations listed = parsed(
      block.values({"_space_group_symop.operation_xyz", "_symmetry_equiv.pos_as_xyz",
                    "_space_group_symop_magn_operation.xyz", "_space_group_symop.magn_operation_xyz"}));
  const Operations centrings = parsed(
      block.values({"_space_group_symop_magn_centering.xyz", "_space_group_symop.magn_centering_xyz"}));
  if(listed.size() * (std::max)(centrings.size(), std::size_t(1)) > most_operations)
    throw std::runtime_error("there are more than " + std::to_string(most_operations) + " operations");
  Operations all;
  for(const gemmi::Op& centring : centrings)
    for(const gemmi::Op& operation : listed)
      all.push_back(centring * operation);
  return centrings.empty() ? listed : all;
}

// Shortens a space group's name: "P 1 21/m 1" and "P 1 1 21/m" are both "p21/m".
std::string short_name(std::string_view name)
{
  Fields words;
  split_words(name, words);
  std::string result;
  for(const std::string_view word : words)
    result += word == "1" ? "" : to_lower(word);
  return result;
}

// The settings that a name or a number may stand for. The usual one is first.
Settings settings_named(const std::string& name, const Vector& angles)
{
  const gemmi::SpaceGroup* usual = gemmi::find_spacegroup_by_name(name, angles[0], angles[2]);
  Settings settings(usual == nullptr ? 0 : 1, usual);
  for(const gemmi::SpaceGroup& other : gemmi::spacegroup_tables::main) {
    const bool is_other_axis =
        other.crystal_system() == gemmi::CrystalSystem::Monoclinic &&
        (short_name(other.hm) == short_name(name) || parse_count(name) == other.number);
    const bool is_other_origin =
        usual != nullptr && !contains(name, ":") && std::string_view(other.hm) == usual->hm;
    if(&other != usual && (is_other_axis || is_other_origin))
      settings.push_back(&other);
  }
  return settings;
}

template <class Predicate>
Settings those_that(const Settings& settings, const Predicate& predicate)
{
  Settings kept;
  std::copy_if(settings.begin(), settings.end(), std::back_inserter(kept), predicate);
  return kept;
}

// Returns the settings whose rotations keep the cell's lengths and angles: closely, or else as well as a
// rounded cell allows.
Settings those_that_fit(const Settings& settings, const Cell& cell)
{
  const Vector lengths = cell.lengths(), angles = cell.angles();
  gemmi::UnitCell metric(lengths[0], lengths[1], lengths[2], angles[0], angles[1], angles[2]);
  const double longest = *std::max_element(lengths.begin(), lengths.end());
  Settings fitting;
  for(const double share : {1e-4, 2e-2})
    if(fitting.empty())
      fitting = those_that(settings, [&](const gemmi::SpaceGroup* setting) {
        return metric.is_compatible_with_spacegroup(setting, share * longest * longest);
      });
  return fitting;
}

// Returns a named group's operations, for each possible origin. `code` names a setting, as the International
// Tables do: "2", "h" or "c1". It may be empty.
std::vector<Operations> operations_of_group(std::string name, std::string code, const Cell& cell)
{
  if(name.empty())
    return {Operations()};
  // The angles tell the axes of "R 3 c {rhombohedral axes}", and a screw axis may be written 2_1.
  if(contains(name, "axes}"))
    name = std::string(trim(name.substr(0, name.find('{'))));
  name.erase(std::remove(name.begin(), name.end(), '_'), name.end());
  // The ICSD ends a name in S or Z for the first or the second origin, and in H or R for the axes.
  if(const std::size_t blank = name.rfind(' ');
     blank != std::string::npos && is_among(name.substr(blank + 1), "S Z H R")) {
    code = name.back() == 'S' ? "1" : name.back() == 'Z' ? "2" : code;
    name.erase(blank);
  }
  const Settings named = settings_named(name, cell.angles());
  if(named.empty())
    throw std::runtime_error("the space group " + name + " is unknown, and no operations are listed");
  const Settings coded = those_that(named, [&](const gemmi::SpaceGroup* setting) {
    return !code.empty() && (setting->ext != 0 ? to_lower({&setting->ext, 1}) == code.substr(0, 1)
                                               : setting->qualifier == code);
  });
  const Settings& meant = coded.empty() ? named : coded;
  const Settings fitting = those_that_fit(meant, cell);
  if(fitting.empty())
    throw std::runtime_error("the space group " + name + " does not fit the cell's lengths and angles");
  if(fitting.size() > 1 && fitting[0]->ext == '1')
    return {fitting[0]->operations().all_ops_sorted(), fitting[1]->operations().all_ops_sorted()};
  if(fitting.size() > 1 && fitting[0] != meant[0])
    throw std::runtime_error("in this cell the space group " + name + " may be " + fitting[0]->xhm() +
                             " or " + fitting[1]->xhm() + "; name it in full");
  return {fitting[0]->operations().all_ops_sorted()};
}

std::vector<Operations> find_operations(const Cif_block& block, const Cell& cell)
{
  if(Operations listed = listed_operations(block); !listed.empty())
    return {std::move(listed)};
  if(const std::string hall = block.value({"_space_group.name_Hall", "_symmetry.space_group_name_Hall"});
     !hall.empty())
    return {gemmi::symops_from_hall(hall.c_str()).all_ops_sorted()};
  std::string name = block.value({"_space_group.name_H-M_alt", "_symmetry.space_group_name_H-M"});
  if(name.empty())
    name = block.value({"_space_group.IT_number", "_symmetry.Int_Tables_number"});
  return operations_of_group(name, to_lower(block.value({"_space_group.IT_coordinate_system_code"})), cell);
}

// Converts what `find` returns, and rethrows its errors as File_errors.
template <class Find>
std::vector<Symmetry> converted(const Find& find, const std::string& file)
{
  static_assert(gemmi::Op::DEN == 24);
  std::vector<Symmetry> symmetries;
  try {
    for(const Operations& operations : find()) {
      Symmetry& symmetry = symmetries.emplace_back(Symmetry{{gemmi::Op::identity().rot, {}}});
      for(const gemmi::Op& operation : operations)
        if(operation != gemmi::Op::identity())
          symmetry.push_back({operation.rot, operation.tran});
    }
  } catch(const std::runtime_error& error) {
    throw File_error(file, "the symmetry cannot be read: " + quote(error.what(), 120));
  }
  return symmetries;
}

} // namespace

Vector Symmetry_operation::operator()(const Vector& fractions) const
{
  Vector image;
  for(int i = 0; i < 3; ++i) {
    double sum = translation[i] / 24.;
    for(int j = 0; j < 3; ++j)
      sum += rotation[i][j] / 24. * fractions[j];
    sum -= std::floor(sum);
    image[i] = sum < 1 ? sum : 0;
  }
  return image;
}

std::vector<Symmetry> symmetries_of(const Cif_block& block, const Cell& cell, const std::string& file)
{
  return converted([&] { return find_operations(block, cell); }, file);
}

Symmetry symmetry_of(const Cell& cell, const std::string& file)
{
  const std::vector<Symmetry> all =
      converted([&] { return operations_of_group(cell.space_group, "", cell); }, file);
  if(all.size() > 1)
    throw File_error(file, "the space group " + quote(cell.space_group) +
                               " has two origins; end its name in :1 or :2 to say which is meant");
  return all[0];
}

} // namespace alpha_tool

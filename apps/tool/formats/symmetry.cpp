// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/symmetry.h"

#include "errors.h"
#include "io/numbers.h"

#include <gemmi/symmetry.hpp>

#include <algorithm>
#include <cmath>

namespace alpha_tool {
namespace {

// Supercells list more than the 192 of the largest space group.
constexpr std::size_t most_operations = 20000;

// gemmi reads "1/2+x" but not "0.5+x".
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

std::vector<gemmi::Op> find_operations(const Cif_block& block, const Vector& angles)
{
  std::vector<gemmi::Op> listed;
  for(const std::string& triplet :
      block.values({"_space_group_symop.operation_xyz", "_symmetry_equiv.pos_as_xyz"}))
    listed.push_back(gemmi::parse_triplet(with_fractions(triplet)));
  if(listed.size() > most_operations)
    throw std::runtime_error("there are more than " + std::to_string(most_operations) + " operations");
  if(!listed.empty())
    return listed;
  if(const std::string hall = block.value({"_space_group.name_Hall", "_symmetry.space_group_name_Hall"});
     !hall.empty())
    return gemmi::symops_from_hall(hall.c_str()).all_ops_sorted();
  std::string name = block.value({"_space_group.name_H-M_alt", "_symmetry.space_group_name_H-M"});
  if(name.empty())
    name = block.value({"_space_group.IT_number", "_symmetry.Int_Tables_number"});
  if(name.empty())
    return {};
  // The angles tell the axes of "R 3 c {rhombohedral axes}", and a screw axis may be written 2_1.
  if(contains(name, "axes}"))
    name = std::string(trim(name.substr(0, name.find('{'))));
  name.erase(std::remove(name.begin(), name.end(), '_'), name.end());
  const gemmi::SpaceGroup* group = gemmi::find_spacegroup_by_name(name, angles[0], angles[2]);
  if(group == nullptr)
    throw std::runtime_error("the space group " + name + " is unknown, and no operations are listed");
  // A number leaves the axes of a rhombohedral group to the angles.
  if(group->ext == 'H')
    group = contains(name, ":") ? group : gemmi::find_spacegroup_by_name(group->hm, angles[0], angles[2]);
  return group->operations().all_ops_sorted();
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

std::vector<Symmetry_operation> read_symmetry(const Cif_block& block, const Vector& angles,
                                              const std::string& file)
{
  static_assert(gemmi::Op::DEN == 24);
  std::vector<Symmetry_operation> operations = {{gemmi::Op::identity().rot, {}}};
  try {
    for(const gemmi::Op& operation : find_operations(block, angles))
      if(operation != gemmi::Op::identity())
        operations.push_back({operation.rot, operation.tran});
  } catch(const std::runtime_error& error) {
    throw File_error(file, "the symmetry cannot be read: " + quote(error.what(), 120));
  }
  return operations;
}

Site_set::Site_set(const Cell& cell) : m_cell(cell), m_bins()
{
  for(int i = 0; i < 3; ++i)
    m_bins[i] =
        cell.height(i) > same_site ? static_cast<int>((std::min)(cell.height(i) / same_site, 4096.)) : 1;
}

bool Site_set::insert(const Vector& fractions)
{
  std::array<int, 3> home;
  for(int i = 0; i < 3; ++i)
    home[i] = static_cast<int>(fractions[i] * m_bins[i]) % m_bins[i];
  for(int neighbor = 0; neighbor < 27; ++neighbor) {
    std::array<int, 3> bin = {neighbor % 3, neighbor / 3 % 3, neighbor / 9};
    for(int i = 0; i < 3; ++i)
      bin[i] = (home[i] + bin[i] - 1 + m_bins[i]) % m_bins[i];
    for(auto [site, end] = m_sites.equal_range(bin); site != end; ++site) {
      Vector step;
      for(int i = 0; i < 3; ++i)
        step[i] = std::remainder(fractions[i] - site->second[i], 1.);
      step = m_cell.shift({}, step);
      if(std::hypot(step[0], step[1], step[2]) < same_site)
        return false;
    }
  }
  m_sites.emplace(home, fractions);
  return true;
}

} // namespace alpha_tool

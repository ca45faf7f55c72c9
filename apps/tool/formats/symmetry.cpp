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

std::vector<gemmi::Op> operations_of_group(std::string name, const Vector& angles)
{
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

// The identity comes first.
template <class Find>
std::vector<Symmetry_operation> checked_operations(const Find& find, const std::string& file)
{
  static_assert(gemmi::Op::DEN == 24);
  std::vector<Symmetry_operation> operations = {{gemmi::Op::identity().rot, {}}};
  try {
    for(const gemmi::Op& operation : find())
      if(operation != gemmi::Op::identity())
        operations.push_back({operation.rot, operation.tran});
  } catch(const std::runtime_error& error) {
    throw File_error(file, "the symmetry cannot be read: " + quote(error.what(), 120));
  }
  return operations;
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
  return operations_of_group(name, angles);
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
  return checked_operations([&] { return find_operations(block, angles); }, file);
}

void add_symmetry_mates(Frame& frame, const std::string& file)
{
  const Cell& cell = *frame.cell;
  const std::vector<Symmetry_operation> operations =
      checked_operations([&] { return operations_of_group(cell.space_group, cell.angles()); }, file);
  if(operations.size() <= 1)
    return;
  const std::size_t listed = frame.size();
  if(operations.size() * listed > most_images)
    throw File_error(file, "the symmetry gives more than " + std::to_string(most_images) + " atoms");
  Site_set taken(cell);
  for(const Symmetry_operation& operation : operations)
    for(std::size_t i = 0; i < listed; ++i) {
      std::vector<double> row(&frame.values[i * frame.width], &frame.values[i * frame.width] + frame.width);
      const Vector site = operation(cell.fractions_of({row[0], row[1], row[2]}));
      if(!std::isfinite(site[0] + site[1] + site[2]) || !taken.insert(site) ||
         &operation == &operations.front())
        continue;
      std::copy_n(cell.from_fractions(site).begin(), 3, row.begin());
      frame.values.insert(frame.values.end(), row.begin(), row.end());
      if(!frame.lines.empty())
        frame.lines.push_back(frame.lines[i]);
      if(!frame.atoms.empty())
        frame.atoms.push_back(frame.atoms[i]);
    }
  frame.notes.push_back("the space group " + quote(cell.space_group) + " fills the cell with " +
                        count_of(frame.size(), "atom") + ", of which the file lists the first " +
                        std::to_string(listed) + "; --lattice repeats only those");
}

Site_set::Site_set(const Cell& cell) : m_cell(cell), m_bins()
{
  for(int i = 0; i < 3; ++i)
    m_bins[i] = cell.height(i) > 2 * same_site
                    ? static_cast<int>((std::min)(cell.height(i) / (2 * same_site), 4096.))
                    : 1;
}

std::uint64_t Site_set::key_of(const std::array<int, 3>& bin)
{
  return (std::uint64_t(bin[0]) * 4096 + bin[1]) * 4096 + bin[2];
}

bool Site_set::insert(const Vector& fractions)
{
  // Along each edge, only the nearer of the two next bins is within reach.
  std::array<int, 3> home, next;
  for(int i = 0; i < 3; ++i) {
    const int half = static_cast<int>(fractions[i] * 2 * m_bins[i]);
    home[i] = half / 2 % m_bins[i];
    next[i] = (home[i] + 2 * (half % 2) - 1 + m_bins[i]) % m_bins[i];
  }
  for(unsigned neighbor = 0; neighbor < 8; ++neighbor) {
    std::array<int, 3> bin;
    for(unsigned i = 0; i < 3; ++i)
      bin[i] = ((neighbor >> i) & 1U) == 0 ? home[i] : next[i];
    for(auto [site, end] = m_sites.equal_range(key_of(bin)); site != end; ++site) {
      Vector step;
      for(int i = 0; i < 3; ++i)
        step[i] = std::remainder(fractions[i] - site->second[i], 1.);
      step = m_cell.shift({}, step);
      if(std::hypot(step[0], step[1], step[2]) < same_site)
        return false;
    }
  }
  m_sites.emplace(key_of(home), fractions);
  return true;
}

} // namespace alpha_tool

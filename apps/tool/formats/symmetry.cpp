// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/symmetry.h"

#include "errors.h"
#include "formats/space_groups.h"

#include <gemmi/math.hpp>

#include <algorithm>
#include <cmath>

namespace alpha_tool {
namespace {

gemmi::Transform transform_of(const Affine_map& map)
{
  gemmi::Transform transform;
  for(int i = 0; i < 3; ++i) {
    std::copy_n(map[i].begin(), 3, transform.mat[i]);
    transform.vec.at(i) = map[i][3];
  }
  return transform;
}

// Appends the atom of an earlier row at another place.
void add_image(Frame& frame, std::size_t row, const Vector& position)
{
  frame.add_position(position, frame.line(row));
  for(std::size_t j = 3; j < frame.width; ++j)
    frame.values.push_back(frame.values[row * frame.width + j]);
  frame.atoms.push_back(frame.atoms[row]);
}

} // namespace

void check_images(std::size_t count, const std::string& file)
{
  constexpr std::size_t most = 20'000'000;
  if(count > most)
    throw File_error(file, "the symmetry gives more than " + std::to_string(most) + " atoms");
}

void place_cell(Cell& cell, const Affine_map& to_fractions)
{
  const gemmi::Transform given = transform_of(to_fractions), inverse = given.inverse();
  // Programs that do not know the cell write the identity, or leave that of another cell.
  if(!(std::abs(given.mat.determinant() * determinant(cell.edges) - 1) < 0.01))
    return;
  // The map has fewer digits than the cell, so the edges stay unless it turns them.
  bool is_turned = false;
  for(int i = 0; i < 3; ++i)
    for(int j = 0; j < 3; ++j)
      is_turned |= std::abs(inverse.mat[j][i] - cell.edges[i][j]) > 2e-3 * cell.lengths()[i];
  for(int i = 0; i < 3 && is_turned; ++i)
    cell.edges[i] = {inverse.mat[0][i], inverse.mat[1][i], inverse.mat[2][i]};
  cell.origin = cell.shift({}, {-given.vec.x, -given.vec.y, -given.vec.z});
}

void add_copies(Frame& frame, const std::map<std::string, Affine_map>& maps, const std::string& file)
{
  const std::size_t listed = frame.size();
  check_images(maps.size() * listed, file);
  for(const auto& [id, map] : maps) {
    const gemmi::Transform transform = transform_of(map);
    for(std::size_t i = 0; i < listed && !transform.approx({}, 1e-3); ++i) {
      const Vector p = frame.position(i);
      const gemmi::Vec3 image = transform.apply({p[0], p[1], p[2]});
      add_image(frame, i, {image.x, image.y, image.z});
      frame.atoms.back().chain += "." + id;
    }
  }
  if(frame.size() > listed)
    frame.notes.push_back("the copies that the file describes and does not list add " +
                          count_of(frame.size() - listed, "atom"));
}

void add_symmetry_mates(Frame& frame, const std::string& file)
{
  const Cell& cell = *frame.cell;
  const Symmetry operations = symmetry_of(cell, file);
  if(operations.size() <= 1)
    return;
  const std::size_t listed = frame.size();
  check_images(operations.size() * listed, file);
  Site_set taken(cell);
  std::size_t tried = 0;
  for(const Symmetry_operation& operation : operations)
    for(std::size_t i = 0; i < listed; ++i) {
      const Vector site = operation(cell.fractions_of(frame.position(i)));
      ++tried;
      if(std::isfinite(site[0] + site[1] + site[2]) && taken.insert(site, tried) == tried &&
         &operation != &operations.front())
        add_image(frame, i, cell.from_fractions(site));
    }
  frame.notes.push_back("the space group " + quote(cell.space_group) + " fills the cell with " +
                        count_of(frame.size(), "atom") + ", of which the file lists the first " +
                        std::to_string(listed) + "; " + option_name("lattice") + " repeats only those");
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

std::size_t Site_set::insert(const Vector& fractions, std::size_t owner)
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
        step[i] = std::remainder(fractions[i] - site->second.first[i], 1.);
      step = m_cell.shift({}, step);
      if(std::hypot(step[0], step[1], step[2]) < same_site)
        return site->second.second;
    }
  }
  m_sites.emplace(key_of(home), std::pair(fractions, owner));
  return owner;
}

} // namespace alpha_tool

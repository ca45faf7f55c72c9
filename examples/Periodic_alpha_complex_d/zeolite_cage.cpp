// Finds the largest cage of a zeolite and its windows. The library gemmi reads the CIF file.

#include <CGAL/find_periodic_pores.h>
#include <CGAL/make_periodic_alpha_complex.h>
#include <CGAL/persistence_diagram.h>

#include <gemmi/cif.hpp>
#include <gemmi/numb.hpp>
#include <gemmi/symmetry.hpp>
#include <gemmi/unitcell.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <map>
#include <set>
#include <string>
#include <vector>

CGAL::Periodic_alpha_complex_d complex_of_file(const std::string& path)
{
  gemmi::cif::Document file = gemmi::cif::read_file(path);
  gemmi::cif::Block& block = file.sole_block();
  gemmi::cif::Table lengths_and_angles =
      block.find("_cell_", {"length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma"});
  const gemmi::cif::Table::Row sides = lengths_and_angles.one();
  const auto number = [](const gemmi::cif::Table::Row& row, int i) { return gemmi::cif::as_number(row[i]); };
  const gemmi::UnitCell cell(number(sides, 0), number(sides, 1), number(sides, 2), number(sides, 3),
                             number(sides, 4), number(sides, 5));
  const auto place = [&](const gemmi::Fractional& fractions) {
    const gemmi::Position p = cell.orthogonalize(fractions);
    return std::array{p.x, p.y, p.z};
  };

  // The file rounds its sites, so the images of one that lies on a mirror differ a little.
  std::vector<gemmi::Fractional> sites;
  std::vector<std::array<double, 3>> atoms;
  for(const gemmi::cif::Table::Row row : block.find("_atom_site_fract_", {"x", "y", "z"}))
    for(const std::string& text : block.find_values("_symmetry_equiv_pos_as_xyz")) {
      const auto [x, y, z] = gemmi::parse_triplet(gemmi::cif::as_string(text))
                                 .apply_to_xyz({number(row, 0), number(row, 1), number(row, 2)});
      const gemmi::Fractional site(x, y, z);
      if(std::none_of(sites.begin(), sites.end(),
                      [&](const auto& other) { return cell.distance_sq(site, other) < 0.04; }))
        atoms.push_back(place(sites.emplace_back(site)));
    }
  return CGAL::make_periodic_alpha_complex(
      atoms, CGAL::Lattice_d(std::array{place({1, 0, 0}), place({0, 1, 0}), place({0, 0, 1})}));
}

// Of the largest probe that fits in a sphere through atoms, all of which have the radius 1.35.
double free_diameter(double alpha)
{
  return 2 * (std::sqrt(alpha) - 1.35);
}

int main(int argc, char** argv)
{
  const CGAL::Periodic_alpha_complex_d complex =
      complex_of_file(argc > 1 ? argv[1] : "/usr/share/avogadro2/crystals/zeolites/LTA.cif");

  // As the balls grow, the pore with the widest sphere stops being a channel. Then it is the cage.
  const std::vector<double> values = complex.critical_values();
  const auto widest_pore = [&](double alpha) {
    return CGAL::find_periodic_pores(complex, std::nextafter(alpha, HUGE_VAL)).at(0);
  };
  const double closing = *std::partition_point(values.begin(), values.end() - 1,
                                               [&](double alpha) { return !widest_pore(alpha).is_closed(); });
  // Windows that are alike differ by the file's rounding, and a little later they are all shut.
  const double shut = closing * 1.002;
  const CGAL::Periodic_pore cage = widest_pore(shut);
  std::cout << std::fixed << std::setprecision(2) << "The largest cage holds a sphere of "
            << free_diameter(values.back()) << " A, and one of " << free_diameter(closing)
            << " A can leave it.\n";

  // The atoms that line it, each by its index and its offset.
  using Atom = std::pair<std::uint32_t, CGAL::Lattice_d::Offset>;
  const auto corner = [&](std::uint32_t simplex, int i, const CGAL::Lattice_d::Offset& move) {
    Atom atom(complex.vertices(simplex)[i], complex.offset(simplex, i));
    for(int j = 0; j < 3; ++j)
      atom.second[j] += move[j];
    return atom;
  };
  std::set<Atom> lining;
  for(std::size_t c = 0; c < cage.cells.size(); ++c)
    for(int i = 0; i < 4; ++i)
      lining.insert(corner(cage.cells[c], i, cage.offsets[c]));

  // The triangle that shuts a window fills a loop or completes a surface. The shortest bars are rounding.
  std::vector<std::set<Atom>> rims;
  std::map<double, int, std::greater<>> windows;
  for(const CGAL::Persistence_bar& bar : CGAL::persistence_diagram(complex, 2)) {
    if(bar.dimension == 0 || free_diameter(bar.death) - free_diameter(bar.birth) < 0.02 ||
       (bar.dimension == 1 && std::isinf(bar.death)))
      continue;
    const std::uint32_t triangle = bar.dimension == 1 ? bar.death_cell : bar.birth_cell;
    const double diameter = free_diameter(complex.alpha(triangle));
    if(diameter < 2 || complex.alpha(triangle) > shut) // no molecule passes less than 2 A
      continue;
    for(const auto& [index, move] : lining) {
      const std::set<Atom> rim = {corner(triangle, 0, move), corner(triangle, 1, move),
                                  corner(triangle, 2, move)};
      const auto shared_with = [&](const std::set<Atom>& atoms) {
        return std::count_if(rim.begin(), rim.end(), [&](const Atom& atom) { return atoms.count(atom) > 0; });
      };
      // A puckered ring narrows twice.
      if(index != complex.vertices(triangle)[0] || shared_with(lining) < 3 ||
         std::any_of(rims.begin(), rims.end(), [&](const auto& other) { return shared_with(other) > 1; }))
        continue;
      rims.push_back(rim);
      ++windows[std::round(100 * diameter) / 100];
    }
  }
  for(const auto& [diameter, count] : windows)
    std::cout << count << " windows of " << diameter << " A\n";
  return 0;
}

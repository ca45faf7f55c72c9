// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/elements.h"

#include "io/Text.h"

#include <gemmi/elem.hpp>
#include <gemmi/resinfo.hpp>

#include <algorithm>
#include <array>

namespace alpha_tool {
namespace {

// Looks up a residue in gemmi, for ASCII names only: gemmi shifts the characters as signed numbers.
gemmi::ResidueInfo residue_info(const std::string& name)
{
  const bool is_ascii = std::all_of(name.begin(), name.end(), [](unsigned char c) { return c < 128; });
  return gemmi::find_tabulated_residue(is_ascii ? name : "");
}

} // namespace

int find_element(std::string_view symbol)
{
  if(symbol.empty() || symbol.size() > 2 || !std::all_of(symbol.begin(), symbol.end(), is_letter))
    return 0;
  return gemmi::Element(std::string(symbol)).atomic_number();
}

int element_of_species(std::string_view species)
{
  return find_element(
      species.substr(0, std::find_if_not(species.begin(), species.end(), is_letter) - species.begin()));
}

bool may_be_protein_atom(std::string_view name)
{
  const bool is_numbered = name.size() > 2 && is_digit(name[2]);
  return is_among(name.substr(0, 2), "CA CD CE HG HO ND NH OS SG") ||
         (is_numbered && is_among(name.substr(0, 2), "HE NE"));
}

std::string element_symbol(int element)
{
  return gemmi::Element(element).name();
}

// The radii are from Bondi, "van der Waals Volumes and Radii"; for the rest of the main groups Mantina,
// Chamberlin, Valero, Cramer and Truhlar, "Consistent van der Waals Radii for the Whole Main Group"; and for
// the other metals Alvarez, "A cartography of the van der Waals territories".
std::optional<double> van_der_waals_radius(int element)
{
  // Promethium has none.
  constexpr std::array<double, 99> radii = {
      1.20, 1.40, 1.82, 1.53, 1.92, 1.70, 1.55, 1.52, 1.47, 1.54, // H to Ne
      2.27, 1.73, 1.84, 2.10, 1.80, 1.80, 1.75, 1.88, 2.75, 2.31, // Na to Ca
      2.58, 2.46, 2.42, 2.45, 2.45, 2.44, 2.40, 1.63, 1.40, 1.39, // Sc to Zn
      1.87, 2.11, 1.85, 1.90, 1.85, 2.02, 3.03, 2.49, 2.75, 2.52, // Ga to Zr
      2.56, 2.45, 2.44, 2.46, 2.44, 1.63, 1.72, 1.58, 1.93, 2.17, // Nb to Sn
      2.06, 2.06, 1.98, 2.16, 3.43, 2.68, 2.98, 2.88, 2.92, 2.95, // Sb to Nd
      0.00, 2.90, 2.87, 2.83, 2.79, 2.87, 2.81, 2.83, 2.79, 2.80, // Pm to Yb
      2.74, 2.63, 2.53, 2.57, 2.49, 2.48, 2.41, 1.75, 1.66, 1.55, // Lu to Hg
      1.96, 2.02, 2.07, 1.97, 2.02, 2.20, 3.48, 2.83, 2.80, 2.93, // Tl to Th
      2.88, 1.86, 2.82, 2.81, 2.83, 3.05, 3.40, 3.05, 2.70,       // Pa to Es
  };
  const double radius = element >= 1 && element <= int(radii.size()) ? radii[element - 1] : 0;
  return radius > 0 ? std::optional(radius) : std::nullopt;
}

bool is_amino_acid(const std::string& residue)
{
  // Force fields name the states of protonation.
  return is_among(residue,
                  "HID HIE HIP HSD HSE HSP HISA HISB HISD HISE HISH CYX CYM CYS2 ASH GLH LYN LYSH ACE NME") ||
         residue_info(residue).is_amino_acid();
}

bool is_nucleotide(const std::string& residue)
{
  return is_among(residue, "ADE CYT GUA THY URA") || residue_info(residue).is_nucleic_acid();
}

} // namespace alpha_tool

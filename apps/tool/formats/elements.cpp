// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/elements.h"

#include "io/Text.h"
#include "io/numbers.h"

#include <gemmi/elem.hpp>
#include <gemmi/resinfo.hpp>

#include <algorithm>
#include <cmath>

namespace alpha_tool {
namespace {

// gemmi shifts the characters as signed numbers.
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
  if(const std::optional<std::uint64_t> number = parse_count(species))
    return *number <= 118 ? static_cast<int>(*number) : 0;
  return find_element(
      species.substr(0, std::find_if_not(species.begin(), species.end(), is_letter) - species.begin()));
}

std::string element_symbol(int element)
{
  return gemmi::Element(element).name();
}

double van_der_waals_radius(int element)
{
  // The table holds floats for numbers of two decimals.
  return std::round(gemmi::Element(element).vdw_r() * 100.) / 100;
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

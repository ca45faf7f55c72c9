// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_ELEMENTS_H
#define ALPHA_TOOL_ELEMENTS_H

#include <optional>
#include <string>
#include <string_view>

// Elements are known by their atomic numbers, and 0 is none.

namespace alpha_tool {

// Returns the element with this symbol, in any letter case.
int find_element(std::string_view symbol);

// Returns the element of a species as programs write it: "Fe", "Fe3+", "O1" or "Fe_pv". A number is a type,
// and no element.
int element_of_species(std::string_view species);

// Whether a name starts with two capitals that are an element's symbol, and more often name an atom of a
// protein: CA is its first carbon, and HG a hydrogen.
bool may_be_protein_atom(std::string_view name);

std::string element_symbol(int element);

// Returns the radius in ångströms, if one has been published.
std::optional<double> van_der_waals_radius(int element);

bool is_amino_acid(const std::string& residue);
bool is_nucleotide(const std::string& residue);

} // namespace alpha_tool

#endif // ALPHA_TOOL_ELEMENTS_H

// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_ATOM_RADII_H
#define ALPHA_TOOL_ATOM_RADII_H

#include "io/Point_file.h"

#include <set>

namespace alpha_tool {

// Parses a list such as "O=1.32,Si=1.32". Throws a Usage_error.
Given_radii parse_radii(std::string_view list);

// Finds the radii of a file's atoms.
class Atom_radii
{
public:
  Atom_radii(const Given_radii& listed, std::string file);

  // Returns the radius that is listed for the atom's name, its type, its element or "*", in this order; or
  // else that which the file gives it; or else the van der Waals radius of its element. Throws a File_error
  // that names the atom if there is none. `index` is for that message.
  double operator()(const Atom& atom, std::size_t index, std::optional<double> own = std::nullopt);

  // Adds notes on the guessed elements and, if it has seen all atoms, on the listed radii that none needed.
  void add_notes(std::vector<std::string>& notes, bool has_seen_all) const;

private:
  [[noreturn]] void refuse(const Atom& atom, std::size_t index) const;

  const Given_radii& m_listed;
  std::string m_file;
  std::map<int, std::string> m_keys; // by element
  std::set<std::string> m_used;
  std::map<int, std::pair<std::size_t, std::string>> m_guesses; // by element: how many, and the first name
};

// Gives points the radii that the options ask for, if any, where the user has named no column or file of
// sizes. Their `spare_radii` are taken before those of the elements, unless the latter are asked for by name.
// `are_brought` says that the format gives its atoms radii unasked.
void settle_radii(Point_file& points, bool are_brought, const Read_options& options);

} // namespace alpha_tool

#endif // ALPHA_TOOL_ATOM_RADII_H

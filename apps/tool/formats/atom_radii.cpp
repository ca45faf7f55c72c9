// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/atom_radii.h"

#include "errors.h"
#include "formats/elements.h"
#include "io/numbers.h"

#include <utility>

namespace alpha_tool {

Given_radii parse_radii(std::string_view list)
{
  Fields entries;
  split_fields(list, ',', entries);
  Given_radii radii;
  for(const std::string_view entry : entries) {
    const std::size_t equals = entry.rfind('=');
    const std::string key(trim(entry.substr(0, equals)));
    const double radius = equals == std::string_view::npos ? -1 : number_or_nan(entry.substr(equals + 1));
    if(key.empty() || !fault_of_radius(radius).empty())
      throw Usage_error(option_name("radii") +
                        " takes entries such as O=1.32, 1=0.5 or *=2.35 between commas, not " + quote(entry));
    if(!radii.emplace(key, radius).second)
      throw Usage_error(option_name("radii") + " lists " + quote(key) + " twice");
  }
  return radii;
}

Atom_radii::Atom_radii(const Given_radii& listed, std::string file)
    : m_listed(listed), m_file(std::move(file))
{
  // "Ca" is surely calcium, and "CA" may be meant as a name.
  for(const auto& [key, radius] : listed)
    if(const int element = find_element(key);
       element != 0 && (key == element_symbol(element) || m_keys.count(element) == 0))
      m_keys[element] = key;
}

double Atom_radii::operator()(const Atom& atom, std::size_t index, std::optional<double> own)
{
  if(!m_listed.empty())
    for(const std::string& key : {atom.name, atom.type, m_keys[atom.element], std::string("*")})
      if(const auto found = m_listed.find(key); found != m_listed.end()) {
        m_used.insert(key);
        return found->second;
      }
  if(own)
    return *own;
  const std::optional<double> radius = van_der_waals_radius(atom.element);
  if(!radius)
    refuse(atom, index);
  if(atom.is_element_guessed)
    ++m_guesses.try_emplace(atom.element, 0, atom.name).first->second.first;
  return *radius;
}

void Atom_radii::refuse(const Atom& atom, std::size_t index) const
{
  const bool is_type = atom.name.empty() || atom.name == atom.type;
  if(is_type && atom.type.empty())
    throw File_error(m_file, "point " + std::to_string(index) +
                                 " has no radius, as the file names no elements or types: pass " +
                                 radius_option("*") + " or " + option_name("radius-from"));
  const std::string subject = is_type ? "the type " + quote(atom.type) + " of point " + std::to_string(index)
                                      : "atom " + quote(atom.label());
  const std::string cause = atom.element != 0 ? " has no published van der Waals radius"
                            : is_type         ? " is no element, so it has no radius"
                                              : " is of no known element, so it has no radius";
  throw File_error(m_file,
                   subject + cause + ": give it one with " + radius_option(is_type ? atom.type : atom.name));
}

void Atom_radii::add_notes(std::vector<std::string>& notes, bool has_seen_all) const
{
  std::string guesses, unused;
  std::size_t total = 0;
  for(const auto& [element, guess] : m_guesses) {
    guesses += (guesses.empty() ? "" : ", ") + std::to_string(guess.first) + " " + element_symbol(element) +
               " (as for " + quote(guess.second) + ")";
    total += guess.first;
  }
  if(total > 0)
    notes.push_back("the element is guessed from the name for " + count_of(total, "atom") + ": " + guesses);
  for(const auto& [key, radius] : m_listed)
    if(key != "*" && m_used.count(key) == 0)
      unused += (unused.empty() ? "" : ", ") + quote(key);
  if(has_seen_all && !unused.empty())
    notes.push_back(option_name("radii") + " lists " + unused + ", which no atom needs");
}

void settle_radii(Point_file& points, bool are_brought, const Read_options& options)
{
  if(points.radii.empty() && !options.uses_atom_radii && options.asks_for_radii())
    points.radii = std::exchange(points.spare_radii, {});
  const bool is_implied = options.needs_radii && points.radii.empty() && !points.atoms.empty() &&
                          !are_brought && !options.uses_atom_radii && options.radii.empty();
  if(is_implied)
    points.notes.emplace_back("the atoms get the van der Waals radii of their elements; " +
                              option_name("radius") + " gives equal balls");
  else if(points.radii.empty() && !are_brought && !options.uses_atom_radii && options.radii.empty())
    return;
  const std::vector<double> own = std::exchange(points.radii, {});
  points.weights.clear();
  Atom_radii radius_of(options.radii, points.name);
  const Atom nameless;
  for(std::size_t i = 0; i < points.size(); ++i) {
    const double radius = radius_of(points.atoms.empty() ? nameless : points.atoms[i], points.first + i,
                                    own.empty() ? std::nullopt : std::optional(own[i]));
    points.add_size(Size_kind::RADIUS, radius, 0);
  }
  radius_of.add_notes(points.notes, points.first == 0);
}

} // namespace alpha_tool

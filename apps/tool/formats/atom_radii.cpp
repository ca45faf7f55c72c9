// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/atom_radii.h"

#include "errors.h"
#include "formats/elements.h"
#include "io/numbers.h"

#include <set>
#include <utility>

namespace alpha_tool {
namespace {

// Finds the entry for an atom: by its name, its type, its element, or "*", in this order.
class Radius_finder
{
public:
  explicit Radius_finder(const Given_radii& listed) : m_listed(listed)
  {
    // "Ca" is surely calcium, and "CA" may be meant as a name.
    for(const auto& [key, radius] : listed)
      if(const int element = find_element(key);
         element != 0 && (key == element_symbol(element) || m_keys.count(element) == 0))
        m_keys[element] = key;
  }

  std::optional<double> operator()(const Atom& atom)
  {
    if(m_listed.empty())
      return std::nullopt;
    for(const std::string& key : {atom.name, atom.type, m_keys[atom.element], std::string("*")})
      if(const auto found = m_listed.find(key); found != m_listed.end()) {
        m_used.insert(key);
        return found->second;
      }
    return std::nullopt;
  }

  // The keys that no atom has needed, for a message.
  std::string unused() const
  {
    std::string keys;
    for(const auto& [key, radius] : m_listed)
      if(key != "*" && m_used.count(key) == 0)
        keys += (keys.empty() ? "" : ", ") + quote(key);
    return keys;
  }

private:
  const Given_radii& m_listed;
  std::map<int, std::string> m_keys; // by element
  std::set<std::string> m_used;
};

[[noreturn]] void refuse(const Point_file& points, std::size_t i)
{
  if(points.atoms.empty())
    throw File_error(points.name, "the file names no elements or types, so its points have no radii: pass "
                                  "--radii '*=R' or --radius-from");
  const Atom& atom = points.atoms[i];
  const bool is_type = atom.name.empty() || atom.name == atom.type;
  const std::string cause = atom.element != 0 ? " has no published van der Waals radius"
                            : is_type         ? " is no element, so it has no radius"
                                              : " is of no known element, so it has no radius";
  throw File_error(points.name,
                   (is_type ? "the type " + quote(atom.type) + " of atom " + std::to_string(points.first + i)
                            : "atom " + quote(atom.label())) +
                       cause + ": give it one with --radii " +
                       quote((is_type ? atom.type : atom.name) + "=R"));
}

// By element: for how many atoms it was guessed, and the first one's name.
using Guesses = std::map<int, std::pair<std::size_t, std::string>>;

void note_guesses(Point_file& points, const Guesses& guesses)
{
  std::string list;
  std::size_t total = 0;
  for(const auto& [element, guess] : guesses) {
    list += (list.empty() ? "" : ", ") + std::to_string(guess.first) + " " + element_symbol(element) +
            " (as for " + quote(guess.second) + ")";
    total += guess.first;
  }
  if(total > 0)
    points.notes.push_back("the element is guessed from the name for " + count_of(total, "atom") + ": " +
                           list);
}

} // namespace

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
      throw Usage_error("--radii takes entries such as O=1.32, 1=0.5 or *=2.35 between commas, not " +
                        quote(entry));
    if(!radii.emplace(key, radius).second)
      throw Usage_error("--radii lists " + quote(key) + " twice");
  }
  return radii;
}

void give_atom_radii(Point_file& points, const Given_radii& listed)
{
  const std::vector<double> own = std::exchange(points.radii, {});
  points.weights.clear();
  Radius_finder find_listed(listed);
  Guesses guesses;
  const Atom nameless;
  for(std::size_t i = 0; i < points.size(); ++i) {
    const Atom& atom = points.atoms.empty() ? nameless : points.atoms[i];
    std::optional<double> radius = find_listed(atom);
    const bool is_by_element = !radius && own.empty();
    if(!radius)
      radius = is_by_element ? van_der_waals_radius(atom.element) : own[i];
    if(!radius)
      refuse(points, i);
    if(is_by_element && atom.is_element_guessed)
      ++guesses.try_emplace(atom.element, 0, atom.name).first->second.first;
    points.add_size(Size_kind::RADIUS, *radius, 0);
  }
  note_guesses(points, guesses);
  // A later part of a file cannot tell.
  if(const std::string unused = find_listed.unused(); !unused.empty() && points.first == 0)
    points.notes.push_back("--radii lists " + unused + ", which no atom needs");
}

} // namespace alpha_tool

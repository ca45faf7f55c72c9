// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands/commands.h"
#include "engine/periodic.h"

#include <CGAL/Periodic_union_of_balls.h>

#include <map>
#include <set>

namespace alpha_tool {
namespace {

// Turns the weights into the squared radii of the balls that are to be measured.
void inflate(Point_file& points, const Options& options)
{
  if(points.size() > 0 && points.weights.empty() && options.probe == 0 && !options.has_alpha)
    throw File_error(points.name,
                     "the points have no radii: pass --radius-column, --radius-from, --weights or --radius");
  points.weights.resize(points.size(), 0);
  for(std::size_t i = 0; i < points.size(); ++i) {
    double& weight = points.weights[i];
    if(options.probe > 0 && weight < 0)
      throw File_error(points.name, "point " + std::to_string(i) +
                                        " has a negative weight, so there is no radius to add --probe to");
    if(options.probe > 0)
      weight = CGAL::square((points.radii.empty() ? std::sqrt(weight) : points.radii[i]) + options.probe);
    if(options.has_alpha)
      weight += options.alpha;
  }
}

struct Group
{
  std::string name;
  std::vector<std::uint32_t> balls;
};

// One word of UTF-8, which no reader takes for a comment.
std::string as_word(const std::string& text)
{
  std::string word = is_utf8(text) ? text : from_latin1(text);
  std::replace_if(
      word.begin(), word.end(), [](unsigned char c) { return c <= ' '; }, '_');
  return word.empty() || word[0] == '#' ? "_" + word : word;
}

// In the order of their first atoms.
std::vector<Group> groups_of(const Point_file& points, const std::string& kind)
{
  const bool is_by_chain = kind == "chain";
  if(points.size() > 0 && std::all_of(points.atoms.begin(), points.atoms.end(),
                                      [](const Atom& atom) { return atom.residue.empty(); }))
    throw File_error(points.name,
                     "--by " + kind + " needs a file that names residues, such as PDB, mmCIF, PQR or GRO");
  std::vector<Group> groups;
  std::map<std::string, std::size_t> latest;
  std::set<std::pair<std::size_t, std::string>> members;
  std::size_t previous = 0;
  for(std::uint32_t v = 0; v < points.size(); ++v) {
    const Atom& atom = points.atoms[v];
    const std::string name = as_word(is_by_chain          ? atom.chain
                                     : atom.chain.empty() ? atom.residue
                                                          : atom.chain + ":" + atom.residue);
    std::size_t& group = latest.try_emplace(name, groups.size()).first->second;
    // Residue numbers wrap round in large systems, so a name that comes back with an atom that it has had is
    // another residue.
    if(!is_by_chain && group != previous && !parse_count(atom.residue) &&
       members.count({group, atom.name}) > 0)
      group = groups.size();
    if(group == groups.size())
      groups.push_back({name, {}});
    groups[previous = group].balls.push_back(v);
    members.emplace(group, atom.name);
  }
  return groups;
}

template <class Union>
std::pair<double, double> share_of(const Group& group, const Union& balls)
{
  std::pair<double, double> sum(0, 0);
  for(const std::uint32_t v : group.balls)
    sum = {sum.first + balls.area(v), sum.second + balls.volume(v)};
  return sum;
}

CGAL::Union_of_balls union_of(const CGAL::Alpha_complex_d& complex)
{
  return CGAL::Union_of_balls(complex);
}

CGAL::Periodic_union_of_balls union_of(const Periodic_complex& complex)
{
  return CGAL::Periodic_union_of_balls(complex);
}

using Void = CGAL::Periodic_union_of_balls::Void;

std::vector<Void> voids_of(const CGAL::Union_of_balls& balls)
{
  std::vector<Void> voids;
  for(CGAL::Union_of_balls::Void& found : balls.voids())
    voids.push_back({std::move(found.balls), found.area, found.volume, {}});
  return voids;
}

std::vector<Void> voids_of(const CGAL::Periodic_union_of_balls& balls)
{
  return balls.voids();
}

template <class Union>
void summarize_union(Job& job, const Point_file& points, const std::vector<Group>& groups, const Union& balls,
                     const std::vector<Void>& voids)
{
  std::vector<Json_object> closed, channels, sums;
  for(const Void& found : voids) {
    Json_object entry =
        Json_object().add("area", found.area).add("volume", found.volume).add("balls", found.balls);
    if(found.is_closed())
      closed.push_back(entry);
    else
      channels.push_back(entry.add("directions", found.directions));
  }
  Json_object summary =
      summary_of(points).add("area", balls.area()).add("volume", balls.volume()).add("voids", closed);
  if(job.options.is_periodic())
    summary.add("channels", channels);
  for(const Group& group : groups) {
    const auto [area, volume] = share_of(group, balls);
    sums.push_back(Json_object().add("name", group.name).add("area", area).add("volume", volume));
  }
  job.write_summary(job.options.group_by.empty() ? summary : summary.add("groups", sums));
}

template <class Union>
void report_union(Job& job, const Point_file& points, const std::vector<Group>& groups, const Union& balls)
{
  const std::vector<Void> voids = voids_of(balls);
  job.end_phase("measure");
  if(job.options.summary)
    return summarize_union(job, points, groups, balls, voids);
  Output& out = job.out;
  for(const Group& group : groups) {
    const auto [area, volume] = share_of(group, balls);
    out << group.name << ' ' << area << ' ' << volume << '\n';
  }
  for(std::uint32_t v = 0; v < points.size() && job.options.group_by.empty(); ++v)
    out << v << ' ' << balls.area(v) << ' ' << balls.volume(v) << '\n';
  out << "# total " << balls.area() << ' ' << balls.volume() << '\n';
  for(const Void& found : voids) {
    (out << (found.is_closed() ? "# void " : "# channel ") << found.area << ' ' << found.volume << " ; ")
        .join(found.balls);
    out << (found.is_closed() ? "" : " ;");
    for(const Offset& direction : found.directions)
      (out << ' ').join(direction, ",");
    out << '\n';
  }
}

} // namespace

void run_measure(Job& job)
{
  job.special_format({});
  Read_options read = job.options.read;
  read.prefers_atom_radii = !job.options.has_alpha;
  Point_file points = job.read_points(read);
  if(points.size() > 0 && points.dimension != 2 && points.dimension != 3)
    throw File_error(points.name, "balls are measured in 2D or 3D, and these points have " +
                                      count_of(points.dimension, "coordinate") + " (see --radius-column)");
  inflate(points, job.options);
  const std::vector<Group> groups =
      job.options.group_by.empty() ? std::vector<Group>() : groups_of(points, job.options.group_by);
  with_builder(job, points, [&](const auto& build) {
    report_union(job, points, groups, union_of(build(1e100, CGAL::unlimited_dimension)));
  });
}

} // namespace alpha_tool

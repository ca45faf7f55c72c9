// SPDX-License-Identifier: GPL-3.0-or-later

// Algorithm 1 of Edelsbrunner and Osang as it is written, on CGAL's regular triangulations of barycentres
// with exact constructions, and their Section 6 for the radii of all faces: barycentre_peer FILE ORDER It
// needs general position, and points in 2D or 3D.

#include "io/Point_file.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Regular_triangulation_2.h>
#include <CGAL/Regular_triangulation_3.h>

#include <chrono>
#include <iostream>
#include <map>
#include <set>

namespace {

using K = CGAL::Epeck;
using Set = std::vector<int>;
using Rhomboid = std::pair<Set, Set>; // inside, on

// The cells of the regular triangulation of the vertices' weighted barycentres.
std::vector<std::vector<const Set*>> triangulate(const std::vector<K::Point_3>& points,
                                                 const std::set<Set>& vertices, int d)
{
  std::map<K::Point_3, const Set*> vertex_at;
  std::vector<K::Weighted_point_2> plane;
  std::vector<K::Weighted_point_3> space;
  for(const Set& vertex : vertices) {
    K::Vector_3 mean(0, 0, 0);
    K::FT lift = 0;
    for(const int i : vertex) {
      mean = mean + (points[i] - CGAL::ORIGIN) / int(vertex.size());
      lift += (points[i] - CGAL::ORIGIN).squared_length() / int(vertex.size());
    }
    vertex_at[CGAL::ORIGIN + mean] = &vertex;
    if(d == 2)
      plane.emplace_back(K::Point_2(mean.x(), mean.y()), mean.squared_length() - lift);
    else
      space.emplace_back(CGAL::ORIGIN + mean, mean.squared_length() - lift);
  }
  std::vector<std::vector<const Set*>> cells;
  const CGAL::Regular_triangulation_2<K> triangles(plane.begin(), plane.end());
  for(auto f = triangles.finite_faces_begin(); f != triangles.finite_faces_end(); ++f)
    for(int i = 0; i < 3; ++i)
      (i == 0 ? cells.emplace_back() : cells.back())
          .push_back(vertex_at.at({f->vertex(i)->point().x(), f->vertex(i)->point().y(), 0}));
  const CGAL::Regular_triangulation_3<K> tetrahedra(space.begin(), space.end());
  for(auto c = tetrahedra.finite_cells_begin(); c != tetrahedra.finite_cells_end(); ++c)
    for(int i = 0; i < 4; ++i)
      (i == 0 ? cells.emplace_back() : cells.back()).push_back(vertex_at.at(c->vertex(i)->point().point()));
  return cells;
}

// Each point of A_on stays (0), or moves inside (1) or outside (2), by its digit in `choice`.
Rhomboid face_of(const Rhomboid& rhomboid, int choice)
{
  Rhomboid face(rhomboid.first, {});
  for(std::size_t l = 0; l < rhomboid.second.size(); ++l, choice /= 3)
    if(choice % 3 != 2)
      (choice % 3 == 1 ? face.first : face.second).push_back(rhomboid.second[l]);
  std::sort(face.first.begin(), face.first.end());
  return face;
}

K::Point_3 center_of(const std::vector<K::Point_3>& p, const Set& on)
{
  return on.size() == 1   ? p[on[0]]
         : on.size() == 2 ? CGAL::midpoint(p[on[0]], p[on[1]])
         : on.size() == 3 ? CGAL::circumcenter(p[on[0]], p[on[1]], p[on[2]])
                          : CGAL::circumcenter(p[on[0]], p[on[1]], p[on[2]], p[on[3]]);
}

void fill_interval(const std::vector<K::Point_3>& points, const Rhomboid& top,
                   std::vector<std::map<Rhomboid, double>>& faces)
{
  const Set& on = top.second;
  const double radius = CGAL::to_double(CGAL::squared_distance(center_of(points, on), points[on[0]]).exact());
  std::vector<int> choices(1, 0);
  for(int l = 0, digit = 1; l < int(on.size()); ++l, digit *= 3) {
    Set rest = on;
    rest.erase(rest.begin() + l);
    const bool is_outside = rest.empty() || CGAL::has_larger_distance_to_point(
                                                center_of(points, rest), points[on[l]], points[rest[0]]);
    for(std::size_t i = 0, n = choices.size(); i < n; ++i)
      choices.push_back(choices[i] + (is_outside ? 1 : 2) * digit);
  }
  for(const int choice : choices) {
    const Rhomboid face = face_of(top, choice);
    if(const auto found = faces[face.second.size()].find(face); found != faces[face.second.size()].end())
      found->second = radius;
  }
}

} // namespace

int main(int argc, char** argv)
{
  if(argc != 3)
    return 2;
  const alpha_tool::Point_file file = alpha_tool::read_points(argv[1], {});
  const int d = file.dimension;
  const std::size_t order = std::stoul(argv[2]);
  const auto start = std::chrono::steady_clock::now();
  std::vector<K::Point_3> points;
  std::vector<std::set<Set>> vertices(order + 1);
  for(int i = 0; i < int(file.size()); ++i) {
    points.emplace_back(file.point(i)[0], file.point(i)[1], d == 3 ? file.point(i)[2] : 0.);
    vertices[1].insert({i});
  }

  std::vector<std::map<Rhomboid, double>> faces(d + 2);
  for(std::size_t k = 1; k <= order; ++k)
    for(const std::vector<const Set*>& cell : triangulate(points, vertices[k], d)) {
      std::map<int, int> count;
      for(const Set* vertex : cell)
        for(const int i : *vertex)
          ++count[i];
      Rhomboid top;
      for(const auto& [i, times] : count)
        (times == d + 1 ? top.first : top.second).push_back(i);
      for(int choice = 0; top.first.size() + 1 == k && choice < (d == 2 ? 27 : 81); ++choice) {
        const Rhomboid face = face_of(top, choice);
        if(face.first.size() < order + std::size_t(face.second.empty()))
          faces[face.second.size()].emplace(face, -1);
        if(face.second.empty() && face.first.size() > k && face.first.size() <= order)
          vertices[face.first.size()].insert(face.first);
      }
    }
  for(int j = d + 1; j >= 1; --j)
    for(const auto& [rhomboid, radius] : faces[j])
      if(radius < 0)
        fill_interval(points, rhomboid, faces);

  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  double sum = 0;
  std::cout.precision(17);
  std::cout << "{\"seconds\": " << seconds.count() << ", \"counts\": [";
  for(int j = 0; j <= d + 1; ++j) {
    std::cout << (j > 0 ? ", " : "") << faces[j].size();
    for(const auto& entry : faces[j])
      sum += (std::max)(entry.second, 0.);
  }
  std::cout << "], \"value_sum\": " << sum << "}\n";
  return 0;
}

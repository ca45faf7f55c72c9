// SPDX-License-Identifier: GPL-3.0-or-later

#include "draw/shape_picture.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace alpha_tool {
namespace {

using Triple = std::array<double, 3>;

constexpr double side = 720, margin = 50;

// Returns view coordinates: to the right, downwards, and towards the viewer, who looks from 35 degrees off
// the y-axis and 25 degrees above.
Triple seen(const Triple& p)
{
  const double turn = 35 * CGAL_PI / 180, rise = 25 * CGAL_PI / 180;
  const double near = p[0] * std::sin(turn) - p[1] * std::cos(turn);
  return {p[0] * std::cos(turn) + p[1] * std::sin(turn), near * std::sin(rise) - p[2] * std::cos(rise),
          near * std::cos(rise) + p[2] * std::sin(rise)};
}

// Moves and scales the points so that their first `axes` coordinates fit between -1 and 1. Halves cannot
// overflow.
void normalize(std::vector<Triple>& points, int axes)
{
  Triple middle = {};
  double half = 0;
  for(int j = 0; j < axes && !points.empty(); ++j) {
    const auto [low, high] = std::minmax_element(
        points.begin(), points.end(), [j](const Triple& a, const Triple& b) { return a[j] < b[j]; });
    middle[j] = (*low)[j] / 2 + (*high)[j] / 2;
    half = (std::max)(half, (*high)[j] / 2 - (*low)[j] / 2);
  }
  for(Triple& p : points)
    for(int j = 0; j < 3; ++j)
      p[j] = half > 0 ? (p[j] - middle[j]) / half : 0;
}

std::string pixel(double x, double y)
{
  std::array<char, 40> text = {};
  std::snprintf(text.data(), text.size(), "%.2f %.2f", margin + side * (1 + x) / 2,
                margin + side * (1 + y) / 2);
  return text.data();
}

// Returns a triangle's unit normal, or zero. The picture's axes are left-handed, so it points outwards.
Triple normal_of(const Triple& a, const Triple& b, const Triple& c)
{
  Triple normal = {};
  for(int j = 0; j < 3; ++j) {
    const int u = (j + 1) % 3, v = (j + 2) % 3;
    normal[j] = (b[v] - a[v]) * (c[u] - a[u]) - (b[u] - a[u]) * (c[v] - a[v]);
  }
  const double length = std::hypot(normal[0], normal[1], normal[2]);
  for(double& x : normal)
    x = length > 0 ? x / length : 0;
  return normal;
}

std::string shaded(const Triple& color, const Triple& normal)
{
  const double lit = (-0.36 * normal[0] - 0.48 * normal[1] + 0.8 * normal[2]) * (normal[2] < 0 ? -1 : 1);
  const double brightness = 0.3 + 0.7 * (std::max)(lit, 0.);
  std::array<char, 32> text = {};
  std::snprintf(text.data(), text.size(), "#%02x%02x%02x", unsigned(color[0] * brightness),
                unsigned(color[1] * brightness), unsigned(color[2] * brightness));
  return text.data();
}

// A face to paint, with its depth and its colour.
struct Mark
{
  double depth;
  Face face;
  std::string color;
};

// Returns the faces to paint from back to front (the painter's algorithm), without those that face away.
std::vector<Mark> visible_marks(const Shape& shape, const std::vector<Triple>& points)
{
  std::vector<Mark> marks;
  const auto add = [&](const Face& face, const std::string& color) {
    double depth = 0;
    for(const std::size_t v : face)
      depth += points[v][2] / double(face.size());
    marks.push_back({depth, face, color});
  };
  for(const Face& f : shape.regular_facets())
    if(const Triple normal = normal_of(points[f[0]], points[f[1]], points[f[2]]); normal[2] > 0)
      add(f, shaded({120, 195, 245}, normal));
  for(const Face& f : shape.singular_triangles())
    add(f, shaded({250, 190, 80}, normal_of(points[f[0]], points[f[1]], points[f[2]])));
  for(const Face& edge : shape.singular_edges())
    add(edge, Plot::colors[1]);
  for(const std::size_t v : shape.singular_vertices())
    add({v}, Plot::colors[1]);
  std::stable_sort(marks.begin(), marks.end(),
                   [](const Mark& a, const Mark& b) { return a.depth < b.depth; });
  return marks;
}

void write_axes(Output& out)
{
  for(int j = 0; j < 3; ++j) {
    Triple unit = {};
    unit[j] = 0.1;
    const Triple end = seen(unit);
    out << R"(<path stroke="#444" d="M)" << pixel(-1.05, 1.03) << 'L' << pixel(end[0] - 1.05, end[1] + 1.03)
        << "\"/>\n";
    out << "<text transform=\"translate(" << pixel(1.25 * end[0] - 1.06, 1.25 * end[1] + 1.04) << ")\">"
        << "xyz"[j] << "</text>\n";
  }
}

} // namespace

void write_shaded(Output& out, const Shape& shape, const std::string& title)
{
  std::vector<Triple> points = shape.points();
  normalize(points, 3);
  std::transform(points.begin(), points.end(), points.begin(), seen);
  normalize(points, 2);

  const double size = side + 2 * margin;
  out << R"(<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" font-size="14" width=")" << size
      << "\" height=\"" << size << "\" viewBox=\"0 0 " << size << ' ' << size << "\">\n<title>"
      << escape_xml(title) << "</title>\n";
  out << "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
      << R"(<text x="20" y="28" font-size="17">)" << escape_xml(title) << "</text>\n";
  // A stroke in a triangle's own colour closes the seams that smoothing would leave.
  out << "<g stroke-width=\"0.6\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n";
  for(const Mark& mark : visible_marks(shape, points)) {
    out << "<path d=\"";
    for(const std::size_t v : mark.face)
      out << (v == mark.face[0] ? 'M' : 'L') << pixel(points[v][0], points[v][1]);
    out << std::array{R"(h0.01" stroke-width="3)", R"(" stroke-width="1.2)", "Z"}[mark.face.size() - 1]
        << "\" fill=\"" << mark.color << "\" stroke=\"" << mark.color << "\"/>\n";
  }
  out << "</g>\n";
  write_axes(out);
  out << "</svg>\n";
}

} // namespace alpha_tool

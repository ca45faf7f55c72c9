// SPDX-License-Identifier: GPL-3.0-or-later

#include "io/Point_file.h"

#include "errors.h"
#include "formats/molecule.h"
#include "io/Table.h"
#include "io/point_formats.h"

#include <cmath>

namespace alpha_tool {
namespace {

std::vector<double> read_weights(const std::string& path, const Point_file& points, Table_options options)
{
  File file = read_file(path);
  decode_text(file);
  options.separator = options.decimal_mark == ',' ? ';' : 0;
  Table table(file, options);
  const std::vector<std::size_t> columns = numeric_columns(table);
  std::vector<double> weights;
  while(table.next_row()) {
    if(columns.size() != 1)
      throw File_error(file.name, table.line(),
                       "a line must hold one weight, not " + count_of(columns.size(), "number") +
                           " (for decimal commas, pass --decimal comma)");
    if(weights.size() == points.size())
      throw File_error(file.name, table.line(),
                       "there are more weights than the " + count_of(points.size(), "point") + " of " +
                           points.name);
    weights.push_back(table.number(columns[0]));
  }
  if(weights.size() != points.size())
    throw File_error(file.name, "there " + std::string(weights.size() == 1 ? "is " : "are ") +
                                    count_of(weights.size(), "weight") + " for the " +
                                    count_of(points.size(), "point") + " of " + points.name);
  return weights;
}

Point_file atoms_as_points(const File& file, const Read_options& options)
{
  const Molecule molecule = parse_molecule(file, options.keeps_waters);
  Point_file points{file.name, 3, {}, {}, {}, molecule.notes};
  if(std::size_t(options.model) > molecule.models.size())
    throw File_error(file.name, "there is no model " + std::to_string(options.model) + ": the file has " +
                                    std::to_string(molecule.models.size()));
  if(options.model == 0 && molecule.models.size() > 1)
    points.notes.push_back("this is the first of " + count_of(molecule.models.size(), "model") +
                           "; --model chooses another");
  for(const Atom& atom : molecule.models[(std::max)(options.model, 1) - 1]) {
    if(atom.radius == 0 && !options.ignores_radii && options.weights_path.empty())
      throw File_error(file.name, "the element of atom " + quote(atom.label) +
                                      " is unknown, so it has no radius; pass --weights or --no-weights");
    points.coordinates.insert(points.coordinates.end(), atom.position.begin(), atom.position.end());
    points.add_radius(atom.radius, 0);
  }
  return points;
}

} // namespace

void Point_file::add_radius(double radius, std::size_t line)
{
  if(radius < 0 || !std::isfinite(radius * radius)) {
    const std::string cause = "the radius " + format_number(radius) +
                              (radius < 0 ? " is negative" : " overflows a double when squared");
    throw line == 0 ? File_error(name, "point " + std::to_string(radii.size()) + ": " + cause)
                    : File_error(name, line, cause);
  }
  radii.push_back(radius);
  weights.push_back(radius * radius);
}

Point_file parse_points(File file, const Read_options& options)
{
  if(is_npy(file))
    return select_columns(file.name, parse_npy(file), options);
  if(!is_ply(file) ||
     file.bytes.substr(0, file.bytes.find("end_header")).find("format binary") == std::string::npos)
    decode_text(file);
  if(is_ply(file))
    return select_columns(file.name, parse_ply(file), options);
  if(file.extension() == ".pqr")
    return parse_pqr(file);
  if(is_molecule(file))
    return atoms_as_points(file, options);
  if(is_off(file))
    return select_columns(file.name, parse_off(file), options);
  return parse_point_table(file, options);
}

Point_file read_points(const std::string& path, const Read_options& options)
{
  if(path == "-" && options.weights_path == "-")
    throw Usage_error("the points and the weights cannot both come from standard input");
  Point_file points = parse_points(read_file(path), options);
  if(options.ignores_radii) {
    points.weights.clear();
    points.radii.clear();
  }
  if(points.size() == 0)
    points.notes.assign(1, "there are no points");
  if(!options.weights_path.empty()) {
    points.weights = read_weights(options.weights_path, points, options.table);
    points.radii.clear();
  }
  return points;
}

} // namespace alpha_tool

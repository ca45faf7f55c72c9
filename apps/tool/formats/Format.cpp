// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/Format.h"

#include "formats/Word_reader.h"
#include "formats/foreign.h"
#include "formats/json_rows.h"
#include "formats/readers.h"
#include "io/gzip.h"

#include <algorithm>
#include <array>

namespace alpha_tool {
namespace {

// All formats, in the order of testing: those with a keyword come before those known only by their layout.
const std::array<Format, 20> formats = {{
    {"table", "csv tsv txt", "", nullptr, nullptr, nullptr},
    {"xyzr", "", ".xyzr", nullptr, nullptr, nullptr},
    {"npy", "numpy", ".npy", is_npy, nullptr, read_npy},
    {"las", "", ".las", is_las, nullptr, read_las},
    {"ply", "", ".ply", is_binary_ply, is_ply, read_ply},
    {"pcd", "", ".pcd", is_binary_pcd, is_pcd, read_pcd},
    {"stl", "", ".stl", is_binary_stl, is_stl, read_stl},
    {"off", "", ".off", nullptr, is_off, read_off},
    {"geojson", "json", ".geojson", nullptr, is_geojson, read_geojson},
    {"lammps-dump", "lammpstrj dump lammps", ".lammpstrj .dump", nullptr, is_lammps_dump, read_lammps_dump},
    {"cif", "mmcif", ".cif .mmcif .mcif", nullptr, is_cif, read_cif},
    {"pqr", "", ".pqr", nullptr, is_pqr, read_pqr},
    {"pdb", "ent", ".pdb .ent .pdbqt", nullptr, is_pdb, read_pdb},
    {"obj", "", ".obj", nullptr, is_obj, read_obj},
    {"wkt", "", ".wkt", nullptr, is_wkt, read_wkt},
    {"lammps-data", "data lmp", ".lmp", nullptr, is_lammps_data, read_lammps_data},
    {"gro", "gromacs", ".gro", nullptr, is_gro, read_gro},
    {"poscar", "vasp contcar xdatcar", ".vasp .poscar", nullptr, is_poscar, read_poscar},
    {"xyz", "extxyz", ".extxyz", nullptr, is_xyz, read_xyz},
    {"pts", "", "", nullptr, is_pts, read_pts},
}};

template <class Predicate>
const Format* first_format(const Predicate& predicate)
{
  const auto* found = std::find_if(formats.begin(), formats.end(), predicate);
  return found == formats.end() ? nullptr : found;
}

// Whether the first line looks like a table's. A table is read as one whatever its extension.
bool starts_as_table(const File& file)
{
  Word_reader lines(file, '#');
  if(!lines.next())
    return false;
  const std::vector<Numbered_line> first = {{lines.text, lines.line()}};
  Fields fields;
  split_fields(lines.text, detect_separator(first), fields);
  return fields.size() > 1 &&
         (std::all_of(fields.begin(), fields.end(), looks_like_number) || to_lower(fields[0]) == "x");
}

// Removes a table's footer. Some microscopes end a table with a zero byte on a line of its own, and list
// their settings below.
void drop_footer(File& file)
{
  const std::string_view text = file.bytes;
  const std::size_t zero = find_far(text, '\0');
  if(zero == std::string_view::npos || zero < 4 || text[zero - 1] != '\n' || text.size() - zero > 65536)
    return;
  const std::string_view footer = text.substr(zero + 1);
  if(footer.find('\0') != std::string_view::npos || footer.find_first_not_of("\r\n") == 0)
    return;
  // A line that starts like a number may be a row, and then the zero is damage.
  Line_reader lines(footer);
  for(std::string_view line; lines.next(line);)
    if(!trim(line).empty() && contains("0123456789+-.", trim(line).substr(0, 1)))
      return;
  file.bytes.remove_suffix(text.size() - zero);
  file.notes.emplace_back("the footer after the zero byte is left out");
}

// Recognises the format of a text file. `named` is the format that the extension names, if any.
const Format& format_of_text(const File& file, const Format* named)
{

  // PDB and PQR may look alike.
  if(named != nullptr && (named->read == read_pdb || named->read == read_pqr) && is_pdb(file))
    return *named;
  if(const Format* format =
         first_format([&](const Format& f) { return f.is_text != nullptr && f.is_text(file); }))
    return *format;
  refuse_foreign_text(file);
  // An OBJ file of nothing is the empty shape, as the tool writes it.
  if(named != nullptr && !named->is_table() && named->read != read_obj && !Word_reader(file).next())
    throw File_error(file.name, "the file is empty");
  return named != nullptr && (named->is_table() || !starts_as_table(file)) ? *named : formats[0];
}

} // namespace

const Format* find_format(std::string_view name)
{
  const std::string lower = to_lower(name);
  return first_format(
      [&](const Format& format) { return format.name == lower || is_among(lower, format.aliases); });
}

std::string format_names()
{
  std::string names;
  for(const Format& format : formats)
    names.append(names.empty() ? "" : ", ").append(format.name);
  return names;
}

const Format& prepare(File& file, const Read_options& options)
{
  unpack_gzip(file);
  const Format* given = options.format.empty() ? nullptr : find_format(options.format);
  const auto is_binary = [&](const Format& format) {
    return (given == nullptr || given == &format) && format.is_binary != nullptr && format.is_binary(file);
  };
  if(const Format* format = first_format(is_binary))
    return *format;
  refuse_foreign_binary(file);
  const Format* named = given != nullptr ? given : first_format([&](const Format& format) {
    return is_among(file.extension(), format.extensions);
  });
  // The reader of a binary format can say best what is wrong with the file.
  if(named != nullptr && named->is_binary != nullptr && !is_text(file))
    return *named;
  if(named == nullptr || named->is_table())
    drop_footer(file);
  decode_text(file);
  if((given == nullptr || given->read == read_geojson) && is_json_rows(file)) {
    turn_into_table(file);
    return formats[0];
  }
  // In a table a no-break space may group digits. Elsewhere it would hide a record's keyword.
  std::optional<Bytes> other = with_plain_spaces(file);
  if(other)
    std::swap(file.bytes, *other);
  const Format& format = given != nullptr ? *given : format_of_text(file, named);
  if(other && format.is_table())
    file.bytes = *other;
  return format;
}

} // namespace alpha_tool

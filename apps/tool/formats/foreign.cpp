// SPDX-License-Identifier: GPL-3.0-or-later

#include "formats/foreign.h"
#include "errors.h"

#include "formats/Word_reader.h"

#include <array>

namespace alpha_tool {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view unpack = "unpack it, or pack it with gzip", as_csv = "save it as CSV",
                           as_mesh = "save it as PLY, OBJ or STL", as_cloud = "save it as LAS or PLY",
                           as_atoms = "save it as PDB or extended XYZ",
                           as_array = "save the points with numpy.save", as_points = "give a file of points";

[[noreturn]] void refuse(const File& file, std::string_view kind, std::string_view remedy)
{
  throw File_error(file.name,
                   "this is " + std::string(kind) + ", which cannot be read: " + std::string(remedy));
}

// The magic bytes of a format that the tool does not read, with the advice to give.
struct Signature
{
  std::size_t offset;
  std::string_view bytes, kind, remedy;
};

// A keyword that marks an unreadable text format, at the start of one of the first lines.
struct Keyword
{
  std::size_t lines;
  std::string_view start, kind, remedy;
};

bool is_json(std::string_view text)
{
  const std::size_t first = text.find_first_not_of(" \t\n");
  const std::size_t second =
      first == std::string_view::npos ? first : text.find_first_not_of(" \t\n", first + 1);
  if(second == std::string_view::npos)
    return false;
  return (text[first] == '{' && "\"}"sv.find(text[second]) != std::string_view::npos) ||
         (text[first] == '[' && "[]{\"-0123456789"sv.find(text[second]) != std::string_view::npos);
}

std::string_view kind_of_xml(std::string_view head)
{
  const auto has = [&](std::string_view tag) { return head.find(tag) != std::string_view::npos; };
  return has("<VTKFile")     ? "a VTK XML file"
         : has("<TrackMate") ? "TrackMate's XML"
         : has("<svg")       ? "an SVG picture"
         : has("<kml")       ? "KML"
         : has("<gpx")       ? "GPX"
                             : "XML";
}

// Counts the words on each of the first lines, with 0 for a line that holds more than numbers.
std::vector<std::size_t> numbers_by_line(const File& file)
{
  std::vector<std::size_t> counts;
  for(Word_reader lines(file); counts.size() < 11 && lines.next_line();)
    counts.push_back(lines.has_numbers(lines.words.size()) ? lines.words.size() : 0);
  counts.resize(11);
  return counts;
}

// Throws if keywords mark some rows as points and others as faces or edges, as in an unknown mesh format.
void refuse_records(const File& file)
{
  constexpr std::string_view
      points = "v vertex vrtx node atom point grid",
      links = "f face facet edge tri trgl triangle tet tetra elem element bond link vn normal ctria3";
  Line_reader lines(file.bytes);
  std::string point, link;
  for(std::string_view line; lines.next(line) && (!point.empty() || lines.number() < 100);) {
    line = trim(line);
    const std::string_view word = line.substr(0, line.find_first_of(" \t")),
                           after = trim(line.substr(word.size()));
    // V and F are elements, and a header has no number after its first word.
    if(after.empty() || word == "V" || word == "F" || is_letter(after[0]))
      continue;
    if(is_among(to_lower(word), points))
      point = word;
    else if(is_among(to_lower(word), links))
      link = word;
    if(!point.empty() && !link.empty())
      throw File_error(file.name, lines.number(),
                       "these are records with the keywords " + quote(point) + " and " + quote(link) +
                           ", in no known format; if each row is a point, pass " +
                           option_name("input-format") + " table");
  }
}

} // namespace

void refuse_foreign_binary(const File& file)
{
  static const std::array signatures = {
      Signature{0, "PK\3\4", "a ZIP archive, a workbook or a .npz file", "unpack it, or save it as CSV"},
      Signature{0, "\xd0\xcf\x11\xe0", "an Excel workbook", as_csv},
      Signature{4, "1AY&SY", "compressed with bzip2", unpack},
      Signature{0,
                "\xfd"
                "7zXZ",
                "compressed with xz", unpack},
      Signature{0, "\x28\xb5\x2f\xfd", "compressed with zstd", unpack},
      Signature{0, "7z\xbc\xaf", "a 7z archive", unpack},
      Signature{257, "ustar\0"sv, "a tar archive", "unpack it"},
      Signature{257, "ustar  \0"sv, "a tar archive", "unpack it"},
      Signature{0, "\x89HDF", "an HDF5 file", as_array},
      Signature{0, "CDF\1", "a NetCDF file", as_atoms},
      Signature{0, "CDF\2", "a NetCDF file", as_atoms},
      Signature{0, "T\0\0\0CORD"sv, "a DCD trajectory", as_atoms},
      Signature{0, "\0\0\7\xcb"sv, "an XTC trajectory", as_atoms},
      Signature{0, "\0\0\7\xc9"sv, "a TRR trajectory", as_atoms},
      Signature{0, "- of Ulm", "an ASE trajectory", as_atoms},
      Signature{0, "\xdf\x65\xdf\x65\xdf\x65", "a GSD trajectory", as_atoms},
      Signature{8, "DUMPATOM", "a binary LAMMPS dump", "dump it as text"},
      Signature{8, "DUMPCUSTOM", "a binary LAMMPS dump", "dump it as text"},
      Signature{0, "LammpS RestartT", "a LAMMPS restart file", "save it with write_data"},
      Signature{0, "ASTM-E57", "an E57 scan", as_cloud},
      Signature{0, "glTF", "a glTF model", as_mesh},
      Signature{0, "Kaydara FBX", "an FBX model", as_mesh},
      Signature{0, "# vtk DataFile", "a VTK file", as_mesh},
      Signature{0, "$MeshFormat", "a Gmsh mesh", as_mesh},
      Signature{0, "\0\0\x27\x0a"sv, "a shapefile", "save it as GeoJSON"},
      Signature{0, "SQLite format 3", "an SQLite database or a GeoPackage", as_csv},
      Signature{0, "PAR1\x15", "a Parquet file", as_csv},
      Signature{0, "MATLAB 5.0 MAT", "a MATLAB file", as_csv},
      Signature{0, "MATLAB 7.3 MAT", "a MATLAB file", as_csv},
      Signature{0, "\x80\4\x95", "a Python pickle", as_array},
      Signature{0, "\x80\5\x95", "a Python pickle", as_array},
      Signature{0, "II*\0"sv, "a TIFF image", as_points},
      Signature{0, "MM\0*"sv, "a TIFF image", as_points},
      Signature{0, "\x89PNG", "a PNG image", as_points},
      Signature{0, "\xff\xd8\xff", "a JPEG image", as_points},
      Signature{0, "%PDF-", "a PDF document", as_points}};
  const std::string_view bytes = file.bytes;
  for(const Signature& s : signatures)
    if(bytes.size() > s.offset && starts_with(bytes.substr(s.offset), s.bytes))
      refuse(file, s.kind, s.remedy);
}

void refuse_foreign_text(const File& file)
{
  const std::string_view text = file.bytes, head = trim(text.substr(0, 4096));
  if(is_json(text))
    refuse(file, "JSON that is neither GeoJSON nor an array of points", as_csv);
  if(starts_with(head, "<?xml") || (starts_with(head, "<") && head.find("</") != std::string_view::npos))
    refuse(file, kind_of_xml(head), "export its points as CSV, PLY or GeoJSON");

  static const std::array keywords = {Keyword{100, "@<TRIPOS>", "a MOL2 file", as_atoms},
                                      Keyword{100, "PRIMCOORD", "an XSF file", as_atoms},
                                      Keyword{100, "ATOMIC_POSITIONS", "a Quantum ESPRESSO file", as_atoms},
                                      Keyword{1, "PSF\n", "a PSF file", as_atoms},
                                      Keyword{1, "PSF EXT", "a PSF file", as_atoms},
                                      Keyword{10, "#keyword:", "a V_Sim file", as_atoms},
                                      Keyword{1, "%VERSION", "an Amber topology", as_atoms},
                                      Keyword{1, "$coord", "a Turbomole file", as_atoms},
                                      Keyword{1, "Number of particles =", "a CFG file", as_atoms},
                                      Keyword{1, "LAMMPS (", "a LAMMPS log", "give a dump or a data file"},
                                      Keyword{3, "MeshVersionFormatted", "a Medit mesh", as_mesh},
                                      Keyword{1, "#VRML", "a VRML model", as_mesh},
                                      Keyword{1, "ISO-10303-21", "a STEP model", as_mesh},
                                      Keyword{20, "*NODE", "an Abaqus mesh", as_mesh},
                                      Keyword{20, "*Node", "an Abaqus mesh", as_mesh},
                                      Keyword{6, "SECTION\n", "a DXF drawing", as_mesh},
                                      Keyword{6, "xllc", "an ESRI raster", as_points},
                                      Keyword{6, "XLLC", "an ESRI raster", as_points}};
  Line_reader lines(text);
  for(std::string_view line; lines.number() < 100 && lines.next(line);) {
    const std::string start = std::string(trim(line).substr(0, 40)) + "\n";
    for(const Keyword& keyword : keywords)
      if(lines.number() <= keyword.lines && starts_with(start, keyword.start))
        refuse(file, keyword.kind, keyword.remedy);
    if(lines.number() == 4 &&
       (line.find(" V2000") != std::string_view::npos || line.find(" V3000") != std::string_view::npos))
      refuse(file, "an SDF or MOL file", as_atoms);
    if(lines.number() == 2 && (contains(line, "SPGR") || file.extension() == ".cssr"))
      refuse(file, "a CSSR file", "save it as CIF");
  }

  const std::vector<std::size_t> counts = numbers_by_line(file);
  if(starts_with(std::string(counts.begin(), counts.end()), "\1\1\3\3\3\3\4\4\4\4"))
    refuse(file, "a PTX scan", "save it as PTS, LAS or PLY");
  if(file.extension() == ".cube" && counts[3] == 4 && counts[6] == 5)
    refuse(file, "a Gaussian cube file", as_atoms);
  refuse_records(file);
}

} // namespace alpha_tool

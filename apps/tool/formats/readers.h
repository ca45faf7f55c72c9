// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ALPHA_TOOL_READERS_H
#define ALPHA_TOOL_READERS_H

#include "formats/Frame.h"

// For each format: whether a file's content shows that it is one, and its reader. A reader may also be given
// a file that is not. Text is decoded first, unless the format is binary.

namespace alpha_tool {

bool is_npy(const File& file);
void read_npy(const Reading& reading);

bool is_las(const File& file);
bool does_las_need_projection(const File& file);
void read_las(const Reading& reading);

bool is_pcd(const File& file);
void read_pcd(const Reading& reading);

bool is_ply(const File& file);
void read_ply(const Reading& reading);

bool is_stl(const File& file);
void read_stl(const Reading& reading);

bool is_off(const File& file);
void read_off(const Reading& reading);

bool is_obj(const File& file);
void read_obj(const Reading& reading);

bool is_pts(const File& file);
void read_pts(const Reading& reading);

bool is_geojson(const File& file);
void read_geojson(const Reading& reading);

bool is_wkt(const File& file);
void read_wkt(const Reading& reading);

bool is_pdb(const File& file);
void read_pdb(const Reading& reading);

bool is_pqr(const File& file);
void read_pqr(const Reading& reading);

bool is_cif(const File& file);
void read_cif(const Reading& reading);

bool is_gro(const File& file);
void read_gro(const Reading& reading);

bool is_poscar(const File& file);
void read_poscar(const Reading& reading);

bool is_xyz(const File& file);
void read_xyz(const Reading& reading);

bool is_lammps_dump(const File& file);
void read_lammps_dump(const Reading& reading);

bool is_lammps_data(const File& file);
void read_lammps_data(const Reading& reading);

// The tests for the binary forms of formats that come as text too.
bool is_binary_ply(const File& file);
bool is_binary_pcd(const File& file);
bool is_binary_stl(const File& file);

} // namespace alpha_tool

#endif // ALPHA_TOOL_READERS_H

cmake_minimum_required(VERSION 3.18...3.25)
project(Periodic_alpha_complex_d_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_in_tree.cmake)

cgal_alpha_example(vacancy "95 cells of volume 2\nchannels .* along 107 atoms.*\na pore of volume [0-9.]+ along 12 atoms\n$")
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(one_point "enters at 625/64.*6.25, inf. winds by 0 1.*9.76562. winds by 0 0")
endif()

find_path(GEMMI_INCLUDE_DIR gemmi/cif.hpp)
if(PHAT_INCLUDE_DIR AND GEMMI_INCLUDE_DIR)
  # The cage of LTA is a truncated cuboctahedron: its 6 octagons are the windows.
  cgal_alpha_example(zeolite_cage "sphere of 10.99 A.*\n6 windows of 4.15 A\n$")
  target_include_directories(zeolite_cage SYSTEM PRIVATE "${GEMMI_INCLUDE_DIR}")
else()
  message(STATUS "NOTICE: zeolite_cage needs PHAT and gemmi, and will not be compiled.")
endif()

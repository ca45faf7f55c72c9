cmake_minimum_required(VERSION 3.18...3.25)
project(CGAL_alpha_tool LANGUAGES CXX)

include(../../cmake/CGAL_alpha_in_tree.cmake)
include(GNUInstallDirs)
find_package(CLI11 REQUIRED)
if(NOT PHAT_INCLUDE_DIR)
  message(FATAL_ERROR "cgal-alpha needs PHAT. Install it, or set CGAL_ALPHA_BUILD_TOOL to OFF.")
endif()

find_package(ZLIB REQUIRED)
find_package(nlohmann_json REQUIRED)
find_library(LZF_LIBRARY lzf REQUIRED)
find_path(LZF_INCLUDE_DIR liblzf/lzf.h REQUIRED)
find_path(GEMMI_INCLUDE_DIR gemmi/cif.hpp REQUIRED)

file(GLOB io_sources CONFIGURE_DEPENDS io/*.cpp formats/*.cpp)
add_library(alpha_tool_io STATIC ${io_sources})
target_include_directories(alpha_tool_io PUBLIC .)
target_include_directories(alpha_tool_io SYSTEM PRIVATE "${GEMMI_INCLUDE_DIR}" "${LZF_INCLUDE_DIR}")
target_link_libraries(alpha_tool_io PRIVATE ZLIB::ZLIB nlohmann_json::nlohmann_json "${LZF_LIBRARY}")
cgal_alpha_enable_warnings(alpha_tool_io)

file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp draw/*.cpp engine/*.cpp)
add_executable(cgal-alpha ${sources})
target_link_libraries(cgal-alpha PRIVATE alpha_tool_io CGAL::alpha_compiled CLI11::CLI11)
set_source_files_properties(Options.cpp PROPERTIES COMPILE_DEFINITIONS "CGAL_ALPHA_VERSION=\"${CGAL_alpha_VERSION}\"")
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # These take long to optimise, and little time to run.
  set_source_files_properties(Options.cpp PROPERTIES COMPILE_OPTIONS -O0)
  file(GLOB format_sources formats/*.cpp)
  set_source_files_properties(${format_sources} commands/delaunay.cpp commands/refine.cpp
                              draw/shape_files.cpp draw/Vtu_mesh.cpp
                              PROPERTIES COMPILE_OPTIONS -O1)
endif()
set_target_properties(cgal-alpha PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/bin")
cgal_alpha_enable_warnings(cgal-alpha)
install(TARGETS cgal-alpha RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")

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
cgal_alpha_links_tbb(CGAL::alpha has_tbb)
if(has_tbb)
  find_package(TBB REQUIRED)
  target_link_libraries(alpha_tool_io PRIVATE TBB::tbb)
  target_compile_definitions(alpha_tool_io PRIVATE CGAL_LINKED_WITH_TBB)
endif()
cgal_alpha_enable_warnings(alpha_tool_io)

file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp draw/*.cpp engine/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main[^/]*$")
add_library(alpha_tool_commands STATIC ${sources})
target_link_libraries(alpha_tool_commands PUBLIC alpha_tool_io CGAL::alpha_compiled PRIVATE CLI11::CLI11)
cgal_alpha_enable_warnings(alpha_tool_commands)
set_source_files_properties(Options.cpp PROPERTIES COMPILE_DEFINITIONS "CGAL_ALPHA_VERSION=\"${CGAL_alpha_VERSION}\"")
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # These take long to optimise, and little time to run.
  set_source_files_properties(Options.cpp PROPERTIES COMPILE_OPTIONS -O0)
  file(GLOB format_sources formats/*.cpp)
  set_source_files_properties(${format_sources} PROPERTIES COMPILE_OPTIONS -O1)
endif()
# Most of the time for these goes to CGAL's headers, so they share translation units.
set_target_properties(alpha_tool_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(commands/complex.cpp commands/delaunay.cpp commands/order_k.cpp commands/persistence.cpp
                            commands/refine.cpp draw/Vtu_mesh.cpp PROPERTIES UNITY_GROUP complexes)
set_source_files_properties(commands/measure.cpp commands/shape.cpp draw/shape_files.cpp draw/shape_picture.cpp
                            engine/blocks.cpp engine/builders.cpp engine/periodic.cpp
                            PROPERTIES UNITY_GROUP shapes)

# Further arguments are libraries.
function(cgal_alpha_program name source)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE alpha_tool_commands ${ARGN})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/bin")
  cgal_alpha_enable_warnings(${name})
  install(TARGETS ${name} RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
endfunction()

cgal_alpha_program(cgal-alpha main.cpp)
if(TARGET CGAL::alpha_mpi)
  cgal_alpha_program(cgal-alpha-mpi main_mpi.cpp CGAL::alpha_mpi)
endif()

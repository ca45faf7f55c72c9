# The targets CGAL::alpha and CGAL::alpha_compiled from this source tree.
if(TARGET CGAL::alpha)
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/CGAL_alpha_before_cgal.cmake")
find_package(CGAL REQUIRED)
get_filename_component(CGAL_ALPHA_ROOT "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)
include("${CMAKE_CURRENT_LIST_DIR}/CGAL_alpha_dependencies.cmake")

# What is installed has no dependencies yet: the package adds them where it is used.
add_library(CGAL_alpha_headers INTERFACE)
target_include_directories(CGAL_alpha_headers INTERFACE "$<BUILD_INTERFACE:${CGAL_ALPHA_ROOT}/include>")
target_compile_features(CGAL_alpha_headers INTERFACE cxx_std_17)
set_target_properties(CGAL_alpha_headers PROPERTIES EXPORT_NAME alpha)

add_library(CGAL_alpha INTERFACE)
target_link_libraries(CGAL_alpha INTERFACE CGAL_alpha_headers)
cgal_alpha_link_dependencies(CGAL_alpha)
add_library(CGAL::alpha ALIAS CGAL_alpha)

option(CGAL_ALPHA_WITH_MPI "Offer CGAL::alpha_mpi if Boost.MPI is found" ON)
if(CGAL_ALPHA_WITH_MPI)
  cgal_alpha_find_mpi(mpi_libraries)
  if(mpi_libraries)
    add_library(CGAL_alpha_mpi INTERFACE)
    target_link_libraries(CGAL_alpha_mpi INTERFACE CGAL_alpha ${mpi_libraries})
    add_library(CGAL::alpha_mpi ALIAS CGAL_alpha_mpi)
  endif()
endif()

function(cgal_alpha_enable_warnings target)
  # An explicit standard lets clang-tidy read the compile commands.
  if(NOT CMAKE_CXX_STANDARD)
    set(CMAKE_CXX_STANDARD 17)
  endif()
  set_target_properties(${target} PROPERTIES CXX_STANDARD ${CMAKE_CXX_STANDARD} CXX_EXTENSIONS OFF)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -Wall -Wextra $<$<BOOL:${CGAL_ALPHA_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
endfunction()

# The optional compiled engine. It is built only if something links to it, or if it is to be installed.
add_library(CGAL_alpha_compiled STATIC "${CGAL_ALPHA_ROOT}/src/builders.cpp" "${CGAL_ALPHA_ROOT}/src/refinement.cpp"
            "${CGAL_ALPHA_ROOT}/src/tiling.cpp" "${CGAL_ALPHA_ROOT}/src/arithmetic.cpp"
            "${CGAL_ALPHA_ROOT}/src/periodic.cpp" "${CGAL_ALPHA_ROOT}/src/kinetic.cpp"
            "${CGAL_ALPHA_ROOT}/src/blocks.cpp")
if(PHAT_INCLUDE_DIR)
  target_sources(CGAL_alpha_compiled PRIVATE "${CGAL_ALPHA_ROOT}/src/persistence.cpp"
                 "${CGAL_ALPHA_ROOT}/src/block_barcode.cpp")
endif()
target_link_libraries(CGAL_alpha_compiled PUBLIC CGAL_alpha_headers "$<BUILD_INTERFACE:CGAL_alpha>")
target_compile_definitions(CGAL_alpha_compiled PUBLIC CGAL_ALPHA_COMPILED)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(CGAL_alpha_compiled PRIVATE "$<$<CONFIG:>:-O3;-DNDEBUG>")
endif()
set_target_properties(CGAL_alpha_compiled PROPERTIES EXPORT_NAME alpha_compiled POSITION_INDEPENDENT_CODE ON)
cgal_alpha_links_tbb(CGAL_alpha has_tbb)
set_target_properties(CGAL_alpha_compiled PROPERTIES CGAL_ALPHA_HAS_TBB ${has_tbb} EXPORT_PROPERTIES CGAL_ALPHA_HAS_TBB)
if(NOT CGAL_ALPHA_BUILD_COMPILED)
  set_target_properties(CGAL_alpha_compiled PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
cgal_alpha_enable_warnings(CGAL_alpha_compiled)
add_library(CGAL::alpha_compiled ALIAS CGAL_alpha_compiled)

# find_package(CGAL_alpha) gives the target CGAL::alpha; CGAL::alpha_compiled if that was installed; and
# CGAL::alpha_mpi for the component MPI.
include(CMakeFindDependencyMacro)
find_dependency(CGAL)
include("${CMAKE_CURRENT_LIST_DIR}/CGAL_alpha_dependencies.cmake")

if(NOT TARGET CGAL::alpha)
  include("${CMAKE_CURRENT_LIST_DIR}/CGAL_alphaTargets.cmake")
  cgal_alpha_link_dependencies(CGAL::alpha)

  # CGAL's kd-tree has another layout with TBB, so the library serves only programs that make the same choice.
  if(TARGET CGAL::alpha_compiled)
    cgal_alpha_links_tbb(CGAL::alpha CGAL_alpha_has_tbb)
    get_target_property(CGAL_alpha_compiled_has_tbb CGAL::alpha_compiled CGAL_ALPHA_HAS_TBB)
    if(NOT CGAL_alpha_has_tbb STREQUAL CGAL_alpha_compiled_has_tbb)
      message(STATUS "CGAL::alpha_compiled was built with another choice of TBB, so its users compile the headers alone.")
      set_property(TARGET CGAL::alpha_compiled PROPERTY INTERFACE_COMPILE_DEFINITIONS)
    endif()
  endif()
endif()

if("MPI" IN_LIST CGAL_alpha_FIND_COMPONENTS AND NOT TARGET CGAL::alpha_mpi)
  cgal_alpha_find_mpi(CGAL_alpha_mpi_libraries)
  if(CGAL_alpha_mpi_libraries)
    add_library(CGAL::alpha_mpi INTERFACE IMPORTED)
    target_link_libraries(CGAL::alpha_mpi INTERFACE CGAL::alpha ${CGAL_alpha_mpi_libraries})
  elseif(CGAL_alpha_FIND_REQUIRED_MPI)
    set(CGAL_alpha_FOUND FALSE)
    set(CGAL_alpha_NOT_FOUND_MESSAGE "The component MPI needs Boost.MPI (libboost-mpi-dev on Debian).")
  endif()
endif()

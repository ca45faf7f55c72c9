# Finds what the headers use on this machine, and gives it to `target`. CGAL must have been found.
# The build tree and the installed package share this, so that no path is fixed at install time.
function(cgal_alpha_link_dependencies target)
  option(CGAL_ALPHA_WITH_TBB "Use TBB for Parallel_tag if it is found" ON)
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES CGAL::CGAL)

  if(CGAL_ALPHA_WITH_TBB)
    find_package(TBB QUIET)
    include(CGAL_TBB_support)
    if(TARGET CGAL::TBB_support)
      set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES CGAL::TBB_support)
    endif()
  endif()

  find_path(PHAT_INCLUDE_DIR phat/boundary_matrix.h)
  if(PHAT_INCLUDE_DIR)
    if(NOT TARGET CGAL::PHAT_support)
      add_library(CGAL::PHAT_support INTERFACE IMPORTED)
      set_target_properties(CGAL::PHAT_support PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${PHAT_INCLUDE_DIR}")
    endif()
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES CGAL::PHAT_support)
  endif()
endfunction()

# Sets `result` to the libraries of Boost.MPI, or to none. Unlike TBB they are no part of CGAL::alpha, since few
# programs want to load MPI.
function(cgal_alpha_find_mpi result)
  set(${result} "" PARENT_SCOPE)
  find_library(CGAL_ALPHA_BOOST_MPI boost_mpi HINTS ${Boost_LIBRARY_DIRS})
  find_library(CGAL_ALPHA_BOOST_SERIALIZATION boost_serialization HINTS ${Boost_LIBRARY_DIRS})
  if(NOT CGAL_ALPHA_BOOST_MPI OR NOT CGAL_ALPHA_BOOST_SERIALIZATION)
    return()
  endif()
  set(MPI_CXX_SKIP_MPICXX TRUE)
  find_package(MPI QUIET COMPONENTS CXX)
  if(MPI_CXX_FOUND)
    set(${result} "${CGAL_ALPHA_BOOST_MPI}" "${CGAL_ALPHA_BOOST_SERIALIZATION}" MPI::MPI_CXX PARENT_SCOPE)
  endif()
endfunction()

# Sets `result` to TRUE or FALSE.
function(cgal_alpha_links_tbb target result)
  get_target_property(libraries ${target} INTERFACE_LINK_LIBRARIES)
  if(libraries MATCHES "CGAL::TBB_support")
    set(${result} TRUE PARENT_SCOPE)
  else()
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()

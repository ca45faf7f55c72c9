# find_package(CGAL_alpha) gives the target CGAL::alpha, and CGAL::alpha_compiled if that was installed.
include(CMakeFindDependencyMacro)
find_dependency(CGAL)

if(NOT TARGET CGAL::alpha)
  include("${CMAKE_CURRENT_LIST_DIR}/CGAL_alphaTargets.cmake")
  include("${CMAKE_CURRENT_LIST_DIR}/CGAL_alpha_dependencies.cmake")
  cgal_alpha_link_dependencies(CGAL::alpha)
endif()

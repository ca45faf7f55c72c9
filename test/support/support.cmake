# What the packages' tests share. The builders are compiled once, so that each test stays small.
include("${CMAKE_CURRENT_LIST_DIR}/../../cmake/CGAL_alpha_in_tree.cmake")

if(NOT TARGET alpha_test_support)
  file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/*.cpp")
  add_library(alpha_test_support STATIC ${sources})
  target_include_directories(alpha_test_support PUBLIC "${CMAKE_CURRENT_LIST_DIR}")
  cgal_alpha_checked_program(alpha_test_support)
endif()

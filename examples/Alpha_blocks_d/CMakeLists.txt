cmake_minimum_required(VERSION 3.18...3.25)
project(Alpha_blocks_d_Examples LANGUAGES CXX)

include(../../cmake/CGAL_alpha_in_tree.cmake)

cgal_alpha_example(foam_in_blocks "^7943 balls.*\na void of volume 21.2356 along 66 balls\n$")
if(PHAT_INCLUDE_DIR)
  cgal_alpha_example(barcode_in_blocks "H0 .0, inf.\nH1 .0.25, 6.5.\n$")
endif()

if(PHAT_INCLUDE_DIR AND TARGET CGAL::alpha_mpi)
  set(answer "^Betti numbers 1 3 3 1; 5 vacancies\n$")
  cgal_alpha_example(crystal_on_ranks "${answer}" CGAL::alpha_mpi)
  cgal_alpha_mpi_test(crystal_on_ranks 3)
  set_tests_properties(crystal_on_ranks_on_3 PROPERTIES PASS_REGULAR_EXPRESSION "${answer}")
else()
  message(STATUS "NOTICE: crystal_on_ranks needs PHAT and Boost.MPI, and will not be compiled.")
endif()

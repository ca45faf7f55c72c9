# Tests of all packages together. They are part of the top-level build only.
find_package(Threads REQUIRED)
foreach(test soak test_threads test_arithmetic_modes test_exact_numbers test_temporaries)
  add_executable(${test} ${test}.cpp)
  cgal_alpha_checked_program(${test} support_crystals support_refinement support_tilings support_motions Threads::Threads)
  cgal_alpha_share_kernel(${test} 1)
  add_test(NAME ${test} COMMAND ${test})
endforeach()

find_package(Eigen3 REQUIRED)
set(flags ${CGAL_INCLUDE_DIRS} "${EIGEN3_INCLUDE_DIR}")
if(TARGET CGAL::alpha_mpi)
  get_target_property(mpi_folders MPI::MPI_CXX INTERFACE_INCLUDE_DIRECTORIES)
  list(APPEND flags ${mpi_folders})
endif()
list(TRANSFORM flags PREPEND "-isystem ")
list(REMOVE_ITEM flags "-isystem /usr/include" "-isystem /usr/include/")
list(JOIN flags " " flags)
foreach(test test_headers test_packaging test_cgal_examples)
  add_test(NAME ${test}
           COMMAND "${CGAL_ALPHA_PYTHON}" -B -m pytest -q -p no:cacheprovider "${CMAKE_CURRENT_SOURCE_DIR}/${test}.py")
endforeach()
set_tests_properties(test_headers test_packaging test_cgal_examples PROPERTIES COST 1000 ENVIRONMENT
  "CGAL_ALPHA_BUILD_DIR=${CMAKE_BINARY_DIR};CGAL_DIR=${CGAL_DIR};CXX=${CMAKE_CXX_COMPILER};CGAL_FLAGS=${flags}")

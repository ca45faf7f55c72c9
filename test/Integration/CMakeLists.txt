# Tests of all packages together. They are part of the top-level build only.
cgal_alpha_tests(soak test_threads test_arithmetic_modes test_exact_numbers test_temporaries test_visitors print_values)
if(NOT TARGET cgal-alpha)
  return()
endif()

find_package(Eigen3 REQUIRED)
set(flags ${CGAL_INCLUDE_DIRS} "${EIGEN3_INCLUDE_DIR}")
if(TARGET CGAL::alpha_mpi)
  get_target_property(mpi_folders MPI::MPI_CXX INTERFACE_INCLUDE_DIRECTORIES)
  list(APPEND flags ${mpi_folders})
endif()
list(TRANSFORM flags PREPEND "-isystem ")
list(REMOVE_ITEM flags "-isystem /usr/include" "-isystem /usr/include/")
list(JOIN flags " " flags)
set(scripts test_headers test_packaging test_cgal_examples test_snippets)
foreach(test ${scripts})
  add_test(NAME ${test}
           COMMAND "${CGAL_ALPHA_PYTHON}" -B -m pytest -q -p no:cacheprovider "${CMAKE_CURRENT_SOURCE_DIR}/${test}.py")
endforeach()
# These mostly compile, which is faster with huge pages.
set_tests_properties(${scripts} PROPERTIES COST 1000 ENVIRONMENT
  "GLIBC_TUNABLES=glibc.malloc.hugetlb=1;CGAL_ALPHA_BUILD_DIR=${CMAKE_BINARY_DIR};CGAL_DIR=${CGAL_DIR};CXX=${CMAKE_CXX_COMPILER};CGAL_FLAGS=${flags}")

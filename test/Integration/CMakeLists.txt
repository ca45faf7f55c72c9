# Tests of all packages together. They are part of the top-level build only.
add_executable(soak soak.cpp)
cgal_alpha_checked_program(soak support_refinement support_tilings support_motions)
add_test(NAME soak COMMAND soak)

find_package(Threads REQUIRED)
add_executable(test_threads test_threads.cpp)
cgal_alpha_checked_program(test_threads support_tilings Threads::Threads)
add_test(NAME test_threads COMMAND test_threads)

add_executable(test_arithmetic_modes test_arithmetic_modes.cpp)
cgal_alpha_checked_program(test_arithmetic_modes support_refinement support_tilings support_motions Threads::Threads)
add_test(NAME test_arithmetic_modes COMMAND test_arithmetic_modes)

add_executable(test_exact_numbers test_exact_numbers.cpp)
cgal_alpha_checked_program(test_exact_numbers support_refinement support_tilings)
add_test(NAME test_exact_numbers COMMAND test_exact_numbers)

add_executable(test_temporaries test_temporaries.cpp)
cgal_alpha_checked_program(test_temporaries support_refinement support_tilings)
add_test(NAME test_temporaries COMMAND test_temporaries)

find_package(Eigen3 REQUIRED)
set(flags ${CGAL_INCLUDE_DIRS} "${EIGEN3_INCLUDE_DIR}")
list(TRANSFORM flags PREPEND "-isystem ")
list(REMOVE_ITEM flags "-isystem /usr/include" "-isystem /usr/include/")
list(JOIN flags " " flags)
foreach(test test_packaging test_cgal_examples)
  add_test(NAME ${test}
           COMMAND "${CGAL_ALPHA_PYTHON}" -B -m pytest -q -p no:cacheprovider "${CMAKE_CURRENT_SOURCE_DIR}/${test}.py")
endforeach()
set_tests_properties(test_packaging test_cgal_examples PROPERTIES COST 1000 ENVIRONMENT
  "CGAL_ALPHA_BUILD_DIR=${CMAKE_BINARY_DIR};CGAL_DIR=${CGAL_DIR};CXX=${CMAKE_CXX_COMPILER};CGAL_FLAGS=${flags}")

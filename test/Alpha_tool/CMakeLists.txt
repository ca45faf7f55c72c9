# scripts/test names an interpreter that has all that the tests import.
find_program(CGAL_ALPHA_PYTHON python3 HINTS /usr/bin REQUIRED)

file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
foreach(script ${scripts})
  get_filename_component(name "${script}" NAME_WE)
  add_test(NAME tool_${name} COMMAND "${CGAL_ALPHA_PYTHON}" -B -m pytest -q -p no:cacheprovider "${script}")
  set_tests_properties(tool_${name} PROPERTIES ENVIRONMENT "CGAL_ALPHA=$<TARGET_FILE:cgal-alpha>;${CGAL_ALPHA_MPI_ENVIRONMENT}")
endforeach()
if(NOT TARGET cgal-alpha-mpi)
  set_tests_properties(tool_test_mpi PROPERTIES DISABLED TRUE)
endif()

add_executable(alpha_shape_3_reference alpha_shape_3_reference.cpp)
cgal_alpha_checked_program(alpha_shape_3_reference alpha_tool_io)
target_compile_definitions(alpha_shape_3_reference PRIVATE CGAL_NDEBUG)

add_executable(tool_memory_limit tool_memory_limit.cpp)
cgal_alpha_checked_program(tool_memory_limit alpha_tool_io)
add_test(NAME tool_memory_limit COMMAND tool_memory_limit)

# Only scripts/fuzz links this, with clang. Compiling it here keeps it working.
add_library(fuzz_readers OBJECT fuzz_readers.cpp)
cgal_alpha_checked_program(fuzz_readers alpha_tool_io)

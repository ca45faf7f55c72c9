# The module is imported from the build folder, and is compared with the tool.
set(path "${CMAKE_BINARY_DIR}/python:${PROJECT_SOURCE_DIR}/test/Alpha_tool:${PROJECT_SOURCE_DIR}/test/Integration")
file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
foreach(script ${scripts})
  get_filename_component(name "${script}" NAME_WE)
  add_test(NAME python_${name} COMMAND "${Python_EXECUTABLE}" -B -m pytest -q -p no:cacheprovider "${script}")
  set_tests_properties(python_${name} PROPERTIES ENVIRONMENT
    "PYTHONPATH=${path};CGAL_ALPHA=$<TARGET_FILE:cgal-alpha>;CGAL_ALPHA_BUILD_DIR=${CMAKE_BINARY_DIR};CGAL_DIR=${CGAL_DIR}")
endforeach()
set_tests_properties(python_test_install PROPERTIES COST 1000)

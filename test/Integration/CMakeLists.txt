# Tests of all packages together. They are part of the top-level build only.
add_executable(soak soak.cpp)
cgal_alpha_checked_program(soak support_refinement support_tilings support_motions)
add_test(NAME soak COMMAND soak)

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_DATADIR}/cmake/CGAL_alpha")
install(DIRECTORY include/CGAL DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(TARGETS CGAL_alpha_headers EXPORT CGAL_alphaTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT CGAL_alphaTargets NAMESPACE CGAL:: DESTINATION "${package_dir}")
write_basic_package_version_file("${PROJECT_BINARY_DIR}/CGAL_alphaConfigVersion.cmake"
                                 COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES cmake/CGAL_alphaConfig.cmake cmake/CGAL_alpha_dependencies.cmake
              "${PROJECT_BINARY_DIR}/CGAL_alphaConfigVersion.cmake" DESTINATION "${package_dir}")
install(FILES LICENSE README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/cgal-alpha")

if(is_top_level)
  set(CPACK_PACKAGE_NAME cgal-alpha)
  set(CPACK_PACKAGE_CONTACT "The cgal-alpha contributors")
  set(CPACK_GENERATOR TGZ)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcgal-dev, libtbb-dev, libphat-dev, zlib1g, liblzf1")
  include(CPack)
endif()

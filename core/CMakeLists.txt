# The core is headers only. Installed, it is found with find_package(automata) and linked as automata::core.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

add_library(automata_core INTERFACE)
add_library(automata::core ALIAS automata_core)
set_target_properties(automata_core PROPERTIES EXPORT_NAME core)
target_compile_features(automata_core INTERFACE cxx_std_20)
target_include_directories(automata_core INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/automata)
write_basic_package_version_file(automataConfigVersion.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(DIRECTORY automata DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS automata_core EXPORT automata)
install(EXPORT automata NAMESPACE automata:: FILE automataConfig.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/automataConfigVersion.cmake DESTINATION ${package_folder})

# What `cmake --install` installs: the component "program", and "library" for those who build on the core.
include(CMakePackageConfigHelpers)

install(TARGETS beamwright DESTINATION bin COMPONENT program)
install(FILES packaging/beamwright.desktop DESTINATION share/applications COMPONENT program)
install(FILES packaging/beamwright.xml DESTINATION share/mime/packages COMPONENT program)
install(FILES packaging/beamwright.1 DESTINATION share/man/man1 COMPONENT program)
install(FILES resources/icons/beamwright.svg DESTINATION share/icons/hicolor/scalable/apps COMPONENT program)

# The window's Help finds the manual from the program's own place, installed or not.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/manual)
foreach(part README.md packages.txt docs examples)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${part} ${PROJECT_BINARY_DIR}/manual/${part} SYMBOLIC)
endforeach()
install(FILES README.md packages.txt DESTINATION share/beamwright/manual COMPONENT program)
install(DIRECTORY docs examples DESTINATION share/beamwright/manual USE_SOURCE_PERMISSIONS COMPONENT program)

set_target_properties(beamwright_core PROPERTIES EXPORT_NAME core)
install(TARGETS beamwright_core EXPORT BeamwrightTargets DESTINATION lib COMPONENT library)
install(DIRECTORY core DESTINATION include/beamwright COMPONENT library FILES_MATCHING PATTERN *.h)
install(EXPORT BeamwrightTargets NAMESPACE Beamwright:: DESTINATION lib/cmake/Beamwright COMPONENT library)
# A program that was written against one release works with every later one.
write_basic_package_version_file(BeamwrightConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(
  FILES cmake/BeamwrightConfig.cmake cmake/core_dependencies.cmake
        ${PROJECT_BINARY_DIR}/BeamwrightConfigVersion.cmake
  DESTINATION lib/cmake/Beamwright
  COMPONENT library)

# What CPack makes of the two components: beamwright and beamwright-dev.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME beamwright)
set(CPACK_PACKAGE_CONTACT "The Beamwright project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Workbench for the light of matrix and pixel headlamps")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME beamwright)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION
    "It dims each LED, shows the beam on a plot, a wall and a night road,\nand checks it against the law.")
# Beyond the libraries that it links: what Qt and OpenGL load as they run, and the fonts.
string(JOIN ", " CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS
       qt6-qpa-plugins libegl1 libegl-mesa0 libgl1 libglx-mesa0 libgl1-mesa-dri fonts-inter fonts-dejavu-core)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS ffmpeg)

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME beamwright-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "Its core as a static library, with headers and a CMake package.")
string(JOIN ", " CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
       libassimp-dev libexpected-dev libfast-float-dev libfmt-dev libglm-dev libglpk-dev libhwy-dev
       liblua5.4-dev libopenexr-dev libpugixml-dev libspng-dev libstb-dev libtbb-dev libzip-dev
       nlohmann-json3-dev pkgconf zlib1g-dev)

set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)

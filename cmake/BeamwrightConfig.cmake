# Gives find_package(Beamwright) the target Beamwright::core.
include(${CMAKE_CURRENT_LIST_DIR}/core_dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/BeamwrightTargets.cmake)

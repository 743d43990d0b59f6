# The domain: no Qt and no OpenGL.
add_library(
  beamwright_core STATIC
  analysis/beam_figures.cpp
  analysis/beam_grid.cpp
  analysis/candela_field.cpp
  analysis/probe.cpp
  analysis/road_reach.cpp
  base/result.cpp
  base/text.cpp
  base/version.cpp
  formats/cell_number.cpp
  formats/disk_sync_posix.cpp
  formats/exr_writer.cpp
  formats/file_system.cpp
  formats/grid_reader.cpp
  formats/grid_writer.cpp
  formats/ies_reader.cpp
  formats/ies_writer.cpp
  formats/imported.cpp
  formats/json_reader.cpp
  formats/json_writer.cpp
  formats/level_block.cpp
  formats/levels_table.cpp
  formats/module_import.cpp
  formats/photometry_formats.cpp
  formats/table.cpp
  formats/text_file.cpp
  formats/zip_archive.cpp
  lamp/beam.cpp
  lamp/combiner.cpp
  lamp/design.cpp
  lamp/hd84.cpp
  lamp/hd84_optics.cpp
  lamp/lamp.cpp
  lamp/level_edits.cpp
  lamp/levels.cpp
  lamp/matrix_layout.cpp
  lamp/pose.cpp
  photometry/colour_scale.cpp
  photometry/distribution.cpp
  photometry/footprint.cpp
  photometry/grid.cpp
  photometry/guarded_axis.cpp
  photometry/iso_lines.cpp
  project/examples.cpp
  project/photometry_store.cpp
  project/project.cpp
  project/project_file.cpp
  project/project_reader.cpp
  project/project_writer.cpp
  scene/camera.cpp
  scene/scene.cpp
  scene/shapes.cpp
  scene/stage.cpp
  scene/straight_road.cpp)
target_include_directories(beamwright_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(
  beamwright_core
  PUBLIC fmt::fmt glm::glm nlohmann_json::nlohmann_json tl::expected
  PRIVATE FastFloat::fast_float PkgConfig::libzip ${TINYEXR_LIBRARY})
target_compile_definitions(beamwright_core PRIVATE BEAMWRIGHT_VERSION="${PROJECT_VERSION}")

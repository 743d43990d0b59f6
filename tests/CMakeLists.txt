find_library(TINYEXR_LIBRARY tinyexr REQUIRED)
find_package(benchmark REQUIRED)
find_package(Eigen3 REQUIRED)
find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(openblas REQUIRED IMPORTED_TARGET openblas)
include(GoogleTest)

# Tests spend their time in the product, so they are built for a quick compile.
add_compile_options($<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O1>)

add_library(
  test_support STATIC
  support/files.cpp
  support/lamps.cpp
  support/oracle.cpp
  support/pixels.cpp
  support/projects.cpp
  support/roads.cpp
  support/rules.cpp
  support/sequences.cpp
  support/shader_agreement.cpp)
target_link_libraries(test_support PUBLIC beamwright_render GTest::gmock)
target_compile_definitions(test_support PRIVATE BEAMWRIGHT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Only tests/fuzz/run links the fuzzer. The tests run its targets on their seeds.
add_library(fuzz_targets STATIC fuzz/entry_points.cpp fuzz/plain_zip.cpp fuzz/seeds.cpp fuzz/targets.cpp)
target_link_libraries(fuzz_targets PUBLIC beamwright_core PRIVATE ZLIB::ZLIB)
target_compile_definitions(fuzz_targets PRIVATE BEAMWRIGHT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_executable(
  core_tests
  core/aiming_test.cpp
  core/analysis_test.cpp
  core/can_replay_test.cpp
  core/exr_test.cpp
  core/fit_test.cpp
  core/fuzz_targets_test.cpp
  core/glare_oracle.cpp
  core/glare_properties_test.cpp
  core/glare_test.cpp
  core/goniometer_test.cpp
  core/hd84_test.cpp
  core/ies_test.cpp
  core/import_test.cpp
  core/interrupted_save_test.cpp
  core/lamp_test.cpp
  core/level_edits_test.cpp
  core/light_functions_test.cpp
  core/limits_test.cpp
  core/link_test.cpp
  core/listings_test.cpp
  core/lists_test.cpp
  core/live_drive_test.cpp
  core/models_test.cpp
  core/night_test.cpp
  core/opendrive_test.cpp
  core/photometry_test.cpp
  core/pixel_examples_test.cpp
  core/pixel_light_test.cpp
  core/pixel_paint_test.cpp
  core/pixel_sequence_test.cpp
  core/project_file_test.cpp
  core/properties_test.cpp
  core/public_photometry_test.cpp
  core/remix_test.cpp
  core/requirements_test.cpp
  core/revision_test.cpp
  core/robustness_test.cpp
  core/route_test.cpp
  core/rule_files_test.cpp
  core/rule_tables_test.cpp
  core/script_test.cpp
  core/sequence_test.cpp
  core/table_forms_test.cpp
  core/tables_test.cpp
  core/track_test.cpp)
target_link_libraries(
  core_tests PRIVATE test_support fuzz_targets GTest::gmock_main hwy::hwy rapidcheck
                     ${GLPK_LIBRARY} ${TINYEXR_LIBRARY})

add_executable(
  render_tests
  render/headlight_test.cpp
  render/lights_and_looks_test.cpp
  render/night_drive_test.cpp
  render/night_fixture.cpp
  render/vision_test.cpp
  render/weather_and_lamps_test.cpp
  render/windows_test.cpp)
target_link_libraries(render_tests PRIVATE test_support GTest::gmock_main)

add_executable(
  ui_tests
  ui/compare_test.cpp
  ui/dimming_test.cpp
  ui/drive_test.cpp
  ui/first_hour_test.cpp
  ui/import_test.cpp
  ui/inspector_test.cpp
  ui/link_and_help_test.cpp
  ui/night_test.cpp
  ui/pixel_editor_test.cpp
  ui/project_test.cpp
  ui/random_run_test.cpp
  ui/reach_test.cpp
  ui/recovery_test.cpp
  ui/rule_check_test.cpp
  ui/sequence_files_test.cpp
  ui/sequence_fixture.cpp
  ui/timeline_test.cpp
  ui/views_test.cpp
  ui/window_fixture.cpp)
target_link_libraries(ui_tests PRIVATE test_support GTest::gmock_main beamwright_ui PkgConfig::sdl Qt6::Test)

if(CMAKE_BUILD_TYPE STREQUAL "Sanitised")
  # The core does the sums and holds the parsers. The rest builds sooner unoptimised.
  foreach(target beamwright_core fuzz_targets)
    target_compile_options(${target} PRIVATE -O1 -gline-tables-only -fsanitize=fuzzer-no-link)
  endforeach()
  add_executable(fuzzer fuzz/entry_points.cpp)
  target_link_libraries(fuzzer PRIVATE fuzz_targets -fsanitize=fuzzer)
  add_executable(random_run ui/random_run_test.cpp ui/window_fixture.cpp)
  target_link_libraries(random_run PRIVATE test_support GTest::gmock_main beamwright_ui Qt6::Test)
endif()

add_executable(
  app_tests
  app/command_fixture.cpp
  app/commands_test.cpp
  app/drive_commands_test.cpp
  app/file_commands_test.cpp
  app/link_command_test.cpp
  app/manual_test.cpp
  app/night_commands_test.cpp
  app/pixel_commands_test.cpp
  app/render_test.cpp
  app/report_test.cpp
  app/rule_commands_test.cpp
  app/sequence_command_test.cpp)
target_link_libraries(app_tests PRIVATE test_support GTest::gmock_main Qt6::Gui ${TINYEXR_LIBRARY})
add_dependencies(app_tests beamwright)

# So that the compiler's warnings and lint see it. A test builds it against the installed package.
add_executable(combine_example ${PROJECT_SOURCE_DIR}/examples/combine/combine.cpp)
target_link_libraries(combine_example PRIVATE beamwright_core)

set(CMAKE_GTEST_DISCOVER_TESTS_DISCOVERY_MODE PRE_TEST)
foreach(suite core_tests render_tests app_tests)
  gtest_discover_tests(${suite} DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES PROPERTIES TIMEOUT 300)
endforeach()
# Windows on one screen would take the keyboard from each other.
gtest_discover_tests(ui_tests DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES PROPERTIES TIMEOUT 300 RESOURCE_LOCK screen)
# These make 1366 x 768 and 960 x 540 of the virtual screen.
foreach(scale 1.406 2)
  add_test(NAME Reach.ScreenAtScale${scale} COMMAND ui_tests --gtest_filter=Reach.Screen*)
  set_tests_properties(Reach.ScreenAtScale${scale} PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=${scale} TIMEOUT 300
                                                              RESOURCE_LOCK screen)
endforeach()

add_executable(
  benchmarks
  bench/combiner_bench.cpp
  bench/drive_bench.cpp
  bench/files_bench.cpp
  bench/main.cpp
  bench/matrix_peers.cpp
  bench/night_bench.cpp
  bench/rules_bench.cpp
  bench/separate_pixels.cpp
  bench/sequence_bench.cpp
  bench/slider_bench.cpp)
target_link_libraries(
  benchmarks
  PRIVATE beamwright_ui benchmark::benchmark Eigen3::Eigen PkgConfig::epoxy PkgConfig::openblas Qt6::Test)
# The peers get all that this processor has, which the product finds out only as it runs.
set_source_files_properties(bench/matrix_peers.cpp PROPERTIES COMPILE_OPTIONS "-O3;-march=native")
target_compile_definitions(benchmarks PRIVATE BEAMWRIGHT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(benchmarks beamwright)

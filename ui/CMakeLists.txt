# The window, and the views that the command line also draws.
add_library(
  beamwright_ui STATIC
  checks/fit_dialog.cpp
  checks/robustness_dialog.cpp
  checks/rule_panel.cpp
  checks/track_dialog.cpp
  compare/beam_chooser.cpp
  compare/compare_panel.cpp
  compare/compare_widget.cpp
  compare/compared_beams.cpp
  compare/comparison_figure.cpp
  compare/contrast_view.cpp
  compare/shown_beam.cpp
  document/attention.cpp
  document/autosave.cpp
  document/document.cpp
  document/gesture.cpp
  document/picks.cpp
  document/playback.cpp
  document/sequence_worker.cpp
  document/workbench.cpp
  import/beam_preview.cpp
  import/draft_list.cpp
  import/import_dialog.cpp
  import/notes_view.cpp
  import/option_form.cpp
  import/photometry_form.cpp
  import/table_import.cpp
  matrix/cell_painter.cpp
  matrix/led_matrix.cpp
  matrix/level_entry.cpp
  matrix/matrix_geometry.cpp
  panels/inspector.cpp
  panels/probe_list.cpp
  panels/project_tree.cpp
  panels/spot_list.cpp
  panels/view_panel.cpp
  panels/wiring_editor.cpp
  panels/wiring_model.cpp
  report/checksums.cpp
  report/html_writer.cpp
  report/page_flow.cpp
  report/pdf_writer.cpp
  report/report_composer.cpp
  report/report_dialog.cpp
  report/report_drawings.cpp
  report/report_files.cpp
  sequence/code_edit.cpp
  sequence/form.cpp
  sequence/list_dialog.cpp
  sequence/lua_highlighter.cpp
  sequence/script_editor.cpp
  sequence/sequence_fields.cpp
  sequence/sequence_inspector.cpp
  timeline/item_commands.cpp
  timeline/lux_chart.cpp
  timeline/time_band.cpp
  timeline/time_scale.cpp
  timeline/timeline.cpp
  timeline/track_area.cpp
  timeline/track_painter.cpp
  timeline/track_wording.cpp
  views/bird_view.cpp
  views/candela_view.cpp
  views/canvas.cpp
  views/chart_frame.cpp
  views/curve_chart.cpp
  views/driver_view.cpp
  views/figure.cpp
  views/glare_charts.cpp
  views/marks.cpp
  views/navigation.cpp
  views/road_view.cpp
  views/rule_marks.cpp
  views/scene_view.cpp
  views/sphere_view.cpp
  views/ticks.cpp
  views/traffic_marks.cpp
  views/traffic_picture.cpp
  views/view.cpp
  views/view_export.cpp
  views/view_table.cpp
  views/view_widget.cpp
  views/wall_view.cpp
  widgets/alarm_label.cpp
  widgets/choice_box.cpp
  widgets/command.cpp
  widgets/dialogs.cpp
  widgets/hinted_tree.cpp
  widgets/icons.cpp
  widgets/listing_view.cpp
  widgets/number_field.cpp
  widgets/panel.cpp
  widgets/theme.cpp
  widgets/value_row.cpp
  widgets/wording.cpp
  window/beam_bar.cpp
  window/compare_commands.cpp
  window/design_commands.cpp
  window/exchange_commands.cpp
  window/help_commands.cpp
  window/layouts.cpp
  window/level_commands.cpp
  window/look_commands.cpp
  window/main_window.cpp
  window/project_commands.cpp
  window/qt_context.cpp
  window/readout_bar.cpp
  window/recovery_commands.cpp
  window/rule_commands.cpp
  window/sequence_commands.cpp
  window/track_commands.cpp
  window/transport_commands.cpp
  window/wiring_commands.cpp
  window/workspace.cpp)
# The moc of Qt 6.4 fails in libstdc++'s <concepts> unless it has read Qt's own definitions first.
find_file(QT_GLOBAL_HEADER qglobal.h PATHS ${Qt6Core_INCLUDE_DIRS} REQUIRED NO_DEFAULT_PATH)
set_target_properties(beamwright_ui PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS "--include;${QT_GLOBAL_HEADER}")
target_link_libraries(
  beamwright_ui
  PUBLIC beamwright_render Qt6::Widgets Threads::Threads
  PRIVATE Qt6::Charts Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(
  beamwright_ui resources
  PREFIX /
  BASE ${PROJECT_SOURCE_DIR}/resources
  FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/report.css ${PROJECT_SOURCE_DIR}/resources/window.qss)

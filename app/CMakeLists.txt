add_executable(
  beamwright
  argument_values.cpp
  command_line.cpp
  console.cpp
  export_command.cpp
  import_command.cpp
  info_command.cpp
  main.cpp
  new_command.cpp
  probe_command.cpp
  qt_session.cpp
  render_command.cpp
  sequence_command.cpp
  set_command.cpp
  target.cpp
  window_command.cpp)
target_link_libraries(beamwright PRIVATE beamwright_ui CLI11::CLI11)

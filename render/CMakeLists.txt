# OpenGL without widgets. Other targets use renderer.h, viewport.h, context.h and frame/.

add_library(
  beamwright_render STATIC
  context_egl.cpp
  frame/drive_frame.cpp
  frame/look.cpp
  gl/objects.cpp
  gl/program.cpp
  gl/state.cpp
  lit_frame.cpp
  passes/beam_texture.cpp
  passes/bloom_pass.cpp
  passes/combiner_pass.cpp
  passes/false_colour_pass.cpp
  passes/g_buffer.cpp
  passes/geometry_pass.cpp
  passes/haze_pass.cpp
  passes/headlight_pass.cpp
  passes/lamp_pass.cpp
  passes/meter_pass.cpp
  passes/paper_combiner.cpp
  passes/shadow_pass.cpp
  passes/shape_store.cpp
  passes/sky_pass.cpp
  passes/sprite_pass.cpp
  passes/standard_light_pass.cpp
  passes/tone_map_pass.cpp
  passes/window_pass.cpp
  renderer.cpp
  viewport.cpp)
embed_files(beamwright_render shaders render/gl/shader_sources.h gl::shaderSources)
target_link_libraries(beamwright_render PUBLIC beamwright_core PRIVATE PkgConfig::epoxy)

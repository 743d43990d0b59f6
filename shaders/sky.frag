#version 330 core
// Starts the luminance target: the sky where there is no surface, and black elsewhere.

#include "g_buffer.glsl"

uniform mat3 rayFromPixel;
uniform vec3 horizon;
uniform vec3 zenith;
uniform vec3 up;

out vec4 light;

void main() {
    float rise = max(dot(normalize(rayFromPixel * vec3(gl_FragCoord.xy, 1.0)), up), 0.0);
    light = vec4(surfaceDepth() > 0.0 ? vec3(0.0) : mix(zenith, horizon, exp(-9.0 * rise)), 0.0);
}

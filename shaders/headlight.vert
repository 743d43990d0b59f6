#version 330 core
// The light volume (Rüddenklau et al., section III-C): a half-sphere about the lamp, closed like an umbrella to
// the cone that a narrow layer really lights.

#include "headlight.glsl"

layout(location = 0) in vec3 vertex; // Azimuth about the axis; share of the opening angle; share of the radius

uniform mat4 clipFromVolume;
uniform float opening; // From the axis to the rim, in radians
uniform Setup given;

flat out Setup setup;

void main() {
    setup = given;
    float polar = vertex.y * opening;
    vec3 direction = vec3(cos(polar), sin(polar) * cos(vertex.x), sin(polar) * sin(vertex.x));
    gl_Position = clipFromVolume * vec4(vertex.z * direction, 1.0);
}

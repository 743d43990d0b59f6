#version 330 core
// The light volume of one of many lamps (Wang et al.).

#include "lamp.glsl"

layout(location = 0) in vec3 vertex;

uniform mat4 clipFromVolume;
uniform Lamp given;

flat out Lamp lamp;

void main() {
    lamp = given;
    gl_Position = clipFromVolume * vec4(vertex, 1.0);
}

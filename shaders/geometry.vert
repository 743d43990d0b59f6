#version 330 core

layout(location = 0) in vec3 vertexPosition;
layout(location = 1) in vec3 vertexNormal;
layout(location = 2) in vec2 vertexOnSurface;

uniform mat4 clipFromWorld;

out vec3 position;
out vec3 normal;
out vec2 onSurface;

void main() {
    position = vertexPosition;
    normal = vertexNormal;
    onSurface = vertexOnSurface;
    gl_Position = clipFromWorld * vec4(vertexPosition, 1.0);
}

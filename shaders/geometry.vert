#version 330 core

layout(location = 0) in vec3 vertexPosition;
layout(location = 1) in vec3 vertexNormal;
layout(location = 2) in vec2 vertexOnSurface;

uniform mat4 clipFromWorld;
uniform vec4 depthFromWorld;

out float depth;
out vec3 normal;
out vec2 onSurface;

void main() {
    depth = dot(depthFromWorld, vec4(vertexPosition, 1.0));
    normal = vertexNormal;
    onSurface = vertexOnSurface;
    gl_Position = clipFromWorld * vec4(vertexPosition, 1.0);
}

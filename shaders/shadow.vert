#version 330 core

layout(location = 0) in vec3 vertexPosition;

uniform mat4 clipFromShape;

void main() {
    gl_Position = clipFromShape * vec4(vertexPosition, 1.0);
}

#version 330 core

layout(location = 0) in vec3 vertexPosition;
layout(location = 1) in vec3 vertexNormal;
layout(location = 2) in vec2 vertexOnSurface;
layout(location = 3) in float vertexMarkingsAt;

uniform mat4 clipFromShape;
uniform vec4 depthFromShape;
uniform mat3 normalFromShape;
uniform vec4 eye; // In the shape's frame; w 0: the direction toward it

invariant gl_Position; // The window pass draws facades again, onto their own depths.

out float depth;
out vec4 normal;    // w: negative where it points away from the eye
out vec3 onSurface; // z: across from where the markings count

void main() {
    depth = dot(depthFromShape, vec4(vertexPosition, 1.0));
    normal = vec4(normalFromShape * vertexNormal, dot(vertexNormal, eye.xyz - eye.w * vertexPosition));
    onSurface = vec3(vertexOnSurface, vertexOnSurface.y - vertexMarkingsAt);
    gl_Position = clipFromShape * vec4(vertexPosition, 1.0);
}

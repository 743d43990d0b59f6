#version 330 core
// A corner of a shape that is drawn at a point of the scene, as far as nothing hides that point.

#include "depths.glsl"

layout(location = 0) in vec2 corner; // In pixels
layout(location = 1) in vec2 cornerInShape;
layout(location = 2) in vec4 givenColour; // a: what its fragment shader makes of it
layout(location = 3) in vec3 anchor;      // The point's pixel and depth

out vec2 inShape;
flat out vec4 colour;

void main() {
    // Far away, a pixel of the road before a lamp spans many metres.
    float behindFrom = 0.98 * anchor.z - 0.4;
    float open = 0.0;
    for (int i = 0; i < 9; ++i) {
        open += step(behindFrom, depthAt(ivec2(anchor.xy) + ivec2(i % 3, i / 3) - 1));
    }
    inShape = cornerInShape;
    colour = vec4(givenColour.rgb * clamp(open / 3.0 - 0.34, 0.0, 1.0), givenColour.a);
    gl_Position = vec4(open > 1.0 ? 2.0 * corner / vec2(textureSize(depths, 0)) - 1.0 : vec2(-2.0), 0.0, 1.0);
}

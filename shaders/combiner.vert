#version 330 core
// The combiner shader (Rüddenklau et al., section III-B). The paper draws the whole target once per source. Here
// one instanced draw adds all sources, each quad covering only its source's lit window.

layout(location = 0) in ivec4 litWindow; // Column, row, columns, rows
layout(location = 1) in int firstSample;
layout(location = 2) in float sourceWeight;

uniform vec2 gridSize;

flat out int origin; // Where the sample of column 0, row 0 would be
flat out int stride;
flat out float weight;

void main() {
    origin = firstSample - litWindow.y * litWindow.z - litWindow.x;
    stride = litWindow.z;
    weight = sourceWeight;
    // A source that is off shrinks to nothing.
    ivec2 size = sourceWeight > 0.0 ? litWindow.zw : ivec2(0);
    vec2 corner = vec2(litWindow.xy + size * ivec2(gl_VertexID & 1, gl_VertexID >> 1));
    gl_Position = vec4(2.0 * corner / gridSize - 1.0, 0.0, 1.0);
}

#version 330 core
// The combiner of Rüddenklau et al., section III-B, as published. Only `bench` runs it.

uniform sampler2D source;
uniform float level;

out float candela;

void main() {
    candela = level * texelFetch(source, ivec2(gl_FragCoord.xy), 0).r;
}

#version 330 core

flat in int origin;
flat in int stride;
flat in float weight;

uniform samplerBuffer samples; // The lit windows of all sources, one after another

out float candela;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    candela = weight * texelFetch(samples, origin + texel.y * stride + texel.x).r;
}

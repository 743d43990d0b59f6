#version 330 core
// The measured lux on a logarithmic colour scale, with the road's markings showing through.

#include "g_buffer.glsl"

uniform sampler2D light;
uniform sampler2D colours; // One row
uniform vec2 logScale;     // log2 of the scale's lowest and highest value

out vec4 colour;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float share = (log2(max(texelFetch(light, pixel, 0).a, 1e-30)) - logScale.x) / (logScale.y - logScale.x);
    int count = textureSize(colours, 0).x;
    vec3 mapped = texelFetch(colours, ivec2(clamp(int(share * float(count)), 0, count - 1), 0), 0).rgb;
    float painted = sqrt(surfaceFinish().x);
    colour = vec4(mix(mapped, vec3(1.0), 0.6 * painted), 1.0);
}

#version 330 core
// Half of a Gaussian blur of what is brighter than a threshold.

#include "luminance.glsl"

uniform sampler2D source;
uniform ivec2 pace;
uniform float deviation; // In texels
uniform float threshold; // cd/m^2

out vec4 blurred;

void main() {
    ivec2 last = textureSize(source, 0) - 1;
    int reach = int(ceil(2.7 * deviation));
    vec4 sum = vec4(0.0);
    for (int i = -reach; i <= reach; ++i) {
        vec3 texel = texelFetch(source, clamp(ivec2(gl_FragCoord.xy) + i * pace, ivec2(0), last), 0).rgb;
        float excess = max(1.0 - threshold / max(luminanceOf(texel), 1e-20), 0.0);
        sum += vec4(texel * excess, 1.0) * exp(-0.5 * float(i * i) / (deviation * deviation));
    }
    blurred = sum / sum.a;
}

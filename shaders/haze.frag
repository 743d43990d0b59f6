#version 330 core
// Scattered light, at a third of the resolution: first smoothed over nine pixels, and then spread onto the picture.
// Neither step takes it across the edge of something near.

#include "depths.glsl"

uniform sampler2D haze; // a: once smoothed, the depth that it is for
uniform float farthest;

out vec4 light;

float likeness(float depth, float other) {
    float apart = (depth - other) / min(depth, other);
    return 1.0 / (0.1 + apart * apart);
}

void main() {
    ivec2 last = textureSize(haze, 0) - 1;
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 sum = vec4(0.0);
#ifdef SPREAD
    float depth = min(depthAt(pixel), farthest);
    vec2 place = gl_FragCoord.xy / 3.0 - 0.5;
    for (int i = 0; i < 4; ++i) {
        vec2 corner = floor(place) + vec2(i & 1, i >> 1);
        vec4 texel = texelFetch(haze, clamp(ivec2(corner), ivec2(0), last), 0);
        vec2 nearness = 1.001 - abs(place - corner);
        sum += vec4(texel.rgb, 1.0) * nearness.x * nearness.y * likeness(depth, texel.a);
    }
    light = vec4(sum.rgb / sum.a, 0.0);
#else
    float depth = min(depthAt(3 * pixel + 1), farthest);
    // At the picture's edge the block moves inward, so that it still has each of the nine.
    ivec2 first = max(min(pixel - 1, last - 2), 0);
    for (int i = 0; i < 9; ++i) {
        ivec2 other = min(first + ivec2(i % 3, i / 3), last);
        sum += vec4(texelFetch(haze, other, 0).rgb, 1.0) * likeness(depth, min(depthAt(3 * other + 1), farthest));
    }
    light = vec4(sum.rgb / sum.a, depth);
#endif
}

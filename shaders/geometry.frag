#version 330 core
// Fills the G-buffer. Grain and markings are filtered over the pixel, so that they do not shimmer far away.

#include "g_buffer.glsl"

in float depth;
in vec3 normal;
in vec2 onSurface;

uniform vec3 reflectance;
uniform float grain;
uniform float markingReflectance;
uniform int markingCount;
uniform vec4 markings[MOST_MARKINGS]; // across, width, dash, gap

layout(location = 0) out float outDepth;
layout(location = 1) out vec2 outNormal;
layout(location = 2) out vec3 outReflectance;
layout(location = 3) out float outMarking;

float hash(ivec2 cell) {
    uint h = uint(cell.x) * 374761393u + uint(cell.y) * 668265263u;
    h = (h ^ (h >> 13)) * 1274126177u;
    return float(h >> 16) / 32767.5 - 1.0;
}

// Between -1 and 1 with a mean of 0, in features of the given size. It fades out where pixels are as large.
float octave(vec2 size, vec2 pixel) {
    vec2 place = onSurface / size;
    ivec2 cell = ivec2(floor(place));
    vec2 f = smoothstep(0.0, 1.0, fract(place));
    float value = mix(mix(hash(cell), hash(cell + ivec2(1, 0)), f.x),
                      mix(hash(cell + ivec2(0, 1)), hash(cell + ivec2(1, 1)), f.x), f.y);
    vec2 pixels = pixel / size;
    return value / max(1.0, sqrt(max(pixels.x, 1.0) * max(pixels.y, 1.0)));
}

// The painted length from 0 to s.
float paintedUpTo(float s, float dash, float period) {
    return floor(s / period) * dash + min(mod(s, period), dash);
}

float coverage(vec4 marking, vec2 pixel) {
    float aside = onSurface.y - marking.x;
    float across = min(aside + 0.5 * pixel.y, 0.5 * marking.y) - max(aside - 0.5 * pixel.y, -0.5 * marking.y);
    float period = marking.z + marking.w;
    float s = mod(onSurface.x, period);
    float along = paintedUpTo(s + 0.5 * pixel.x, marking.z, period) - paintedUpTo(s - 0.5 * pixel.x, marking.z, period);
    return clamp(across / pixel.y, 0.0, 1.0) * clamp(along / pixel.x, 0.0, 1.0);
}

void main() {
    vec2 pixel = max(fwidth(onSurface), vec2(1e-3));
    float variation = 0.45 * octave(vec2(0.035), pixel) + 0.3 * octave(vec2(0.3, 0.16), pixel) +
                      0.25 * octave(vec2(3.1, 0.9), pixel);
    float painted = 0.0;
    for (int i = 0; i < markingCount; ++i) {
        painted = max(painted, coverage(markings[i], pixel));
    }
    outDepth = depth;
    outNormal = packNormal(normal);
    outReflectance = packReflectance(mix(reflectance * (1.0 + grain * variation), vec3(markingReflectance), painted));
    outMarking = painted;
}

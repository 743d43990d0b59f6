#version 330 core
// Fills the G-buffer. Grain and markings are filtered over the pixel, so that they do not shimmer far away.

#include "g_buffer.glsl"

in float depth;
in vec4 normal;
in vec3 onSurface;

uniform vec3 reflectance;
uniform vec2 gains;
uniform float water;
uniform float backSide; // -1 where the surface has two sides

layout(location = 0) out float outDepth;
layout(location = 1) out vec2 outNormal;
layout(location = 2) out vec3 outReflectance;
layout(location = 3) out vec4 outFinish;

#ifdef DECAL
uniform sampler2D decal;
#endif

#ifdef FACADE
#include "facade.glsl"

vec3 facadeColour(vec3 wall) {
    const vec3 glass = vec3(0.012, 0.015, 0.02);
#ifdef DECAL
    vec4 texel = texture(decal, vec2(onSurface.x, -onSurface.y));
    return mix(glass, wall * texel.rgb, texel.a);
#else
    vec2 pixel = facadePixel(onSurface.xy);
    vec2 place = fract(onSurface.xy);
    vec4 frame = opening + vec4(-0.025, -0.035, 0.025, 0.025);
    vec2 framed = (stripeUpTo(place + 0.5 * pixel, frame.xy, frame.zw) -
                   stripeUpTo(place - 0.5 * pixel, frame.xy, frame.zw)) / pixel;
    vec2 glazed = glassShares(onSurface.xy, pixel);
    return max(wall + (0.55 - wall) * framed.x * framed.y + (glass - 0.55) * glazed.x * glazed.y, 0.0);
#endif
}
#endif

#ifdef GRAINED
uniform float grain;
uniform vec4 paint; // Its reflectance and its gain
uniform int markingCount;
uniform vec4 markings[MOST_MARKINGS]; // across, width, dash, gap

float hash(ivec2 cell) {
    uint h = uint(cell.x) * 374761393u + uint(cell.y) * 668265263u;
    h = (h ^ (h >> 13)) * 1274126177u;
    return float(h >> 16) / 32767.5 - 1.0;
}

// Between -1 and 1 with a mean of 0, in features of the given size. It fades out where pixels are as large.
float octave(vec2 size, vec2 pixel) {
    vec2 place = onSurface.xy / size;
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
    float aside = onSurface.z - marking.x;
    float across = min(aside + 0.5 * pixel.y, 0.5 * marking.y) - max(aside - 0.5 * pixel.y, -0.5 * marking.y);
    float period = marking.z + marking.w;
    float s = mod(onSurface.x, period);
    float along = paintedUpTo(s + 0.5 * pixel.x, marking.z, period) - paintedUpTo(s - 0.5 * pixel.x, marking.z, period);
    return clamp(across / pixel.y, 0.0, 1.0) * clamp(along / pixel.x, 0.0, 1.0);
}
#endif

void main() {
    vec3 colour = reflectance;
    vec2 gain = gains;
    float painted = 0.0;
    float film = water;
#if defined(FACADE)
    colour = facadeColour(colour);
#elif defined(DECAL)
    vec4 texel = texture(decal, onSurface.xy);
    if (texel.a < 0.5) {
        discard;
    }
    colour *= texel.rgb;
#endif
#ifdef GRAINED
    vec2 pixel = max(fwidth(onSurface.xy), vec2(1e-3));
    float bumps = 0.6 * octave(vec2(0.035), pixel) + 0.25 * octave(vec2(0.4, 0.16), pixel) +
                  0.15 * octave(vec2(5.1, 0.7), pixel);
    colour *= 1.0 + grain * bumps;
    film *= clamp(1.0 - 2.5 * bumps, 0.0, 1.5); // Water stands in the hollows.
    pixel.y = max(fwidth(onSurface.z), 1e-3);
    for (int i = 0; i < markingCount; ++i) {
        painted = max(painted, coverage(markings[i], pixel));
    }
    vec3 bare = colour * (1.0 - painted);
    colour = bare + paint.rgb * painted;
    gain.x = mix(paint.a, gain.x, bare.g / max(colour.g, 1e-6));
#endif
    outDepth = depth;
    outNormal = packNormal(normal.w < 0.0 ? backSide * normal.xyz : normal.xyz);
    outReflectance = packReflectance(colour);
    outFinish = packFinish(painted, gain, film);
}

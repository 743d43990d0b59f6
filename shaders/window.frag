#version 330 core
// Adds the light of a facade's windows (Chandler et al.). A window's id is the integer part of the texture
// coordinates, and a hash of it says whether it is lit, and how. Nothing is stored for any window.

#include "facade.glsl"

in float depth;
in vec4 normal;
in vec3 onSurface;

uniform mat3 rayFromPixel;
uniform float extinction;
uniform float share;
uniform ivec2 firstId; // The seed, and the first storey
#ifdef DECAL
uniform sampler2D decal;
#endif

out vec4 light;

// In cd/m^2.
const vec3 warm = 9.0 * vec3(1.55, 0.90, 0.37);
const vec3 cool = 9.0 * vec3(0.93, 1.01, 1.11);
const float throughCurtain = 0.4;
const float curtainPerBay = 0.3; // The paper's u counts lengths of a floor's texture, which has several windows.

uint hash(ivec2 id) {
    uint h = uint(id.x) * 374761393u + uint(id.y + firstId.y) * 668265263u + uint(firstId.x) * 2246822519u;
    h = (h ^ (h >> 15)) * 2654435761u;
    h = (h ^ (h >> 13)) * 3266489917u;
    return h ^ (h >> 16);
}

vec3 lightOf(ivec2 id) {
    uint h = hash(id);
    vec3 parts = (vec3(h >> 16, (h >> 8) & 255u, h & 255u) + 0.5) / vec3(65536.0, 256.0, 256.0);
    return parts.x < share ? mix(warm, cool, parts.y * parts.y * parts.y) * (0.25 + 1.5 * parts.z * parts.z) : vec3(0.0);
}

// The mean of the windows in a pixel: of up to four by their glass, and of all there are when they get smaller than it.
vec3 windowsIn(vec2 pixel) {
    vec2 first = floor(onSurface.xy - 0.5 * pixel);
    vec2 start = onSurface.xy - 0.5 * pixel - first;
#ifdef DECAL
    vec2 toNext = max(start + pixel - 1.0, 0.0) / pixel;
#else
    vec2 toNext = glassUpTo(max(start + pixel - 1.0, 0.0)) / max(glassUpTo(start + pixel) - glassUpTo(start), 1e-6);
#endif
    ivec2 id = ivec2(first);
    vec3 near = mix(mix(lightOf(id), lightOf(id + ivec2(1, 0)), toNext.x),
                    mix(lightOf(id + ivec2(0, 1)), lightOf(id + 1), toNext.x), toNext.y);
    return mix(max(near, 0.0), share * 0.75 * mix(warm, cool, 0.25), smoothstep(0.5, 1.0, max(pixel.x, pixel.y)));
}

#ifdef ROOMS
#include "room.glsl"
#endif

void main() {
    vec2 pixel = facadePixel(onSurface.xy);
    vec3 seen = depth * (rayFromPixel * vec3(gl_FragCoord.xy, 1.0));
#ifdef DECAL
    float glass = 1.0 - texture(decal, vec2(onSurface.x, -onSurface.y)).a;
#else
    vec2 glazed = max(glassShares(onSurface.xy, pixel), 0.0);
    float glass = glazed.x * glazed.y;
#endif
    float x = curtainPerBay * onSurface.x + mod(floor(onSurface.y) + float(firstId.y), radians(360.0));
    float f = cos(2.0 * (sin(5.0 * x) + sin(2.0 * x)));
    float open = mix(smoothstep(CURTAIN_THRESHOLD - 0.2, CURTAIN_THRESHOLD, f), 0.65, smoothstep(0.05, 0.3, pixel.x));
    vec3 behind = vec3(mix(throughCurtain, 1.0, open));
#ifdef ROOMS
    float nearness = (1.0 - smoothstep(0.6, 1.0, length(seen) / ROOM_RANGE)) * (1.0 - smoothstep(0.08, 0.2, pixel.x));
    behind = mix(behind, interior(seen, x, open, pixel), nearness);
#endif
    light = vec4(glass * behind * windowsIn(pixel) * exp(-extinction * length(seen)), 0.0);
}

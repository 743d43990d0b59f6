// How the G-buffer packs a surface. Each part is one 32-bit word, since a software rasteriser pays per word fetched.

#include "depths.glsl"

uniform sampler2D normals;      // Octahedral, 16 bits a side
uniform sampler2D reflectances; // Square roots, 10 bits each
uniform sampler2D finishes;     // The share under a road marking; square roots of the two retroreflective gains; water

// Coefficients of retroreflection as multiples of the reflectance: R_L of a rough surface, and R_A of sheeting.
const vec2 mostGains = vec2(1.0, 2048.0);

vec2 foldOctant(vec2 place, float z) {
    return z >= 0.0 ? place : (1.0 - abs(place.yx)) * vec2(place.x < 0.0 ? -1.0 : 1.0, place.y < 0.0 ? -1.0 : 1.0);
}

// Code 32768 is exactly 0, so that a level road stays level: at 200 m the light grazes it at 1 in 300.
vec2 packNormal(vec3 normal) {
    vec2 place = foldOctant(normal.xy / (abs(normal.x) + abs(normal.y) + abs(normal.z)), normal.z);
    return (round(place * 32767.0) + 32768.0) / 65535.0;
}

vec3 surfaceNormal() {
    vec2 place = (round(texelFetch(normals, ivec2(gl_FragCoord.xy), 0).xy * 65535.0) - 32768.0) / 32767.0;
    float z = 1.0 - abs(place.x) - abs(place.y);
    return normalize(vec3(foldOctant(place, z), z));
}

vec3 packReflectance(vec3 reflectance) {
    return sqrt(reflectance);
}

vec3 surfaceReflectance() {
    vec3 root = texelFetch(reflectances, ivec2(gl_FragCoord.xy), 0).rgb;
    return root * root;
}

// `water` is 0, 0.5, 1 or 1.5 times the usual.
vec4 packFinish(float painted, vec2 gains, float water) {
    return vec4(painted, sqrt(gains / mostGains), water / 1.5);
}

vec4 surfaceFinish() {
    vec4 word = texelFetch(finishes, ivec2(gl_FragCoord.xy), 0);
    return vec4(word.x, word.yz * word.yz * mostGains, 1.5 * word.w);
}

float surfaceDepth() {
    return texelFetch(depths, ivec2(gl_FragCoord.xy), 0).r;
}

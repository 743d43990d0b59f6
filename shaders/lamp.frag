#version 330 core
// Adds what one lamp lights: matt surfaces, the water on the road (GLOSS), or the air (SCATTER).

#include "g_buffer.glsl"
#include "lamp.glsl"
#include "wet.glsl"

flat in Lamp lamp;

uniform sampler2D candela; // All directions in Lambert's projection of equal areas, with the nadir in the middle

out vec4 light;

float intensityToward(vec3 direction) {
    vec3 own = lamp.ownFromWorld * direction;
    return textureLod(candela, 0.5 + 0.5 * own.xy * inversesqrt(max(2.0 - 2.0 * own.z, 1e-6)), 0.0).r;
}

float intensityAlong(vec3 path) {
    float range = max(length(path), 1e-4);
    return intensityToward(path / range) * (1.0 - smoothstep(0.7, 1.0, range / lamp.range));
}

#ifdef SCATTER
#include "scatter.glsl"

void main() {
    vec3 ray = lamp.rayFromPixel * vec3(vec2(fullPixel()) + 0.5, 1.0);
    float surface = min(depthAt(fullPixel()) * length(ray), air.z);
    ray = normalize(ray);
    vec3 eye = lamp.pathFromPixel[2];
    vec2 along = clamp(vec2(-lamp.range, lamp.range) - dot(eye, ray), 0.0, surface);
    light = vec4(lamp.strength * scattered(eye, ray, along, 6), 0.0);
}
#else
void main() {
    vec3 pixel = vec3(gl_FragCoord.xy, 1.0);
    vec3 seen = surfaceDepth() * (lamp.rayFromPixel * pixel);
    vec3 path = lamp.pathFromPixel * pixel + seen;
    float squared = max(dot(path, path), 1e-4);
    vec3 toLight = -path * inversesqrt(squared);
#ifdef GLOSS
    float water = surfaceFinish().w;
    if (water == 0.0) {
        discard;
    }
    vec3 luminance = vec3(water * intensityToward(-toLight) * gloss(surfaceNormal(), toLight, -normalize(seen)));
#else
    float incidence = max(dot(surfaceNormal(), toLight), 0.0);
    vec3 luminance = surfaceReflectance() * intensityAlong(path) * incidence / radians(180.0);
#endif
#ifdef FOGGY
    luminance *= exp(-dot(lamp.extinctions, vec2(sqrt(squared), length(seen))));
#endif
    light = vec4(lamp.strength * luminance / squared, 0.0);
}
#endif

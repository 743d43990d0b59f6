#version 330 core
// The headlight shader (Rüddenklau et al., section III-C), for one layer of a beam. Unlike the paper it takes V
// as a latitude, falls off with 1 / r^2 in metres, and puts each sample at its own angle, not half a texel beside.

#include "beam.glsl"
#include "g_buffer.glsl"
#include "retro.glsl"
#include "wet.glsl"
#ifdef SHADOWED
#include "shadow.glsl"
#endif

out vec4 light; // rgb: cd/m^2; a: lx

// What light of that intensity gives, which has come along `path`: lux square to it, on the surface, and on the sensor.
vec3 luxFrom(float intensity, vec3 path, vec3 normal) {
    float squared = max(dot(path, path), 1e-8);
    vec3 toLight = -path * inversesqrt(squared);
    float lux = intensity / squared;
#ifdef WEATHER
    lux *= exp(-setup.extinctions.x * sqrt(squared));
#endif
    return lux * max(vec3(1.0, dot(toLight, normal), dot(toLight, setup.sensor.xyz + setup.sensor.w * normal)), 0.0);
}

void main() {
    float depth = surfaceDepth();
    vec3 pixel = vec3(gl_FragCoord.xy, 1.0);
    vec3 ray = setup.rayFromPixel * pixel;
    vec3 path = setup.pathFromPixel * pixel + depth * ray;
    vec2 direction;
    bool isLit = isLitAlong(path, direction);
#ifdef MIRRORED
    if (depth == 0.0) {
        discard;
    }
    float intensity = isLit ? intensityAt(clamp(direction, setup.range.xy, setup.range.zw)) : 0.0;
#else
    if (depth == 0.0 || !isLit) {
        discard;
    }
    float intensity = intensityAt(direction);
#endif

    vec3 normal = surfaceNormal();
    vec3 lux = luxFrom(intensity, path, normal);
#ifdef MIRRORED
    // From the lamp's image under a level road, as in weather.h.
    float height = path.z + setup.height;
    vec3 upward = vec3(path.xy, height + setup.height);
    float share = setup.film * reflectedByWater(normalize(upward).z) * clamp((height - 0.05) / 0.25, 0.0, 1.0);
    lux.yz += luxFrom(share * intensityAlong(vec3(upward.xy, -upward.z)), upward, normal).yz;
#endif
#ifdef SHADOWED
    lux *= unshadowedShare(setup.inMap + setup.mapFromWorld * path, setup.mapFromWorld * normal);
#endif

    vec3 toLight = -path * inversesqrt(max(dot(path, path), 1e-8));
    float perReflectance = lux.y / radians(180.0);
#ifdef RETRO
    perReflectance += lux.x * retroreflection(surfaceFinish().yz, normal, toLight, -normalize(ray));
#endif
    vec3 luminance = surfaceReflectance() * perReflectance;
#ifdef WEATHER
    luminance += lux.x * setup.film * surfaceFinish().w * gloss(normal, toLight, -normalize(ray));
    luminance *= exp(-setup.extinctions.y * depth * length(ray));
#endif
    light = vec4(luminance * setup.colour, lux.z);
}

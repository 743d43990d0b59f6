#version 330 core
// Adds the luminance of a matt surface under one directional, point or spot light.

#include "g_buffer.glsl"

uniform mat3 originFromPixel;
uniform mat3 rayFromPixel;
uniform vec4 place;    // w 1: the light's position; w 0: the direction toward it
uniform vec3 strength; // cd, or lx for a directional light
uniform vec3 axis;
uniform vec2 cone;     // The cosines from the axis at which the light ends and is full
uniform vec2 extinctions; // Toward the surface, and toward the camera

out vec4 light;

void main() {
    vec3 pixel = vec3(gl_FragCoord.xy, 1.0);
    vec3 seen = surfaceDepth() * (rayFromPixel * pixel);
    vec3 toLight = place.xyz - place.w * (originFromPixel * pixel + seen);
    float squared = max(dot(toLight, toLight), 1e-8);
    vec3 direction = toLight * inversesqrt(squared);
    float incidence = max(dot(surfaceNormal(), direction), 0.0);
    vec3 lux = strength * smoothstep(cone.x, cone.y, -dot(direction, axis)) * incidence / squared;
#ifdef FOGGY
    lux *= exp(-dot(extinctions, vec2(place.w * sqrt(squared), length(seen))));
#endif
    light = vec4(surfaceReflectance() * lux / radians(180.0), 0.0);
}

#version 330 core
// Starts the luminance target: the sky where there is no surface, and elsewhere the light that comes from all sides.

#include "g_buffer.glsl"

uniform mat3 rayFromPixel;
uniform vec3 horizon;
uniform vec3 zenith;
uniform vec3 up;
uniform vec3 ambient; // lx
uniform float extinction;

out vec4 light;

void main() {
    vec3 ray = rayFromPixel * vec3(gl_FragCoord.xy, 1.0);
    float rise = max(dot(normalize(ray), up), 0.0);
    float depth = surfaceDepth();
    vec3 seen = vec3(0.0);
#ifdef AMBIENT
    seen = surfaceReflectance() * ambient / radians(180.0);
#endif
    seen = depth > 0.0 ? seen : mix(zenith, horizon, exp(-9.0 * rise));
#ifdef FOGGY
    // Fog glows like the horizon. Toward the sky it is taken to be 100 m deep.
    seen = mix(horizon, seen, exp(-extinction * (depth > 0.0 ? depth * length(ray) : 100.0 / max(rise, 0.01))));
#endif
    light = vec4(seen, 0.0);
}

#version 330 core
// What the air scatters of one layer of a beam.

#include "beam.glsl"
#include "depths.glsl"
#include "scatter.glsl"

out vec4 light;

void main() {
    vec3 ray = setup.rayFromPixel * vec3(vec2(fullPixel()) + 0.5, 1.0);
    vec2 along = vec2(0.0, min(depthAt(fullPixel()) * length(ray), air.z));
    ray = normalize(ray);
    vec3 eye = setup.pathFromPixel[2];
    if (setup.hemisphere > 0.0) {
        // No sample is spent behind the lamp.
        float pace = (setup.lampFromWorld * ray).x;
        float crossing = -(setup.lampFromWorld * eye).x / (abs(pace) > 1e-6 ? pace : 1e-6);
        along = pace > -1e-6 ? vec2(max(crossing, 0.0), along.y) : vec2(0.0, min(crossing, along.y));
    }
    if (along.x >= along.y) {
        discard;
    }
    light = vec4(setup.colour * scattered(eye, ray, along, 10), 0.0);
}

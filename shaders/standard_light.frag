#version 330 core
// Adds the luminance of a matt surface under one directional, point or spot light.

uniform sampler2D positions;
uniform sampler2D normals;
uniform sampler2D reflectances;

uniform vec4 place;    // w 1: the light's position; w 0: the direction toward it
uniform vec3 strength; // cd, or lx for a directional light
uniform vec3 axis;
uniform vec2 cone;     // The cosines from the axis at which the light ends and is full

out vec4 light;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 toLight = place.xyz - place.w * texelFetch(positions, pixel, 0).xyz;
    float squared = max(dot(toLight, toLight), 1e-8);
    vec3 direction = toLight * inversesqrt(squared);
    float incidence = max(dot(texelFetch(normals, pixel, 0).xyz, direction), 0.0);
    vec3 lux = strength * smoothstep(cone.x, cone.y, -dot(direction, axis)) * incidence / squared;
    light = vec4(texelFetch(reflectances, pixel, 0).rgb * lux / radians(180.0), 0.0);
}

#version 330 core
// Starts the luminance target: the sky where there is no surface, and black elsewhere.

in vec2 clipPosition;

uniform sampler2D positions;
uniform mat4 worldFromClip;
uniform vec3 horizon;
uniform vec3 zenith;

out vec4 light;

void main() {
    vec4 near = worldFromClip * vec4(clipPosition, -1.0, 1.0);
    vec4 far = worldFromClip * vec4(clipPosition, 0.9, 1.0);
    float rise = max(normalize(far.xyz / far.w - near.xyz / near.w).z, 0.0);
    float open = 1.0 - texelFetch(positions, ivec2(gl_FragCoord.xy), 0).w;
    light = vec4(open * mix(zenith, horizon, exp(-9.0 * rise)), 0.0);
}

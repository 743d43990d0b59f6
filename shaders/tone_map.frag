#version 330 core
// The natural picture: Reinhard's curve at a fixed exposure, so that dimming an LED dims the picture.

uniform sampler2D light;
uniform float greyLevel; // The cd/m^2 that map to half of white

out vec4 colour;

void main() {
    vec3 exposed = texelFetch(light, ivec2(gl_FragCoord.xy), 0).rgb / greyLevel;
    vec3 linear = exposed / (1.0 + exposed);
    vec3 encoded = mix(12.92 * linear, 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, linear));
    colour = vec4(encoded, 1.0);
}

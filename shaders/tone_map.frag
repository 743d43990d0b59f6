#version 330 core
// The natural picture: Reinhard's extended curve (Wang et al., equations 3 and 4).

#include "luminance.glsl"

uniform sampler2D light;
uniform sampler2D added; // What is seen and not measured
uniform sampler2D bloom; // At a quarter of the resolution
uniform vec2 curve;      // The key over the adapted luminance; the inverse square of the white point

out vec4 colour;

const float bloomShare = 0.1;

void main() {
    vec3 seen = texelFetch(light, ivec2(gl_FragCoord.xy), 0).rgb;
#ifdef ADDED
    seen += texelFetch(added, ivec2(gl_FragCoord.xy), 0).rgb;
#endif
#ifdef BLOOM
    seen += bloomShare * textureLod(bloom, gl_FragCoord.xy / vec2(4 * textureSize(bloom, 0)), 0.0).rgb;
#endif
    float exposed = curve.x * luminanceOf(seen);
    float gain = (1.0 + exposed * curve.y) / (1.0 + exposed);
    float shown = min(exposed * gain, 1.0);
    vec3 linear = seen * curve.x * gain;
    // A colour that the screen cannot show so brightly goes toward white, and keeps its luminance.
    float most = max(max(linear.r, linear.g), max(linear.b, 1.0));
    linear = mix(vec3(shown), linear, (1.001 - shown) / (most + 0.001 - shown));
    linear = clamp(shown < 1.0 ? linear : vec3(1.0), 0.0, 1.0);
    vec3 encoded = mix(12.92 * linear, 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, linear));
    colour = vec4(encoded, 1.0);
}

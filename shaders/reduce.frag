#version 330 core
// One step of down-sampling, by 4 x 4 (Wang et al., figure 2). It keeps sums, so a picture of any size gives its exact
// log-average (equation 2, with the natural logarithm).

#include "luminance.glsl"

uniform sampler2D finer;

out vec4 reduced; // a: the sum of the logarithms; rgb: in the first step, the mean luminance, for bloom

const float delta = 0.05;     // cd/m^2
const float brightest = 60.0; // That blooms. Lamps are far brighter, and get halos of their own.

void main() {
    ivec2 size = textureSize(finer, 0);
    reduced = vec4(0.0);
    for (int i = 0; i < 16; ++i) {
        ivec2 pixel = 4 * ivec2(gl_FragCoord.xy) + ivec2(i & 3, i >> 2);
        vec4 texel = texelFetch(finer, min(pixel, size - 1), 0);
#ifdef FIRST
        float luminance = luminanceOf(texel.rgb);
        texel = vec4(texel.rgb * (brightest / 16.0 / max(luminance, brightest)), log(delta + luminance));
#endif
        reduced += vec4(texel.rgb, all(lessThan(pixel, size)) ? texel.a : 0.0);
    }
}

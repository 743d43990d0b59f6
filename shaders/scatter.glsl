// Light that the air scatters toward the eye, once. It is drawn at a third of the resolution, and each pixel of a
// block of nine samples its ray at other places. haze.frag averages them.

uniform vec4 air; // Scattering and extinction per metre; the metres that count; 1 for fog, 0 for alike all round

float henyeyGreenstein(float g, float cosine) {
    float base = 1.0 + g * g - 2.0 * g * cosine;
    return (1.0 - g * g) / (radians(720.0) * base * sqrt(base));
}

// Droplets send most light on, and a little straight back.
float phase(float cosine) {
    float droplets = 0.93 * henyeyGreenstein(0.85, cosine) + 0.07 * henyeyGreenstein(-0.5, cosine);
    return mix(1.0 / radians(720.0), droplets, air.w);
}

ivec2 fullPixel() {
    return 3 * ivec2(gl_FragCoord.xy) + 1;
}

// The luminance from the stretch `along` of a ray, which starts at `eye` as seen from the lamp. Samples lie evenly in
// asinh, so densely near the lamp, and in proportion to the distance far from it.
float scattered(vec3 eye, vec3 ray, vec2 along, int samples) {
    float nearestAt = -dot(eye, ray);
    float miss = max(length(eye + nearestAt * ray), 0.05);
    vec2 ends = (along - nearestAt) / miss;
    ends = sign(ends) * log(abs(ends) + sqrt(ends * ends + 1.0));
    float pace = max(ends.y - ends.x, 0.0) / float(samples);
    ivec2 cell = ivec2(gl_FragCoord.xy) % 3;
    float turn = float(3 * ((cell.x + cell.y) % 3) + (cell.x + 2 * cell.y) % 3);
    float growth = exp(pace);
    float grown = exp(ends.x + pace * (turn + 0.5) / 9.0);
    float sum = 0.0;
    for (int i = 0; i < samples; ++i) {
        float past = 0.5 * miss * (grown - 1.0 / grown);
        float range = 0.5 * miss * (grown + 1.0 / grown);
        float fromEye = nearestAt + past;
        sum += intensityAlong(eye + fromEye * ray) * phase(-past / range) * exp(-air.y * (range + fromEye)) / range;
        grown *= growth;
    }
    return air.x * pace * sum;
}

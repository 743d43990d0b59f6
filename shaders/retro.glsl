// What a surface sends back toward the light, as luminance for each lux square to the light and per unit of its
// reflectance. All three vectors have length 1.
float retroreflection(vec2 gains, vec3 normal, vec3 toLight, vec3 toEye) {
    float incidence = max(dot(normal, toLight), 0.0);
    vec3 apart = toLight - toEye;
    float squared = dot(apart, apart); // The observation angle's, in radians, while that is small

    // Of a rough surface's grains, the eye sees the lit sides as far as it looks down no more steeply than the lamp
    // does. EN 1436 measures with the lamp at 1.24 deg and the eye at 2.29 deg.
    float litShare = min(incidence / max(dot(normal, toEye), 1e-5), 1.0);
    float backward = 1.0 - 0.25 * squared;
    backward *= backward;
    float rough = litShare * (2.29 / 1.24) * backward * backward;

    // Sheeting's lobe is half a degree wide, and is given at 0.33 deg.
    float lobe = (1.0 + 0.33 * 0.33 / (0.5 * 0.5)) / (1.0 + squared / (radians(0.5) * radians(0.5)));
    float sheeting = lobe * sqrt(lobe) * incidence * incidence;
    return dot(gains, vec2(rough, sheeting));
}

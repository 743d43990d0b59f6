// What the water on a road does to light.

// Schlick's form of Fresnel's law, from the cosine of the angle of incidence.
float reflectedByWater(float cosine) {
    float away = 1.0 - clamp(cosine, 0.0, 1.0);
    return 0.02 + 0.98 * away * away * away * away * away;
}

// The luminance of a film of water for each lux square to the light: Beckmann's facets with Smith's shadowing. At
// grazing angles it draws a lamp out into a long streak. All three vectors have length 1.
float gloss(vec3 normal, vec3 toLight, vec3 toEye) {
    vec3 halfway = normalize(toLight + toEye);
    float squared = max(dot(normal, halfway) * dot(normal, halfway), 1e-3);
    float facets = exp((1.0 - 1.0 / squared) / (WATER_SLOPE * WATER_SLOPE)) /
                   (radians(180.0) * WATER_SLOPE * WATER_SLOPE * squared * squared);
    vec2 cosines = max(vec2(dot(normal, toLight), dot(normal, toEye)), 0.0);
    float unshadowed = 0.5 / max(dot(cosines, mix(cosines.yx, vec2(1.0), WATER_SLOPE)), 1e-6);
    return facets * reflectedByWater(dot(halfway, toLight)) * unshadowed * cosines.x;
}

// Reads a lamp's shadow map: a narrow, fine cascade below a wide one. shadow_pass.cpp defines their sizes.

uniform sampler2DShadow shadows;

// `seen` is a point and `normal` its normal, both in the map's frame: x ahead, y left, z up.
float unshadowedShare(vec3 seen, vec3 normal) {
    bool narrow = all(lessThan(abs(seen.yz), 0.97 * NARROW_TANGENTS * seen.x));
    vec2 tangents = narrow ? NARROW_TANGENTS : WIDE_TANGENTS;
    vec2 texels = vec2(SHADOW_COLUMNS, narrow ? NARROW_ROWS : WIDE_ROWS);
    // The point is lifted until all four texels that are read pass over its own surface. A bias in depth alone
    // could not do that where light grazes the road at 1 in 300.
    seen += normal * (0.005 + 2.4 * seen.x * dot(abs(normal.yz), tangents / texels));
    vec2 place = vec2(-seen.y, seen.z) / (tangents * seen.x);
    vec2 texel = clamp((0.5 + 0.5 * place) * texels, vec2(0.5), texels - 0.5) + vec2(0.0, narrow ? 0.0 : NARROW_ROWS);
    float depth = 1.0 - SHADOW_NEAR / (0.998 * seen.x - 0.02);
    float share = texture(shadows, vec3(texel / vec2(SHADOW_COLUMNS, NARROW_ROWS + WIDE_ROWS), depth));
    return seen.x > SHADOW_NEAR && max(abs(place.x), abs(place.y)) <= 1.0 ? share : 1.0;
}

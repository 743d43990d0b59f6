// Interior mapping (Chandler et al.): the room behind a window, found along the eye's ray without any geometry.

uniform samplerCube room;
uniform sampler2D furniture;
uniform sampler2D walls; // Over a period of the curtain function: where the walls to both sides stand

const float roomDepth = 1.3; // In storeys
const float furnitureDepth = 0.5;

// The eye's ray in bays, storeys, and storeys into the building. Screen-space derivatives relate the two spaces.
vec3 rayInFacade(vec3 seen) {
    vec3 outward = normalize(normal.w < 0.0 ? -normal.xyz : normal.xyz);
    vec3 perColumn = cross(dFdy(seen), outward);
    vec3 perRow = cross(outward, dFdx(seen));
    float area = dot(dFdx(seen), perColumn);
    vec3 perBay = perColumn * dFdx(onSurface.x) + perRow * dFdy(onSurface.x);
    vec3 perStorey = perColumn * dFdx(onSurface.y) + perRow * dFdy(onSurface.y);
    vec3 ray = vec3(sign(area) * (seen * mat2x3(perBay, perStorey)), abs(dot(seen, outward)) * length(perStorey));
    return ray / max(ray.z, 1e-30);
}

// What is seen through a window, as a multiple of its mean. `x` is the curtain function's argument.
vec3 interior(vec3 seen, float x, float open, vec2 pixel) {
    vec3 ray = vec3(clamp(rayInFacade(seen).xy, -100.0, 100.0), 1.0);
    float inPeriod = fract(x / radians(360.0));
    int count = textureSize(walls, 0).x;
    vec2 around = texelFetch(walls, ivec2(min(int(inPeriod * float(count)), count - 1), 0), 0).xy;
    vec2 sides = (around - inPeriod * radians(360.0)) / curtainPerBay;
    uint h = hash(ivec2(mod(around.x, radians(360.0)) * 20.0, floor(onSurface.y) - 999.0));

    // In a cube from -1 to 1.
    vec3 size = vec3(sides.y - sides.x, 1.0, roomDepth);
    vec3 start = clamp(2.0 * vec3(-sides.x, fract(onSurface.y), 0.0) / size - 1.0, -0.999, 0.999);
    vec3 pace = 2.0 * ray / size;
    vec3 reach = (1.0 - sign(pace) * start) / max(abs(pace), 1e-6);
    float inward = min(min(reach.x, reach.y), reach.z);
    vec3 hit = start + inward * pace;
    // A wide room has several walls side by side at its back, so that none is drawn out.
    float panel = 0.0;
    if (inward == reach.z) {
        hit.x = 1.999 * modf((0.5 + 0.4999 * hit.x) * max(round(size.x), 1.0), panel) - 0.9995;
    }
    // Each room has its walls in another order.
    uint order = h + uint(panel);
    hit.xz = ((order & 1u) == 0u ? hit.xz : hit.zx) * (1.0 - vec2(order & 2u, order >> 1 & 2u));
    float level = log2(160.0 * max(pixel.x, pixel.y));
    vec3 tint = 0.8 + 0.2 * vec3(h >> 8 & 3u, h >> 10 & 3u, h >> 12 & 3u) / 3.0;
    vec3 inside = tint * textureLod(room, hit, level).rgb;

    vec2 onPlane = vec2(-0.5 * (sides.x + sides.y), fract(onSurface.y)) + furnitureDepth * ray.xy;
    onPlane.x = 0.5 + onPlane.x / 1.25;
    vec4 piece = textureLod(furniture, vec2((onPlane.x + float(h >> 4 & 3u)) / 4.0, 1.0 - onPlane.y), level);
    bool isThere = inward > furnitureDepth && abs(onPlane.x - 0.5) < 0.5 && onPlane.y < 0.99;
    inside = mix(inside, piece.rgb, isThere ? piece.a : 0.0);

    float folds = sin(150.0 * onSurface.x + 2.0 * sin(47.0 * onSurface.x)) * (1.0 - smoothstep(0.006, 0.02, pixel.x));
    return mix(throughCurtain * vec3(1.15, 0.97, 0.8) * (1.0 + 0.3 * folds), 3.5 * inside, open);
}

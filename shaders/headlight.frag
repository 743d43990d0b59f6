#version 330 core
// The headlight shader (Rüddenklau et al., section III-C), for one layer of a beam. Unlike the paper it takes V
// as a latitude, falls off with 1 / r^2 in metres, and puts each sample at its own angle, not half a texel beside.
//
// It interpolates by itself, because a GPU's texture filter has only 8 bits, too few at a cut-off.

uniform sampler2D positions;
uniform sampler2D normals;
uniform sampler2D reflectances;

uniform sampler2D candela; // Folded: a grid wider than FOLD continues below itself
uniform ivec2 gridSize;
uniform vec2 firstAngles;
uniform vec2 lastAngles;
uniform vec3 lampPosition;
uniform mat3 lampFromWorld;
uniform float hemisphere;  // 1: only ahead of the lamp; -1: only behind it; 0: wherever the volume reaches
uniform vec4 sensor;       // xyz + w x the surface normal: the normal of the sensor whose lux is measured

out vec4 light; // rgb: cd/m^2; a: lx

#ifdef UNEVEN
uniform sampler2D angles; // All of H and then all of V, folded
uniform int searchSteps;

float angleAt(int index) {
    return texelFetch(angles, ivec2(index & (FOLD - 1), index / FOLD), 0).r;
}

void locate(float angle, int start, int count, out int index, out float fraction) {
    index = 0;
    for (int stride = 1 << searchSteps; stride > 0; stride >>= 1) {
        int further = min(index + stride, count - 2);
        index = angleAt(start + further) <= angle ? further : index;
    }
    float below = angleAt(start + index);
    fraction = clamp((angle - below) / max(angleAt(start + index + 1) - below, 1e-20), 0.0, 1.0);
}
#endif

float sampleAt(int column, int row) {
    return texelFetch(candela, ivec2(column & (FOLD - 1), row + column / FOLD * gridSize.y), 0).r;
}

float intensityAt(vec2 direction) {
    ivec2 cell;
    vec2 fraction;
#ifdef UNEVEN
    locate(direction.x, 0, gridSize.x, cell.x, fraction.x);
    locate(direction.y, gridSize.x, gridSize.y, cell.y, fraction.y);
#else
    vec2 place = (direction - firstAngles) * (vec2(gridSize - 1) / (lastAngles - firstAngles));
    cell = min(ivec2(place), gridSize - 2);
    fraction = place - vec2(cell);
#endif
    return mix(mix(sampleAt(cell.x, cell.y), sampleAt(cell.x + 1, cell.y), fraction.x),
               mix(sampleAt(cell.x, cell.y + 1), sampleAt(cell.x + 1, cell.y + 1), fraction.x), fraction.y);
}

// GLSL leaves the precision of atan open, and drivers differ. This one is within 1e-7 rad (Abramowitz and Stegun,
// 4.4.49), and is relatively exact near 0, where the road's far end lies.
float angleOf(float y, float x) {
    float t = min(abs(x), abs(y)) / max(max(abs(x), abs(y)), 1e-30);
    float s = t * t;
    float angle = t * (1.0 + s * (-0.3333314528 + s * (0.1999355085 + s * (-0.1420889944 + s * (0.1065626393 +
                  s * (-0.0752896400 + s * (0.0429096138 + s * (-0.0161657367 + s * 0.0028662257))))))));
    angle = degrees(angle);
    angle = abs(y) > abs(x) ? 90.0 - angle : angle;
    angle = x < 0.0 ? 180.0 - angle : angle;
    return y < 0.0 ? -angle : angle;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 surface = texelFetch(positions, pixel, 0);
    vec3 path = surface.xyz - lampPosition;
    vec3 own = lampFromWorld * path;
    vec2 direction = vec2(angleOf(-own.y, own.x), angleOf(own.z, length(own.xy)));
    bool measured = all(greaterThanEqual(direction, firstAngles)) && all(lessThanEqual(direction, lastAngles));
    if (surface.w == 0.0 || !measured || (own.x < 0.0 ? hemisphere > 0.0 : hemisphere < 0.0)) {
        discard;
    }

    float squared = max(dot(path, path), 1e-8);
    vec3 arriving = -path * (intensityAt(direction) / (squared * sqrt(squared))); // Lux, dotted with a normal
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    light = vec4(texelFetch(reflectances, pixel, 0).rgb * (max(dot(arriving, normal), 0.0) / radians(180.0)),
                 max(dot(arriving, sensor.xyz + sensor.w * normal), 0.0));
}

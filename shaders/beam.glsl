// Reads the candela of one layer of a beam. It interpolates by itself, because a GPU's texture filter has only 8 bits,
// too few at a cut-off.

#include "headlight.glsl"

flat in Setup setup;

uniform sampler2D candela; // Folded: a grid wider than FOLD continues below itself

#ifdef UNEVEN
// A row for H and one for V, folded. Each starts with BINS entries that say, for as many equal parts of the axis,
// which sample to search from; its angles follow.
uniform sampler2D angles;
uniform ivec2 searchStrides; // The first stride of each axis' binary search

float entryAt(int axis, int index) {
    return texelFetch(angles, ivec2(index & (FOLD - 1), axis + index / FOLD * 2), 0).r;
}

void locate(int axis, float angle, float share, out int index, out float fraction) {
    index = int(entryAt(axis, min(int(share * float(BINS)), BINS - 1)));
    for (int stride = searchStrides[axis]; stride > 0; stride >>= 1) {
        int further = min(index + stride, setup.gridSize[axis] - 2);
        index = entryAt(axis, BINS + further) <= angle ? further : index;
    }
    float below = entryAt(axis, BINS + index);
    fraction = clamp((angle - below) / max(entryAt(axis, BINS + index + 1) - below, 1e-20), 0.0, 1.0);
}
#endif

float sampleAt(int column, int row) {
    return texelFetch(candela, ivec2(column & (FOLD - 1), row + column / FOLD * setup.gridSize.y), 0).r;
}

float intensityAt(vec2 direction) {
    ivec2 cell;
    vec2 fraction;
    vec2 share = (direction - setup.range.xy) / (setup.range.zw - setup.range.xy);
#ifdef UNEVEN
    locate(0, direction.x, share.x, cell.x, fraction.x);
    locate(1, direction.y, share.y, cell.y, fraction.y);
#else
    vec2 place = share * vec2(setup.gridSize - 1);
    cell = min(ivec2(place), setup.gridSize - 2);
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

// H and V of a path from the lamp, and whether the layer has light that way.
bool isLitAlong(vec3 path, out vec2 direction) {
    vec3 own = setup.lampFromWorld * path;
    direction = vec2(angleOf(-own.y, own.x), angleOf(own.z, length(own.xy)));
    bool measured = all(greaterThanEqual(direction, setup.range.xy)) && all(lessThanEqual(direction, setup.range.zw));
    return measured && (own.x < 0.0 ? setup.hemisphere <= 0.0 : setup.hemisphere >= 0.0);
}

float intensityAlong(vec3 path) {
    vec2 direction;
    bool isLit = isLitAlong(path, direction);
    return isLit ? intensityAt(clamp(direction, setup.range.xy, setup.range.zw)) : 0.0;
}

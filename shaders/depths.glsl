// The depths of the G-buffer: metres along the camera's axis, and 0 where there is no surface.

uniform sampler2D depths;

// Very far where there is no surface.
float depthAt(ivec2 pixel) {
    float depth = texelFetch(depths, clamp(pixel, ivec2(0), textureSize(depths, 0) - 1), 0).r;
    return depth > 0.0 ? depth : 1e9;
}

// What the headlight shader knows of one layer and the camera. It reaches the fragment shader as a flat input:
// Mesa's software rasteriser checks the bounds of each uniform for every few pixels, a quarter of the pass's time.
struct Setup {
    mat3 pathFromPixel; // From the lamp to what a pixel shows: this + depth x ray
    mat3 rayFromPixel;
    mat3 lampFromWorld;
    vec4 range;         // The grid's first H and V, then its last, in degrees
    ivec2 gridSize;
    vec4 sensor;        // xyz + w x the surface normal: the normal of the sensor whose lux is measured
    float hemisphere;   // 1: only ahead of the lamp; -1: only behind it; 0: wherever the volume reaches
    vec3 colour;
#ifdef WEATHER
    vec2 extinctions; // Toward the surface, and toward the camera
    float film;       // The share of the road that mirrors
    float height;     // Of the lamp over the road
#endif
#ifdef SHADOWED
    mat3 mapFromWorld;
    vec3 inMap; // Where the lamp is in its shadow map's frame
#endif
};

// What the lamp shader knows of one lamp and the camera. It is a flat input for the same reason as in headlight.glsl.
struct Lamp {
    mat3 pathFromPixel; // From the lamp to what a pixel shows: this + depth x ray
    mat3 rayFromPixel;
    mat3 ownFromWorld;
    vec3 strength;    // Its colour and gain
    float range;
    vec2 extinctions; // Toward the surface, and toward the camera
};

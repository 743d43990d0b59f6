#version 330 core
// Adds the luminance of a lamp (GLINT), its halo or a streak of it, or that of a drop or a flake.

in vec2 inShape; // From -1 to 1
flat in vec4 colour;

out vec4 light;

void main() {
    float squared = dot(inShape, inShape);
#if defined(GLINT)
    float shape = exp(-4.5 * squared) - exp(-4.5); // A bell, out to three standard deviations
#elif defined(HALO)
    // The inverse cube of the angle, outside a core whose squared radius is given.
    float near = inversesqrt(squared + colour.a);
    float shape = near * near * near - 1.0;
#elif defined(STREAK)
    float shape = (1.0 - abs(inShape.x)) * (1.0 - smoothstep(0.0, 1.0, abs(inShape.y))); // Wang et al., equation 5
#else
    float shape = 1.0 - squared;
#endif
    light = vec4(colour.rgb * max(shape, 0.0), 0.0);
}

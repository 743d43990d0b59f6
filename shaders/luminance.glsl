// Wang et al., equation 1.
float luminanceOf(vec3 colour) {
    return dot(colour, vec3(0.2125, 0.7154, 0.0721));
}

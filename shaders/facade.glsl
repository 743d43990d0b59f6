// Where the glass of a facade is. A bay is 1 wide and a storey 1 high.

uniform vec4 opening; // Left, bottom, right, top

// How much of a stripe that repeats with each bay and storey lies before `place`.
vec2 stripeUpTo(vec2 place, vec2 from, vec2 to) {
    return floor(place) * (to - from) + clamp(fract(place), from, to) - from;
}

// The same of the glass, which a mullion and a transom divide.
vec2 glassUpTo(vec2 place) {
    vec2 bars = mix(opening.xy, opening.zw, vec2(0.5, 0.74));
    return stripeUpTo(place, opening.xy, opening.zw) - stripeUpTo(place, bars - 0.009, bars + 0.009);
}

// The share of a pixel that is glass, along each axis.
vec2 glassShares(vec2 place, vec2 pixel) {
    return (glassUpTo(fract(place) + 0.5 * pixel) - glassUpTo(fract(place) - 0.5 * pixel)) / pixel;
}

// A pixel of a whole bay sees the exact mean. A larger one would beat with the windows.
vec2 facadePixel(vec2 place) {
    return clamp(fwidth(place), 1e-3, 1.0);
}

#include "core/photometry/light_colour.h"

#include <glm/common.hpp>

namespace beamwright {
namespace {

glm::vec3 inLinearSrgb(const glm::dvec2& chromaticity) {
    const double x = chromaticity.x / chromaticity.y;
    const double z = (1.0 - chromaticity.x - chromaticity.y) / chromaticity.y;
    return glm::max(glm::dvec3(3.2406 * x - 1.5372 - 0.4986 * z, -0.9689 * x + 1.8758 + 0.0415 * z,
                               0.0557 * x - 0.2040 + 1.0570 * z),
                    0.0);
}

} // namespace

glm::dvec2 chromaticityAt(double kelvin) {
    // Krystek's approximation of 1985, in the CIE 1960 diagram.
    const double t = kelvin;
    const double u = (0.860117757 + t * (1.54118254e-4 + t * 1.28641212e-7)) /
                     (1.0 + t * (8.42420235e-4 + t * 7.08145163e-7));
    // NOLINTNEXTLINE(modernize-use-std-numbers): a coefficient of the fit, which only looks like 1 / pi.
    const double v = (0.317398726 + t * (4.22806245e-5 + t * 4.20481691e-8)) /
                     (1.0 + t * (-2.89741816e-5 + t * 1.61456053e-7));
    return glm::dvec2(3.0 * u, 2.0 * v) / (2.0 * u - 8.0 * v + 4.0);
}

glm::vec3 lightColourAt(double kelvin) {
    const glm::vec3 adapted =
        inLinearSrgb(chromaticityAt(kelvin)) / inLinearSrgb(chromaticityAt(usualColourTemperature));
    return adapted / luminanceOf(adapted);
}

} // namespace beamwright

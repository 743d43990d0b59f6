#include "core/night/amplifier.h"

#include <glm/geometric.hpp>

#include <algorithm>

namespace beamwright {
namespace {

/// The paper's D, for a point's distance from a half-line.
double nearness(const Amplification& coefficients, const Ray& line, const glm::dvec3& point) {
    const double along = std::max(glm::dot(point - line.origin, line.direction), 0.0);
    const double beyond = glm::distance(line.at(along), point) - coefficients.fullWithin;
    return std::clamp(1.0 - beyond / std::max(coefficients.noneBeyond - coefficients.fullWithin, 1e-9), 0.0,
                      1.0);
}

} // namespace

double Amplifier::ofDirectional(const glm::dvec3& direction) const {
    return 1.0 + coefficients.byAngle / coefficients.base * std::max(-glm::dot(direction, gaze.direction), 0.0);
}

double Amplifier::ofPositional(const glm::dvec3& position) const {
    return 1.0 + coefficients.byDistance / coefficients.base * nearness(coefficients, gaze, position);
}

double Amplifier::ofSpot(const Ray& axis) const {
    return ofDirectional(axis.direction) +
           coefficients.byDistance / coefficients.base * nearness(coefficients, axis, gaze.origin);
}

double Amplifier::of(const SeenLamp& lamp) const {
    return lamp.axis ? ofSpot({lamp.position, *lamp.axis}) : ofPositional(lamp.position);
}

StandardLight Amplifier::excessOf(StandardLight light) const {
    if (auto* directional = std::get_if<DirectionalLight>(&light)) {
        directional->illuminance.value *= ofDirectional(-glm::normalize(directional->towardLight)) - 1.0;
    } else if (auto* point = std::get_if<PointLight>(&light)) {
        point->intensity.value *= ofPositional(point->position) - 1.0;
    } else if (auto* spot = std::get_if<SpotLight>(&light)) {
        spot->source.intensity.value *= ofSpot({spot->source.position, glm::normalize(spot->axis)}) - 1.0;
    }
    return light;
}

PlacedLamp Amplifier::excessOf(PlacedLamp lamp) const {
    lamp.gain *= ofPositional(lamp.pose.position) - 1.0;
    return lamp;
}

} // namespace beamwright

#include "core/scene/luminaire.h"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace beamwright {

using std::numbers::pi;

double Luminaire::intensityToward(const glm::dvec3& direction) const {
    const double around =
        (1.0 + std::atan2(direction.y, direction.x) / (2.0 * pi)) * static_cast<double>(planes.size());
    const double upward = std::atan2(std::hypot(direction.x, direction.y), -direction.z) / pi;
    const auto inPlane = [&](std::size_t index) {
        const std::vector<float>& plane = planes[index % planes.size()];
        const double place = upward * static_cast<double>(plane.size() - 1);
        const std::size_t below = std::min(static_cast<std::size_t>(place), plane.size() - 2);
        return std::lerp(plane[below], plane[below + 1], place - static_cast<double>(below));
    };
    const auto first = static_cast<std::size_t>(around);
    return std::lerp(inPlane(first), inPlane(first + 1), around - std::floor(around));
}

bool Luminaire::shinesUpward() const {
    return std::ranges::any_of(planes, [](const std::vector<float>& plane) {
        return std::ranges::max(std::span(plane).last(plane.size() / 2)) > 1e-3F * std::ranges::max(plane);
    });
}

SharedLuminaire sampleLuminaire(std::string name, const std::function<double(const glm::dvec3&)>& candela) {
    constexpr int steps = 72;
    Luminaire luminaire{std::move(name)};
    for (int around = 0; around < steps; ++around) {
        const double azimuth = 2.0 * pi * around / steps;
        std::vector<float>& plane = luminaire.planes.emplace_back();
        for (int upward = 0; upward <= steps; ++upward) {
            const double gamma = pi * upward / steps;
            plane.push_back(static_cast<float>(candela(
                {std::sin(gamma) * std::cos(azimuth), std::sin(gamma) * std::sin(azimuth), -std::cos(gamma)})));
        }
    }
    return std::make_shared<const Luminaire>(std::move(luminaire));
}

const SharedLuminaire& usualStreetLight() {
    static const SharedLuminaire light = sampleLuminaire("built-in", [](const glm::dvec3& direction) {
        constexpr double height = 8.0;
        const double down = std::max(-direction.z, 1e-3);
        const double across = (height * direction.x / down - 1.0) / 6.5;
        const double along = height * direction.y / down / 11.0;
        const double pool =
            17.0 * std::exp(-across * across - along * along) * height * height / (down * down * down);
        const double bowl = 160.0 * glm::smoothstep(-0.02, 0.2, -direction.z);
        return direction.z < 0.0 ? pool + bowl : bowl;
    });
    return light;
}

const SharedLuminaire& tailLight() {
    static const SharedLuminaire light = sampleLuminaire("tail light", [](const glm::dvec3& direction) {
        return 10.0 * std::pow(std::max(direction.x, 0.0), 8.0);
    });
    return light;
}

} // namespace beamwright

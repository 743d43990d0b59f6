#include "core/scene/traffic_lamps.h"

#include "core/scene/traffic_shapes.h"

#include <glm/geometric.hpp>

#include <algorithm>

namespace beamwright {
namespace {

constexpr std::size_t mostBeams = 3;

double genericLowBeam(double h, double v) {
    const auto bell = [](double x, double width) { return std::exp(-0.5 * x * x / (width * width)); };
    const double cutOff = -0.6 + 0.55 * std::clamp(h / 1.5, 0.0, 1.0);
    const double below = 0.5 * std::erfc((v - cutOff) / 0.25);
    const double spot = 15'000.0 * bell(h - 1.5, 4.5) * bell(v + 1.1, 1.1);
    const double spread = 5000.0 * bell(h, 17.0) * std::exp(std::min(v + 1.5, 0.0) / 2.8);
    return below * (spot + spread) + 260.0 * bell(h, 16.0) * bell(v, 4.0);
}

/// One lamp of a car, or both.
std::shared_ptr<const Mix> genericMix(float lamps) {
    const SharedGrid grid = makeGrid(Axis::even(-45.0, 0.5, 181), Axis::even(-18.0, 0.2, 141));
    std::vector<float> samples;
    for (const double v : grid->v.degrees()) {
        for (const double h : grid->h.degrees()) {
            samples.push_back(static_cast<float>(genericLowBeam(h, v)));
        }
    }
    return makeMix({{0, lamps, std::make_shared<const Distribution>(grid, samples)}});
}

/// All of a road user's headlamps as one.
const std::shared_ptr<const Mix>& mixOf(UserKind kind) {
    static const std::shared_ptr<const Mix> car = genericMix(2.0F);
    static const std::shared_ptr<const Mix> bicycle = genericMix(0.15F);
    return kind == UserKind::Cyclist ? bicycle : car;
}

Pose shiningPose(const Sighting& user, const glm::dvec3& position) {
    const Direction toward = directionOf(-user.along);
    return poseOf(position, {toward.h, toward.v, {}});
}

} // namespace

Beam oncomingBeams(std::span<const Sighting> users) {
    Beam beam;
    for (const Sighting& user : users) {
        const std::vector<glm::dvec3> lamps = lampPositionsOf(user);
        if (!lamps.empty() && bodyOf(user.kind).facing == Facing::Headlamps && user.position.x > 0.0) {
            beam.layers.push_back(
                {Side::Left, shiningPose(user, (lamps.front() + lamps.back()) / 2.0), mixOf(user.kind)});
        }
    }
    std::ranges::stable_sort(beam.layers, {}, [](const Layer& layer) { return layer.pose.position.x; });
    beam.layers.resize(std::min(beam.layers.size(), mostBeams));
    return beam;
}

std::vector<SeenLamp> lampsSeenFrom(const glm::dvec3& eye, std::span<const Sighting> users) {
    constexpr double tailLightCandela = 10.0;
    std::vector<SeenLamp> seen;
    for (const Sighting& user : users) {
        const std::vector<glm::dvec3> lamps = lampPositionsOf(user);
        for (const glm::dvec3& position : lamps) {
            const glm::dvec3 path = shiningPose(user, position).toLocal(eye - position);
            const bool red = bodyOf(user.kind).facing == Facing::TailLights;
            const double candela = red ? tailLightCandela
                                       : intensityAt(mixOf(user.kind)->sum, directionOf(path)).value /
                                             static_cast<double>(lamps.size());
            if (path.x > 0.0 && candela > 0.0) {
                seen.push_back({position, Lux{candela / glm::dot(path, path)}, red});
            }
        }
    }
    return seen;
}

} // namespace beamwright

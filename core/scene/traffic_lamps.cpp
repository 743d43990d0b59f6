#include "core/scene/traffic_lamps.h"

#include "core/photometry/light_colour.h"

#include <glm/common.hpp>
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

bool hasLamps(const Sighting& user) {
    return user.lampsOn && bodyOf(user.kind).facing != Facing::Unlit;
}

double headlampHeightOf(UserKind kind) {
    return bodyOf(kind).height > 1.5 ? 0.82 : 0.65;
}

std::vector<glm::dvec3> pairOfLamps(UserKind kind, double x, double z) {
    const double y = bodyOf(kind).width / 2.0 - 0.26;
    return kind == UserKind::Cyclist ? std::vector{glm::dvec3(x, 0.0, z)}
                                     : std::vector{glm::dvec3(x, y, z), glm::dvec3(x, -y, z)};
}

/// Unless they are wanted `apart`, generic headlamps shine as one from between them, which halves what they
/// cost a picture.
Beam beamOf(const Sighting& user, const Beam& theirs, bool apart) {
    static const std::shared_ptr<const Mix> single = genericMix(1.0F);
    static const std::shared_ptr<const Mix> both = genericMix(2.0F);
    static const std::shared_ptr<const Mix> bicycle = genericMix(0.15F);
    constexpr double kelvin = 4600.0;
    const glm::dvec3 middle(0.0, 0.0, headlampHeightOf(user.kind));
    Beam beam = theirs;
    if (user.kind == UserKind::Cyclist) {
        beam.layers = {{Side::Left, {middle}, bicycle, kelvin}};
    } else if (theirs.layers.empty() && apart) {
        const std::vector<glm::dvec3> lamps = pairOfLamps(user.kind, 0.0, middle.z);
        beam.layers = {{Side::Left, {lamps[0]}, single, kelvin}, {Side::Right, {lamps[1]}, single, kelvin}};
    } else if (theirs.layers.empty()) {
        beam.layers = {{Side::Left, {middle}, both, kelvin}};
    }
    for (Layer& layer : beam.layers) {
        layer.pose.position.x += 0.1; // Clear of its own body.
        layer.pose = nested(frontOf(user), layer.pose);
    }
    return beam;
}

} // namespace

Pose frontOf(const Sighting& user) {
    const Body body = bodyOf(user.kind);
    const bool goesOurWay = body.facing == Facing::TailLights;
    const Direction looks = directionOf(goesOurWay ? user.along : -user.along);
    return poseOf(user.position + (goesOurWay ? body.length : 0.0) * user.along, {looks.h, looks.v, {}});
}

Beam trafficBeams(std::span<const Sighting> users, const Weather& weather, const Beam& theirs) {
    std::vector<Sighting> lit;
    std::ranges::copy_if(users, std::back_inserter(lit), [](const Sighting& user) {
        const bool hasPassed = user.position.x < -30.0 && bodyOf(user.kind).facing == Facing::Headlamps;
        return hasLamps(user) && !hasPassed;
    });
    std::ranges::stable_sort(lit, {}, [](const Sighting& user) { return glm::length(user.position); });
    Beam beam{.weather = weather};
    for (const Sighting& user : std::span(lit).first(std::min(lit.size(), mostBeams))) {
        // A wet road mirrors each lamp of those who come toward us.
        const bool apart = weather.wetness > 0.0 && bodyOf(user.kind).facing == Facing::Headlamps;
        std::ranges::copy(beamOf(user, theirs, apart).layers, std::back_inserter(beam.layers));
    }
    return beam;
}

std::vector<SeenLamp> headlampsSeenFrom(const glm::dvec3& eye, std::span<const Sighting> users,
                                        const Beam& theirs) {
    std::vector<SeenLamp> seen;
    for (const Sighting& user : users) {
        if (hasLamps(user)) {
            std::ranges::copy(headlampsSeenFrom(eye, beamOf(user, theirs, true)), std::back_inserter(seen));
        }
    }
    return seen;
}

std::vector<SeenLamp> headlampsSeenFrom(const glm::dvec3& eye, const Beam& ours) {
    std::vector<SeenLamp> seen;
    for (const Side side : bothSides) {
        // A lamp's modules are seen as one, in the middle of their light.
        SeenLamp lamp{.colour = glm::vec3(0.0F)};
        for (const Layer& layer : ours.layers) {
            if (const double lux = layer.side == side ? luxFrom(layer, eye).value : 0.0; lux > 0.0) {
                lamp.atTheEye.value += lux;
                const double share = lux / lamp.atTheEye.value;
                lamp.position = glm::mix(lamp.position, layer.pose.position, share);
                lamp.colour = glm::mix(lamp.colour, lightColourAt(layer.colourTemperature), share);
                lamp.axis = layer.pose.parentFromLocal[0];
            }
        }
        if (lamp.axis) {
            seen.push_back(lamp);
        }
    }
    return seen;
}

std::vector<PlacedLamp> tailLightsOf(const Sighting& user) {
    constexpr glm::vec3 red(4.3F, 0.11F, 0.1F);
    std::vector<PlacedLamp> lamps;
    if (hasLamps(user)) {
        for (const glm::dvec3& place : pairOfLamps(user.kind, -bodyOf(user.kind).length - 0.1, 0.82)) {
            lamps.push_back({nested(frontOf(user), poseOf(place, {Degrees{180.0}, {}, {}})), tailLight(), 1.0,
                             red, 6.0, 0.07});
        }
    }
    return lamps;
}

Lux luxFrom(const Layer& layer, const glm::dvec3& point) {
    const glm::dvec3 path = layer.pose.toLocal(point - layer.pose.position);
    return {intensityAt(layer.mix->sum, directionOf(path)).value / std::max(glm::dot(path, path), 0.01)};
}

} // namespace beamwright

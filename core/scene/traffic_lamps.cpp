#include "core/scene/traffic_lamps.h"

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

Beam beamOf(const Sighting& user, const Beam& theirs) {
    static const std::shared_ptr<const Mix> car = genericMix(2.0F);
    static const std::shared_ptr<const Mix> bicycle = genericMix(0.15F);
    const bool isBicycle = user.kind == UserKind::Cyclist;
    // Generic headlamps shine as one from between them, which halves what they cost a picture.
    Beam beam = isBicycle || theirs.layers.empty()
                    ? Beam{{{Side::Left,
                             {.position = {0.0, 0.0, headlampHeightOf(user.kind)}},
                             isBicycle ? bicycle : car,
                             4300.0}}}
                    : theirs;
    for (Layer& layer : beam.layers) {
        layer.pose.position.x += 0.1; // Clear of its own body.
        layer.pose = nested(frontOf(user), layer.pose);
    }
    return beam;
}

double luxFrom(const Layer& layer, const glm::dvec3& eye) {
    const glm::dvec3 path = layer.pose.toLocal(eye - layer.pose.position);
    return intensityAt(layer.mix->sum, directionOf(path)).value / std::max(glm::dot(path, path), 0.01);
}

std::vector<glm::dvec3> pairOfLamps(const Pose& front, UserKind kind, double x, double z) {
    const auto at = [&](double y) { return front.position + front.parentFromLocal * glm::dvec3(x, y, z); };
    const double y = bodyOf(kind).width / 2.0 - 0.26;
    return kind == UserKind::Cyclist ? std::vector{at(0.0)} : std::vector{at(y), at(-y)};
}

void addTailLights(std::vector<SeenLamp>& seen, const glm::dvec3& eye, const Pose& front, UserKind kind) {
    constexpr double candela = 10.0;
    for (const glm::dvec3& position : pairOfLamps(front, kind, -bodyOf(kind).length - 0.1, 0.82)) {
        const glm::dvec3 path = front.toLocal(eye - position);
        if (path.x < 0.0) {
            const double squared = std::max(glm::dot(path, path), 0.01);
            seen.push_back({position, Lux{candela * std::pow(path.x * path.x / squared, 4.0) / squared}, true});
        }
    }
}

} // namespace

Pose frontOf(const Sighting& user) {
    const Body body = bodyOf(user.kind);
    const bool goesOurWay = body.facing == Facing::TailLights;
    const Direction looks = directionOf(goesOurWay ? user.along : -user.along);
    return poseOf(user.position + (goesOurWay ? body.length : 0.0) * user.along, {looks.h, looks.v, {}});
}

Beam trafficBeams(std::span<const Sighting> users, const Beam& theirs) {
    std::vector<Sighting> lit;
    std::ranges::copy_if(users, std::back_inserter(lit), [](const Sighting& user) {
        const bool hasPassed = user.position.x < -30.0 && bodyOf(user.kind).facing == Facing::Headlamps;
        return hasLamps(user) && !hasPassed;
    });
    std::ranges::stable_sort(lit, {}, [](const Sighting& user) { return glm::length(user.position); });
    Beam beam;
    for (const Sighting& user : std::span(lit).first(std::min(lit.size(), mostBeams))) {
        std::ranges::copy(beamOf(user, theirs).layers, std::back_inserter(beam.layers));
    }
    return beam;
}

std::vector<SeenLamp> lampsSeenFrom(const glm::dvec3& eye, std::span<const Sighting> users,
                                    const Beam& theirs) {
    std::vector<SeenLamp> seen;
    for (const Sighting& user : users) {
        if (!hasLamps(user)) {
            continue;
        }
        double lux = 0.0;
        for (const Layer& layer : beamOf(user, theirs).layers) {
            lux += luxFrom(layer, eye);
        }
        const std::vector<glm::dvec3> lamps =
            pairOfLamps(frontOf(user), user.kind, 0.1, headlampHeightOf(user.kind));
        for (std::size_t i = 0; i < lamps.size() && lux > 0.0; ++i) {
            seen.push_back({lamps[i], Lux{lux / static_cast<double>(lamps.size())}});
        }
        addTailLights(seen, eye, frontOf(user), user.kind);
    }
    return seen;
}

std::vector<SeenLamp> ownLampsSeenFrom(const glm::dvec3& eye, const Beam& ours) {
    PerSide<SeenLamp> lamps;
    for (const Layer& layer : ours.layers) {
        lamps[layer.side].position = layer.pose.position;
        lamps[layer.side].atTheEye.value += luxFrom(layer, eye);
    }
    std::vector<SeenLamp> seen;
    std::ranges::copy_if(std::array{lamps.left, lamps.right}, std::back_inserter(seen),
                         [](const SeenLamp& lamp) { return lamp.atTheEye.value > 0.0; });
    addTailLights(seen, eye, {}, UserKind::Preceding);
    return seen;
}

} // namespace beamwright

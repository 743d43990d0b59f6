#include "core/things/likeness.h"

#include "core/things/creatures.h"
#include "core/things/facades.h"
#include "core/things/furniture.h"
#include "core/things/materials.h"
#include "core/things/plants.h"
#include "core/things/vehicles.h"

#include <algorithm>
#include <map>
#include <mutex>

namespace beamwright {
namespace {

constexpr std::array<glm::vec3, 6> carPaints{{{0.3F, 0.31F, 0.33F},
                                              {0.28F, 0.025F, 0.02F},
                                              {0.6F, 0.6F, 0.58F},
                                              {0.03F, 0.07F, 0.2F},
                                              {0.04F, 0.04F, 0.045F},
                                              {0.1F, 0.16F, 0.12F}}};
constexpr double targetSide = 0.5;

/// Its shapes, and the size that they have.
struct Pattern {
    SharedShape near;
    SharedShape far;
    glm::dvec3 size{1.0};
    glm::dvec3 usualScale{1.0};
};

Pattern patternOf(ThingKind kind, std::uint32_t variant) {
    const auto alike = [](const SharedShape& shape, const glm::dvec3& size,
                          const glm::dvec3& scale = glm::dvec3(1.0)) {
        return Pattern{shape, shape, size, scale};
    };
    const auto plant = [&](auto make, const glm::dvec3& size) {
        return Pattern{make(variant, false), make(variant, true), size};
    };
    switch (kind) {
    case ThingKind::GreyTarget:
        return alike(targetShape(materials::usualTargetReflectance), glm::dvec3(1.0),
                     {1.0, targetSide, targetSide});
    case ThingKind::DarkPedestrian:
        return alike(pedestrianShape(materials::darkClothes()), {0.5, 0.55, 1.78});
    case ThingKind::LightPedestrian:
        return alike(pedestrianShape(materials::lightClothes()), {0.5, 0.55, 1.78});
    case ThingKind::Cyclist:
        return alike(cyclistShape(), {1.7, 0.6, 1.75});
    case ThingKind::Deer:
        return alike(deerShape(), {1.7, 0.5, 2.06});
    case ThingKind::Car:
        return alike(carShape(carPaints.at(variant)), {4.5, 1.8, 1.45});
    case ThingKind::Truck:
        return alike(truckShape(carPaints.at(variant)), {12.0, 2.5, 3.7});
    case ThingKind::Post:
        return alike(postShape(), {0.1, 0.12, 1.0});
    case ThingKind::Cone:
        return alike(coneShape(), {0.4, 0.4, 0.75});
    case ThingKind::Conifer:
        return plant(coniferShape, {5.5, 5.5, 12.0});
    case ThingKind::Broadleaf:
        return plant(broadleafShape, {8.0, 8.0, 11.0});
    case ThingKind::Bush:
        return {bushShape(variant), nullptr, {2.4, 2.4, 1.6}};
    case ThingKind::Pole:
        return alike(poleShape(), glm::dvec3(1.0), {0.07, 0.07, 2.2});
    case ThingKind::StreetLamp:
        return alike(streetLampShape(), {0.0, 0.0, 8.0});
    default:
        return alike(cratesShape(), glm::dvec3(1.0), {1.2, 1.4, 0.7});
    }
}

const Pattern& sharedPattern(ThingKind kind, std::uint32_t variant) {
    static std::mutex mutex;
    static std::map<std::pair<ThingKind, std::uint32_t>, Pattern> patterns;
    const std::scoped_lock lock(mutex);
    const auto [entry, isNew] = patterns.try_emplace({kind, variant});
    if (isNew) {
        entry->second = patternOf(kind, variant);
    }
    return entry->second;
}

glm::dvec3 sizeOr(const glm::dvec3& given, const glm::dvec3& usual) {
    return {given.x > 0.0 ? given.x : usual.x, given.y > 0.0 ? given.y : usual.y,
            given.z > 0.0 ? given.z : usual.z};
}

} // namespace

Likeness likenessOf(const Thing& thing, std::uint32_t variant, bool hangs) {
    const auto lift = static_cast<float>(thing.lift);
    const auto madeToSize = [](const SharedShape& shape) { return Likeness{shape, shape}; };
    if (thing.kind == ThingKind::Sign) {
        const glm::vec3 size = sizeOr(
            thing.size, thing.face.kind == SignKind::Direction ? glm::dvec3(0.0, 2.4, 1.7) : glm::dvec3(0.75));
        return madeToSize(signShape(thing.face, {size.y, size.z}, lift, !hangs));
    }
    if (thing.kind == ThingKind::TrafficLight) {
        return madeToSize(trafficLightShape(lift, !hangs));
    }
    if (thing.kind == ThingKind::Building) {
        const SharedShape house = buildingShape(sizeOr(thing.size, {10.0, 14.0, 6.8}), variant);
        return {house, house, glm::dvec3(1.0), thing.lift};
    }
    const Pattern& pattern = sharedPattern(thing.kind, variant % carPaints.size());
    // What has only its height given keeps its proportions.
    const bool keepsShape = thing.size.z > 0.0 && pattern.usualScale == glm::dvec3(1.0);
    glm::dvec3 scale = keepsShape ? glm::dvec3(thing.size.z / pattern.size.z) : pattern.usualScale;
    for (int axis = 0; axis < 3; ++axis) {
        scale[axis] = thing.size[axis] > 0.0 && pattern.size[axis] > 0.0 ? thing.size[axis] / pattern.size[axis]
                                                                         : scale[axis];
        scale[axis] = std::max(scale[axis], 1e-3);
    }
    return {pattern.near, pattern.far, scale, thing.lift};
}

Likeness targetLikeness(float reflectance) {
    const SharedShape board = targetShape(reflectance);
    return {board, board, {1.0, targetSide, targetSide}};
}

} // namespace beamwright

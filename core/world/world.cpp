#include "core/world/world.h"

#include "core/road/cross_section.h"
#include "core/scene/scatter.h"
#include "core/scene/shapes.h"
#include "core/things/materials.h"
#include "core/world/barrier_mesh.h"
#include "core/world/road_mesh.h"

#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {
namespace {

constexpr double detailRange = 150.0;

std::uint64_t seedAt(const glm::dvec2& point) {
    return static_cast<std::uint64_t>(std::llround(point.x)) * 2'654'435'761U +
           static_cast<std::uint64_t>(std::llround(point.y)) * 40'503U;
}

Standing standingOf(const NetworkRoad& road, const Thing& thing, const Ground& ground) {
    const CrossSection cut(road, thing.s);
    glm::dvec3 foot = cut.pointAt(thing.t);
    const bool isOnRoad = cut.edges().contains(thing.t);
    const bool isOverTraffic = std::ranges::any_of(cut.lanes(), [&](const LaneSpan& span) {
        return span.lane->use == LaneUse::Driving &&
               std::abs(thing.t - span.middle()) < std::abs(span.outer - span.inner) / 2.0 - 0.2;
    });
    foot.z = isOnRoad ? foot.z + cut.laneHeightAt(thing.t) : ground.heightAt(foot);
    const auto variant = static_cast<std::uint32_t>(Scatter(seedAt(foot)).between(0.0F, 30.0F));
    return {likenessOf(thing, variant, isOverTraffic), foot, cut.plan().heading + thing.heading};
}

/// Woods and open fields in turn, with single trees and bushes in the fields.
void addPlants(std::vector<Standing>& things, Plot plot, const Ground& ground) {
    Scatter scatter(seedAt(plot.corner()));
    for (int trial = 0; trial < 70; ++trial) {
        const glm::dvec2 point =
            plot.corner() + Plot::side * glm::dvec2{scatter.between(0.0F, 1.0F), scatter.between(0.0F, 1.0F)};
        const double wooded =
            std::sin(point.x / 83.0 + std::sin(point.y / 61.0)) + std::sin(point.y / 47.0 + point.x / 190.0);
        const float chance = scatter.between(0.0F, 1.0F);
        const double size = scatter.between(0.7F, 1.3F);
        const double heading = scatter.between(0.0F, 6.28F);
        const double clearance = ground.clearanceAt(point);
        const bool isBush = trial % 3 == 0 && clearance < 16.0;
        if (clearance < (isBush ? 3.6 : 6.5) || clearance > 36.0 ||
            (!isBush && chance > (wooded > -0.2 ? 0.9F : 0.1F))) {
            continue;
        }
        const ThingKind tree = wooded > 0.6 ? ThingKind::Conifer : ThingKind::Broadleaf;
        Likeness likeness =
            likenessOf({isBush ? ThingKind::Bush : tree}, static_cast<std::uint32_t>(trial / 3));
        likeness.scale *= size;
        things.push_back({likeness, {point, ground.heightAt({point, ground.landAt(point)})}, heading});
    }
}

Placement placementOf(const SharedShape& shape, const glm::dvec3& position, const glm::dmat3& axes,
                      const Pose& car) {
    return {shape, car.toLocal(position - car.position), glm::transpose(car.parentFromLocal) * axes};
}

void addUnturned(Scene& scene, const SharedShape& shape, const glm::dvec3& origin, const Pose& car) {
    if (!shape->meshes.empty()) {
        scene.placed.push_back(placementOf(shape, origin, glm::dmat3(1.0), car));
    }
}

const SharedShape& plainShape() {
    static const SharedShape shape = [] {
        constexpr float reach = 3000.0F;
        Mesh mesh{materials::grass(), {}};
        mesh.material.grain = 0.0F;
        addQuad(mesh, {-reach, -reach, 0.0F}, {2.0F * reach, 0.0F, 0.0F}, {0.0F, 2.0F * reach, 0.0F});
        return makeShape({mesh});
    }();
    return shape;
}

} // namespace

void addNight(Scene& scene, const Pose& car) {
    scene.lights = {DirectionalLight{car.toLocal(glm::dvec3(-0.48, 0.6, 0.64)), Lux{0.1}, {0.8F, 1.0F, 1.59F}}};
    scene.sky = {.horizon = {0.011F, 0.019F, 0.043F},
                 .zenith = {0.0008F, 0.0015F, 0.005F},
                 .up = car.toLocal(glm::dvec3(0.0, 0.0, 1.0))};
}

void addStanding(Scene& scene, const Standing& standing, const Pose& car) {
    const auto& [near, far, scale, lift] = standing.likeness;
    const double distance = glm::distance(standing.foot, car.position);
    if (const SharedShape& shape = distance < detailRange ? near : far; shape && distance < World::range) {
        const glm::dmat3 turned = poseOf({}, {fromRadians(-standing.heading), {}, {}}).parentFromLocal;
        scene.placed.push_back(placementOf(shape, standing.foot + glm::dvec3(0.0, 0.0, lift),
                                           {turned[0] * scale.x, turned[1] * scale.y, turned[2] * scale.z},
                                           car));
    }
}

World::Built World::build(Plot plot) const {
    const NetworkIndex::Content& content = index_.on(plot);
    const Ground ground(index_, plot);
    Built built{{plot.corner(), ground.landAt(plot.corner())}};
    Modeller surface;
    for (const NetworkIndex::Stretch& stretch : content.stretches) {
        addStretch(surface, built.origin, stretch, ground, network());
    }
    if (ground.hasRoads()) {
        addLand(surface, built.origin, ground);
    }
    built.ground = surface.finish();
    Modeller upright;
    for (const auto& [road, barrier] : content.barriers) {
        addBarrier(upright, built.origin, *road, barrier);
    }
    for (const Prism* prism : content.prisms) {
        addPrism(upright, built.origin, *prism);
    }
    built.barriers = upright.finish();
    for (const auto& [road, thing] : content.things) {
        built.things.push_back(standingOf(*road, *thing, ground));
    }
    if (ground.hasRoads() && network().landscape == Landscape::Country) {
        addPlants(built.things, plot, ground);
    }
    return built;
}

std::vector<const World::Built*> World::plotsAround(const glm::dvec2& point) {
    const auto distanceTo = [&](Plot plot) { return glm::distance(plot.corner() + Plot::side / 2.0, point); };
    std::erase_if(built_,
                  [&](const auto& entry) { return distanceTo(entry.first) > range + 3.0 * Plot::side; });
    const Plot first = Plot::at(point - range);
    const Plot last = Plot::at(point + range);
    std::vector<const Built*> plots;
    for (std::int64_t x = first.x; x <= last.x; ++x) {
        for (std::int64_t y = first.y; y <= last.y; ++y) {
            if (const Plot plot{x, y}; distanceTo(plot) < range + Plot::side / 2.0) {
                const auto known = built_.find(plot);
                plots.push_back(
                    &(known == built_.end() ? built_.emplace(plot, build(plot)).first : known)->second);
            }
        }
    }
    return plots;
}

void World::addThings(Scene& scene, const Pose& car) {
    for (const Built* plot : plotsAround(car.position)) {
        addUnturned(scene, plot->barriers, plot->origin, car);
        for (const Standing& thing : plot->things) {
            addStanding(scene, thing, car);
        }
    }
}

Scene World::sceneAround(const Pose& car, Detail detail) {
    Scene scene;
    for (const Built* plot : plotsAround(car.position)) {
        addUnturned(scene, plot->ground, plot->origin, car);
    }
    if (detail == Detail::Everything) {
        addThings(scene, car);
    }
    addUnturned(scene, plainShape(), {glm::dvec2(car.position), Ground::plainOf(index_) - 0.008}, car);
    scene.placed.back().castsShadow = false;
    if (network().landscape != Landscape::Hall) {
        addNight(scene, car);
    }
    return scene;
}

} // namespace beamwright

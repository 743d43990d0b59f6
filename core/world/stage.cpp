#include "core/world/stage.h"

#include "core/scene/shapes.h"
#include "core/scene/straight_road.h"
#include "core/things/materials.h"
#include "core/world/scenery.h"

namespace beamwright {
namespace {

std::shared_ptr<const Scene> shared(Scene scene) {
    return std::make_shared<const Scene>(std::move(scene));
}

/// Level to the horizon, so that it is the plane that the figures of range and width are taken on.
Scene flatRoad() {
    using namespace straight_road;
    constexpr auto rightSide = static_cast<float>(rightEdge - shoulder);
    constexpr auto leftSide = static_cast<float>(leftEdge + shoulder);
    constexpr float reach = 4000.0F;
    const auto addStrip = [](Mesh& mesh, float fromY, float toY) {
        addQuad(mesh, {-reach, fromY, 0}, {2 * reach, 0, 0}, {0, toY - fromY, 0});
    };
    Mesh asphalt{materials::asphalt(), {}};
    asphalt.material.markings = {
        {.across = rightEdge}, {.across = centreLine, .dash = 4.0F, .gap = 8.0F}, {.across = leftEdge}};
    addStrip(asphalt, rightSide, leftSide);
    Mesh verge{materials::grass(), {}};
    addStrip(verge, -reach, rightSide);
    addStrip(verge, leftSide, reach);
    Scene scene{{{makeShape({asphalt, verge})}}};
    addNight(scene, {});
    return scene;
}

/// With the posts and trees that a sequence on the straight road starts among.
Scene flatLandscape() {
    Scene scene = flatRoad();
    Scenery().worldOf({}).addThings(scene, {});
    return scene;
}

} // namespace

Stage wallStage(Metres distance) {
    const double d = distance.value;
    const auto half = static_cast<float>(20.0 * d);
    Mesh wall{{.reflectance = glm::vec3(0.8F)}, {}};
    addQuad(wall, {d, half, -half}, {0, -2 * half, 0}, {0, 0, 2 * half});
    constexpr double lampHeight = 0.65;
    const double halfWidth = 0.7 + 0.43 * d;
    return {shared({{{makeShape({wall})}}}),
            {.projection = Projection::Parallel, .nearest = 0.5 * d, .farthest = 2.0 * d},
            {-halfWidth, halfWidth, lampHeight - 0.25 * d, lampHeight + 0.15 * d},
            3000.0 / (d * d)};
}

Stage birdStage() {
    return {shared(flatRoad()),
            {.projection = Projection::Parallel,
             .eye = {0, 0, 150},
             .forward = {0, 0, -1},
             .up = {0, 1, 0},
             .farthest = 300},
            {0.0, 200.0, -30.0, 30.0},
            0.08};
}

Stage driverStage() {
    return {shared(flatLandscape()), {.eye = driversEye}, {-0.4, 0.4, -0.215, 0.155}, nightGreyLevel};
}

Stage sphereStage() {
    Mesh sphere{{.reflectance = glm::vec3(0.5F), .twoSided = true}, {}};
    addInnerSphere(sphere, sphereRadius, Degrees{3.0});
    const double halfWidth = std::tan(toRadians(Degrees{60.0}));
    return {shared({{{makeShape({sphere})}}}), {.farthest = 100.0}, {-halfWidth, halfWidth, -0.6, 0.4}, 1.2};
}

} // namespace beamwright

#include "core/scene/stage.h"

#include "core/scene/shapes.h"
#include "core/scene/straight_road.h"

namespace beamwright {
namespace {

std::shared_ptr<const Scene> shared(Scene scene) {
    return std::make_shared<const Scene>(std::move(scene));
}

} // namespace

Stage wallStage(Metres distance) {
    const double d = distance.value;
    const auto half = static_cast<float>(20.0 * d);
    Mesh wall{{.reflectance = glm::vec3(0.8F)}, {}};
    addQuad(wall, {d, half, -half}, {0, -2 * half, 0}, {0, 0, 2 * half});
    constexpr double lampHeight = 0.65;
    const double halfWidth = 0.7 + 0.43 * d;
    return {shared({{wall}, {}, {}}),
            {.projection = Projection::Parallel, .nearest = 0.5 * d, .farthest = 2.0 * d},
            {-halfWidth, halfWidth, lampHeight - 0.25 * d, lampHeight + 0.15 * d},
            3000.0 / (d * d)};
}

Stage birdStage() {
    return {shared(straight_road::ground()),
            {.projection = Projection::Parallel,
             .eye = {0, 0, 150},
             .forward = {0, 0, -1},
             .up = {0, 1, 0},
             .farthest = 300},
            {0.0, 200.0, -30.0, 30.0},
            0.08};
}

Stage driverStage() {
    return {shared(straight_road::landscape()), {.eye = {-2.0, 0.35, 1.25}}, {-0.4, 0.4, -0.215, 0.155}, 0.75};
}

Stage sphereStage() {
    Mesh sphere{{.reflectance = glm::vec3(0.5F)}, {}};
    addInnerSphere(sphere, sphereRadius, Degrees{3.0});
    const double halfWidth = std::tan(toRadians(Degrees{60.0}));
    return {shared({{sphere}, {}, {}}), {.farthest = 100.0}, {-halfWidth, halfWidth, -0.6, 0.4}, 1.2};
}

} // namespace beamwright

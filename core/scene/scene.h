#pragma once

#include "core/base/units.h"
#include "core/lamp/pose.h"
#include "core/scene/camera.h"
#include "core/scene/luminaire.h"
#include "core/scene/mesh.h"

#include <glm/mat3x3.hpp>

#include <variant>

namespace beamwright {

/// A shape in a scene. Its place is in doubles, so that it can be drawn relative to the camera.
struct Placement {
    SharedShape shape;
    glm::dvec3 position{0.0};
    glm::dmat3 axes{1.0}; ///< Where the shape's x, y and z go, with its scale.
    bool castsShadow = true;
};

// A light's colour is linear sRGB with a luminance of 1, so that its strength is photometric.

struct DirectionalLight {
    glm::dvec3 towardLight{0.0, 0.0, 1.0};
    Lux illuminance; ///< On a surface that faces it.
    glm::vec3 colour{1.0F};
};

struct PointLight {
    glm::dvec3 position{0.0};
    Candela intensity;
    glm::vec3 colour{1.0F};
};

/// Full within `inner` of its axis, fading smoothly to nothing at `outer`.
struct SpotLight {
    PointLight source;
    glm::dvec3 axis{0.0, 0.0, -1.0};
    Degrees inner{30.0};
    Degrees outer{40.0};
};

using StandardLight = std::variant<DirectionalLight, PointLight, SpotLight>;

/// One of many lights, each of which reaches only so far. It casts no shadow.
struct PlacedLamp {
    Pose pose;
    SharedLuminaire luminaire;
    double gain = 1.0;
    glm::vec3 colour{1.0F};
    double range = 30.0;  ///< In metres. Its light fades out over the last 30 % of that.
    double radius = 0.16; ///< Of what is seen to shine.
};

struct WindowLight {
    double share = 0.0; ///< Of the windows that are lit.
    int seed = 0;
    bool rooms = true;
};

/// What is seen where there is no surface, in cd/m^2.
struct Sky {
    glm::vec3 horizon{0.0F};
    glm::vec3 zenith{0.0F};
    glm::vec3 up{0.0F, 0.0F, 1.0F};
    glm::vec3 ambient{0.0F}; ///< The lux on every surface from light that has bounced around.
};

/// Everything but our headlamps, in the vehicle frame.
struct Scene {
    std::vector<Placement> placed;
    std::vector<StandardLight> lights;
    Sky sky;
    std::vector<PlacedLamp> lamps;
    WindowLight windows;
};

struct Hit {
    glm::dvec3 position{0.0};
    glm::dvec3 normal{0.0};
};

/// The first surface that the ray meets.
[[nodiscard]] std::optional<Hit> castRay(const Scene& scene, const Ray& ray);

/// Whether something that casts shadows stands between a lamp and a point. The surface that the point lies on
/// does not count.
[[nodiscard]] bool isShadowed(const Scene& scene, const glm::dvec3& lamp, const glm::dvec3& point);

} // namespace beamwright

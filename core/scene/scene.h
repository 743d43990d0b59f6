#pragma once

#include "core/base/units.h"
#include "core/scene/camera.h"

#include <variant>

namespace beamwright {

// Colours are linear sRGB. A light's colour has a luminance of 1, so that its strength is photometric.

/// A painted line along a surface, in the surface's own coordinates (metres along, metres across).
struct Marking {
    float across = 0.0F;
    float width = 0.12F;
    float dash = 1.0F;
    float gap = 0.0F;
};

/// A matt surface.
struct Material {
    glm::vec3 reflectance{0.5F};
    float grain = 0.0F; ///< How far the reflectance varies about its mean from place to place, 0 to 1.
    std::vector<Marking> markings; ///< At most `mostMarkings`.
    float markingReflectance = 0.75F;
};

inline constexpr std::size_t mostMarkings = 4;

struct Vertex {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F};
    glm::vec2 onSurface{0.0F}; ///< Metres along and across.
};

struct Mesh {
    Material material;
    std::vector<Vertex> vertices; ///< Three per triangle.
};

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

/// What is seen where there is no surface, in cd/m^2.
struct Sky {
    glm::vec3 horizon{0.0F};
    glm::vec3 zenith{0.0F};
};

/// Everything but our headlamps, in the vehicle frame.
struct Scene {
    std::vector<Mesh> meshes;
    std::vector<StandardLight> lights;
    Sky sky;
};

struct Hit {
    glm::dvec3 position{0.0};
    glm::dvec3 normal{0.0};
};

/// The first surface that the ray meets.
[[nodiscard]] std::optional<Hit> castRay(const Scene& scene, const Ray& ray);

} // namespace beamwright

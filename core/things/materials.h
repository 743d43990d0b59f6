#pragma once

#include "core/scene/mesh.h"

/// What the built-in things are made of. docs/night-drive.md lists the same figures.
namespace beamwright::materials {

[[nodiscard]] inline Material matt(const glm::vec3& reflectance, float grain = 0.0F) {
    return {.reflectance = reflectance, .grain = grain};
}
[[nodiscard]] inline Material grey(float reflectance) {
    return matt(glm::vec3(reflectance));
}
[[nodiscard]] inline Material reflector(const glm::vec3& reflectance, float sheeting) {
    return {.reflectance = reflectance, .sheeting = sheeting};
}
[[nodiscard]] inline Material thin(Material material) {
    material.twoSided = true;
    return material;
}

inline constexpr float paintRetro = 0.15F;
inline constexpr glm::vec3 yellowPaint{0.75F, 0.5F, 0.06F};
inline constexpr float signSheeting = 180.0F;
inline constexpr float usualTargetReflectance = 0.08F;

[[nodiscard]] inline Material asphalt() {
    return {.reflectance = glm::vec3(0.08F),
            .grain = 0.4F,
            .retro = 0.012F,
            .paintRetro = paintRetro,
            .takesWater = true};
}
[[nodiscard]] inline Material paving() {
    return {.reflectance = {0.21F, 0.2F, 0.185F},
            .grain = 0.3F,
            .retro = 0.02F,
            .paintRetro = paintRetro,
            .takesWater = true};
}
[[nodiscard]] inline Material grass() {
    return {.reflectance = {0.066F, 0.086F, 0.03F}, .grain = 1.0F, .retro = 0.006F, .paintRetro = paintRetro};
}

[[nodiscard]] inline Material steel() {
    return matt({0.29F, 0.3F, 0.31F});
}
[[nodiscard]] inline Material concrete() {
    return matt({0.31F, 0.3F, 0.28F}, 0.3F);
}
[[nodiscard]] inline Material rubber() {
    return grey(0.02F);
}
[[nodiscard]] inline Material glass() {
    return matt({0.012F, 0.015F, 0.02F});
}
[[nodiscard]] inline Material foliage() {
    return matt({0.045F, 0.08F, 0.028F});
}
[[nodiscard]] inline Material needles() {
    return matt({0.028F, 0.052F, 0.026F});
}
[[nodiscard]] inline Material bark() {
    return matt({0.12F, 0.095F, 0.07F});
}
[[nodiscard]] inline Material darkClothes() {
    return matt({0.046F, 0.049F, 0.07F});
}
[[nodiscard]] inline Material lightClothes() {
    return matt({0.52F, 0.5F, 0.44F});
}
[[nodiscard]] inline Material skin() {
    return matt({0.45F, 0.32F, 0.25F});
}
[[nodiscard]] inline Material fur() {
    return matt({0.17F, 0.11F, 0.06F});
}
[[nodiscard]] inline Material numberPlate() {
    return reflector(glm::vec3(0.7F), 20.0F);
}
[[nodiscard]] inline Material redReflector() {
    return reflector({0.45F, 0.015F, 0.01F}, 40.0F);
}

} // namespace beamwright::materials

#pragma once

#include "core/scene/scene.h"

#include <random>

namespace beamwright {

inline constexpr Sky moonlitSky{.horizon = {0.011F, 0.019F, 0.043F}, .zenith = {0.0008F, 0.0015F, 0.005F}};

/// Seeded numbers for scenery.
class Scatter {
public:
    explicit Scatter(std::uint32_t seed) : engine_(seed) {}

    /// The engine's raw numbers are the same on every system; the standard distributions are not.
    [[nodiscard]] float between(float least, float most) {
        return least + (most - least) * static_cast<float>(engine_() % 1000) / 1000.0F;
    }

private:
    std::minstd_rand engine_;
};

/// Collects delineator posts and conifers, a mesh for each material.
class Roadside {
public:
    void addPost(const glm::vec3& foot);
    void addTree(const glm::vec3& foot, Scatter& scatter);
    void moveInto(Scene& scene);

private:
    Mesh white_{{.reflectance = glm::vec3(0.7F)}, {}};
    Mesh band_{{.reflectance = glm::vec3(0.03F)}, {}};
    Mesh reflector_{{.reflectance = {0.95F, 0.9F, 0.75F}}, {}};
    Mesh needles_{{.reflectance = {0.03F, 0.055F, 0.025F}, .grain = 0.9F}, {}};
    Mesh bark_{{.reflectance = {0.09F, 0.065F, 0.045F}, .grain = 0.6F}, {}};
};

} // namespace beamwright

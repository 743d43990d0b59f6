#include "core/things/plants.h"

#include "core/scene/scatter.h"
#include "core/things/materials.h"
#include "core/things/modeller.h"

#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {
namespace {

constexpr auto fullTurn = static_cast<float>(2.0 * std::numbers::pi);

glm::vec3 outwardAt(float angle) {
    return {std::cos(angle), std::sin(angle), 0.0F};
}

glm::vec3 anyDirection(Scatter& scatter) {
    const float z = scatter.between(-1.0F, 1.0F);
    return std::sqrt(1.0F - z * z) * outwardAt(scatter.between(0.0F, fullTurn)) + glm::vec3(0.0F, 0.0F, z);
}

/// A dark core with sprays of leaves all over it.
void addCrown(Modeller& model, const glm::vec3& centre, float radius, int sprays, float spraySize,
              Scatter scatter) {
    model.ball(materials::needles(), centre, 0.72F * radius, 1.3F * radius, 5);
    for (int spray = 0; spray < sprays; ++spray) {
        const glm::vec3 outward = anyDirection(scatter) * glm::vec3(1.0F, 1.0F, 0.85F);
        const glm::vec3 place = centre + radius * scatter.between(0.68F, 1.05F) * outward;
        const glm::vec3 facing = glm::normalize(outward + 0.8F * anyDirection(scatter));
        const glm::vec3 first = spraySize * glm::normalize(glm::cross(facing, anyDirection(scatter)));
        const glm::vec3 second = 0.8F * glm::cross(facing, first);
        model.polygon(materials::thin(materials::foliage()),
                      {place + first, place - 0.6F * first + second, place - 0.6F * first - second});
    }
}

} // namespace

SharedShape coniferShape(std::uint32_t seed, bool coarse) {
    constexpr float height = 12.0F;
    Scatter scatter(seed);
    Modeller model;
    model.tube(materials::bark(), {{{0.0F, 0.0F, -1.0F}, 0.23F}, {{0.0F, 0.0F, height}}}, coarse ? 3 : 6);
    const float lowest = scatter.between(1.2F, 2.8F);
    const float widest = scatter.between(2.3F, 3.0F);
    const int whorls = coarse ? 6 : 15;
    const int boughs = coarse ? 5 : 8;
    for (int whorl = 0; whorl < whorls; ++whorl) {
        const float share = static_cast<float>(whorl) / static_cast<float>(whorls);
        const float twist = scatter.between(0.0F, fullTurn);
        for (int bough = 0; bough < boughs; ++bough) {
            const float angle = twist + fullTurn * static_cast<float>(bough) / static_cast<float>(boughs);
            const float reach = (widest * (1.0F - share) + 0.15F) * scatter.between(0.75F, 1.1F);
            const float level = std::lerp(lowest, height - 0.6F, share) + scatter.between(-0.25F, 0.25F);
            const glm::vec3 root(0.0F, 0.0F, std::min(level + (coarse ? 2.6F : 0.5F + 0.4F * reach), height));
            const glm::vec3 tip = reach * outwardAt(angle) + glm::vec3(0.0F, 0.0F, level);
            const auto flank = [&](float turn) {
                return 0.62F * reach * outwardAt(angle + turn) + glm::vec3(0.0F, 0.0F, level - 0.1F * reach);
            };
            model.polygon(materials::thin(materials::needles()), {root, flank(coarse ? -0.9F : -0.45F), tip});
            if (!coarse) {
                model.polygon(materials::thin(materials::needles()), {root, tip, flank(0.45F)});
            }
        }
    }
    return model.finish();
}

SharedShape broadleafShape(std::uint32_t seed, bool coarse) {
    Scatter scatter(seed);
    Modeller model;
    const glm::vec3 fork(scatter.between(-0.2F, 0.2F), scatter.between(-0.2F, 0.2F),
                         scatter.between(2.8F, 3.6F));
    const glm::vec3 top(0.0F, 0.0F, 8.6F);
    model.tube(materials::bark(),
               {{{0.0F, 0.0F, -1.0F}, 0.36F}, {{0.0F, 0.0F, 0.5F}, 0.26F}, {fork, 0.21F}, {top, 0.05F}},
               coarse ? 3 : 7);
    addCrown(model, top, 2.3F, coarse ? 10 : 90, coarse ? 0.9F : 0.36F, Scatter(seed + 100));
    constexpr int boughs = 4;
    for (int bough = 0; bough < boughs; ++bough) {
        const float angle = fullTurn * static_cast<float>(bough) / boughs + scatter.between(-0.4F, 0.4F);
        const glm::vec3 end =
            scatter.between(1.7F, 2.3F) * outwardAt(angle) + glm::vec3(0.0F, 0.0F, scatter.between(5.0F, 7.0F));
        if (!coarse) {
            model.tube(materials::bark(), {{fork - glm::vec3(0.0F, 0.0F, 0.4F), 0.13F}, {end, 0.05F}}, 4);
        }
        addCrown(model, end, scatter.between(1.7F, 2.2F), coarse ? 6 : 70, coarse ? 0.9F : 0.34F,
                 Scatter(seed * 8 + bough));
    }
    return model.finish();
}

SharedShape bushShape(std::uint32_t seed) {
    Modeller model;
    addCrown(model, {0.0F, 0.0F, 0.55F}, 1.1F, 150, 0.13F, Scatter(seed));
    return model.finish();
}

} // namespace beamwright

#include "core/scene/roadside.h"

#include "core/scene/shapes.h"

namespace beamwright {

void Roadside::addPost(const glm::vec3& foot) {
    const auto addPart = [&](Mesh& mesh, float bottom, float top) {
        addBox(mesh, foot + glm::vec3(0.0F, -0.06F, bottom), foot + glm::vec3(0.1F, 0.06F, top));
    };
    addPart(white_, 0.0F, 0.62F);
    addPart(band_, 0.62F, 0.87F);
    addPart(white_, 0.87F, 1.0F);
    addBox(reflector_, foot + glm::vec3(-0.02F, -0.02F, 0.66F), foot + glm::vec3(0.0F, 0.02F, 0.84F));
}

void Roadside::addTree(const glm::vec3& foot, Scatter& scatter) {
    const float height = scatter.between(7.0F, 13.0F);
    addCone(bark_, foot, 0.022F * height, height, 5);
    constexpr int tiers = 6;
    for (int tier = 0; tier < tiers; ++tier) {
        const float share = static_cast<float>(tier) / tiers;
        const float radius = height * 0.23F * (1.0F - 0.85F * share) * scatter.between(0.85F, 1.1F);
        addCone(needles_, foot + glm::vec3(0.0F, 0.0F, height * (0.12F + 0.8F * share)), radius,
                height * (0.3F - 0.08F * share), 7);
    }
}

void Roadside::moveInto(Scene& scene) {
    for (Mesh* mesh : {&white_, &band_, &reflector_, &needles_, &bark_}) {
        scene.meshes.push_back(std::move(*mesh));
    }
}

} // namespace beamwright

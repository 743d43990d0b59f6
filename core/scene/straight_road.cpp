#include "core/scene/straight_road.h"

#include "core/scene/shapes.h"

#include <random>

namespace beamwright::straight_road {
namespace {

constexpr float shoulder = 0.5F;
constexpr auto rightSide = static_cast<float>(rightEdge) - shoulder;
constexpr auto leftSide = static_cast<float>(leftEdge) + shoulder;
constexpr float reach = 4000.0F;

void addStrip(Mesh& mesh, float fromY, float toY) {
    addQuad(mesh, {-reach, fromY, 0}, {2 * reach, 0, 0}, {0, toY - fromY, 0});
}

void addPosts(Scene& scene) {
    Mesh white{{.reflectance = glm::vec3(0.7F)}, {}};
    Mesh band{{.reflectance = glm::vec3(0.03F)}, {}};
    Mesh reflector{{.reflectance = {0.95F, 0.9F, 0.75F}}, {}};
    for (int post = 1; post <= 24; ++post) {
        const auto x = 25.0F * static_cast<float>(post);
        for (const float y : {rightSide - 0.5F, leftSide + 0.5F}) {
            addBox(white, {x, y - 0.06F, 0.0F}, {x + 0.1F, y + 0.06F, 0.62F});
            addBox(band, {x, y - 0.06F, 0.62F}, {x + 0.1F, y + 0.06F, 0.87F});
            addBox(white, {x, y - 0.06F, 0.87F}, {x + 0.1F, y + 0.06F, 1.0F});
            addBox(reflector, {x - 0.02F, y - 0.02F, 0.66F}, {x, y + 0.02F, 0.84F});
        }
    }
    scene.meshes.insert(scene.meshes.end(), {white, band, reflector});
}

void addWood(Scene& scene) {
    Mesh needles{{.reflectance = {0.03F, 0.055F, 0.025F}, .grain = 0.9F}, {}};
    Mesh bark{{.reflectance = {0.09F, 0.065F, 0.045F}, .grain = 0.6F}, {}};
    // The engine's raw numbers are the same on every system; the standard distributions are not.
    std::minstd_rand engine(84);
    const auto between = [&](float least, float most) {
        return least + (most - least) * static_cast<float>(engine() % 1000) / 1000.0F;
    };
    for (int tree = 0; tree < 150; ++tree) {
        const auto place = static_cast<float>(tree);
        const float x = 42.0F + 1.5F * place + 0.02F * place * place + between(0.0F, 6.0F);
        const float setBack = between(7.0F, 24.0F + 0.2F * place);
        const float y = tree % 2 == 0 ? rightSide - setBack : leftSide + setBack;
        const float height = between(7.0F, 13.0F);
        addCone(bark, {x, y, 0.0F}, 0.022F * height, height, 5);
        constexpr int tiers = 6;
        for (int tier = 0; tier < tiers; ++tier) {
            const float share = static_cast<float>(tier) / tiers;
            const float radius = height * 0.23F * (1.0F - 0.85F * share) * between(0.85F, 1.1F);
            addCone(needles, {x, y, height * (0.12F + 0.8F * share)}, radius, height * (0.3F - 0.08F * share),
                    7);
        }
    }
    scene.meshes.insert(scene.meshes.end(), {needles, bark});
}

} // namespace

Scene ground() {
    Mesh asphalt{{.reflectance = glm::vec3(0.08F),
                  .grain = 0.22F,
                  .markings = {{.across = rightEdge},
                               {.across = centreLine, .dash = 4.0F, .gap = 8.0F},
                               {.across = leftEdge}}},
                 {}};
    addStrip(asphalt, rightSide, leftSide);
    Mesh verge{{.reflectance = {0.055F, 0.085F, 0.028F}, .grain = 0.7F}, {}};
    addStrip(verge, -reach, rightSide);
    addStrip(verge, leftSide, reach);
    const DirectionalLight moon{glm::dvec3(-0.48, 0.6, 0.64), Lux{0.1}, {0.8F, 1.0F, 1.59F}};
    return {{asphalt, verge}, {moon}, {}};
}

Scene landscape() {
    Scene scene = ground();
    addPosts(scene);
    addWood(scene);
    scene.sky = {.horizon = {0.011F, 0.019F, 0.043F}, .zenith = {0.0008F, 0.0015F, 0.005F}};
    return scene;
}

} // namespace beamwright::straight_road

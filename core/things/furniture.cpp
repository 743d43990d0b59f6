#include "core/things/furniture.h"

#include "core/things/materials.h"
#include "core/things/modeller.h"
#include "core/things/sign_faces.h"

#include <glm/geometric.hpp>

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

/// So that nothing floats where the ground falls away.
constexpr float footing = -1.5F;

void addPole(Modeller& model, float x, float y, float top) {
    model.tube(materials::steel(), {{{x, y, footing}, 0.035F}, {{x, y, top}, 0.035F}}, 5);
}

/// A wall with rows of windows. `along` goes from its left corner to its right one, seen from outside.
void addFacade(Modeller& model, const Material& plaster, const glm::vec3& corner, const glm::vec3& along,
               float height, bool hasDoor) {
    const glm::vec3 right = glm::normalize(along);
    const glm::vec3 outward(right.y, -right.x, 0.0F);
    const auto panel = [&](const Material& material, float middle, float width, Bounds level, float proud) {
        const auto at = [&](float aside, double z) {
            return corner + (middle + aside * width) * right + proud * outward + glm::vec3(0.0, 0.0, z);
        };
        model.polygon(material, {at(-0.5F, level.least), at(0.5F, level.least), at(0.5F, level.most),
                                 at(-0.5F, level.most)});
    };
    const float length = glm::length(along);
    panel(plaster, length / 2.0F, length, {footing, height}, 0.0F);
    const int bays = std::min(static_cast<int>(length / 2.8F), 40);
    const int storeys = std::min(static_cast<int>(height / 3.0F), 30);
    for (int storey = 0; storey < storeys; ++storey) {
        for (int bay = 0; bay < bays; ++bay) {
            const float middle = length * (static_cast<float>(bay) + 0.5F) / static_cast<float>(bays);
            const bool isDoor = hasDoor && storey == 0 && bay == bays / 2;
            const Bounds level{3.0 * storey + (isDoor ? 0.1 : 1.1), 3.0 * storey + 2.5};
            panel(materials::grey(0.55F), middle, 1.36F, {level.least - 0.08, level.most + 0.08}, 0.02F);
            panel(isDoor ? materials::bark() : materials::glass(), middle, 1.2F, level, 0.04F);
        }
    }
}

} // namespace

SharedShape postShape() {
    Modeller model;
    const Material white = materials::grey(0.7F);
    const auto addPart = [&](const Material& material, float bottom, float top) {
        model.box(material, {-0.05F, -0.06F, bottom}, {0.05F, 0.06F, top});
    };
    addPart(white, -0.5F, 0.62F);
    addPart(materials::rubber(), 0.62F, 0.87F);
    addPart(white, 0.87F, 1.0F);
    const Material reflector = materials::reflector({0.62F, 0.6F, 0.52F}, 300.0F);
    const auto addReflector = [&](float x, float y, float bottom, float top) {
        model.polygon(reflector, {{x, -y, bottom}, {x, y, bottom}, {x, y, top}, {x, -y, top}});
    };
    addReflector(0.06F, 0.02F, 0.655F, 0.835F);
    addReflector(-0.06F, -0.027F, 0.66F, 0.715F);
    addReflector(-0.06F, -0.027F, 0.775F, 0.83F);
    return model.finish();
}

SharedShape coneShape() {
    Modeller model;
    model.box(materials::rubber(), {-0.2F, -0.2F, 0.0F}, {0.2F, 0.2F, 0.04F});
    for (int band = 0; band < 5; ++band) {
        const auto at = [](int edge) {
            return Knot{{0.0F, 0.0F, 0.04F + 0.142F * static_cast<float>(edge)},
                        0.15F - 0.025F * static_cast<float>(edge)};
        };
        model.tube(band % 2 == 1 ? materials::reflector(glm::vec3(0.7F), 60.0F)
                                 : materials::matt({0.75F, 0.12F, 0.02F}),
                   {at(band), at(band + 1)}, 8);
    }
    return model.finish();
}

SharedShape streetLampShape() {
    Modeller model;
    model.tube(materials::steel(), {{{0.0F, 0.0F, footing}, 0.09F},
                                    {{0.0F, 0.0F, 7.2F}, 0.05F},
                                    {{0.35F, 0.0F, 7.8F}, 0.04F},
                                    {{1.3F, 0.0F, 7.95F}, 0.035F}});
    model.box(materials::steel(), {1.2F, -0.15F, 7.88F}, {1.9F, 0.15F, 8.0F});
    return model.finish();
}

SharedShape poleShape() {
    Modeller model;
    model.tube(materials::steel(),
               {{{0.0F, 0.0F, -0.1F}, 0.5F}, {{0.0F, 0.0F, 0.99F}, 0.5F}, {{0.0F, 0.0F, 1.0F}}});
    return model.finish();
}

SharedShape cratesShape() {
    Modeller model;
    const Material timber = materials::matt({0.3F, 0.2F, 0.1F}, 0.4F);
    model.box(materials::matt({0.12F, 0.08F, 0.04F}), {-0.48F, -0.48F, 0.0F}, {0.48F, 0.48F, 0.98F});
    for (const float z : {0.02F, 0.27F, 0.52F, 0.78F}) {
        model.box(timber, {-0.49F, -0.49F, z}, {0.49F, 0.49F, z + 0.22F});
    }
    for (const float x : {-0.5F, 0.42F}) {
        model.boxes(timber, {x, 0.42F, 0.0F}, {x + 0.08F, 0.5F, 1.0F});
    }
    return model.finish();
}

SharedShape targetShape(float reflectance) {
    Modeller model;
    model.box(materials::grey(reflectance), {-0.02F, -0.5F, 0.0F}, {0.0F, 0.5F, 1.0F});
    model.boxes(materials::rubber(), {-0.35F, 0.3F, 0.0F}, {-0.02F, 0.36F, 0.04F});
    return model.finish();
}

SharedShape signShape(SignFace face, const glm::vec2& size, float lift, bool onPoles) {
    Modeller model;
    Material sheet = materials::reflector(glm::vec3(0.6F), materials::signSheeting);
    sheet.decal = printOf(face);
    const std::vector<glm::vec2> outline = plateOutline(face.kind);
    const auto at = [&](const glm::vec2& point, float x) {
        return glm::vec3(x, point.x * size.x / 2.0F, lift + (point.y + 1.0F) * size.y / 2.0F);
    };
    for (std::size_t i = 2; i < outline.size(); ++i) {
        for (const glm::vec2& point : {outline[0], outline[i - 1], outline[i]}) {
            model.of(sheet).vertices.push_back(
                {at(point, 0.06F), {1.0F, 0.0F, 0.0F}, glm::vec2(1.0F + point.x, 1.0F - point.y) / 2.0F});
        }
    }
    std::vector<glm::vec3> back;
    std::transform(outline.rbegin(), outline.rend(), std::back_inserter(back),
                   [&](const glm::vec2& point) { return at(point, 0.045F); });
    model.polygon(materials::steel(), back);
    if (onPoles) {
        for (const float y : size.x > 1.5F ? std::vector{-0.35F, 0.35F} : std::vector{0.0F}) {
            addPole(model, 0.0F, y * size.x, lift + 0.7F * size.y);
        }
    }
    return model.finish();
}

SharedShape trafficLightShape(float lift, bool onPole) {
    Modeller model;
    model.box(materials::grey(0.04F), {0.0F, -0.16F, lift}, {0.22F, 0.16F, lift + 0.95F});
    float z = lift + 0.17F;
    for (const glm::vec3& lens : {glm::vec3(0.01F, 0.12F, 0.05F), {0.2F, 0.12F, 0.01F}, {0.2F, 0.01F, 0.01F}}) {
        model.ball(materials::matt(lens), {0.17F, 0.0F, z}, 0.11F, 0.22F);
        z += 0.3F;
    }
    if (onPole) {
        addPole(model, -0.03F, 0.0F, lift + 0.8F);
    }
    return model.finish();
}

SharedShape buildingShape(const glm::vec3& size, std::uint32_t seed) {
    constexpr std::array<glm::vec3, 5> plasters{{{0.42F, 0.38F, 0.3F},
                                                 {0.26F, 0.13F, 0.09F},
                                                 {0.45F, 0.44F, 0.42F},
                                                 {0.38F, 0.3F, 0.17F},
                                                 {0.25F, 0.29F, 0.3F}}};
    const Material plaster = materials::matt(plasters.at(seed % plasters.size()));
    const float x = size.x / 2.0F;
    const float y = size.y / 2.0F;
    const std::array<glm::vec3, 4> corners{{{x, -y, 0.0F}, {x, y, 0.0F}, {-x, y, 0.0F}, {-x, -y, 0.0F}}};
    Modeller model;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        addFacade(model, plaster, corners[i], corners[(i + 1) % corners.size()] - corners[i], size.z, i == 0);
    }
    const float ridge = size.z + std::min(0.6F * x, 4.0F);
    for (const float side : {-1.0F, 1.0F}) {
        const float eaves = side * (x + 0.3F);
        model.polygon(
            materials::thin(materials::matt({0.1F, 0.055F, 0.04F})),
            {{eaves, -y, size.z - 0.15F}, {eaves, y, size.z - 0.15F}, {0.0F, y, ridge}, {0.0F, -y, ridge}});
        model.polygon(plaster,
                      {{side * x, side * y, size.z}, {-side * x, side * y, size.z}, {0.0F, side * y, ridge}});
    }
    return model.finish();
}

} // namespace beamwright

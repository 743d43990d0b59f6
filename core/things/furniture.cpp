#include "core/things/furniture.h"

#include "core/things/materials.h"
#include "core/things/modeller.h"
#include "core/things/sign_faces.h"

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

/// So that nothing floats where the ground falls away.
constexpr float footing = -1.5F;

void addPole(Modeller& model, float x, float y, float top) {
    model.tube(materials::steel(), {{{x, y, footing}, 0.035F}, {{x, y, top}, 0.035F}}, 5);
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
    Shape shape = *model.finish();
    shape.streetLamp = {1.55F, 0.0F, 7.84F};
    return std::make_shared<const Shape>(std::move(shape));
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
    std::ranges::transform(outline, std::back_inserter(back),
                           [&](const glm::vec2& point) { return at(point, 0.045F); });
    std::ranges::reverse(back);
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

} // namespace beamwright

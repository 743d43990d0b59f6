#include "core/scene/straight_road.h"

#include "core/scene/roadside.h"
#include "core/scene/shapes.h"

namespace beamwright::straight_road {
namespace {

constexpr auto rightSide = static_cast<float>(rightEdge - shoulder);
constexpr auto leftSide = static_cast<float>(leftEdge + shoulder);
constexpr float reach = 4000.0F;

void addStrip(Mesh& mesh, float fromY, float toY) {
    addQuad(mesh, {-reach, fromY, 0}, {2 * reach, 0, 0}, {0, toY - fromY, 0});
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
    Roadside roadside;
    for (int post = 1; post <= 24; ++post) {
        for (const float y : {rightSide - 0.5F, leftSide + 0.5F}) {
            roadside.addPost({25.0F * static_cast<float>(post), y, 0.0F});
        }
    }
    Scatter scatter(84);
    for (int tree = 0; tree < 150; ++tree) {
        const auto place = static_cast<float>(tree);
        const float x = 42.0F + 1.5F * place + 0.02F * place * place + scatter.between(0.0F, 6.0F);
        const float setBack = scatter.between(7.0F, 24.0F + 0.2F * place);
        roadside.addTree({x, tree % 2 == 0 ? rightSide - setBack : leftSide + setBack, 0.0F}, scatter);
    }
    roadside.moveInto(scene);
    scene.sky = moonlitSky;
    return scene;
}

} // namespace beamwright::straight_road

#include "core/things/vehicles.h"

#include "core/things/materials.h"
#include "core/things/modeller.h"

#include <array>

namespace beamwright {
namespace {

/// A cut across a body.
struct Rib {
    float x = 0.0F;
    float halfWidth = 0.0F;
    float bottom = 0.0F;
    float waist = 0.0F;
    float top = 0.0F;
    float halfRoof = 0.0F;
    bool sideGlass = false; ///< Up to the next rib.
    bool topGlass = false;
};

/// From the rear to the front.
void addBodywork(Modeller& model, const Material& paint, std::span<const Rib> ribs) {
    Rings rings;
    for (const Rib& rib : ribs) {
        const std::array<glm::vec2, 6> half{{{0.93F * rib.halfWidth, rib.bottom},
                                             {rib.halfWidth, rib.bottom + 0.12F},
                                             {rib.halfWidth, rib.waist - 0.1F},
                                             {0.96F * rib.halfWidth, rib.waist},
                                             {rib.halfRoof + 0.05F, rib.top - 0.05F},
                                             {rib.halfRoof - 0.04F, rib.top}}};
        std::vector<glm::vec3>& ring = rings.emplace_back(2 * half.size());
        for (std::size_t i = 0; i < half.size(); ++i) {
            ring[i] = {rib.x, half[i]};
            ring[ring.size() - 1 - i] = {rib.x, -half[i].x, half[i].y};
        }
    }
    model.skin(rings, [&](std::size_t rib, std::size_t point) {
        const bool isGlass =
            point == 5 ? ribs[rib].topGlass : ribs[rib].sideGlass && (point == 3 || point == 7);
        return isGlass ? materials::glass() : paint;
    });
    model.polygon(paint, rings.back());
    model.polygon(paint, {rings.front().rbegin(), rings.front().rend()});
}

void addAxle(Modeller& model, float x, float halfTrack, float radius, float width) {
    for (const float side : {-1.0F, 1.0F}) {
        const auto at = [&](float inward) { return glm::vec3(x, side * (halfTrack - inward), radius); };
        model.tube(
            materials::rubber(),
            {{at(width), 0.0F}, {at(width - 0.01F), radius}, {at(0.02F), radius}, {at(0.0F), 0.62F * radius}},
            12);
        model.tube(materials::steel(), {{at(0.0F), 0.62F * radius}, {at(-0.01F), 0.0F}}, 12);
    }
}

} // namespace

SharedShape carShape(const glm::vec3& paint) {
    constexpr std::array<Rib, 11> ribs{{{-2.24F, 0.78F, 0.36F, 0.88F, 0.95F, 0.66F},
                                        {-2.05F, 0.87F, 0.24F, 0.95F, 1.03F, 0.72F},
                                        {-1.72F, 0.89F, 0.2F, 0.97F, 1.06F, 0.72F, false, true},
                                        {-1.1F, 0.9F, 0.2F, 0.96F, 1.41F, 0.58F, true},
                                        {-0.34F, 0.9F, 0.2F, 0.94F, 1.45F, 0.6F},
                                        {-0.25F, 0.9F, 0.2F, 0.94F, 1.45F, 0.6F, true},
                                        {0.35F, 0.9F, 0.2F, 0.93F, 1.41F, 0.59F, true, true},
                                        {1.08F, 0.89F, 0.2F, 0.91F, 0.99F, 0.74F},
                                        {1.75F, 0.88F, 0.2F, 0.81F, 0.89F, 0.72F},
                                        {2.1F, 0.84F, 0.22F, 0.71F, 0.79F, 0.66F},
                                        {2.23F, 0.76F, 0.26F, 0.64F, 0.71F, 0.6F}}};
    Modeller model;
    const Material body = materials::matt(paint);
    addBodywork(model, body, ribs);
    for (const float x : {-1.35F, 1.42F}) {
        addAxle(model, x, 0.91F, 0.32F, 0.22F);
    }
    model.boxes(body, {0.72F, 0.88F, 0.96F}, {0.82F, 1.04F, 1.07F});
    model.box(materials::rubber(), {2.2F, -0.42F, 0.52F}, {2.24F, 0.42F, 0.66F});
    model.box(materials::rubber(), {2.2F, -0.62F, 0.28F}, {2.24F, 0.62F, 0.37F});
    model.boxes(materials::grey(0.6F), {2.08F, 0.48F, 0.6F}, {2.24F, 0.78F, 0.71F});
    model.boxes(materials::matt({0.25F, 0.01F, 0.01F}), {-2.25F, 0.46F, 0.76F}, {-2.1F, 0.8F, 0.88F});
    model.boxes(materials::redReflector(), {-2.25F, 0.55F, 0.44F}, {-2.2F, 0.72F, 0.48F});
    model.box(materials::numberPlate(), {2.2F, -0.26F, 0.39F}, {2.25F, 0.26F, 0.5F});
    model.box(materials::numberPlate(), {-2.25F, -0.26F, 0.6F}, {-2.2F, 0.26F, 0.71F});
    return model.finish();
}

SharedShape truckShape(const glm::vec3& paint) {
    constexpr std::array<Rib, 5> cab{{{3.75F, 1.22F, 0.5F, 2.0F, 3.55F, 1.1F},
                                      {4.9F, 1.22F, 0.5F, 2.0F, 3.35F, 1.1F},
                                      {5.0F, 1.22F, 0.5F, 2.0F, 2.95F, 1.12F, true},
                                      {5.8F, 1.22F, 0.4F, 1.95F, 2.85F, 1.12F, false, true},
                                      {5.98F, 1.18F, 0.4F, 1.85F, 1.95F, 1.1F}}};
    Modeller model;
    addBodywork(model, materials::matt(paint), cab);
    model.box(materials::matt({0.5F, 0.5F, 0.48F}), {-5.98F, -1.25F, 1.1F}, {3.6F, 1.25F, 3.7F});
    model.box(materials::rubber(), {-5.9F, -0.55F, 0.6F}, {3.8F, 0.55F, 1.1F});
    model.box(materials::steel(), {-5.98F, -1.2F, 0.5F}, {-5.88F, 1.2F, 0.62F});
    model.boxes(materials::steel(), {-1.6F, 1.15F, 0.5F}, {3.4F, 1.2F, 0.85F});
    for (const float x : {-3.9F, -2.6F, 4.6F}) {
        addAxle(model, x, 1.25F, 0.52F, x < 0.0F ? 0.6F : 0.32F);
    }
    model.box(materials::rubber(), {5.9F, -0.8F, 0.95F}, {5.99F, 0.8F, 1.65F});
    model.boxes(materials::rubber(), {5.6F, 1.28F, 2.1F}, {5.7F, 1.48F, 2.6F});
    model.boxes(materials::grey(0.6F), {5.9F, 0.82F, 0.73F}, {5.99F, 1.15F, 0.91F});
    model.boxes(materials::redReflector(), {-6.0F, 0.8F, 0.75F}, {-5.9F, 1.18F, 0.89F});
    model.box(materials::numberPlate(), {5.9F, -0.26F, 0.5F}, {6.0F, 0.26F, 0.61F});
    model.box(materials::numberPlate(), {-6.0F, -0.26F, 0.76F}, {-5.9F, 0.26F, 0.87F});
    // The tape that outlines a truck from behind and from the side.
    const Material tape = materials::reflector({0.6F, 0.42F, 0.02F}, 100.0F);
    model.boxes(tape, {-6.0F, 1.17F, 1.15F}, {-5.98F, 1.22F, 3.65F});
    for (const float z : {1.15F, 3.6F}) {
        model.box(tape, {-6.0F, -1.17F, z}, {-5.98F, 1.17F, z + 0.05F});
    }
    model.boxes(tape, {-5.9F, 1.25F, 1.15F}, {3.5F, 1.26F, 1.2F});
    return model.finish();
}

} // namespace beamwright

#include "core/things/creatures.h"

#include "core/things/materials.h"
#include "core/things/modeller.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <array>
#include <cmath>

namespace beamwright {
namespace {

/// The joints of one side of a body, seen from beside it: x and z.
struct Limbs {
    glm::vec2 knee{0.0F};
    glm::vec2 ankle{0.0F};
    glm::vec2 elbow{0.0F};
    glm::vec2 wrist{0.0F};
};

struct Posture {
    glm::vec2 hip{0.0F};
    glm::vec2 neck{0.0F};
    std::array<Limbs, 2> sides;
};

glm::vec3 beside(const glm::vec2& joint, float y = 0.0F) {
    return {joint.x, y, joint.y};
}

void addPerson(Modeller& model, const Posture& posture, const Material& clothes) {
    const auto spine = [&](float share) { return glm::mix(posture.hip, posture.neck, share); };
    model.tube(clothes,
               {{beside(spine(-0.15F))},
                {beside(spine(-0.06F)), 0.11F, 1.55F},
                {beside(spine(0.3F)), 0.11F, 1.45F},
                {beside(spine(0.7F)), 0.125F, 1.55F},
                {beside(spine(0.93F)), 0.09F, 2.3F},
                {beside(spine(1.03F)), 0.04F}},
               8);
    const glm::vec3 head = beside(posture.neck + glm::vec2(0.02F, 0.15F));
    model.tube(materials::skin(), {{beside(posture.neck), 0.05F}, {head, 0.05F}}, 5);
    model.ball(materials::skin(), head, 0.088F, 0.23F);
    model.ball(materials::matt({0.05F, 0.035F, 0.025F}), head + glm::vec3(-0.02F, 0.0F, 0.035F), 0.094F, 0.19F);
    float side = 1.0F;
    for (const auto& [knee, ankle, elbow, wrist] : posture.sides) {
        model.tube(clothes, {{beside(posture.hip, 0.085F * side), 0.09F},
                             {beside(knee, 0.095F * side), 0.066F},
                             {beside(ankle, 0.095F * side), 0.05F}});
        model.tube(materials::rubber(),
                   {{beside(ankle + glm::vec2(-0.08F, -0.04F), 0.095F * side)},
                    {beside(ankle + glm::vec2(-0.04F, -0.03F), 0.095F * side), 0.05F},
                    {beside(ankle + glm::vec2(0.15F, -0.05F), 0.1F * side), 0.036F},
                    {beside(ankle + glm::vec2(0.19F, -0.06F), 0.1F * side)}},
                   5);
        model.tube(clothes, {{beside(spine(0.94F), 0.18F * side), 0.05F},
                             {beside(elbow, 0.235F * side), 0.047F},
                             {beside(wrist, 0.235F * side), 0.036F}});
        model.ball(materials::skin(), beside(wrist + 0.05F * glm::normalize(wrist - elbow), 0.235F * side),
                   0.036F, 0.12F, 5);
        side = -side;
    }
}

void addWheel(Modeller& model, const glm::vec2& hub) {
    constexpr int spokes = 14;
    std::vector<Knot> rim;
    for (int i = 0; i <= spokes; ++i) {
        const auto angle = static_cast<float>(2.0 * std::numbers::pi * i / spokes);
        rim.push_back({beside(hub + 0.31F * glm::vec2(std::sin(angle), std::cos(angle))), 0.022F});
    }
    model.tube(materials::rubber(), rim, 4);
    for (const float x : {-0.24F, 0.14F}) {
        model.box(materials::reflector({0.7F, 0.35F, 0.02F}, 150.0F),
                  beside(hub + glm::vec2(x, -0.015F), -0.01F),
                  beside(hub + glm::vec2(x + 0.1F, 0.015F), 0.01F));
    }
}

void addDeerLeg(Modeller& model, float x, float y, float bend) {
    model.tube(materials::fur(),
               {{{x, 0.8F * y, 0.92F}, 0.12F, 0.6F},
                {{x + 0.5F * bend, y, 0.62F}, 0.05F},
                {{x - bend, y, 0.42F}, 0.028F},
                {{x - 0.6F * bend, y, 0.0F}, 0.022F}},
               5);
}

} // namespace

SharedShape pedestrianShape(const Material& clothes) {
    Modeller model;
    addPerson(model,
              {{0.0F, 0.93F},
               {0.02F, 1.5F},
               {{{{0.16F, 0.5F}, {0.22F, 0.09F}, {-0.1F, 1.17F}, {-0.12F, 0.92F}},
                 {{-0.07F, 0.5F}, {-0.28F, 0.12F}, {0.07F, 1.17F}, {0.2F, 0.95F}}}}},
              clothes);
    return model.finish();
}

SharedShape cyclistShape() {
    constexpr glm::vec2 rear{-0.52F, 0.332F};
    constexpr glm::vec2 front{0.52F, 0.332F};
    constexpr glm::vec2 crank{-0.08F, 0.29F};
    constexpr glm::vec2 saddle{-0.26F, 0.92F};
    constexpr glm::vec2 stem{0.33F, 1.02F};
    constexpr glm::vec2 fork{0.38F, 0.82F};
    Modeller model;
    addWheel(model, rear);
    addWheel(model, front);
    const glm::vec2 seat = glm::mix(crank, saddle, 0.8F);
    for (const auto& [from, to] :
         {std::pair(rear, crank), {rear, seat}, {crank, saddle}, {crank, fork}, {seat, fork}, {front, stem}}) {
        model.tube(materials::steel(), {{beside(from), 0.018F}, {beside(to), 0.018F}}, 4);
    }
    model.tube(materials::steel(), {{beside(stem, -0.3F), 0.014F}, {beside(stem, 0.3F), 0.014F}}, 4);
    model.box(materials::redReflector(), {-0.76F, -0.05F, 0.68F}, {-0.74F, 0.05F, 0.74F});
    addPerson(model,
              {{-0.24F, 1.0F},
               {0.02F, 1.47F},
               {{{{0.16F, 0.84F}, {0.02F, 0.45F}, {0.12F, 1.2F}, {0.3F, 1.06F}},
                 {{-0.05F, 0.6F}, {-0.2F, 0.24F}, {0.12F, 1.2F}, {0.3F, 1.06F}}}}},
              materials::darkClothes());
    return model.finish();
}

SharedShape deerShape() {
    Modeller model;
    const Material fur = materials::fur();
    model.tube(fur,
               {{{-0.66F, 0.0F, 0.95F}},
                {{-0.56F, 0.0F, 0.91F}, 0.17F, 0.85F},
                {{-0.3F, 0.0F, 0.89F}, 0.21F, 0.85F},
                {{0.1F, 0.0F, 0.85F}, 0.23F, 0.82F},
                {{0.4F, 0.0F, 0.88F}, 0.22F, 0.75F},
                {{0.6F, 0.0F, 1.08F}, 0.12F, 0.8F},
                {{0.72F, 0.0F, 1.38F}, 0.07F}},
               8);
    model.tube(fur, {{{0.63F, 0.0F, 1.44F}},
                     {{0.72F, 0.0F, 1.43F}, 0.088F},
                     {{0.87F, 0.0F, 1.38F}, 0.052F},
                     {{0.98F, 0.0F, 1.34F}, 0.035F},
                     {{1.0F, 0.0F, 1.33F}}});
    model.ball(materials::matt({0.42F, 0.37F, 0.28F}), {-0.6F, 0.0F, 0.92F}, 0.09F, 0.24F, 6);
    for (const float side : {-1.0F, 1.0F}) {
        addDeerLeg(model, 0.36F + 0.05F * side, 0.1F * side, 0.0F);
        addDeerLeg(model, -0.45F - 0.04F * side, 0.11F * side, 0.12F);
        const auto at = [&](float x, float y, float z) { return glm::vec3(x, y * side, z); };
        model.tube(
            fur,
            {{at(0.68F, 0.05F, 1.48F), 0.015F}, {at(0.65F, 0.13F, 1.54F), 0.035F}, {at(0.63F, 0.2F, 1.61F)}},
            4);
        model.ball(materials::reflector({0.5F, 0.6F, 0.4F}, 300.0F), at(0.79F, 0.066F, 1.44F), 0.018F, 0.036F,
                   4);
        const Material antler = materials::matt({0.3F, 0.25F, 0.18F});
        const std::vector<Knot> beam{{at(0.72F, 0.04F, 1.5F), 0.018F},
                                     {at(0.63F, 0.15F, 1.7F), 0.016F},
                                     {at(0.56F, 0.24F, 1.88F), 0.013F},
                                     {at(0.6F, 0.22F, 2.06F)}};
        model.tube(antler, beam, 4);
        for (const Knot& knot : std::span(beam).first(3)) {
            model.tube(antler, {knot, {knot.centre + at(0.17F, 0.03F, 0.13F)}}, 3);
        }
    }
    return model.finish();
}

} // namespace beamwright

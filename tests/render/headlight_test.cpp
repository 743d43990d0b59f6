#include "core/project/examples.h"
#include "render/viewport.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/shader_agreement.h"

#include <algorithm>

namespace beamwright::test {
namespace {

class Headlights : public ::testing::Test {
protected:
    void expectAgreement(const Frame& frame) const {
        const Agreement agreement = shaderAgreement(renderer, frame);
        EXPECT_GT(agreement.litPixels, 50U);
        EXPECT_GE(agreement.shareWithinOnePercent, 0.99);
    }

    Renderer renderer = valueOf(createHeadlessContext().and_then(Renderer::create));
};

TEST_F(Headlights, AgreeWithTheCpuOnTheExample) {
    const Design design = hd84Example().designs[0];
    expectShadersToAgree(renderer, lightUp(design, levelsOf(design, 0), LampChoice::Both));
}

TEST_F(Headlights, AgreeWithTheCpuOnUnevenStepsWithLampsMovedAndAimed) {
    const Design design = awkwardDesign();
    expectShadersToAgree(renderer, lightUp(design, levelsOf(design, 0), LampChoice::Both));
}

TEST_F(Headlights, AgreeWithTheCpuOnAPixelModuleAndKeepItsGrid) {
    const Design design = hd25kExample().designs[0];
    DesignLevels levels = levelsOf(design, 1);
    const PixelRun run = pixelRunsOf(design.lamps.left).front();
    // Pairs of columns alternate, which the base module's grid would smear.
    for (std::size_t pixel = 0; pixel < run.count; ++pixel) {
        levels.left.set(run.first + pixel, pixel % 4 < 2 ? 1.0F : 0.0F);
    }
    const Lighting lighting = lightUp(design, levels, LampChoice::Both);
    const auto& mix = lighting.inSpace.layers.at(1).mix;
    EXPECT_TRUE(valueOf(renderer.combined(mix, Combiner::Shader)) == mix->sum.allSamples());
    expectShadersToAgree(renderer, lighting);
}

TEST_F(Headlights, AgreeWithTheCpuOnSourcesCroppedToWindowsOfTheirOwn) {
    const Lighting lighting = fullyLit(croppedDesign(), LampChoice::Both);
    expectAgreement(frameOf(wallStage(Metres{10}), lighting.inSpace));
    expectAgreement(frameOf(birdStage(), lighting.inSpace));
}

TEST_F(Headlights, FindTheirPlaceOnALongUnevenAxis) {
    std::vector<double> angles = Axis::even(-30, 0.01, 6001).degrees();
    angles.insert(angles.end(), {-80.0, 75.0});
    const auto ripple = [](double h, double v) { return 1000.0 + 500.0 * std::sin(40.0 * h) + 10.0 * v; };
    const Design design = designWith({sampled(makeGrid(axisThrough(angles), Axis({-20, -1, 20})), ripple)});
    expectAgreement(frameOf(wallStage(Metres{10}), fullyLit(design, LampChoice::Left).inSpace));
}

TEST_F(Headlights, NeedNoResamplingForAGridWiderThanAnyTexture) {
    // Columns alternate, which any resampling would smear.
    const auto comb = [](double h, double) {
        return 1000.0 + 500.0 * static_cast<double>(std::lround(h * 100.0) % 2);
    };
    const Design design =
        designWith({sampled(makeGrid(Axis::even(-90, 0.01, 18001), Axis({-20, 0, 20})), comb)});
    const Lighting lighting = fullyLit(design, LampChoice::Left);
    const auto& mix = lighting.inSpace.layers[0].mix;
    EXPECT_TRUE(valueOf(renderer.combined(mix, Combiner::Shader)) == mix->sum.allSamples());
    expectAgreement(frameOf(wallStage(Metres{10}), lighting.inSpace));
}

TEST_F(Headlights, LightEachPixelOnceAlsoBehindTheLamp) {
    const auto everywhere =
        sampled(makeGrid(Axis({-180, 180}), Axis({-90, 90})), [](double, double) { return 1000.0; });
    Stage stage = birdStage();
    stage.area = {-20, 20, -20, 20};
    Frame frame = frameOf(stage, fullyLit(designWith({everywhere}), LampChoice::Both).inSpace);
    frame.quantity = RoadQuantity::Surface;
    EXPECT_EQ(shaderAgreement(renderer, frame).shareWithinOnePercent, 1.0);
}

TEST_F(Headlights, TheVolumeOfANarrowLayerHoldsAllItsLight) {
    for (const auto& [h, v] : {std::pair(0.0, -2.0), {-40.0, 10.0}, {35.0, -20.0}}) {
        const auto patch = sampled(makeGrid(Axis({h - 9, h + 9}), Axis({v - 6, v + 6})),
                                   [](double, double) { return 1000.0; });
        Frame frame = frameOf(sphereStage(), fullyLit(designWith({patch}), LampChoice::Left).overAngles);
        frame.quantity = RoadQuantity::Surface;
        expectAgreement(frame);
    }
}

TEST_F(Headlights, GiveAMattWallTheLuminanceOfLambertsLaw) {
    Design design = designWith({uniform(10000)});
    design.lamps.left.position = {0, 0, 0};
    Stage stage = wallStage(Metres{10});
    stage.area = {-0.01, 0.01, -0.01, 0.01};
    Viewport viewport(renderer);
    valueOf(viewport.light(frameOf(stage, fullyLit(design, LampChoice::Left).inSpace, {4, 4})));
    EXPECT_NEAR(valueOf(viewport.lux()).at(1, 1), 100.0, 0.01);
    EXPECT_NEAR(valueOf(viewport.luminance())[1].at(1, 1), 0.8 * 100.0 / std::numbers::pi, 0.02);
}

TEST_F(Headlights, TheCombinerShaderEqualsTheCpuAsLevelsChange) {
    const Design design = hd84Example().designs[0];
    for (std::size_t function = 0; function < design.functions.size(); ++function) {
        const auto mix = lightUp(design, levelsOf(design, function), LampChoice::Left).inSpace.layers.at(0).mix;
        const std::vector<float> expected = mix->sum.allSamples();
        EXPECT_TRUE(valueOf(renderer.combined(mix, Combiner::Cpu)) == expected);
        EXPECT_TRUE(
            std::ranges::equal(valueOf(renderer.combined(mix, Combiner::Shader)), expected,
                               [](float shader, float cpu) { return std::abs(shader - cpu) <= 1e-5F * cpu; }));
    }
}

TEST_F(Headlights, TheShaderCombinerSumsTheSourcesItself) {
    // With a wrong sum from the CPU, only a real sum on the device can be right.
    const SharedDistribution light = uniform(100);
    const auto mix = std::make_shared<const Mix>(Mix{{{0, 0.25F, light}, {1, 0.5F, light}}, *uniform(1), {}});
    EXPECT_THAT(valueOf(renderer.combined(mix, Combiner::Shader)), ::testing::Each(75.0F));
}

} // namespace
} // namespace beamwright::test

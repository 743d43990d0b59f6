#include "core/scene/shapes.h"
#include "render/viewport.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/shader_agreement.h"

namespace beamwright::test {
namespace {

using std::numbers::pi;

/// One that the G-buffer holds exactly.
constexpr double reflectance = 4.0 / 9.0;

/// A floor from above. Pixel (10 + x, 10 - y) shows the point (x, y).
class Floor : public ::testing::Test {
protected:
    void light(const std::vector<StandardLight>& lights, Beam beam = {}) {
        Mesh floor{{.reflectance = glm::dvec3(reflectance)}, {}};
        addQuad(floor, {-50, -50, 0}, {100, 0, 0}, {0, 100, 0});
        Stage stage = birdStage();
        stage.scene = std::make_shared<const Scene>(Scene{{{makeShape({floor})}}, lights, {}});
        stage.area = {-10.5, 10.5, -10.5, 10.5};
        valueOf(viewport.light(frameOf(stage, std::move(beam), {21, 21})));
    }

    [[nodiscard]] double luminanceAt(int x, int y) const {
        return valueOf(viewport.luminance())[1].at(10 + x, 10 - y);
    }

    Viewport viewport{valueOf(createHeadlessContext().and_then(Renderer::create))};
};

TEST_F(Floor, ADirectionalLightFollowsTheCosine) {
    light({DirectionalLight{{std::numbers::sqrt3, 0, 1}, Lux{100}}});
    EXPECT_NEAR(luminanceAt(7, -3), reflectance * 50.0 / pi, 1e-3);
}

TEST_F(Floor, APointLightFollowsTheInverseSquareLaw) {
    light({PointLight{{1, 2, 4}, Candela{1000}}});
    EXPECT_NEAR(luminanceAt(1, 2), reflectance * 1000.0 / 16.0 / pi, 1e-3);
    EXPECT_NEAR(luminanceAt(1, 5), reflectance * 1000.0 / 25.0 * 0.8 / pi, 1e-3);
}

TEST_F(Floor, ASpotLightIsFullInsideItsConeAndDarkOutside) {
    light({SpotLight{{{0, 0, 4}, Candela{1000}}, {0, 0, -1}, Degrees{40}, Degrees{50}}});
    EXPECT_NEAR(luminanceAt(3, 0), reflectance * 1000.0 / 25.0 * 0.8 / pi, 1e-3);
    const double uncut = reflectance * 1000.0 / 32.0 * std::sqrt(0.5) / pi;
    EXPECT_NEAR(luminanceAt(4, 0) / uncut, 0.5, 0.1);
    EXPECT_EQ(luminanceAt(5, 0), 0.0);
}

TEST_F(Floor, LightsAddUpButOnlyHeadlampsAreMeasured) {
    Design design = designWith({uniform(1000)});
    design.lamps.left.position = {0, 0, 3};
    const DirectionalLight sun{{0, 0, 1}, Lux{10}};
    light({sun, sun}, fullyLit(design, LampChoice::Left).inSpace);
    EXPECT_NEAR(luminanceAt(4, 0), reflectance * (20.0 + 24.0) / pi, 1e-3);
    EXPECT_NEAR(valueOf(viewport.lux()).at(14, 10), 32.0, 1e-3);
}

TEST_F(Floor, ToneMappingPutsTheGreyLevelAtHalfOfWhite) {
    light({DirectionalLight{{0, 0, 1}, Lux{pi / reflectance}}});
    // A linear 0.5 is 187.5 in sRGB.
    EXPECT_NEAR(valueOf(viewport.show(NaturalLook{1.0})).pixels[0] & 0xFFU, 187.5, 0.51);
}

TEST_F(Floor, TheNaturalLegendShowsTheGreysOfThePicture) {
    light({DirectionalLight{{0, 0, 1}, Lux{pi / reflectance}}});
    for (const double grey : {0.05, 3.0, 1000.0}) {
        const std::uint32_t legend = toneTable({grey}, {0.9999, 1.0001})[128];
        EXPECT_NEAR(valueOf(viewport.show(NaturalLook{grey})).pixels[0] & 0xFFU, legend & 0xFFU, 1.0);
    }
}

TEST_F(Floor, FalseColoursAreThoseOfThePlotAndChangeNoMeasurement) {
    light({}, fullyLit(designWith({sampled(unevenGrid(), lowBeamLike)}), LampChoice::Both).inSpace);
    const Field lux = valueOf(viewport.lux());
    const FalseColourLook look{{0.01, 1000}, ColourMap::Viridis};
    EXPECT_EQ(valueOf(viewport.show(look)).pixels,
              inFalseColour(lux.values, look.scale, colourTable(look.map)));
    EXPECT_EQ(valueOf(viewport.lux()).values, lux.values);
}

TEST_F(Floor, APictureTooLargeForTheDeviceIsRefusedAndTheNextOneWorks) {
    EXPECT_THAT(errorOf(viewport.light(frameOf(birdStage(), {}, {1'000'000, 1}))),
                ::testing::HasSubstr("more than this graphics device can hold"));
    light({DirectionalLight{{0, 0, 1}, Lux{pi}}});
    EXPECT_NEAR(luminanceAt(0, 0), reflectance, 1e-4);
}

} // namespace
} // namespace beamwright::test

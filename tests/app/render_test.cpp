#include "core/project/project_file.h"
#include "tests/app/command_fixture.h"
#include "tests/support/lamps.h"
#include "tests/support/oracle.h"

#include <QImage>
#include <fmt/core.h>
#include <tinyexr.h>

namespace beamwright::test {
namespace {

class Render : public CommandTest {
protected:
    /// Through the library that any other program would use.
    [[nodiscard]] std::vector<float> exrChannel(const std::string& file, std::string_view channel) const {
        const std::string path = (scratch / file).string();
        EXRVersion version{};
        EXRHeader header{};
        EXRImage image{};
        EXPECT_EQ(ParseEXRVersionFromFile(&version, path.c_str()), TINYEXR_SUCCESS);
        EXPECT_EQ(ParseEXRHeaderFromFile(&header, &version, path.c_str(), nullptr), TINYEXR_SUCCESS);
        EXPECT_EQ(LoadEXRImageFromFile(&image, &header, path.c_str(), nullptr), TINYEXR_SUCCESS);
        std::vector<float> values;
        for (int i = 0; i < header.num_channels; ++i) {
            if (static_cast<const char*>(header.channels[i].name) == channel) {
                const auto* plane = reinterpret_cast<const float*>(image.images[i]);
                values.assign(plane, plane + static_cast<std::ptrdiff_t>(image.width) * image.height);
            }
        }
        FreeEXRImage(&image);
        FreeEXRHeader(&header);
        return values;
    }

    /// A channel of a view, summed over its left and over its right half.
    [[nodiscard]] std::pair<double, double> halves(const std::string& arguments,
                                                   std::string_view channel) const {
        run(arguments + " --size 40x20 -o view.exr");
        const std::vector<float> values = exrChannel("view.exr", channel);
        std::pair<double, double> sums;
        for (std::size_t i = 0; i < values.size(); ++i) {
            (i % 40 < 20 ? sums.first : sums.second) += values[i];
        }
        return sums;
    }
};

TEST_F(Render, WallAndBirdGridsHoldTheOraclesLuxWithEitherCombiner) {
    const Design design = awkwardDesign();
    valueOf(saveProject({.designs = {design}}, scratch / "p.beam"));
    for (const std::string view : {"wall", "bird"}) {
        for (const char* combiner : {"shader", "cpu"}) {
            run(fmt::format("render p.beam --view {} --combiner {} --size 160x90 -o grid.csv", view, combiner));
            const auto rows = plainCells(scratch / "grid.csv", ',');
            EXPECT_EQ(rows.size(), 91U);
            EXPECT_EQ(rows.at(0).size(), 161U);
            int lit = 0;
            int close = 0;
            forEachCell("grid.csv", [&](double y, double down, double lux) {
                const glm::dvec3 point = view == "wall" ? glm::dvec3(10, y, down) : glm::dvec3(down, y, 0);
                const double expected =
                    oracle::lux(design, levelsOf(design, 0), LampChoice::Both, point, facingNormal);
                lit += expected > 0.0 || lux > 0.0 ? 1 : 0;
                close += expected > 0.0 && std::abs(lux - expected) <= 0.01 * expected ? 1 : 0;
            });
            EXPECT_GT(lit, 5000);
            EXPECT_GE(close, 0.99 * lit) << view << " " << combiner;
        }
    }
}

TEST_F(Render, ExrHoldsPhysicalUnits) {
    scratch.write("even.csv", "V\\H,-80,80\n-80,6250,6250\n80,6250,6250\n");
    run("render even.csv --view sphere --size 8x4 -o sphere.exr");
    EXPECT_THAT(exrChannel("sphere.exr", "lux"),
                ::testing::AllOf(::testing::SizeIs(32), ::testing::Each(::testing::FloatNear(10.0F, 0.02F))));
    EXPECT_NEAR(exrChannel("sphere.exr", "G").at(5), 0.5 * 10.0 / std::numbers::pi, 0.005);
    run("render even.csv --view candela --size 8x4 -o plot.exr");
    EXPECT_EQ(exrChannel("plot.exr", "Y").at(5), 6250.0F);
}

TEST_F(Render, EveryViewIsAPictureOfTheSizeAskedWithLightInIt) {
    run("new p.beam");
    for (const std::string_view view : viewNames.spellings) {
        run(fmt::format("render p.beam --view {} --size 480x270 -o view.png", view));
        const QImage picture((scratch / "view.png").c_str());
        ASSERT_EQ(picture.size(), QSize(480, 270)) << view;
        int bright = 0;
        for (int i = 0; i < 300 * 150; ++i) {
            bright += qRed(picture.pixel(90 + i % 300, 60 + i / 300)) > 150 ? 1 : 0;
        }
        EXPECT_GT(bright, 800) << view;
    }
}

TEST_F(Render, RefusesWhatItCannotDraw) {
    run("new p.beam");
    expectRefusal("render p.beam --view driver -o a.csv", "Only the candela, wall and bird views");
    expectRefusal("render p.beam --view moon -o a.png",
                  "--view: expected candela, wall, bird, driver or sphere");
    expectRefusal("render p.beam --view wall --size 0x10 -o a.png", "--size");
    expectRefusal("render p.beam --view wall -o no/a.png", "its folder does not exist");
    const Outcome noDriver =
        attempt("render p.beam --view wall -o a.png", "__EGL_VENDOR_LIBRARY_FILENAMES=none.json");
    EXPECT_EQ(noDriver.status, 2);
    EXPECT_THAT(noDriver.err, ::testing::HasSubstr("OpenGL is not available"));
}

TEST_F(Render, TheStanleyLowBeamHasItsStepOnTheRightInEveryView) {
    const Path folder = publicPhotometry();
    if (folder.empty()) {
        GTEST_SKIP() << noPublicPhotometry;
    }
    run(fmt::format("import p.beam '{}'", (folder / "auto_stanley_lowbeam_typeA.ies").string()));
    const nlohmann::json info = json("info p.beam");
    EXPECT_NEAR(info.at("flux_lm"), 1767.6, 0.1);
    EXPECT_EQ(info.at("peak_h_deg"), 2.2);

    // Each area is a band about the horizon, where only the step has light.
    for (const auto& [arguments, channel] : {std::pair("candela --area -5,5,0,0.4", "Y"),
                                             {"sphere --area -5,5,0,0.4", "lux"},
                                             {"wall --area 1.6,-0.2,0.65,0.72", "lux"},
                                             {"driver --area -4,4,-0.5,-0.2", "lux"}}) {
        const auto [left, right] =
            halves(fmt::format("render p.beam --lamp left --view {}", arguments), channel);
        EXPECT_GT(right, 1.5 * left) << arguments;
    }
    run("render p.beam --view bird --area 120,200,-10,10 --size 20x20 -o bird.csv");
    double balance = 0.0;
    forEachCell("bird.csv", [&](double y, double, double lux) { balance += y * lux; });
    EXPECT_LT(balance, 0.0);
}

} // namespace
} // namespace beamwright::test

#include "core/project/project_file.h"
#include "tests/app/command_fixture.h"
#include "tests/support/lamps.h"
#include "tests/support/pixels.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace beamwright::test {
namespace {

using ::testing::FloatNear;
using ::testing::Pointwise;

class PixelCommands : public CommandTest {
protected:
    /// 4 x 2 pixels of 1 deg under an even 1000 cd.
    void importSmall() const {
        scratch.write("on.csv", gridText({Axis({-3, 3}), Axis({-2, 2})},
                                         [](double /*h*/, double /*v*/) { return 1000.0; }));
        run("import a.beam on.csv --pixels 4x2 --field -2,2,-1,1 --blur 0.05 --contrast 100");
    }

    [[nodiscard]] std::vector<float> firstFunction() const {
        return valueOf(loadProject(scratch / "a.beam")).designs.at(0).functions.at(0).levels.left.values();
    }

    void saveWithTraffic() const {
        Design design = evenPixelDesign();
        design.lamps.right.modules[1].bits = 12;
        valueOf(saveProject({.designs = {design}}, scratch / "a.beam"));
        scratch.write("car.csv", "time_s,id,kind,x_m,y_m\n0,a,oncoming,130,3.5\n0.4,a,oncoming,50,3.5\n");
    }

    /// The most percentage points by which a list that the peer reads lies under list.csv. It must never be
    /// over.
    [[nodiscard]] double shortfallOf(const std::string& name) const {
        const auto expected = plainCells(scratch / "list.csv", ',');
        const auto found = plainCells(outputOf(peer("read_pixel_lists.py") + " " + name), ',');
        EXPECT_EQ(found.size(), 21U);
        Bounds under;
        for (std::size_t tick = 0; tick < found.size(); ++tick) {
            EXPECT_EQ(found[tick].size(), 2U * 801);
            for (std::size_t i = 0; i < found[tick].size(); ++i) {
                const double difference =
                    std::stod(expected.at(tick + 1).at(i + 1)) - std::stod(found[tick][i]);
                under = {std::min(under.least, difference), std::max(under.most, difference)};
            }
        }
        EXPECT_GT(under.least, -1e-4) << name;
        return under.most;
    }
};

TEST_F(PixelCommands, AFullOnBeamBecomesAModuleThatIsPaintedAndMeasured) {
    importSmall();
    EXPECT_EQ(json("info a.beam")["sources"], 8);
    EXPECT_NEAR(probe("a.beam --at 0.5,0.5"), 1000, 0.01);
    run("paint a.beam --function half --rectangle 0,2,-1,1");
    EXPECT_NEAR(probe("a.beam --at 1,0"), 990 + 5, 0.01);
    EXPECT_NEAR(probe("a.beam --at -1,0"), 5, 0.01);
    run("set a.beam --pixels 8x4 --contrast 10");
    EXPECT_EQ(json("info a.beam")["sources"], 32);
    EXPECT_NEAR(probe("a.beam --at -1,0"), 50, 0.01);
    run("paint a.beam --function other --from half --polygon 0,-1,3,-1,3,1,0,1 --level 20 --multiply");
    EXPECT_NEAR(probe("a.beam --function other --at 1,0"), 0.2 * (900 + 50), 0.01);
    run("paint a.beam --function other --gradient -2,0,2,0 --level 0 --end-level 100");
    EXPECT_NEAR(probe("a.beam --function other --at 0,0"), 500, 1);
}

TEST_F(PixelCommands, EveryKindOfPngGivesTheSameMask) {
    importSmall();
    std::ignore = outputOf(peer("write_masks.py"));
    constexpr float third = 1.0F / 3;
    for (const std::string name :
         {"grey2", "grey4", "grey8", "grey16", "colour8", "colour16", "colour-alpha8", "colour-alpha16",
          "grey-alpha8", "grey-alpha16", "palette", "interlaced", "gamma"}) {
        run("paint a.beam --function f --rectangle -2,2,-1,1 --level 50");
        run("paint a.beam --function f --mask " + name + ".png");
        EXPECT_THAT(firstFunction(),
                    Pointwise(FloatNear(1e-6F), {0.0F, third, 2 * third, 1.0F, 1.0F, 2 * third, third, 0.0F}))
            << name;
    }
    run("paint a.beam --function f --mask fine.png");
    EXPECT_FLOAT_EQ(firstFunction().at(0), 1.0F / 65535);
    EXPECT_FLOAT_EQ(firstFunction().at(3), 65534.0F / 65535);
}

TEST_F(PixelCommands, WhatCannotBeDoneIsRefusedAndChangesNothing) {
    importSmall();
    std::ignore = outputOf(peer("write_masks.py"));
    const std::string before = contentOf(scratch / "a.beam");
    scratch.write("cut.png", contentOf(scratch / "colour16.png").substr(0, 50));
    expectRefusal("paint a.beam --function f --mask cut.png",
                  "cut.png: this PNG image is damaged or cut short");
    expectRefusal("paint a.beam --function f --mask on.csv", "on.csv: expected a PNG image");
    expectRefusal("paint a.beam --function f", "give one of");
    expectRefusal("paint a.beam --function f --polygon 1,2,3", "H1,V1,H2,V2,H3,V3");
    expectRefusal("paint a.beam --function f --symbol duck", "guide-lines");
    expectRefusal("paint a.beam --function f --symbol ahead --at 5,0 --size 1,1",
                  "covers no pixel within the field of view");
    expectRefusal("paint a.beam --function f --from g --rectangle 0,1,0,1", "has no function");
    expectRefusal("paint a.beam --function f --module 2 --rectangle 0,1,0,1", "no such pixel module");
    expectRefusal("import a.beam on.csv --pixels 4x2 --field -4,2,-1,1",
                  "on.csv: the field of view runs from H -4 to 2");
    expectRefusal("import a.beam on.csv --pixels 4.5x2", "whole numbers");
    expectRefusal("import a.beam on.csv --blur 1", "need --pixels");
    expectRefusal("set a.beam --field 1,-1,0,1", "must ascend");
    scratch.write("wiring.csv", "source,watts\n1,20\n2,20\n");
    expectRefusal("set a.beam --wiring wiring.csv", "wiring.csv:3: source 2 is a pixel");
    EXPECT_EQ(contentOf(scratch / "a.beam"), before);
}

TEST_F(PixelCommands, TheStreamAndTheImagesHoldTheLevelsOfTheTable) {
    saveWithTraffic();
    for (const char* output : {"list.csv", "list.bwp", "wide.png", "narrow.png --depth 8"}) {
        EXPECT_EQ(json(std::string("sequence a.beam --traffic car.csv -o ") + output)["ticks_over_limit"], 0);
    }
    EXPECT_LT(shortfallOf("list.bwp"), 1e-4);
    EXPECT_LT(shortfallOf("wide"), 100.0 / 65535 + 1e-4);
    EXPECT_LT(shortfallOf("narrow"), 100.0 / 255);
    EXPECT_LT(std::filesystem::file_size(scratch / "list.bwp"), 21U * 1602 / 4);
}

TEST_F(PixelCommands, ImagesReplaceAnEarlierExportWhenWholeAndNothingElse) {
    saveWithTraffic();
    scratch.write("out/left-2-0000099.png", "old");
    scratch.write("fails.lua", "function step(time, v, o, levels) assert(time < 0.1) return levels end");
    expectRefusal("sequence a.beam --traffic car.csv --script fails.lua -o out.png", "fails.lua:1");
    EXPECT_EQ(contentOf(scratch / "out/left-2-0000099.png"), "old");
    run("sequence a.beam --traffic car.csv -o out.png");
    EXPECT_EQ(std::ranges::distance(std::filesystem::directory_iterator(scratch / "out")), 4 * 21 + 1);

    scratch.write("out/notes.txt", "mine");
    expectRefusal("sequence a.beam --traffic car.csv -o out.png", "is not just an earlier export");
    EXPECT_EQ(contentOf(scratch / "out/notes.txt"), "mine");
    expectRefusal("sequence a.beam --traffic car.csv --by channel -o out.bwp", "not duty by channel");
    for (const auto& entry : std::filesystem::directory_iterator(scratch.folder())) {
        EXPECT_FALSE(entry.path().filename().string().starts_with("out.")) << entry;
    }
}

TEST_F(PixelCommands, AReportAndAComparisonTakePixels) {
    saveWithTraffic();
    run("compare a.beam --function low --function high -o difference.png");
    EXPECT_GT(std::filesystem::file_size(scratch / "difference.png"), 0U);
    run("report a.beam --function high -o a.pdf");
    const std::string text = contentOf(outputOf("pdftotext a.pdf -"));
    EXPECT_THAT(text, ::testing::HasSubstr("The levels of pixels, from black at 0 to white at 100 %"));
    // 40,000 cd over 16 deg, and from -5 to 5 deg, are 1947.0 lm. The segment adds 1.1.
    EXPECT_THAT(text, ::testing::HasSubstr("1,948."));
}

TEST_F(PixelCommands, TheLargestExampleIsPaintedPlayedAndTimed) {
    run("new a.beam --example dmd");
    run("paint a.beam --function guided --from low --symbol guide-lines");
    EXPECT_GT(probe("a.beam --function guided --point 18,0.825,0"),
              2 * probe("a.beam --function guided --point 18,0,0"));
    scratch.write("car.csv", "time_s,id,kind,x_m,y_m\n0,a,oncoming,130,3.5\n0.2,a,oncoming,120,3.5\n");
    EXPECT_EQ(json("sequence a.beam --traffic car.csv -o a.bwp")["ticks_over_limit"], 0);
    expectRefusal("sequence a.beam --traffic car.csv -o a.csv",
                  "A packed stream (.bwp) and images (.png) take any number");
    EXPECT_EQ(json("bench a.beam")["pixels"], 1152 * 1152);
}

} // namespace
} // namespace beamwright::test

#include "tests/app/command_fixture.h"

#include <QImage>

namespace beamwright::test {
namespace {

class NightCommands : public CommandTest {
protected:
    void SetUp() override { run("new a.beam"); }

    [[nodiscard]] std::string made(const std::string& command, const std::string& file) const {
        run(command + " --size 240x136 -o " + file);
        return contentOf(scratch / file);
    }

    [[nodiscard]] int greyOf(const std::string& command) const {
        return qGray(QImage::fromData(QByteArray::fromStdString(made(command, "grey.png")))
                         .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                         .pixel(0, 0));
    }
};

TEST_F(NightCommands, FogReachesProbesAndRenderedLux) {
    const std::string point = "a.beam --function high --lamp left --point 50,0.7,0.65";
    EXPECT_NEAR(probe(point + " --fog 100") / probe(point), std::sqrt(0.05), 1e-9);
    const std::string inSequence = "a.beam --sequence fog --lamp left --point 80,0.7,0.65";
    EXPECT_NEAR(probe(inSequence) / probe(inSequence + " --fog 0"), 0.05, 1e-9);
    const auto onTheWall = [&](const std::string& more) {
        run("render a.beam --function high --lamp left --view wall --wall-distance 25 --area "
            "0.69,0.71,0.64,0.66 --size 2x2 -o lux.csv" +
            more);
        double sum = 0.0;
        forEachCell("lux.csv", [&](double /*y*/, double /*z*/, double lux) { sum += lux; });
        return sum;
    };
    EXPECT_NEAR(onTheWall(" --fog 25") / onTheWall(""), 0.05, 1e-4);
    expectRefusal("probe " + point + " --fog -5", "--fog: expected");
}

TEST_F(NightCommands, DisplayEffectsChangePicturesAndNoValue) {
    for (const std::string command :
         {"render a.beam --sequence town --time 4 --view driver", "drive a.beam --sequence town --time 4"}) {
        const std::string effects =
            " --amplify --set beam_cones=on --set bloom=off --set streaks=off --set key=0.2";
        EXPECT_TRUE(made(command, "plain.exr") == made(command + effects, "effects.exr"));
        EXPECT_GT(greyOf(command + " --amplify"), greyOf(command));
    }
    EXPECT_GT(greyOf("render a.beam --view driver --amplify"), greyOf("render a.beam --view driver"));
}

TEST_F(NightCommands, ANightIsSavedAndRepeatsFromItsSeed) {
    const std::string set =
        made("drive a.beam --road town --set snow_mm_h=2 --set night_seed=5 --save", "set.png");
    EXPECT_TRUE(made("drive a.beam", "saved.png") == set);
    EXPECT_FALSE(made("drive a.beam --set night_seed=6", "other.png") == set);
    expectRefusal("drive a.beam --set bloom=maybe", "--set: bloom: expected one of off, on");
    expectRefusal("drive a.beam --windows tower", "--windows: there is no model \"tower\"");
}

TEST_F(NightCommands, TheOncomingDriversVeilFallsWithTheGap) {
    const auto veil = [&](const std::string& beam) {
        return json("drive a.beam --sequence oncoming --time 4 --beam " + beam)["oncoming"]["veiling_cd_m2"]
            .get<double>();
    };
    EXPECT_GT(veil("high"), 5.0 * veil("adaptive"));
    EXPECT_GT(veil("low --wet 100"), 2.0 * veil("low"));
}

} // namespace
} // namespace beamwright::test

#include "core/formats/ies_reader.h"
#include "core/formats/ies_writer.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

/// Three runs, one per horizontal angle, of two vertical values each.
constexpr const char* sample = "IESNA:LM-63-2002\n[TEST] sample\nTILT=NONE\n"
                               "1 1000 1 2 3 3 2 0 0 0\n1 1 20\n"
                               "-1 1\n-5 0 5\n"
                               "10 20\n30 40\n50 60\n";

Result<Imported> read(const std::string& bytes, const ReadOptions& options = {}) {
    return readIes(valueOf(decodeText("led.ies", bytes)), options);
}

std::vector<float> samplesOf(const std::string& bytes) {
    return valueOf(read(bytes)).distribution.allSamples();
}

TEST(Ies, RunsAreVerticalAndPositiveHIsOnTheRight) {
    EXPECT_THAT(samplesOf(sample), ElementsAre(10, 30, 50, 20, 40, 60));
    EXPECT_EQ(peakOf(valueOf(read(sample)).distribution).direction, at(5, 1));
}

TEST(Ies, MultiplierAndBallastScaleButLampsAndLumensDoNot) {
    EXPECT_EQ(samplesOf(replaced(sample, "1 1000 1 2 3 3 2 0 0 0\n1 ", "4 -1 10 2 3 3 2 0 0 0\n0.5 "))[0],
              50.0F);
}

TEST(Ies, TheSecondFactorCountsOnlyUpTo1991) {
    const std::string text = replaced(sample, "1 1 20", "1 1.5 20");
    EXPECT_EQ(samplesOf(text)[0], 10.0F);
    EXPECT_EQ(samplesOf(replaced(text, "IESNA:LM-63-2002", "IES:LM-63-2019"))[0], 10.0F);
    EXPECT_EQ(samplesOf(replaced(text, "IESNA:LM-63-2002", "IESNA91"))[0], 15.0F);
    EXPECT_EQ(samplesOf(replaced(text, "IESNA:LM-63-2002\n", ""))[0], 15.0F);
}

TEST(Ies, ReadsTheSameHoweverItWasSaved) {
    const std::string text = sample;
    for (const std::string& variant :
         {replaced(text, "\n", "\r\n"), replaced(text, "\n", "\r"), "\xEF\xBB\xBF" + text, text + "\x1A",
          text + "END\n", text.substr(0, text.size() - 1),
          replaced(text, "sample",
                   "Gr\xF6\xDF"
                   "e"),
          replaced(text, "10 20\n30 40", "1e1,20.,\n\n 30\t+40"), replaced(text, "50 60", "50\u00A060"),
          replaced(text, "10 20", "10,0 20,0"), replaced(text, "sample", "name" + std::string(40, 0)),
          replaced(text, "TILT=NONE", " tilt = none "),
          replaced(text, "TILT=NONE", "TILT=INCLUDE\n1\n2\n0 90\n1 0.9")}) {
        EXPECT_EQ(samplesOf(variant), samplesOf(text)) << variant;
    }
}

TEST(Ies, ARangeFromZeroIsMirroredWithAWarningIfItEndsShortOf90) {
    const Imported half = valueOf(read(replaced(sample, "-5 0 5", "0 2 5")));
    EXPECT_THAT(half.distribution.grid().h.degrees(), ElementsAre(-5, -2, 0, 2, 5));
    EXPECT_THAT(half.distribution.allSamples(), ElementsAre(50, 30, 10, 30, 50, 60, 40, 20, 40, 60));
    EXPECT_THAT(describe(half.warnings.at(0)), HasSubstr("led.ies:7: the horizontal angles run from 0 to 5"));
    EXPECT_TRUE(valueOf(read(replaced(sample, "-5 0 5", "0 2 90"))).warnings.empty());
    EXPECT_THAT(
        valueOf(read(replaced(sample, "-5 0 5", "0 2 5"), {.asWritten = true})).distribution.grid().h.degrees(),
        ElementsAre(0, 2, 5));
}

TEST(Ies, ErrorsNameFileLineAndCause) {
    const std::vector<std::array<const char*, 3>> cases{
        {"30 40\n50 60\n", "30",
         "led.ies:9: expected 6 candela values, but the file ends after 3. Was the export cut short?"},
        {" 5\n10 20\n30 40\n50 60\n", "\n",
         "led.ies:7: expected 3 horizontal angles, but the file ends after 2"},
        {"30 40", "30 abc", "led.ies:9: expected a number among the candela values, but found \"abc\""},
        {"30 40", "30 NaN", "led.ies:9: expected a number"},
        {"30 40", "30 -40", "led.ies:9: expected an intensity of 0 cd or more"},
        {"30 40", "30 1e39", "led.ies:9: 1e+39 cd is more than any lamp emits"},
        {"50 60", "50 60\n70", "led.ies:11: expected 3 x 2 candela values, but more follow"},
        {"-5 0 5", "-5 5 0", "led.ies:7: expected the horizontal angles in order"},
        {"-1 1\n", "-1 91\n", "led.ies:6: expected a vertical angle from -90 to 90"},
        {"2 3 3 2", "2 3 4 2", "led.ies:4: expected the photometric type"},
        {"2 3 3 2", "2 3 1 2", "choose the type (--type a or b)"},
        {"2 3 3 2", "2.5 3 3 2", "led.ies:4: expected the number of vertical angles"},
        {"2 3 3 2", "2000000 2000000 3 2", "led.ies:4: 2000000 x 2000000"},
        {"1000 1 2", "1000 0 2", "led.ies:4: expected a multiplier above 0"},
        {"TILT=NONE\n", "", "expected a TILT= line"}};
    for (const auto& [from, to, message] : cases) {
        EXPECT_THAT(errorOf(read(replaced(sample, from, to))), HasSubstr(message));
    }
}

TEST(Ies, AnExportThatStartsAtZeroIsNotMirroredOnReading) {
    const auto right = sampled(makeGrid(Axis({0, 10}), Axis({-1, 1})), [](double, double) { return 100.0; });
    const Distribution back = valueOf(read(writeIes(*right, ""))).distribution;
    EXPECT_EQ(intensityAt(back, at(0, 0)).value, 100.0);
    EXPECT_EQ(intensityAt(back, at(-0.01, 0)).value, 0.0);
}

TEST(Ies, AnExportKeepsItsLinesShortAndItsTitleInTheHeader) {
    const auto light = sampled(unevenGrid(), lowBeamLike);
    const std::string text = writeIes(*light, "a\nTILT=INCLUDE\r\n" + std::string(400, 'x'));
    EXPECT_EQ(samplesOf(text), light->allSamples());
    for (std::string_view rest = text; !rest.empty();) {
        EXPECT_LE(takeLine(rest).size(), 132U);
    }
}

} // namespace
} // namespace beamwright::test

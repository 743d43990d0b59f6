#include "tests/app/command_fixture.h"
#include "tests/support/rules.h"

#include <fmt/core.h>

namespace beamwright::test {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::IsSupersetOf;

nlohmann::json itemNamed(const nlohmann::json& result, const std::string& name) {
    for (const nlohmann::json& item : result.at("items")) {
        if (item.at("name") == name) {
            return item;
        }
    }
    throw std::runtime_error("no such item: " + name);
}

class RuleCommands : public CommandTest {
protected:
    void SetUp() override { run("new lamp.beam"); }

    /// Expects status 1.
    [[nodiscard]] nlohmann::json notPassed(const std::string& arguments) const {
        const Outcome outcome = attempt(arguments + " --json");
        EXPECT_EQ(outcome.status, 1) << arguments << "\n" << outcome.err;
        nlohmann::json result = nlohmann::json::parse(outcome.out);
        EXPECT_EQ(result.at("passed"), false);
        return result;
    }
};

TEST_F(RuleCommands, CheckListsTheRules) {
    std::vector<std::string> ids;
    const nlohmann::json listed = json("check --list");
    for (const nlohmann::json& rule : listed.at("rules")) {
        ids.push_back(rule.at("id"));
    }
    EXPECT_THAT(ids, IsSupersetOf({"r112-b-low", "r112-b-high", "fmvss108-lb2v", "fmvss108-ub2"}));
}

TEST_F(RuleCommands, CheckGivesTheProbesValueAndItsVerdictAsTheStatus) {
    const nlohmann::json result = json("check lamp.beam --rule r112-b-low");
    EXPECT_EQ(result.at("verdict"), "pass");
    const nlohmann::json point = itemNamed(result, "75R");
    EXPECT_NEAR(point.at("value"), probe("lamp.beam --at 1.15,-0.57"), 0.01);
    EXPECT_EQ(point.at("min"), 10100);
    EXPECT_TRUE(point.at("max").is_null());
    EXPECT_EQ(itemNamed(notPassed("check lamp.beam --function high --rule r112-b-low"), "B50L").at("passed"),
              false);
    EXPECT_THAT(run("check lamp.beam --rule r112-b-low -o table.csv"),
                AllOf(HasSubstr("01 series"), HasSubstr("not a type approval")));
    EXPECT_EQ(plainCells(scratch / "table.csv", ',').size(), 17U);
}

TEST_F(RuleCommands, CheckNamesWhatIsNotCovered) {
    scratch.write("flat.csv", "cd,-5,5\n-5,100,100\n5,100,100\n");
    scratch.write("own.json", ruleText(R"({"name": "near", "point": [0, 0], "min": 50},
                                          {"name": "far", "point": [9, 0], "min": 50})"));
    const nlohmann::json result = notPassed("check flat.csv --rule own.json");
    EXPECT_EQ(result.at("verdict"), "incomplete");
    EXPECT_EQ(result.at("missing"), nlohmann::json::array({"far"}));
}

TEST_F(RuleCommands, ReaimForgivesAModuleThatPointsTooHigh) {
    run("set lamp.beam --module-aim 0,0.8,0");
    EXPECT_EQ(notPassed("check lamp.beam --rule r112-b-low").at("verdict"), "fail");
    EXPECT_LT(json("check lamp.beam --rule r112-b-low --reaim").at("aim_deg").at(1), -0.5);
}

TEST_F(RuleCommands, FitSavesLevelsThatCheckPasses) {
    EXPECT_EQ(json("fit lamp.beam --rule r112-b-low --function legal").at("passed"), true);
    run("check lamp.beam --function legal --rule r112-b-low --lamp left");
    run("check lamp.beam --function legal --rule r112-b-low --lamp right");
    run("fit lamp.beam --rule r112-b-low --function thrifty --max-flux 400");
    EXPECT_LE(json("info lamp.beam --function thrifty").at("flux_lm"), 400.0);
}

TEST_F(RuleCommands, FitMatchesAnExportedBeam) {
    run("export lamp.beam --function town -o town.ies");
    EXPECT_LT(json("fit lamp.beam --target town.ies --function copy").at("residual"), 0.01);
    const double wanted = probe("town.ies --at 3,-2");
    EXPECT_NEAR(probe("lamp.beam --function copy --at 3,-2"), wanted, 0.01 * wanted);
}

TEST_F(RuleCommands, FitSaysWhatItCannotMeet) {
    const nlohmann::json result = notPassed("fit lamp.beam --rule r112-b-low --function dark --lock 31-58");
    EXPECT_THAT(result.at("conflicts").at(0).at("names").get<std::vector<std::string>>(), Contains("75R"));
}

TEST_F(RuleCommands, RobustnessWithoutScatterIsTheVerdict) {
    const std::string exact = " --rule r112-b-low --trials 5 --aim-sigma 0,0 --flux-sigma 0";
    EXPECT_EQ(json("robustness lamp.beam" + exact).at("pass_rate"), 1.0);
    EXPECT_EQ(json("robustness lamp.beam --function high" + exact).at("pass_rate"), 0.0);
}

TEST_F(RuleCommands, TrackGivesEveryScenarioAndApproach) {
    const nlohmann::json result = json("track lamp.beam");
    ASSERT_EQ(result.at("scenarios").size(), 8U);
    ASSERT_EQ(result.at("approaches").size(), 5U);
    const double distance = result.at("approaches").at(0).at("high").at("right_m");
    EXPECT_NEAR(probe(fmt::format("lamp.beam --function high --point {},-1.65,0.25", distance)), 5.0, 1e-3);
}

TEST_F(RuleCommands, BadInputIsRefusedAndChangesNothing) {
    const std::string before = contentOf(scratch / "lamp.beam");
    scratch.write("bad.json", ruleText(R"({"name": "A", "point": [0, 0]})"));
    expectRefusal("check lamp.beam", "--rule");
    expectRefusal("check lamp.beam --rule r999", "r999");
    expectRefusal("fit lamp.beam --rule bad.json --function low", "bad.json:3");
    expectRefusal("fit lamp.beam --function low", "either --rule or --target");
    expectRefusal("fit lamp.beam --target none.ies --function low", "none.ies");
    expectRefusal("fit lamp.beam --rule r112-b-low --function low --lock 90-96", "--lock");
    expectRefusal("fit lamp.beam --rule r112-b-low --function low --lock 1-95", "nothing to fit");
    expectRefusal("robustness lamp.beam --rule r112-b-low --trials 0", "--trials");
    expectRefusal("track lamp.beam --lane-width 9", "--lane-width");
    EXPECT_EQ(contentOf(scratch / "lamp.beam"), before);
}

struct PublicSpot {
    const char* file;
    const char* rule;
    const char* name;
    const char* area;
    bool highest = false;
};

TEST_F(RuleCommands, RealHeadlampsReadAsSciPyReadsThem) {
    if (publicPhotometry().empty()) {
        GTEST_SKIP() << noPublicPhotometry;
    }
    constexpr const char* stanley = "auto_stanley_lowbeam_typeA.ies";
    constexpr const char* usLow = "auto_umtri2004_us_lowbeam_median.csv";
    constexpr const char* usHigh = "auto_umtri2001_us_highbeam_median.csv";
    for (const auto& [file, rule, name, area, highest] :
         std::vector<PublicSpot>{{stanley, "r112-b-low", "B50L", "-3.43,-3.43,0.57,0.57"},
                                 {stanley, "r112-b-low", "75R", "1.15,1.15,-0.57,-0.57"},
                                 {stanley, "r112-b-low", "Zone IV", "-5.15,5.15,-1.72,-0.86"},
                                 {stanley, "r112-b-low", "Zone I", "-9,9,-4,-1.72", true},
                                 {usLow, "fmvss108-lb2v", "0.6D-1.3R", "1.3,1.3,-0.6,-0.6"},
                                 {usLow, "fmvss108-lb2v", "1.5U-1R to 3R", "1,3,1.5,1.5"},
                                 {usLow, "fmvss108-lb2v", "0.5U-1.5L to L", "-45,-1.5,0.5,0.5", true},
                                 {usHigh, "fmvss108-ub2", "H-V", "0,0,0,0"},
                                 {usHigh, "fmvss108-ub2", "1.5D-9L", "-9,-9,-1.5,-1.5"}}) {
        const std::string path = "'" + (publicPhotometry() / file).string() + "' ";
        const double expected =
            std::stod(plainCells(outputOf(peer("read_spots.py") + path + area), ',').at(0).at(highest ? 1 : 0));
        // Each is a median or another market's lamp, and misses at least one limit.
        const nlohmann::json result = notPassed("check " + path + "--rule " + rule);
        EXPECT_EQ(result.at("verdict"), "fail");
        EXPECT_NEAR(itemNamed(result, name).at("value"), expected, 1e-5 * expected) << file << " " << name;
    }
}

} // namespace
} // namespace beamwright::test

#include "core/project/project_file.h"
#include "tests/app/command_fixture.h"
#include "tests/support/lamps.h"
#include "tests/support/oracle.h"

#include <fmt/core.h>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

class Commands : public CommandTest {
protected:
    Commands() {
        scratch.write("optics/2.csv", "V\\H,-10,10\n-10,200,200\n10,200,200\n");
        scratch.write("optics/10.csv", "V\\H,-10,10\n-10,0,2000\n10,0,2000\n");
    }
};

TEST_F(Commands, HelpAndVersionSucceedAndMisuseGivesStatus2) {
    EXPECT_THAT(run("--help"), HasSubstr("render"));
    EXPECT_THAT(run("probe --help"), HasSubstr("--point"));
    EXPECT_THAT(run("--version"), ::testing::StartsWith("Beamwright "));
    expectRefusal("info", "TARGET is required");
    expectRefusal("inf optics", "\"inf\" is neither a subcommand nor a file");
    expectRefusal("info optics --colour red", "--colour");
    expectRefusal("", "the window cannot be opened");
}

TEST_F(Commands, NewWritesTheExampleAndDoesNotOverwrite) {
    run("new a.beam");
    const nlohmann::json info = json("info a.beam");
    EXPECT_EQ(info.at("sources"), 95);
    EXPECT_EQ(info.at("function"), "low");
    EXPECT_EQ(info.at("synthetic"), true);
    EXPECT_THAT(run("info a.beam --design hd84-wide --function high"),
                HasSubstr("hd84-wide (synthetic), high, left lamp"));
    expectRefusal("new a.beam --example empty", "a.beam: this file exists");
    expectRefusal("info a.beam --function fog", R"(there is no function "fog". Choose from "low", "high")");
    EXPECT_EQ(json("info a.beam"), info);
}

TEST_F(Commands, BenchTimesEveryCombinerAndDoesWithoutOpenGl) {
    const nlohmann::json speeds = json("bench optics --threads 1");
    EXPECT_EQ(speeds.at("sources"), 2);
    EXPECT_EQ(speeds.at("threads"), 1);
    for (const char* key : {"combine_all_ms", "combine_one_ms", "shader_all_ms", "paper_method_ms"}) {
        EXPECT_GT(speeds.at(key).get<double>(), 0.0) << key;
    }
    const Outcome without = attempt("bench optics --json", "__EGL_VENDOR_LIBRARY_FILENAMES=none");
    EXPECT_EQ(without.status, 0);
    EXPECT_TRUE(nlohmann::json::parse(without.out).at("shader_all_ms").is_null());
    expectRefusal("bench optics --threads 0", "--threads");
}

TEST_F(Commands, AFolderIsALampAtFullPower) {
    const nlohmann::json info = json("info optics");
    EXPECT_EQ(info.at("sources"), 2);
    EXPECT_EQ(info.at("peak_cd"), 2200);
    EXPECT_EQ(info.at("peak_h_deg"), 10);
    const double solidAngle = 20.0 * radiansPerDegree * 2.0 * std::sin(10.0 * radiansPerDegree);
    EXPECT_NEAR(info.at("flux_lm"), 1200.0 * solidAngle, 1e-6);
}

TEST_F(Commands, ProbesComeInTheOrderAskedAndTakeNegativeValues) {
    const nlohmann::json probes =
        json("probe optics --lamp left --at=-5,0 --point 10,0.7,0.65 --at -10,-1 -.5,0 --at 11,0").at("probes");
    ASSERT_EQ(probes.size(), 5U);
    EXPECT_EQ(probes[0].at("cd"), 700);
    EXPECT_NEAR(probes[1].at("lux"), 12.0, 1e-9);
    EXPECT_EQ(probes[2].at("cd"), 200);
    EXPECT_NEAR(probes[3].at("cd"), 1150, 1e-9);
    EXPECT_EQ(probes[4].at("covered"), false);
    EXPECT_EQ(probe("optics/10.csv --native 5,0"), 1500);
    EXPECT_NEAR(json("probe optics --at 0,0 --sources").at("probes")[0].at("sources")[0].at("share"),
                1000.0 / 1200.0, 1e-9);
}

TEST_F(Commands, ImportNumbersSourcesNaturallyAndSetDimsAndQuantisesThem) {
    run("new p.beam --example empty");
    EXPECT_EQ(json("info p.beam").at("sources"), 0);
    run("import p.beam optics/10.csv optics/2.csv");
    scratch.write("half.csv", "lamp,source,percent\nleft,1,50\n");
    EXPECT_EQ(probe("p.beam --levels half.csv --at 0,0"), 100);
    run("set p.beam --function dim --levels half.csv --bits 2");
    EXPECT_NEAR(probe("p.beam --at 0,0"), 200.0 * 2 / 3, 1e-4);
    EXPECT_EQ(probe("p.beam --lamp right --at 0,0"), 0);
}

TEST_F(Commands, ImportCanMirrorIntoOneLampOfANewDesign) {
    run("import p.beam optics --design A --lamp left");
    run("import p.beam optics --design A --lamp right --mirror");
    run("import p.beam optics/2.csv --design B");
    EXPECT_EQ(probe("p.beam --at 10,0"), 2200);
    EXPECT_EQ(probe("p.beam --at 10,0 --lamp right"), 200);
    EXPECT_EQ(json("info p.beam --design B").at("sources"), 1);
}

TEST_F(Commands, SetMovesAndAimsLampsAndModules) {
    run("import p.beam optics");
    run("import p.beam optics/2.csv");
    run("set p.beam --position 0.1,0.6,0.8 --transmission 0.9 --wall-distance 25");
    run("set p.beam --lamp right --aim -1,-0.5,2 --height 0.7 --module 2 --module-offset 0,0.1,0 --module-aim "
        "5,0,0");
    const Project project = valueOf(loadProject(scratch / "p.beam"));
    const auto& [left, right] = project.designs.at(0).lamps;
    EXPECT_EQ(left.position, glm::dvec3(0.1, 0.6, 0.8));
    EXPECT_EQ(right.position, glm::dvec3(0.1, -0.6, 0.7));
    EXPECT_EQ(right.aim, aim(-1, -0.5, 2));
    EXPECT_EQ(right.modules.at(0).aim, Aim());
    EXPECT_EQ(right.modules.at(1).aim, aim(5, 0, 0));
    EXPECT_EQ(left.transmission, 0.9);
    EXPECT_EQ(project.views.wallDistance.value, 25);
}

TEST_F(Commands, AFailingCommandLeavesFilesAsTheyWere) {
    run("import p.beam optics");
    const std::string before = contentOf(scratch / "p.beam");
    scratch.write("optics/7.ies", "TILT=NONE\n1 -1 1 2 2 3 2 0 0 0\n1 1 0\n-1 1\n-1 1\n5 5 5");
    scratch.write("over.csv", "source,percent\n1,101\n");
    scratch.write("unknown.csv", "source,percent\n3,1\n");
    scratch.write("out.csv", "kept");
    expectRefusal("import p.beam optics", "7.ies:6: expected 4 candela values, but the file ends after 3");
    expectRefusal("import fresh.beam optics", "7.ies:6");
    expectRefusal("import out.csv optics/2.csv", "out.csv: expected the project first");
    expectRefusal("set p.beam --aim 1,1,1 --function f --levels over.csv",
                  "over.csv:2: expected a level from 0 to 100 %");
    expectRefusal("set p.beam --function f --levels unknown.csv", "unknown.csv:2: unknown source 3");
    expectRefusal("set p.beam --aim 1,1,1 --bits 17", "--bits: expected a value from 0 to 16");
    expectRefusal("set p.beam --position 1,2", "--position: expected X,Y,Z");
    expectRefusal("set p.beam --aim nan,0,0", "--aim: expected H,V,ROLL");
    expectRefusal("set p.beam", "nothing to set");
    expectRefusal("export p.beam --levels over.csv -o out.csv", "over.csv:2");
    expectRefusal("export p.beam -o p.beam", "expected a name that ends in one of .ies, .ldt, .csv, .exr");
    expectRefusal("probe p.beam --point 1,2,3 --normal 0,0,0", "--normal");
    EXPECT_TRUE(contentOf(scratch / "p.beam") == before);
    EXPECT_EQ(contentOf(scratch / "out.csv"), "kept");
    EXPECT_FALSE(std::filesystem::exists(scratch / "fresh.beam"));
    EXPECT_EQ(attempt("info p.beam >/dev/full").status, 2);
}

TEST_F(Commands, ProbesAndExportsOfAnAwkwardLampAgreeWithTheOracle) {
    const Design design = awkwardDesign();
    const DesignLevels levels = levelsOf(design, 0);
    valueOf(saveProject({.designs = {design}}, scratch / "p.beam"));
    const double lux = oracle::lux(design, levels, LampChoice::Both, {42, -1.3, 0}, {-1, 0.5, 2});
    EXPECT_NEAR(probe("p.beam --point 42,-1.3,0 --normal -1,0.5,2"), lux, 1e-5 * lux);

    for (const LampChoice lamps : {LampChoice::Right, LampChoice::Both}) {
        run(fmt::format("export p.beam --lamp {} -o beam.ies", lampChoiceNames.of(lamps)));
        run("export beam.ies -o beam.csv");
        double worst = 0.0;
        forEachCell("beam.csv", [&](double h, double v, double cd) {
            const double expected = oracle::candela(design, levels, lamps, h, v);
            worst = std::max(worst, std::abs(cd - expected) / std::max(expected, 1e-3));
        });
        EXPECT_LT(worst, 1e-5);
    }
}

TEST_F(Commands, NinetyFiveFullSizeFilesImportWithProgressAndOutliveTheirFolder) {
    const Grid grid{Axis::even(-89.9, 0.2, 900), Axis::even(-29.9, 0.2, 250)};
    const auto lightOf = [](int led) {
        return spot(1000.0 + led, 1.6 * (led % 19 - 9), 1.2 * (led % 5 - 2), 0.7, 0.5);
    };
    std::string levels = "source,percent\n";
    double expected = 0.0;
    for (int led = 1; led <= 95; ++led) {
        scratch.write(fmt::format("big/led{}.csv", led), gridText(grid, lightOf(led)));
        levels += fmt::format("{},{}\n", led, led);
        expected += led / 100.0 * lightOf(led)(0.9, -0.5);
    }
    scratch.write("levels.csv", levels);

    const Outcome imported = attempt("import p.beam big");
    EXPECT_EQ(imported.status, 0);
    EXPECT_THAT(imported.err, HasSubstr("Reading 48/95\n"));
    run("set p.beam --function dimmed --levels levels.csv");
    run("export big --levels levels.csv -o direct.csv");
    std::filesystem::remove_all(scratch / "big");
    std::filesystem::remove(scratch / "levels.csv");

    EXPECT_NEAR(probe("p.beam --at 0.9,-0.5"), expected, 1e-6 * expected);
    run("export p.beam -o reopened.csv");
    EXPECT_TRUE(contentOf(scratch / "reopened.csv") == contentOf(scratch / "direct.csv"));
    const Project project = valueOf(loadProject(scratch / "p.beam"));
    for (int led = 1; led <= 95; ++led) {
        EXPECT_EQ(sourceAt(project.designs[0].lamps.left, led - 1).cell, (Cell{4 - led % 5, led % 19}));
    }
}

} // namespace
} // namespace beamwright::test

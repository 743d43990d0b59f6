#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "tests/app/command_fixture.h"
#include "tests/support/lamps.h"

#include <fmt/core.h>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

class SequenceCommand : public CommandTest {
protected:
    void SetUp() override {
        scratch.write("traffic.csv", "time_s,id,kind,x_m,y_m\n0,1,oncoming,130,3.5\n2,1,oncoming,25,3.5\n"
                                     "0.5,2,preceding,70,-1\n2,2,preceding,55,0\n0,3,sign,90,-4\n");
    }

    /// A base source and 14 segments with stray light, as lamp.beam with the functions low and high.
    void importLamp() const {
        const Grid grid{Axis::even(-14, 0.2, 141), Axis::even(-5, 0.2, 51)};
        std::string high = "source,percent\n1,100\n";
        scratch.write("lamp/1.csv", gridText(grid, lowBeamLike));
        for (int i = 2; i <= 15; ++i) {
            const Formula segment = spot(20000, 1.4 * (i - 9), 0.6, 0.7, 1.0);
            scratch.write(fmt::format("lamp/{}.csv", i),
                          gridText(grid, [&](double h, double v) { return segment(h, v) + 25; }));
            high += fmt::format("{},100\n", i);
        }
        scratch.write("low.csv", "source,percent\n1,100\n");
        scratch.write("high.csv", high);
        run("import lamp.beam lamp");
        run("set lamp.beam --function low --levels low.csv");
        run("set lamp.beam --function high --levels high.csv");
    }

    /// The example under names that would end a string, a comment or a line.
    void saveWithAwkwardNames() const {
        Project project = hd84Example();
        project.designs[0].name = R"(Größe "A" */ /* \x ??/ %s {0}; BO_ 1 \)";
        project.sequences[0].name = R"(1 "); #error ??/)";
        project.designs[0].lamps.left.modules[0].name =
            project.designs[0].lamps.left.modules[0].sources[0].name = "\"*/\\";
        project.sequences[0].duration = 0.4;
        project.sequences.push_back(project.sequences[0]);
        project.sequences.back().name = "short";
        valueOf(saveProject(project, scratch / "odd.beam"));
    }

    /// Numbers may fall short of those in `list` by `slack` percentage points.
    void expectSameNumbers(const Path& found, const std::string& list, double slack) const {
        const auto ours = plainCells(scratch / list, ',');
        const auto theirs = plainCells(found, ',');
        ASSERT_EQ(theirs.size(), ours.size());
        for (std::size_t row = 1; row < ours.size(); ++row) {
            ASSERT_EQ(theirs[row].size(), ours[row].size());
            for (std::size_t i = 0; i < ours[row].size(); ++i) {
                ASSERT_NEAR(std::stod(theirs[row][i]), std::stod(ours[row][i]) - slack / 2, slack / 2 + 1e-5)
                    << row << " " << i;
            }
        }
    }
};

TEST_F(SequenceCommand, SciPyFindsNoGlareAndNineTenthsOfTheOptimumOnAnImportedLamp) {
    importLamp();
    for (const std::string method : {"photometry", "masking"}) {
        const nlohmann::json ours =
            json("sequence lamp.beam --traffic traffic.csv -o list.csv --margin 0 --method " + method);
        const auto theirs = nlohmann::json::parse(
            contentOf(outputOf(peer("judge_glare.py") + "lamp.beam traffic.csv list.csv")));
        EXPECT_EQ(ours.at("ticks"), 101);
        for (const char* key : {"ticks", "ticks_over_limit", "ticks_low_beam_over"}) {
            EXPECT_EQ(ours.at(key), theirs.at(key)) << key;
        }
        EXPECT_NEAR(ours.at("light_kept"), theirs.at("light_kept"), 1e-3);
        EXPECT_EQ(theirs.at("ticks_over_limit") == 0, method == "photometry");
        EXPECT_TRUE(method == "masking" || theirs.at("share_of_optimum") >= 0.9) << theirs;
    }
}

TEST_F(SequenceCommand, ALatencyImpliesTheRealCameraAndAMarginImpliesMasking) {
    importLamp();
    const nlohmann::json implied = json("sequence lamp.beam --traffic traffic.csv --latency 200 --margin 2");
    EXPECT_EQ(implied.at("camera"), "real");
    EXPECT_EQ(implied.at("method"), "masking");
}

TEST_F(SequenceCommand, PythonCanAndCanmatrixDecodeTheLogToTheLevelsOfTheList) {
    saveWithAwkwardNames();
    const std::string sequence = R"(sequence odd.beam --name '1 "); #error ??/' )";
    for (const auto& [bits, options] :
         {std::pair(8, "--can classic"), {5, "--can fd"}, {12, "--can fd --by channel"}, {0, ""}}) {
        run(fmt::format("set odd.beam --bits {}", bits));
        run(sequence + options + " -o list.csv");
        EXPECT_GT(json(sequence + options + " -o log.asc").at("bus_load"), 0.0);
        const Path decoded = outputOf(peer("decode_can.py") + "log.asc log.dbc");
        expectSameNumbers(decoded, "list.csv", bits == 0 ? 100.0 / 65535 : 0.0);
        EXPECT_EQ(plainCells(decoded, ',').at(0).back(), bits == 12 ? "right_ch95" : "right_95");
    }
}

TEST_F(SequenceCommand, GccCompilesTheHeaderWhateverTheNames) {
    saveWithAwkwardNames();
    scratch.write("main.c", R"(#include <stdio.h>
#include "2 ö-list.h"
int main(void) {
    printf("%s %s\n", BW_2_LIST_DESIGN, BW_2_LIST_SEQUENCE);
    for (int tick = 0; tick < BW_2_LIST_TICKS; ++tick) {
        printf("%f", tick * BW_2_LIST_TICK_MS / 1000.0);
        for (int i = 0; i < BW_2_LIST_COLUMNS; ++i)
            printf(",%f", 100.0 * bw_2_list_codes[tick][i] / ((1 << bw_2_list_bits[i]) - 1));
        puts("");
    }
})");
    const std::string sequence = R"(sequence odd.beam --name '1 "); #error ??/' )";
    for (const int bits : {8, 10}) {
        run(fmt::format("set odd.beam --bits {}", bits));
        run(sequence + "-o list.csv");
        run(sequence + "-o '2 ö-list.h'");
        const Path printed = outputOf("gcc -std=c99 -pedantic -Wall -Wextra -Werror main.c && ./a.out");
        expectSameNumbers(printed, "list.csv", 0.0);
        EXPECT_THAT(contentOf(printed),
                    HasSubstr(R"(Größe "A" */ /* \x ??/ %s {0}; BO_ 1 \ 1 "); #error ??/)"));
    }
}

TEST_F(SequenceCommand, TheJsonListHoldsTheRowsOfTheCsv) {
    saveWithAwkwardNames();
    run("sequence odd.beam --name short -o list.csv");
    run("sequence odd.beam --name short -o list.json");
    const auto list = nlohmann::json::parse(contentOf(scratch / "list.json"));
    const auto rows = plainCells(scratch / "list.csv", ',');
    EXPECT_THAT(list.at("design").get<std::string>(), HasSubstr("Größe \"A\""));
    ASSERT_EQ(list.at("rows").size(), 21U);
    for (std::size_t i = 0; i < 190; ++i) {
        EXPECT_EQ(list.at("columns").at(i), rows[0].at(i + 1));
        EXPECT_EQ(list.at("rows")[20].at("percent").at(i), std::stod(rows[21].at(i + 1)));
    }
}

TEST_F(SequenceCommand, AListReplaysAndAMomentOfItIsABeam) {
    importLamp();
    const nlohmann::json first = json("sequence lamp.beam --traffic traffic.csv -o list.csv");
    const nlohmann::json again =
        json("sequence lamp.beam --traffic traffic.csv --list list.csv -o again.csv --save kept");
    EXPECT_EQ(contentOf(scratch / "again.csv"), contentOf(scratch / "list.csv"));
    EXPECT_EQ(again.at("light_kept"), first.at("light_kept"));

    const auto rows = plainCells(scratch / "list.csv", ',');
    std::string levels = "lamp,source,percent\n";
    for (std::size_t i = 1; i < rows[0].size(); ++i) {
        levels += replaced(rows[0][i], "/", ",") + "," + rows[51][i] + "\n";
    }
    scratch.write("levels.csv", levels);
    const double lux = probe("lamp.beam --sequence kept --time 1 --point 77.5,3.5,1");
    EXPECT_EQ(lux, probe("lamp.beam --levels levels.csv --point 77.5,3.5,1"));
    EXPECT_LE(lux, 0.6);
}

TEST_F(SequenceCommand, BadInputIsRefusedAndLeavesAllFilesAsTheyWere) {
    importLamp();
    const std::string project = contentOf(scratch / "lamp.beam");
    scratch.write("list.csv", "old");
    scratch.write("bad.csv", "time_s,id,kind,x_m,y_m\n0,1,oncoming,400,3.5\n1,1,oncoming,near,3.5\n");
    scratch.write("endless.lua", "function step()\n  while true do end\nend\n");
    scratch.write("greedy.lua", "local all = {}\nwhile true do all = {all, all, all, all, all, all} end\n");
    const std::string command = "sequence lamp.beam --save new -o list.csv --traffic ";
    expectRefusal(command + "bad.csv", "bad.csv:3: expected x in metres");
    expectRefusal(command + "traffic.csv --script endless.lua",
                  "endless.lua:2: at 0.00 s: the script took more than");
    expectRefusal(command + "traffic.csv --script greedy.lua",
                  "greedy.lua:2: at 0.00 s: the script took more than 8 MB");
    expectRefusal(command + "traffic.csv --camera blind", "--camera: expected one of ideal, real");
    expectRefusal(command + "traffic.csv --set band_2_from_m=200", "band 2 begins at 200 m and band 3 at 60 m");
    expectRefusal(command + "traffic.csv --set oncoming_top_m=0.5", "top at 0.5 m, below its bottom at 0.9 m");
    expectRefusal("sequence lamp.beam --traffic traffic.csv -o ./traffic.csv",
                  "would replace a file that it is made from");
    expectRefusal(command + "traffic.csv --set high=fog", "needs the function \"fog\"");
    expectRefusal(command + "traffic.csv --set colour=1", "there is no setting \"colour\"");
    expectRefusal("sequence lamp.beam --name none", "none");
    expectRefusal("sequence lamp.beam", "give either --name");
    expectRefusal("sequence lamp.beam --traffic traffic.csv -o list.xls",
                  "list.xls: expected a name that ends in");
    EXPECT_EQ(contentOf(scratch / "list.csv"), "old");
    EXPECT_TRUE(contentOf(scratch / "lamp.beam") == project);
}

TEST_F(SequenceCommand, WiringAndAPowerLimitAreSetAndKept) {
    importLamp();
    std::string wiring = "source,watts\n";
    for (int i = 1; i <= 15; ++i) {
        wiring += fmt::format("{},2\n", i);
    }
    scratch.write("wiring.csv", wiring);
    run("set lamp.beam --wiring wiring.csv");
    EXPECT_EQ(json("info lamp.beam --function high").at("power_w").at("left"), 30.0);
    run("set lamp.beam --power-limit 12");
    EXPECT_NEAR(json("info lamp.beam --function high").at("power_w").at("right"), 12.0, 1e-4);
    EXPECT_EQ(json("sequence lamp.beam --traffic traffic.csv -o list.csv").at("ticks_over_limit"), 0);
    const auto rows = plainCells(scratch / "list.csv", ',');
    for (const auto& row : std::span(rows).subspan(1)) {
        double watts = 0.0;
        for (std::size_t i = 1; i <= 15; ++i) {
            watts += 2.0 * std::stod(row.at(i)) / 100.0;
        }
        EXPECT_LE(watts, 12.0);
        EXPECT_GT(watts, 9.0);
    }
}

} // namespace
} // namespace beamwright::test

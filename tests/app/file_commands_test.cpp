#include "tests/app/command_fixture.h"

namespace beamwright::test {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

class FileCommands : public CommandTest {
protected:
    FileCommands() { scratch.write("grid.csv", "V\\H,-2,3\n1,10,20\n-4,30,40\n"); }
};

TEST_F(FileCommands, EveryOverrideReachesTheBeam) {
    EXPECT_EQ(probe("grid.csv --at 3,1"), 20.0);
    EXPECT_EQ(probe("grid.csv --mirror --at -3,1"), 20.0);
    EXPECT_EQ(probe("grid.csv --flip --at 3,-1"), 20.0);
    EXPECT_EQ(probe("grid.csv --transpose --at 1,3"), 20.0);
    EXPECT_EQ(probe("grid.csv --scale 1.5 --at 3,1"), 30.0);
    EXPECT_EQ(probe("grid.csv --unit kcd --at 3,1"), 20000.0);
    run("import p.beam grid.csv --lux-at 10 --lamp left");
    EXPECT_EQ(probe("p.beam --at 3,1"), 2000.0);
    expectRefusal("info grid.csv --lux-at 10 --unit cd", "--lux-at says that the values are lux");
}

TEST_F(FileCommands, TypeCIsProbedInItsOwnAnglesOrInOurs) {
    scratch.write("c.ies", "TILT=NONE\n1 -1 1 3 1 1 2 0 0 0 1 1 9\n0 10 20\n0\n900 500 0\n");
    EXPECT_EQ(probe("c.ies --native 123,10"), 500.0);
    EXPECT_NEAR(probe("c.ies --at 0,-10"), 500.0, 3.0);
    EXPECT_EQ(probe("c.ies --axis c0 --at 0,-80"), 500.0);
    EXPECT_THAT(attempt("info c.ies").err, HasSubstr("taken to be gamma = 0"));
    const nlohmann::json behind = json("info c.ies --axis gamma180");
    EXPECT_NEAR(behind.at("flux_behind_lm").get<double>() / behind.at("flux_lm").get<double>(), 1.0, 1e-6);
}

TEST_F(FileCommands, ExportsOfEveryFormatReadBack) {
    for (const std::string name : {"a.ies", "a.ldt", "a.csv", "a.exr"}) {
        run("export grid.csv -o " + name);
        EXPECT_NEAR(probe(name + " --at 0.5,-1.5"), 25.0, 1e-4) << name;
    }
}

TEST_F(FileCommands, WorkbooksOfOtherProgramsAreRead) {
    std::ignore = outputOf(peer("write_workbooks.py"));
    EXPECT_EQ(probe("formulas.xlsx --at 0,-1"), 2400.5);
    EXPECT_EQ(probe("units.xlsx --at 0,-1"), 2400.5);
    EXPECT_EQ(probe("sheets.xlsx --at 0,-1"), 2400.5);
    EXPECT_THAT(attempt("info sheets.xlsx").err, HasSubstr(R"(2 sheets hold tables ("LED 1", "LED 2"))"));
    EXPECT_EQ(probe("sheets.xlsx --sheet 'led 2' --at 0,-1"), 4801.0);
    expectRefusal("info uncomputed.xlsx",
                  "uncomputed.xlsx[LED 1]:5: expected an intensity in cd, but found \"a formula");

    run("import p.beam sheets.xlsx --sheet all");
    run("set p.beam --function dim --levels levels.xlsx");
    EXPECT_EQ(probe("p.beam --function dim --at 0,-1"), 4801.0 / 4);
}

TEST_F(FileCommands, AmbiguousLevelsNeedTheirOption) {
    scratch.write("levels.txt", "source level\n1 0,5\n");
    run("import p.beam grid.csv");
    expectRefusal("set p.beam --function dim --levels levels.txt", "--levels-in fraction");
    run("set p.beam --function dim --levels levels.txt --levels-in fraction");
    EXPECT_EQ(probe("p.beam --function dim --at 3,1"), 10.0);
}

TEST_F(FileCommands, APreviewListsWhatWasReadAndWritesNothing) {
    scratch.write("german.txt", "V\\H;-1;1\r\n1;0,5;1\r\n0;1;1\r\n");
    EXPECT_THAT(run("import p.beam grid.csv german.txt --preview"),
                AllOf(HasSubstr("semicolons, decimal comma"), HasSubstr("grid.csv")));
    EXPECT_FALSE(std::filesystem::exists(scratch / "p.beam"));
}

TEST_F(FileCommands, ARevisionKeepsTheFunctions) {
    scratch.write("levels.csv", "source,percent\n1,25\n");
    run("import p.beam grid.csv");
    run("set p.beam --function dim --levels levels.csv");
    run("import p.beam " + scratch.write("rev2/grid.csv", "V\\H,-2,3\n1,10,28\n-4,30,40\n").string() +
        " --replace");
    EXPECT_EQ(probe("p.beam --function dim --at 3,1"), 7.0);
    EXPECT_EQ(json("info p.beam").at("sources"), 1);
}

TEST_F(FileCommands, AHeaderThatClaimsTwoMillionAnglesIsRefusedUnderA4GBCap) {
    scratch.write("a.ies", "IESNA:LM-63-2002\nTILT=NONE\n1 1 1 2000000 2000000 3 2 0 0 0\n1 1 1\n0 1\n");
    scratch.write("b.ies", "IESNA:LM-63-2002\nTILT=NONE\n1 1 1 2000000 2 3 2 0 0 0\n1 1 1\n0 1\n");
    for (const std::string name : {"a.ies", "b.ies"}) {
        const Outcome outcome = attempt("info " + name, "prlimit --as=4000000000");
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err,
                    AllOf(HasSubstr(name + ":3: "), HasSubstr("beyond the limit of 400000 on an axis")));
    }
}

TEST_F(FileCommands, ASaveThatRunsOutOfRoomSaysSoAndLeavesTheProject) {
    run("new p.beam");
    const std::string before = contentOf(scratch / "p.beam");
    const Outcome outcome = attempt("set p.beam --aim 1,0,0", "prlimit --fsize=20000");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("p.beam: cannot be written"));
    EXPECT_TRUE(contentOf(scratch / "p.beam") == before);
}

} // namespace
} // namespace beamwright::test

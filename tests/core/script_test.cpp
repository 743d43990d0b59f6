#include "core/project/examples.h"
#include "core/sequence/example_sequences.h"
#include "tests/support/files.h"
#include "tests/support/sequences.h"

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

class Scripts : public ::testing::Test {
protected:
    /// `body` begins on line 2.
    void write(const std::string& body) {
        sequence.scripts = {
            {"mine", "function step(time, vehicle, objects, levels, memory)\n" + body + "\nend", {{0.0, 0.1}}}};
    }

    std::string errorIn(const std::string& body) {
        write(body);
        return errorOf(valueOf(Sequencer::make(design, sequence)).play());
    }

    Design design = rowDesign();
    Sequence sequence = sequenceWith(0.2);
};

TEST_F(Scripts, GetTheSituationAndReturnLevelsWhileTheirClipIsOn) {
    addStanding(sequence, UserKind::Cyclist, 40, 30);
    write(R"(local other = objects[1]
             assert(other.kind == "cyclist" and #objects == 1)
             memory.calls = (memory.calls or 0) + 1
             levels.left = {levels.left[1] / 2, time * 100, vehicle.speed, other.distance, -other.h,
                            memory.calls, 150, -3, sources.left[22].h}
             for i = 10, 22 do levels.left[i] = 0 end
             return levels)");
    const std::vector<Moment> moments = momentsOf(design, sequence);
    const std::vector<float> levels = moments[5].levels.left.values();
    EXPECT_THAT(std::span(levels).first(9),
                ::testing::Pointwise(::testing::FloatNear(1e-4F),
                                     {0.5F, 0.1F, 0.9F, 0.5F, 0.3687F, 0.06F, 1.0F, 0.0F, 0.1F}));
    EXPECT_EQ(moments[6].levels, levelsOf(design, 0));
}

TEST_F(Scripts, MistakesAreNamedWithTheirLineAndTime) {
    EXPECT_THAT(errorIn("\nlevels = = 1"), HasSubstr("mine:3: at 0.00 s: unexpected symbol"));
    EXPECT_THAT(errorIn("if time > 0.05 then\nreturn nothing.here end return levels"),
                HasSubstr("mine:3: at 0.06 s: attempt to index a nil value"));
    EXPECT_THAT(errorIn(""), HasSubstr("mine:1: at 0.00 s: step must return levels"));
    EXPECT_THAT(errorIn("levels.right[4] = 0/0 return levels"), HasSubstr("NaN as levels.right[4]"));
    EXPECT_THAT(errorIn("levels.left[23] = 1 return levels"), HasSubstr("23 levels for the left lamp"));
    EXPECT_THAT(errorIn("memory.self = memory return levels"), HasSubstr("Does one contain itself?"));
    EXPECT_THAT(errorIn("memory.f = step return levels"), HasSubstr("but a function"));
}

TEST_F(Scripts, EndlessAndGreedyOnesAreStopped) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"while true do end", "mine:2: at 0.00 s: the script took more than 1000000 instructions"},
        {"local function f() return f() end f()", "instructions"},
        {"local function f() return 1 + f() end f()", "MB of memory"},
        {"local t = {} for i = 1, 1e9 do t[i] = {1, 2, 3, 4, 5, 6, 7, 8} end",
         "mine:2: at 0.00 s: the script took more than 8 MB"},
        {"local s = 'x' while true do s = s .. s end", "a text of more than 2000 bytes"},
        {"local t = {} for i = 1, 1e5 do table.insert(t, 1, i) end", "instructions"},
        {"local t = {} for i = 1, 1e4 do t[i] = i end while true do table.sort(t) end", "instructions"},
        {"for i = 1, 9000 do memory[#memory + 1] = i end return levels", "at 0.04 s: memory holds more than"}};
    for (const auto& [body, cause] : cases) {
        EXPECT_THAT(errorIn(body), HasSubstr(cause)) << body;
    }
}

TEST_F(Scripts, HaveNoWayToFilesProcessesOrBytecode) {
    for (const std::string name :
         {"io", "os", "package", "require", "dofile", "loadfile", "load", "debug", "print", "pcall",
          "coroutine", "setmetatable", "collectgarbage", "string.dump", "('').rep"}) {
        EXPECT_EQ(errorIn("assert(" + name + " == nil) return levels"), "no error") << name;
    }
    sequence.scripts[0].source = "\x1bLuaT";
    EXPECT_THAT(errorOf(valueOf(Sequencer::make(design, sequence)).play()), HasSubstr("binary chunk"));
}

TEST_F(Scripts, SeeTablesInSortedOrder) {
    EXPECT_EQ(errorIn(R"(local order = ""
                         for key in pairs({z = 1, a = 1, m = 1, 7, 8}) do order = order .. key end
                         assert(order == "12amz", order) return levels)"),
              "no error");
}

TEST_F(Scripts, EachExampleRunsOnTheExampleLampAndAllButTheBlankOneDim) {
    design = hd84Example().designs[0];
    sequence.cues[0].name = "high";
    sequence.keys(CarTrack::Speed) = {{0.0, 20.0}};
    addStanding(sequence, UserKind::Oncoming, 80, 3.5);
    const Moment plain = momentsOf(design, sequence)[5];
    for (const ExampleScript& example : exampleScripts()) {
        sequence.scripts = {{"example", std::string(example.source), {{0.0, 0.2}}}};
        EXPECT_EQ(momentsOf(design, sequence)[5].kept < plain.kept, example.name != "blank") << example.name;
    }
}

} // namespace
} // namespace beamwright::test

#include "core/analysis/probe.h"
#include "core/formats/list_export.h"
#include "core/formats/list_reader.h"
#include "core/formats/traffic_reader.h"
#include "core/formats/wiring_table.h"
#include "core/lamp/power.h"
#include "core/sequence/sequence_edits.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/sequences.h"

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class ListFiles : public ::testing::Test {
protected:
    static Result<std::vector<RoadUser>> traffic(const std::string& text) {
        return decodeText("traffic.csv", text).and_then(readTraffic);
    }
    Result<Design> wired(const std::string& text) {
        return readWiring(valueOf(decodeText("wiring.csv", text)), design);
    }
    std::string listError(const std::string& text) {
        return errorOf(readList(valueOf(decodeText("list.csv", text)), design, unexpectedWarning));
    }

    Scratch scratch;
    Design design = designWith({uniform(100), uniform(200), uniform(300)});
};

TEST_F(ListFiles, TrafficMovesLinearlyAndExistsFromItsFirstRowToItsLast) {
    const Sequence sequence = sequenceOfTraffic(
        "drive",
        valueOf(traffic("time_s,id,kind,x_m,y_m\n0,1,oncoming,400,3.5\n2,b,sign,90,-4\n8,1,oncoming,0,1.5\n"
                        "1,b,sign,115,-4\n")));
    EXPECT_EQ(sequence.tickCount(), 401U);
    const Journey journey(sequence);
    EXPECT_EQ(journey.at(49).users.size(), 1U);
    EXPECT_EQ(journey.at(50).users.size(), 2U);
    EXPECT_EQ(journey.at(100).users.at(0).position, glm::dvec3(300, 3, 0));
    EXPECT_EQ(journey.at(100).users.at(1).kind, UserKind::Sign);
    EXPECT_EQ(journey.at(101).users.size(), 1U);
}

TEST_F(ListFiles, TrafficIsReadAsASpreadsheetSavesIt) {
    const auto users = valueOf(traffic("\xEF\xBB\xBFNight drive;;;;\r\nID;Time (s);Kind;Y [m];X "
                                       "[m]\r\n\"a;b\";0,5;Oncoming;-3,5;400\r\n;;;;\r\n"));
    EXPECT_EQ(users.at(0).name, "a;b");
    EXPECT_THAT(users.at(0).path.items(), ElementsAre(Waypoint{0.5, 400, -3.5}));
}

TEST_F(ListFiles, ABadTrafficRowIsNamed) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"1,1,oncoming,far,3.5", "expected x in metres"},
        {"1,1,oncoming,nan,3.5", "expected x in metres"},
        {"1,1,oncoming,300", "expected y in metres"},
        {"1,1,oncoming,300,3,5", "expected 5 cells"},
        {"1,2,tractor,300,3.5", "expected oncoming, preceding"},
        {"1,,oncoming,300,3.5", "expected an id"},
        {"1e9,1,oncoming,300,3.5", "expected a time in seconds from"},
        {"1,1,cyclist,300,3.5", "\"1\" is cyclist here, but oncoming on line 2"},
        {"0,1,oncoming,300,3.5", "\"1\" is somewhere else at this time on line 2"}};
    for (const auto& [row, cause] : cases) {
        EXPECT_THAT(errorOf(traffic("time_s,id,kind,x_m,y_m\n0,1,oncoming,400,3.5\n" + row + "\n")),
                    HasSubstr("traffic.csv:3: " + cause));
    }
    EXPECT_THAT(errorOf(traffic("time_s,id,kind,x_m,y_m\n")), HasSubstr("traffic.csv:1: expected road users"));
    EXPECT_THAT(errorOf(traffic("0,1,oncoming,400,3.5\n")), HasSubstr("traffic.csv:1: expected a header"));
}

TEST_F(ListFiles, WiringGivesPowerAndIsWrittenAsItIsRead) {
    const Design read =
        valueOf(wired("lamp,source,channel,watts,curve\nleft,1,9,2,gamma 2\nleft,2,,4,0:0 50:20 100:100\n"
                      "right,3,0,1.5,\n"));
    EXPECT_DOUBLE_EQ(powerOf(read.lamps.left, Levels(3, 0.5F)), 2 * 0.25 + 4 * 0.2);
    EXPECT_DOUBLE_EQ(powerOf(read.lamps.right, Levels(3, 0.5F)), 0.75);
    EXPECT_THAT(sourcesByChannel(read.lamps.left), ElementsAre(1, 2, 0));
    EXPECT_THAT(sourcesByChannel(read.lamps.right), ElementsAre(2, 0, 1));
    EXPECT_TRUE(valueOf(wired(writeWiring(read))) == read);
}

TEST_F(ListFiles, ALastRowBetweenTwoTicksIsPlayed) {
    Sequence sequence{.duration = 0.0};
    addRecording(sequence, 0.0, "list",
                 valueOf(readList({"list.csv", "time_s,left/1\n0,10\n0.05,50"}, design, unexpectedWarning)));
    const std::vector<Moment> moments = momentsOf(design, sequence);
    ASSERT_EQ(moments.size(), 4U);
    EXPECT_EQ(moments.back().levels.left[0], 0.5F);
}

TEST_F(ListFiles, AColumnOfNotesIsSkippedWithAWarning) {
    std::vector<Message> warnings;
    const auto list = valueOf(
        readList({"list.csv", "time_s,left/2,note\n0,50,start\n1,25,\n2,100,7"}, design, into(warnings)));
    EXPECT_THAT(list->levels, ElementsAre(0, 0.5, 0, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0));
    EXPECT_THAT(linesOf(warnings), HasSubstr("list.csv:1: the column \"note\" names no source"));
}

TEST_F(ListFiles, BadWiringIsNamed) {
    EXPECT_THAT(errorOf(wired("source,channel\n1,2\n")),
                HasSubstr("wiring.csv:2: sources 1 and 2 of the left lamp"));
    EXPECT_THAT(errorOf(wired("source,channel\n1,7.5\n")), HasSubstr("wiring.csv:2: expected a whole channel"));
    EXPECT_THAT(errorOf(wired("source,watts\n1,1\n2,-1\n")), HasSubstr("wiring.csv:3: expected watts from 0"));
    EXPECT_THAT(errorOf(wired("source,watts\n1,1\n1,2\n")), HasSubstr("already listed on line 2"));
    EXPECT_THAT(errorOf(wired("source,watt,channel\n1,1,7\n")),
                HasSubstr("wiring.csv:1: expected the heading watts, but found \"watt\""));
    EXPECT_THAT(errorOf(wired("source,curve\n1,0:0 50:60 100:40\n")), HasSubstr("wiring.csv:2: "));
}

TEST_F(ListFiles, APowerLimitHoldsInEveryFunction) {
    design = valueOf(wired("source,watts\n1,10\n2,10\n3,20\n"));
    design.lamps.left.powerLimit = 10.0;
    EXPECT_NEAR(intensityAt(fullyLit(design, LampChoice::Left).overAngles, at(0, 0)).value, 600.0 / 4, 1e-3);
    EXPECT_NEAR(intensityAt(fullyLit(design, LampChoice::Right).overAngles, at(0, 0)).value, 600.0, 1e-3);
    const Levels inSequence = momentsOf(design, {.duration = 0.0})[0].levels.left;
    EXPECT_THAT(inSequence.values(), ::testing::Each(::testing::FloatNear(0.25F, 1e-6F)));
}

TEST_F(ListFiles, ByChannelHoldsDutyAndBothLayoutsReplayAsTheyWerePlayed) {
    design = valueOf(wired("lamp,source,channel,curve\nleft,1,9,gamma 2\n"));
    const Sequence sequence{.duration = 0.2,
                            .levelTracks = {{"ramp", {{Side::Left, 0}}, {{0.0, 0.0}, {0.2, 1.0}}}}};
    const std::vector<Moment> played = momentsOf(design, sequence);
    for (const ListLayout layout : {ListLayout::BySource, ListLayout::ByChannel}) {
        valueOf(exportList(valueOf(Sequencer::make(design, sequence)), {layout}, scratch / "list.csv"));
        Sequence replay{.duration = 0.0};
        addRecording(replay, 0.0, "list",
                     valueOf(readList(valueOf(readTextFile(scratch / "list.csv")), design, unexpectedWarning)));
        const std::vector<Moment> replayed = momentsOf(design, replay);
        ASSERT_EQ(replayed.size(), 11U);
        for (std::size_t tick = 0; tick < replayed.size(); ++tick) {
            EXPECT_NEAR(replayed[tick].levels.left[0], played[tick].levels.left[0],
                        layout == ListLayout::BySource ? 0.0 : 1e-7);
        }
    }
    const auto rows = plainCells(scratch / "list.csv", ',');
    EXPECT_THAT(rows[0], ElementsAre("time_s", "left/ch2", "left/ch3", "left/ch9", "right/ch1", "right/ch2",
                                     "right/ch3"));
    EXPECT_THAT(rows[6], ElementsAre("0.10", "100", "100", "25", "100", "100", "100"));
}

TEST_F(ListFiles, ABadListIsNamed) {
    EXPECT_THAT(listError("time_s,left/4\n0,1\n"), HasSubstr("list.csv:1: expected a source of the design"));
    EXPECT_THAT(listError("time_s,left/1,left/ch1\n0,1,1\n"), HasSubstr("repeats an earlier one"));
    EXPECT_THAT(listError("time_s,left/1\n0,1\n0,2\n"), HasSubstr("list.csv:3: expected a time after"));
    EXPECT_THAT(listError("time_s,left/1\n0,101\n"), HasSubstr("list.csv:2: "));
    EXPECT_THAT(listError("time_s,left/1,left/2\n0,1,2\n1,3\n"), HasSubstr("list.csv:3: expected 3 cells"));
}

TEST_F(ListFiles, AFailedExportLeavesTheOldFiles) {
    scratch.write("log.asc", "old");
    scratch.write("log.dbc", "old");
    const Sequence sequence{
        .scripts = {{"late", "function step(t, v, o, l) assert(t < 1) return l end", {{0, 10}}}}};
    EXPECT_THAT(errorOf(exportList(valueOf(Sequencer::make(design, sequence)), {}, scratch / "log.asc")),
                HasSubstr("late:1: at 1.00 s"));
    EXPECT_EQ(contentOf(scratch / "log.asc") + contentOf(scratch / "log.dbc"), "oldold");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.folder()), {}), 2);
}

TEST(BusLoad, CountsTheLongestThatAFrameCanBe) {
    // A classic frame of 8 bytes takes at most 135 bits, or 160 with an extended identifier.
    EXPECT_DOUBLE_EQ(busLoad(std::array{CanMessage{.bytes = 8}}, {}), 135 / 500e3 / 0.02);
    EXPECT_DOUBLE_EQ(busLoad(std::array{CanMessage{.extended = true, .bytes = 8}}, {}), 160 / 500e3 / 0.02);
    // 22 unquantised sources of 16 bits: per lamp, five such frames and one of 4 bytes, which takes 95 bits.
    EXPECT_NEAR(busLoadOf(rowDesign(), {}), 2 * (5 * 135 + 95) / 500e3 / 0.02, 1e-12);
}

} // namespace
} // namespace beamwright::test

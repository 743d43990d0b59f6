#include "core/formats/can_replay.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {
namespace {

using ::testing::FloatNear;
using ::testing::HasSubstr;
using ::testing::Pointwise;

/// A big-endian signal of 12 bits from the low half of byte 0, and two that share a place by a multiplexer.
constexpr const char* database = R"(VERSION ""
NS_ :
	BO_TX_BU_
	SG_MUL_VAL_
BO_ 291 HL_Left: 4 ECU
 SG_ LED_01 : 3|12@0+ (1,0) [0|4000] "" Lamp
 SG_ Pixel2_PWM : 16|8@1+ (0.5,0) [0|100] "%" Lamp
 SG_ Temp_LED_1 : 24|8@1- (1,0) [-40|120] "degC" Lamp
BO_ 2147484160 Lights: 2 ECU
 SG_ Page M : 0|8@1+ (1,0) [0|1] "" Lamp
 SG_ R_Seg1 m0 : 8|8@1+ (1,0) [0|0] "" Lamp
 SG_ R_Seg2 m1 : 8|8@1+ (1,0) [0|0] "" Lamp
CM_ "A comment over lines
BO_ that is no message";
)";

class CanReplay : public ::testing::Test {
protected:
    Result<std::shared_ptr<const Recording>> replay(const std::string& log, const std::string& dbc = database) {
        return replayCanLog({"drive.asc", log}, {"lamp.dbc", dbc}, designWith({uniform(1.0), uniform(1.0)}),
                            into(warnings));
    }

    std::vector<Message> warnings;
};

TEST_F(CanReplay, EachFormOfLogGivesTheSameLevels) {
    for (const char* log : {"date Mon Jan 1\nbase hex  timestamps absolute\n 3.1 1 77 Rx d 1 00\n 3.500 1 123 "
                            "Rx d 4 03 E8 C8 F0 Length = 1\n 3.501 1 200x Rx d 2 00 33\n 3.51 1 ErrorFrame\n "
                            "3.52 1 123 Rx r\n 3.539 1 200x Tx d 2 01 FF\n",
                            "base dec timestamps relative\n1.0 1 291 Rx d 4 3 232 200 240\n0.001 1 512x Rx d 2 "
                            "0 51\n0.039 1 512x Rx d 2 1 255\n",
                            "0.0 CANFD 1 Rx 123 HL_Left 1 0 4 4 03 e8 c8 f0 0 0\n0.001 CANFD 1 Rx 200x 1 0 2 2 "
                            "00 33 0\n0.04 CANFD 1 Rx 200x 1 0 2 2 01 ff\n",
                            "(1700000000.250000) can0 123#03E8C8F0\n(1700000000.251000) can0 "
                            "00000200##10033\n(1700000000.290000) can0 00000200#01FF\n"}) {
        const auto recording = valueOf(replay(log));
        EXPECT_THAT(recording->times, ::testing::ElementsAre(0.0, 0.04)) << log;
        EXPECT_THAT(recording->levels,
                    Pointwise(FloatNear(1e-6F), {0.25F, 1.0F, 0.2F, 0.0F, 0.25F, 1.0F, 0.2F, 1.0F}))
            << log;
    }
    EXPECT_EQ(linesOf(warnings), "");
}

TEST_F(CanReplay, FloatsAndDoublesAreReadAsSuch) {
    const std::string floats = R"(BO_ 1 a: 4 E
 SG_ left_1 : 0|32@1- (1,0) [0|0] "" L
BO_ 2 b: 8 E
 SG_ left_2 : 7|64@0- (1,0) [0|100] "%" L
SIG_VALTYPE_ 1 left_1 : 1;
SIG_VALTYPE_ 2 left_2 : 2;
)";
    // 0.25 is 3E800000 in IEEE 754, and 75 is 4052C00000000000.
    const std::string log = "0 1 1 Rx d 4 00 00 80 3E\n0 1 2 Rx d 8 40 52 C0 00 00 00 00 00\n";
    EXPECT_THAT(valueOf(replay(log, floats))->levels, ::testing::ElementsAre(0.25F, 0.75F, 0.0F, 0.0F));
    EXPECT_THAT(errorOf(replay(log, replaced(floats, "0|32", "0|16"))),
                HasSubstr("lamp.dbc:5: expected 32 bits"));
}

TEST_F(CanReplay, WhatIsMissingOrOutOfRangeIsSaid) {
    EXPECT_EQ(valueOf(replay("0 1 123 Rx d 3 00 00 64\n0.02 1 123 Rx d 3 00 00 FF\n"))->levels.at(5), 0.5F);
    EXPECT_THAT(linesOf(warnings), HasSubstr("drive.asc: it has levels for 2 of the 4 sources"));
    EXPECT_THAT(linesOf(warnings), HasSubstr("drive.asc:2: \"Pixel2_PWM\" is outside its range"));
}

TEST_F(CanReplay, ALogThatWasCutOffIsReadUpToThere) {
    const TextFile log = valueOf(decodeText("cut.log", "(1.0) c 123#03E8C8F0\n(1.1) c 123#03E8"));
    EXPECT_EQ(valueOf(replayCanLog(log, {"lamp.dbc", database}, designWith({uniform(1.0), uniform(1.0)}),
                                   into(warnings)))
                  ->times.size(),
              1U);
    EXPECT_THAT(linesOf(warnings), HasSubstr("cut.log:2: the log ends in the middle of this frame"));
}

TEST_F(CanReplay, DamageIsNamedWithItsLine) {
    EXPECT_THAT(errorOf(replay("\n0 1 123 Rx d 4 03 E8\n")), HasSubstr("drive.asc:2: expected a frame"));
    EXPECT_THAT(errorOf(replay("0 1 123 Rx d 2 03 E8\n")),
                HasSubstr("drive.asc:1: the frame's 2 bytes end before the signal \"Pixel2_PWM\""));
    EXPECT_THAT(errorOf(replay("0 1 124 Rx d 1 00\n")), HasSubstr("drive.asc: it has no frame"));
    EXPECT_THAT(errorOf(replay("", replaced(database, "3|12@0+", "3|"))),
                HasSubstr("lamp.dbc:6: expected a message's signal"));
    EXPECT_THAT(errorOf(replay("", replaced(database, "LED_01", "LED_00"))),
                HasSubstr("lamp.dbc:6: the signal \"LED_00\" is for left/0"));
    EXPECT_THAT(errorOf(replay("", replaced(database, "Pixel2", "Pixel1"))),
                HasSubstr("lamp.dbc:7: the signals \"LED_01\" and"));
    EXPECT_THAT(errorOf(replay("", "time_s,left/1\n")), HasSubstr("lamp.dbc: expected a CAN database"));
}

} // namespace
} // namespace beamwright::test

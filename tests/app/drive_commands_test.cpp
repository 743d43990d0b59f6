#include "tests/app/command_fixture.h"
#include "tests/support/roads.h"

#include <QImage>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

class DriveCommands : public CommandTest {
protected:
    void SetUp() override {
        run("new a.beam");
        scratch.write(
            "bend.xodr",
            openDriveOf(RoadXml{.id = "A,7", .length = 600.0, .curve = R"(<arc curvature="0.002"/>)"}.text()));
    }

    /// Width, height and frames, as ffprobe counts them.
    [[nodiscard]] std::string streamOf(const std::string& video) const {
        return contentOf(outputOf("ffprobe -v error -count_frames -show_entries "
                                  "stream=codec_name,width,height,nb_read_frames -of csv=p=0 " +
                                  video));
    }

    [[nodiscard]] QImage pictureIn(const std::string& name) const { return QImage((scratch / name).c_str()); }
};

TEST_F(DriveCommands, RoadGivesPointsOfTheSurfaceWhateverTheIds) {
    const nlohmann::json said = json("road bend.xodr --at A,7,500,-2");
    EXPECT_EQ(said["roads"], 1);
    EXPECT_NEAR(said["points"][0]["x"], 502.0 * std::sin(1.0), 1e-9);
    EXPECT_NEAR(said["points"][0]["y"], 500.0 - 502.0 * std::cos(1.0), 1e-9);
    EXPECT_NEAR(said["points"][0]["heading_deg"], 57.29578, 1e-5);
    EXPECT_THAT(run("road bend.xodr"), HasSubstr("602.1 m from lane -1, in right-hand traffic"));
    expectRefusal("road bend.xodr --at B,1,0", "bend.xodr: there is no road \"B\"");
    expectRefusal("road bend.xodr --at A,7,601,0", "--at");
    scratch.write("cut.xodr", "<OpenDRIVE>\n<road");
    expectRefusal("road cut.xodr", "cut.xodr:2: this is not valid XML");
}

TEST_F(DriveCommands, AProbeReadsAsOnTheOpenRoadUntilSomethingHidesIt) {
    const std::string drive = "drive a.beam --beam high --point 40,0,0.65";
    EXPECT_NEAR(json(drive)["probes"][0]["lux"].get<double>() /
                    probe("a.beam --function high --point 40,0,0.65"),
                1.0, 1e-6);
    const nlohmann::json hidden = json(drive + " --put truck@25,0")["probes"][0];
    EXPECT_EQ(hidden["lux"], 0.0);
    EXPECT_EQ(hidden["shadowed"], true);
    expectRefusal(drive + " --put elk@25,0", "--put: expected a model's file");
    expectRefusal(drive + " --road moon", "--road: expected country, motorway, town, tunnel, or a file");
}

TEST_F(DriveCommands, ASavedProjectShowsItsRoadAndItsModelOnceTheirFilesAreGone) {
    writeWedge(scratch, 1.0);
    run("drive a.beam --road bend.xodr --size 160x90 -o bare.png");
    run("drive a.beam --road bend.xodr --put wedge.obj@12,0 --save --size 160x90 -o before.png");
    for (const char* name : {"bend.xodr", "wedge.obj", "wedge.mtl", "skin.png"}) {
        std::filesystem::remove(scratch / name);
    }
    run("drive a.beam --size 160x90 -o after.png");
    EXPECT_TRUE(pictureIn("after.png") == pictureIn("before.png"));
    EXPECT_FALSE(pictureIn("after.png") == pictureIn("bare.png"));
}

TEST_F(DriveCommands, AnySequenceRunsOnAnyRoadWithoutDazzling) {
    for (const std::string road : {"country", "motorway", "bend.xodr"}) {
        EXPECT_EQ(json("sequence a.beam --name oncoming --road " + road)["ticks_over_limit"], 0) << road;
    }
    EXPECT_NE(json("sequence a.beam --name oncoming --road bend.xodr --save bent")["light_kept"],
              json("sequence a.beam --name oncoming")["light_kept"]);
    EXPECT_NEAR(json("drive a.beam --sequence bent")["route_m"], 602.1, 0.01);
}

TEST_F(DriveCommands, ARecordedDriveIsASequence) {
    run("drive a.beam --traffic busy --start 100 --duration 3 --record mine");
    EXPECT_EQ(json("sequence a.beam --name mine")["ticks"], 151);
    EXPECT_NEAR(json("drive a.beam --sequence mine --time 3")["distance_m"], 100.0 + 3.0 * 80.0 / 3.6, 1e-3);
    expectRefusal("drive a.beam --record mine", "there is a sequence \"mine\" already");
}

TEST_F(DriveCommands, ADriveOfADesignWithoutLowAndHighCanBeRecordedAndPlayed) {
    run("export a.beam -o beam.ies");
    run("import bare.beam beam.ies");
    run("drive bare.beam --duration 1 --record mine");
    EXPECT_EQ(json("sequence bare.beam --name mine")["ticks"], 51);
}

TEST_F(DriveCommands, AComparisonAndAViewBecomeVideos) {
    run("drive a.beam --sequence oncoming --split hd84-wide --duration 0.2 --size 161x120 -o two.mp4");
    EXPECT_EQ(streamOf("two.mp4"), "h264,162,120,6\n");
    run("drive a.beam --duration 0.4 --record short");
    run("render a.beam --sequence short --view candela --size 320x200 -o plot.mp4");
    EXPECT_EQ(streamOf("plot.mp4"), "h264,320,200,11\n");
    expectRefusal("render a.beam --view candela -o plot.mp4", "a video shows a whole sequence");
}

TEST_F(DriveCommands, WithoutFfmpegAVideoIsAFolderOfPictures) {
    const Outcome outcome = attempt("drive a.beam --duration 0.1 --size 64x48 -o clip.mp4", "PATH=/nowhere");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("clip: ffmpeg is not installed"));
    EXPECT_EQ(pictureIn("clip/000002.png").size(), QSize(64, 48));
    EXPECT_FALSE(std::filesystem::exists(scratch / "clip.mp4"));
}

TEST_F(DriveCommands, AnEncoderThatFailsLeavesTheOldVideo) {
    std::filesystem::permissions(scratch.write("bin/ffmpeg", "#!/bin/sh\necho no such encoder >&2\nexit 1\n"),
                                 std::filesystem::perms::owner_all);
    scratch.write("clip.mp4", "old");
    const Outcome outcome = attempt("drive a.beam --duration 0.1 --size 64x48 -o clip.mp4", "PATH=$PWD/bin");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("ffmpeg failed: \"no such encoder\""));
    EXPECT_EQ(contentOf(scratch / "clip.mp4"), "old");
}

} // namespace
} // namespace beamwright::test

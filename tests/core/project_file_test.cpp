#include "core/analysis/probe.h"
#include "core/files/zip_archive.h"
#include "core/project/examples.h"
#include "core/project/project_archive.h"
#include "core/project/project_file.h"
#include "core/sequence/setting_table.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/projects.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace beamwright::test {
namespace {

namespace fs = std::filesystem;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

class ProjectFile : public ::testing::Test {
protected:
    Scratch scratch;
    Path file = scratch / "project.beam";
};

TEST_F(ProjectFile, GivesBackAllThatWasSaved) {
    Project project = hd84Example();
    project.designs.push_back(awkwardDesign());
    project.designs.back().name = "<b>Größe & \"Söhne\"</b>";
    project.designs.push_back(designWith({uniform(0)}));
    project.designs.push_back({.name = "empty"});
    project.probes.push_back({"=1+1", Sensor{{1.5, -2.25, 0.1}, {0, 0, 1}}});
    project.views = {Metres{25}, WallGrid::Metric, RoadQuantity::Surface, ColourMap::Rainbow, true,
                     true,       at(-2.5, 0.1)};
    project.views.style(ViewKind::Driver) = {true, true, true, -1.5, ColourScale{0.1, 50}};
    valueOf(saveProject(project, file));
    EXPECT_TRUE(withPhotometryOf(project, valueOf(loadProject(file))) == project);
}

TEST_F(ProjectFile, GivesBackEveryPartOfASequenceAndTheWiring) {
    Project project{.designs = {awkwardDesign()}, .sequences = hd84Example().sequences};
    project.designs[0].lamps.right.powerLimit = 12.5;
    wiringAt(project.designs[0].lamps.left, 0) = {77, 1.25, {2.2}};
    wiringAt(project.designs[0].lamps.right, 3).duty = valueOf(parseDutyCurve("0:0 33.3:7.1 100:95"));
    Sequence& sequence = project.sequences[0];
    const Recording recording{{1, 2}, {0.0, 0.1}, {0.1F, 0.2F, 0.3F, 0.4F, 0.5F, 1.0F}};
    sequence.cues.push_back({1.5, "list", 0.25, std::make_shared<const Recording>(recording)});
    sequence.levelTracks = {
        {"two", {{Side::Left, 0}, {Side::Right, 3}}, {{0.1, 0.3, Easing::Step}, {2.0, 1.0}}}};
    sequence.scripts = {{"\"quoted\"", "-- ä\r\n\treturn '\\0'\n", {{0.0, 1.0}, {2.0, 3.0}}}};
    sequence.users[0].anchor = Anchor::OnCar;
    sequence.users[0].lampsOn = false;
    for (const Setting& setting : settingTable()) {
        setting.set(sequence.settings, setting.bounds.most);
    }
    valueOf(saveProject(project, file));
    Project loaded = withPhotometryOf(project, valueOf(loadProject(file)));
    std::shared_ptr<const Recording>& read = loaded.sequences.at(0).cues.at(1).recording;
    EXPECT_EQ(std::tie(read->sources, read->times, read->levels),
              std::tie(recording.sources, recording.times, recording.levels));
    read = sequence.cues[1].recording;
    EXPECT_TRUE(loaded == project);
}

TEST_F(ProjectFile, SavingAgainGivesTheSameBytesAndKeepsPhotometryShared) {
    valueOf(saveProject({.designs = {awkwardDesign()}}, file));
    const Project loaded = valueOf(loadProject(file));
    valueOf(saveProject(loaded, scratch / "again.beam"));
    EXPECT_TRUE(contentOf(file) == contentOf(scratch / "again.beam"));
    EXPECT_EQ(sourceAt(loaded.designs[0].lamps.left, 3).distribution,
              sourceAt(loaded.designs[0].lamps.right, 3).distribution);
}

TEST_F(ProjectFile, AFailedSaveLeavesTheOldFileAndNoLitter) {
    scratch.write("project.beam", "old");
    EXPECT_FALSE(saveProject(hd84Example(), file, [](std::size_t done, std::size_t) { return done < 30; }));
    fs::permissions(file, fs::perms::owner_read);
    EXPECT_THAT(errorOf(saveProject({}, file)), HasSubstr("project.beam: cannot be written: it is read-only"));
    EXPECT_THAT(errorOf(saveProject({}, scratch / "no/such.beam")), HasSubstr("its folder does not exist"));
    EXPECT_EQ(contentOf(file), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(scratch.folder()), {}), 1);
}

TEST_F(ProjectFile, SavingWritesThroughALinkAndKeepsThePermissions) {
    scratch.write("project.beam", "old");
    const fs::perms own = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(file, own);
    fs::create_symlink(file, scratch / "link.beam");
    valueOf(saveProject({}, scratch / "link.beam"));
    EXPECT_TRUE(fs::is_symlink(scratch / "link.beam"));
    EXPECT_TRUE(loadProject(file));
    EXPECT_EQ(fs::status(file).permissions(), own);
}

TEST_F(ProjectFile, ACutOffFileOrAFlippedBitIsNoticed) {
    valueOf(saveProject({.designs = {awkwardDesign()}}, file));
    std::string bytes = contentOf(file);
    EXPECT_THAT(errorOf(loadProject(scratch.write("cut.beam", bytes.substr(0, bytes.size() / 2)))),
                HasSubstr("cut.beam: expected a ZIP archive"));
    EXPECT_THAT(errorOf(loadProject(scratch.write("empty.beam", ""))), HasSubstr("empty.beam: "));
    bytes[bytes.size() / 2] ^= 1;
    EXPECT_THAT(errorOf(loadProject(scratch.write("flipped.beam", bytes))),
                HasSubstr("flipped.beam: the file is damaged: \"photometry/"));
}

/// tests/fixtures/format-1.beam must open like this in every release.
Path fixture() {
    return inRepository("tests/fixtures/format-1.beam");
}

TEST_F(ProjectFile, TheFixtureOfFormat1OpensWhole) {
    const Project project = valueOf(loadProject(fixture()));
    ASSERT_THAT(namesOf(project.designs), ElementsAre("Größe A", "empty", "pixel"));
    const Design& design = project.designs[0];
    EXPECT_THAT(namesOf(design.functions), ElementsAre("low", "high"));
    EXPECT_EQ(design.lamps.left.position, glm::dvec3(0.1, 0.75, 0.8));
    EXPECT_EQ(design.lamps.left.aim, aim(0.5, -0.25, 1));
    EXPECT_EQ(design.lamps.right.modules.at(1).offset, glm::dvec3(0, -0.1, 0.02));
    EXPECT_EQ(design.lamps.right.modules.at(1).aim, aim(10, 0, 0));
    EXPECT_EQ(sourceAt(design.lamps.left, 1).cell, (Cell{0, 1}));
    EXPECT_TRUE(isSynthetic(design));
    // 2 bits make 0.3 a third, and the lens passes 0.9.
    const Beam low = lightUp(design, levelsOf(design, 0), LampChoice::Left).overAngles;
    EXPECT_NEAR(intensityAt(low, at(0, -1)).value, 0.9 * (200.0 / 3.0 + 1000.0), 1e-3);
    EXPECT_THAT(project.probes,
                ElementsAre(Probe{"75R", at(1.15, -0.57)}, Probe{"road", Sensor{{25, 0, 0}, {0, 0, 1}}}));
    EXPECT_EQ(project.views.wallDistance.value, 25.0);
    EXPECT_EQ(project.views.colourMap, ColourMap::Viridis);
    EXPECT_EQ(project.views.style(ViewKind::Plot).lockedScale, (ColourScale{1, 10000}));
    EXPECT_EQ(design.lamps.left.powerLimit, 12.5);
    EXPECT_EQ(sourceAt(design.lamps.left, 0).wiring, (Wiring{7, 1.25, {2.2}}));
    EXPECT_EQ(ruleFor(project.rules, "low").id, "house");
    EXPECT_EQ(project.comparison.beams.at(1), (BeamChoice{"Größe A", "", "everything", 2.1}));
    const Sequence& sequence = project.sequences.at(0);
    EXPECT_EQ(sequence.users.size(), userKindCount);
    EXPECT_THAT(sequence.cues.at(2).recording->times, ElementsAre(0, 0.25));
    EXPECT_THAT(sequence.cues[2].recording->levels, ElementsAre(1, 0, 0.5, 0.25, 0, 1, 0.75, 0.125));
    const PixelRun pixels = valueOf(pixelRunOf(project.designs[2].lamps.left, 0));
    EXPECT_EQ(
        *pixels.pixels,
        (Pixels{{sourceAt(design.lamps.left, 0).distribution, {3, 2, {{-4, 2}, {-1, 0.5}}}, Degrees{0.25}, 150},
                {11, 30, {1.5}}}));
    EXPECT_THAT(project.designs[2].functions.at(0).levels.left.values(),
                ElementsAre(0, 0.25, 0.5, 0.75, 1, 0.125));
}

TEST_F(ProjectFile, TheFixtureOfFormat1HasItsDrive) {
    const Project project = valueOf(loadProject(fixture()));
    EXPECT_EQ(project.designs.at(2).lamps.left.modules.at(0).colourTemperature, 3200.0);
    EXPECT_THAT(project.drive.route->roads(), ElementsAre("west", "link", "east"));
    EXPECT_EQ(project.drive.route->network(), project.roads.at(0).network);
    EXPECT_EQ(project.sequences.at(1).route->network()->builtInName, "town");
    EXPECT_EQ(project.sequences[1].start, 120.0);
    EXPECT_EQ(project.drive.saved.at(0), (Viewpoint{"kerb", {4, -3, 0.5}, at(-20, 2), {35}}));
    EXPECT_EQ(project.drive.props.at(1),
              (Prop{"board", ThingKind::GreyTarget, "", 30, -2.5, 0.25, {15}, 2, 0.2}));
    EXPECT_EQ(sizeOf(project.models.at(0)), glm::dvec3(1, 2, 0));
    EXPECT_THAT(project.models[0].shape->meshes.at(0).material.decal->texels,
                ElementsAre(255, 0, 0, 255, 0, 0, 255, 255));
}

/// The fixture was not written by the product. So a value that is read wrongly or not at all shows here, and
/// so does a feature that the fixture lacks.
TEST_F(ProjectFile, TheFixtureOfFormat1HasItsNights) {
    const Project project = valueOf(loadProject(inRepository("tests/fixtures/format-1.beam")));
    EXPECT_EQ(project.sequences.at(1).night,
              (Night{{150, 40, 2.5, 0}, true, 80, 2700, true, true, true, 18, 7}));
    EXPECT_EQ(project.drive.night, (Night{{0, 100, 0, 1}, false, 80, 2700, false, false, false, 3, 7}));
    EXPECT_EQ(project.views.vision,
              (Vision{false, 0.05, 4, 2, 0.25, false, false, true, {true, 4, 3, 2, 0.5, 20}, true, 70}));
    EXPECT_NEAR(project.views.streetLight->intensityToward({0, 1, 0}), 200.0, 1e-9);
    EXPECT_TRUE(project.models.at(0).hasWindows);
}

TEST_F(ProjectFile, SavingTheFixtureGivesBackItsDescriptionKeyForKey) {
    const auto describedIn = [](const Path& path) {
        auto json =
            nlohmann::json::parse(valueOf(valueOf(ZipReader::open(path)).read(descriptionEntry, 1 << 20)));
        json.erase("written_by");
        return json;
    };
    valueOf(saveProject(valueOf(loadProject(fixture())), file));
    EXPECT_EQ(nlohmann::json::diff(describedIn(fixture()), describedIn(file)).dump(), "[]");
}

TEST_F(ProjectFile, WhatSomebodyElseSavedInBetweenIsNotOverwritten) {
    const FileStamp mine = valueOf(saveProject({}, file));
    const auto date = fs::last_write_time(file);
    valueOf(saveProject({.probes = {{"theirs", at(0, 0)}}}, file));
    fs::last_write_time(file, date);
    EXPECT_THAT(errorOf(saveProject({}, file, {}, mine)), HasSubstr("somebody else has changed it"));
    EXPECT_THAT(namesOf(valueOf(loadProject(file)).probes), ElementsAre("theirs"));
    EXPECT_EQ(valueOf(saveProject({}, file, {}, stampOf(file))), mine);
}

TEST_F(ProjectFile, DamageInItsDescriptionIsNamedWithItsLine) {
    const ZipReader archive = valueOf(ZipReader::open(fixture()));
    const std::string json = valueOf(archive.read("project.json", 1 << 20));
    const std::vector<std::array<std::string, 3>> cases{
        {R"("format": 1)", R"("format": 2)",
         R"(this project has format 2 and was saved by "Beamwright 0.1.0", and)"},
        {R"("transmission": 0.9)", R"("transmission": "clear")",
         "expected a number from 0 to 1 at /designs/0/lamps/left/transmission"},
        {R"("transmission": 0.9)", R"("transmission": 0.9 x)", "this is not valid JSON"},
        {R"("transmission": 0.9)", R"("transmission": 1e999)", "this is not valid JSON"},
        {R"("left": [0.3, 1])", R"("left": [0.3, 1.01])",
         "expected a number from 0 to 1 at /designs/0/functions/0/left/1, but found 1.01"},
        {R"("left": [0.3, 1])", R"("left": [0.3])", "expected a list of 2"},
        {R"("raster": [3, 2])", R"("raster": [3, 5000])", "expected a whole number from 0 to 4096"},
        {R"("stored": 0)", R"("stored": 1)", "expected the index of one of the 1 entries"},
        {R"("sources": 6)", R"("sources": 7)", "expected 7 numbers from 0 to 1 in this entry"},
        {R"("name": "high")", R"("name": "low")", "expected a name that is not yet taken"},
        {R"("photometry": 1, "cell": [0, 1])", R"("photometry": 2, "cell": [0, 1])",
         "expected the index of one of the 2 entries"},
        {R"("window": [1, 0, 2, 1])", R"("window": [1, 0, 3, 1])", "expected a whole number from 0 to 2"},
        {R"("window": [1, 0, 2, 1])", R"("window": [1, 0, 2, 2])",
         "expected 16 bytes in photometry/1.f32, but found 8"},
        {R"("h_deg": [-5, 0, 2])", R"("h_deg": [-5, 2, 0])", "expected two or more ascending angles"},
        {R"("colour_map": "viridis")", R"("colour_map": )" + std::string(5000, '['),
         "expected values nested at most 64 deep"}};
    for (const auto& [from, to, cause] : cases) {
        const std::string text = replaced(json, from, to);
        const auto line = std::ranges::count(json.substr(0, json.find(from)), '\n') + 1;
        EXPECT_THAT(errorOf(unpackProject(archive, text)),
                    HasSubstr("format-1.beam/project.json:" + std::to_string(line) + ": " + cause));
    }
}

} // namespace
} // namespace beamwright::test

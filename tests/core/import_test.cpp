#include "core/formats/photometry_formats.h"
#include "core/import/import_draft.h"
#include "core/import/module_import.h"
#include "core/project/project.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Import : public ::testing::Test {
protected:
    Import() {
        for (const auto& [name, h] : {std::pair("led10.csv", 3.0), {"LED2.CSV", 0.0}, {"led1.csv", -3.0}}) {
            scratch.write(std::string("lamp/") + name, gridText(*unevenGrid(), spot(1000, h, -1, 1, 1)));
        }
    }

    Scratch scratch;
    std::vector<Path> folder{scratch / "lamp"};
};

TEST_F(Import, TakesAFolderInNaturalOrderOnOneSharedGrid) {
    scratch.write("lamp/readme.txt", "notes");
    scratch.write("lamp/._led1.csv", "resource fork");
    const ImportedModule imported = valueOf(importModule(folder));
    const std::vector<Source>& sources = imported.module.sources;
    ASSERT_THAT(namesOf(sources), ElementsAre("led1.csv", "LED2.CSV", "led10.csv"));
    EXPECT_EQ(sources[2].cell, (Cell{0, 2}));
    EXPECT_EQ(sources[0].distribution->sharedGrid(), sources[2].distribution->sharedGrid());
    EXPECT_EQ(imported.module.name, "lamp");
    EXPECT_EQ(imported.module.bits, 0);
    ASSERT_EQ(imported.warnings.size(), 1U);
    EXPECT_THAT(describe(imported.warnings[0]), HasSubstr("readme.txt: skipped"));
}

TEST_F(Import, MirroringAlsoTurnsTheMatrixRound) {
    const Source first = valueOf(importModule(folder, {.orientation = {.mirror = true}})).module.sources[0];
    EXPECT_EQ(peakOf(*first.distribution).direction, at(3, -1));
    EXPECT_EQ(first.cell, (Cell{0, 2}));
}

TEST_F(Import, OneBadFileFailsTheWhole) {
    scratch.write("lamp/led5.csv", "V\\H,0,1\n0,1,x\n1,1,1");
    EXPECT_THAT(errorOf(importModule(folder)), HasSubstr("led5.csv:2: expected an intensity"));
}

TEST_F(Import, WarnsOfAFileThatMayEndWithinItsLastNumber) {
    const Path cut = scratch.write("cut.csv", "V\\H,0,1\n0,1,2\n1,3,61");
    EXPECT_THAT(describe(valueOf(readPhotometry(cut)).at(0).warnings.at(0)),
                HasSubstr("cut.csv:3: the file ends without a line end"));
}

TEST_F(Import, SumsUpAWarningThatManyFilesShare) {
    for (int i = 0; i < 10; ++i) {
        scratch.write("lamp/photo" + std::to_string(i) + ".png", "");
    }
    const std::vector<Message> warnings = valueOf(importModule(folder)).warnings;
    ASSERT_EQ(warnings.size(), 3U);
    EXPECT_THAT(warnings[2].cause, HasSubstr("The same holds for 7 more."));
}

TEST_F(Import, ReportsProgressAndCanBeCancelled) {
    std::vector<std::size_t> heard;
    const auto imported = importModule(folder, {}, [&](std::size_t done, std::size_t total) {
        heard.push_back(10 * done + total);
        return done < 2;
    });
    EXPECT_THAT(heard, ElementsAre(13, 23));
    EXPECT_THAT(errorOf(imported), HasSubstr("cancelled"));
}

TEST_F(Import, NamesAMissingFileAndAnEmptyFolder) {
    std::filesystem::create_directory(scratch / "empty");
    EXPECT_THAT(errorOf(importModule(std::vector{scratch / "gone.ies"})),
                HasSubstr("gone.ies: there is no such file"));
    EXPECT_THAT(errorOf(importModule(std::vector{scratch / "empty"})),
                HasSubstr("empty: expected photometry files"));
}

TEST_F(Import, NumbersTheSourcesInTheOrderThatIsAskedFor) {
    scratch.write("lamp/led3.csv", gridText(*unevenGrid(), spot(1000, -6, -1, 1, 1)));
    const std::vector given{scratch / "lamp/led10.csv", scratch / "lamp/led1.csv", scratch / "lamp/led3.csv"};
    const auto names = [&](SourceOrder order) {
        return namesOf(valueOf(importModule(given, {.order = order})).module.sources);
    };
    EXPECT_THAT(names(SourceOrder::Natural), ElementsAre("led1.csv", "led3.csv", "led10.csv"));
    EXPECT_THAT(names(SourceOrder::Given), ElementsAre("led10.csv", "led1.csv", "led3.csv"));
    EXPECT_THAT(names(SourceOrder::Reverse), ElementsAre("led10.csv", "led3.csv", "led1.csv"));
    EXPECT_THAT(names(SourceOrder::Matrix), ElementsAre("led3.csv", "led1.csv", "led10.csv"));
}

TEST_F(Import, TheSameLightInTwoFormatsIsNotCountedTwice) {
    const SharedDistribution light = sampled(unevenGrid(), spot(1000, -3, -1, 1, 1));
    valueOf(writePhotometry(scratch / "lamp/Led1.ies", *light, ""));
    const ImportedModule imported = valueOf(importModule(folder));
    EXPECT_THAT(namesOf(imported.module.sources), ElementsAre("Led1.ies", "LED2.CSV", "led10.csv"));
    EXPECT_THAT(linesOf(imported.warnings), HasSubstr("led1.csv: skipped in favour of the .ies file"));
}

TEST_F(Import, TheContentTellsTheFormatWhateverTheName) {
    const SharedDistribution light = sampled(unevenGrid(), spot(1000, -3, -1, 1, 1));
    for (const std::string extension : {".ies", ".ldt", ".csv", ".exr"}) {
        valueOf(writePhotometry(scratch / ("own" + extension), *light, ""));
        for (const char* name : {"odd/led1.txt", "odd/led2.dat"}) {
            scratch.write(name, contentOf(scratch / ("own" + extension)));
        }
        const Module module = valueOf(importModule(std::vector{scratch / "odd"})).module;
        EXPECT_NEAR(intensityAt(*module.sources.at(1).distribution, at(-3, -1)).value, 1000.0, 1e-3)
            << extension;
    }
}

TEST_F(Import, ADraftKeepsItsOrderAndTicksWhenItIsReadAgain) {
    scratch.write("lamp/led5.csv", "V\\H;0;1\n0;1,234;2\n1;1;1\n");
    ImportDraft draft = valueOf(ImportDraft::of(folder));
    valueOf(draft.read({}));
    EXPECT_THAT(linesOf(draft.errors()), HasSubstr("led5.csv:2: \"1,234\" may hold"));
    draft.swap(0, 3);
    draft.include(1, false);
    valueOf(draft.read({.scale = 2.0}));
    draft.include(2, false);
    valueOf(draft.assemble({}));
    EXPECT_TRUE(draft.errors().empty());
    EXPECT_THAT(namesOf(draft.module().sources), ElementsAre("led10.csv", "led1.csv"));
    EXPECT_NEAR(peakOf(*draft.module().sources[0].distribution).intensity.value, 2000.0, 1e-3);
}

} // namespace
} // namespace beamwright::test

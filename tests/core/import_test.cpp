#include "core/formats/module_import.h"
#include "core/formats/photometry_formats.h"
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
    const Source first = valueOf(importModule(folder, {.mirror = true})).module.sources[0];
    EXPECT_EQ(peakOf(*first.distribution).direction, at(3, -1));
    EXPECT_EQ(first.cell, (Cell{0, 2}));
}

TEST_F(Import, OneBadFileFailsTheWhole) {
    scratch.write("lamp/led5.csv", "V\\H,0,1\n0,1,x\n1,1,1");
    EXPECT_THAT(errorOf(importModule(folder)), HasSubstr("led5.csv:2: expected an intensity"));
}

TEST_F(Import, WarnsOfAFileThatMayEndWithinItsLastNumber) {
    const Path cut = scratch.write("cut.csv", "V\\H,0,1\n0,1,2\n1,3,61");
    EXPECT_THAT(describe(valueOf(readPhotometry(cut)).warnings.at(0)),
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
                HasSubstr("empty: expected IES or CSV files"));
}

TEST(PublicHeadlamps, AgreeWithTheIndependentReader) {
    const Path folder = publicPhotometry();
    if (folder.empty()) {
        GTEST_SKIP() << noPublicPhotometry;
    }
    int checked = 0;
    for (const auto& row : plainCells(folder / "expected.tsv", '\t')) {
        if (row[0].starts_with("auto_")) {
            const Distribution read = valueOf(readPhotometry(folder / row[0])).distribution;
            EXPECT_NEAR(fluxOf(read).value / std::stod(row[2]), 1.0, 1e-3) << row[0];
            EXPECT_NEAR(intensityAt(read, at(std::stod(row[3]), std::stod(row[4]))).value / std::stod(row[5]),
                        1.0, 1e-5)
                << row[0];
            ++checked;
        }
    }
    EXPECT_EQ(checked, 18);
}

} // namespace
} // namespace beamwright::test

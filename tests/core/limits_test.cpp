#include "core/base/limits.h"
#include "core/formats/list_reader.h"
#include "core/formats/photometry_formats.h"
#include "core/formats/traffic_reader.h"
#include "core/import/module_import.h"
#include "core/project/project_archive.h"
#include "core/project/project_file.h"
#include "core/rules/rule_reader.h"
#include "tests/fuzz/plain_zip.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

std::string timesOver(std::size_t count, const std::string& piece) {
    std::string text;
    for (std::size_t i = 0; i < count; ++i) {
        text += piece;
    }
    return text;
}

TEST(Limits, TooManySamplesAreRefusedByTheHeaderAlone) {
    EXPECT_THAT(errorOf(decodePhotometry("a.ies", "TILT=NONE\n1 1 1 10001 10000 3 2 0 0 0 1 1 1\n")),
                HasSubstr("100 million samples"));
    const Distribution light = *uniform(1);
    std::string image = valueOf(formatOf("a.exr")->write(light, ""));
    image.replace(image.find("box2i") + 18, 4, std::string("\x80\x84\x1E\0", 4));
    EXPECT_THAT(errorOf(decodePhotometry("a.exr", image)), HasSubstr("a.exr: 2000001 x 2"));
}

TEST(Limits, TooManyFilesAreRefusedBeforeOneIsOpened) {
    EXPECT_THAT(errorOf(importModule(std::vector<Path>(limits::sourcesPerLamp + 1, "absent.ies"))),
                HasSubstr("100001 files are beyond the limit of 100000 sources"));
}

TEST(Limits, AFileThatIsTooLargeIsRefusedUnread) {
    const Scratch scratch;
    const Path sparse = scratch.write("huge.csv", "");
    std::filesystem::resize_file(sparse, limits::fileBytes + 1);
    EXPECT_THAT(errorOf(readPhotometry(sparse)),
                HasSubstr("huge.csv: the file is larger than the limit of 2000 MB"));
}

TEST(Limits, AnArchiveIsJudgedByWhatItClaimsAndThenHeldToIt) {
    const auto opened = [](const std::vector<PlainEntry>& entries) {
        const std::string bytes = plainZip(entries);
        return errorOf(ZipReader::inMemory("a.beam", bytes).and_then([](const ZipReader& zip) {
            return unpackProject(zip);
        }));
    };
    constexpr std::uint32_t huge = 4'000'000'000;
    EXPECT_THAT(opened({{"a", "", huge}, {"b", "", huge}, {"c", "", huge}, {"d", "", huge}, {"e", "", huge}}),
                HasSubstr("a.beam: unpacked, the archive is larger than the limit of 16 GB"));
    EXPECT_THAT(opened({{descriptionEntry, "{}", huge}}),
                HasSubstr("a.beam: expected at most 256000000 bytes"));
    EXPECT_THAT(opened({{descriptionEntry, std::string(1000, ' '), 10}}),
                HasSubstr("a.beam: the file is damaged"));
}

TEST(Limits, TheNamesInAnArchiveNeverReachTheFileSystem) {
    const Scratch scratch;
    const ZipReader fixture = valueOf(ZipReader::open(inRepository("tests/fixtures/format-1.beam")));
    const std::string outside = scratch.write("outside.f32", valueOf(fixture.read("photometry/1.f32", 99)));
    std::vector<PlainEntry> entries{{"../escaped", "x"}, {scratch / "absolute", "x"}};
    for (const char* name :
         {"photometry/0.f32", "photometry/1.f32", "recordings/0-times.f64", "recordings/0-levels.f32",
          "levels/0.f32", "roads/0.xodr", "models/0-mesh-0.f32", "models/0-texture-0.rgba", descriptionEntry}) {
        entries.push_back({name, valueOf(fixture.read(name, 1 << 20))});
    }
    valueOf(loadProject(scratch.write("inner/a.beam", plainZip(entries))));
    entries.back().content = replaced(entries.back().content, "photometry/1.f32", outside);
    EXPECT_THAT(errorOf(loadProject(scratch.write("inner/a.beam", plainZip(entries)))),
                HasSubstr("this entry is missing"));
    EXPECT_EQ(std::distance(std::filesystem::recursive_directory_iterator(scratch.folder()), {}), 3);
}

TEST(Limits, DeepJsonAndXmlAreRefused) {
    EXPECT_THAT(errorOf(readRules("a.json", timesOver(1'000'000, "["))),
                HasSubstr("a.json:1: expected values nested at most 64 deep"));
    EXPECT_THAT(errorOf(decodePhotometry(
                    "a.xlsx", plainWorkbook(timesOver(200'000, "<a>") + timesOver(200'000, "</a>")))),
                HasSubstr("sheet.xml:1: expected elements nested at most 64 deep"));
}

TEST(Limits, ASequenceLastsAtMostADay) {
    EXPECT_THAT(errorOf(readTraffic({"a.csv", "time_s,id,kind,x_m,y_m\n86401,a,oncoming,9,3"})),
                HasSubstr("a.csv:2: expected a time in seconds from -86400 to 86400"));
    EXPECT_THAT(
        errorOf(readList({"a.csv", "time_s,left/1\n86401,50"}, designWith({uniform(1)}), unexpectedWarning)),
        HasSubstr("a.csv:2: expected a time after that of the row before, from 0 to 86400 s"));
}

} // namespace
} // namespace beamwright::test

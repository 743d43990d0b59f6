#include "tests/fuzz/seeds.h"

#include "core/formats/exr_writer.h"
#include "core/formats/png_file.h"
#include "core/link/link_request.h"
#include "core/project/project_archive.h"
#include "core/rules/rule_sources.h"
#include "tests/fuzz/targets.h"

namespace beamwright::test {
namespace {

/// An input that puts the beam on the horizon.
std::string withAxis(const std::string& file) {
    return std::string{optionsMark, 0, 0, 24} + file;
}

std::string eulumdatSeed(const std::string& symmetry, const std::string& values) {
    return "Maker\n1\n" + symmetry +
           "\n4\n90\n3\n45\nReport\nName\n\n\n\n1\n1\n1\n1\n1\n0\n0\n0\n0\n100\n90\n1,5\n0\n"
           "2\n1\nLED\n1000\n5700\n70\n9\n1\nLED\n2000 lm\n5700\n70\n9\n0\n0\n0\n0\n0\n0\n0\n0\n0\n0\n"
           "0\n90\n180\n270\n0\n45\n90\n" +
           values;
}

} // namespace

Path fixtureProject() {
    return Path(BEAMWRIGHT_SOURCE_DIR) / "tests/fixtures/format-1.beam";
}

Seeds iesSeeds() {
    const std::string typeB =
        "IESNA91\r\nTILT=NONE\r\n1,-1,2,2,2,2,1,0,0,0\r\n1,1,9\r\n-10,10\r\n0,20\r\n4,3,2,1\r\nEND";
    const std::string typeC =
        "TILT=INCLUDE\n1\n2\n0 90\n1 .9\n1 900 1 3 2 1 2 0 0 0 1 1 9\n0 5 10\n0 90\n9 5 1 9 4 0\n";
    return {"IES:LM-63-2019\n[TEST] a\nTILT=NONE\n1 9 1 2 3 3 2 0 0 0\n1 1.1 2\n-1 1\n-5 0 5\n1 2 3 4 5 6e1\n",
            "IESNA:LM-63-2002\nTILT=NONE\n1 1 1,5 2 4 3 2 0 0 0 1 1 2\n-1 1\n0 90 270 350\n1 2 3 4 5 6 7 8,5\n",
            typeB,
            typeC,
            withAxis(typeB),
            withAxis(typeC)};
}

Seeds eulumdatSeeds() {
    return {eulumdatSeed("0", "9\n5\n1\n9\n4\n1\n9\n3\n0\n9\n2,5\n0\n"), eulumdatSeed("1", "9\n5\n1\n"),
            eulumdatSeed("3", "9\n5\n1\n9\n4\n1\n9\n3\n0\n"),
            withAxis(eulumdatSeed("4", "9\n5\n1\n9\n4\n1\n"))};
}

Seeds pngSeeds() {
    const std::array<std::uint16_t, 6> codes{0, 1, 51, 128, 254, 255};
    return {encodePng({3, 2}, 8, codes).value(), encodePng({1, 6}, 16, codes).value()};
}

Seeds exrSeeds() {
    const Field field{{3, 2}, {1, 2, 3, 4, 5, 6}};
    const std::string withRange{optionsMark, 16, 0, 0};
    return {writeCandelaExr(field, std::vector{-1.0, 0.0, 2.0}, std::vector{1.0, -1.0}, "a").value(),
            withRange + writeExr({{"R", field}, {"G", field}, {"B", field}}).value()};
}

Seeds gridSeeds() {
    return {"V\\H,-1.5,0,2\n0.5,120,140,-0.1\n-1,600,2400.5,9100\n",
            "\xEF\xBB\xBFsep=;\r\nE [lx] at 25 m;;\r\n;1,5L;0°;\"2 R\"\n1U;1;2;3 lx\n1D;4;1.005,5;6\n",
            "Angles in deg\nPeak 9 lx\n,,H\n,,-2,2\nV,1,５,20\n,0,40,50\nEnd\n",
            "H,V,I min [cd],E,I\n0,0,1,2,3\n1,0,1,2,3\n0,1,1,2,3\n1,1,1,2,3\n",
            "# H V I\n-1 0 5\n1 0 6\n-1 \u22121 7\n1 -1 8\n",
            "V (rad)\tH\tI/kcd\n0\t0\t1\n0\t1\t2\n0.1\t0\t3\n0.1\t1\t4\n"};
}

Seeds workbookSeeds() {
    return {std::string("<worksheet><sheetData><row r='2'><c r='B2' t='s'><v>0</v></c><c><v>-1</v></c>"
                        "<c t='inlineStr'><is><t>2R</t></is></c></row>"
                        "<row><c r='B3'><v>1</v></c><c s='1'><v>1.5E2</v></c><c><f>1</f><v>7</v></c></row>"
                        "<x:row><c r='B4'><v>0</v></c><c t='str'><v>3</v></c><c><v>4</v></c></x:row>"
                        "</sheetData></worksheet>") +
            partMark + "<sst><si><r><t>V</t></r><r><t>\\H</t></r></si></sst>" + partMark +
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]0.0\"cd\"'/></numFmts>"
            "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='9'/></cellXfs></styleSheet>" +
            partMark +
            "<workbook><sheets><sheet name='A' state='visible' r:id='worksheet'/></sheets></workbook>"};
}

Seeds levelsSeeds() {
    return {"lamp,source,percent\nleft,2,24\nboth,1,100\n", "Low\r\nLevel (%);SOURCE\r\n12,5 %;1\r\n",
            "source\tfraction\tnote\n1\t0.5\t\"a\nb\"\n"};
}

Seeds clipboardSeeds() {
    return {"50", "12,5 %\t100\r\n", "\t7.5\n"};
}

Seeds wiringSeeds() {
    return {"lamp,source,channel,watts,curve\nleft,1,9,1.5,gamma 2.2\nright,2,4,,0:0 50:20 100:95\n",
            "Source;Watts\n1;2,5 W\n"};
}

Seeds trafficSeeds() {
    return {"time_s,id,kind,x_m,y_m\n0,a,oncoming,200,3.5\n1,a,oncoming,150,3.5\n0,\"b "
            "\"\"2\"\"\",pedestrian,80,-4\n",
            "t;ID;Type;x;y\nms;;;km;m\n20;7;Preceding;0,1;\u22121 m\n"};
}

Seeds listSeeds() {
    return {"time_s,left/1,left/2,right/2\n0,100,0,5\n0.02,50,12.5,0\n",
            "Time (ms);left/ch7;right/ch1\n0;5 %;7,5\n20;6;8\n"};
}

Seeds canSeeds() {
    // One text serves as the database and as the log, since each reader passes over the other's lines.
    const std::string database = "BO_ 1 m: 3 a\n SG_ p M : 0|1@1+ (1,0) [0|1] \"\" b\n SG_ left_1 m0 : "
                                 "15|12@0+ (0.02,0) [0|100] \"%\" b\n";
    return {database +
                "base hex timestamps relative\n0.1 1 1 Rx d 3 00 10 00\n0.1 CANFD 1 Rx 1 m 1 0 3 3 00 20 00\n",
            database + "(5.0) can0 001#001000\n"};
}

Seeds linkSeeds() {
    return {R"({"tick": 3, "left": [5, 50.5], "right": [0, 100]})",
            writeBinaryRequest(7, {Levels(std::array{0.1F, 0.2F}), Levels(2, 1.0F)}, nullptr).front()};
}

Seeds ruleSeeds() {
    Seeds seeds;
    for (const auto& [name, text] : ruleSources()) {
        seeds.emplace_back(text);
    }
    return seeds;
}

Seeds roadSeeds() {
    return {ZipReader::open(fixtureProject()).value().read("roads/0.xodr", 1'000'000).value()};
}

Seeds projectSeeds() {
    return {ZipReader::open(fixtureProject()).value().read(descriptionEntry, 1'000'000).value()};
}

} // namespace beamwright::test

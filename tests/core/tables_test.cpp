#include "core/formats/grid_reader.h"
#include "core/formats/grid_writer.h"
#include "core/formats/levels_table.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

constexpr const char* grid = "V\\H,-1.5,0,2\n0.5,120,140,180\n-1,600,2400.5,9100\n";

Result<Imported> readGrid(const std::string& bytes, const ReadOptions& options = {}) {
    return decodeText("grid.csv", bytes, options.table).and_then([&](const TextFile& file) {
        return readCandelaGrid(file, options);
    });
}

// The forms that all tables have in common are in table_forms_test.cpp.
TEST(CandelaGrid, ReadsTheSameHoweverItIsLaidOut) {
    const std::string text = grid;
    const std::string german = replaced(replaced(text, ",", ";"), ".", ",");
    for (const std::string& variant : std::vector<std::string>{
             replaced(german, "2400,5;9100", "2.400,5;9.100"),
             replaced(text, "9100", "\"9,100\""),
             replaced(text, "V\\H", ""),
             replaced(replaced(text, "V\\H", ""), ",", " "),
             replaced(text, "V\\H", "Winkel \xB0"),
             "Lamp 7, rev. 2\nSize,3,2\n\n" + text,
             "# exported\n" + text + "# end\n",
             replaced(text, "180", "\"180 cd\""),
             "," + replaced(text, "\n", "\n,"),
             "V\\H,1.5L,0°,2 R\n0.5U,120,140,180\n1D,600,2400.5,9100",
             "V\\H,L1.5,0,R2\nU0.5,120,140,180\nD1,600,2400.5,9100\n",
             "V\\H,-1.5°,0°,2°\n0.5 deg,120,140,180\n-1 deg,600,2400.5,9100\n",
             "V\\H,-1.5\xB0,0\xB0,2\xB0\n0.5\xB0,120,140,180\n-1\xB0,600,2400.5,9100\n",
             "V\\H,-1.5\x81\x8B,0\x81\x8B,2\x81\x8B\n0.5,120,140,180\n-1,600,2400.5,9100\n",
             "I [kcd],-1.5,0,2\n0.5,0.12,0.14,0.18\n-1,0.6,2.4005,9.1\n",
             "Illuminance in lx at 10 m\nV\\H,-1.5,0,2\n0.5,1.2,1.4,1.8\n-1,6,24.005,91\n",
             ",,H\n,,-1.5,0,2\nV,0.5,120,140,180\n,-1,600,2400.5,9100\n",
             "Position,0,0,0\n" + text + "\nMax,9100\nEnd of data\n",
             ",0.5U,1D\n1.5L,120,600\n0,140,2400.5\n2R,180,9100\n",
             "V\\H,2,0,-1.5\n-1,9100,2400.5,600\n0.5,180,140,120\n"}) {
        const Distribution read = valueOf(readGrid(variant)).distribution;
        EXPECT_EQ(read.grid(), (Grid{Axis({-1.5, 0, 2}), Axis({-1, 0.5})})) << variant;
        EXPECT_THAT(read.allSamples(), ElementsAre(600, 2400.5, 9100, 120, 140, 180)) << variant;
    }
}

TEST(CandelaGrid, ErrorsNameFileLineAndCause) {
    const std::vector<std::array<const char*, 3>> cases{
        {",9100\n", "",
         "grid.csv:3: expected 3 values, one per horizontal angle, but found 2. Was the export cut short?"},
        {"180", "180,7", "grid.csv:2: expected 3 values, one per horizontal angle, but found 4"},
        {"140", "high", "grid.csv:2: expected an intensity in cd, but found \"high\""},
        {"140", "", "grid.csv:2: expected an intensity in cd, but found an empty cell"},
        {"140", "#DIV/0!", "grid.csv:2: expected an intensity in cd"},
        {"140", "inf", "grid.csv:2: expected an intensity in cd"},
        {"\n-1,", "\n#REF!,", "grid.csv:3: expected a vertical angle, but found \"#REF!\""},
        {",0,2", ",zero,2", "grid.csv:1: expected a horizontal angle, but found \"zero\""},
        {",0,2", ",2,2", "grid.csv:1: expected the horizontal angles in order, each once, but 2 follows 2"},
        {"V\\H,-1.5,0,2\n", "", "grid.csv:1: expected a label such as V\\H"},
        {"V\\H", "z\\y", "grid.csv:1: expected candela over degrees, but this grid holds lux"},
        {"-1,600,2400.5,9100\n", "", "grid.csv:2: expected at least 2 vertical angles"},
        {grid, "", "grid.csv:1: expected a grid"},
        {"140", "NaN", "grid.csv:2: expected an intensity in cd, but found \"NaN\""},
        {"140", "-900", "grid.csv:2: expected an intensity of 0 cd or more"},
        {"-1.5", "-1.5L", "grid.csv:1: expected either a sign or a letter"},
        {"140", "\"14,5\"", "grid.csv:2: \"14,5\" has another decimal mark than other numbers in the file"},
        {grid, "V\\H;-1;1\n0;1,234;5\n1;6;7",
         "grid.csv:2: \"1,234\" may hold a decimal mark or a thousands separator"}};
    for (const auto& [from, to, message] : cases) {
        EXPECT_THAT(errorOf(readGrid(replaced(grid, from, to))), HasSubstr(message));
    }
    EXPECT_THAT(errorOf(readGrid(std::string("PK\3\4\0\0binary", 12))), HasSubstr("grid.csv:1: expected text"));
}

TEST(CandelaGrid, ThreeColumnsInAnyOrderStandForAGrid) {
    for (const char* text :
         {"H,V,I\n-1,0,1\n2,0,2\n-1,3,3\n2,3,4\n", "H,V,I\n2,3,4\n-1,0,1\n-1,3,3\n2,0,2\n",
          "Intensity (cd);vertical [°];HORIZONTAL [°]\n1;0;1L\n2;0;2R\n3;3U;1L\n4;3U;2R\n",
          "h,v,i\ndeg,deg,mcd\n-1,0,1000\n2,0,2000\n-1,3,3000\n2,3,4000\n", "-1 0 1\n-1 3 3\n2 0 2\n2 3 4\n"}) {
        const Distribution read = valueOf(readGrid(text)).distribution;
        EXPECT_EQ(read.grid(), (Grid{Axis({-1, 2}), Axis({0, 3})})) << text;
        EXPECT_THAT(read.allSamples(), ElementsAre(1, 2, 3, 4)) << text;
    }
    EXPECT_THAT(errorOf(readGrid("H,V,I\n-1,0,1\n2,0,2\n-1,3,3\n")), HasSubstr("H 2, V 3 is missing"));
    EXPECT_THAT(errorOf(readGrid("H,V,I\n-1,0,1\n2,0,2\n-1,3,3\n2,3,4\n2,0,5\n")),
                HasSubstr("grid.csv:6: this direction has another value on line 3"));
}

TEST(CandelaGrid, WhatIsAmbiguousNamesTheOptionThatSettlesIt) {
    const auto first = [](const std::string& text, const ReadOptions& options) {
        return valueOf(readGrid(text, options)).distribution.allSamples().front();
    };
    const std::string grouped = "V\\H;-1;1\n0;1,234;5\n1;6;7\n";
    EXPECT_THAT(errorOf(readGrid(grouped)), HasSubstr("--decimal comma or --decimal point"));
    EXPECT_EQ(first(grouped, {.table = {DecimalMark::Comma}}), 1.234F);
    EXPECT_EQ(first(grouped, {.table = {DecimalMark::Point}}), 1234.0F);

    const std::string inLux = "E [lx],-1,1\n0,2,5\n1,6,7\n";
    EXPECT_THAT(errorOf(readGrid(inLux)),
                HasSubstr("grid.csv:1: the values are lux, at a distance that the file "
                          "does not tell. Give the distance (--lux-at METRES)"));
    EXPECT_EQ(first(inLux, {.luxAt = Metres{25}}), 1250.0F);
    EXPECT_EQ(first(inLux, {.unit = ValueUnit::InCandela}), 2.0F);

    const std::string relative = replaced(inLux, "E [lx]", "cd/klm");
    EXPECT_THAT(errorOf(readGrid(relative)), HasSubstr("--scale"));
    EXPECT_EQ(first(relative, {.scale = 1.5}), 3.0F);
}

TEST(CandelaGrid, ATitleDeclaresTheUnitButAFigureInItDoesNot) {
    const std::vector<std::pair<const char*, float>> titles{{"Intensity LED 12 [kcd]", 1000},
                                                            {"単位：kcd", 1000},
                                                            {"I [1000 cd]", 1000},
                                                            {"Intensity [x1000 cd]", 1000},
                                                            {"Unit: lx; Max: 90; Distance: 25 m", 625},
                                                            {"照度（lx） 測定距離25m", 625},
                                                            {"Beleuchtungsstärke in 25 m", 625},
                                                            {"Unit: 'lux'\nDistance [m],25", 625},
                                                            {"LED 1 (lx) at 25000 mm", 625},
                                                            {"Peak 9.1 kcd", 1},
                                                            {"Peak intensity [kcd],9.1", 1},
                                                            {"Dimmed to 100 %", 1}};
    for (const auto& [title, factor] : titles) {
        EXPECT_EQ(valueOf(readGrid(title + ("\n" + std::string(grid)))).distribution.allSamples().front(),
                  600 * factor)
            << title;
    }
    for (const char* title :
         {"Low beam LED 1 (lx)", "Illuminance [lx], mounting height 0.75 m", "Unit: cd / klm", "I [cd/lm]"}) {
        EXPECT_THAT(errorOf(readGrid(title + ("\n" + std::string(grid)))), HasSubstr("Give the ")) << title;
    }
    EXPECT_THAT(linesOf(valueOf(readGrid("Max 14 lx\n" + std::string(grid))).warnings),
                HasSubstr("a title speaks of lux"));
}

TEST(CandelaGrid, TheIntensityIsFoundAmongAGoniometersOtherColumns) {
    const auto listOf = [](const std::string& header, const std::string& before) {
        return header + replaced("\n-1,0,*1\n2,0,*2\n-1,3,*3\n2,3,*4\n", "*", before);
    };
    for (const std::string& text :
         {listOf("H,V,I [A],Intensity [cd]", "0.7,"), listOf("H,V,I min [cd],I max [cd],I meas [cd]", "5,9,"),
          listOf("H,V,E [lx],I", "0.048,"), listOf("H (°),V (°),N°,Intensité (cd)", "7,"),
          std::string("V;H;Lichtstärke\n0;-1;1\n0;2;2\n3;-1;3\n3;2;4\n"),
          std::string("0;1L;1\n0;2R;2\n3U;1L;3\n3U;2R;4\n"),
          replaced(listOf("H angle,V angle,Intensity", ""), ",", "  ")}) {
        EXPECT_THAT(valueOf(readGrid(text)).distribution.allSamples(), ElementsAre(1, 2, 3, 4)) << text;
    }
    EXPECT_THAT(errorOf(readGrid(listOf("H,V,I LED1,I LED2", "9,"))), HasSubstr("may both be the intensity"));
    EXPECT_THAT(errorOf(readGrid(listOf("H,V,E", ""))), HasSubstr("--lux-at"));
}

TEST(CandelaGrid, APointThatMayGroupThousandsIsNotGuessed) {
    for (const char* text : {"\t-2\t0\t2\n1\t950\t12.500\t45.000\n0\t400\t8.200\t600\n",
                             "Spannung;13.2;Strom;1.5\n;-2;0;2\n1;950;12.500;7\n0;400;8.200;600\n"}) {
        EXPECT_THAT(errorOf(readGrid(text)),
                    HasSubstr("\"12.500\" may hold a decimal mark or a thousands separator"));
    }
}

TEST(CandelaGrid, ItsCornerIsHeeded) {
    EXPECT_THAT(linesOf(valueOf(readGrid(replaced(grid, "V\\H", "H [deg]"))).warnings),
                HasSubstr("--transpose"));
    EXPECT_THAT(errorOf(readGrid(replaced(grid, "V\\H", "y [mm]\\x [mm]"))), HasSubstr("speaks of lengths"));
    EXPECT_NEAR(valueOf(readGrid("Angles in rad\n" + std::string(grid))).distribution.grid().v.front(),
                -57.29578, 1e-5);
}

TEST(CandelaGrid, TransposingTakesVAcross) {
    const Distribution read = valueOf(readGrid(grid, {.transpose = true})).distribution;
    EXPECT_EQ(intensityAt(read, at(-1, 2)).value, 9100.0);
    EXPECT_THAT(errorOf(readGrid("H\\V,-1,1\n-120,1,2\n120,3,4\n")), HasSubstr("--transpose"));
}

TEST(CandelaGrid, SmallNegativeNoiseBecomesZeroWithAWarning) {
    const Imported read = valueOf(readGrid(replaced(grid, "140", "-0.3")));
    EXPECT_EQ(intensityAt(read.distribution, at(0, 0.5)).value, 0.0);
    EXPECT_THAT(describe(read.warnings.at(0)), HasSubstr("grid.csv:2: negative noise, down to -0.3 cd"));
}

TEST(CandelaGrid, IsWrittenWithTheTopRowFirst) {
    EXPECT_EQ(writeCandelaGrid(valueOf(readGrid(grid)).distribution), grid);
}

Result<DesignLevels> levelsFrom(const std::string& bytes, const TableHints& hints = {},
                                const Warn& warn = unexpectedWarning) {
    const Design design = designWith(std::vector(3, uniform(1)));
    return decodeText("levels.csv", bytes, hints).and_then([&](const TextFile& file) {
        return readLevels(file, design, warn);
    });
}

TEST(LevelsTable, SourcesThatAreNotListedAreOff) {
    const DesignLevels levels = valueOf(levelsFrom("lamp,source,percent\nleft,2,24\nright,3,100\n"));
    EXPECT_THAT(levels.left.values(), ElementsAre(0, 0.24F, 0));
    EXPECT_THAT(levels.right.values(), ElementsAre(0, 0, 1));
    EXPECT_THAT(valueOf(levelsFrom("source,percent\n")).left.values(), ElementsAre(0, 0, 0));
}

TEST(LevelsTable, WithoutALampColumnARowIsForBothLamps) {
    for (const char* text :
         {"source,percent\n1,12.5", "Low beam\r\nPercent (%);SOURCE\r\n12,5 %;1\r\n",
          "source\tpercent\tnote\n1\t12.5\tok", "source,percent,note\n2,0,\"\nLED_1,12.5,\"\n"}) {
        const DesignLevels levels = valueOf(levelsFrom(text));
        EXPECT_THAT(levels.left.values(), ElementsAre(0.125F, 0, 0)) << text;
        EXPECT_EQ(levels.right, levels.left);
    }
}

TEST(LevelsTable, LevelsThatMayBeFractionsOrPercentAreNotGuessed) {
    const std::string unclear = "source,level\n1,0.5\n2,1\n";
    EXPECT_THAT(errorOf(levelsFrom(unclear)), HasSubstr("levels.csv:3: no level is above 1, so they may be "
                                                        "fractions or percent. Choose which (--levels-in"));
    EXPECT_EQ(valueOf(levelsFrom(unclear, {.levels = LevelUnit::Fraction})).left[0], 0.5F);
    EXPECT_EQ(valueOf(levelsFrom(unclear, {.levels = LevelUnit::Percent})).left[0], 0.005F);
    EXPECT_EQ(valueOf(levelsFrom(replaced(unclear, "level", "fraction"))).left[0], 0.5F);
    EXPECT_EQ(valueOf(levelsFrom("source,level\n1,0.5%\n")).left[0], 0.005F);
}

TEST(LevelsTable, NoiseJustOutsideTheRangeIsClampedWithAWarning) {
    std::vector<Message> warnings;
    EXPECT_THAT(valueOf(levelsFrom("source,percent\n1,-0.01\n2,100.02\n", {}, into(warnings))).left.values(),
                ElementsAre(0, 1, 0));
    EXPECT_THAT(describe(warnings.at(0)), HasSubstr("levels.csv:2: noise just outside"));
}

TEST(LevelsTable, ErrorsNameFileLineAndCause) {
    const std::vector<std::array<const char*, 2>> cases{
        {"left,2,100.5", "expected a level from 0 to 100 %, but found 100.5"},
        {"left,2,-1", "expected a level from 0 to 100 %"},
        {"left,2,half", "expected a level in percent, but found \"half\""},
        {"left,2", "expected a level in percent, but found an empty cell"},
        {"left,4,5", "unknown source 4: the lamp has sources 1 to 3"},
        {"left,0,5", "unknown source 0"},
        {"left,1.5,5", "unknown source 1.5"},
        {"middle,2,5", "expected left, right or both as the lamp, but found \"middle\""},
        {"left,2,12,5", "expected 3 cells as in the header, but found 4"},
        {"both,1,5", "source 1 of the left lamp is already listed on line 2"}};
    for (const auto& [row, message] : cases) {
        EXPECT_THAT(errorOf(levelsFrom(std::string("lamp,source,percent\nleft,1,50\n") + row)),
                    HasSubstr(std::string("levels.csv:3: ") + message));
    }
    EXPECT_THAT(errorOf(levelsFrom("where,source,percent\nleft,1,5")),
                HasSubstr("levels.csv:2: this row names a lamp"));
    EXPECT_THAT(errorOf(levelsFrom("1,5\nsource,percent\n2,5")),
                HasSubstr("levels.csv:1: expected values only below the header"));
    EXPECT_THAT(errorOf(levelsFrom("1,50\n2,60")), HasSubstr("levels.csv:1: expected a header"));
}

} // namespace
} // namespace beamwright::test

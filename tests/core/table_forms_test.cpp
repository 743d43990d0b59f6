// Every way to save a table, through every reader of tables.

#include "core/base/text.h"
#include "core/files/table_file.h"
#include "core/formats/levels_table.h"
#include "core/formats/list_reader.h"
#include "core/formats/photometry_formats.h"
#include "core/formats/traffic_reader.h"
#include "core/formats/wiring_table.h"
#include "tests/fuzz/plain_zip.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

#include <fmt/format.h>

#include <algorithm>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;
using Figures = std::vector<double>;

struct TableReader {
    const char* name;
    std::string clean;     ///< Its third line has the cell 12.5.
    std::string withUnits; ///< The same values.
    Result<Figures> (*read)(const Path& path);
    Figures expected;
};

Design threeSources() {
    return designWith(std::vector(3, uniform(1)));
}

Result<Figures> lightFigures(const Path& path) {
    return readPhotometry(path).map([](const std::vector<Imported>& all) {
        const Distribution& light = all.at(0).distribution;
        Figures figures = light.grid().h.degrees();
        std::ranges::copy(light.grid().v.degrees(), std::back_inserter(figures));
        std::ranges::copy(light.allSamples(), std::back_inserter(figures));
        return figures;
    });
}

Result<Figures> levelFigures(const Path& path) {
    return readTableFile(path, {}, unexpectedWarning)
        .and_then([](const TextFile& file) { return readLevels(file, threeSources(), unexpectedWarning); })
        .map([](const DesignLevels& levels) {
            return Figures{levels.left[0], levels.left[1], levels.right[1], levels.right[2]};
        });
}

Result<Figures> trafficFigures(const Path& path) {
    return readTableFile(path, {}, unexpectedWarning).and_then(readTraffic).map([](const auto& users) {
        Figures figures;
        for (const RoadUser& user : users) {
            for (const Waypoint& point : user.path) {
                figures.insert(figures.end(), {user.kind == UserKind::Cyclist ? 1.0 : 0.0, point.time,
                                               point.ahead, point.left});
            }
        }
        return figures;
    });
}

Result<Figures> listFigures(const Path& path) {
    return readTableFile(path, {}, unexpectedWarning)
        .and_then([](const TextFile& file) { return readList(file, threeSources(), unexpectedWarning); })
        .map([](const auto& list) {
            Figures figures = list->times;
            std::ranges::copy(list->levels, std::back_inserter(figures));
            return figures;
        });
}

Result<Figures> wiringFigures(const Path& path) {
    return readTableFile(path, {}, unexpectedWarning)
        .and_then([](const TextFile& file) { return readWiring(file, threeSources()); })
        .map([](const Design& design) {
            const Wiring& left = sourceAt(design.lamps.left, 0).wiring;
            const Wiring& right = sourceAt(design.lamps.right, 1).wiring;
            return Figures{1.0 * left.channel, left.watts, 1.0 * right.channel, right.watts};
        });
}

std::vector<TableReader> tableReaders() {
    return {
        {"grid",
         "V\\H,-1.5,0,2\n0.5,120,140,180\n-1,600,12.5,9100\n",
         "V\\H [°],1.5L,0°,2R\n0.5U,120 cd,140,180\n1D,0.6 kcd,12.5,9100\n",
         lightFigures,
         {-1.5, 0, 2, -1, 0.5, 600, 12.5, 9100, 120, 140, 180}},
        {"columns",
         "H,V,I\n-1.5,-1,7\n2,-1,12.5\n-1.5,3,8\n2,3,9\n",
         "H (deg),V (deg),I (cd)\n1.5L,1D,7\n2°,-1°,12.5 cd\n1.5L,3U,8\n2R,3U,9\n",
         lightFigures,
         {-1.5, 2, -1, 3, 7, 12.5, 8, 9}},
        {"levels",
         "lamp,source,percent\nleft,1,50\nright,2,12.5\nright,3,100\n",
         "Lamp,Source,Level (%)\nleft,1,50%\nright,2,12.5 %\nright,3,100\n",
         levelFigures,
         {0.5, 0, 0.125, 1}},
        {"traffic",
         "time_s,id,kind,x_m,y_m\n0,a,oncoming,200,3.5\n0.5,a,oncoming,12.5,-2\n1,b,cyclist,9,-1\n",
         "Time (ms),ID,Kind,x [m],y [m]\n0,a,oncoming,200 m,3.5\n500,a,oncoming,12.5,-2\n1 s,b,cyclist,9,-1\n",
         trafficFigures,
         {0, 0, 200, 3.5, 0, 0.5, 12.5, -2, 1, 1, 9, -1}},
        {"list",
         "time_s,left/1,right/3\n0,100,0\n0.02,12.5,50\n",
         "Time [ms],left/1 (%),right/3 (%)\n0,100%,0 %\n20,12.5%,50\n",
         listFigures,
         {0, 0.02, 1, 0, 0, 0, 0, 0, 0.125, 0, 0, 0, 0, 0.5}},
        {"wiring",
         "lamp,source,channel,watts\nleft,1,11,2\nright,2,12,12.5\n",
         "Lamp,Source,Channel,Watts\nleft,1,11,2 W\nright,2,12,12.5W\n",
         wiringFigures,
         {11, 2, 12, 12.5}}};
}

/// Unlike `replaced`, it does not mind if there is nothing to replace.
std::string swapped(const std::string& text, std::string_view from, std::string_view to) {
    return text.find(from) == std::string::npos ? text : replaced(text, from, to);
}

/// ASCII with a "Größe" before it, in UTF-16 or UTF-32.
std::string widened(const std::string& ascii, std::size_t width, bool bigEndian) {
    std::string bytes;
    for (const char c : "Gr\xF6\xDF" + ("e\n" + ascii)) {
        const std::string zeros(width - 1, '\0');
        bytes += bigEndian ? zeros + c : c + zeros;
    }
    return bytes;
}

/// With numbers as numbers, or every cell as text.
std::string asWorkbook(const std::string& text, bool allText) {
    std::string rows;
    for (std::string_view rest = text; !rest.empty();) {
        rows += "<row>";
        for (std::string_view line = takeLine(rest); !line.empty();) {
            const std::string_view cell = line.substr(0, line.find(','));
            line.remove_prefix(std::min(cell.size() + 1, line.size()));
            rows += !allText && parseNumber(cell)
                        ? fmt::format("<c><v>{}</v></c>", cell)
                        : fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", cell);
        }
        rows += "</row>";
    }
    return plainWorkbook("<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
}

std::string inCapitals(std::string text) {
    std::ranges::transform(text, text.begin(),
                           [](unsigned char c) { return static_cast<char>(std::toupper(c)); });
    return text;
}

std::map<std::string, std::string> formsOf(const std::string& text) {
    const std::string semicolons = replaced(text, ",", ";");
    const std::string german = replaced(semicolons, ".", ",");
    const auto quoted = [](const std::string& table, const std::string& from) {
        const std::string all = "\"" + replaced(replaced(table, from, "\",\""), "\n", "\"\n\"");
        return all.substr(0, all.size() - 1);
    };
    return {{"clean", text},
            {"UTF-8 with a mark", "\xEF\xBB\xBF" + text},
            {"UTF-16LE", "\xFF\xFE" + widened(text, 2, false)},
            {"UTF-16BE", "\xFE\xFF" + widened(text, 2, true)},
            {"UTF-16 without a mark", widened(text, 2, false)},
            {"UTF-32", std::string("\xFF\xFE\0\0", 4) + widened(text, 4, false)},
            {"Excel's Unicode text",
             "\xFF\xFE" + widened(replaced(replaced(german, ";", "\t"), "\n", "\r\n"), 2, false)},
            {"Windows-1252", "Pr\xFC"
                             "fstand \x96 S\xFC"
                             "d\n" +
                                 text},
            {"Windows-1251", "\xD4\xE0\xF0\xE0\n" + text},
            {"Windows-932", "\x94\x7A\x8C\xF5\n" + text},
            {"CR LF", replaced(text, "\n", "\r\n")},
            {"CR", replaced(text, "\n", "\r")},
            {"CR CR LF", replaced(text, "\n", "\r\r\n")},
            {"no last line end", text.substr(0, text.size() - 1)},
            {"semicolons", semicolons},
            {"tabs", replaced(text, ",", "\t")},
            {"spaces", replaced(text, ",", " ")},
            {"aligned", "   " + replaced(replaced(text, ",", "    "), "\n", " \n  ")},
            {"blanks after commas", replaced(text, ",", ", ")},
            {"decimal commas", german},
            {"decimal commas and tabs", replaced(german, ";", "\t")},
            {"decimal commas and spaces", replaced(german, ";", "  ")},
            {"quotes", quoted(text, ",")},
            {"decimal commas in quotes", quoted(german, ";")},
            {"sep=;", "sep=;\r\n" + german},
            {"sep=|", "sep=|\n" + replaced(text, ",", "|")},
            {"titles", "Lamp 7, rev. 2\nDate,2026-03-04\n\n" + text},
            {"titles from a spreadsheet", "Scheinwerfer;;;\nStand;1.2;;\n;;;\n" + german},
            {"comments", "# exported\n" + text + "# end\n"},
            {"empty rows", "\n" + replaced(text, "\n", "\n\n,,,\n")},
            {"trailing columns", replaced(text, "\n", ",,\n")},
            {"an empty first column", "," + replaced(text, "\n", "\n,")},
            {"capitals", inCapitals(text)},
            {"the Unicode minus", swapped(text, "-", "\u2212")},
            {"wide digits", replaced(text, "12.5", "１２．５")},
            {"exponents", replaced(text, "12.5", "1.25E+01")},
            {"a workbook", asWorkbook(text, false)},
            {"a workbook of texts", asWorkbook(text, true)}};
}

class TableForms : public ::testing::TestWithParam<TableReader> {
protected:
    void expectClean(const std::string& form, const std::string& bytes, const char* file = "table.csv") const {
        const Result<Figures> read = GetParam().read(scratch.write(file, bytes));
        ASSERT_TRUE(read) << form << ": " << errorOf(read);
        EXPECT_EQ(*read, GetParam().expected) << form;
    }

    Scratch scratch;
};

TEST_P(TableForms, EachGivesTheCleanResult) {
    for (const auto& [form, bytes] : formsOf(GetParam().clean)) {
        expectClean(form, bytes);
    }
}

TEST_P(TableForms, UnitsAndSignsGiveTheCleanResult) {
    const std::string& text = GetParam().withUnits;
    expectClean("commas", text);
    expectClean("spaces", replaced(text, ",", " "));
    expectClean("German Excel", swapped(replaced(replaced(text, ",", ";"), ".", ","), "°", "\xB0"));
    expectClean("a workbook", asWorkbook(text, false));
}

TEST_P(TableForms, TheExtensionDoesNotMatter) {
    for (const char* file : {"table.txt", "table.dat", "TABLE.CSV", "table"}) {
        expectClean(file, GetParam().clean, file);
    }
}

TEST_P(TableForms, ABadCellOrARaggedRowIsRefusedWithItsLine) {
    for (const char* cell : {"NaN", "inf", "#DIV/0!", "#N/A", "#WERT!", "12.5,7,7", "1.2.5"}) {
        const std::string text = replaced(GetParam().clean, "12.5", cell);
        EXPECT_THAT(errorOf(GetParam().read(scratch.write("table.csv", text))), HasSubstr("table.csv:3: "))
            << cell;
        EXPECT_THAT(errorOf(GetParam().read(scratch.write("table.xlsx", asWorkbook(text, false)))),
                    HasSubstr("table.xlsx[Data]:3: "))
            << cell;
    }
}

TEST_P(TableForms, ACommaThatMayGroupThousandsIsNotGuessed) {
    const std::string whole = swapped(replaced(replaced(GetParam().clean, ",", ";"), "12.5", "1,234"), ".", "");
    EXPECT_THAT(errorOf(GetParam().read(scratch.write("table.csv", whole))), HasSubstr("(--decimal comma"));
}

INSTANTIATE_TEST_SUITE_P(Readers, TableForms, ::testing::ValuesIn(tableReaders()),
                         [](const auto& each) { return std::string(each.param.name); });

} // namespace
} // namespace beamwright::test

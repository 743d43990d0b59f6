#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "tests/app/command_fixture.h"
#include "tests/support/rules.h"

#include <QImage>
#include <fmt/core.h>

#include <regex>
#include <set>

namespace beamwright::test {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;

class Reports : public CommandTest {
protected:
    void SetUp() override { run("new lamp.beam"); }

    [[nodiscard]] std::string textOfPdf(const std::string& name) const {
        return contentOf(outputOf("pdftotext -layout " + name + " -"));
    }
};

TEST_F(Reports, ThePdfHasEverySectionAsTextAndItsChartsAsVectors) {
    run("report lamp.beam -o lamp.pdf");
    const std::string text = textOfPdf("lamp.pdf");
    for (const char* part : {"Summary", "Set-up", "Levels", "Candela plot", "Measuring wall", "Bird view",
                             "Driver view", "Zone III", "01 series", "not a type approval", "Robustness",
                             "Comparison", "Glare in sequences", "IIHS approaches", "Synthetic"}) {
        EXPECT_THAT(text, HasSubstr(part));
    }
    EXPECT_THAT(text, HasSubstr(contentOf(outputOf("sha256sum lamp.beam")).substr(0, 64)));

    run("report lamp.beam --sections sequences,track -o charts.pdf");
    EXPECT_THAT(contentOf(outputOf("pdfimages -list charts.pdf")), Not(HasSubstr(" image ")));
    EXPECT_THAT(textOfPdf("charts.pdf"), Not(HasSubstr("Measuring wall")));
}

TEST_F(Reports, TheChecksumsOfAFolderAreOfTheFilesThatWereRead) {
    constexpr const char* grid = "cd,-9,9\n-5,300,300\n5,300,300\n";
    scratch.write("leds/led1.txt", grid);
    scratch.write("leds/.hidden.csv", "not photometry");
    run("report leds --sections checksums -o leds.html");
    EXPECT_THAT(contentOf(scratch / "leds.html"),
                AllOf(HasSubstr(contentOf(outputOf("sha256sum leds/led1.txt")).substr(0, 64)),
                      Not(HasSubstr(".hidden"))));
}

TEST_F(Reports, ALongTableLosesNoRowAndHasItsHeadOnEveryPage) {
    constexpr int rows = 150;
    std::string requirements;
    for (int i = 0; i < rows; ++i) {
        requirements +=
            fmt::format(R"({}{{"name": "row{}x", "point": [{}, -2], "min": 1}})", i > 0 ? "," : "", i, 0.1 * i);
    }
    scratch.write("long.json", ruleText(requirements));
    run("report lamp.beam --rule long.json --sections rules -o long.pdf");
    std::istringstream text(textOfPdf("long.pdf"));
    const std::regex row(R"((row\d+x) .* pass)");
    std::set<std::string> found;
    for (std::string page; std::getline(text, page, '\f');) {
        EXPECT_THAT(page, ContainsRegex("Requirement .* Margin %"));
        for (std::sregex_iterator next(page.begin(), page.end(), row), end; next != end; ++next) {
            found.insert(next->str(1));
        }
    }
    EXPECT_EQ(found.size(), rows);
}

TEST_F(Reports, TheHtmlNeedsNoOtherFile) {
    run("report lamp.beam -o lamp.html");
    const std::string html = contentOf(scratch / "lamp.html");
    EXPECT_THAT(html, AllOf(HasSubstr("<svg"), HasSubstr("data:image/"), Not(HasSubstr("<script"))));
    for (const std::string link : {"href=\"", "src=\""}) {
        for (std::size_t at = html.find(link); at != std::string::npos; at = html.find(link, at + 1)) {
            EXPECT_THAT(html.substr(at + link.size(), 5), ContainsRegex("^(data:|#)"));
        }
    }
}

TEST_F(Reports, NamesStayTextInEveryFormat) {
    const std::string markup = "<b>Größe & Söhne</b>";
    Project project = hd84Example();
    project.designs[0].name = project.sequences[0].name = markup;
    project.designs[0].functions[2].name = project.designs[0].lamps.left.modules[0].sources[0].name = "=1+1";
    project.probes.push_back({markup, at(0, -1)});
    project.sequences.resize(1);
    valueOf(saveProject(project, scratch / "odd.beam"));
    const std::string command = "report odd.beam --function =1+1 --title '" + markup +
                                "' --sections summary,levels,candela,comparison,sequences -o odd.";
    run(command + "pdf --tables tables");
    EXPECT_THAT(textOfPdf("odd.pdf"), AllOf(HasSubstr(markup), HasSubstr("=1+1")));
    run(command + "html");
    EXPECT_THAT(contentOf(scratch / "odd.html"),
                AllOf(HasSubstr("&lt;b&gt;Größe &amp; Söhne&lt;/b&gt;"), Not(HasSubstr("<b>"))));
    EXPECT_THAT(contentOf(scratch / "tables/title.csv"),
                AllOf(HasSubstr("Design," + markup), HasSubstr("Beam,'=1+1")));
    EXPECT_THAT(contentOf(scratch / "tables/levels.csv"), AllOf(HasSubstr("'=1+1"), Not(HasSubstr(",=1+1"))));
}

TEST_F(Reports, AFailingBeamIsReportedAsSuchWithStatusZero) {
    const nlohmann::json result = json(
        "report lamp.beam --function high --rule r112-b-high --rule r112-b-low --sections summary -o a.pdf");
    EXPECT_EQ(result.at("rules").at(0).at("verdict"), "pass");
    EXPECT_EQ(result.at("rules").at(1).at("verdict"), "fail");
    EXPECT_THAT(textOfPdf("a.pdf"), ContainsRegex("passing beam .* fail"));
}

TEST_F(Reports, BadInputIsRefusedAndLeavesNoFile) {
    expectRefusal("report lamp.beam -o a.doc", ".pdf or .html");
    expectRefusal("report lamp.beam --sections summary,index -o a.pdf", "index");
    expectRefusal("report lamp.beam --rule none.json -o a.pdf", "none.json");
    expectRefusal("report lamp.beam --sections summary -o missing/a.pdf", "missing");
    EXPECT_FALSE(std::filesystem::exists(scratch / "a.pdf"));
}

using CompareCommand = Reports;

TEST_F(CompareCommand, GivesTheFiguresOfInfoAndTheirDifferences) {
    const nlohmann::json result = json("compare lamp.beam --function low --function high");
    const nlohmann::json low = json("info lamp.beam");
    const nlohmann::json high = json("info lamp.beam --function high");
    EXPECT_EQ(result.at("beams").at(1).at("peak_cd"), high.at("peak_cd"));
    EXPECT_EQ(result.at("beams").at(0).at("range_3lx_m"), low.at("reach").at(1).at("range_m"));
    EXPECT_NEAR(result.at("differences").at(0).at("flux_lm"),
                high.at("flux_lm").get<double>() - low.at("flux_lm").get<double>(), 1e-6);
    EXPECT_EQ(json("compare lamp.beam").at("beams").at(1).at("design"), "hd84-wide");
    expectRefusal("compare lamp.beam --function low", "two to four");
}

TEST_F(CompareCommand, PaintsWhereTheSecondIsBrighterOrangeAndWhereDarkerBlue) {
    scratch.write("a.csv", "cd,-10,10\n-5,1000,1000\n5,1000,1000\n");
    scratch.write("b.csv", "cd,-10,10\n-5,200,1800\n5,200,1800\n");
    for (const std::string mode : {"difference", "ratio"}) {
        run("compare a.csv b.csv --size 900x450 -o d.png --mode " + mode);
        const QImage picture(QString::fromStdString((scratch / "d.png").string()));
        EXPECT_GT(qBlue(picture.pixel(233, 133)), qRed(picture.pixel(233, 133)) + 20) << mode;
        EXPECT_GT(qRed(picture.pixel(633, 133)), qBlue(picture.pixel(633, 133)) + 20) << mode;
    }
}

} // namespace
} // namespace beamwright::test

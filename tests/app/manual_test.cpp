#include "tests/app/command_fixture.h"

#include <fmt/core.h>

#include <regex>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

/// The shell blocks of a page, in order.
std::string commandsOf(const std::string& page) {
    const std::string text = contentOf(inRepository(page));
    std::string commands;
    for (std::size_t at = text.find("```sh\n"); at != std::string::npos; at = text.find("```sh\n", at)) {
        at += 6;
        commands += text.substr(at, text.find("```", at) - at);
    }
    return commands;
}

using Manual = CommandTest;

TEST_F(Manual, TheReadmesCommandsWork) {
    // tests/run is what runs this test.
    const std::string commands = replaced(commandsOf("README.md"), "tests/run", "test -x tests/run");
    EXPECT_THAT(runScript("cd '" + inRepository("").string() + "'\n" + commands + "./run --help\n"),
                HasSubstr("the example and its report were written"));
    EXPECT_TRUE(contentOf(inRepository("build/example/report.pdf")).starts_with("%PDF"));
}

TEST_F(Manual, TheTutorialsCommandsEndInALegalLampAndItsReport) {
    runScript(commandsOf("docs/tutorial.md"));
    EXPECT_EQ(json("check lamp.beam --design optics --function low --rule r112-b-low")["verdict"], "pass");
    EXPECT_TRUE(contentOf(scratch / "lamp.pdf").starts_with("%PDF"));
    EXPECT_EQ(plainCells(scratch / "oncoming.csv", ',').size(), 602U);
}

TEST_F(Manual, TheSweepGivesWhatOneVariantAtATimeGives) {
    runScript("PATH='" + inRepository("tests/cluster").string() + "':$PATH\n" + commandsOf("docs/variants.md"));
    const auto rows = plainCells(scratch / "sweep.csv", ',');
    ASSERT_EQ(rows.size(), 1 + 3 * 12U); // Here, over ssh, and as an array.
    EXPECT_TRUE(std::filesystem::exists(scratch / "hosts/two/.commands"));
    for (std::size_t row = 1; row <= 12; ++row) {
        EXPECT_EQ(rows[row + 12], rows[row]);
        EXPECT_EQ(rows[row + 24], rows[row]);
        run(fmt::format("set lamp.beam --height {} --aim 0,{},0", rows[row][0], rows[row][1]));
        EXPECT_NEAR(std::stod(rows[row][2]) / probe("lamp.beam --function low --point 75,-1.5,0"), 1.0, 1e-9);
    }
}

TEST_F(Manual, OfCommandsThatChangeOneProjectAtOnceEachTakesEffectOrSaysNot) {
    run("new a.beam");
    scratch.write("one.csv", "source,percent\n1,50\n");
    const std::string done = runScript("for n in 1 2 3 4 5 6; do (beamwright set a.beam --function f$n "
                                       "--levels one.csv >/dev/null && echo f$n) & done; wait");
    const std::string info = run("info a.beam --json");
    EXPECT_FALSE(done.empty());
    for (const std::string name : {"f1", "f2", "f3", "f4", "f5", "f6"}) {
        EXPECT_EQ(info.find('"' + name + '"') != std::string::npos, done.find(name) != std::string::npos)
            << name;
    }
}

TEST_F(Manual, ItsLinksLeadToPagesPicturesAndHeadings) {
    const std::regex link(R"(\]\(([^)#]*)#?([^)]*)\))");
    std::vector<Path> pages{inRepository("README.md")};
    for (const auto& entry : std::filesystem::directory_iterator(inRepository("docs"))) {
        if (entry.path().extension() == ".md") {
            pages.push_back(entry.path());
            EXPECT_THAT(contentOf(pages.front()), HasSubstr("(docs/" + entry.path().filename().string() + ")"));
        }
    }
    for (const Path& page : pages) {
        const std::string text = contentOf(page);
        for (std::sregex_iterator found(text.begin(), text.end(), link); found != std::sregex_iterator();
             ++found) {
            const Path target = found->length(1) == 0 ? page : page.parent_path() / found->str(1);
            ASSERT_TRUE(std::filesystem::exists(target)) << page << ": " << found->str();
            const std::regex heading(
                "\n#+ " + std::regex_replace(found->str(2), std::regex("(.)"), "[^\\w\n]*[$1 ]") + "\n",
                std::regex::icase);
            EXPECT_TRUE(found->length(2) == 0 || std::regex_search(contentOf(target), heading))
                << page << ": " << found->str();
        }
    }
}

using Installing = CommandTest;

TEST_F(Installing, TheProgramRunsFromItsPrefixAndTheCoreIsACMakePackage) {
    const std::string said = runScript(fmt::format(R"(cmake --install '{}' --prefix "$PWD/usr" >&2
usr/bin/beamwright new a.beam >&2
usr/bin/beamwright report a.beam -o a.pdf >&2
desktop-file-validate usr/share/applications/beamwright.desktop
for command in $(usr/bin/beamwright --help | sed -n '/^Subcommands/,$s/^  \([a-z]\+\) .*/\1/p'); do
    grep -qx ".B $command" usr/share/man/man1/beamwright.1
done
test -n "$command"
cmake -S usr/share/beamwright/manual/examples/combine -B own -G Ninja -DCMAKE_PREFIX_PATH="$PWD/usr" >&2
cmake --build own >&2
own/combine
)",
                                                   buildFolder().string()));
    EXPECT_TRUE(contentOf(scratch / "a.pdf").starts_with("%PDF"));
    const double low = probe("a.beam --point 50,0,0");
    EXPECT_THAT(std::stod(said), ::testing::AllOf(::testing::Gt(0.5 * low), ::testing::Lt(1.5 * low)));
}

} // namespace
} // namespace beamwright::test

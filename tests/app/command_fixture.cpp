#include "tests/app/command_fixture.h"

#include <fmt/core.h>
#include <sys/wait.h>

namespace beamwright::test {

Path CommandTest::buildFolder() {
    return std::filesystem::read_symlink("/proc/self/exe").parent_path();
}

std::string CommandTest::runScript(const std::string& script) const {
    scratch.write(".script", script);
    return contentOf(outputOf(
        fmt::format("env -u DISPLAY -u WAYLAND_DISPLAY PATH='{}':'{}':\"$PATH\" bash -e -o pipefail .script",
                    buildFolder().string(), inRepository("examples").string())));
}

CommandTest::Outcome CommandTest::attempt(const std::string& arguments, const std::string& environment) const {
    const Path binary = buildFolder() / "beamwright";
    const int status =
        std::system(fmt::format("cd '{}' && env -u DISPLAY -u WAYLAND_DISPLAY {} '{}' >.out 2>.err {}",
                                scratch.folder().string(), environment, binary.string(), arguments)
                        .c_str());
    return {WEXITSTATUS(status), contentOf(scratch / ".out"), contentOf(scratch / ".err")};
}

std::string CommandTest::run(const std::string& arguments) const {
    const Outcome outcome = attempt(arguments);
    EXPECT_EQ(outcome.status, 0) << arguments << "\n" << outcome.err;
    return outcome.out;
}

nlohmann::json CommandTest::json(const std::string& arguments) const {
    return nlohmann::json::parse(run(arguments + " --json"));
}

double CommandTest::probe(const std::string& arguments) const {
    const nlohmann::json first = json("probe " + arguments).at("probes").at(0);
    return first.at(first.contains("cd") ? "cd" : "lux");
}

void CommandTest::expectRefusal(const std::string& arguments, const std::string& message) const {
    const Outcome outcome = attempt(arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
    EXPECT_THAT(outcome.err, ::testing::HasSubstr(message)) << arguments;
}

Path CommandTest::outputOf(const std::string& command) const {
    const int status = std::system(
        fmt::format("cd '{}' && ({}) >.peer 2>.peer-err", scratch.folder().string(), command).c_str());
    EXPECT_EQ(status, 0) << command << "\n" << contentOf(scratch / ".peer-err");
    return scratch / ".peer";
}

std::string CommandTest::peer(const std::string& name) {
    return "'" + inRepository("tests/peers/" + name).string() + "' ";
}

void CommandTest::forEachCell(const std::string& name,
                              const std::function<void(double, double, double)>& visit) const {
    const auto rows = plainCells(scratch / name, ',');
    ASSERT_GT(rows.size(), 1U) << name;
    for (std::size_t row = 1; row < rows.size(); ++row) {
        ASSERT_EQ(rows[row].size(), rows[0].size());
        for (std::size_t column = 1; column < rows[0].size(); ++column) {
            visit(std::stod(rows[0][column]), std::stod(rows[row][0]),
                  std::strtod(rows[row][column].c_str(), nullptr));
        }
    }
}

} // namespace beamwright::test

#pragma once

#include "tests/support/files.h"

#include <nlohmann/json.hpp>

namespace beamwright::test {

/// Runs the real binary in a scratch folder, without a display.
class CommandTest : public ::testing::Test {
protected:
    struct Outcome {
        int status = 0;
        std::string out;
        std::string err;
    };

    /// `arguments` and `environment` are shell words.
    [[nodiscard]] Outcome attempt(const std::string& arguments, const std::string& environment = "") const;

    /// Expects success, and returns stdout.
    std::string run(const std::string& arguments) const;

    [[nodiscard]] nlohmann::json json(const std::string& arguments) const;

    /// The first probe's "cd" or "lux".
    [[nodiscard]] double probe(const std::string& arguments) const;

    /// Expects status 2, nothing on stdout, and `message` on stderr.
    void expectRefusal(const std::string& arguments, const std::string& message) const;

    /// Calls `visit` with the top label, the left label and the value of every cell of a grid file.
    void forEachCell(const std::string& name, const std::function<void(double, double, double)>& visit) const;

    /// Runs another program in the scratch folder, expects success, and returns the file with its output.
    [[nodiscard]] Path outputOf(const std::string& command) const;

    /// A program of tests/peers, as the start of a command.
    [[nodiscard]] static std::string peer(const std::string& name);

    [[nodiscard]] static Path buildFolder();

    /// A shell script, with the program on its path, that stops at its first error. Returns its output.
    std::string runScript(const std::string& script) const;

    Scratch scratch;
};

} // namespace beamwright::test

#pragma once

#include "core/base/result.h"

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace CLI { // NOLINT(readability-identifier-naming): the library's name.
class App;
}

namespace beamwright {

using Argument = std::optional<std::string>;

/// Declares the arguments of one command. It keeps CLI11, whose header is heavy, out of the commands' files.
/// Values stay text here; each command parses its own, so that all errors read alike.
class Options {
public:
    explicit Options(CLI::App& app, std::string heading = "Options")
        : app_(&app), heading_(std::move(heading)) {}

    /// For options that the help lists under another heading.
    [[nodiscard]] Options under(std::string heading) const { return Options(*app_, std::move(heading)); }

    void positional(const std::string& name, std::string& value, const std::string& help, bool required = true);
    void positionals(const std::string& name, std::vector<std::string>& values, const std::string& help);
    void flag(const std::string& name, bool& value, const std::string& help);
    void option(const std::string& name, const std::string& valueName, Argument& value,
                const std::string& help);
    void required(const std::string& name, const std::string& valueName, std::string& value,
                  const std::string& help);

    /// May be repeated, and may take several values at once. `take` hears them in the order given, also among
    /// those of other such options.
    void repeated(const std::string& name, const std::string& valueName,
                  const std::function<void(const std::string&)>& take, const std::string& help);

private:
    CLI::App* app_;
    std::string heading_;
};

/// The exit status of a command that met no error.
enum class Outcome : std::uint8_t { Done, NotPassed };

[[nodiscard]] inline Result<Outcome> asOutcome(const Status& status) {
    return status.map([] { return Outcome::Done; });
}
[[nodiscard]] inline Result<Outcome> asOutcome(Result<Outcome> outcome) {
    return outcome;
}

/// Does a command's work, once its arguments are parsed.
using Run = std::function<Result<Outcome>()>;

/// Declares the arguments of `Command` and returns what runs it.
template <typename Command>
[[nodiscard]] Run prepare(Options& options) {
    const auto command = std::make_shared<Command>();
    command->declare(options);
    return [command] { return asOutcome(command->run()); };
}

} // namespace beamwright

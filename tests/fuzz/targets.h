#pragma once

#include "core/base/result.h"

#include <span>
#include <vector>

namespace beamwright::test {

/// One parser, and what must hold of whatever it accepts.
struct FuzzTarget {
    std::string_view name;
    /// Returns the parser's verdict, and throws std::logic_error if a promise is broken.
    Status (*run)(std::string_view bytes);
    /// Inputs that it accepts.
    std::vector<std::string> (*seeds)();
};

[[nodiscard]] std::span<const FuzzTarget> fuzzTargets();

/// Runs the target, and also holds its refusals to what users are promised.
[[nodiscard]] Status runFuzzTarget(const FuzzTarget& target, std::string_view bytes);

/// An input that starts with this has three bytes of options after it, and then the file.
inline constexpr char optionsMark = '\1';

/// Checksums would stop every mutation, so a workbook comes as its XML parts with this between them.
inline constexpr char partMark = '\f';

} // namespace beamwright::test

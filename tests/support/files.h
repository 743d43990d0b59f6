#pragma once

#include "core/files/file_system.h"

#include <gmock/gmock.h>

#include <optional>
#include <vector>

namespace beamwright::test {

/// A temporary folder that goes with this object.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    [[nodiscard]] const Path& folder() const { return folder_; }
    [[nodiscard]] Path operator/(const std::string& name) const { return folder_ / name; }

    /// Makes any folders on the way.
    Path write(const std::string& name, std::string_view content) const;

private:
    Path folder_;
};

[[nodiscard]] std::string contentOf(const Path& path);

[[nodiscard]] Path inRepository(const std::string& name);

/// The public photometry in ../shared, which is not part of the repository. Empty where it is absent.
[[nodiscard]] Path publicPhotometry();

inline constexpr const char* noPublicPhotometry = "../shared/photometry is absent";

/// Cells split at one character and nothing more, apart from the product's reader.
[[nodiscard]] std::vector<std::vector<std::string>> plainCells(const Path& path, char delimiter);

/// The value, or a failed test that shows the message.
template <typename T>
T valueOf(Result<T> result) {
    if (!result) {
        throw std::runtime_error(describe(result.error()));
    }
    if constexpr (!std::is_void_v<T>) {
        return std::move(*result);
    }
}

template <typename T>
T valueOf(std::optional<T> optional) {
    if (!optional) {
        throw std::runtime_error("expected a value, but there is none");
    }
    return std::move(*optional);
}

/// Fails the test.
void unexpectedWarning(const Message& warning);

/// The warnings, each on a line.
[[nodiscard]] std::string linesOf(const std::vector<Message>& warnings);

template <typename T>
[[nodiscard]] std::string errorOf(const Result<T>& result) {
    return result ? "no error" : describe(result.error());
}

[[nodiscard]] std::string replaced(std::string text, std::string_view from, std::string_view to);

} // namespace beamwright::test

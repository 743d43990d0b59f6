#pragma once

#include <tl/expected.hpp>

#include <cstddef>
#include <string>
#include <utility>

namespace beamwright {

/// An error or a warning, and where it arose.
struct Message {
    std::string file;     ///< Empty when no file is concerned.
    std::size_t line = 0; ///< From 1; 0 when the whole file is meant.
    std::string cause;
};

/// "file:line: cause", leaving out what is not known.
[[nodiscard]] std::string describe(const Message& message);

template <typename T>
using Result = tl::expected<T, Message>;
using Status = Result<void>;
using Failure = tl::unexpected<Message>;

[[nodiscard]] inline Failure fail(Message message) {
    return Failure(std::move(message));
}

[[nodiscard]] inline Failure fail(std::string file, std::size_t line, std::string cause) {
    return fail(Message{std::move(file), line, std::move(cause)});
}

[[nodiscard]] inline Failure fail(std::string cause) {
    return fail({}, 0, std::move(cause));
}

} // namespace beamwright

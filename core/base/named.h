#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace beamwright {

/// How an enumeration is spelled in files and on the command line: a name per enumerator, in their order.
template <typename Enum, std::size_t Count>
struct Names {
    std::array<std::string_view, Count> spellings;

    [[nodiscard]] constexpr std::string_view of(Enum value) const {
        return spellings.at(static_cast<std::size_t>(value));
    }

    [[nodiscard]] constexpr std::optional<Enum> find(std::string_view name) const {
        for (std::size_t i = 0; i < Count; ++i) {
            if (spellings[i] == name) {
                return static_cast<Enum>(i);
            }
        }
        return std::nullopt;
    }

    /// "left, right or both"
    [[nodiscard]] std::string listed() const {
        std::string list;
        for (std::size_t i = 0; i < Count; ++i) {
            if (i > 0) {
                list += i + 1 == Count ? " or " : ", ";
            }
            list += spellings[i];
        }
        return list;
    }
};

} // namespace beamwright

#pragma once

#include "core/base/named.h"

#include <compare>
#include <cstdint>
#include <span>

namespace beamwright {

enum class Side : std::uint8_t { Left, Right };
inline constexpr Names<Side, 2> sideNames{{"left", "right"}};
inline constexpr std::array bothSides{Side::Left, Side::Right};

[[nodiscard]] constexpr Side otherSide(Side side) {
    return side == Side::Left ? Side::Right : Side::Left;
}

/// Which lamps are meant.
enum class LampChoice : std::uint8_t { Left, Right, Both };
inline constexpr Names<LampChoice, 3> lampChoiceNames{{"left", "right", "both"}};

[[nodiscard]] constexpr std::span<const Side> sidesOf(LampChoice choice) {
    const std::span<const Side> both = bothSides;
    return choice == LampChoice::Both ? both : both.subspan(choice == LampChoice::Left ? 0 : 1, 1);
}

[[nodiscard]] constexpr LampChoice onlyLamp(Side side) {
    return side == Side::Left ? LampChoice::Left : LampChoice::Right;
}

template <typename T>
struct PerSide {
    T left;
    T right;

    [[nodiscard]] T& operator[](Side side) { return side == Side::Left ? left : right; }
    [[nodiscard]] const T& operator[](Side side) const { return side == Side::Left ? left : right; }

    bool operator==(const PerSide&) const = default;
};

/// One source of one lamp of a design.
struct SourceId {
    Side side = Side::Left;
    std::size_t index = 0;

    auto operator<=>(const SourceId&) const = default;
};

} // namespace beamwright

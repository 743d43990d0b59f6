#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace beamwright {

inline constexpr std::ptrdiff_t shortDecimalBytes = 8;

/// Reads as much of a number without sign and exponent as lies in the next eight bytes, all at once: a loop
/// would mispredict its end at every other number. Returns where it stopped, which is `at` if there is none.
/// The value is correctly rounded, being the quotient of two exact ones.
inline const char* readShortDecimal(const char* at, char mark, double& value) {
    static_assert(std::endian::native == std::endian::little);
    static constexpr std::array<double, 8> powers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
    std::uint64_t digits = 0;
    std::memcpy(&digits, at, sizeof digits);
    digits ^= 0x3030303030303030;
    // The top bit of each byte that is no digit.
    const std::uint64_t others =
        (((digits & 0x7F7F7F7F7F7F7F7F) + 0x7676767676767676) | digits) & 0x8080808080808080;
    const unsigned whole = static_cast<unsigned>(std::countr_zero(others)) / 8;
    if (whole == 0) {
        return at;
    }
    unsigned length = whole;
    double scale = 1.0;
    if (whole < 8 && at[whole] == mark) {
        // The digits before the mark move up into its place.
        const std::uint64_t before = (std::uint64_t{1} << (8 * whole)) - 1;
        digits = ((digits & before) << 8U) | (digits & (~before << 8U));
        length = static_cast<unsigned>(std::countr_zero(others & (others - 1))) / 8;
        scale = powers[length - whole - 1];
    }
    digits <<= 8 * (8 - length);
    digits = (digits * 2561 >> 8U) & 0x00FF00FF00FF00FF;
    digits = (digits * 6553601 >> 16U) & 0x0000FFFF0000FFFF;
    value = static_cast<std::int32_t>(digits * 42949672960001 >> 32U) / scale;
    return at + length;
}

} // namespace beamwright

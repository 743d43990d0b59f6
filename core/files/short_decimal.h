#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace beamwright {

/// Up to seven digits and their value, found eight bytes at a time. A loop over them would mispredict its end
/// at every other number.
struct DigitRun {
    std::size_t length = 0;
    std::uint64_t value = 0;

    explicit DigitRun(const char* at) {
        static_assert(std::endian::native == std::endian::little);
        std::uint64_t bytes = 0;
        std::memcpy(&bytes, at, sizeof bytes);
        bytes ^= 0x3030303030303030;
        const std::uint64_t others = ((bytes + 0x7676767676767676) | bytes) & 0x8080808080808080;
        length = static_cast<std::size_t>(std::countr_zero(others | (1ULL << 63U))) / 8;
        value = (bytes << (8 * (7 - length))) << 8U;
        value = (value * 10 + (value >> 8U)) & 0x00FF00FF00FF00FF;
        value = (value * 100 + (value >> 16U)) & 0x0000FFFF0000FFFF;
        value = (value * 10000 + (value >> 32U)) & 0xFFFFFFFF;
    }
};

/// How many bytes `readShortDecimal` looks at.
inline constexpr std::ptrdiff_t shortDecimalBytes = 16;

/// Reads the longest number without a sign, and with at most seven digits either side of its mark. Returns
/// where it ends, which is `at` if there is none. The value is correctly rounded, being the quotient of two
/// exact ones.
inline const char* readShortDecimal(const char* at, char mark, double& value) {
    static constexpr std::array<double, 8> powers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
    const DigitRun whole(at);
    value = static_cast<double>(whole.value);
    if (whole.length == 0 || at[whole.length] != mark) {
        return at + whole.length;
    }
    const DigitRun fraction(at + whole.length + 1);
    const double scale = powers[fraction.length];
    value = (value * scale + static_cast<double>(fraction.value)) / scale;
    return at + whole.length + 1 + fraction.length;
}

} // namespace beamwright

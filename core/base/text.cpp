#include "core/base/text.h"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace beamwright {
namespace {

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool continuesCharacter(char c) {
    return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U;
}

/// The length of the well-formed multi-byte character that `bytes` starts with, or 0.
std::size_t characterLength(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    const std::size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
    if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length ||
        !std::ranges::all_of(bytes.substr(1, length - 1), continuesCharacter)) {
        return 0;
    }
    const auto second = static_cast<unsigned char>(bytes[1]);
    const bool overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
    const bool notUnicode = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
    return overlong || notUnicode ? 0 : length;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    while (!text.empty()) {
        if (text.front() == ' ' || text.front() == '\t') {
            text.remove_prefix(1);
        } else if (text.back() == ' ' || text.back() == '\t') {
            text.remove_suffix(1);
        } else if (text.starts_with(noBreakSpace)) {
            text.remove_prefix(noBreakSpace.size());
        } else if (text.ends_with(noBreakSpace)) {
            text.remove_suffix(noBreakSpace.size());
        } else {
            break;
        }
    }
    return text;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return lower;
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double value = 0.0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = fast_float::from_chars(text.data(), end, value);
    if (error != std::errc() || stop != end || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

double shortestDouble(float value) {
    return parseNumber(fmt::format("{}", value)).value_or(value);
}

std::string inQuotes(std::string_view text, std::size_t longest) {
    std::size_t length = std::min(text.size(), longest);
    while (length > 0 && length < text.size() && continuesCharacter(text[length])) {
        --length;
    }
    std::string shown = toUtf8(std::string(text.substr(0, length)));
    std::ranges::replace_if(
        shown, [](char c) { return static_cast<unsigned char>(c) < 0x20; }, ' ');
    return '"' + shown + (length < text.size() ? "...\"" : "\"");
}

std::string naturalKey(std::string_view name) {
    constexpr std::size_t width = 24;
    std::string key;
    while (!name.empty()) {
        const auto digits = static_cast<std::size_t>(std::ranges::find_if_not(name, isDigit) - name.begin());
        if (digits > 0) {
            key.append(width - std::min(width, digits), '0');
        }
        const std::size_t length = std::max<std::size_t>(digits, 1);
        key += lowerCase(name.substr(0, length));
        name.remove_prefix(length);
    }
    return key;
}

bool naturalLess(std::string_view first, std::string_view second) {
    const std::string firstKey = naturalKey(first);
    const std::string secondKey = naturalKey(second);
    return firstKey == secondKey ? first < second : firstKey < secondKey;
}

bool isUtf8(std::string_view bytes) {
    // This loop has no exit, so the compiler vectorises it, and most files are plain ASCII.
    unsigned char bits = 0;
    for (const char c : bytes) {
        bits |= static_cast<unsigned char>(c);
    }
    for (std::size_t at = 0; bits >= 0x80 && at < bytes.size();) {
        const std::size_t length =
            static_cast<unsigned char>(bytes[at]) < 0x80 ? 1 : characterLength(bytes.substr(at));
        if (length == 0) {
            return false;
        }
        at += length;
    }
    return true;
}

std::string toUtf8(std::string bytes) {
    if (isUtf8(bytes)) {
        return bytes;
    }
    // Windows-1252 differs from the first 256 code points only in 0x80 to 0x9F.
    constexpr std::u32string_view upperBlock = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    std::string text;
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? upperBlock[byte - 0x80U] : byte);
    }
    return text;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    const unsigned following = 1U + (character >= 0x800 ? 1U : 0U) + (character >= 0x10000 ? 1U : 0U);
    constexpr std::array<unsigned, 4> leads{0x00, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads.at(following) | (character >> (6 * following)));
    for (unsigned left = following; left > 0; --left) {
        text += static_cast<char>(0x80U | ((character >> (6 * (left - 1))) & 0x3FU));
    }
}

} // namespace beamwright

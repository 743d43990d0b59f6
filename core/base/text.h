#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace beamwright {

/// Without the spaces, tabs and no-break spaces at either end.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// ASCII letters only, whatever the locale.
[[nodiscard]] std::string lowerCase(std::string_view text);

void replaceAll(std::string& text, std::string_view from, std::string_view to);

/// A finite number with a decimal point that fills the whole text, whatever the locale.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// The double that prints as `value` does: 0.24 for 0.24F, not 0.23999999463558197.
[[nodiscard]] double shortestDouble(float value);

/// Users' text in quotation marks for a message: shortened, and with control characters made harmless.
[[nodiscard]] std::string inQuotes(std::string_view text, std::size_t longest = 60);

/// Lower case, with every run of digits padded to one width, so that plain comparison orders by value.
[[nodiscard]] std::string naturalKey(std::string_view name);

/// Orders names as people count: "led2" before "led10", ignoring case.
[[nodiscard]] bool naturalLess(std::string_view first, std::string_view second);

[[nodiscard]] bool isUtf8(std::string_view bytes);

/// The bytes themselves if they are UTF-8, and otherwise read as Windows-1252.
[[nodiscard]] std::string toUtf8(std::string bytes);

void appendUtf8(std::string& text, char32_t character);

} // namespace beamwright

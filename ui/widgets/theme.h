#pragma once

#include "core/base/named.h"

#include <QFont>
#include <QPalette>

#include <cstdint>

namespace beamwright {

enum class Theme : std::uint8_t { Dark, Light };
inline constexpr Names<Theme, 2> themeNames{{"dark", "light"}};

/// Widgets take their colours from these roles: Window for chrome, Base for content, Mid for rules,
/// PlaceholderText for quiet text, and Highlight for the one accent.
[[nodiscard]] QPalette paletteOf(Theme theme);

[[nodiscard]] inline bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

/// Sets the style, font and colours of the whole application.
void applyTheme(Theme theme);

/// The application's font, a step smaller, for scales and labels in pictures.
[[nodiscard]] QFont smallFont();

/// The accent as it stands out on a picture, which is dark in either theme.
inline constexpr QColor pictureAccent(0x5C, 0xD0, 0xFF);

} // namespace beamwright

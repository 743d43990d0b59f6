#pragma once

#include "core/base/result.h"
#include "core/lamp/side.h"
#include "core/scene/spot.h"

#include <QStringList>

#include <filesystem>

namespace beamwright {

struct Lighting;

// How the window writes values. Numbers follow the user's locale.

/// Whole from 100 up, and three significant digits below: "18,420", "3.14", "0.0123".
[[nodiscard]] QString measureText(double value);

/// As short as it can be: "3", "0.3", "10k".
[[nodiscard]] QString roundText(double value);

[[nodiscard]] QString fixedText(double value, int decimals);

/// A distance from zero with the letter of its side: "1.15 R".
[[nodiscard]] QString sidedText(double value, const QString& number, const char* negative,
                                const char* positive);

/// "H 1.15 R  V 0.57 D", or "x 50  y -1.75  z 0 m".
[[nodiscard]] QString placeText(const Spot& spot);

/// "18,420 cd" or "3.14 lx".
[[nodiscard]] QString readingText(const Spot& spot, double value);

/// What the beam gives at a spot: "18,420 cd", "3.14 lx facing", or "not covered" outside the photometry.
[[nodiscard]] QString valueText(const Lighting& lighting, const Spot& spot);

/// The place and its value.
[[nodiscard]] QString readoutText(const Lighting& lighting, const Spot& spot);

/// What results over angles describe: "Left lamp, without its aim", or "Both lamps, as aimed".
[[nodiscard]] QString lampsOverAnglesText(LampChoice lamps);

[[nodiscard]] inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

[[nodiscard]] QStringList toQt(const std::vector<std::string>& texts);

[[nodiscard]] inline std::filesystem::path toPath(const QString& name) {
    return name.toStdU16String();
}

/// A number with a decimal comma or point.
[[nodiscard]] std::optional<double> typedNumber(const QString& text);

} // namespace beamwright

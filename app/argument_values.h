#pragma once

#include "app/options.h"
#include "core/base/first_error.h"
#include "core/base/named.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/photometry/field.h"
#include "core/scene/spot.h"
#include "core/sequence/settings.h"

#include <glm/vec3.hpp>

namespace beamwright {

enum class Colouring : std::uint8_t { Natural, False };
inline constexpr Names<Colouring, 2> colouringNames{{"natural", "false-colour"}};

// Each takes the option's name, for the message.

/// One number per bound, separated by `separator`. `form` spells them, as in "H,V".
[[nodiscard]] Result<std::vector<double>> parseNumbers(std::string_view option, std::string_view text,
                                                       std::string_view form, const std::vector<Bounds>& bounds,
                                                       char separator = ',');

[[nodiscard]] Result<double> parseScalar(std::string_view option, std::string_view text, Bounds bounds);
[[nodiscard]] Result<int> parseWhole(std::string_view option, std::string_view text, Bounds bounds);

[[nodiscard]] Result<glm::dvec3> parseVector(std::string_view option, std::string_view text, Bounds bounds,
                                             std::string_view form = "X,Y,Z");

/// As `--normal` gives it, with length 1.
[[nodiscard]] Result<glm::dvec3> parseNormal(const Argument& normal);

/// As `--point` and `--normal` give them.
[[nodiscard]] Result<std::vector<Sensor>> parseSensors(const std::vector<std::string>& points,
                                                       const Argument& normal);

/// As `--size WxH` gives it.
[[nodiscard]] Result<PixelSize> parseSize(const std::string& text);

/// Each as `--set KEY=VALUE` gives it.
[[nodiscard]] Status forEachAssignment(const std::vector<std::string>& assignments,
                                       const std::function<Status(std::string_view, std::string_view)>& apply);
[[nodiscard]] Status applySettings(const std::vector<std::string>& assignments, Settings& settings);

/// `absent` if the option was not given.
template <typename Enum, std::size_t Count>
[[nodiscard]] Result<Enum> parseChoice(std::string_view option, const Argument& text,
                                       const Names<Enum, Count>& names, Enum absent) {
    if (const auto found = text ? names.find(*text) : absent) {
        return *found;
    }
    return fail(std::string(option) + ": expected " + names.listed() + ", but found " +
                inQuotes(text.value_or("")) + ".");
}

/// Nothing if the option was not given.
template <typename Enum, std::size_t Count>
[[nodiscard]] Result<std::optional<Enum>> parseChoice(std::string_view option, const Argument& text,
                                                      const Names<Enum, Count>& names) {
    return parseChoice(option, text, names, Enum()).map([&](Enum found) {
        return text ? std::optional(found) : std::nullopt;
    });
}

} // namespace beamwright

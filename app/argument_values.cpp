#include "app/argument_values.h"

#include "core/sequence/setting_table.h"

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace beamwright {

Result<std::vector<double>> parseNumbers(std::string_view option, std::string_view text, std::string_view form,
                                         const std::vector<Bounds>& bounds, char separator) {
    const auto malformed = [&] {
        return fail(fmt::format("{}: expected {}, but found {}.", option, form, inQuotes(text)));
    };
    if (std::ranges::count(text, separator) + 1 != std::ssize(bounds)) {
        return malformed();
    }
    std::vector<double> values;
    std::string_view rest = text;
    for (const Bounds& allowed : bounds) {
        const std::string_view part = rest.substr(0, rest.find(separator));
        rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        const auto value = parseNumber(trimmed(part));
        if (!value) {
            return malformed();
        }
        if (!allowed.contains(*value)) {
            return fail(fmt::format("{}: expected a value from {} to {}, but found {}.", option, allowed.least,
                                    allowed.most, *value));
        }
        values.push_back(*value);
    }
    return values;
}

Result<double> parseScalar(std::string_view option, std::string_view text, Bounds bounds) {
    return parseNumbers(option, text, "a number", {bounds}).map([](const auto& values) { return values[0]; });
}

Result<int> parseWhole(std::string_view option, std::string_view text, Bounds bounds) {
    return parseScalar(option, text, bounds).and_then([&](double value) -> Result<int> {
        if (value != std::floor(value)) {
            return fail(fmt::format("{}: expected a whole number, but found {}.", option, value));
        }
        return static_cast<int>(value);
    });
}

Result<glm::dvec3> parseVector(std::string_view option, std::string_view text, Bounds bounds,
                               std::string_view form) {
    return parseNumbers(option, text, form, {bounds, bounds, bounds}).map([](const auto& v) {
        return glm::dvec3(v[0], v[1], v[2]);
    });
}

Result<glm::dvec3> parseNormal(const Argument& normal) {
    const Result<glm::dvec3> facing = normal ? parseVector("--normal", *normal, sensorBounds) : facingNormal;
    if (facing && glm::length(*facing) < 1e-9) {
        return fail("--normal: expected a direction, but it has no length.");
    }
    return facing.map([](const glm::dvec3& direction) { return glm::normalize(direction); });
}

Result<std::vector<Sensor>> parseSensors(const std::vector<std::string>& points, const Argument& normal) {
    FirstError steps;
    glm::dvec3 facing = facingNormal;
    steps.take(parseNormal(normal), facing);
    std::vector<Sensor> sensors;
    for (const std::string& point : points) {
        steps.take(parseVector("--point", point, sensorBounds),
                   sensors.emplace_back(Sensor{{}, facing}).position);
    }
    return steps.status().map([&] { return sensors; });
}

Result<PixelSize> parseSize(const std::string& text) {
    constexpr double longestSide = 16384.0;
    const auto sides = parseNumbers("--size", lowerCase(text), "WxH, such as 1280x720",
                                    {{1.0, longestSide}, {1.0, longestSide}}, 'x');
    if (sides && (sides->at(0) != std::floor(sides->at(0)) || sides->at(1) != std::floor(sides->at(1)))) {
        return fail("--size: expected whole numbers of pixels, but found " + inQuotes(text) + ".");
    }
    return sides.map([](const auto& wh) {
        return PixelSize{static_cast<int>(wh[0]), static_cast<int>(wh[1])};
    });
}

Status forEachAssignment(const std::vector<std::string>& assignments,
                         const std::function<Status(std::string_view, std::string_view)>& apply) {
    for (const std::string& text : assignments) {
        const std::size_t sign = std::min(text.find('='), text.size());
        if (const Status set = apply(text.substr(0, sign), text.substr(std::min(sign + 1, text.size())));
            !set) {
            return fail("--set: " + set.error().cause);
        }
    }
    return {};
}

Status applySettings(const std::vector<std::string>& assignments, Settings& settings) {
    return forEachAssignment(assignments, [&](std::string_view key, std::string_view text) {
        return applySetting(settings, key, text);
    });
}

} // namespace beamwright

#include "core/lamp/wiring.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

/// Along the points, from coordinate `from` to the other.
double alongPoints(const std::vector<glm::dvec2>& points, int from, double value) {
    const int to = 1 - from;
    const auto above =
        std::ranges::find_if(points, [&](const glm::dvec2& point) { return point[from] >= value; });
    if (above == points.begin() || above == points.end()) {
        return (above == points.end() ? points.back() : points.front())[to];
    }
    const glm::dvec2& below = above[-1];
    return std::lerp(below[to], (*above)[to], (value - below[from]) / ((*above)[from] - below[from]));
}

std::optional<glm::dvec2> parseDutyPoint(std::string_view word) {
    const std::size_t colon = word.find(':');
    const auto level = parseNumber(word.substr(0, colon));
    const auto duty = colon == std::string_view::npos ? std::nullopt : parseNumber(word.substr(colon + 1));
    constexpr Bounds percent{0.0, 100.0};
    if (!level || !duty || !percent.contains(*level) || !percent.contains(*duty)) {
        return std::nullopt;
    }
    return glm::dvec2(*level, *duty) / 100.0;
}

Result<DutyCurve> parseDutyPoints(std::string_view text) {
    DutyCurve curve{.points = {{0.0, 0.0}}};
    while (!text.empty()) {
        const std::string_view word = text.substr(0, text.find(' '));
        text = trimmed(text.substr(word.size()));
        const auto point = parseDutyPoint(word);
        if (!point) {
            return fail(fmt::format("expected linear, gamma 2.2, or pairs of level and duty in percent such as "
                                    "50:42 100:100, but found {}.",
                                    inQuotes(word)));
        }
        if (*point == curve.points.back()) {
            continue;
        }
        if (point->x <= curve.points.back().x || point->y < curve.points.back().y) {
            return fail(fmt::format("a duty curve must rise from 0:0, but {} does not.", inQuotes(word)));
        }
        curve.points.push_back(*point);
    }
    if (curve.points.back().x != 1.0) {
        return fail("a duty curve must end at the level 100.");
    }
    return curve;
}

} // namespace

double dutyAt(const DutyCurve& curve, double level) {
    if (curve.isLinear()) {
        return level;
    }
    return curve.points.empty() ? std::pow(level, curve.gamma) : alongPoints(curve.points, 0, level);
}

double levelAtDuty(const DutyCurve& curve, double duty) {
    return curve.points.empty() ? std::pow(duty, 1.0 / curve.gamma) : alongPoints(curve.points, 1, duty);
}

Result<DutyCurve> parseDutyCurve(std::string_view text) {
    std::string plain = lowerCase(trimmed(text));
    std::ranges::replace(plain, ',', '.');
    if (plain.empty() || plain == "linear") {
        return DutyCurve();
    }
    constexpr std::string_view word = "gamma";
    if (!plain.starts_with(word)) {
        return parseDutyPoints(plain);
    }
    const auto gamma = parseNumber(trimmed(std::string_view(plain).substr(word.size())));
    if (!gamma || !Bounds{0.1, 10.0}.contains(*gamma)) {
        return fail(fmt::format("expected a gamma from 0.1 to 10, but found {}.", inQuotes(text)));
    }
    return DutyCurve{.gamma = *gamma};
}

std::string dutyCurveText(const DutyCurve& curve) {
    if (curve.points.empty()) {
        return curve.isLinear() ? "linear" : fmt::format("gamma {}", curve.gamma);
    }
    std::string text;
    for (const glm::dvec2& point : curve.points) {
        text += fmt::format("{}{:.12g}:{:.12g}", text.empty() ? "" : " ", 100.0 * point.x, 100.0 * point.y);
    }
    return text;
}

} // namespace beamwright

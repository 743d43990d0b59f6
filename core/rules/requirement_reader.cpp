#include "core/rules/requirement_reader.h"

#include "core/analysis/cut_off.h"
#include "core/base/named_items.h"
#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

constexpr Bounds limitBounds{0.0, 1e12};

Outline readPlaces(const std::vector<JsonNode>& nodes, const RuleVariant& variant) {
    Outline outline;
    for (const JsonNode& node : nodes) {
        outline.push_back(readPlace(node, variant));
    }
    return outline;
}

Outline readOutline(const JsonNode& node, const RuleVariant& variant, std::size_t leastPoints) {
    if (node.isObject()) {
        return outlineOf(readRectangle(node, variant));
    }
    if (node.items().size() < leastPoints) {
        node.expected(fmt::format("a list of at least {} points", leastPoints));
    }
    return readPlaces(node.items(), variant);
}

/// The key that gives a requirement its shape.
enum class ShapeKey : std::uint8_t { Point, Line, Zone, Sum, Highest, Gradient, Linearity, Flux };
constexpr Names<ShapeKey, 8> shapeKeys{
    {"point", "line", "zone", "sum", "peak", "gradient", "linearity", "flux"}};

Requirement readShape(const JsonNode& node, ShapeKey key, const RuleVariant& variant) {
    switch (key) {
    case ShapeKey::Point:
        return {.outline = {readPlace(node, variant)}};
    case ShapeKey::Line:
        return {.outline = readPlaces(node.items(2), variant)};
    case ShapeKey::Zone:
        return {.outline = readOutline(node, variant, 3)};
    case ShapeKey::Sum:
        if (node.items().empty()) {
            node.expected("a list of points");
        }
        return {.gauge = Gauge::Sum, .outline = readPlaces(node.items(), variant)};
    case ShapeKey::Highest:
        if (!node.isList() && !node.isObject() && node.flag()) {
            return {.gauge = Gauge::Highest};
        }
        return {.gauge = Gauge::Highest, .outline = readOutline(node, variant, 3)};
    case ShapeKey::Gradient: {
        const Outline scan = readPlaces(node.items(2), variant);
        if (const auto [h, v] = extentOf(scan); std::hypot(h.length(), v.length()) < shortestScan.value) {
            node.refuse(fmt::format("expected a scan that is at least {} deg long.", shortestScan.value));
        }
        return {.gauge = Gauge::Gradient, .outline = scan};
    }
    case ShapeKey::Linearity:
    case ShapeKey::Flux:
        break;
    }
    return {.gauge = key == ShapeKey::Flux ? Gauge::Flux : Gauge::Linearity,
            .outline = outlineOf(readRectangle(node, variant))};
}

Requirement readOnlyShape(const JsonNode& node, const RuleVariant& variant) {
    std::vector<Requirement> shapes;
    for (std::size_t i = 0; i < shapeKeys.spellings.size(); ++i) {
        if (const auto shape = node.find(shapeKeys.spellings.at(i))) {
            shapes.push_back(readShape(*shape, static_cast<ShapeKey>(i), variant));
        }
    }
    if (shapes.size() != 1) {
        node.refuse(fmt::format("expected exactly one of {} in this requirement, but found {}.",
                                shapeKeys.listed(), shapes.size()));
    }
    return shapes.front();
}

std::string readNameOf(const JsonNode& node, const RuleVariant& variant) {
    const auto mirroredName = node.find("mirrored_name");
    return readLabel(variant.mirrored && mirroredName ? *mirroredName : node["name"]);
}

Reference readReference(const JsonNode& node, const JsonNode& list, const RuleVariant& variant) {
    for (const JsonNode& other : list.items()) {
        if (const auto point = other.find("point"); point && other["name"].text() == node.text()) {
            return {readNameOf(other, variant), readPlace(*point, variant)};
        }
    }
    if (node.text() != "peak") {
        node.expected(R"("peak" or the name of a point of this file)");
    }
    return {"peak"};
}

std::optional<Limit> readLimit(std::optional<JsonNode> node, Gauge gauge, const JsonNode& list,
                               const RuleVariant& variant) {
    if (node && node->isList()) {
        node = node->items(variant.columns)[variant.column];
    }
    if (!node || node->isNull()) {
        return std::nullopt;
    }
    if (!node->isObject()) {
        return Limit{node->number(limitBounds)};
    }
    node->allowOnly({"times", "of", "strict"});
    if (unitOf(gauge) != "cd") {
        node->refuse("expected a number, since only an intensity can be limited by another.");
    }
    const auto strict = node->find("strict");
    return Limit{(*node)["times"].number(limitBounds), readReference((*node)["of"], list, variant),
                 strict && strict->flag()};
}

Requirement readRequirement(const JsonNode& node, const JsonNode& list, const RuleVariant& variant) {
    node.allowOnly({"name", "mirrored_name", "point", "line", "zone", "sum", "peak", "gradient", "linearity",
                    "flux", "needed", "min", "max"});
    Requirement requirement = readOnlyShape(node, variant);
    requirement.name = readNameOf(node, variant);
    const auto needed = node.find("needed");
    requirement.needed = needed ? readOutline(*needed, variant, 1) : requirement.outline;
    if (!node.find("min") && !node.find("max")) {
        node.refuse(fmt::format(R"(expected "min" or "max" in {}.)", inQuotes(requirement.name)));
    }
    const auto min = readLimit(node.find("min"), requirement.gauge, list, variant);
    const auto max = readLimit(node.find("max"), requirement.gauge, list, variant);
    if (min && max && !min->of && !max->of && min->value > max->value) {
        node["min"].refuse(
            fmt::format("expected the minimum of {} at or below its maximum, but {} is above {}.",
                        inQuotes(requirement.name), min->value, max->value));
    }
    requirement.min = min;
    requirement.max = max;
    return requirement;
}

} // namespace

Direction readPlace(const JsonNode& node, const RuleVariant& variant) {
    const auto items = node.items(2);
    const double h = items[0].number(horizontalBounds);
    return {{variant.mirrored ? 0.0 - h : h}, {items[1].number(verticalBounds)}};
}

Extent readRectangle(const JsonNode& node, const RuleVariant& variant) {
    node.allowOnly({"h", "v"});
    const auto span = [](const JsonNode& ends, Bounds bounds, double sign) {
        const auto items = ends.items(2);
        const double first = 0.0 + sign * items[0].number(bounds);
        const double second = 0.0 + sign * items[1].number(bounds);
        return Bounds{std::min(first, second), std::max(first, second)};
    };
    return {span(node["h"], horizontalBounds, variant.mirrored ? -1.0 : 1.0),
            span(node["v"], verticalBounds, 1.0)};
}

std::string readLabel(const JsonNode& node) {
    std::string text = node.text();
    if (trimmed(text).empty() || std::ranges::any_of(text, [](unsigned char c) { return c < 0x20; })) {
        node.expected("one line of text");
    }
    return text;
}

std::vector<Requirement> readRequirements(const JsonNode& list, const RuleVariant& variant) {
    std::vector<Requirement> requirements;
    for (const JsonNode& node : list.items()) {
        Requirement requirement = readRequirement(node, list, variant);
        if (!requirement.min && !requirement.max) {
            continue;
        }
        if (indexOf(requirements, requirement.name)) {
            node["name"].expected("a name that is not yet taken");
        }
        requirements.push_back(std::move(requirement));
    }
    if (requirements.empty()) {
        list.refuse("expected at least one requirement with a limit for every rule of the file.");
    }
    return requirements;
}

} // namespace beamwright

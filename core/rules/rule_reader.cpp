#include "core/rules/rule_reader.h"

#include "core/rules/requirement_reader.h"

#include <algorithm>

namespace beamwright {
namespace {

bool flagOf(const JsonNode& node, std::string_view key) {
    const auto found = node.find(key);
    return found && found->flag();
}

std::optional<Extent> readTolerance(const std::optional<JsonNode>& node, const RuleVariant& variant) {
    if (!node) {
        return std::nullopt;
    }
    const Extent box = readRectangle(*node, variant);
    const auto isSound = [](Bounds span) { return span.contains(0.0) && span.length() <= 10.0; };
    if (!isSound(box.h) || !isSound(box.v)) {
        node->refuse("expected tolerances that include 0 and span at most 10 deg.");
    }
    return box;
}

Aiming readAiming(const JsonNode& node, const RuleVariant& variant) {
    node.allowOnly({"methods", "driving_beam", "whole_beam", "separate_beam", "each_point"});
    Aiming aiming{.drivingBeam = flagOf(node, "driving_beam"),
                  .wholeBeam = readTolerance(node.find("whole_beam"), variant),
                  .separateBeam = readTolerance(node.find("separate_beam"), variant)};
    for (const JsonNode& method : node.itemsOf("methods")) {
        method.allowOnly({"name", "cut_off", "step"});
        aiming.methods.push_back({readLabel(method["name"]), readPlace(method["cut_off"], variant)});
        if (const auto step = method.find("step")) {
            aiming.methods.back().step = readPlace(*step, variant);
        }
    }
    if (const auto radius = node.find("each_point")) {
        aiming.eachPoint = {radius->number({0.0, 5.0})};
    }
    return aiming;
}

Rule readRule(const JsonNode& root, const JsonNode& column, const RuleVariant& variant) {
    Rule rule{.id = readLabel(column["id"]), .meanOfLamps = flagOf(root, "mean_of_lamps")};
    const auto labelOr = [](const std::optional<JsonNode>& node, const std::string& otherwise) {
        return node ? readLabel(*node) : otherwise;
    };
    const auto ownOrShared = [&](std::string_view key) {
        return column.find(key) ? column.find(key) : root.find(key);
    };
    rule.name = labelOr(column.find("name"), rule.id);
    rule.edition = labelOr(ownOrShared("edition"), "No edition given");
    rule.source = labelOr(root.find("source"), {});
    if (const auto verification = root.find("verification")) {
        rule.verification = verification->choice(verificationNames);
    }
    for (const JsonNode& note : root.itemsOf("notes")) {
        rule.notes.push_back(readLabel(note));
    }
    if (const auto aim = ownOrShared("aim")) {
        rule.aiming = readAiming(*aim, variant);
    }
    rule.requirements = readRequirements(root["requirements"], variant);
    if (variant.mirrored) {
        rule.id += mirroredSuffix;
        rule.name += ", left-hand traffic";
    }
    return rule;
}

std::vector<Rule> readAllVariants(const JsonNode& root) {
    root.allowOnly({"id", "name", "edition", "verification", "source", "notes", "left_hand_traffic",
                    "mean_of_lamps", "aim", "columns", "requirements"});
    std::vector<JsonNode> columns = root.itemsOf("columns");
    for (const JsonNode& column : columns) {
        column.allowOnly({"id", "name", "edition", "aim"});
    }
    if (columns.empty()) {
        columns.push_back(root);
    }
    std::vector<Rule> rules;
    for (std::size_t i = 0; i < columns.size() * (flagOf(root, "left_hand_traffic") ? 2 : 1); ++i) {
        const RuleVariant variant{i % columns.size(), columns.size(), i >= columns.size()};
        Rule rule = readRule(root, columns[variant.column], variant);
        if (std::ranges::find(rules, rule.id, &Rule::id) != rules.end()) {
            columns[variant.column]["id"].expected("an id that is not yet taken");
        }
        rules.push_back(std::move(rule));
    }
    return rules;
}

} // namespace

Result<std::vector<Rule>> readRules(const std::string& file, std::string_view text) {
    std::vector<Rule> rules;
    return readJson(file, text, [&](const JsonNode& root) { rules = readAllVariants(root); }).map([&] {
        return std::move(rules);
    });
}

} // namespace beamwright

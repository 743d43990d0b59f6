#include "core/project/analysis_store.h"

#include "core/sequence/sequence.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {

Json rulesJson(const RuleSettings& rules) {
    Json json = {
        {"reaim", rules.reaim}, {"on_plot", rules.onPlot}, {"chosen", Json::array()}, {"files", Json::array()}};
    for (const auto& [function, rule] : rules.chosen) {
        json["chosen"].push_back({{"function", function}, {"rule", rule}});
    }
    for (const SharedRuleFile& file : rules.files) {
        json["files"].push_back({{"name", file->name}, {"text", file->text}});
    }
    return json;
}

RuleSettings readRuleSettings(const JsonNode& node) {
    RuleSettings rules{.reaim = node["reaim"].flag(), .onPlot = node["on_plot"].flag()};
    for (const JsonNode& item : node.itemsOf("chosen")) {
        rules.chosen[item["function"].text()] = item["rule"].text();
    }
    for (const JsonNode& item : node.itemsOf("files")) {
        const Result<SharedRuleFile> file = parseRuleFile(item["name"].text(), item["text"].text());
        if (!file) {
            item["text"].refuse(describe(file.error()));
        }
        rules.files.push_back(*file);
    }
    return rules;
}

Json comparisonJson(const Comparison& comparison) {
    Json beams = Json::array();
    for (const auto& [design, function, sequence, time] : comparison.beams) {
        beams.push_back({{"design", design}, {"function", function}, {"sequence", sequence}, {"time_s", time}});
    }
    return {{"view", viewNames.of(comparison.view)},
            {"mode", compareModeNames.of(comparison.mode)},
            {"beams", std::move(beams)}};
}

Comparison readComparison(const JsonNode& node) {
    Comparison comparison{.view = node["view"].choice(viewNames),
                          .mode = node["mode"].choice(compareModeNames)};
    for (const JsonNode& beam : node["beams"].items()) {
        comparison.beams.push_back({beam["design"].text(), beam["function"].text(), beam["sequence"].text(),
                                    beam["time_s"].number(durationBounds)});
    }
    if (comparison.beams.size() > mostComparedBeams) {
        node["beams"].expected(fmt::format("at most {} beams", mostComparedBeams));
    }
    return comparison;
}

} // namespace beamwright

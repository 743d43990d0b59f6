#pragma once

#include "core/files/json_reader.h"
#include "core/project/analysis_settings.h"

namespace beamwright {

// The keys "rules" and "comparison" of a project file.
[[nodiscard]] Json rulesJson(const RuleSettings& rules);
[[nodiscard]] RuleSettings readRuleSettings(const JsonNode& node);
[[nodiscard]] Json comparisonJson(const Comparison& comparison);
[[nodiscard]] Comparison readComparison(const JsonNode& node);

} // namespace beamwright

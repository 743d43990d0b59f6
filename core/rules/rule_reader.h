#pragma once

#include "core/base/result.h"
#include "core/rules/rule.h"

namespace beamwright {

/// A rule per column of the file, followed by their mirror images if it provides for left-hand traffic.
/// docs/rule-files.md describes the form.
[[nodiscard]] Result<std::vector<Rule>> readRules(const std::string& file, std::string_view text);

} // namespace beamwright

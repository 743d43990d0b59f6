#pragma once

#include "core/rules/check.h"
#include "tests/support/lamps.h"

namespace beamwright::test {

/// `requirements` are the entries of that list in a rule file, and `more` are further keys, each with its
/// comma.
[[nodiscard]] std::string ruleText(const std::string& requirements, const std::string& more = "");
[[nodiscard]] Rule ruleWith(const std::string& requirements, const std::string& more = "");
[[nodiscard]] const Rule& builtIn(std::string_view id);

/// H -12..12 and V -6..6, in steps of 0.05 deg.
[[nodiscard]] SharedGrid ruleGrid();

/// A lamp of one source at 100 %.
[[nodiscard]] Specimen specimenWith(const Formula& candela, const SharedGrid& grid = ruleGrid());

[[nodiscard]] Finding findingOf(const Rule& rule, const Check& check, std::string_view name);

} // namespace beamwright::test

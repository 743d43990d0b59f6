#pragma once

#include "core/files/json_reader.h"
#include "core/report/rule_listings.h"

namespace beamwright {

// How the commands print rules and verdicts.

/// A number, or null.
[[nodiscard]] Json jsonOf(std::optional<double> value);
[[nodiscard]] Json ruleJson(const Rule& rule);
[[nodiscard]] Json checkJson(const Rule& rule, const Check& check);

void printRule(const Rule& rule);
void printCheck(const Rule& rule, const Check& check);

/// As CSV, if there is a path.
[[nodiscard]] Status writeListing(const Listing& listing, const std::optional<std::string>& path);

} // namespace beamwright

#pragma once

#include "core/files/json_reader.h"
#include "core/rules/rule.h"

namespace beamwright {

/// Which of a file's rules is being read.
struct RuleVariant {
    std::size_t column = 0;
    std::size_t columns = 1;
    bool mirrored = false;
};

/// [H, V], with H negated for a mirrored variant.
[[nodiscard]] Direction readPlace(const JsonNode& node, const RuleVariant& variant);
/// {"h": [from, to], "v": [from, to]}
[[nodiscard]] Extent readRectangle(const JsonNode& node, const RuleVariant& variant);
/// Text that may stand on one line of a table.
[[nodiscard]] std::string readLabel(const JsonNode& node);

/// Those entries of the list that have a limit in the variant's column.
[[nodiscard]] std::vector<Requirement> readRequirements(const JsonNode& list, const RuleVariant& variant);

} // namespace beamwright

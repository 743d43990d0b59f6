#pragma once

#include "core/base/text.h"
#include "core/files/json_reader.h"

#include <set>

namespace beamwright {

/// Refuses an entry of the archive that is named twice under these keys. It would be unpacked twice, which gets
/// round the limit on the archive's size.
inline void requireOwnEntries(const std::vector<JsonNode>& nodes,
                              std::initializer_list<std::string_view> keys) {
    std::set<std::string> named;
    for (const JsonNode& node : nodes) {
        for (const std::string_view key : keys) {
            if (!named.insert(lowerCase(node[key].text())).second) {
                node[key].expected("an entry that is not yet in use");
            }
        }
    }
}

} // namespace beamwright
